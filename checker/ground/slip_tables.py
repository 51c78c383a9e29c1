"""The sums of a slip surface, as tables: its slices in a few groups, and the members that it cuts."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from checker.base.language import Language, Text, localised, say
from checker.drawing.exhibits import Heading, Table
from checker.ground.drawing import is_factored
from checker.ground.stability import Problem
from checker.mechanics import slopes
from checker.mechanics.section.lines import Array
from checker.mechanics.slopes.slip import MemberForce

_GROUPS = 10
_SLIVER = 0.005  # m; so short a base joins its neighbour, whatever its soil
NIL = 0.05  # kN/m, which is printed as nothing


def fixed(value: float, language: Language, places: int = 1) -> str:
    return localised(f"{round(value, places) + 0.0:.{places}f}", language) if math.isfinite(value) else "–"


def has_sums(slip: slopes.Slip) -> bool:
    """Not if nothing drives the mass, if it has no strength, or if the method has no root."""
    return 1e-6 < slip.factor < math.inf


def ratio_of(slip: slopes.Slip) -> Text:
    return say("slip.ratio", resisting=slip.correction * slip.resisting, driving=slip.driving, factor=slip.factor)


def sums_table(slip: slopes.Slip, language: Language, after: str) -> Table:
    sums = [fixed(slip.correction * slip.resisting, language), fixed(slip.driving, language)]
    heads = [Heading("R", "kN/m"), Heading("E", "kN/m"), Heading("R/E")]
    return Table("", heads, [[*sums, fixed(slip.factor, language, 3)]], after=after)


def groups_of(slip: slopes.Slip, section: slopes.Section) -> list[slice]:
    """Neighbours on one soil are joined, first those that make the shortest and straightest base."""
    table = slip.slices
    soils = [section.regions[region].material for region in table.region]
    starts = [0, *np.flatnonzero(table.length >= _SLIVER)[1:].tolist()]
    groups = [slice(*ends) for ends in pairwise((*starts, len(soils)))]

    def cost(joined: slice) -> float:
        return float(table.length[joined].sum() * (1 + np.ptp(table.angle[joined]) / 10))

    while len(groups) > _GROUPS:
        pairs = [n for n in range(1, len(groups)) if soils[groups[n - 1].start] == soils[groups[n].start]]
        if not pairs:
            break
        n = min(pairs, key=lambda n: cost(slice(groups[n - 1].start, groups[n].stop)))
        groups[n - 1 : n + 1] = [slice(groups[n - 1].start, groups[n].stop)]
    return groups


def _kind(slip: slopes.Slip) -> str:
    return "moments" if slip.method in slopes.NEEDS_A_CIRCLE else "forces" if "janbu" in slip.method else "shear"


def _columns(problem: Problem, slip: slopes.Slip, groups: Sequence[slice]) -> list[tuple[Heading, Array, bool]]:
    """Each with its values, and whether they are summed. Those that would say nothing are left out."""
    table, shares, starts = slip.slices, slip.shares, [group.start for group in groups]

    def summed(values: Array) -> Array:
        return np.add.reduceat(values, starts)

    def forces(**columns: Array) -> list[tuple[Heading, Array, bool]]:
        return [
            (Heading(name, "kNm/m" if name == "M" else "kN/m"), summed(values), True)
            for name, values in columns.items()
            if name in ("R", "E") or np.abs(summed(values)).max() >= NIL
        ]

    beds = list(zip(problem.section.regions, problem.ground.beds, strict=False))
    mark = "_d" * any(is_factored(beds[n][0].material, beds[n][1]) for n in set(table.region) if n < len(beds))
    load = np.abs(shares.down) + 1e-9
    sine = summed(load * np.sin(np.radians(table.angle))) / summed(load)
    cohesion = summed(table.cohesion * table.length) / summed(table.length)
    is_loaded = np.abs(summed(shares.down - table.weight)).max() >= NIL
    return [
        (Heading("b", "m"), summed(table.width), False),
        (Heading("alpha", "°"), np.degrees(np.arcsin(sine)), False),
        (Heading(f"c{mark}", "kPa"), cohesion, False),
        (Heading(f"phi{mark}", "°"), table.friction_angle[starts], False),
        *(forces(W=table.weight, V=shares.down) if is_loaded else forces(**{"V = W": table.weight})),
        *forces(H=shares.outward, M=shares.moment * (_kind(slip) == "moments")),
        *forces(Z_v=shares.side_down, Z_h=shares.side_outward, U=table.pore_pressure * table.length),
        *forces(**{"N'": table.effective_normal}, R=shares.resisting, E=shares.driving),
    ]


def slice_table(problem: Problem, slip: slopes.Slip, groups: Sequence[slice], language: Language, after: str) -> Table:
    columns = _columns(problem, slip, groups)
    rows = [
        [str(n + 1), *(fixed(values[n], language, 2 if head.symbol == "b" else 1) for head, values, _ in columns)]
        for n in range(len(groups))
    ]
    further = [
        (say(key), sum(cut.resisting for cut in cuts), sum(cut.driving for cut in cuts))
        for key, cuts in (("slip.reinforcement", slip.forces), ("slip.piles", slip.pile_forces))
    ]
    further.append((say("slip.janbu_correction"), (slip.correction - 1) * slip.resisting, 0.0))
    rows += [
        [name[language], *[""] * (len(columns) - 2), *(fixed(value, language) if value else "" for value in sums)]
        for name, *sums in further
        if max(map(abs, sums)) >= NIL
    ]
    totals = ["Σ", *(fixed(values.sum(), language) if is_summed else "" for _, values, is_summed in columns[:-2])]
    totals += [fixed(slip.correction * slip.resisting, language), fixed(slip.driving, language)]
    sums = say("slip.sums_of_fellenius" if slip.method == "fellenius" else f"slip.sums_of_{_kind(slip)}")
    told = [ratio_of(slip), say("slip.slice_key", count=len(slip.slices.x)), sums]
    caption = Text.joined(" ", told + [say("slip.members_press")] * bool(slip.forces or slip.pile_forces))
    heads: list[str | Heading] = ["", *(head for head, _, _ in columns)]
    return Table(say("slip.slices")[language], heads, rows, caption[language], after, totals)


def _angle(slip: slopes.Slip, cut: MemberForce) -> float:
    """A moment takes the tangent of the circle at the cut, which is not quite the base of the slice."""
    if _kind(slip) != "moments":
        return cut.angle
    return math.degrees(math.acos(np.clip((cut.resisting - cut.driving) / cut.force, -1, 1)))


def member_table(slip: slopes.Slip, language: Language, after: str) -> Iterator[Table]:
    if not (cuts := [cut for cut in slip.forces if cut.force >= NIL]):
        return
    shares = {"R": [cut.resisting for cut in cuts], "E": [cut.driving for cut in cuts]}
    shares = {name: values for name, values in shares.items() if any(values)}
    totals = {"R": sum(cut.resisting for cut in slip.forces), "E": sum(cut.driving for cut in slip.forces)}
    rows = [
        [
            str(cut.member + 1),
            fixed(cut.anchorage, language, 2),
            *(fixed(value, language) for value in (*cut.limits, cut.force, _angle(slip, cut))),
            *(fixed(values[n], language) for values in shares.values()),
        ]
        for n, cut in enumerate(cuts)
    ]
    heads: list[str | Heading] = ["", Heading("L_e", "m"), *(Heading(f"T{n}", "kN/m") for n in ("_r", "_p", "_h", ""))]
    heads += [Heading("psi", "°"), *(Heading(name, "kN/m") for name in shares)]
    caption = Text.joined(" ", (say("slip.force_key"), say(f"slip.members_in_{_kind(slip)}")))
    last = ["Σ", *[""] * 6, *(fixed(totals[name], language) for name in shares)]
    yield Table(say("slip.forces")[language], heads, rows, caption[language], after, last)
