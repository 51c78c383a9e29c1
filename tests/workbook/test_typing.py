"""Workbooks as people fill them in, in each format."""

import csv
import io
import json
import re
import shutil
import subprocess
import zipfile

import pytest
from openpyxl import load_workbook

import checker
from checker.audit.checking import structure_of
from checker.base.files import FIXTURES
from checker.declaration.template import example_of, tidied
from checker.intake.submissions import sections_in, sections_of
from checker.intake.workbook.template import template_workbook
from checker.reading.binding import bind
from checker.reading.tree import to_python
from checker.structures import structure_named, template_of


class Book:
    def __init__(self, fixture):
        tree = sections_in(FIXTURES / fixture)[0].tree
        self.sheet = load_workbook(io.BytesIO(template_workbook(structure_of(tree).model, tree, {}, "el"))).active
        self.model = bind(structure_of(tree).model, tree).model

    def cell(self, key, column=5):
        return self.sheet.cell(next(cell.row for cell in self.sheet["A"] if cell.value == key), column)

    def show(self, key, value, code):
        self.cell(key).value, self.cell(key).number_format = value, code

    def content(self, *changes):
        """`changes` are patterns in its XML, with what replaces each."""
        self.sheet.parent.save(whole := io.BytesIO())
        with zipfile.ZipFile(whole) as old, zipfile.ZipFile(changed := io.BytesIO(), "w") as new:
            for name in old.namelist():
                xml = old.read(name)
                for pattern, replacement in changes:
                    xml = re.sub(pattern, replacement, xml)
                new.writestr(name, xml)
        return changed.getvalue()

    def as_csv(self, delimiter):
        csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(self.sheet.iter_rows(values_only=True))
        return text.getvalue()


def bound(content):
    (section,) = sections_of(content, "book")
    assert not section.problems, section.problems[0].message
    return bind(structure_of(section.tree).model, section.tree)


def problem_of(content):
    return sections_of(content, "book")[0].problems[0].message.en


@pytest.fixture
def pile():
    return Book("pile/complete.yaml")


@pytest.fixture
def slope():
    return Book("slope/failing.yaml")


FORCE = "loads[1].force"
AS_ZERO = (rb"</f><v ?(/>|></v>)", b"</f><v>0</v>")
CALCULATED = (rb' fullCalcOnLoad="1"', b"")


@pytest.mark.parametrize(
    ("value", "code", "force"),
    [
        (20, '0" t"', 196.133),
        (2, r"0.0\ \M\N", 2000),
        (2, "#,##0 [$MN-408]", 2000),
        (2, '[Blue]"F = "0.00" [MN]";[Red]-0" kN"', 2000),
        (2000, '0.0," MN"', 2000),
        (2, '[>=10]0" kN";0" MN"', 2000),
        ("2", '@" MN"', 2000),
        ("250 kN", '0" t"', 250),
        (250, '"F = "#,##0.00_);(0)', 250),
    ],
)
def test_a_number_is_in_the_unit_that_its_cell_shows(value, code, force, pile):
    pile.show(FORCE, value, code)
    read = bound(pile.content())
    assert (read.model.loads[1].force, read.doubts) == (pytest.approx(force), {})


@pytest.mark.parametrize("code", ['0" τόνοι"', '0" m"', "0,"])
def test_a_format_that_shows_something_else_opens_but_cannot_pass(code, pile, tmp_path):
    pile.show(FORCE, 250, code)
    (path := tmp_path / "pile.xlsx").write_bytes(pile.content())
    result = checker.check(path)
    assert (result.verdict, result["audit.reading"].missing) == ("incomplete", (FORCE,))
    assert pile.cell(FORCE).coordinate in result["audit.reading"].reason.en
    as_the_page_opens_it = to_python(tidied(type(pile.model), sections_in(path)[0].tree))
    assert [error.path for error in checker.check(as_the_page_opens_it).errors] == [FORCE]


@pytest.mark.parametrize(
    ("formula", "changes", "is_doubted"),
    [
        ("=SUM(900,100)", [], True),
        ("=2*500", [CALCULATED], True),
        ("=SUM(0,0)", [CALCULATED], False),
        ("={other}-600", [], False),
        ("={other}/2", [CALCULATED], True),
    ],
)
def test_a_formula_saved_as_zero_counts_only_if_it_was_calculated(formula, changes, is_doubted, pile):
    pile.cell("water.depth").value = formula.format(other=pile.cell("loads[0].force").coordinate)
    assert bool(bound(pile.content(AS_ZERO, *changes)).doubts) == is_doubted


def test_greek_words_dashes_bracketed_units_and_remarks(pile):
    for row in pile.sheet.iter_rows(min_row=2):
        if row[0].value:
            row[2].value = f"[{row[2].value or '-'}]"
            row[4].value = {None: "–", "variable": "κινητή", "permanent": "Μόνιμο"}.get(row[4].value, row[4].value)
    pile.sheet["H1"], pile.cell(FORCE, 8).value = "Remarks", 300
    pile.sheet["I1"], pile.cell("structure", 9).value = "Παρατηρήσεις", "pile"
    assert bound(pile.content()).model == pile.model


def test_a_dash_states_none_where_silence_would_not(slope):
    for key in ("water", "seismic", "surcharges"):
        slope.cell(key).value = "-"
    assert bound(slope.content()).model == slope.model


GROUND = [(20, 25), (30, 25), (50, 35), (70, 35)]


@pytest.mark.parametrize("way", ["two columns", "lines", "a sheet", "centimetres"])
def test_points(way, slope):
    first = slope.cell("geometry.ground")
    slope.sheet.insert_rows(first.row + 1, 3)
    if way == "a sheet":
        first.value, points = "Έδαφος", slope.sheet.parent.create_sheet("Έδαφος")
        for row in (("X (m)", "Y (m)"), *GROUND):
            points.append(row)
    elif way == "centimetres":
        first.value, first.offset(0, -2).value = "\n".join(f"{x}00\t{y}00" for x, y in GROUND), "cm"
    else:
        for down, (x, y) in enumerate(GROUND):
            first.offset(down, 0).value, first.offset(down, 1).value = (f"{x},{y}", None) if way == "lines" else (x, y)
    assert bound(slope.content()).model == slope.model


@pytest.mark.parametrize(("delimiter", "encoding"), [(";", "cp1253"), (",", "utf-8-sig"), ("\t", "utf-16")])
def test_csv(delimiter, encoding, pile):
    assert bound(pile.as_csv(delimiter).encode(encoding, "replace")).model == pile.model


def test_a_decimal_comma_that_splits_a_field_of_a_csv_is_refused(pile):
    assert "decimal comma" in problem_of(pile.as_csv(",").replace(",5.76,", ",5,76,").encode())


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("suffix", ["ods", "xls"])
def test_as_libreoffice_saves_it(suffix, pile, tmp_path):
    pile.show(FORCE, 0.25, '0.00" MN"')
    pile.show("loads[0].force", "=2*300", '0.0," MN"')
    pile.show("claims_tolerance", 0.02, "0%")
    for row in range(2, pile.sheet.max_row + 1):
        pile.sheet.merge_cells(f"E{row}:F{row}")
    (tmp_path / "pile.xlsx").write_bytes(pile.content())
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", tmp_path, tmp_path / "pile.xlsx"]
    subprocess.run(command, check=True, capture_output=True, timeout=200)
    sections = sections_in(tmp_path / f"pile.{suffix}")
    assert [bind(type(pile.model), section.tree, section.problems).model for section in sections] == [pile.model] * 2


def test_a_checked_copy_has_the_results_and_can_be_checked_again(pile, run, tmp_path):
    for cell in pile.sheet["E"][1:]:
        cell.offset(0, 1).value = cell.offset(0, 2).value = cell.value
    pile.cell(FORCE, 6).value, pile.cell(FORCE, 6).number_format = 2, '0" MN"'
    pile.cell("claims_tolerance", 7).value = "=SUM(1,1)"
    (tmp_path / "0.xlsx").write_bytes(pile.content(AS_ZERO))
    verdicts = []
    for n in range(2):
        out = run("check", tmp_path / f"{n}.xlsx", "--format", "json", "--report", tmp_path / f"{n + 1}.xlsx")[1]
        results = list(map(json.loads, out.splitlines()))
        verdicts.append([result["verdict"] for result in results])
    assert verdicts == [["pass", "fail", "incomplete"], ["pass", "fail", "invalid"]]
    rows = list(load_workbook(tmp_path / "2.xlsx").active.iter_rows(values_only=True))
    assert [row[4:7] for row in rows if row[0] == "result.verdict"] == [("PASS", "FAIL", "INVALID INPUT")]
    (used,) = (row[5] for row in rows if row[0] == "result.ec7.pile.compression")
    assert used == pytest.approx(
        next(c["utilisation"] for c in results[1]["checks"] if c["id"] == "ec7.pile.compression")
    )


def test_the_template_leads_with_instructions_and_marks_truly_what_is_required():
    wall = "reinforced_earth_wall"
    content = template_workbook(structure_named(wall).model, example_of(template_of(wall), "en"), {}, "en")
    rows = list(load_workbook(io.BytesIO(content)).active.iter_rows(min_row=2, values_only=True))
    assert rows[0][1].startswith("Each column is one whole section")
    required = [row for row in rows if re.match(r"Required(?! if)", row[3] or "") and "either" not in row[3]]
    assert len(required) > 8 and [row[0] for row in required if row[4] is None] == []
    assert "reinforcement.tensile_strength" not in [row[0] for row in rows]


def test_the_template_of_another_kind(run, tmp_path, slices_alone):
    assert run("new", "reinforced_earth_wall", "--kind", "γεωπλέγματα", "-o", tmp_path / "wall.xlsx")[0] == 0
    keys = [cell.value for cell in load_workbook(tmp_path / "wall.xlsx").active["A"]]
    assert "reinforcement.tensile_strength" in keys and "reinforcement.yield_strength" not in keys


@pytest.mark.parametrize(("beside", "is_doubted"), [("t", True), ("MN", True), ("kN", False), ("από στατικά", False)])
def test_a_unit_in_the_next_cell_is_not_passed_over(pile, beside, is_doubted):
    pile.cell(FORCE, 6).value = beside
    assert list(bound(pile.content()).doubts) == [("loads", 1, "force")] * is_doubted


def test_a_section_with_its_own_column_of_units(pile):
    for row in range(1, pile.sheet.max_row + 1):
        for copy, original in ((6, 3), (7, 5)):
            pile.sheet.cell(row, copy).value = pile.sheet.cell(row, original).value
    pile.cell(FORCE, 6).value = "t"
    trees = [section.tree for section in sections_of(pile.content(), "book")]
    assert [list(bind(type(pile.model), tree).doubts) for tree in trees] == [[], [("loads", 1, "force")]]


def test_a_sheet_that_lost_its_heading_is_named(pile):
    other = pile.sheet.parent.copy_worksheet(pile.sheet)
    other.title, other["A1"] = "Π2", "Παράμετρος"
    pile.sheet["H1"], pile.cell(FORCE, 8).value = "Παρατηρήσεις μελετητή", 2024
    assert ["'Π2' was not checked" in notice.en for notice in bound(pile.content()).notices] == [True]


@pytest.mark.parametrize(
    "written",
    [
        lambda points: [("x (cm)", "y [cm]"), *((100 * x, 100 * y) for x, y in points)],
        lambda points: [("Y", "X"), *((y, x) for x, y in points)],
        lambda points: [("α/α", "x", "y"), *((n, *point) for n, point in enumerate(points, 1))],
        lambda points: [[f"{n:+.2f}".replace(".", ",").replace("+0,00", "±0,00") for n in point] for point in points],
    ],
)
def test_the_headings_of_a_sheet_of_points_count(slope, written):
    sheet = slope.sheet.parent.create_sheet("Σημεία")
    for row in written(slope.model.geometry.ground):
        sheet.append(row)
    slope.cell("geometry.ground").value = "Σημεία"
    assert bound(slope.content()).model == slope.model


def test_pasted_points_are_in_the_unit_of_their_heading(slope):
    lines = (f"{100 * x:g}\t{100 * y:g}" for x, y in slope.model.geometry.ground)
    slope.cell("geometry.ground").value = "\n".join(["x (cm)\ty (cm)", *lines])
    assert bound(slope.content()).model == slope.model


@pytest.mark.parametrize(("typed", "read"), [("30; 31,5", (30, 31.5)), ("30°\n31°", (30, 31)), (30, (30,))])
def test_a_list_of_numbers_is_in_the_unit_of_its_row(slope, typed, read):
    slope.cell("strata[0].tests.friction_angle").value = typed
    assert bound(slope.content()).model.strata[0].tests.friction_angle == read
