"""The tables of forces add up to the values that the calculations print."""

import pytest

from checker.base.language import number
from checker.drawing.exhibits import Heading
from checker.engine.running.result import scope_of
from checker.structures.rock.force_tables import force_tables
from tests.support import checked, result_of

PLANE, WEDGE, TUNNEL = "rock_plane/wet_crack.yaml", "rock_wedge/saturated.yaml", "tunnel_wedge/unsupported.yaml"
STRENGTHS = {
    "length": "6 m",
    "free_length": "1 m",
    "tensile_strength": "300 kN",
    "head_strength": "90 kN",
    "bond": "60 kN/m",
}
GRID = STRENGTHS | {"horizontal_spacing": "2 m", "vertical_spacing": "2 m", "inclination": "10 deg"}
RING = STRENGTHS | {"circumferential_spacing": "1 m", "longitudinal_spacing": "1 m"}
SHOTCRETE = {"thickness": "80 mm", "shear_strength": "400 kPa"}
EVERYWHERE = {"covers": ["roof", "left_wall", "right_wall", "floor"]}
ON_EFFECTS = {"code": "ec7", "design_approach": "DA-2*"}
LOADED = {
    "surcharges": [{"pressure": "20 kPa", "kind": "variable"}, {"pressure": "5 kPa", "kind": "permanent"}],
    "seismic": {"kh": 0.1, "kv": 0},
    "support": {"bolts": [GRID, GRID | {"prestress": "50 kN"}], "shotcrete": SHOTCRETE},
}
CASES = {
    "fixture": ("rock_plane/anchored.yaml", None),
    "lined": ("tunnel_wedge/supported.yaml", None),
    "slab": (
        PLANE,
        LOADED | ON_EFFECTS | {"external_loads": [{"force": "90 kN/m", "plunge": "40 deg", "kind": "variable"}]},
    ),
    "wedge": (WEDGE, LOADED | ON_EFFECTS),
    "prestressed": (WEDGE, LOADED),
    "no support": (TUNNEL, ON_EFFECTS),
    "water": (
        TUNNEL,
        {f"joints.{n}.water_pressure": "60 kPa" for n in range(3)}
        | {
            "water": "by_joint",
            "support": {"bolts": [RING | EVERYWHERE], "pressure": [{"pressure": "9 kPa"} | EVERYWHERE]},
        },
    ),
}
IN_THE_RULES = {"D": "D", "P_s": "P_s", "P_A": "P_A", "A": "A_R", "P": "P_prov", "U_v": "U_up", "T_v": "T_down"}


def as_number(cell):
    return float(cell.replace("−", "-") or 0)


@pytest.mark.parametrize(("fixture", "changes"), CASES.values(), ids=CASES)
def test_each_column_adds_up_to_the_value_of_the_rules(fixture, changes):
    result = checked(fixture, changes) if changes else result_of(fixture)
    tables, checks = list(force_tables(result, "en")), {check.id: check for check in result.checks}
    assert tables
    for table in tables:
        scope = scope_of(checks[table.after])
        rules = {f"N_{joint.item('joint').key}": (joint, "N_j") for joint in scope.across("joint")}
        rules |= {symbol: (scope, name) for symbol, name in IN_THE_RULES.items()}
        for head, total, *cells in zip(table.columns, table.totals, *table.rows, strict=True):
            if isinstance(head, Heading) and total:
                parts = list(map(as_number, cells))
                assert sum(parts) == pytest.approx(as_number(total), abs=1e-3 * sum(map(abs, parts)) + 1e-6), table
                if "limit" not in table.title or head.symbol == "P":
                    place, name = rules[head.symbol]
                    assert total == number(place.number(name), "en")


def test_the_shotcrete_and_the_bolts_make_up_the_support_of_a_falling_wedge():
    tables = {table.after: table for table in force_tables(result_of("tunnel_wedge/supported.yaml"), "en")}
    labels = [row[0].partition(":")[0].partition(",")[0] for row in tables["wedge.support"].rows]
    assert labels == ["Weight W", "Weight of shotcrete", "Bolts", "Bolts", "Bolts", "Shotcrete"]
    driving, holding, _ = tables["wedge.support"].totals[-3:]
    assert driving == holding == number(26 * 6.841 + 25 * 0.05 * 13.1, "en")


def test_a_slab_whose_formulas_say_it_all_has_no_table():
    assert list(force_tables(result_of(PLANE), "en")) == []


def test_a_table_says_which_joints_open_and_that_a_helpful_load_is_left_out():
    lifting = {"force": "20 kN", "plunge": "-90 deg", "trend": "0 deg", "kind": "variable", "covers": ["roof"]}
    for kind, is_left_out in (("variable", True), ("permanent", False)):
        changes = {"external_loads": [lifting | {"kind": kind}], "seismic": "none"}
        caption = next(force_tables(checked("tunnel_wedge/supported.yaml", changes), "en")).caption
        assert "Out of contact: J1+J2+J3" in caption
        assert ("is left out" in caption) == is_left_out


def test_a_wedge_that_nothing_resists_governs_a_check_that_only_informs():
    check = next(check for check in result_of(TUNNEL).checks if check.id == "wedge.ec7")
    assert (check.status, check.factor_of_safety) == ("information", 0)
    assert "roof" in check.location
