import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.drawing.exhibits import Table
from checker.report.html import report_html
from checker.structures.limit_state.drawing import exhibits
from tests.support import checked, refused, result_of

COMPLETE, SLIDING = "limit_state/complete.yaml", "limit_state/failing.yaml"
PSI_0 = {"offices": 0.7, "storage": 1.0, "roofs": 0.0, "snow": 0.5, "wind": 0.6}
VARIABLE = st.lists(st.tuples(st.sampled_from(sorted(PSI_0)), st.integers(1, 500), st.booleans()), max_size=6)


@given(VARIABLE)
def test_the_leading_action_is_the_one_that_gains_most_by_leading(variable):
    actions = [{"kind": "permanent", "line_force": "100 kN/m"}] + [
        {"kind": "variable", "category": category, "line_force": f"{size} kN/m", "favourable": favourable}
        for category, size, favourable in variable
    ]
    adverse = [(PSI_0[category], size) for category, size, favourable in variable if not favourable]
    gain = max(((1 - psi) * size for psi, size in adverse), default=0)
    result = checked(SLIDING, {"verifications.0.actions": actions})
    demand = next(check for check in result.checks if check.id == "ec7.uls").demand.value
    assert demand == pytest.approx(135 + 1.5 * (gain + sum(psi * size for psi, size in adverse)))


@pytest.mark.parametrize(
    ("key", "value", "fault"),
    [
        ("0.actions.0.force", None, "[0].actions[0]"),
        ("0.actions.0.moment", "1 kNm", "[0].actions[0].moment"),
        ("0.actions.1", {"kind": "variable", "pressure": "5 kPa"}, "[0].actions[1].pressure"),
        ("0.actions.3.favourable", True, "[0].actions[3].favourable"),
        ("0.resistance", {"kind": "bearing", "moment": "1 MNm"}, "[0].resistance.moment"),
        ("0.resistance.kind", "friction", "[0].resistance.kind"),
        ("0.resistance.with_m2", {"force": "15 MN"}, "[0].resistance.with_m2"),
        ("0.resistance.with_m2", {"force": "14 MN"}, "[0].resistance.with_m2"),
        ("0.combination", "frequent", "[0].combination"),
        ("1.resistance.material_factor", 0.9, "[1].resistance.material_factor"),
        ("2.actions.0.with_m2", {"line_moment": "90 kNm/m"}, "[2].actions[0].with_m2"),
        ("2.actions.0.with_m2", {"force": "118 kN"}, "[2].actions[0].with_m2"),
        ("2.actions.0.origin", "structural", "[2].actions[0].with_m2"),
        ("3.actions.0.favourable", True, "[3].actions"),
        ("4.resistance", {"kind": "friction", "pressure": "9 kPa"}, "[4].resistance"),
        ("5.actions.0.kind", "accidental", "[5].actions[0].kind"),
        ("4.actions", [{"kind": "permanent", "displacement": "1 mm"}], "[4].actions[0].displacement"),
    ],
)
def test_an_inconsistent_verification_is_refused(key, value, fault):
    assert list(refused(COMPLETE, {f"verifications.{key}": value})) == [f"verifications{fault}"]


@pytest.mark.parametrize("key", ["water", "seismic"])
def test_what_is_denied_cannot_also_be_verified(key):
    assert list(refused(COMPLETE, {key: "none"})) == [key]


def test_lenient_choices_are_on_the_first_page():
    changes = {
        "verifications.5.combination": "frequent",
        "verifications.1.actions.0.kind": "prestress",
        "verifications.2.resistance": {"kind": "friction", "line_moment": "9 kNm/m"},
    }
    notices = " ".join(notice.en for notice in checked(COMPLETE, changes).notices)
    assert all(words in notices for words in ("shear resistance", "no seismic action", "frequent", "prestress"))
    assert checked(SLIDING).notices == ()


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({"code": "ec7"}, "incomplete"),
        ({"verifications.0.resistance": None, "verifications.5.limit": None}, "incomplete"),
        ({"verifications.4.actions": [{"kind": "accidental", "pressure": "1 kPa"}]}, "fail"),
        ({"verifications.0.actions.0.favourable": True, "verifications.1.name": "x" * 200}, "pass"),
    ],
)
def test_an_odd_declaration_still_has_its_report(changes, verdict):
    result = checked(COMPLETE, changes)
    assert result.verdict == verdict
    assert "<svg" in report_html(result, "el")


def test_the_totals_are_the_two_sides_of_each_requirement():
    tables = [one for one in exhibits(result_of("limit_state/complete.yaml"), "en") if isinstance(one, Table)]
    totals = {table.after: table.totals[-2:] for table in tables}
    assert totals["ec7.uls"] == ["165", "182.6"]  # 80 + 0.5 * 30 + 70; 210 / 1.15
    assert totals["ec7.upl"] == ["4900", "5160"]  # 0.9 * 5200 + 600 / 1.25
    assert totals["ec7.sls"] == ["21", "25"]


def test_a_declared_resistance_or_movement_is_said_to_be_declared():
    checks = result_of("limit_state/complete.yaml").checks
    declared = {check.id for check in checks if check.reason and "declared, not calculated" in check.reason.en}
    assert declared == {"ec7.uls", "ec7.uls_seismic", "ec7.uls_r2_seismic", "ec7.upl", "ec7.sls"}
