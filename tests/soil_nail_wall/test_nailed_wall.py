"""The declaration of a nailed wall, its stages and its report."""

import pytest

from checker.report.html import report_html
from tests.support import checked, judged, page_of, refused, result_of

WALL = "soil_nail_wall/complete.yaml"
SOIL = {"name": "soil", "unit_weight": "19 kN/m3", "friction_angle": "30 deg"}
TWO_STRATA = [{**SOIL, "thickness": "6.2 m", "bond_strength": "100 kPa"}, SOIL]
LENS = {**SOIL, "outline": [[2, 1], [3, 1], [3, 5], [2, 5]]}
ANCHOR = {
    "depth": "1.5 m", "inclination": "20 deg", "horizontal_spacing": "2.8 m", "free_length": "7 m",
    "bond_length": "7 m", "hole_diameter": "120 mm", "bond_strength": "200 kPa",
    "tensile_force": "630 kN", "prestress": "210 kN",
}  # fmt: skip
DRAWN = {"coordinates_in": "m"}
TIER = {"setback": "3 m", "height": "3 m"}


def check_of(result, check_id):
    return next(check for check in result.checks if check.id == check_id)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"reinforcement.kind": "anchor"}, "reinforcement.kind"),
        ({"anchors": [{**ANCHOR, "prestress": "0 kN"}]}, "anchors[0].prestress"),
        ({"anchors": [{**ANCHOR, "depth": "6 m"}]}, "anchors[0].depth"),
        ({"facing.temporary.cover": "45 mm"}, "facing.temporary.cover"),
        ({"geometry.excavation_length": "40 m"}, "geometry.excavation_width"),
        ({"reinforcement.hole_diameter": "20 mm"}, "reinforcement.bar_diameter"),
        ({"reinforcement.bar_area": "600 mm2"}, "reinforcement.bar_area"),
        ({"reinforcement.layers.0.inclination": "-5 deg"}, "reinforcement.layers[0].inclination"),
        ({"reinforcement.layers.0.horizontal_spacing": "0.1 m"}, "reinforcement.layers[0].horizontal_spacing"),
        ({"reinforcement.layers.0.count": 5}, "reinforcement.layers[0]"),
        ({"strata.0.thickness": "5 m"}, "strata[0].thickness"),
        ({**DRAWN, "geometry.base": [[-30, -9], [0, -1], [30, 20]]}, "geometry.base"),
        ({**DRAWN, "geometry.ground": [[0, 6], [1, 6], [4, 0], [30, 0]]}, "reinforcement.layers[0]"),
        ({**DRAWN, "geometry.ground": [[0, 5], [30, 5]]}, "geometry.ground"),
        ({**DRAWN, "geometry.ground": [[0, 6], [30, 6]], "geometry.upper_tier": TIER}, "geometry.upper_tier"),
        ({**DRAWN, "strata": [{**SOIL, "bond_strength": "100 kPa"}, LENS]}, "strata[1].bond_strength"),
        ({"strata": TWO_STRATA}, "strata[1].bond_strength"),
        ({"strata.0.ru": 0.2}, "strata[0].ru"),
        ({"water": {"ru": "by_stratum"}}, "water.ru"),
        ({"water": {"ru": 1}}, "water.ru"),
        ({"water": {"unit_weight": "10 kN/m3"}}, "water"),
        ({"water": {"depth_behind": "3 m", "depth_in_front": "2 m"}}, "water.depth_in_front"),
        ({"surcharges.0.from": "-1 m"}, "surcharges[0]"),
        ({"line_loads": [{"force": "5 kN/m", "at": "0 m", "width": "1 m", "kind": "variable"}]}, "line_loads[0]"),
        ({"geometry.batter": "45 deg", "geometry.backslope": "45 deg"}, "geometry.backslope"),
        ({"facing.permanent.studs.length": "190 mm"}, "facing.permanent.studs.length"),
        ({"facing.permanent.studs.spacing": "300 mm"}, "facing.permanent.studs.spacing"),
        ({"required_factors": {"FS_P": 1.5}}, "required_factors.FS_P"),
    ],
)
def test_what_cannot_be_modelled_is_refused(changes, key):
    assert list(refused(WALL, changes)) == [key]


def test_every_stage_is_checked_down_to_the_toe():
    rows = check_of(result_of(WALL), "stability.excavation").rows
    stages = [f"stage {n}" for n in range(1, 6)] + [f"lift {n} alone" for n in range(2, 6)]
    assert [row.location for row in rows] == stages


def test_the_last_lift_is_the_worst_stage_of_the_published_wall():
    rows = check_of(result_of("soil_nail_wall/published.yaml"), "stability.excavation").rows
    assert min((row for row in rows if "stage" in row.location), key=lambda r: r.factor_of_safety).location == "stage 7"


def test_thin_bars_are_all_that_fails_the_published_wall():
    result = result_of("soil_nail_wall/failing.yaml")
    assert {check.id for check in result.checks if check.status == "fail"} <= {"nail.tension", "nail.tension_seismic"}
    assert check_of(result, "nail.tension").status == "fail"


def test_a_wet_battered_wall_under_a_slope_is_drawn_with_every_figure():
    changes = {
        "geometry.batter": "20 deg",
        "geometry.backslope": "20 deg",
        "geometry.backslope_height": "2 m",
        "water": {"depth_behind": "4 m", "depth_in_front": "7 m"},
        "line_loads": [{"force": "20 kN/m", "at": "0 m", "kind": "variable"}],
        "seismic": "none",
    }
    result = checked(WALL, changes)
    page = report_html(result, "en")
    for title in ("force along each nail", "stage by stage", "Forces of the nails", "through and below the toe"):
        assert title in page
    assert result.unused == ("attestations.ground.liquefaction",)
    deep, wedge = (check_of(result, name).factor_of_safety for name in ("stability.deep", "stability.global"))
    assert deep == pytest.approx(wedge, rel=0.15)


@pytest.mark.parametrize(("pressure", "words"), [("57 kPa", "stand for the upper tier"), ("20 kPa", "counts twice")])
def test_the_report_says_how_a_surcharge_on_a_tier_is_read(pressure, words):
    load = {"pressure": pressure, "kind": "permanent", "from": "3 m"}
    result = checked(WALL, {"geometry.upper_tier": TIER, "surcharges": [load], "seismic": "none"})
    page = report_html(result, "en")
    assert words in page
    assert "need a check of their own" in page


def test_whatever_an_endless_steep_slope_leaves_open_names_a_key():
    result = checked(WALL, {"geometry.backslope": "36 deg", "strata.0.cohesion": "15 kPa", "seismic": "none"})
    assert "geometry.backslope_height" in check_of(result, "stability.above_toe").missing
    assert all(check.missing for check in result.checks if check.status == "not_verified")


def test_the_cut_under_a_hillside_passes_and_its_ground_and_wedges_are_drawn():
    result = result_of("soil_nail_wall/hillside.yaml")
    assert result.verdict == "pass"
    page = report_html(result, "el")
    for words in ("weathered marl", "Κρίσιμο πρίσμα ολίσθησης", "Κρίσιμα πρίσματα", "Πρανή ανάντη και κατάντη"):
        assert words in page


@pytest.mark.parametrize("place", ["confined", "stratum"])
def test_a_leaning_facing_holds_the_whole_head_however_it_is_declared(place):
    line = [[-20, 0], [0, 0], [3, 3], [30, 3]]
    water = {
        "confined": {"water": {"piezometric_line": line, "confined": True}},
        "stratum": {"strata.0.piezometric_line": line},
    }[place]
    changes = {"geometry.batter": "45 deg", "strata.0.cohesion": "60 kPa", "strata.0.friction_angle": "45 deg"}
    result = judged(WALL, {**DRAWN, **changes, **water, "seismic": "none"}, "nail.tension")
    assert check_of(result, "nail.tension").demand.value == pytest.approx(9.81 * 2.25 * 1.4 * 1.5, rel=1e-4)


def test_the_cover_sets_the_recommendations_that_lack_data_apart_from_those_that_are_missed():
    cover = page_of("soil_nail_wall/failing.yaml", "el").partition("Περιεχόμενα")[0]
    missed, _, unchecked = cover.partition("Συστάσεις που δεν ελέγχθηκαν")
    assert "Επίδραση της επιφόρτισης" in missed and "Κεντροποιητές" not in missed
    assert "Κεντροποιητές" in unchecked


def test_equal_rows_share_a_line_and_a_grazed_row_is_no_pass():
    assert "σειρά 1 – σειρά 4" in page_of(WALL, "el")
    rows = check_of(result_of(WALL), "layout.beyond_slip_surface").rows
    assert [row.status for row in rows] == ["not_applicable", "pass", "pass", "pass"]
