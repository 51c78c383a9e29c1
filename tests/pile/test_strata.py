"""The tables for bored piles take a blow count as that of dense, coarse ground."""

import pytest

from checker.drawing.exhibits import Table
from checker.structures.pile.drawing import exhibits
from tests.support import checked, result_of


@pytest.mark.parametrize(
    ("name", "evidence"),
    [
        ("dense gravel", "not_applicable"),
        ("χαλαρή άμμος", "not_verified"),
        ("fill", "not_verified"),
        ("μάργα", "not_verified"),
        ("peat", "not_verified"),
    ],
)
def test_a_pile_may_not_rest_on_a_count_that_belies_the_name_of_its_ground(name, evidence):
    changes = {
        "pile": {"installation": "bored", "diameter": "0.8 m", "length": "15 m"},
        "loads": [{"kind": "permanent", "force": "3000 kN"}],  # 4050 kN against (4524 + 1960) / 1.3 / 1.1 = 4534 kN
        "resistance": None,
        "strata": [{"name": name, "spt": 60}],
    }
    result = checked("pile/load_tests.yaml", changes)
    assert result["ec7.pile.compression"].capacity.value == pytest.approx(4534, abs=1)
    assert result["ground.evidence"].status == evidence


def tables_of(result):
    return [one for one in exhibits(result, "en") if isinstance(one, Table) and one.totals]


def test_the_strata_add_up_to_the_shaft_resistance():
    strata = [{"name": "clay", "thickness": "5 m", "undrained_strength": "100 kPa"}, {"name": "gravel", "spt": 50}]
    pile = {"installation": "bored", "diameter": "1 m", "length": "15 m"}
    _, table = tables_of(checked("pile/load_tests.yaml", {"pile": pile, "resistance": None, "strata": strata}))
    assert [row[-1] for row in (*table.rows, table.totals)] == ["628.3", "3770", "4398"]  # π (5 * 40 + 10 * 120)


def test_the_loads_add_up_to_the_design_load():
    totals = {table.after: table.totals[5:] for table in tables_of(result_of("pile/complete.yaml"))}
    assert totals["ec7.pile.compression"] == ["1230"]  # 1.35 * 600 + 1.5 * (250 + 0.5 * 60)
    assert totals["ec7.pile.tension"] == ["225"]  # 1.5 * 550 - 600
    assert totals["ec7.upl"] == ["825", "540"]
