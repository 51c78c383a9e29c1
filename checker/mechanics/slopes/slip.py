"""One slip surface, calculated in full, in the section's own coordinates."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.mechanics.section.columns import Columns, columns_of
from checker.mechanics.section.lines import HAIR, ON_BOUNDARY, Array, Indices, as_line
from checker.mechanics.section.model import Line, Point, Section, mirrored
from checker.mechanics.slopes.members import members_of
from checker.mechanics.slopes.methods import NEEDS_A_CIRCLE, Method, normal_forces, solve
from checker.mechanics.slopes.shares import Shares, Sums
from checker.mechanics.slopes.slices import Slices
from checker.mechanics.slopes.surfaces import Circles, Polylines, Surfaces

Towards = Literal["left", "right"]
Limit = Literal["rupture", "pullout", "head"]
SLICES = 24  # before the cuts at vertices and boundaries; a multiple of the sides of every polyline searched
_LIMITS: tuple[Limit, ...] = ("rupture", "pullout", "head")
_ROUNDING = 2e-3  # of its width: how far a given surface may miss the ground or the base, as printed figures do


class SurfaceError(ValueError):
    """A given surface bounds no mass."""

    def __init__(self, fault: Literal["misses_ground", "leaves_ground", "below_base", "needs_circle"]) -> None:
        super().__init__(fault)
        self.fault = fault


@dataclass(frozen=True, slots=True)
class Circle:
    """`between` holds the x of its two ends, which matters where it cuts the ground more than twice."""

    centre: Point
    radius: float
    between: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class MemberForce:
    member: int  # its index in the section
    at: Point
    force: float
    limit: Limit
    anchorage: float  # its length behind the surface
    limits: tuple[float, ...]  # rupture, pull-out and the head, of which `force` is the least
    angle: float  # to the base that it crosses
    resisting: float  # what it adds to each sum of the slip
    driving: float


@dataclass(frozen=True, slots=True)
class PileForce:
    row: int
    at: Point  # where the surface cuts it
    force: float
    lever: float  # its height above that point
    resisting: float
    driving: float


@dataclass(frozen=True, slots=True, eq=False)
class SliceTable:
    """From the exit to the entry. `angle` is positive where the base rises towards the entry."""

    x: Array
    width: Array
    angle: Array
    length: Array
    region: Indices
    weight: Array
    down: Array  # all the vertical load: soil, water, surcharge, earthquake and reinforcement
    outward: Array  # all the horizontal load, in the direction of sliding
    cohesion: Array
    friction_angle: Array
    pore_pressure: Array
    effective_normal: Array
    strength: Array  # c l + N' tan φ


@dataclass(frozen=True, slots=True, eq=False)
class Slip:
    """`factor` is `correction * resisting / driving`: infinite if nothing drives the mass, NaN if there is no root.

    For Fellenius and Bishop the two are moments about the centre over the radius; for Janbu, horizontal forces; for
    the others, the strength of the bases and the shear on them. Active members lessen `driving`.
    """

    method: Method
    factor: float
    resisting: float
    driving: float
    correction: float
    side_ratio: float | None
    towards: Towards
    points: Line  # the edges of the slices, from the exit to the entry or the foot of the crack
    vertices: Line  # of a polyline, from left to right
    circle: Circle | None
    crack_top: Point | None
    depth: float  # the greatest, measured vertically
    slices: SliceTable
    shares: Shares
    forces: tuple[MemberForce, ...]
    pile_forces: tuple[PileForce, ...] = ()

    @property
    def tension_share(self) -> float:
        """Of the length of the base, where the effective normal force is negative."""
        table = self.slices
        return float(table.length[table.effective_normal < -1e-9].sum() / table.length.sum())


def analyse(section: Section, surface: Circle | Line, method: Method, towards: Towards | None = None) -> Slip:
    """A given circle or polyline. A circle follows the base where it would go below. Raises `SurfaceError`."""
    if not isinstance(surface, Circle) and method in NEEDS_A_CIRCLE:
        raise SurfaceError("needs_circle")
    slips = []
    with np.errstate(all="ignore"):
        for way in (towards,) if towards else ("left", "right"):
            columns, sign = columns_of(section, way == "right"), -1 if way == "right" else 1
            if isinstance(surface, Circle):
                batch = _placed_circle(columns, surface, sign)
            else:
                batch = _placed_polyline(columns, surface if sign > 0 else mirrored(surface))
            slips.append(slip_of(columns, batch, method, way))
    # A way with no root may be the one that governs, so it is never passed over for the other.
    return min(slips, key=lambda slip: -1 if math.isnan(slip.factor) else slip.factor)


def slip_of(
    columns: Columns, surface: Surfaces, method: Method, towards: Towards, *, through_crust: bool = False
) -> Slip:
    sign = -1.0 if towards == "right" else 1.0
    slices = Slices(columns, surface, SLICES, through_crust=through_crust)
    found = solve(slices, method)
    factor, driving = float(found.factor[0]), float(found.driving[0])
    correction = 1.0 if found.correction is None else float(found.correction[0])
    real = slices.is_real[0]
    normal = (normal_forces(slices, method, found) - slices.pore_pressure * slices.length)[0]
    strength = (slices.cohesion * slices.length + slices.friction * normal)[0]
    sums = Sums(slices, method, found, normal, strength)
    shares = sums.of_slices()
    if slices.passive and factor > 0:
        slices.loads.add(slices.passive, correction / factor)
    table = SliceTable(
        sign * slices.middle_x[0, real],
        slices.width[0, real],
        np.degrees(np.arcsin(slices.sin[0, real])),
        slices.length[0, real],
        columns.region_of.take(slices.row[0, real]),
        slices.weight[0, real],
        slices.loads.down[0, real],
        slices.loads.outward[0, real],
        slices.cohesion[0, real],
        np.degrees(np.arctan(slices.friction[0, real])),
        slices.pore_pressure[0, real],
        normal[real],
        strength[real],
    )
    edges = np.append(True, real)
    x, y = slices.x[0, edges], slices.y[0, edges]
    points = as_line(sign * x, y)
    circle = None
    vertices: Line = ()
    if surface.pivot:
        centre_x, centre_y, radius = (float(array[0, 0]) for array in surface.pivot)
        left, right = sorted((sign * float(surface.start[0, 0]), sign * float(surface.end[0, 0])))
        circle = Circle((sign * centre_x, centre_y), radius, (left, right))
    elif isinstance(surface, Polylines):
        vertices = tuple(dict.fromkeys(as_line(sign * surface.x[0], surface.y[0])))[:: int(sign)]
    left_of, right_of = columns.level(x[1:] - HAIR), columns.level(x[:-1] + HAIR)
    return Slip(
        method,
        factor,
        factor * driving / correction if math.isfinite(factor) else float(table.strength.sum()),
        driving,
        correction,
        None if found.side_ratio is None or np.isnan(found.side_ratio[0]) else float(found.side_ratio[0]),
        towards,
        points,
        vertices,
        circle,
        (points[-1][0], float(left_of[-1])) if x[-1] < surface.end[0, 0] - 2 * HAIR else None,
        float(max((left_of - y[1:]).max(), (right_of - y[:-1]).max())),
        table,
        shares,
        _forces(sums, sign),
        _pile_forces(sums, sign),
    )


def _forces(sums: Sums, sign: float) -> tuple[MemberForce, ...]:
    slices = sums.slices
    if (cuts := slices.cuts) is None or slices.pulls is None:
        return ()
    limits, (down, outward) = np.array([limit[0] for limit in cuts.limits]).T, slices.pulls
    is_passive = members_of(slices.columns.section.members).passive
    resisting, driving = sums.of_forces(cuts.x, cuts.y, down, outward, is_passive)
    angles = np.degrees(np.arcsin(slices.sin.take(slices.cells(cuts.x))) + np.arctan2(down, -outward))
    return tuple(
        MemberForce(
            n,
            (sign * float(cuts.x[0, n]), float(cuts.y[0, n])),
            float(cuts.force[0, n]),
            _LIMITS[limits[n].argmin()],
            float(cuts.anchorage[0, n]),
            tuple(limits[n].tolist()),
            float(angles[0, n]),
            float(resisting[n]),
            float(driving[n]),
        )
        for n in np.flatnonzero(cuts.force[0]).tolist()
    )


def _pile_forces(sums: Sums, sign: float) -> tuple[PileForce, ...]:
    found = []
    cuts = zip(sums.slices.columns.section.piles, sums.slices.pile_cuts, strict=True)
    for n, (row, (level, force, lever)) in enumerate(cuts):
        if force.any():
            resisting, driving = sums.of_forces(0 * level + row.x, level + lever, 0 * force, -force, np.array([True]))
            at = (sign * row.x, level.item())
            found.append(PileForce(n, at, force.item(), lever.item(), resisting.item(), driving.item()))
    return tuple(found)


def _placed_circle(columns: Columns, given: Circle, sign: int) -> Surfaces:
    centre_x, centre_y, radius = sign * given.centre[0], given.centre[1], given.radius
    whole = Circles(
        *(np.array([[v]], float) for v in (centre_x, centre_y, radius, centre_x - radius, centre_x + radius))
    )
    bounds = sorted(sign * x for x in given.between) if given.between else [-math.inf, math.inf]
    low, high = max(bounds[0], centre_x - radius), min(bounds[1], centre_x + radius)
    start, end = _buried_stretch(columns, whole, _circle_crossings(columns.boundary(0), whole), low, high)
    arc = Circles(whole.centre_x, whole.centre_y, whole.radius, np.array([[start]]), np.array([[end]]))
    meetings = _circle_crossings(columns.boundary(columns.count), whole)
    x = np.union1d(arc.edges(2 * SLICES, arc.end), np.clip(np.append(meetings, columns.nodes), start, end))
    level, base = arc.level(x[None])[0], _highest(columns, x, columns.count)
    if (level > base - _ROUNDING * (end - start) / 10).all():
        return arc
    return Polylines(x[None], np.maximum(level, base)[None], arc.pivot)


def _highest(columns: Columns, x: Array, row: int) -> Array:
    return np.maximum(columns.level(x - HAIR / 10, row), columns.level(x + HAIR / 10, row))


def _circle_crossings(line: Array, circle: Circles) -> Array:
    """The x of every point where the circle meets the line, or the line produced."""
    step = np.diff(line, axis=0)
    cos, sin = step.T / np.hypot(*step.T)
    dx, dy = circle.centre_x[0] - line[:-1, 0], circle.centre_y[0] - line[:-1, 1]
    half = np.sqrt(circle.radius[0] ** 2 - (dx * sin - dy * cos) ** 2)
    along = dx * cos + dy * sin + np.array([-half, half])
    found: Array = (line[:-1, 0] + along * cos)[(along >= 0) & (along <= np.hypot(*step.T))]
    return found


def _placed_polyline(columns: Columns, given: Line) -> Polylines:
    x, y = np.array(given, dtype=float).T
    whole = Polylines(x[None], y[None])
    nodes = np.union1d(x, np.clip(columns.nodes, x[0], x[-1]))
    level = np.interp(nodes, x, y)
    left, right = columns.level(nodes[:-1] + HAIR / 10) - level[:-1], columns.level(nodes[1:] - HAIR / 10) - level[1:]
    crossings = (nodes[:-1] + np.diff(nodes) * left / (left - right))[left * right < 0]
    start, end = _buried_stretch(columns, whole, np.append(crossings, x), x[0], x[-1])
    slack = _ROUNDING * (end - start)
    nodes = np.unique(np.clip(nodes, start, end))
    middle = np.append(nodes[:-1] + HAIR, nodes[1:] - HAIR)
    if (np.interp(middle, x, y) < columns.level(middle, columns.count) - slack).any():
        raise SurfaceError("below_base")
    x_kept = np.unique(np.clip(x, start, end))
    if np.diff(x_kept).max() > 3 * (end - start) / (len(x_kept) - 1):  # or its long sides would get few slices
        x_kept = np.union1d(x_kept, np.linspace(start, end, SLICES + 1))
    return Polylines(x_kept[None], np.interp(x_kept, x, y)[None])


def _buried_stretch(columns: Columns, surface: Surfaces, marks: Array, low: float, high: float) -> tuple[float, float]:
    """The ends of the largest mass that the surface bounds between `low` and `high`."""
    low, high = max(low, columns.nodes[0]), min(high, columns.nodes[-1])
    if not low < high:
        raise SurfaceError("misses_ground")
    x = np.unique(np.clip(np.concatenate([marks, columns.nodes, [low, high]]), low, high))
    x = x[np.append(True, np.diff(x) > HAIR)]
    middle = (x[:-1] + x[1:]) / 2
    depth = columns.level(middle) - surface.level(middle[None])[0]
    is_buried = depth > ON_BOUNDARY
    if not is_buried.any():
        raise SurfaceError("misses_ground")
    mass = np.cumsum(~is_buried)
    pieces = np.flatnonzero(is_buried & (mass == np.bincount(mass, depth * np.diff(x) * is_buried).argmax()))
    ends = x[[pieces[0], pieces[-1] + 1]]
    # Each end must lie on the ground, which a vertical face or a steep arc may do a little to one side.
    slack = _ROUNDING * (ends[1] - ends[0])
    beside = np.clip(ends + np.array([-slack, slack]), columns.nodes[0], columns.nodes[-1])
    cover = np.minimum(columns.level(ends), columns.level(beside)) - surface.level(ends[None])[0]
    if (np.minimum(cover, columns.level(beside) - surface.level(beside[None])[0]) > slack).any():
        raise SurfaceError("leaves_ground")
    return float(ends[0]), float(ends[1])
