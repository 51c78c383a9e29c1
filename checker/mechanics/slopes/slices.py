"""One table of slices serves every method: each load becomes a force on a slice and a moment about its base."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.section.columns import Columns, Linear
from checker.mechanics.section.crust import Crust, crust_of
from checker.mechanics.section.lines import HAIR, ON_BOUNDARY, Array, Indices, Mask, interval_in_rows, row_sums
from checker.mechanics.section.model import PileRow
from checker.mechanics.slopes.members import Cuts, members_of
from checker.mechanics.slopes.piles import resistance
from checker.mechanics.slopes.surfaces import Circles, Surfaces


@dataclass(slots=True)
class Loads:
    """On each slice. `outward` is the way of sliding; `moment` is anticlockwise, about the middle of the base."""

    down: Array
    outward: Array
    moment: Array

    @classmethod
    def none(cls, like: Array) -> "Loads":
        return cls(np.zeros(like.shape), np.zeros(like.shape), np.zeros(like.shape))

    def add(self, other: "Loads", share: Array | float = 1.0) -> None:
        self.down += other.down * share
        self.outward += other.outward * share
        self.moment += other.moment * share


class Slices:
    """A row for each surface. Rows are filled out with slices of no width, which carry nothing."""

    def __init__(self, columns: Columns, surfaces: Surfaces, count: int, *, through_crust: bool = False) -> None:
        """A search lets the loads bear `through_crust`; a given surface takes them as they stand."""
        self.columns, self.surfaces = columns, surfaces
        section = columns.section
        self.x, self.y = x, y = _edges(columns, surfaces, count)
        width, rise = x[:, 1:] - x[:, :-1], y[:, 1:] - y[:, :-1]
        self.is_real: Mask = width > HAIR
        self.middle_x, self.middle_y = x[:, :-1] + width / 2, y[:, :-1] + rise / 2
        self.width, rise = width * self.is_real, rise * self.is_real
        self.length = np.sqrt(self.width**2 + rise**2)
        divisor = self.length + ~self.is_real
        self.sin, self.cos = rise / divisor, (self.width + ~self.is_real) / divisor

        column, offset = columns.locate(self.middle_x)
        self.ground = columns.tops.at(column, offset)
        self.depth: Array = ((self.ground - self.middle_y) * self.is_real).max(axis=1, keepdims=True)
        self.crust = crust_of(columns) if through_crust else Crust(0.0, (0.0,) * len(section.point_loads))
        self.row = row = columns.row_at(column, offset, self.middle_y)
        unit_weight = columns.unit_weight.take(row)
        overburden = columns.soil_above(column, offset, self.middle_y, row)
        self.weight = overburden * self.width
        if isinstance(surfaces, Circles):  # the sliver between the chord and the arc
            self.weight += unit_weight * self.length * self.length * self.length / (12 * surfaces.radius)
        self.friction = columns.friction.take(row) * self.is_real
        self.cohesion = columns.cohesion_at(self.middle_y, row)

        self.loads = Loads(self.weight * (1 + section.kv), self.weight * section.kh, np.zeros(width.shape))
        self.optional: Loads | None = None  # the part of `loads` that acts only where adverse
        self.active: Loads | None = None  # the part of `loads` that members give
        self.passive: Loads | None = None  # to be divided by the factor of safety
        self.cuts: Cuts | None = None
        self.pulls: tuple[Array, Array] | None = None  # of each member, down and outward
        if section.kh:
            linear, curved = columns.overburden_moment
            bow = offset * (offset - np.diff(columns.nodes).take(column))
            first = linear.at(column, offset, row) + curved.take(column + row * linear.columns) * bow
            about_base = first - unit_weight * self.middle_y**2 / 2 - overburden * self.middle_y
            self.loads.moment += section.kh * about_base * self.width
        if columns.pond:
            self._add_pond(columns.pond)
        for (is_optional, is_horizontal), table in columns.strip_loads.items():
            force = table.at(column, offset) * self.width
            if self.crust.depth:
                force *= self.crust.carried(self.depth)
            down, outward = (0 * force, force) if is_horizontal else (force * (1 + section.kv), force * section.kh)
            self._add(Loads(down, outward, outward * (self.ground - self.middle_y)), is_optional)
        self.pore_pressure = np.zeros(width.shape)
        if columns.is_wet:
            self.pore_pressure = columns.pore_pressure(column, offset, self.middle_y, row, overburden)
        if section.crack:
            self._add_crack_water(section.crack.water_depth)
        if section.point_loads:
            self._add_point_loads()
        if section.members:
            self._add_members()
        self.pile_cuts = [self._add_piles(piles) for piles in section.piles]

    def bond(self) -> Array:
        """The strength of each base under no total normal force. Water can lift a slice, but no more than that."""
        if not self.columns.is_wet:
            return np.asarray(self.cohesion * self.length)
        lifting = np.maximum(self.loads.down, 0) / np.maximum(self.width, HAIR)
        self.pore_pressure = np.minimum(self.pore_pressure, lifting)
        return np.asarray((self.cohesion - self.pore_pressure * self.friction) * self.length)

    def lies_in_the_ground(self) -> Mask:
        """Neither above the ground nor below the base."""
        fits = np.ones(len(self.x), dtype=bool)
        for x, y in ((self.x[:, :-1] + HAIR / 2, self.y[:, :-1]), (self.x[:, 1:] - HAIR / 2, self.y[:, 1:])):
            place = self.columns.locate(x)
            ground, base = self.columns.tops.at(*place), self.columns.tops.at(*place, self.columns.count)
            fits &= ~(self.is_real & ((y > ground + 100 * ON_BOUNDARY) | (y < base - 100 * ON_BOUNDARY))).any(axis=1)
        return fits

    def _add(self, loads: Loads, is_optional: bool = False) -> None:
        self.loads.add(loads)
        if is_optional:
            self.optional = self.optional or Loads.none(self.width)
            self.optional.add(loads)

    def cells(self, x: Array) -> Indices:
        return np.asarray(interval_in_rows(x, self.x) + np.arange(len(self.x))[:, None] * self.width.shape[1])

    def moments(self, cells: Indices, x: Array, y: Array, down: Array, outward: Array) -> Array:
        """Of forces at points, about the middles of the bases in `cells`."""
        return np.asarray((y - self.middle_y.take(cells)) * outward - (x - self.middle_x.take(cells)) * down)

    def _gathered(self, cells: Indices, x: Array, y: Array, down: Array, outward: Array) -> Loads:
        """Forces at points, as loads on the slices in `cells`."""
        moment = self.moments(cells, x, y, down, outward)
        size, shape = self.width.size, self.width.shape
        sums = [np.bincount(cells.ravel(), part.ravel(), size) for part in (down, outward, moment)]
        return Loads(*np.array(sums, dtype=float).reshape(3, *shape))

    def _add_pond(self, pond: Linear) -> None:
        columns, unit_weight = self.columns, self.columns.section.water_unit_weight
        # At the very edges: the water on the top and on the base all but cancel, so no hair of either may be lost.
        edges = ((self.x[:, :-1], HAIR / 2), (self.x[:, 1:], -HAIR / 2))
        places = [
            (column, x - columns.nodes.take(column)) for x, hair in edges for column in columns.locate(x + hair)[:1]
        ]
        ground = [columns.tops.at(*place) for place in places]
        left, right = (columns.pond_pressure(*place) * self.is_real for place in places)
        pressure, rise = (left + right) / 2, ground[1] - ground[0]
        moment = (self.middle_y - self.ground) * pressure * rise - (right - left) * (self.width**2 + rise**2) / 12
        self.loads.add(Loads(pressure * self.width, -pressure * rise, moment))
        if len(columns.faces):
            x, first, second = columns.ground_x[columns.faces], *(columns.ground_y[columns.faces + n] for n in (0, 1))
            facing = np.sign(second - first)  # 1 where the water is on the left
            top = np.maximum(first, second)
            foot = np.clip(self.surfaces.level(x + 0 * self.x[:, :1]), np.minimum(first, second), top)
            thrust, y = _thrust(pond.at(*columns.locate(x - facing * HAIR)), foot, top)
            inside = x + facing * HAIR
            thrust *= unit_weight * ((inside > self.x[:, :1]) & (inside < self.x[:, -1:]))
            self.loads.add(self._gathered(self.cells(inside), x, y, 0 * thrust, -facing * thrust))

    def _add_crack_water(self, depth: float) -> None:
        columns, x, foot = self.columns, self.x[:, -1:], self.y[:, -1:]
        place = columns.locate(x - HAIR)
        row = columns.row_at(*place, foot)
        head = columns.pore_pressure(*place, foot, row, 0 * foot) / columns.section.water_unit_weight
        level = foot + np.maximum(depth, head)
        thrust, y = _thrust(level, foot, np.maximum(columns.tops.at(*place), foot))
        thrust *= columns.section.water_unit_weight * (x < self.surfaces.end)
        self.loads.add(self._gathered(self.cells(x), x, y, 0 * thrust, thrust))

    def _add_point_loads(self) -> None:
        section = self.columns.section
        table = [(p.x, p.force, p.outward, p.only_where_adverse, p.below) for p in section.point_loads]
        x, force, horizontal, is_optional, below = np.array(table, dtype=float).T
        y = np.maximum(self.columns.level(x - HAIR), self.columns.level(x + HAIR)) - below
        inside = (x >= self.x[:, :1] - HAIR) & (x <= self.x[:, -1:] + HAIR)
        inside = inside * self.crust.carried(self.depth, np.array(self.crust.widths))
        cells = self.cells(x)
        down, outward = inside * force * (1 + section.kv), inside * (force * section.kh + horizontal)
        fixed = 1 - is_optional
        self._add(self._gathered(cells, x, y, down * fixed, outward * fixed))
        if is_optional.any():
            self._add(self._gathered(cells, x, y, down * is_optional, outward * is_optional), is_optional=True)

    def _add_members(self) -> None:
        members = members_of(self.columns.section.members)
        self.cuts = cuts = members.cut_by(self.surfaces, self.x[:, -1:])
        cells = self.cells(cuts.x)
        cos, sin = members.cos, members.sin
        if members.tangent.any():
            cos = np.where(members.tangent, self.cos.take(cells), cos)
            sin = np.where(members.tangent, self.sin.take(cells), sin)
        self.pulls = down, outward = -cuts.force * sin, -cuts.force * cos
        if not members.passive.all():
            self.active = self._gathered(cells, cuts.x, cuts.y, down * ~members.passive, outward * ~members.passive)
            self.loads.add(self.active)
        if members.passive.any():
            self.passive = self._gathered(cells, cuts.x, cuts.y, down * members.passive, outward * members.passive)

    def _add_piles(self, row: PileRow) -> tuple[Array, Array, Array]:
        """The level at which each surface cuts the row, the force, and its lever above that level."""
        x = np.full((len(self.x), 1), row.x)
        level = self.surfaces.level(x)
        force, lever = resistance(row, level)
        force = force * ((x > self.x[:, :1]) & (x < self.x[:, -1:]))
        self.passive = self.passive or Loads.none(self.width)
        self.passive.add(self._gathered(self.cells(x), x, level + lever, 0 * force, -force))
        return level, force, lever

    def total_load(self) -> Array:
        """A scale for forces that count as nil."""
        return row_sums(np.abs(self.loads.down), self.cos) + 1e-300


def _thrust(level: Array, foot: Array, top: Array) -> tuple[Array, Array]:
    """Of water of unit weight on a vertical face: the force, and the level at which it acts."""
    deep, shallow = np.maximum(level - foot, 0), np.maximum(level - top, 0)
    wet = deep - shallow
    return wet * (deep + shallow) / 2, foot + wet * (deep + 2 * shallow) / np.maximum(3 * (deep + shallow), HAIR)


def _edges(columns: Columns, surfaces: Surfaces, count: int) -> tuple[Array, Array]:
    """Slices are cut at the vertices of the section, at the ends of loads, and where the base changes soil."""
    x = _with_cuts(columns, surfaces, count, surfaces.end)
    if columns.section.crack:
        x = _with_cuts(columns, surfaces, count, _crack_position(columns, surfaces, x, columns.section.crack.depth))
    y = surfaces.level(x)
    if columns.count == 1:
        return x, y
    sides = np.array([x[:, :-1] + HAIR / 2, x[:, 1:] - HAIR / 2])
    ends = np.array([y[:, :-1], y[:, 1:]])
    column, offset = columns.locate(sides)
    # A little below the ground at the two ends, where the rows that have run out all meet.
    probe = ends.copy()
    probe[0][sides[0] < x[:, :1] + HAIR] -= 3 * ON_BOUNDARY
    probe[1][sides[1] > x[:, -1:] - HAIR] -= 3 * ON_BOUNDARY
    soils = columns.row_at(column, offset, probe)
    crossed = (np.abs(soils[1] - soils[0]) * (sides[1] > sides[0])).ravel()
    cell = np.repeat(np.arange(crossed.size), crossed)
    if not len(cell):
        return x, y
    order = np.arange(len(cell))
    rows, piece = np.divmod(cell, x.shape[1] - 1)
    boundary = soils[:, rows, piece].min(axis=0) + 1 + order - np.searchsorted(cell, cell)
    levels = columns.tops.at(column[:, rows, piece], offset[:, rows, piece], boundary)
    found = surfaces.meeting(rows, x[rows, piece], x[rows, piece + 1], levels, levels - ends[:, rows, piece])
    place = order - np.searchsorted(rows, rows)
    further = np.repeat(x[:, -1:], place.max() + 1, axis=1)
    further[rows, place] = np.where(np.isnan(found), x[rows, piece], found)
    x = np.sort(np.concatenate([x, further], axis=1), axis=1)
    return x, surfaces.level(x)


def _with_cuts(columns: Columns, surfaces: Surfaces, count: int, end: Array) -> Array:
    first = np.searchsorted(columns.cuts, surfaces.start, side="right")
    most = int((np.searchsorted(columns.cuts, end) - first).max())
    parts = [surfaces.edges(count, end)]
    if most > 0:
        parts.append(columns.cuts.take(first + np.arange(most), mode="clip"))
    if isinstance(surfaces, Circles) and columns.count > 1:
        parts.append(surfaces.centre_x)  # or a chord could step over the stratum that the arc dips into
    return np.sort(np.minimum(np.maximum(np.concatenate(parts, axis=1), surfaces.start), end), axis=1)


def _crack_position(columns: Columns, surfaces: Surfaces, x: Array, depth: float) -> Array:
    """Where the surface last lies as deep as the crack. One that never does is left whole."""
    y = surfaces.level(x)
    levels = np.array([columns.level(x[:, :-1] + HAIR / 2), columns.level(x[:, 1:] - HAIR / 2)]) - depth
    gaps = levels - np.array([y[:, :-1], y[:, 1:]])
    is_deep = (gaps.max(axis=0) > 0) & (np.diff(x) > HAIR)
    rows, piece = np.arange(len(x)), is_deep.shape[1] - 1 - is_deep[:, ::-1].argmax(axis=1)
    found = surfaces.meeting(rows, x[rows, piece], x[rows, piece + 1], levels[:, rows, piece], gaps[:, rows, piece])
    found = np.where(gaps[1, rows, piece] > 0, x[rows, piece + 1], found)
    return np.where(is_deep.any(axis=1), found, x[:, -1])[:, None]
