"""A section as tables, ready for slicing. The mass always slides towards -x.

Vertical lines through every vertex and crossing divide it into columns, in which each boundary is straight.
"""

from dataclasses import replace
from functools import cached_property, lru_cache

import numpy as np

from checker.mechanics.section.field import Field
from checker.mechanics.section.lines import HAIR, ON_BOUNDARY, Array, Indices, at_both_ends, joined, salient
from checker.mechanics.section.model import Line, Point, Section
from checker.mechanics.section.stacking import load_ends, stacked

_MOST_CUTS = 48
_MOST_HOLLOWS = 64
_PLUMB = 5e-5  # m


class Linear:
    """Rows of functions that are linear in each column."""

    def __init__(self, ends: Array, nodes: Array) -> None:
        self.columns = len(nodes) - 1
        self.start = np.ascontiguousarray(ends[..., 0, :]).ravel()
        self.gradient = ((ends[..., 1, :] - ends[..., 0, :]) / np.diff(nodes)).ravel()

    def at(self, column: Indices, offset: Array, row: Indices | int = 0) -> Array:
        cell = column if isinstance(row, int) and row == 0 else column + row * self.columns
        return np.asarray(self.start.take(cell) + self.gradient.take(cell) * offset)


class Columns:
    """The soil lies in rows from the top down, each of one region. The first top is the ground; the last, the base."""

    def __init__(self, section: Section) -> None:
        self.section = section = replace(section, ground=_plumbed(section.ground))
        stack = stacked(section)
        self.nodes, self.top_ends, self.region_of = stack.nodes, stack.tops, stack.regions
        self.count = len(stack.regions)
        self.tops = Linear(self.top_ends, self.nodes)

        regions = [section.regions[index] for index in stack.regions]
        self.water = None if stack.waters is None else Linear(stack.waters, self.nodes)
        self.water_ends, self.water_of = stack.waters, stack.water_of.take(stack.regions)
        self.field = Field(section.pore_pressures, section.water_unit_weight) if section.pore_pressures else None
        self.pond = self._pond(stack.waters)

        soils = [region.material for region in regions]
        self.cohesion, self.ru, self.gain, self.gain_below, angle = np.array(
            [(s.cohesion, s.ru, s.cohesion_gain, s.gain_below, s.friction_angle) for s in soils], float
        ).T.copy()
        weights = (
            (wet and s.saturated_unit_weight) or s.unit_weight for s, wet in zip(soils, stack.is_wet, strict=True)
        )
        self.unit_weight = np.fromiter(weights, float)
        self.is_wet = self.water is not None or bool(self.ru.any())
        self.friction = np.tan(np.radians(angle))
        # The overburden at level y in row k is this, less the unit weight times y.
        self.overburden = Linear(self._summed(self.top_ends), self.nodes)

        points = np.array(section.ground, dtype=float)
        points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
        self.ground_x, self.ground_y = points.T.copy()
        dx, dy = np.diff(points, axis=0).T
        self.ground_s = np.append(0.0, np.cumsum(np.hypot(dx, dy)))
        self.hollows = 1 + np.flatnonzero(dx[:-1] * dy[1:] - dy[:-1] * dx[1:] > 1e-12)
        self.faces = np.flatnonzero(dx == 0)
        self.size = max(float(np.ptp(self.ground_y)), float(self.ground_s[-1]) / 1000)
        if len(self.hollows) > _MOST_HOLLOWS:  # the ripples of a survey
            self.hollows = np.intersect1d(self.hollows, salient(self.ground_s, points.T, 2 * _MOST_HOLLOWS, 1e-6))
        self.cuts = self._cuts(stack.waters)

    def _pond(self, waters: Array | None) -> Linear | None:
        """The level of the free water, which is below the ground where there is none."""
        if waters is None:
            return None
        level, middle = waters[0].copy(), (self.nodes[:-1] + self.nodes[1:]) / 2
        for start, end in self.section.confined:
            level[:, (middle > start) & (middle < end)] = self.top_ends.min()
        return Linear(level, self.nodes) if (level > self.top_ends[0] + HAIR).any() else None

    def _summed(self, levels: Array) -> Array:
        return np.cumsum(np.diff(self.unit_weight, prepend=0.0)[:, None, None] * levels[:-1], axis=0)

    @cached_property
    def overburden_moment(self) -> tuple[Linear, Array]:
        """As `overburden`, for the moment about y = 0: a linear part, and the factor of offset × (offset - width)."""
        gradients = self.tops.gradient.reshape(self.count + 1, 1, -1)
        return Linear(self._summed(self.top_ends**2 / 2), self.nodes), self._summed(gradients**2 / 2).ravel()

    @cached_property
    def strip_loads(self) -> dict[tuple[bool, bool], Linear]:
        """The pressures, summed by whether they act only where adverse and whether they are horizontal."""
        sums: dict[tuple[bool, bool], Array] = {}
        for load in self.section.strip_loads:
            start, end = max(load.start, -1e9), min(load.end, 1e9)
            for is_horizontal, near, far in (
                (False, load.pressure, load.far_pressure),
                (True, load.outward, load.outward),
            ):
                if near or far:
                    kind = (load.only_where_adverse, is_horizontal)
                    sums[kind] = sums.get(kind, 0.0) + at_both_ends(((start, near), (end, far)), self.nodes, 0.0)
        return {kind: Linear(ends, self.nodes) for kind, ends in sums.items()}

    def _cuts(self, water: Array | None) -> Array:
        """Where slices are cut: every node, or of very many the steps, the ends of loads and the sharpest bends."""
        if len(self.nodes) <= _MOST_CUTS // 2:
            return self.nodes[1:-1]
        ends = self.top_ends if water is None else np.concatenate([self.top_ends, water])
        steps = self.nodes[1:-1][(np.abs(ends[:, 0, 1:] - ends[:, 1, :-1]) > ON_BOUNDARY).any(axis=0)]
        levels = np.concatenate([ends[:, 0], ends[:, 1, -1:]], axis=1)
        bends = self.nodes[salient(self.nodes, levels, _MOST_CUTS, 1e-4 * self.size)]
        return np.unique(np.concatenate([steps, bends, load_ends(self.section)]))

    def locate(self, x: Array) -> tuple[Indices, Array]:
        """The column of each x, and how far into it."""
        column = self.nodes[1:-1].searchsorted(x)
        return column, x - self.nodes.take(column)

    def level(self, x: Array, row: Indices | int = 0) -> Array:
        return self.tops.at(*self.locate(x), row)

    def row_at(self, column: Indices, offset: Array, y: Array) -> Indices:
        """By bisection, since the tops are in order. On the ground it is the row that lies bare there."""
        row = np.zeros(y.shape, dtype=np.intp)
        if self.count > 1:
            y = np.minimum(y + ON_BOUNDARY, self.tops.at(column, offset) - HAIR / 10)
        step = 1 << (self.count - 1).bit_length()
        while step := step >> 1:
            deeper = np.minimum(row + step, self.count - 1)
            row = np.where(self.tops.at(column, offset, deeper) > y, deeper, row)
        return row

    def soil_above(self, column: Indices, offset: Array, y: Array, row: Indices) -> Array:
        """The total vertical stress from the soil alone."""
        stress = self.overburden.at(column, offset, row if self.count > 1 else 0) - self.unit_weight.take(row) * y
        return np.asarray(np.maximum(stress, 0))

    def cohesion_at(self, y: Array, row: Indices) -> Array:
        cohesion: Array = self.cohesion.take(row)
        if self.gain.any():
            cohesion = cohesion + self.gain.take(row) * np.maximum(self.gain_below.take(row) - y, 0)
        return cohesion

    def pore_pressure(self, column: Indices, offset: Array, y: Array, row: Indices, overburden: Array) -> Array:
        """The greater of the piezometric pressure and ru times the overburden. There is no suction."""
        pressure = self.ru.take(row) * overburden
        if self.water is None:
            return np.asarray(pressure)
        line = self.water_of.take(row) if self.water_of.any() else 0
        head = self.water.at(column, offset, line) - y
        if self.section.parallel_seepage:
            head = head / (1 + self.water.gradient.take(column + line * self.water.columns) ** 2)
        if self.field:
            head = np.where(line, head, self.field.head(self.nodes.take(column) + offset, y) - y)
        return np.asarray(np.maximum(pressure, self.section.water_unit_weight * head))

    def pond_pressure(self, column: Indices, offset: Array) -> Array:
        """Of the free water on the ground."""
        if self.pond is None:
            return np.zeros(offset.shape)
        depth = self.pond.at(column, offset) - self.tops.at(column, offset)
        return np.asarray(self.section.water_unit_weight * np.maximum(depth, 0))

    def on_ground(self, distance: Array) -> tuple[Array, Array]:
        """The points at these distances along the ground."""
        return np.interp(distance, self.ground_s, self.ground_x), np.interp(distance, self.ground_s, self.ground_y)

    def nearest_on_ground(self, point: Point) -> tuple[float, float]:
        """How far along the ground its nearest point lies, and how far away."""
        x, y, s = self.ground_x, self.ground_y, self.ground_s
        dx, dy, length = np.diff(x), np.diff(y), np.diff(s)
        share = np.clip(((point[0] - x[:-1]) * dx + (point[1] - y[:-1]) * dy) / length**2, 0, 1)
        away = np.hypot(x[:-1] + share * dx - point[0], y[:-1] + share * dy - point[1])
        piece = away.argmin()
        return float(s[piece] + share[piece] * length[piece]), float(away[piece])

    def boundary(self, row: int) -> Array:
        """The points of one of the tops."""
        return joined(self.nodes, self.top_ends[row])


@lru_cache(maxsize=16)
def columns_of(section: Section, mirror: bool = False) -> Columns:
    return Columns(section.mirrored() if mirror else section)


def _plumbed(ground: Line) -> Line:
    """A face too steep to hold a slice becomes vertical, or the water against it would be lost."""
    points = list(ground[:1])
    for x, y in ground[1:]:
        points.append((points[-1][0] if x - points[-1][0] < _PLUMB else x, y))
    return tuple(points)
