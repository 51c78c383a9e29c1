"""The totals of the tables of slices, wedges, nails, layers and piles are the values that the checks use."""

import math

import pytest

from checker.drawing.exhibits import Table
from checker.engine.running.result import scope_of
from checker.structures import structure_named
from tests.support import checked, result_of


def tables_of(result, check_id):
    """The totals of each of a check's tables, by the signs of their columns; and the check."""
    exhibits = structure_named(result.structure).exhibits(result, "en")
    totals = [
        {
            head.symbol: float(cell.replace("−", "-"))
            for head, cell in zip(one.columns[1:], one.totals[1:], strict=True)
            if cell
        }
        for one in exhibits
        if isinstance(one, Table) and one.after == check_id and one.totals
    ]
    return totals, next(check for check in result.checks if check.id == check_id)


def as_printed(*values):
    return pytest.approx(values, abs=0.051)


@pytest.mark.parametrize(("check_id", "tag"), [("ec7.overall_stability", "slip"), ("slope.own_search_seismic", "own")])
def test_the_slices_give_the_resistance_and_the_action(check_id, tag):
    (slices, _), check = tables_of(result_of("slope/complete.yaml"), check_id)
    assert (slices["R"], slices["E"]) == as_printed(*(scope_of(check).number(f"{name}_{tag}") for name in "RE"))


@pytest.mark.parametrize("check_id", ["stability.global", "stability.above_toe_seismic", "stability.excavation"])
def test_the_wedges_give_the_factor_and_the_nails_their_pull(check_id):
    (wedges, nails), check = tables_of(result_of("soil_nail_wall/complete.yaml"), check_id)
    assert wedges["R"] / wedges["S"] == pytest.approx(check.factor_of_safety, rel=1e-3)
    assert nails and tuple(nails.values()) == as_printed(*map(scope_of(check).number, nails))


def exhibits_after(fixture, check_id):
    result = result_of(fixture)
    return [one for one in structure_named(result.structure).exhibits(result, "en") if one.after == check_id]


def test_the_strata_give_the_weight_of_the_nailed_block():
    table = exhibits_after("soil_nail_wall/complete.yaml", "stability.sliding")[0]
    area = 6 * 5 * math.cos(math.radians(15))  # the height, by the reach of the lowest nail
    ((_, *cells),) = table.rows
    assert (*map(float, cells), float(table.totals[-1])) == as_printed(area, 19, 19 * area, 19 * area)


def test_a_layer_gives_a_circle_its_force_times_the_cosine_of_the_printed_angle():
    layers = exhibits_after("reinforced_slope/complete.yaml", "wedge.between_layers")[-1]
    assert len(layers.rows) > 3
    for force, angle, share in (map(float, row[-3:]) for row in layers.rows):
        assert force * math.cos(math.radians(angle)) == pytest.approx(share, abs=0.12)


def test_the_wedges_give_the_force_needed_and_the_layers_that_available():
    result = result_of("reinforced_slope/complete.yaml")
    (wedges, layers), check = tables_of(result, "wedge.intermediate")
    assert (wedges["T"], layers["ΣP"]) == as_printed(check.demand.value, check.capacity.value)
    for check_id in ("wedge.base_length", "wedge.foundation"):  # each just stands with no layer
        assert tables_of(result, check_id)[0][0]["T"] == pytest.approx(0, abs=0.051)


def test_the_piles_that_are_needed_bring_the_slip_to_its_required_factor(slices_alone):
    sizes = {"length": "14 m", "diameter": "1 m", "spacing": "3 m"}
    piles = [{"head": [10, 10], **sizes, "bending_resistance": "3000 kNm", "shear_resistance": "700 kN"}]
    result = checked("slope/plane.yaml", {"piles": piles})
    (_, slices), _ = tables_of(result, "slope.pile_shear")
    assert slices["R"] / slices["E"] == pytest.approx(1.4, rel=1e-3)
    exhibits = structure_named("slope").exhibits(result, "en")
    pressures = next(one for one in exhibits if one.after == "slope.pile_shear")
    assert "add up to 700 kN" in pressures.caption
    assert sum(float(row[2].replace("−", "-")) for row in pressures.rows) == pytest.approx(0, abs=0.5)
