"""What must hold for any supported wall, and what its report shows."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.engine.running.result import root_scope, scope_of
from checker.ground import referee
from checker.mechanics.bounds.mechanism import Bounds
from checker.structures.embedded_wall.stage_exhibits import spring_exhibits, stage_exhibits
from tests import support
from tests.embedded_wall.walls import checks_of, judged, stratum
from tests.support import declaration

pytestmark = pytest.mark.usefixtures("slices_alone")

TWO = declaration("embedded_wall/data/two_anchors.yaml") | {"construction": {}, "serviceability": {"limit": "20 mm"}}
SPRINGY = {"subgrade_modulus": "30000 kN/m3"}
SITES = {
    "dry": {},
    "water": {"water": {"depth_behind": "3 m", "depth_in_front": "6.5 m", "seepage": False}},
    "ru": {"water": {"ru": 0.15}},
    "line load": {"line_loads": [{"force": "60 kN/m", "at": "2 m", "kind": "permanent"}]},
    "slope in front": {"geometry": {"front_slope": "8 deg", "front_slope_height": "1 m"}},
}


def forces(**keys):
    root = root_scope(checks_of(["stages.equilibrium"], **TWO | keys))
    return [root.number(name) for name in ("D_static", "M_static", "T_static", "u_wall")]


@pytest.mark.parametrize("site", SITES)
def test_springs_stand_just_where_free_earth_support_does(site):
    """With the prop at the top the two have the same mechanism, whatever the ground."""

    def wall(check_id, embedment):
        keys = SITES[site] | {
            "code": "ciria104",
            "geometry": {"height": "6 m", "embedment": f"{embedment} m", **SITES[site].get("geometry", {})},
            "wall": {"material": "steel_sheet_pile", "bending_stiffness": "1e5 kNm2/m"},
            "props": [{"depth": "0 m", "stiffness": "1e5 kPa"}],
            "strata": [stratum(28, 4, 18, thickness="4 m", **SPRINGY), stratum(34, **SPRINGY)],
        }
        return judged(check_id, **keys)

    needed = scope_of(wall("embedment.depth", 3).rows[-1]).number("D_req")
    assert wall("stages.equilibrium", round(1.02 * needed, 3)).status == "pass"
    fallen = wall("stages.equilibrium", round(0.98 * needed, 3))
    assert fallen.status == "fail"
    assert "stage 2" in fallen.reason.en


@settings(max_examples=3)
@given(st.integers(1, 14))
def test_cutting_a_stratum_and_reordering_the_anchors_change_nothing(thickness):
    (sand,) = TWO["strata"]
    cut = forces(strata=[sand | {"thickness": f"{thickness}.03 m"}, sand], anchors=TWO["anchors"][::-1])
    assert cut == pytest.approx(forces(), rel=2e-3)


def test_a_strip_from_the_wall_is_a_uniform_surcharge():
    strip = forces(surcharges=[{"pressure": "10 kPa", "kind": "variable", "from": "0.02 m"}])
    assert strip == pytest.approx(forces(), rel=0.04)


def test_a_level_anchor_is_a_prop_of_its_stiffness():
    level = [anchor | {"inclination": "0 deg"} for anchor in TWO["anchors"]]
    upper = {"depth": "2 m", "stiffness": f"{109200 / 20} kPa", "prestress": "125 kN/m"}
    assert forces(anchors=level[1:], props=[upper]) == pytest.approx(forces(anchors=level))


def test_props_and_cut_anchors_steady_a_circle():
    def factor(**keys):
        rows = judged("stability.overall", **TWO | {"geometry": {"height": "7 m", "embedment": "2 m"}} | keys).rows
        return min(row.factor_of_safety for row in rows if "circle," in row.case and row.factor_of_safety)

    free = factor(anchors=[])
    assert factor(anchors=[], props=[{"depth": "3 m"}]) > 1.05 * free
    assert factor(anchors=[TWO["anchors"][0] | {"free_length": "20 m"}]) > 1.05 * free


def test_the_stages_before_a_collapse_are_drawn():
    anchors = [TWO["anchors"][0], TWO["anchors"][1] | {"prestress": "20000 kN"}]
    result = checks_of(["stages.equilibrium", "stages.equilibrium_seismic"], **TWO | {"anchors": anchors})
    root, checks = root_scope(result), {check.id: check for check in result.checks}
    assert [row.status for row in checks["stages.equilibrium"].rows] == ["pass", "fail", "fail"]
    assert len(next(stage_exhibits(root, "en")).images) == 3
    envelopes, _, table, _ = spring_exhibits(root, checks, "en")
    assert (len(envelopes.images), len(table.rows)) == (3, 1)


@pytest.mark.parametrize(
    ("lower", "upper", "status"), [(0.96, 1.01, "not_verified"), (0.98, 1.01, "warning"), (0.96, 9, "warning")]
)
def test_undecided_bounds_stop_a_pass_only_if_far_short_and_weaker_than_the_polylines(
    lower, upper, status, monkeypatch
):
    monkeypatch.setattr(referee, "in_each_way", lambda _, task: Bounds(lower * task.required, upper * task.required))
    asked = {"analysis.bounds": "10 %", "seismic": {"kh": 0.05, "kv": 0}}
    result = support.judged("embedded_wall/data/one_anchor.yaml", asked, "stability.bounds", "stability.bounds_seismic")
    assert [check.status for check in result.checks] == [status] * 2
