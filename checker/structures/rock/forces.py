"""The forces on a block one by one, of which the solution of its equilibrium keeps only the sums."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from checker.base.language import NO_TEXT, Text, say
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock.bolts import Pattern, bolts_on
from checker.mechanics.rock.equilibrium import Body, Situation
from checker.mechanics.rock.searches import Worst
from checker.mechanics.rock.vectors import DOWN, Floats, dot, line, size
from checker.structures.rock.blocks import width_at
from checker.structures.rock.strengths import bolt_law

Role = Literal["weight", "water", "load", "prestress", "passive"]
_MOST_BOLT_ROWS = 6  # of a pattern; beyond that, bolts that point different ways share a row


@dataclass(frozen=True, slots=True)
class Force:
    label: Text
    role: Role
    nominal: float  # the sum of the sizes of its parts, with no factor
    factor: float
    vector: Floats

    @property
    def efficiency(self) -> float:
        """What is left of it where its parts are oblique to the movement, or to one another."""
        return float(size(self.vector)[0]) / (self.nominal * self.factor)


def _along(label: Text, role: Role, nominal: float, factor: float, direction: Floats) -> Force:
    return Force(label, role, nominal, factor, nominal * factor * direction)


def forces_on(scope: Scope, body: Body, situation: Situation, worst: Worst, share: float = 1.0) -> list[Force]:
    """Those of `balance_of`, with this share of the support."""
    forces = [*_rock(scope, body, situation, worst), *_loads(body, situation, worst)]
    factor = share / situation.support
    for index, pattern in enumerate(body.works.patterns):
        forces += _bolts(scope.across("bolt_pattern")[index], body, worst, index, pattern, factor)
    forces += _linings(body, factor, situation.shotcrete)
    return [force for force in forces if force.nominal * force.factor > 0]


def _rock(scope: Scope, body: Body, situation: Situation, worst: Worst) -> Iterator[Force]:
    (trend, factor), weight, width = worst.arrangement[:2, 0], float(body.weight[0]), width_at(scope)
    yield _along(say("rock_forces.weight"), "weight", weight, factor * situation.weight_factor, DOWN)
    yield _along(say("rock_forces.inertia"), "weight", weight, factor * situation.kh, line(0.0, trend))
    for joint, normal in zip(scope.across("joint"), body.blocks.normals, strict=True):
        label = say("rock_forces.water_on", joint=joint.item("joint").label)
        yield _along(label, "water", joint.number("U_j") * width, factor, normal)
    if scope.declaration.is_per_metre:
        outwards = line(0.0, scope.declaration.geometry.face.dip_direction)
        yield _along(say("rock_forces.water_in_crack"), "water", scope.number("V_w") * width, factor, outwards)


def _loads(body: Body, situation: Situation, worst: Worst) -> Iterator[Force]:
    block, (trend, ground, *factors) = body.blocks, worst.arrangement[:, 0]
    weights, top = [], float(np.max(block.top_area))
    for lining in body.works.linings:
        area = float(lining.covers @ block.exposed[:, 0])
        weights.append((say("rock_forces.lining_weight", g=lining.weight, area=area), lining.weight * area, ground))
    for place, (load, factor) in enumerate(zip(body.works.loads, factors, strict=True), 1):
        if load.surcharge:
            weights.append((say("rock_forces.surcharge", q=load.surcharge, area=top), load.surcharge * top, factor))
        elif load.covers @ block.exposed[:, 0] > 0:
            force = load.force * (np.max(block.width) if load.per_metre else 1.0)
            yield Force(say("rock_forces.external", n=place), "load", float(size(force)[0]), factor, factor * force)
    for label, weight, factor in weights:
        yield _along(label, "load", weight, factor * situation.weight_factor, DOWN)
    shaken = sum(weight * factor for _, weight, factor in weights)
    yield _along(say("rock_forces.inertia_of_loads"), "load", shaken, situation.kh, line(0.0, trend))


def _linings(body: Body, factor: float, shotcrete_factor: float) -> Iterator[Force]:
    inward = body.works.surface.inward
    for lining in body.works.linings:
        if lining.pressure:
            key, strength, extents, own = "pressure", lining.pressure, body.blocks.exposed, factor
        else:
            key, strength, extents, own = "punching", lining.shear, body.blocks.outline, factor / shotcrete_factor
        covered = extents * lining.covers[:, None]
        label = say(f"rock_forces.{key}", strength=strength, extent=float(covered.sum()))
        yield Force(label, "passive", strength * float(covered.sum()), own, own * strength * inward @ covered)


class _Bolt(NamedTuple):
    """Those of a group all follow one straight piece of the formula of their force, so their mean lengths give it."""

    limit: str
    is_free: bool  # its unbonded length crosses the block
    side: int
    inside: float
    reach: float
    force: float
    number: float


def _each_bolt(scope: Scope, body: Body, pattern: Pattern, shift: Floats) -> Iterator[_Bolt]:
    limits = ("prestress" if pattern.is_active else "tension", "stripping", "pullout")
    laws = [bolt_law(scope, name) for name in ("F_steel", "F_stripping", "F_pullout")]
    for bolts in bolts_on(body.blocks, body.works.surface, pattern, shift):
        governing = np.argmin([law(bolts.inside, bolts.reach) for law in laws], axis=0)
        is_free = (governing > 0) & (bolts.inside < scope.number("l_unbonded"))
        columns = (is_free, bolts.side, bolts.inside, bolts.reach, pattern.force(bolts.inside, bolts.reach))
        for limit, *values in zip(governing, *(one.tolist() for one in (*columns, bolts.stands_for)), strict=True):
            yield _Bolt(limits[limit], *values)


def _bolts(scope: Scope, body: Body, worst: Worst, index: int, pattern: Pattern, factor: float) -> Iterator[Force]:
    bolts = sorted(bolt for bolt in _each_bolt(scope, body, pattern, worst.shifts[index]) if bolt.force > 0)
    is_by_side = len({bolt[:3] for bolt in bolts}) <= _MOST_BOLT_ROWS
    groups: dict[object, list[_Bolt]] = defaultdict(list)
    for bolt in bolts:
        groups[bolt[: 3 if is_by_side else 2]].append(bolt)
    efficiency = np.ones(len(pattern.covers))
    if not pattern.is_active:
        efficiency = efficiency * pattern.efficiency(-dot(pattern.direction, worst.balance.motion.direction))
    grid = say("rock_forces.of_grid", n=index + 1) if len(body.works.patterns) > 1 else NO_TEXT
    for group in groups.values():
        sides, pulls = [bolt.side for bolt in group], np.array([bolt.force * bolt.number for bolt in group])
        vector = factor * pattern.direction[:, sides] @ (pulls * efficiency[sides])[:, None]
        role: Role = "prestress" if pattern.is_active else "passive"
        yield Force(_label(group, pattern, grid), role, float(pulls.sum()), factor, vector)


def _label(group: list[_Bolt], pattern: Pattern, grid: Text) -> Text:
    numbers = [bolt.number for bolt in group]
    inside, reach, force = map(float, np.average([bolt[3:6] for bolt in group], axis=0, weights=numbers))
    limit = say(f"rock_forces.by_{group[0].limit}", inside=round(inside, 3))
    if group[0].limit == "pullout" and reach < pattern.length - 1e-6:
        limit = Text.joined(", ", (limit, say("rock_forces.in_rock", reach=round(reach, 3))))
    name = Text.joined(" ", (say("rock.anchors" if pattern.is_active else "rock.bolts"), grid))
    return say("rock_forces.bolts", name=name, number=float(sum(numbers)), force=force, limit=limit)
