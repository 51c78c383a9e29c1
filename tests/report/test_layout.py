import re

import pytest
import weasyprint
from weasyprint.formatting_structure.boxes import BlockBox, LineBox

from checker.report import fitting
from checker.report.html import report_html
from tests.support import WALL, checked, page_of, result_of, saved

TITLE = "Μέσο κινητό φορτίο στο μήκος αγκύρωσης"


def boxes_of(result):
    pages = weasyprint.HTML(string=report_html(result, "el", on_paper=True)).render().pages
    return [box for page in pages for box in page._page_box.descendants() if type(box) is BlockBox]


def classes(box):
    return box.element.get("class", "").split()


def test_no_label_runs_into_the_next_row(tmp_path):
    """Some of these titles fill their first line to the last letter."""
    formulas = {
        f"x{n}": {
            "title": {"en": "T", "el": f"{TITLE[:-2]}{'l' * n}"},
            "clause": "OMOE 10.6.3, Table 2",
            "basis": "code",
            "is": 1,
        }
        for n in range(16)
    }
    check = {"id": "c", "like": "ec7.design_approach", "require": " + ".join(formulas) + " > 0"}
    saved(tmp_path / "ec7-gr/pile.yaml", {"format": 1, "formulas": formulas, "checks": [check]})
    rows = [box for box in boxes_of(checked("pile/complete.yaml", rules=tmp_path)) if "line" in classes(box)]
    assert len(rows) > len(formulas)
    for row in rows:
        lines = [box for box in row.descendants() if isinstance(box, LineBox)]
        said = "".join(row.element.itertext())
        assert max(box.position_y + box.height for box in lines) <= row.position_y + row.margin_height() + 2, said
        label, value = row.children
        assert all(line.width <= part.width + 1 for part in (label, value) for line in part.children), said


def test_a_formula_breaks_before_a_sign_and_never_within_a_unit():
    weight = "18\xa0kN/m³ · 7,5\xa0m · 6\xa0m"
    formula = f"W = γ · H · L = {weight} =&nbsp;<b>810\xa0kN/m</b>"
    assert fitting.lines(formula, 100) == [formula]
    assert fitting.lines(formula, 16) == ["W = γ · H · L", f"= {weight}", "=&nbsp;<b>810\xa0kN/m</b>"]


def test_figures_in_one_run_of_text_end_where_their_columns_do():
    for cells in (["layer 1", "0,375", "12"], ["layer 10", "7", "1234,5"]):
        line = fitting.in_columns(cells, [10, 8, 8], padding=0.25)
        assert line.split() == " ".join(cells).split()
        assert fitting.width(line) == pytest.approx(25.5, abs=0.11)
    assert fitting.in_columns(["a", "123456789"], [10, 4], padding=0.25) is None


def test_brackets_grow_round_a_fraction_alone():
    page = page_of(WALL, "el")
    assert re.search(r'<span class="tall2">\(</span>[^()]*<span class="frac">', page)
    for within in re.findall(r'<span class="tall\d">\(</span>(.*?)<span class="tall\d">\)</span>', page):
        assert 'class="frac"' in within


def test_paper_and_screen_say_the_same():
    def letters(page):
        body = page.partition("<body>")[2].partition('class="first-annex"')[0]
        return re.sub(r'<svg.*?</svg>|<a class="to-cases".*?</a>|<[^>]*>|[\s\[\]]', "", body, flags=re.DOTALL)

    assert letters(report_html(result_of(WALL), "el", on_paper=True)) == letters(page_of(WALL, "el"))
