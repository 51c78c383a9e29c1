"""What a report shows of a row of piles: the pressures that give its shear, and the slip that needs it."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby

import numpy as np

from checker.base.language import Language, say
from checker.drawing.exhibits import Exhibit, Heading, Table
from checker.engine.running.result import Check, scope_of
from checker.engine.stops import Stop
from checker.ground.slip_exhibits import surface_exhibits
from checker.ground.slip_tables import NIL, fixed
from checker.mechanics.section.model import PileRow
from checker.mechanics.slopes.piles import plainest_diagram, resistance
from checker.structures.slope.pile_shear import PILE_SHEAR, just_held


def pile_exhibits(check: Check, language: Language) -> Iterator[Exhibit]:
    if (scope := scope_of(check)) is None or check.demand is None:
        return
    with suppress(Stop):
        shear = scope.detail(PILE_SHEAR)
        row = shear.problem.section.piles[int(scope.item("pile_row").path[-1])]
        if scope.number("v_row") > 0:
            yield _pressures(row, scope.number("z_slip"), scope.number("s_pile"), language, check.id)
        if shear.share:
            title = say("slope.just_held")
            yield from surface_exhibits(just_held(shear), title, check.id, language, tables=True, drawn=False)


def _pressures(row: PileRow, depth: float, spacing: float, language: Language, after: str) -> Table:
    """For one pile, at the nearest of the depths between which its shear is interpolated."""
    depths, limits = np.array(row.shaft.depths), spacing * np.array(row.shaft.grips)
    node = int(np.clip(np.abs(depths - depth).argmin(), 1, len(depths) - 2))
    forces, arms = spacing * plainest_diagram(row.shaft, node), depths[node] - (depths[:-1] + depths[1:]) / 2
    rows = []
    for _, alike in groupby(range(len(forces)), lambda n: (n < node, np.sign(round(float(forces[n]), 6)))):
        at = list(alike)
        span = " – ".join(fixed(depths[n], language, 2) for n in (at[0], at[-1] + 1))
        sums = (limits[at].sum(), forces[at].sum(), forces[at] @ arms[at])
        if abs(sums[1]) >= NIL:
            rows.append([span, *(fixed(float(value), language) for value in sums)])
    at_slip = spacing * resistance(row, np.array(row.top - depth))[0].item()
    caption = say(
        "slope.pressure_key", near=float(depths[node]), shear=float(forces[:node].sum()), depth=depth, found=at_slip
    )
    heads: list[str | Heading] = [Heading("z", "m"), Heading("P_u", "kN"), Heading("P", "kN"), Heading("M", "kNm")]
    totals = ["Σ", "", fixed(0.0, language), fixed(0.0, language)]
    return Table(say("slope.pressures")[language], heads, rows, caption[language], after, totals)
