"""The trial wedges of a case: the critical ones at the pivot, and the forces at each depth."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.base.language import Language, number, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.engine.running.evaluation import Scope
from checker.ground.thrust import Retained, thrust_exhibits
from checker.mechanics.section.lines import Array
from checker.mechanics.section.model import Crack
from checker.structures.embedded_wall.drawing import titled, wall_in_ground, word
from checker.structures.embedded_wall.flanks import LIMITS, Limits, lowest_depth
from checker.structures.embedded_wall.wedges import Tried

_NO_CRACK = Crack(1e-6)
_EVERY = 2  # of the depths that were tried, one in so many is printed


def wedge_exhibits(scope: Scope, language: Language, after: str) -> Iterator[Exhibit]:
    limits: Limits = scope.detail(LIMITS)
    height, toe, pivot = scope.number("H"), scope.number("L"), lowest_depth(scope)

    def last_row(tried: Tried) -> int:
        return max(int(np.searchsorted(tried.found.depths, pivot - 1e-6)), 1)

    def table(key: str, tried: Tried, slope: str, columns: dict[tuple[str, str], Array | None]) -> Table:
        shown = {head: values for head, values in columns.items() if values is not None}
        printed = sorted({*range(0, last_row(tried), _EVERY), last_row(tried)} & {*range(len(tried.found.depths))})
        rows = np.array([tried.found.depths, *shown.values()]).T[printed].round(3) + 0.0
        angles = {"slope": unit("deg").text(scope.number(slope)), "friction": unit("deg").text(tried.friction)}
        return Table(
            titled(key, scope, language),
            [Heading("z", "m"), *(Heading(*head) for head in shown)],
            [[number(value, language) for value in row] for row in rows.tolist()],
            say(f"embedded_wall.{key}_caption", **angles)[language],
            after,
        )

    if active := limits.active:
        drawn, found = limits.shaken or active, active.found
        foot = height - float(found.depths[last_row(active)])
        retained = Retained(replace(drawn.section, crack=_NO_CRACK), 0.0, foot, drawn.friction)
        case = scope if scope.flag("is_supported") else scope.outside("dig")
        yield from thrust_exhibits(case, retained, language, after, [((0.0, height), (0.0, height - toe))])
        columns = {("P_w", "kN/m"): found.real, ("P_b", "kN/m"): found.bent, ("P_e", "kN/m"): found.elastic}
        columns |= {("P_0", "kN/m"): found.plane}
        columns |= {("Delta_P", "kN/m"): found.excess, ("Delta_sigma_a", "kPa"): np.array(found.added.values)}
        if shaken := limits.shaken:
            columns |= {("P_w,E", "kN/m"): shaken.found.real, ("Delta_P_E", "kN/m"): shaken.found.excess}
        yield table("active_wedges", active, "beta_a", columns)
    if (passive := limits.passive) and not np.allclose(passive.found.share.values[: last_row(passive) + 1], 1, 1e-3):
        found, row = passive.found, last_row(passive)
        x, y = found.exits[:, row - 1].tolist()
        drawing = wall_in_ground(scope, passive.section, language, (-x, y), (toe / 2, height))
        drawing.canvas.height = 80
        drawing.canvas.line([(0, height - float(found.depths[row])), (-x, y)], svg.CRITICAL)
        drawing.canvas.key(word("passive_plane", language), svg.CRITICAL)
        yield Figure(titled("passive_plane", scope, language), [drawing.drawn()], after=after)
        columns = {
            ("P_w", "kN/m"): found.adopted,
            ("P_0", "kN/m"): found.plane,
            ("r", ""): np.array(found.share.values),
        }
        yield table("passive_wedges", passive, "beta_b", columns)
