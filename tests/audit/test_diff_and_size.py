import json
from dataclasses import replace

import pytest

from checker.audit.checking import check_submission
from checker.base.files import FIXTURES
from tests.support import FAILING_WALL, WALL, declaration, saved

pytestmark = pytest.mark.usefixtures("slices_alone")

PILE = """format: 1
structure: pile
code: ec7-gr
project: {title: Pile}
pile: {installation: bored}
loads: [{force: 900 kN, kind: permanent}, {force: 300 kN, kind: variable}]
water: none
seismic: none
resistance: {load_tests: [2100 kN, 2250 kN, 2400 kN]}
"""


def test_other_units_and_spelt_out_defaults_are_no_change(tmp_path, run):
    new = saved(tmp_path / "new.yaml", declaration(WALL, {"geometry.height": "750 cm", "stage": "design"}))
    status, out, _ = run("diff", FIXTURES / WALL, new, "--format", "json")
    assert (status, json.loads(out)["inputs"], json.loads(out)["checks"]) == (0, [], [])


def test_a_resubmission_shows_its_inputs_and_outcomes(tmp_path, run):
    status, out, _ = run("diff", FIXTURES / WALL, FIXTURES / FAILING_WALL, "--report", tmp_path / "d.html")
    assert status == 1
    assert "reinforcement.layers[0].horizontal_spacing: 0.375 m → 0.5 m" in out
    assert "Checks that changed:\n  internal.pullout_seismic: Pass 0.890 → Fail 1.187" in out
    assert "external.sliding" not in out
    assert "1.187" in (tmp_path / "d.html").read_text("utf-8")


def test_an_invalid_side_is_an_error(tmp_path, run):
    assert run("diff", FIXTURES / WALL, tmp_path / "none.yaml")[0] == 2


def sized(run, path, *options):
    status, out, _ = run("size", path, "--format", "json", "--vary", *options)
    found = json.loads(out)
    return status, found["value"] and found["value"]["value"], found["bound"], found["governing"]


def test_less_is_safer_for_a_spacing(run, slices_alone):
    # Seismic pullout is in proportion to the spacing: 0.375 m / 0.8905 = 0.421 m.
    found = sized(run, FIXTURES / FAILING_WALL, "horizontal_spacing", "--step", "2 cm")
    assert found == (0, 0.42, "greatest", "internal.pullout_seismic")


def test_the_least_value_from_a_design_that_passes(run, tmp_path):
    wall = saved(tmp_path / "wall.yaml", declaration(WALL, {"seismic": "none"}))
    found = sized(run, wall, "geometry.embedment", "--from", "0.3", "--to", "0.45")
    assert found == (0, 0.4, "least", "geometry.min_embedment")


@pytest.fixture
def pile(tmp_path):
    return saved(tmp_path / "pile.yaml", PILE)


def test_the_greatest_load_on_a_pile(pile, run):
    # (1704.5 − 1.5 × 300) / 1.35 = 929.3 kN
    assert sized(run, pile, "loads[0].force", "--step", "1")[:3] == (0, 929, "greatest")


def test_a_value_that_only_the_bounds_fail_is_not_given(pile, run, monkeypatch):
    def with_bounds_that_fail_above_700_kn(submission, library, excerpt):
        result = check_submission(submission, library, excerpt=excerpt)
        if excerpt.is_bounded and not result.errors and result._calculation.bound.model.loads[0].force > 700:
            return replace(result, checks=(replace(result["ec7.pile.compression"], status="fail"),))
        return result

    monkeypatch.setattr("checker.audit.sizing.check_submission", with_bounds_that_fail_above_700_kn)
    assert sized(run, pile, "loads[0].force", "--step", "50")[:3] == (0, 700, "greatest")


def test_it_says_when_no_value_passes_and_when_none_fails(pile, run):
    assert sized(run, pile, "loads[0].force", "--from", "1000", "--to", "1200")[:2] == (1, None)
    assert "no check governs" in run("size", pile, "--vary", "loads[0].force", "--from", "500", "--to", "900")[1]


def test_a_value_at_which_a_check_ceases_to_be_verified_does_not_pass(run):
    # At 5000 Ω·cm the salts must be measured, though resistivity itself passes down to 1000.
    found = sized(run, FIXTURES / WALL, "resistivity", "--step", "500", "--from", "4500", "--to", "6000")
    assert found == (0, 5500, "least", "fill.chlorides")


@pytest.mark.parametrize(
    "options", [("lods.force",), ("pile.installation",), ("force", "--step", "0"), ("force", "--step", "1 m")]
)
def test_bad_options(options, pile, run):
    assert run("size", pile, "--vary", *options)[0] == 2
