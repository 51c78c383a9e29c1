import json
import shutil
import subprocess

import pytest
from openpyxl import load_workbook

import checker
from checker.audit.checking import structure_of
from checker.base.files import FIXTURES
from checker.cli import main
from checker.declaration.template import commented_yaml, example_of
from checker.intake.submissions import sections_in, sections_of
from checker.intake.workbook.template import template_workbook
from checker.reading.binding import bind
from checker.structures import structure_named, structure_names, template_of
from tests.support import DECLARATIONS


def models(path):
    sections = sections_in(path)
    assert [section.problems for section in sections if section.problems] == []
    return [bind(structure_of(section.tree).model, section.tree).model for section in sections]


def plain(tree):
    """The model, with its claims, which are kept as typed, as texts."""
    model = bind(structure_of(tree).model, tree).model
    return model.model_copy(update={"claims": {name: node.text for name, node in model.claims.items()}})


@pytest.fixture
def book(tmp_path):
    """The wall's Greek workbook, to edit by key."""

    class Book:
        path = tmp_path / "wall.xlsx"

        def __init__(self):
            model = structure_named("reinforced_earth_wall").model
            self.path.write_bytes(
                template_workbook(model, example_of(template_of("reinforced_earth_wall"), "el"), {}, "el")
            )
            self.original = models(self.path)
            self.sheet = load_workbook(self.path).active

        def cell(self, key, column=5):
            return self.sheet.cell(next(cell.row for cell in self.sheet["A"] if cell.value == key), column)

        def saved(self):
            self.sheet.parent.save(self.path)
            return self.path

        def errors(self):
            return {error.place.cell: error.message.en for error in checker.check(self.saved()).errors}

    return Book()


@pytest.mark.parametrize(("structure", "language"), [("pile", "en"), *((name, "el") for name in structure_names())])
def test_the_workbook_and_the_yaml_of_a_structure_say_the_same(structure, language, tmp_path, slices_alone):
    assert main(["new", structure, "-o", str(tmp_path / "new.xlsx"), "--lang", language]) == 0
    assert models(tmp_path / "new.xlsx") == [plain(example_of(template_of(structure), language))]


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_any_declaration_comes_back_whole_from_a_workbook_and_from_commented_yaml(fixture):
    (original,) = sections_in(FIXTURES / fixture)
    model = structure_of(original.tree).model
    for content in (
        template_workbook(model, original.tree, {}, "en"),
        commented_yaml(model, original.tree, "el").encode(),
    ):
        (again,) = sections_of(content, "again")
        assert not again.problems
        assert plain(again.tree) == plain(original.tree)


def test_it_has_labels_units_help_and_lists(book):
    assert [cell.value for cell in book.sheet[1]][:5] == ["Κλειδί", "Περιγραφή", "Μονάδα", "Βοήθεια", "Διατομή 1"]
    assert [book.cell("geometry.embedment", n).value for n in (2, 3, 4, 5)] == [
        "Βάθος θεμελίωσης",
        "m",
        "Υποχρεωτικό",
        0.75,
    ]
    lists = book.sheet.data_validations.dataValidation
    assert [one.formula1 for one in lists if book.cell("category", 9).coordinate in one] == ['"I,II,III,IV"']


def test_as_people_save_it(book):
    book.cell("geometry.height").value = " 7,5 "
    book.cell("geometry.embedment").value = "75 cm"
    book.cell("category").value = "ιιι"
    book.cell("drainage.in_tight_cut").value = False
    book.cell("drainage.membrane_slope").value, book.cell("drainage.membrane_slope").number_format = 0.05, "0%"
    book.cell("design_life", 1).value = " Design Life "
    book.sheet["H1"], book.sheet["H4"] = "ΣΗΜΕΙΩΣΕΙΣ", "a remark"
    book.sheet.insert_rows(9, 3)
    book.sheet.insert_rows(1, 2)
    book.sheet.insert_cols(1)
    book.sheet["B1"] = "Τοίχοι της οδού"
    book.sheet.parent.create_sheet("Scratch", 0)["A1"] = "=1/0"
    assert models(book.saved()) == book.original


def test_a_formula_needs_its_saved_value_and_libreoffice_changes_nothing(book, tmp_path):
    book.cell("geometry.height").value = "=5*1.5"
    book.cell("geometry.radius").value = '=IF(1>2,20,"")'
    assert "no saved value" in book.errors()[f"Δήλωση!{book.cell('geometry.height').coordinate}"]
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "out", book.path]
    subprocess.run(command, check=True, capture_output=True, timeout=200)
    assert models(tmp_path / "out" / "wall.xlsx") == book.original


def test_errors_name_sheet_and_cell(book):
    causes = {
        "geometry.height": (None, "Missing"),
        "geometry.embedment": ("deep", "not a number"),
        "soils.foundation.unit_weight": (200, "plausible"),
        "project.section": ("#REF!", "holds the error"),
        "water.depth_behind": (2, "contradicts"),
    }
    for key, (value, _) in causes.items():
        book.cell(key).value = value
    errors = book.errors()
    for key, (_, cause) in causes.items():
        assert cause in errors[f"Δήλωση!{book.cell(key).coordinate}"]


def test_a_section_may_stand_left_of_the_keys_and_only_a_column_of_words_is_remarks(book):
    book.sheet.insert_cols(1)
    book.sheet.move_range(f"F1:F{book.sheet.max_row}", cols=-5)
    assert models(book.saved()) == book.original
    book.sheet["J1"], book.sheet["J12"] = "Έλεγχος Μ.Κ.", "a remark"
    assert models(book.saved()) == book.original
    book.sheet["J13"] = "8 m"
    assert "head it Notes" in sections_in(book.saved())[1].problems[0].message.en


def test_a_value_without_a_key_is_not_passed_over(book):
    book.sheet["E999"] = 20
    assert "no key" in book.errors()["Δήλωση!E999"]


def test_a_column_for_each_section(book, run, tmp_path, slices_alone):
    for cell in book.sheet["E"][1:]:
        book.sheet.cell(cell.row, 6).value = cell.value
    book.cell("reinforcement.layers[0].horizontal_spacing", 6).value = 0.5
    row = book.cell("geometry.radius").row
    book.cell("geometry.radius").value = 40
    book.sheet.merge_cells(f"E{row}:F{row}")
    assert [model.geometry.radius for model in models(book.saved())] == [40, 40]
    status, out, _ = run("check", book.path, "--format", "json", "--report", tmp_path / "r.html")
    found = [(result["column"], result["verdict"]) for result in map(json.loads, out.splitlines())]
    assert (status, found) == (1, [("Διατομή 1", "incomplete"), ("Διατομή 2", "fail")])
    assert sorted(path.name for path in tmp_path.glob("*.html")) == ["r-1.html", "r-2.html"]
    assert "Διατομή 1, Διατομή 2" in checker.check(book.path).errors[0].message.en
    assert checker.check(book.path, column="Διατομή 2").verdict == "fail"
