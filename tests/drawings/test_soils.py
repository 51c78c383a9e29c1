"""No stratum is lost or swapped, however the section is drawn."""

from itertools import pairwise

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from shapely import Polygon, affinity, box

import checker
from tests.drawings.drafting import (
    GROUND,
    LENS,
    OPEN_LINES,
    OUTLINES,
    SOILS,
    assert_soils,
    closed,
    document,
    filled,
    model_of,
    moved,
    read,
    soil_at,
)

IN_OPEN_LINES = {"stratum 1" if name == "sand" else name: shape for name, shape in SOILS.items()}
UNNAMED = {f"?{name}": shape for name, shape in SOILS.items()}
BASE = ("BASE", [(0, -12), (70, -12)])
BODY = Polygon([*GROUND, (70, -12), (0, -12)])


def loose(lines, random, error=0.0):
    """As single segments in any order and direction, each a little too short or too long."""
    segments = []
    for layer, points in lines:
        for ends in map(np.array, pairwise(points)):
            way = (ends[1] - ends[0]) / np.hypot(*(ends[1] - ends[0]))
            ends = ends + np.outer(random.uniform(-error, error, 2), way)
            segments.append((layer, ends[:: random.choice((1, -1))].tolist()))
    return [segments[n] for n in random.permutation(len(segments))]


@given(
    st.booleans(),
    st.sampled_from([(6, 1), (5, 100), (4, 1000), (2, 1 / 0.3048)]),
    st.sampled_from([1, -1]),
    st.sampled_from([(0, 0), (412_300, 0), (412_300, 4_205_000)]),
    st.sampled_from([None, 0.0, 0.03]),
    st.integers(0, 99),
)
def test_the_soils_survive_any_unit_place_facing_and_order(is_outlined, unit, way, far, error, seed):
    lines = OUTLINES if is_outlined else OPEN_LINES
    lines = lines if error is None else loose(lines, np.random.default_rng(seed), error)
    lines = moved(moved(lines, (way, 1), np.add(far, (85, 20))), (unit[1], unit[1]))
    declaration, _ = read(document(lines, unit[0]))
    soils = SOILS if is_outlined else IN_OPEN_LINES
    placed = {name: affinity.affine_transform(shape, (way, 0, 0, 1, 85, 20)) for name, shape in soils.items()}
    assert_soils(declaration, placed, 0.01 if error else 0.001)
    assert ("X = 412300 m" in declaration["project"]["references"]) == bool(far[0])


@pytest.mark.parametrize("seed", range(3))
def test_a_network_of_segments_on_one_layer(seed):
    lines = [("0", points) for _, points in OPEN_LINES if points != closed(LENS)]
    lines += [("0", [(0, 0), (0, -12)]), ("0", [(70, 10), (70, -12)])]
    whole = {"?upper": Polygon([(28, 4), (40, 10), (70, 10), (70, 6)]), "?rock": SOILS["rock"]}
    whole["?marl"] = BODY.difference(shapely.union_all(list(whole.values())))
    assert_soils(read(loose(lines, np.random.default_rng(seed), 0.03))[0], whole, 0.01)


def test_a_boundary_with_lines_inside_it():
    lines = [("EXTERNAL", list(BODY.exterior.coords)), *(("MATERIAL", points) for _, points in OPEN_LINES[1:4])]
    assert_soils(read(lines)[0], UNNAMED)


def test_outlines_that_do_not_quite_meet():
    random = np.random.default_rng(2)
    lines = [
        (layer, closed((np.array(ring[:-1]) + random.uniform(-0.02, 0.02, (len(ring) - 1, 2))).tolist()))
        for layer, ring in OUTLINES
    ]
    declaration, _ = read(lines)
    assert_soils(declaration, SOILS, 0.02)
    assert np.array(declaration["geometry"]["ground"])[[0, -1]] == pytest.approx(np.array([(0, 0), (70, 10)]), abs=0.05)


def test_hatches_with_holes_and_over_their_outlines():
    drawing = document(OUTLINES[2:3])
    for name, shape in SOILS.items():
        hatch = drawing.modelspace().add_hatch(dxfattribs={"layer": "HATCH" if name == "rock" else name})
        for ring in (shape.exterior.coords, *(hole.coords for hole in shape.interiors)):
            hatch.paths.add_polyline_path(list(ring))
    assert_soils(read(drawing)[0], SOILS)
    drawing = document([("GROUND", GROUND), BASE])
    ring = drawing.modelspace().add_hatch(dxfattribs={"layer": "peat"})
    for part in (box(10, -9, 30, -3), box(15, -7, 25, -5)):
        ring.paths.add_polyline_path(list(part.exterior.coords))
    peat, core = box(10, -9, 30, -3).difference(box(15, -7, 25, -5)), box(15, -7, 25, -5)
    assert_soils(read(drawing)[0], {"peat": peat, "?core": core, "?host": BODY.difference(box(10, -9, 30, -3))})


def test_a_line_that_an_outcrop_parts_is_one_stratum():
    hill = [(0, 10), (20, 10), (30, 0), (40, 0), (50, 10), (70, 10)]
    lines = [("GROUND", hill), ("marl", [(0, 6), (24, 6)]), ("marl", [(46, 6), (70, 6)]), BASE]
    body = Polygon([*hill, (70, -12), (0, -12)])
    assert_soils(read(lines)[0], {"stratum 1": body & box(0, 6, 70, 10), "marl": body & box(0, -12, 70, 6)})


def test_an_outline_with_a_tail_where_its_soil_has_run_out():
    tailed = ("sand", closed([(0, 0), (20, 0), (28, 4), (40, 10), (70, 10), (70, 6), (28, 4.0004), (20, 0.0003)]))
    declaration, notes = read([tailed, *OUTLINES[1:]])
    assert_soils(declaration, SOILS)
    assert [one["name"] for one in declaration["strata"] if "outline" in one] == ["clay lens"] and "itself" not in notes


def test_boreholes_part_no_soils_and_an_overhang_is_told():
    declaration, notes = read([*OPEN_LINES, ("0", [(30, 5), (30, -12)]), ("0", [(42, 10), (42, -12)])])
    assert_soils(declaration, IN_OPEN_LINES)
    assert "upright lines on 0" in notes
    assert "overhangs" in read([("GROUND", [(0, 0), (20, 0), (18, 6), (50, 6)])])[1]


def test_strata_close_under_the_ground_on_its_layer_are_no_other_section():
    assert (
        len(read([("GROUND", GROUND), ("GROUND", [(0, -3), (70, -1)]), ("GROUND", [(0, -9), (70, -5)])])[0]["strata"])
        == 3
    )


def test_a_thin_seam_is_kept():
    lines = [("GROUND", GROUND), ("STRATA", [(0, -3), (70, -3)]), ("STRATA", [(0, -3.04), (70, -3.04)]), BASE]
    ground = model_of(read(lines)[0]).ground
    assert [(top, bottom) for top, bottom, _ in ground.profile(10, 0, -12)] == [(0, -3), (-3, -3.04), (-3.04, -12)]


def test_soils_side_by_side_and_one_in_two_places():
    soils = {"clay": box(0, -12, 15, 0) | box(45, -12, 70, 10), "sand": BODY & box(15, -12, 45, 10)}
    lines = [(name, list(part.exterior.coords)) for name, shape in soils.items() for part in shapely.get_parts(shape)]
    assert_soils(read(lines)[0], soils)


def test_a_line_may_be_the_bottom_of_its_soil_and_a_text_may_name_one():
    drawing = document([("GROUND", GROUND), ("CLAY_BOTTOM", [(0, -3), (70, -3)]), BASE])
    drawing.modelspace().add_text("see note 4", dxfattribs={"insert": (30, -5)})
    drawing.modelspace().add_mtext("Μάργα", dxfattribs={"insert": (30, -8)})
    assert_soils(read(drawing)[0], {"CLAY": BODY & box(0, -3, 70, 10), "Μάργα": box(0, -12, 70, -3)})


def test_works_on_natural_ground():
    natural, works = [(0, 0), (70, 14)], [(15, 3), (25, 8), (45, 8), (47.5, 9.5)]
    declaration, notes = read([("ΦΥΣΙΚΟ ΕΔΑΦΟΣ", natural), ("ΤΕΛΙΚΗ ΕΠΙΦΑΝΕΙΑ", works), BASE])
    assert declaration["geometry"]["ground"] == [[0, 0], *map(list, works), [70, 14]]
    old = Polygon([(0, 0), (40, 8), *works[2:], (70, 14), (70, -12), (0, -12)])
    assert_soils(declaration, {"?fill": Polygon([(15, 3), (25, 8), (40, 8)]), "ΦΥΣΙΚΟ ΕΔΑΦΟΣ": old})
    assert "top of a stratum" in notes


def test_an_embankment_stands_on_the_ground_and_a_shed_does_not():
    bank = [(20, 0), (30, 5), (40, 5), (50, 0)]
    lines = [
        ("GROUND", [(0, 0), (70, 0)]),
        ("FILL", closed(bank)),
        ("A7", closed([(5, 0), (5, 3), (9, 4), (9, 0)])),
        BASE,
    ]
    declaration, notes = read(lines)
    assert_soils(declaration, {"FILL": Polygon(bank), "?below": box(0, -12, 70, 0)})
    assert "an outline on A7" in notes


def test_crossing_tops_and_overlapping_outlines_are_told():
    declaration, notes = read([("GROUND", GROUND), ("clay", [(0, -2), (70, -2)]), ("rock", [(0, -9), (70, 1)]), BASE])
    ground = model_of(declaration).ground
    assert [soil_at(ground, *at) for at in ((10, -4), (65, -1), (65, -5))] == ["clay", "rock", "rock"]
    assert "clay and rock cross" in notes
    assert "went to clay lens" in read(OUTLINES)[1]


def test_a_missing_outline_is_a_stratum_to_fill_in():
    declaration, notes = read([("GROUND", GROUND), OUTLINES[0], OUTLINES[2], BASE])
    assert len(declaration["strata"]) == 3 and "No layer names" in notes


def test_a_line_that_stops_short():
    declaration, notes = read([("GROUND", GROUND), ("rock", [(2, -5), (70, -3)]), BASE])
    assert declaration["strata"][1]["top"] == [[0, -5], [2, -5], [70, -3]] and "stops 2 m short" in notes
    declaration, notes = read([("GROUND", GROUND), ("rock", [(30, -5), (70, -3)]), BASE])
    assert [error.path for error in checker.check(filled(declaration)).errors] == ["strata[1].top"]
    assert "ends inside the ground at x = 30 m" in notes


def test_a_line_that_bounds_no_soil_is_named_as_left_out():
    _, notes = read([*OPEN_LINES, ("granite", [(0, 5), (15, 6)])])
    assert "bound no soil between the surface and the base, on granite" in notes


def test_water_in_pieces_with_its_symbol():
    water = [
        ("Υ.Υ.Ο.", [(1, -2), (30, 0)]),
        ("Υ.Υ.Ο.", [(33, 0.5), (70, 4)]),
        ("Υ.Υ.Ο.", closed([(50, 2), (49.5, 3), (50.5, 3)])),
    ]
    line = read([*OPEN_LINES, *water])[0]["water"]["piezometric_line"]
    assert line == [[0, -2], [1, -2], [30, 0], [33, 0.5], [70, 4]]
    declaration, notes = read([*OPEN_LINES, ("GWT", [(0, -2), (70, -2)]), ("GWT 2", [(0, -1), (70, -1)])])
    assert declaration["water"]["piezometric_line"] == [[0, -1], [70, -1]] and "highest" in notes
