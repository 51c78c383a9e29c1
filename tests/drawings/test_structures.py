"""What each structure takes from a drawing, and that the section which we write comes back the same."""

import io
import math

import ezdxf
import numpy as np
import pytest
import shapely
import yaml

import checker
from checker.engine.running.result import root_scope
from checker.report.dxf import section_dxf
from tests.drawings.drafting import (
    GROUND,
    OPEN_LINES,
    areas_of,
    closed,
    content_of,
    filled,
    model_of,
    moved,
    read,
    soil_at,
)
from tests.support import declaration, result_of, saved

STEP = [(-20, 0), (0, 0), (0, 6), (30, 6)]
CLAY = ("clay", [(-20, -3), (30, -3)])
PLACES = pytest.mark.parametrize(("way", "shift"), [(1, (0, 0)), (-1, (412_345.5, 231.25))])


def bar(x, y, length, dip):
    return [(x, y), (x + length * math.cos(math.radians(dip)), y - length * math.sin(math.radians(dip)))]


def test_members_piles_and_loads_of_a_slope():
    pile = closed([(24.5, 3), (25.5, 3), (25.5, -8), (24.5, -8)])
    lines = [
        ("NAILS", [(42, 2), (30, 5)]),
        ("NAILS", [(35, 8), (48, 8)]),
        ("PILES", pile),
        ("LOAD", [(45, 10.5), (55, 10.5)]),
    ]
    found, notes = read([*OPEN_LINES, *lines, ("STRUTS", [(10, 3), (26, 3)])])
    ends = [(one["head"], one["tip"]) for one in found["reinforcement"]["members"]]
    assert ends == [([36, 8], [48, 8]), ([30, 5], [42, 2])]
    assert [found["piles"][0][key] for key in ("head", "length", "diameter")] == [[25, 2.5], "10.5 m", "1 m"]
    assert found["surcharges"] == [{"pressure": None, "kind": None, "from": "45 m", "to": "55 m"}]
    assert "no such part from a drawing: STRUTS" in notes
    assert len(model_of(found).reinforcement.members) == 2


@PLACES
def test_a_wall_that_is_embedded(way, shift):
    lines = [
        ("GROUND", [(-20, 0), (-0.4, 0)]), ("GROUND", [(0.4, 6), (30, 6)]), ("clay", [(-20, -3), (-0.4, -3)]),
        ("clay", [(0.4, -3), (30, -3)]), ("ΠΑΣΣΑΛΟΙ", closed([(-0.4, 6), (0.4, 6), (0.4, -5), (-0.4, -5)])),
        ("ANCHOR FREE", bar(0.4, 4.5, 8, 20)), ("ANCHOR BOND", bar(*bar(0.4, 4.5, 8, 20)[1], 6, 20)),
        ("STRUT", [(-10, 2), (-0.4, 2)]), ("WATER", [(-20, -1), (-0.4, -1), (0.4, 3), (30, 3)]),
    ]  # fmt: skip
    found, _ = read(moved(lines, (way, 1), shift), structure="embedded_wall")
    assert found["geometry"] == {"height": "6 m", "embedment": "5 m", "ground": [[-19.6, 0], [0, 0], [0, 6], [29.6, 6]]}
    wall = model_of(found)
    (anchor,), (prop,) = wall.anchors, wall.props
    assert (anchor.depth, anchor.inclination, anchor.free_length, anchor.bond_length, prop.depth) == (1.5, 20, 8, 6, 4)
    assert [soil_at(wall.ground, x, y) for x in (-5, 5) for y in (-2.9, -3.1)] == ["stratum 1", "clay"] * 2
    assert (wall.behind.level, wall.in_front.level) == (3, 7)
    assert ("X = 412345.1 m, Y = 231.25 m. It is mirrored" in found["project"]["references"]) == (way < 0)


def test_outlines_with_a_slot_for_the_wall():
    soil = closed([(-20, 0), (-0.3, 0), (-0.3, -5), (0.3, -5), (0.3, 6), (30, 6), (30, -15), (-20, -15)])
    found, _ = read(
        [("sand", soil), ("WALL", closed([(-0.3, 6), (0.3, 6), (0.3, -5), (-0.3, -5)]))], structure="embedded_wall"
    )
    assert found["geometry"]["ground"] == [[-19.7, 0], [0, 0], [0, 6], [29.7, 6]]
    assert [one["name"] for one in found["strata"]] == ["sand"] and found["geometry"]["embedment"] == "5 m"


def test_an_embedment_that_is_not_drawn_is_blank():
    assert read([("GROUND", STEP)], structure="embedded_wall")[0]["geometry"]["embedment"] is None


@PLACES
def test_a_wall_of_nails(way, shift):
    lean = math.tan(math.radians(10))
    nails = [("ΗΛΟΙ", bar(y * lean, y, 6 if y > 1 else 4, 15)) for y in (5.25, 3.75, 2.25, 0.75)]
    lines = [("ΕΔΑΦΟΣ", [(-20, 0), (0, 0), (6 * lean, 6), (30, 8)]), ("ΜΑΡΓΑ", [(2 * lean, 2), (30, 2)]), *nails]
    found, notes = read(moved([*lines, ("ΗΛΟΙ", bar(15, 4, 5, 15))], (way, 1), shift), structure="soil_nail_wall")
    found["facing"] = declaration("soil_nail_wall/complete.yaml")["facing"]
    wall = model_of(found)
    assert (wall.geometry.height, wall.geometry.batter) == (6, 10)
    assert np.array(wall.nail_lines) == pytest.approx(np.array([line for _, line in nails]), abs=0.002)
    assert [run.count for run in wall.reinforcement.layers] == [3, 1]
    assert [soil_at(wall.ground, *at) for at in ((-5, -1), (5, 1), (5, 3))] == ["ΜΑΡΓΑ", "ΜΑΡΓΑ", "stratum 1"]
    assert "no member of this structure and no surcharge, on ΗΛΟΙ" in notes


def with_products(found, fixture):
    """The fills and the reinforcement of a fixture, on the layers of a drawing."""
    example = declaration(fixture)
    spacing = {
        key: value for key, value in example["reinforcement"]["layers"][0].items() if key == "horizontal_spacing"
    }
    found["reinforcement"] = example["reinforcement"] | {
        "layers": [run | spacing for run in found["reinforcement"]["layers"]]
    }
    found["soils"] = example["soils"] | {"foundation": found["soils"]["foundation"]}
    return model_of(found | {"facing": example["facing"]})


@PLACES
def test_a_wall_of_reinforced_earth(way, shift):
    lines = [
        ("GROUND", [(-20, 1), (0, 1), (0, 7), (30, 7)]), ("FACING", closed([(-0.15, 0), (0, 0), (0, 7), (-0.15, 7)])),
        ("silt", [(0, 3), (30, 4)]), ("gravel", [(-20, 1), (0, 1), (30, 1)]), CLAY,
        *(("STRIPS", [(0, y), (6, y)]) for y in np.arange(0.5, 7, 1)),
    ]  # fmt: skip
    found, notes = read(moved(lines, (way, 1), shift), structure="reinforced_earth_wall")
    assert (found["geometry"]["height"], found["geometry"]["embedment"]) == ("7 m", "1 m")
    assert found["reinforcement"] == {
        "kind": None,
        "layers": [{"depth": "0.5 m", "length": "6 m", "count": 7, "vertical_spacing": "1 m"}],
    }
    assert "the foundation soil is 'gravel'" in notes
    ground = with_products(found, "reinforced_earth_wall/complete.yaml").ground
    soils = [soil_at(ground, *at) for at in ((3, 2), (15, 6), (15, 2), (3, -1), (-5, 0.5), (3, -4))]
    assert soils == ["Reinforced fill", "Retained fill", "silt", "Foundation soil", "Foundation soil", "clay"]


def test_a_fill_with_wrapped_sheets():
    sheets = [("GEOGRID", [(y / 2 + 7, y), (y / 2, y), (y / 2 + 0.5, y + 1), (y / 2 + 2, y + 1)]) for y in range(5)]
    lines = [("GROUND", [(-20, 0), (0, 0), (3, 6), (30, 6)]), CLAY, *sheets]
    found, notes = read(lines, structure="reinforced_slope")
    slope = with_products(found, "reinforced_slope/complete.yaml")
    assert (slope.geometry.height, slope.geometry.face_angle) == (6, 63.43)
    assert [(run.depth, run.count, run.length) for run in slope.reinforcement.layers] == [(2, 5, 7)]
    assert soil_at(slope.ground, 5, -4) == "clay" and "retained fill is 'stratum 1'" in notes


@pytest.mark.parametrize(
    "structure", ["slope", "reinforced_earth_wall", "soil_nail_wall", "reinforced_slope", "embedded_wall"]
)
def test_the_file_has_blanks_and_check_names_just_those(structure, run, tmp_path):
    (source := tmp_path / "τομή.dxf").write_bytes(content_of([("GROUND", [(-20, 0), (0, 0), (0.5, 6), (30, 6)]), CLAY]))
    out = tmp_path / "a.yaml"
    assert run("import", source, "-o", out, "--structure", structure, "--lang", "el")[0] == 0

    def blanks(node, path=""):
        if isinstance(node, dict | list):
            keys = node if isinstance(node, dict) else range(len(node))
            return {
                one
                for key in keys
                for one in blanks(node[key], f"{path}.{key}" if isinstance(key, str) else f"{path}[{key}]")
            }
        return {path[1:]} if node is None else set()

    left, named = blanks(yaml.safe_load(out.read_text("utf-8"))), {error.path for error in checker.check(out).errors}
    assert {"water", "seismic", "surcharges"} <= named <= left
    assert all(path.startswith("reinforcement.layers") for path in left - named)  # these wait for their kind


def test_the_command_keeps_what_is_there(run, tmp_path):
    (source := tmp_path / "a.dxf").write_bytes(content_of(OPEN_LINES))
    out = saved(tmp_path / "a.yaml", "mine")
    status, _, said = run("import", source, "-o", out)
    assert (status, out.read_text()) == (2, "mine") and "--force" in said
    assert run("import", source, "-o", source, "--force")[0] == 2
    assert run("import", source, "-o", out, "--force", "--layer", "base=ignore")[0] == 0
    assert yaml.safe_load(out.read_text())["geometry"] == {"ground": list(map(list, GROUND))}
    assert run("import", source, "-o", tmp_path / "a.xlsx")[0] == 0
    assert "strata[1].unit_weight" in run("check", tmp_path / "a.xlsx")[1]
    assert "geocheck import" in run("check", source)[1]
    assert "Layer marl top: soil" in run("import", source, "--list")[1]
    assert "embedded_wall" in run("import", source, "--structure", "pile")[2]
    assert "no face of 70°" in run("import", source, "--structure", "embedded_wall")[2]
    assert "design, fill" in run("import", source, "--layer", "base=x")[2]
    status, _, said = run("check", out, "--report", source)
    assert status == 2 and "not overwritten" in said


def layers_of(content):
    layers = {}
    for entity in ezdxf.read(io.StringIO(content.decode())).modelspace().query("LWPOLYLINE"):
        layers.setdefault(entity.dxf.layer, []).append(np.array(entity.get_points("xy")))
    return layers


def test_a_given_circle_is_written_in_metres(run, tmp_path, slices_alone):
    found = filled(read(OPEN_LINES)[0]) | {"analysis": {"surface": {"circle": {"centre": [22, 25], "radius": "26 m"}}}}
    source, out = saved(tmp_path / "a.yaml", found), tmp_path / "a.dxf"
    for _ in range(2):  # our own drawing may be replaced
        assert run("check", source, "--report", out, "--lang", "el")[0] != 2
    layers = layers_of(out.read_bytes())
    assert ezdxf.readfile(out).units == 6 and not ezdxf.readfile(out).audit().has_errors
    assert {"ΕΔΑΦΟΣ", "ΒΑΣΗ", "ΣΤΡΩΣΗ 2 - marl", "ΚΡΙΣΙΜΗ ΕΠΙΦΑΝΕΙΑ"} <= layers.keys()
    slips = [line for name, lines in layers.items() if "ΕΠΙΦΑΝΕΙΑ" in name for line in lines]
    assert any(np.allclose(np.hypot(*(line - (22, 25)).T), 26, atol=0.01) for line in slips)
    assert areas_of(model_of(read(out.read_bytes())[0]).ground) == pytest.approx(
        areas_of(model_of(found).ground), rel=1e-3
    )


@pytest.mark.parametrize(
    "fixture",
    [
        "slope/complete.yaml",
        "embedded_wall/anchored.yaml",
        "soil_nail_wall/complete.yaml",
        "reinforced_slope/complete.yaml",
        "reinforced_earth_wall/complete.yaml",
    ],
)
def test_what_we_write_comes_back_the_same(fixture):
    result = result_of(fixture)
    before, content = root_scope(result).declaration, section_dxf(result)
    assert len(layers_of(content)["CRITICAL SURFACE"]) == 1
    found, _ = read(content, structure=before.structure)
    assert "section" not in found["project"]  # a caption is no title
    given = declaration(fixture)
    if "soils" in found:
        after = with_products(found, fixture)
    else:
        after = model_of(found | {key: given[key] for key in ("facing", "wall") if key in given})
    surface = shapely.LineString(after.ground.bare.ground)
    assert surface.distance(shapely.points(before.ground.bare.ground)).max() < 0.002
    assert sorted(map(str, after.ground.names)) == sorted(map(str, before.ground.names))
    assert after.ground.base.is_declared == before.ground.base.is_declared
    (left, _), (right, _) = before.ground.bare.ground[0], before.ground.bare.ground[-1]
    for x in (left + 1, -1, 1, 4, 9, right - 1):
        old, new = (one.ground.profile(x, 50, -9) for one in (before, after))
        assert [after.ground.names[n] for *_, n in new] == [before.ground.names[n] for *_, n in old]
        assert [top for top, *_ in new] == pytest.approx([top for top, *_ in old], abs=0.002)
    for key in ("height", "embedment", "batter", "face_angle"):
        if before.structure != "soil_nail_wall" or key != "embedment":
            assert getattr(after.geometry, key, None) == getattr(before.geometry, key, None)
    assert [
        (one.depth, one.inclination, one.free_length, one.bond_length) for one in getattr(after, "anchors", ())
    ] == [(one.depth, one.inclination, one.free_length, one.bond_length) for one in getattr(before, "anchors", ())]


@pytest.mark.parametrize(
    ("fixture", "layer"),
    [
        ("rock_plane/anchored.yaml", "CRITICAL"),
        ("rock_wedge/saturated.yaml", "CRITICAL"),
        ("tunnel_wedge/unsupported.yaml", "SECTION"),
        ("pile/complete.yaml", "PILES"),
    ],
)
def test_other_sections_are_written_as_they_are_drawn(fixture, layer):
    assert any(name.startswith(layer) for name in layers_of(section_dxf(result_of(fixture))))


def test_a_structure_without_a_section_says_so(run, tmp_path):
    source = saved(tmp_path / "a.yaml", declaration("limit_state/complete.yaml"))
    assert "no section to draw" in run("check", source, "--report", tmp_path / "a.dxf")[2]
    assert not (tmp_path / "a.dxf").exists()
