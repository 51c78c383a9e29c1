"""What a reinforced slope refuses, what it draws, and the layouts that are proposed for it."""

import pytest
import yaml

import checker
from checker.cli import main
from checker.engine.running.result import root_scope
from checker.report.html import report_html
from checker.structures.reinforced_slope.section import design_section
from tests.support import checked, declaration, judged, refused, result_of

COMPLETE = "reinforced_slope/complete.yaml"
ELEMENTS = {"factor_of_safety": 2, "reference": "Report"}


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"geometry.backslope": "40 deg", "geometry.face_angle": "40 deg"}, "geometry.backslope"),
        ({"geometry.backslope_height": "2 m"}, "geometry.backslope"),
        ({"water": {"depth_behind": "9 m", "depth_in_front": "8 m"}}, "water.depth_behind"),
        ({"geometry.front_slope_height": "2 m"}, "geometry.front_slope"),
        ({"geometry.base": [["-9 m", "0 m"], ["20 m", "0 m"]]}, "geometry.base"),
        ({"geometry.base": [["-9 m", "-1 m"], ["7 m", "-1 m"], ["9 m", "9 m"], ["20 m", "9 m"]]}, "geometry.base"),
        ({"soils.foundation.outline": [["0 m", "0 m"], ["9 m", "0 m"], ["5 m", "-3 m"]]}, "soils.foundation.outline"),
        ({"line_loads": [{"force": "5 kN/m", "kind": "variable", "at": "-1 m"}]}, "line_loads[0]"),
        (
            {"strata": [{"name": "Clay", "unit_weight": "18 kN/m3", "friction_angle": "20 deg"}]},
            "soils.foundation.thickness",
        ),
        ({"water": {"unit_weight": "10 kN/m3"}}, "water"),
        ({"surcharges": [{"pressure": "5 kPa", "kind": "variable", "from": "-1 m"}]}, "surcharges[0]"),
        ({"reinforcement.layers.0.count": 11}, "reinforcement.layers[0]"),
        ({"reinforcement.reduction_factors.creep": 0.9}, "reinforcement.reduction_factors.creep"),
        ({"reinforcement.long_term_stiffness": "1300 kN/m"}, "reinforcement.long_term_stiffness"),
        ({"soils.reinforced.saturated_unit_weight": "19 kN/m3"}, "soils.reinforced.unit_weight"),
        ({"finite_elements": ELEMENTS | {"interface_ratio": 1.01}}, "finite_elements.interface_ratio"),
        ({"finite_elements": ELEMENTS | {"at_rest_coefficient": 0.27}}, "finite_elements.at_rest_coefficient"),
        ({"finite_elements": ELEMENTS | {"at_rest_coefficient": 3.7}}, "finite_elements.at_rest_coefficient"),
    ],
)
def test_what_cannot_be_modelled_is_refused(changes, key):
    assert list(refused(COMPLETE, changes)) == [key]


def test_the_products_figures_have_no_default():
    keys = ("tensile_strength", "reduction_factors", "sliding_coefficient", "pullout_coefficient")
    result = checked(COMPLETE, {f"reinforcement.{key}": None for key in keys})
    assert result.verdict == "incomplete"
    assert not any(check.status == "pass" for check in result.checks if check.id.startswith("wedge."))
    assert "reinforcement.sliding_coefficient" in result["wedge.total_force"].missing
    assert "Section, drawn to scale" in report_html(result, "en")


@pytest.mark.parametrize(("creep", "is_noticed"), [(1.18, True), (1.19, False)])
def test_slight_reduction_factors_are_pointed_out(creep, is_noticed, slices_alone):
    result = checked(
        COMPLETE, {"reinforcement.reduction_factors.creep": creep, "reinforcement.sliding_coefficient": None}
    )
    assert ("multiply to less than 1.5" in report_html(result, "en")) == is_noticed


def test_the_report_draws_both_mechanisms_and_the_critical_surfaces():
    page = report_html(result_of(COMPLETE), "en")
    assert "Tmax mechanism: X = 2.3\xa0m" in page
    assert "Tob mechanism: X = 5.26\xa0m" in page
    page = report_html(result_of("reinforced_slope/fhwa.yaml"), "en")
    for title in (
        "The circle that needs most force",
        "Translational stability: the critical wedges",
        "Secondary layers",
    ):
        assert title in page


def test_the_report_of_a_hillside_draws_its_strata_and_the_trial_wedge():
    result = result_of("reinforced_slope/hillside.yaml")
    assert (result.verdict, result.unused) == ("pass", ())
    page = report_html(result, "en")
    for title in ("4. Μάργα", "Forces on the critical wedge", "Slopes above and below the fill"):
        assert title in page


@pytest.mark.parametrize(
    ("code", "case", "friction", "cohesion", "gain"),
    [
        ("ha68", (), 21.05, 5, 0),
        ("fhwa", (), 30, 33, 3.3),
        ("ec7-gr", ("stability",), 22.78, 24, 2.4),
        ("ha68", ("term=undrained",), 0, 102.67, 5.133),
        ("ec7-gr", ("stability", "term=undrained"), 0, 100, 5),
    ],
)
def test_a_stratum_takes_the_design_values_of_the_code(code, case, friction, cohesion, gain):
    marl = {"name": "Marl", "unit_weight": "21 kN/m3", "friction_angle": "30 deg", "cohesion": "33 kPa"}
    marl |= {"cohesion_gain": {"rate": "3.3 kPa/m", "below": "0 m"}, "undrained_strength": "154 kPa"}
    marl |= {"undrained_gain": {"rate": "7.7 kPa/m", "below": "0 m"}}
    changes = {"code": code, "attestations": None, "soils.foundation.thickness": "2 m", "strata": [marl]}
    # With no figures for the layers, nothing is searched.
    changes |= {"geometry.front_slope": "10 deg", "reinforcement.tensile_strength": None}
    result = checked(COMPLETE, changes | {"reinforcement.sliding_coefficient": None})
    soil = design_section(root_scope(result).across(*case)[0]).regions[-1].material
    found = (soil.friction_angle, soil.cohesion, soil.cohesion_gain)
    assert found == pytest.approx((friction, cohesion, gain), rel=1e-3)


def proposed(tmp_path, changes):
    given, out = tmp_path / "given.yaml", tmp_path / "proposed.yaml"
    given.write_text(yaml.safe_dump(declaration(COMPLETE, {"reinforcement.layers": None, **changes})), encoding="utf-8")
    return main(["new", "reinforced_slope", "--propose", str(given), "-o", str(out)]), out


def test_a_proposal_has_the_codes_depths_and_passes(tmp_path, slices_alone):
    status, out = proposed(tmp_path, {"facing.displacement_limit": "400 mm"})
    layers = yaml.safe_load(out.read_text(encoding="utf-8"))["reinforcement"]["layers"]
    assert status == 0
    assert {layer["depth"] for layer in layers} >= {"2.88 m", "5.77 m", "8.16 m", "10 m"}
    assert checker.check(out).verdict == "pass"


def test_a_proposal_allows_for_the_hillside_that_it_digs_into(tmp_path, slices_alone):
    rock = {"soils.foundation.top": [[0, 0], [7, 10], [40, 10]], "soils.foundation.friction_angle": "45 deg"}
    status, out = proposed(tmp_path, rock | {"coordinates_in": "m"})
    assert (status, checker.check(out).verdict) == (0, "pass")


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"code": "fhwa"}, "ha68 only"),
        ({"geometry.face_angle": "20 deg"}, "needs no reinforcement"),
        ({"reinforcement.tensile_strength": "1 kN/m"}, "stronger"),
        ({"reinforcement.tensile_strength": None}, "reinforcement.tensile_strength"),
        ({"soils.reinforced.cohesion": "6 kPa"}, "soil.cohesion_cap"),
    ],
)
def test_no_proposal_is_made_that_would_not_pass(changes, reason, tmp_path, capsys):
    status, out = proposed(tmp_path, changes)
    assert (status, out.exists()) == (2, False)
    assert reason in capsys.readouterr().err


def test_a_face_that_seeps_has_no_factor_without_its_layers():
    check = judged("reinforced_slope/fhwa.yaml", {"water": {"depth_behind": "5 m"}}, "internal.unreinforced").checks[0]
    assert (check.status, check.utilisation) == ("information", None)
    assert "pore pressure" in str(check.reason)
