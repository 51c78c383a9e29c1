"""What a Greek engineer types is read as meant, or cannot pass."""

import json

import pytest

import checker
from checker.base.files import FIXTURES
from checker.reading.numbers import Measure, NumberReader
from checker.reading.problems import BadValueError, nearest
from checker.report import pdf
from checker.report.html import report_html
from tests.reading.test_quantities import faults, read
from tests.reading.test_saved_files import TEXT, model_of
from tests.support import checked, declaration, refused, saved

PILE = "pile/complete.yaml"
GREEK = {"language": "el"}


@pytest.mark.parametrize(
    ("typed", "others"),
    [
        ("1.200 kN", GREEK),
        ("1.200 kN", {"project.title": "Πάσσαλος Π1"}),
        ("1,200 kN", {"pile.diameter": "0,8 m", "resistance.model_factor": "1,3", "block.area": "5,76 m2"}),
    ],
    ids=["by its language", "by its words", "among decimal commas"],
)
def test_a_load_that_may_be_a_thousand_times_greater_cannot_pass(typed, others):
    result = checked(PILE, others | {"loads.1.force": typed})
    assert (result.verdict, result["audit.reading"].missing) == ("incomplete", ("loads[1].force",))
    assert "1200 kN" in result["audit.reading"].reason.el and "1200 kN" in report_html(result)
    assert checked(PILE, others | {"loads.1.force": typed.replace("200", "2000")}).verdict == "pass"


def test_an_english_file_means_a_decimal_point():
    assert checked(PILE, {"loads.1.force": "1.200 kN"}).verdict == "pass"


@pytest.mark.parametrize(
    ("key", "typed", "plain"),
    [
        ("pile.length", "20.000 m", "20 m"),
        ("pile.length", "20,000 m", "20 m"),
        ("pile.length", "20.000 mm", "20 m"),
        ("block.unit_weight", "1.900 kg/m3", "1900 kg/m3"),
        ("resistance.model_factor", "1.300", "1.3"),
    ],
)
def test_the_only_usual_reading_is_taken(key, typed, plain):
    result, meant = (checked(PILE, GREEK | {key: text}) for text in (typed, plain))
    assert (result.verdict, result._calculation.bound.model) == ("pass", meant._calculation.bound.model)
    assert any("was read as" in notice.en for notice in result.notices) == typed.endswith(("mm", "m3"))


def test_a_usual_range_of_the_pack_settles_a_reading():
    result = checked("rock_plane/wet_crack.yaml", GREEK | {"joints.0.cohesion": "12.500 kPa"})
    assert "audit.reading" not in [check.id for check in result.checks]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("kind: steel_strip", "kind: Χαλύβδινα ελάσματα"),
        ("kind: variable", "kind: ΚΙΝΗΤΟ"),
        ("environment: A", "environment: Α (έξω από το νερό)"),
        ("water: none", "water: όχι"),
        ("water: none", "water: -"),
        ("height: 7.5 m", "height: 7.5 [m]\n  radius: –"),
    ],
)
def test_words_and_signs(old, new):
    assert old in TEXT and model_of(TEXT.replace(old, new).encode()) == model_of(TEXT.encode())


def test_a_grade_stands_for_its_strength_only_under_its_own_key():
    wall = "reinforced_earth_wall/complete.yaml"
    grades = {"reinforcement.yield_strength": "S355", "facing.concrete_strength": "C25/30"}
    graded = model_of(json.dumps(declaration(wall, grades)).encode())
    assert (graded.reinforcement.yield_strength, graded.facing.concrete_strength) == (355_000, 25_000)
    swapped = {"reinforcement.yield_strength": "C25/30", "facing.concrete_strength": "B500C"}
    assert refused(wall, swapped).keys() == swapped.keys()


@pytest.mark.parametrize(
    "pasted",
    [
        "-2.5,0\\n20,8.25",
        "-2.5,0,0.0\\n20.0,8.25,0",
        "x\\ty\\n-2,5\\t0\\n20\\t8,25",
        "-2,5;0\\n20;8,25",
        "(-2.5, 0) (20, 8.25)",
        "-2.5,0; 20,8.25",
        "-2.5,0 20,8.25",
        "LWPOLYLINE Layer: 0\\n at point X= -2.5000 Y= 0.0000 Z= 0.0000\\n at point X=20.0000 Y=8.2500 Z=0.0000",
    ],
)
def test_points_as_they_are_pasted(pasted):
    assert read(f'coordinates_in: m\npoints: "{pasted}"').points == ((-2.5, 0), (20, 8.25))


@pytest.mark.parametrize("pasted", ["1,5,0\\n2,5,0", "0 0 3\\n1 1 3", "1,5 2,0 3,5 4,0", "0,0\\n5", "X=0 Y=0 bulge 1"])
def test_points_that_could_be_misread_are_refused(pasted):
    assert faults(f'coordinates_in: m\npoints: "{pasted}"').startswith("2: ")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("  diameter: 0.8 m", "  diameter:0.8 m", "Γράψτε «diameter: 0.8 m»"),
        ("  length: 20 m", "  length = 20 m", "όχι «=»"),
        ("  diameter: 0.8 m", "  diameter 0.8 m", "Λείπει η άνω και κάτω τελεία"),
        ("  - {name: Snow", "  – {name: Snow", "απλή παύλα"),
        ("water: {depth: 3 m}", "water: {depth:3 m}", "Γράψτε «depth: 3 m»"),
        ("water: {depth: 3 m}", "water: {depth: 3 m", "δεν κλείνει"),
        ("  section: Pile cap A1", "  section: Cap: A1", "εισαγωγικά"),
        ("  length: 20 m", "   length: 20 m", "εσοχή"),
        ("  diameter: 0.8 m", "  Διάμετρος: 0.8 m", "«diameter»"),
        ("  installation: bored", "  installation: borred", "πλησιέστερο είναι «bored»"),
    ],
)
def test_a_slip_gets_its_cause_and_line_in_the_language_of_the_file(old, new, cause, tmp_path):
    text = (FIXTURES / PILE).read_text("utf-8") + "language: el\n"
    errors = checker.check(saved(tmp_path / "x.yaml", text.replace(old, new))).to_dict()["errors"]
    line = text[: text.index(old)].count("\n") + 1
    assert [error["line"] for error in errors if cause in error["message"]] == [line], errors


def test_a_name_is_suggested_only_when_it_is_near():
    known = ["height", "face_angle", *(f"key_{n}" for n in range(40))]
    assert [nearest(typed, known) for typed in ("heigth", "angle", "colour")] == ["height", "face_angle", None]


def test_a_report_opens_as_its_declaration(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "report_html", lambda *_, on_paper: "<p>Its pages do not matter here.")
    (tmp_path / "r.pdf").write_bytes(pdf.report_pdf(first := checker.check(FIXTURES / PILE)))
    again = checker.check(tmp_path / "r.pdf")
    assert (again.input_sha256, again.checks) == (first.input_sha256, first.checks)
    (tmp_path / "other.pdf").write_bytes(b"%PDF-1.4 another's")
    assert "no report of geocheck" in checker.check(tmp_path / "other.pdf").errors[0].message.en


@pytest.mark.parametrize("typed", ["υ:β = 1:2", "1:2 (υ:β)", "2:1 (ορ.:κατ.)", "H:V 2:1"])
def test_a_slope_whose_sides_are_named_apart(typed):
    assert NumberReader().quantity(typed, Measure("deg")) == pytest.approx(26.565, abs=1e-3)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [("2026-05-01", "a date"), ("7, 5 m", "A space"), ("7 m# new", "A comment"), ("±0,5 m", "not a number")],
)
def test_what_is_no_quantity_gets_its_cause(typed, cause):
    with pytest.raises(BadValueError, match=cause):
        NumberReader().quantity(typed, Measure("m"))


def test_a_key_typed_on_a_greek_keyboard():
    assert nearest("ηειγητ", ["height", "embedment"]) == "height"
