"""No pass rests on the submitter's word alone."""

import html

import pytest

from checker.audit import evidence
from checker.audit.sizing import search_for, size
from checker.declaration.root import Attestation
from checker.engine.packs.library import Library
from checker.intake.submissions import from_mapping
from checker.report.html import report_html
from checker.signing.record import Record, recalculated
from tests.support import WALL, checked, declaration, judged, result_of, saved

ROCK, NAILS = "rock_plane/wet_crack.yaml", "soil_nail_wall/complete.yaml"
SIGNED = {"by": "The designer (example)", "reference": "Laboratory report 7"}
# A dry plane at 40° in a face of 65°, 20 m high: W = 3772 kN/m on 31.11 m, so F = 0.688 + c / 77.9 kPa.
PLANE = {
    "geometry": {"height": "20 m", "face": {"dip": "65 deg", "dip_direction": "180 deg"}},
    "joints.0": {"dip": "40 deg", "dip_direction": "180 deg", "friction_angle": "30 deg", "cohesion": "20 kPa"},
    "tension_crack": None,
    "water": "none",
}
# Three times as high, F = 0.688 + c / 234 kPa: 1.97 with 300 kPa, and 0.77 with the typical 20.
RESCUED = PLANE | {"geometry.height": "60 m", "joints.0.cohesion": "300 kPa"}
CLAY_CUT = {
    "strata.0": {"name": "stiff clay", "unit_weight": "20 kN/m3", "undrained_strength": "80 kPa"},
    "analysis": None,
}


def gaps(result):
    return {check.id for check in result.checks if check.status in ("fail", "not_verified")}


def test_a_pass_that_rests_on_an_unusual_value_waits_for_its_evidence():
    result = checked(ROCK, RESCUED)
    assert result["planar.stability"].factor_of_safety > 1.5
    assert (result.verdict, gaps(result)) == ("incomplete", {"ground.evidence"})
    assert result["ground.evidence"].missing == ("attestations.ground.evidence",)
    assert "planar.stability" in result["ground.evidence"].reason.en
    assert "300 kPa (joints[0].cohesion). It is usually at most 100 kPa" in result.to_dict()["notices"][0]
    for language in ("en", "el"):
        assert result.notices[0][language] in html.unescape(report_html(result, language))


def test_an_overstated_cohesion_is_not_given_the_best_of_its_range(slices_alone):
    """8 m at 58° stands with 30 and 100 kPa, the ends of the two ranges, and not with a fifth of them."""
    cut = {
        "code": "ec7-gr",
        "geometry": {"ground": [[-25, 0], [0, 0], [5, 8], [50, 8]]},
        "strata": [
            {
                "name": "Αργιλώδες αμμοχάλικο",
                "unit_weight": "20 kN/m3",
                "friction_angle": "32 deg",
                "cohesion": "150 kPa",
            },
            {"name": "Μάργα", "unit_weight": "21 kN/m3", "friction_angle": "28 deg", "cohesion": "400 kPa"}
            | {"top": [[-25, 5], [50, 5]]},
        ],
        "water": {"piezometric_line": [[-25, -2], [0, -2], [50, 1]]},
        "surcharges": [{"pressure": "20 kPa", "from": "19 m", "to": "27 m", "kind": "variable"}],
        "seismic": {"kh": 0.08, "kv": 0.04},
        "analysis": None,
    }
    check = checked("slope/failing.yaml", cut)["ground.evidence"]
    assert check.status == "not_verified" and "strata[1].cohesion" in check.reason.en


def test_attested_it_passes_and_is_still_named():
    result = checked(ROCK, RESCUED | {"attestations.ground.evidence": SIGNED})
    assert (result.verdict, result["ground.evidence"].status, result.unused) == ("pass", "attested", ())
    assert "joints[0].cohesion" in result.notices[0].en


def test_a_value_that_nothing_rests_on_is_only_named():
    """A quarter as high, F = 0.688 + c / 19.5 kPa: 1.71 with the typical 20 kPa."""
    result = checked(ROCK, PLANE | {"geometry.height": "5 m", "joints.0.cohesion": "300 kPa"})
    assert (result.verdict, result["ground.evidence"].status) == ("pass", "not_applicable")
    assert "joints[0].cohesion" in result.notices[0].en


def test_an_ordinary_design_is_calculated_once(monkeypatch):
    monkeypatch.setattr(evidence, "Calculation", None)
    assert checked(ROCK, PLANE | {"joints.0.cohesion": "100 kPa"}).verdict == "pass"


def test_easing_a_true_weight_does_not_hide_a_false_strength():
    """At 4.8 m, 20 kPa gives 1.58 in rock of 31 kN/m³, but 1.38 in rock of 40."""
    heavy = PLANE | {"geometry.height": "4.8 m", "joints.0.cohesion": "300 kPa"}
    assert checked(ROCK, heavy | {"rock.unit_weight": "31 kN/m3"}).verdict == "pass"
    assert gaps(checked(ROCK, heavy | {"rock.unit_weight": "40 kN/m3"})) == {"ground.evidence"}


def test_an_authority_may_move_a_range(tmp_path):
    saved(tmp_path / "usual/rock.yaml", "format: 1\nusual:\n  joint_cohesion: {up_to: 300 kPa}\n")
    result = checked(ROCK, RESCUED, rules=tmp_path)
    assert (result.verdict, [(a.name, a.is_read) for a in result.amendments]) == ("pass", [("joint_cohesion", True)])


def test_size_does_not_lean_on_an_unusual_value():
    weak = RESCUED | {"joints.0.cohesion": "50 kPa"}
    given = from_mapping(declaration(ROCK, weak))
    result = checked(ROCK, weak)
    search = search_for(result._calculation.bound.model, "joints.cohesion", ("50", "0", "400"))
    assert size(given, result, Library(), search).found is None


def test_diff_shows_what_a_raised_strength_costs(run, tmp_path):
    old = saved(tmp_path / "old.yaml", declaration(ROCK, RESCUED | {"joints.0.cohesion": "50 kPa"}))
    assert "ground.evidence" in run("diff", old, saved(tmp_path / "new.yaml", declaration(ROCK, RESCUED)))[1]


def test_a_load_that_stands_in_for_support():
    load = {"force": "2500 kN/m", "plunge": "0 deg", "sense": "inwards", "kind": "permanent"}
    assert checked(ROCK, PLANE)["planar.stability"].factor_of_safety == pytest.approx(0.945, abs=0.001)
    assert gaps(checked(ROCK, PLANE | {"external_loads": [load]})) == {"ground.evidence"}


@pytest.mark.parametrize(
    ("fixture", "changes", "named"),
    [
        (NAILS, {"strata.0.unit_weight": "1.9 kN/m3"}, "strata[0].unit_weight"),
        (NAILS, {"strata.0.bond_strength": "3 MPa", "strata.0.tested_bond_strength": "3 MPa"}, "bond_strength"),
        (
            WALL,
            {"soils.foundation": {"unit_weight": "20 kN/m3", "friction_angle": "24 deg", "cohesion": "200 kPa"}}
            | {"soils.foundation.cohesion_is_permanent": True, "seismic": "none"},
            "external.bearing",
        ),
        (
            "reinforced_slope/eurocode.yaml",
            {"geometry": {"height": "10 m", "face_angle": "70 deg"}, "water": "none", "surcharges": []}
            | {"soils.reinforced.cohesion": "40 kPa", "soils.retained.cohesion": "40 kPa"}
            | {"soils.foundation": {"unit_weight": "21 kN/m3", "friction_angle": "38 deg", "cohesion": "20 kPa"}}
            | {"reinforcement.layers": [{"depth": "9.5 m", "length": "1 m"}]},
            "soils.reinforced.cohesion",
        ),
        (
            "reinforced_slope/eurocode.yaml",
            {"design_life": "120 years", "reinforcement.certified_life": "120 years", "reinforcement.steel": "plain"}
            | {"reinforcement.thickness": "1 mm", "reinforcement.thickness_loss": "0.5 mm"}
            | {"reinforcement.reduction_factors.material": 1},
            "reinforcement.thickness_loss",
        ),
    ],
    ids=["tonnes", "untested bond", "cohesion in the foundation", "cohesion in the fill", "bare thin strips"],
)
def test_passes_that_should_not_have_been(fixture, changes, named, slices_alone):
    check = checked(fixture, changes)["ground.evidence"]
    assert check.status == "not_verified" and named in check.reason.en


@pytest.mark.parametrize("fixture", ["reinforced_slope/eurocode.yaml", "pile/load_tests.yaml"])
def test_no_earthquake_in_greece_is_named(fixture):
    assert any("Every part of Greece" in notice.en for notice in result_of(fixture).notices)


def test_a_permanent_cut_in_clay_needs_its_drained_strength():
    result = checked("slope/plane.yaml", CLAY_CUT)
    assert result["slope.global_fs"].factor_of_safety == pytest.approx(80 / (0.181 * 200), rel=0.08)  # Taylor's chart
    assert result["ground.long_term"].missing == ("strata[0].friction_angle", "attestations.ground.long_term")


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({"service": "temporary"}, "not_applicable"),
        ({"attestations.ground.long_term": SIGNED}, "attested"),
        (
            {"strata.0.undrained_strength": None, "strata.0.cohesion": "80 kPa", "strata.0.friction_angle": "0 deg"},
            "not_verified",
        ),
        ({"geometry.ground": [[-20, 0], [0, 0], [25, 5], [40, 5]]}, "not_applicable"),  # tan 20° / 0.2 = 1.82
    ],
    ids=["temporary", "attested", "typed as cohesion", "flat enough for any clay"],
)
def test_what_ends_the_long_term(changes, status):
    assert checked("slope/plane.yaml", CLAY_CUT | changes)["ground.long_term"].status == status


@pytest.mark.parametrize(
    "text",
    [
        *("…", "-", "x", "XXX", "n/a", "N.A.", "TBD", "t.b.d.", "<name>", "ΌΝΟΜΑ", "?", "000"),
        *("not yet issued", "no report", "Θα προσκομιστεί", "δεν απαιτείται", "Δ/Υ"),
    ],
)
def test_a_placeholder_names_nobody(text):
    assert Attestation(by=text, reference="Report 4").placeholder == text
    assert Attestation(by="The designer", reference=text).placeholder == text


@pytest.mark.parametrize("by", ["Α. Μελετητής", "Α.Α.", "Li Na"])
@pytest.mark.parametrize("reference", ["4.2", "R1", "Doc 7", "Test 3", "ΤΕ-11/2026", "Test report"])
def test_short_names_are_names(by, reference):
    assert Attestation(by=by, reference=reference).placeholder is None


def test_placeholders_open_and_attest_nothing():
    names = declaration("pile/complete.yaml")["attestations"]
    result = checked("pile/complete.yaml", {"attestations": {name: {"by": "…", "reference": "-"} for name in names}})
    assert (result.verdict, gaps(result)) == ("incomplete", set(names))
    assert all(result[name].missing == (f"attestations.{name}",) and "…" in result[name].reason.en for name in names)


def test_a_declared_result_is_not_shown_as_calculated():
    result = result_of("embedded_wall/sand.yaml")
    assert result["serviceability.displacement"].status == "information"
    assert any("is not recalculated" in notice.en for notice in result.notices)
    assert "wall.bending_resistance" in result["structure.bending"].reason.en
    assert result["embedment.rotation"].reason is None
    assert "resistance.profiles" in result_of("pile/complete.yaml")["ec7.pile.compression"].reason.en


def test_a_declared_result_needs_a_real_source():
    (check,) = judged(
        "embedded_wall/sand.yaml", {"serviceability.reference": "-"}, "serviceability.displacement"
    ).checks
    assert (check.status, check.missing) == ("not_verified", ("serviceability.reference",))


def test_a_report_that_passed_a_declared_result_before_still_verifies():
    result = result_of("embedded_wall/sand.yaml")
    recorded = result.to_dict() | {"version": "0.1.0"}
    next(check for check in recorded["checks"] if check["id"] == "serviceability.displacement")["status"] = "pass"
    assert recalculated(Record(result._submitted, recorded, (), ())).differences == ()
