"""The probability of failure."""

import csv
import io
import sys
from functools import cache, partial

import numpy as np
import pytest
import tqdm
from scipy.stats import binom

from checker.base.files import FIXTURES
from checker.engine.running.result import root_scope
from checker.mechanics.rock.sampling import latin_hypercube, sampled_factors, upper_bound
from checker.structures.rock.probability import study_of
from tests.support import checked, saved

TUNNEL = "tunnel_wedge/unsupported.yaml"
ZONES = ["roof", "left_wall", "right_wall", "floor"]
FITTED = [
    {"covers": [zone], "circumferential_spacing": spacing, "longitudinal_spacing": spacing, "length": length}
    | {"tensile_strength": "100 kN", "head_strength": "0 kN", "bond": bond}
    for zone, spacing, length, bond in (
        ("left_wall", "1.2 m", "3.6 m", "30 kN/m"),
        ("roof", "1.3 m", "8 m", "100 kN/m"),
    )
]
_LINES = (FIXTURES / "tunnel_wedge/data/probabilities.csv").read_text(encoding="utf-8").splitlines()
PUBLISHED = list(csv.DictReader(line for line in _LINES if not line.startswith("#")))


def scattered(deviation, **analysis):
    scatter = {"dip": f"{deviation} deg", "dip_direction": f"{deviation} deg", "friction_angle": "5 deg"}
    return {f"joints.{index}.scatter": scatter for index in range(3)} | {"analysis": {"samples": 100, **analysis}}


@cache
def study(deviation):
    return study_of(root_scope(checked(TUNNEL, scattered(deviation, truncation=3) | {"support": {"bolts": FITTED}})))


@cache
def samples(deviation):
    return sampled_factors(study(deviation), 10_000, 1)


@pytest.mark.parametrize("row", PUBLISHED, ids=lambda row: " ".join(list(row.values())[:3]))
def test_the_published_probabilities(row):
    factors = samples(row["orientation_deviation_deg"])[ZONES.index(row["location"])]
    share = 100 * np.mean(factors < float(row["below_factor"]))
    assert share == pytest.approx(float(row["published_percent"]), abs=float(row["tolerance_percent"]))


def test_under_wide_scatter_other_wedges_take_over_a_wall():
    """Its own wedge, ULU, fails in about 7 % of the samples; the weakest wedge there in about 27 %."""
    assert np.mean(samples("10")[ZONES.index("right_wall")] < 1) == pytest.approx(0.274, abs=0.02)


def test_under_wide_scatter_the_roof_fails_when_its_wedge_is_too_tall_for_the_bolts():
    """The mean pull of the grid carries an apex of 5.7 m. Worked apart from the program, 2.0 % of them are taller."""
    assert np.mean(samples("10")[ZONES.index("roof")] < 1) == pytest.approx(0.0203, abs=0.004)


def test_each_variable_falls_once_in_each_band():
    shares = np.hstack(list(latin_hypercube(3, 1000, 7, 64)))
    assert (np.sort(np.floor(shares * 1000)) == np.arange(1000)).all()
    assert np.abs(np.corrcoef(shares) - np.eye(3)).max() < 0.1


def test_samples_taken_one_by_one_are_those_taken_together():
    together = sampled_factors(study("10"), 40, 3)
    assert sampled_factors(study("10"), 40, 3, batch=1) == pytest.approx(together)
    assert sampled_factors(study("10"), 40, 4) != pytest.approx(together)


def test_threads_change_no_sample():
    alone = sampled_factors(study("10"), 900, 3, batch=64)
    assert (sampled_factors(study("10"), 900, 3, batch=64, threads=3) == alone).all()


def test_blocks_keep_each_quantity_in_one_piece_of_memory():
    """The speed of sampling rests on it."""
    poles = np.repeat(study("10").joints.poles(), 50, axis=-1)
    blocks = list(study("10").excavation.blocks(poles))
    assert blocks and all(one.normals.flags.c_contiguous and one.corners.flags.c_contiguous for one in blocks)


@pytest.mark.parametrize(("failures", "count"), [(0, 42_000), (7, 1000), (99, 100)])
def test_at_the_upper_bound_so_few_failures_have_a_chance_of_5_percent(failures, count):
    assert binom.cdf(failures, count, upper_bound(failures, count, 0.95)) == pytest.approx(0.05)


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(is_terminal, monkeypatch, capsys, afresh):
    class Stream(io.StringIO):
        def isatty(self):
            return is_terminal

    def at_once(bar, **options):
        return bar(**options | {"delay": 0, "mininterval": 0})

    monkeypatch.setattr(sys, "stderr", stream := Stream())
    monkeypatch.setattr(tqdm, "tqdm", partial(at_once, tqdm.tqdm))
    checked(TUNNEL, scattered(2))
    assert ("100%" in stream.getvalue()) == is_terminal
    assert capsys.readouterr().out == ""


SAFE = {"joints.0.cohesion": "60 kPa", "joints.0.scatter": {"friction_angle": "1 deg"}}
SAFE |= {"consequence_class": "CC1", "analysis": {"samples": 6300}}


@pytest.mark.parametrize(
    ("formulas", "status"),
    [
        ({"FS_static": {"is": 1.5}}, "pass"),
        ({"mu_j": {"is": "0.9 * tan(phi_b)"}}, "not_verified"),
        ({"V_w": {"is": "gamma_w * z_w ** 2"}}, "not_verified"),
    ],
)
def test_an_amendment_that_the_samples_do_not_follow_leaves_no_pass(formulas, status, tmp_path):
    saved(tmp_path / "global-factors/rock_plane.yaml", {"format": 1, "formulas": formulas})
    assert checked("rock_plane/wet_crack.yaml", SAFE, rules=tmp_path)["planar.probability"].status == status


def test_the_samples_follow_a_crack_that_is_filled_to_its_rounded_depth():
    result = checked("rock_plane/wet_crack.yaml", SAFE | {"tension_crack.water_depth": "4.35 m"})
    assert result["planar.probability"].status == "pass"
