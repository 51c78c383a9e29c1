"""What every structure's report must be, in Greek."""

import html
import re

import pytest

from checker.base.language import catalogue
from checker.declaration.leaves import leaves
from checker.engine.packs.compiling import load_pack
from checker.engine.packs.library import Library
from checker.engine.packs.pack import Outcome
from checker.report.method import written_for
from checker.report.outline import is_named, outline
from checker.structures import structure_named, structure_names
from tests.support import DECLARATIONS, page_of, result_of


def body_of(page):
    """The words before the annexes."""
    markup = page.partition("<body>")[2].partition('class="first-annex"')[0].rpartition("<")[0]
    return html.unescape(re.sub("<[^>]*>", " ", markup))


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_the_body_has_no_key_and_no_id(fixture):
    body = body_of(page_of(fixture, "el"))
    assert re.findall(r"(?<![\w/])[a-z]{2,}[._][a-z_.]{2,}", body) == []
    assert [check.id for check in result_of(fixture).checks if check.id in body] == []


SIGNS = "sin cos tan asin acos atan exp log min max rad kPa kNm ksf ksi pcf psf psi kip geocheck"
TITLES = "Soil Nail Walls|CIRIA Report"  # of publications
GREEK_IN_LATIN_LETTERS = {"EAK", "EKOS", "OMOE", "TEE"}


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_the_greek_body_has_no_english(fixture):
    """The declaration's own words are the user's, an index is part of its symbol, and authors keep their names."""
    page = re.sub(f'{TITLES}|<sub>.*?</sub>|<div class="running.*', " ", page_of(fixture, "el"))
    calculation = result_of(fixture)._calculation
    symbols = calculation.pack.symbols.values()
    own = " ".join(leaf.value for leaf in leaves(calculation.bound.model) if is_free_text(leaf))
    signs = " ".join(re.sub("[_']", "", one.printed) for one in symbols if "_" in one.printed)
    texts = (*(one.title for one in symbols), *catalogue("report").values(), *catalogue("outcomes").values())
    english = set(re.findall(r"\b[a-z]{3,}\b", " ".join(text.en for text in texts)))
    words = set(re.findall(r"(?<![^\W\d])[A-Za-z]{3,}(?![^\W\d])", body_of(page)))
    words -= set(re.findall("[A-Za-z]+", f"{own} {signs} {SIGNS}"))
    assert {word for word in words if word.islower() or word.lower() in english} == set()
    assert not words & GREEK_IN_LATIN_LETTERS


def is_free_text(leaf):
    return isinstance(leaf.value, str) and (leaf.path[-1] == "name" or leaf.shown.el == leaf.shown.en)


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_every_link_leads_somewhere_and_figures_and_tables_are_counted(fixture):
    page = page_of(fixture, "el")
    ids = re.findall(r' id="([^"]+)"', page)
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(ids) and len(set(ids)) == len(ids)
    for word in ("Σχήμα", "Πίνακας"):
        numbers = [int(found) for found in re.findall(rf"<b>{word} (\d+)\.</b>", page)]
        assert numbers == list(range(1, len(numbers) + 1)) != []


def as_printed(cell):
    """A printed number, and half a unit of its last digit. An empty cell or a dash is nothing."""
    found = re.search(r"[−-]?\d+(?:,(\d+))?", re.sub(r"\s", "", cell))
    if not found:
        return 0, 0
    return float(found[0].replace("−", "-").replace(",", ".")), 0.5 * 10 ** -len(found[1] or "")


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_each_total_is_the_sum_of_its_printed_parts(fixture):
    for table in re.findall(r'<table class="figures">(.*?)</table>', page_of(fixture, "el"), re.DOTALL):
        if 'class="totals"' in table:
            rows = [re.findall("<td[^>]*>(.*?)</td>", row) for row in table.split("</thead>")[1].split("</tr>")[:-1]]
            summed = [column for column in list(zip(*rows, strict=True))[1:] if re.search(r"\d", column[-1])]
            assert summed
            for *parts, (total, error) in (map(as_printed, column) for column in summed):
                rounding = error + sum(slack for value, slack in parts)
                assert sum(value for value, _ in parts) == pytest.approx(total, abs=1.001 * rounding), table[:400]


@pytest.mark.parametrize("structure", structure_names())
def test_a_paragraph_of_the_method_tells_of_every_limit_state(structure):
    untold = []
    for code in Library().codes_for(structure):
        told = outline()["detailing"] + [name for entry in written_for(structure, code) for name in entry["checks"]]
        rules = load_pack(Library(), code, structure_named(structure)).rules.values()
        worked = [rule for rule in rules if any(not isinstance(branch.then, Outcome) for branch in rule.branches)]
        untold += [f"{code} {rule.id}" for rule in worked if not is_named(rule.id, told)]
    assert untold == []
