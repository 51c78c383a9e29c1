"""Rows of piles that resist a slip in shear: how they are declared, and what the slices get of them."""

from typing import Annotated, Self

import numpy as np
from pydantic import model_validator

from checker.base.language import say
from checker.declaration.quantities import Force, Length, Point
from checker.engine.facts import Analysis, Axis, Fact, Findings, Item
from checker.engine.running.evaluation import Scope
from checker.engine.running.laws import law_of
from checker.mechanics import slopes
from checker.mechanics.section.columns import columns_of
from checker.mechanics.section.lines import ON_BOUNDARY, Array
from checker.mechanics.section.model import PileRow, Shaft
from checker.mechanics.section.probing import sampled
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

Moment = Annotated[float, Measure("kNm", 0, 1e7)]
GROUND_AT_PILE = ("z_pile", "sigma_pile", "phi_pile", "c_pile")
PILE_NEEDS = {"p_u": "kN/m", "z_gap": "m", "M_pile": "kNm", "V_pile": "kN", "s_pile": "m"}
_STRETCHES = 48


class Piles(Part):
    """One row of upright piles along the slope."""

    head: Point = about("Head", "Κεφαλή")
    length: Length = about("Length", "Μήκος", at_least=1, up_to=100)
    diameter: Length = about("Diameter", "Διάμετρος", at_least=0.1, up_to=5)
    spacing: Length = about("Spacing of their centres", "Αξονική απόσταση", above=0, up_to=20)
    bending_resistance: Moment = about("Design resistance in bending", "Ροπή αντοχής σχεδιασμού", above=0)
    shear_resistance: Force = about("Design resistance in shear", "Τέμνουσα αντοχή σχεδιασμού", above=0)

    def row(self, shaft: Shaft | None = None) -> PileRow:
        """With no shaft it is only to be drawn."""
        return PileRow(*self.head, shaft or Shaft((0.0, self.length), (0.0,), 0.0, 0.0))

    @model_validator(mode="after")
    def _has_room(self) -> Self:
        if self.diameter > self.spacing:
            raise BadValueError(say("input.must_not_exceed", other="spacing"), "diameter")
        return self


def _rows(scope: Scope) -> list[Item]:
    rows = enumerate(scope.declaration.piles)
    return [Item(str(n + 1), say("slope.pile_row_n", n=n + 1), ("piles", n), piles) for n, piles in rows]


PILE_ROWS = Axis("pile_row", say("slope.pile_row"), "location", _rows, key="piles")


def _neighbours(scope: Scope) -> Findings:
    x, reach = scope.item("pile_row").data.head[0], scope.number("a_rows")
    return Findings({"n_rows": sum(abs(piles.head[0] - x) < reach - 1e-9 for piles in scope.declaration.piles)})


NEIGHBOURS = Analysis(
    "rows that stand together",
    say("ground.from_section"),
    gives={"n_rows": Fact("", "Rows that act as one wall", "Σειρές που δρουν ως ένας τοίχος", "n")},
    run=_neighbours,
    needs={"a_rows": "m"},
)


def ground_beside(section: slopes.Section, x: float, levels: Array) -> tuple[Array, ...]:
    """The values of `GROUND_AT_PILE`. The hard base grips no more than the soil on it."""
    columns, along = columns_of(section), np.full(levels.shape, x)
    inside = np.maximum(levels, columns.level(along, columns.count) + 2 * ON_BOUNDARY)
    soil = sampled(columns, along, inside)
    friction = np.degrees(np.arctan(columns.friction.take(soil.row)))
    return columns.level(along) - levels, soil.effective, friction, columns.cohesion_at(soil.y, soil.row)


def design_piles(scope: Scope, section: slopes.Section) -> tuple[PileRow, ...]:
    """`section` holds the design strengths."""
    with scope.ranging_over(["pile_row"]):
        return tuple(_design_row(own, section) for own in scope.across("pile_row"))


def _design_row(scope: Scope, section: slopes.Section) -> PileRow:
    piles: Piles = scope.item("pile_row").data
    (x, top), spacing, columns = piles.head, scope.number("s_pile"), columns_of(section)
    levels = columns.level(np.array([x]), np.arange(columns.count + 1))
    changes = np.clip(top - np.append(levels, levels[0] - scope.number("z_gap")), 0, piles.length)
    depths = np.unique(np.append(np.linspace(0, piles.length, _STRETCHES + 1), changes).round(4))
    pressure = law_of(scope, "p_u", GROUND_AT_PILE)(*ground_beside(section, x, top - (depths[:-1] + depths[1:]) / 2))
    grips = pressure * np.diff(depths) / spacing
    strengths = (scope.number(name) / spacing for name in ("V_pile", "M_pile"))
    return piles.row(Shaft(tuple(depths.tolist()), tuple(grips.tolist()), *strengths))
