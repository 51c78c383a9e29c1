"""What the bounds decide, and when they are sought."""

import pytest

import checker
from benchmarks import hard_sections
from checker.audit.checking import Excerpt, check_submission
from checker.engine.packs.library import Library
from checker.ground import referee
from checker.intake.submissions import from_mapping
from checker.mechanics.bounds import conic
from checker.report.html import report_html
from tests.support import FAILING_WALL, WALL, checked, declaration, refused

ACADS = "slope/failing.yaml"
STANDS = {"strata.0.friction_angle": "33 deg"}
# A seam of 0.2 m that rises at 1 in 4 and ripples by 0.4 m, 6 m under a slope that is safe on any circle.
RIPPLES = [[8 * n, 2 * n - 5.8 + 0.4 * (-1) ** (n + 1) * (0 < n < 15)] for n in range(16)]
SEAM = [[-30, -5.8], *RIPPLES, [150, 24.2]]
WAVY = {
    "geometry": {"ground": [[-30, 0], [0, 0], [120, 30], [150, 30]], "base": [[-30, -15], [150, -15]]},
    "strata": [
        {"name": "cover", "unit_weight": "20 kN/m3", "friction_angle": "30 deg", "cohesion": "20 kPa"},
        {"name": "seam", "unit_weight": "19 kN/m3", "friction_angle": "8.5 deg", "cohesion": "0 kPa", "top": SEAM},
        {
            "name": "rock",
            "unit_weight": "23 kN/m3",
            "friction_angle": "40 deg",
            "cohesion": "100 kPa",
            "top": [[x, y - 0.2] for x, y in SEAM],
        },
    ],
}


@pytest.fixture
def blind_to_seams(monkeypatch, afresh):
    monkeypatch.setattr("checker.mechanics.slopes.seam_search.SeamSearch.run", lambda *given: None)


def bounds_of(result):
    return [result.values[f"stability_{side}_bound"].value for side in ("lower", "upper")]


def test_acads_closes_on_its_published_factor_when_asked():
    lower, upper = bounds_of(checked(ACADS, {"analysis.bounds": "3 %"}))
    assert lower <= 0.985 <= upper <= 1.03 * lower


@pytest.mark.parametrize("fixture", [ACADS, FAILING_WALL, "reinforced_slope/failing.yaml"])
def test_a_design_that_already_fails_is_not_bounded(fixture, monkeypatch):
    meshed = []
    monkeypatch.setattr(referee, "in_each_way", lambda *given: meshed.append(given))
    assert checked(fixture)["stability.bounds"].status == "not_applicable"
    assert not meshed


def test_a_solver_that_fails_proves_nothing_and_leaves_it_to_the_slices(monkeypatch, afresh):
    monkeypatch.setattr(conic.Programme, "at", lambda self, factor: None)
    result = checked(ACADS, {"strata.0.friction_angle": "32 deg"})
    assert (result.verdict, result["stability.bounds"].status) == ("pass", "warning")
    assert "not proved" in result["stability.bounds"].reason.en


def test_a_wavy_seam_fails_by_the_search_and_by_the_bound():
    result = checked(ACADS, WAVY)
    assert result["slope.global_fs"].status == "pass"
    assert result["slope.own_search"].factor_of_safety < 1.14
    assert result["stability.bounds"].status == "fail"


def test_a_search_that_misses_the_seam_reports_no_more_than_the_upper_bound(blind_to_seams):
    result = checked(ACADS, WAVY)
    assert result.verdict == "fail"
    assert result["slope.own_search"].factor_of_safety <= bounds_of(result)[1] * (1 + 1e-9) < 1.4


def test_a_seam_under_a_wall_is_found_though_the_search_is_blind_to_it(blind_to_seams):
    top = [[x, -2.5 + 0.15 * (-1) ** n] for n, x in enumerate(range(-32, 41, 4))]
    soil = {"unit_weight": "20 kN/m3", "friction_angle": "34 deg", "cohesion": "0 kPa"}
    strata = [
        {**soil, "name": "seam", "friction_angle": "4 deg", "top": top},
        {**soil, "name": "gravel", "top": [[x, y - 0.1] for x, y in top]},
    ]
    blind = declaration(WALL, {"coordinates_in": "m", "strata": strata, "seismic": "none"})
    named = Excerpt(frozenset({"stability.bounds", "external.global_noncircular"}))
    result = check_submission(from_mapping(blind), Library(), excerpt=named)
    assert result["stability.bounds"].status == "fail"
    assert result["external.global_noncircular"].status == "fail"


@pytest.mark.parametrize(("language", "words"), [("en", "Stability is proved"), ("el", "Η ευστάθεια αποδεικνύεται")])
def test_the_report_draws_the_flow_and_says_what_is_proved(language, words):
    page = report_html(checked(ACADS, STANDS, language=language))
    assert words in page and "Davis" in page and "#9a2a0a" in page


def test_a_gap_that_no_mesh_could_close_is_refused():
    assert "analysis.bounds" in refused(ACADS, {"analysis.bounds": "0 %"})


def soil(friction, cohesion):
    return [{"name": "soil", "unit_weight": "20 kN/m3", "friction_angle": friction, "cohesion": cohesion}]


def declared_far_away(ground, exits, entries, changes):
    """The declared search passes, so that only the program's own can fail the slope."""
    surface = {"search": "circle", "exit_between": exits, "entry_between": entries}
    result = checked(ACADS, {"geometry": {"ground": ground}, "analysis": {"surface": surface}, **changes})
    assert result["slope.global_fs"].status == "pass"
    return result


def test_token_nails_do_not_acquit_a_slope_by_the_cohesion_of_their_skin(monkeypatch):
    monkeypatch.setattr("checker.ground.referee._MOST_TO_ACQUIT", 400)
    monkeypatch.setattr("checker.ground.referee._MOST_TRIANGLES", 400)
    ground, bare = [[-15, 0], [0, 0], [8, 5], [30, 5]], {"strata": soil("28 deg", "3 kPa")}
    token = {"tensile_strength": "1 kN/m", "bond": "1 kPa", "head_strength": "1 kN/m"}
    nails = [{"head": [x, y], "tip": [x + 1, y - 0.2], **token} for x, y in ((0.8, 0.5), (4, 2.5), (7.2, 4.5))]
    result = declared_far_away(ground, [-14, -10], [15, 25], {**bare, "reinforcement": {"members": nails}})
    unnailed = checked(ACADS, {"geometry": {"ground": ground}, **bare})["slope.global_fs"].factor_of_safety
    assert result["slope.own_search"].factor_of_safety < 1.03 * unnailed < 1.4
    assert result["stability.bounds"].status != "pass"


def test_a_line_load_at_a_crest_is_not_acquitted_by_spreading_it():
    load = {"force": "200 kN/m", "at": "1.2 m", "kind": "permanent"}
    changes = {"strata": soil("25 deg", "75 kPa"), "line_loads": [load]}
    result = declared_far_away([[-15, 0], [0, 0], [0.5, 4], [30, 4]], [-14, -10], [15, 25], changes)
    # The plane from the toe to the load: (75 × 4.176 + 228 × 0.287 × 0.466) / (228 × 0.958) = 1.573.
    assert bounds_of(result)[0] < 1.573
    assert result["slope.own_search"].status == "fail"


def test_an_earthquake_is_bounded_towards_a_low_bank_that_faces_the_other_way(monkeypatch):
    monkeypatch.setattr("checker.ground.referee._MOST_TO_ACQUIT", 400)
    monkeypatch.setattr("checker.ground.referee._MOST_TRIANGLES", 400)
    ground = [[-60, 0], [0, 0], [200, 50], [215, 50], [217.8, 47.8], [260, 47.8]]
    changes = {"strata": soil("36 deg", "1.8 kPa"), "seismic": {"kh": 0.3, "kv": 0}}
    result = declared_far_away(ground, [-14, 0], [100, 200], changes)
    assert result["slope.own_search_seismic"].status == "fail"
    assert result["stability.bounds_seismic"].status != "pass"


def test_a_flooded_crack_does_not_spoil_the_proof_in_an_earthquake():
    changes = {
        "geometry": {"ground": [[-30, 0], [0, 0], [20, 8], [50, 8]]},
        "strata": soil("30 deg", "7 kPa"),
        "water": {"piezometric_line": [[-30, 5], [12.5, 5], [50, 6]]},
        "tension_crack": {"depth": "1.5 m", "water_depth": "1.5 m"},
        "seismic": {"kh": 0.1, "kv": 0.05},
    }
    assert checked(ACADS, changes)["stability.bounds_seismic"].status == "pass"


def test_a_nailed_slope_that_is_proved_does_not_fail_on_its_own_search():
    """Spencer's method ends at 1.30 here, a tenth below the lower bound."""
    result = checker.check(hard_sections.section(71))
    assert result.values["stability_lower_bound"].value > 1.4
    assert (result["stability.bounds"].status, result["slope.own_search"].status) == ("pass", "pass")
