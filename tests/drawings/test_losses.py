"""Ways in which a drawing could lose a weak soil, its water or its size, and so pass a slope that is unsafe."""

import numpy as np
import pytest
import shapely

import checker
from checker.intake.drawing.roles import role_of
from checker.reading.problems import InvalidInputError
from tests.drawings.drafting import GROUND, OPEN_LINES, OUTLINES, SOILS, assert_soils, closed, document, moved, read

NATURAL = [(0, 10), (70, 10)]


def level(line, x):
    return np.interp(x, *np.transpose(line))


@pytest.mark.parametrize("layer", ["ΔΙΑΓΡΑΜΜΙΣΗ", "A7"])
def test_hatches_on_one_layer_leave_the_soils_their_names(layer):
    drawing = document(OUTLINES)
    for _, ring in OUTLINES[:3]:
        drawing.modelspace().add_hatch(dxfattribs={"layer": layer}).paths.add_polyline_path(ring)
    assert_soils(read(drawing)[0], SOILS)


def test_outlines_on_a_layer_that_names_no_soil_are_not_one_soil():
    declaration, _ = read([("GEO", ring) for _, ring in OUTLINES])
    assert_soils(declaration, {f"?{name}": shape for name, shape in SOILS.items()})


@pytest.mark.parametrize(
    ("role", "layers"),
    [
        ("soil", "CLAY BAND, ΑΡΓΙΛΟΣ ΖΩΝΗΣ ΟΛΙΣΘΗΣΗΣ, ΥΔΡΟΦΟΡΑ ΑΜΜΟΣ, Gault Clay Member, ΖΩΝΗ ΟΛΙΣΘΗΣΗΣ"),
        ("soil", "ΥΛΙΚΑ ΟΛΙΣΘΗΣΗΣ, SLIP MATERIAL"),
        ("water", "ΕΠΙΦΑΝΕΙΑ ΚΟΡΕΣΜΟΥ, SEEPAGE LINE"),
        ("flood", "Α.Σ.Υ."),
        ("water", "ΚΡΙΣΙΜΗ ΣΤΑΘΜΗ ΝΕΡΟΥ, G.W.L., W.T., ΣΤΑΘΜΗ ΥΠΟΓΕΙΩΝ, ΥΔΡΟΦΟΡΟΣ ΟΡΙΖΟΝΤΑΣ ΑΜΜΟΥ, GWT FROM BH"),
        ("ignore", "CLAY_TEXT, ΚΥΚΛΟΣ ΟΛΙΣΘΗΣΗΣ, BH CLAY, ΠΙΝΑΚΑΣ, ΣΤΡΑΓΓΙΣΤΗΡΙΑ, ORIZONTAS"),
        ("wall", "ΕΚΤΟΞΕΥΟΜΕΝΟ ΣΚΥΡΟΔΕΜΑ, GUNITE"),
        ("design", "ΟΡΥΓΜΑ, ΠΡΑΝΕΣ ΟΡΥΓΜΑΤΟΣ"),
    ],
)
def test_names_of_two_meanings(role, layers):
    assert {layer: role_of(layer) for layer in layers.split(", ")} == dict.fromkeys(layers.split(", "), role)


def test_a_level_boundary_outlives_the_frame_on_its_layer():
    frame, block = (
        closed([(-9, -30), (80, -30), (80, 20), (-9, 20)]),
        closed([(50, -30), (80, -30), (80, -25), (50, -25)]),
    )
    declaration, _ = read([("GROUND", GROUND), ("0", frame), ("0", block), ("0", [(0, -2), (70, -2)])])
    assert [one.get("top") for one in declaration["strata"]] == [None, [[0, -2], [70, -2]]]


def test_the_hill_between_two_cuts_stays():
    cuts = [("DESIGN", [(0, 0), (10, 0), (20, 10)]), ("DESIGN", [(50, 10), (60, 0), (70, 0)])]
    declaration, _ = read([("GROUND", [(0, 10), (20, 10), (35, 18), (50, 10), (70, 10)]), *cuts])
    assert level(declaration["geometry"]["ground"], 35) == 18


@pytest.mark.parametrize(
    "drawn",
    [
        [("ΦΥΣΙΚΟ ΕΔΑΦΟΣ", NATURAL), ("ΕΚΣΚΑΦΗ", closed([(0, 0), (20, 0), (40, 10), (0, 10)]))],
        [("ΦΥΣΙΚΟ ΕΔΑΦΟΣ", NATURAL), ("ΠΡΑΝΕΣ", GROUND[:3])],
        [("ΑΡΓΙΛΟΣ", closed([*NATURAL, (70, -9), (0, -9)])), ("ΕΚΣΚΑΦΗ", GROUND[:3])],
    ],
)
def test_a_cut_is_made_however_it_is_drawn(drawn):
    declaration, _ = read(drawn)
    assert shapely.equals(shapely.LineString(declaration["geometry"]["ground"]), shapely.LineString(GROUND))
    assert len(declaration["strata"]) == 1


def test_an_embankment_beside_a_cut_stays():
    bank = ("ΕΠΙΧΩΜΑ", closed([(45, 10), (51, 14), (60, 14), (66, 10)]))
    declaration, _ = read([("GROUND", NATURAL), ("CUT", GROUND[:3]), bank])
    assert level(declaration["geometry"]["ground"], 55) == 14


def test_the_dashed_part_of_a_water_line_counts():
    dashes = [("GWT", [(x, y), (x + 2, y)]) for x, y in ((31, 3), (35, 5), (39, 7), (43, 7), (47, 5))]
    declaration, _ = read([("GROUND", GROUND), ("GWT", [(0, -1), (30, 1)]), ("GWT", [(50, 4), (70, 4)]), *dashes])
    assert level(declaration["water"]["piezometric_line"], 40) == 7


def test_a_long_gap_in_a_water_line_is_named():
    assert "gap of 30 m" in read([("GROUND", GROUND), ("GWT", [(0, -1), (20, -1)]), ("GWT", [(50, 4), (70, 4)])])[1]


def test_the_sample_of_a_legend_is_no_water():
    declaration, _ = read([("GROUND", GROUND), ("GWT", [(0, -3), (70, 2)]), ("GWT", [(2, 14), (7, 14)])])
    assert declaration["water"]["piezometric_line"] == [[0, -3], [70, 2]]


@pytest.mark.parametrize("base", [[(15, -1), (25, -1)], [(0, -1), (70, -1)]])
def test_a_base_cuts_off_no_soil(base):
    declaration, notes = read([("GROUND", GROUND), ("ΒΑΣΗ", base), ("ΑΡΓΙΛΟΣ", [(0, -2), (70, -2)])])
    assert "base" not in declaration["geometry"] and declaration["strata"][1]["name"] == "ΑΡΓΙΛΟΣ"
    assert "named as the base" in notes


def test_what_may_be_a_seam_or_a_pocket_is_named():
    sand, marl = closed([*GROUND, (70, -1), (0, -1)]), closed([(0, -1.12), (70, -1.12), (70, -9), (0, -9)])
    assert "gap 0.12 m thick" in read([("sand", sand), ("marl", marl)])[1]
    assert "pocket" in read([("GROUND", GROUND), ("peat", [(5, 0), (8, -3), (17, -3), (20, 0)])])[1]


def test_centimetres_under_a_header_of_millimetres_are_not_shrunk():
    with pytest.raises(InvalidInputError, match="Choose the unit"):
        read(document(moved(OPEN_LINES, (100, 100)), units=4))


def test_soil_or_water_that_is_left_out_reaches_the_report():
    drawing = document([*OPEN_LINES, ("GRID", [(0, 0), (0, 9)])])
    drawing.layers.add("clay lens").freeze()
    drawing.modelspace().add_xline((0, -1), (1, 0), dxfattribs={"layer": "GWT"})
    references = read(drawing)[0]["project"]["references"]
    assert "GWT (XLINE), clay lens" in references and "GRID" not in references


def test_each_blank_is_asked_for_plainly():
    errors = {error.path: error.message.en for error in checker.check(read(OPEN_LINES)[0]).errors}
    assert errors["strata[0].unit_weight"] == "Fill in: Unit weight, as a number with its unit (kN/m3)."
    assert errors["strata[1].cohesion"] == "Fill in: Cohesion, as a number with its unit (kPa)."
    assert errors["water"].startswith("Fill in: Water. Write none if there is none")
