"""The tables of the report lead to the values that the rules use."""

import re
from itertools import pairwise

import pytest

from checker.drawing.exhibits import Heading, Table
from checker.engine.running.result import scope_of
from checker.structures.embedded_wall.exhibits import exhibits
from tests.support import page_of, result_of

CANTILEVER, ANCHORED = "embedded_wall/complete.yaml", "embedded_wall/anchored.yaml"


def numbers(cell):
    return [float(part.replace("−", "-")) for part in cell.split(" … ")] if cell else [0.0]


def table_after(fixture, check_id, symbol):
    result = result_of(fixture)
    tables = [one for one in exhibits(result, "en") if isinstance(one, Table) and one.after == check_id]
    for table in tables:
        signs = [column.symbol if isinstance(column, Heading) else "" for column in table.columns]
        if symbol in signs:
            return table, signs.index(symbol), scope_of(next(one for one in result.checks if one.id == check_id))
    raise AssertionError(f"no table of {symbol} follows {check_id}")


@pytest.mark.parametrize("fixture", [CANTILEVER, ANCHORED])
@pytest.mark.parametrize("check_id", ["embedment.rotation", "embedment.rotation_seismic"])
@pytest.mark.parametrize("name", ["M_a", "M_p"])
def test_the_caption_s_formula_on_the_printed_bands_gives_the_moment(fixture, check_id, name):
    table, column, scope = table_after(fixture, check_id, name)
    point, moment = scope.number("z_O"), 0.0
    for row in table.rows:
        (top, bottom), pressures = numbers(row[0]), numbers(row[column - 1])
        first, second = abs(top - point), abs(bottom - point)
        if fixture == CANTILEVER or top >= point:
            moment += (bottom - top) * (pressures[0] * (2 * first + second) + pressures[-1] * (first + 2 * second)) / 6
    assert [moment, *numbers(table.totals[column])] == pytest.approx([scope.number(name)] * 2, rel=2e-3)


@pytest.mark.parametrize(
    ("fixture", "check_id", "sign", "name"),
    [
        (CANTILEVER, "embedment.toe_reaction", "P_p,t", "P_toe_p"),
        (CANTILEVER, "vertical.bearing", "T_a", "T_a"),
        (ANCHORED, "vertical.bearing", "N_a,i", "N_anchors"),
    ],
)
def test_a_total_is_the_value_that_the_rule_uses(fixture, check_id, sign, name):
    table, column, scope = table_after(fixture, check_id, sign)
    added = sum(numbers(row[column])[0] for row in table.rows)
    assert [added, *numbers(table.totals[column])] == pytest.approx([scope.number(name)] * 2, rel=1e-3)


@pytest.mark.parametrize("check_id", ["embedment.depth", "embedment.depth_seismic", "embedment.full_method"])
def test_the_printed_net_pressure_balances_at_the_required_depth(check_id):
    table, _, scope = table_after(CANTILEVER, check_id, "sigma_d")
    depths = [numbers(row[0]) for row in table.rows]
    assert all(upper[-1] == lower[0] for upper, lower in pairwise(depths))
    shear = moment = 0.0
    for ends, row in zip(depths, table.rows, strict=True):
        height, pressures = ends[-1] - ends[0], numbers(row[1])
        moment += shear * height + height**2 * (2 * pressures[0] + pressures[-1]) / 6
        shear += height * (pressures[0] + pressures[-1]) / 2
    is_full = check_id == "embedment.full_method"
    assert depths[-1][-1] == pytest.approx(scope.number("H_d") + scope.number("d_full" if is_full else "d_0"), abs=1e-3)
    assert (shear, moment) == pytest.approx((0 if is_full else -scope.number("R_d"), 0), abs=1)


def test_a_formula_is_worked_for_one_stratum_and_tabulated_for_the_others():
    page = page_of(CANTILEVER, "en")
    worked = re.findall("<b>(0.2887|0.2088)</b>", page)
    assert set(worked) == {"0.2887"} and ">0.2088<" in page


def test_the_ground_and_the_supports_balance_the_printed_push_of_the_earthquake():
    table, push, _ = table_after(ANCHORED, "stages.equilibrium_seismic", "P_b")
    holding = [n for n, one in enumerate(table.columns) if n and one.symbol.startswith(("P_mob", "T_s"))]
    for row in table.rows:
        assert sum(numbers(row[n])[0] for n in holding) == pytest.approx(numbers(row[push])[0], rel=2e-3)
