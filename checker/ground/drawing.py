"""The ground, drawn to scale, with its water, its loads and its slip surfaces."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.svg import XY, Pen
from checker.ground.site import Bed
from checker.mechanics import slopes
from checker.mechanics.section.columns import Columns, columns_of
from checker.mechanics.section.lines import Array, joined

if TYPE_CHECKING:
    from shapely import Polygon

# Lower factors are darker, so the order survives a print in black and white.
_BAND_COLOURS = ("#e08a5e", "#e6b94d", "#9cc489", "#aecde8")
_BAND_LIMITS = (1.05, 1.15, 1.4, math.inf)  # times the least factor
_MOST_TRIALS = 8  # of each band
_SURFACE = Pen("#8c1010", 0.6, part="slip")
_PILE = svg.Pen("#4b5158", 1.4, part="pile")
_FURTHER_WATER = Pen(svg.WATER.colour, 0.35, "0.6 0.8")
_MOST_LOADS, _MOST_NAMES = 6, 14


def is_factored(soil: slopes.Material, bed: Bed) -> bool:
    """Its strength is not the declared one."""
    stated = bed.soil.material(undrained=not soil.friction_angle)
    return not np.allclose((soil.friction_angle, soil.cohesion), (stated.friction_angle, stated.cohesion))


def region_shapes(columns: Columns, count: int) -> list["Polygon"]:
    """Each region whole, however many rows it takes."""
    import shapely

    tops, shapes = [columns.boundary(row) for row in range(columns.count + 1)], []
    with np.errstate(divide="ignore", invalid="ignore"):  # rows of no thickness
        for index in range(count):
            bands = [
                shapely.Polygon([*tops[row], *tops[row + 1][::-1]])
                for row in np.flatnonzero(columns.region_of == index)
            ]
            whole = shapely.union_all([shapely.make_valid(band).buffer(1e-5, join_style="mitre") for band in bands])
            shapes.append(whole.buffer(-2e-5, join_style="mitre"))
    return shapes


class SectionDrawing:
    """Shows the whole section, or the points of `focus` with a `margin` of their size round them.

    Values that differ from those which the `beds` declare are marked as design values.
    """

    def __init__(
        self,
        section: slopes.Section,
        names: Sequence[Text],
        language: Language,
        focus: Sequence[XY] = (),
        margin: float = 0.6,
        beds: Sequence[Bed] = (),
    ) -> None:
        self.section, self.names, self.language, self.beds = section, names, language, beds
        self.canvas = Canvas(language, height=120)
        self.canvas.subject = section
        self.columns = columns = columns_of(section)
        self.tops = [columns.boundary(row) for row in range(columns.count + 1)]
        self.left, self.right = section.ground[0][0], section.ground[-1][0]
        self.floor = float(self.tops[-1][:, 1].min())
        if focus:
            ends = (end for m in section.members for end in (m.head, m.tip))
            x, y = np.array([*focus, *ends, *(row.toe for row in section.piles)]).T
            x = np.clip(x, self.left, self.right)
            size = max(np.ptp(x), 2 * np.ptp(np.append(y, self.cropped(self.tops[0], x.min(), x.max())[:, 1])))
            self.left, self.right = max(self.left, x.min() - margin * size), min(self.right, x.max() + margin * size)
            lowest = min(y.min(), self.cropped(self.tops[0])[:, 1].min())
            self.floor = max(self.floor, lowest - min(0.25, margin / 2) * size)
        self.tiers = 0
        self.facing = -1 if section.ground[-1][1] < section.ground[0][1] else 1

    def cropped(self, line: Array, left: float = -math.inf, right: float = math.inf) -> Array:
        left, right = max(left, self.left), min(right, self.right)
        x, y = line.T
        ends = np.interp([left + 1e-9, right - 1e-9], x, y)
        points: Array = np.vstack([(left, ends[0]), line[(x > left) & (x < right)], (right, ends[1])])
        return points

    def run(self, line: Array, left: float = -math.inf, right: float = math.inf) -> list[XY]:
        return [(x, max(y, self.floor)) for x, y in self.cropped(line, left, right).tolist()]

    def ground(self) -> None:
        canvas, section, columns = self.canvas, self.section, self.columns
        bottom = self.floor - 0.02 * (self.right - self.left) * bool(
            self.cropped(self.tops[-1])[:, 1].max() >= self.floor
        )
        closing = [(self.right, bottom), (self.left, bottom)]
        if columns.pond:
            pond = columns.pond.start + np.array([[0], [1]]) * columns.pond.gradient * np.diff(columns.nodes)
            canvas.area([*self.run(joined(columns.nodes, pond)), *closing], svg.WATER_FILL)
        self.soils()
        if bottom < self.floor:
            canvas.area([*self.run(self.tops[-1]), *closing], "#b5b5b5", svg.HAIR)
            canvas.key(say("slip.base")[self.language], "#b5b5b5")
        canvas.line(self.run(self.tops[0]), svg.OUTLINE)
        self.water()
        if section.members:
            canvas.lines([[member.head, member.tip] for member in section.members], svg.REINFORCEMENT)
            canvas.key(say("slip.reinforcement")[self.language], svg.REINFORCEMENT)
        if section.piles:
            canvas.lines([[row.head, row.toe] for row in section.piles], _PILE)
            canvas.key(say("slip.piles")[self.language], _PILE)

    def soils(self) -> None:
        """An outline round another is drawn before it."""
        import shapely

        view = shapely.box(self.left, self.floor, self.right, float(self.tops[0][:, 1].max()) + 1)
        parts = []
        shapes = region_shapes(self.columns, len(self.section.regions))
        for index, region in enumerate(self.section.regions):
            pieces = shapely.get_parts(shapes[index].intersection(view))
            fill = svg.SOIL_FILLS[index % len(svg.SOIL_FILLS)]
            shown = [shapely.Polygon(piece.exterior.simplify(1e-3)) for piece in pieces if piece.area > 1e-4]
            parts += [(piece, fill) for piece in shown]
            if shown and index < _MOST_NAMES:
                self.canvas.key(self.described(index, region.material), fill)
        for piece, fill in sorted(parts, key=lambda part: -part[0].area):
            self.canvas.area([(x, y) for x, y in shapely.get_coordinates(piece).tolist()], fill, svg.HAIR)

    def water(self) -> None:
        section = self.section
        line = self.run(np.array(section.piezometric_line, dtype=float)) if section.piezometric_line else []
        if line and max(y for _, y in line) > self.floor:
            self.canvas.water_level(line)
            meaning = say("ground.table_of_field" if section.pore_pressures else "slip.piezometric_line")
            self.canvas.key(meaning[self.language], svg.WATER)
        for index, region in enumerate(section.regions):
            if region.piezometric_line:
                self.further_line(region.piezometric_line, say("ground.own_line"))
                end = self.run(np.array(region.piezometric_line, dtype=float))[-1]
                self.canvas.text(end, str(index + 1), "end", (-1, 0.8))

    def further_line(self, line: slopes.Line, meaning: Text) -> None:
        self.canvas.line(self.run(np.array(line, dtype=float)), _FURTHER_WATER)
        self.canvas.key(meaning[self.language], _FURTHER_WATER)

    def described(self, index: int, soil: slopes.Material) -> str:
        bed = self.beds[index] if index < len(self.beds) else None
        mark = "d" if bed and is_factored(soil, bed) else ""
        is_heavier = bed and soil.unit_weight > 1.001 * bed.soil.material().unit_weight
        parts = [f"γ{'des' if is_heavier else ''} = {self.amount(soil.unit_weight, 'kN/m3')}"]
        if soil.saturated_unit_weight not in (None, soil.unit_weight):
            parts.append(f"γsat = {self.amount(soil.saturated_unit_weight or 0.0, 'kN/m3')}")
        if soil.friction_angle:
            parts.append(f"φ′{mark} = {self.amount(soil.friction_angle, 'deg')}")
            parts.append(f"c′{mark} = {self.amount(soil.cohesion, 'kPa')}")
        else:
            parts.append(f"cu{mark and ',d'} = {self.amount(soil.cohesion, 'kPa')}")
        if soil.cohesion_gain:
            parts[-1] += f" + {self.amount(soil.cohesion_gain, 'kPa/m')}"
        if soil.ru:
            parts.append(f"ru = {self.amount(soil.ru, '')}")
        name = f" {self.names[index][self.language][:40]}" if index < len(self.names) else ""
        return f"{index + 1}.{name}: {'; '.join(parts)}"

    def amount(self, value: float, name: str) -> str:
        return unit(name).amount(value, self.language)

    def loads(self) -> None:
        """Loads on one stretch are drawn as their sum."""
        strips: dict[XY, Array] = {}
        for load in self.section.strip_loads:
            ends = np.array([load.pressure, load.far_pressure, load.outward])
            if load.start < self.right and load.end > self.left and ends.any():
                strips[load.start, load.end] = strips.get((load.start, load.end), 0) + ends
        for tier, ((start, end), ends) in enumerate(list(strips.items())[:_MOST_LOADS]):
            label = " … ".join(self.amount(pressure, "kPa") for pressure in dict.fromkeys(ends[:2].tolist()))
            label += f", τ = {self.amount(float(ends[2]), 'kPa')}" if ends[2] else ""
            run = self.run(np.array(self.section.ground, dtype=float), start, end)
            self.canvas.pressure([*run[: -1 : len(run) // 30 + 1], run[-1]], label, tier)
            self.tiers = tier
        forces: dict[XY, Array] = {}
        for point in self.section.point_loads:
            if self.left <= point.x <= self.right:
                place = point.x, point.below
                forces[place] = forces.get(place, 0) + np.array([point.force, point.outward])
        for (x, below), (down, across) in list(forces.items())[:_MOST_LOADS]:
            level = float(np.interp([x - 1e-9, x + 1e-9], *self.tops[0].T).max()) - below
            for force, tail in ((down, (0.0, 10.0)), (across, (math.copysign(10, across) * self.facing, 0.0))):
                if force:
                    self.canvas.arrow((x, level), tail, self.amount(abs(float(force)), "kN/m"), svg.OUTLINE)

    def coordinates(self) -> None:
        points = self.section.ground
        points = points if len(points) <= 8 else (points[0], points[-1])
        for (x, y), (following, _) in pairwise((*points, (math.inf, 0.0))):
            label = f"({number(x, self.language, 7)}; {number(y, self.language, 7)})"
            self.canvas.dot((x, y), radius=0.4)
            if following - x < (self.right - self.left) / 12:  # above the ground, clear of the next label
                self.canvas.text((x, y), label, "end" if self.facing > 0 else "start", (-self.facing, 1.2))
            else:
                side = -1 if x == self.right else 1
                self.canvas.text((x, y), label, "end" if side < 0 else "start", (side, -3.2))

    def member_numbers(self) -> None:
        members = list(enumerate(self.section.members, 1))
        for n, member in members[:: math.ceil(len(members) / 10) or 1]:
            side = 1 if member.tip[0] >= member.head[0] else -1
            self.canvas.text(member.tip, str(n), "start" if side > 0 else "end", (side, -0.9))

    def height_dimension(self) -> None:
        """Of the whole ground, over its lowest stretch."""
        (x, low), (_, high) = (pick(self.section.ground, key=lambda point: point[1]) for pick in (min, max))
        if high > low:
            x = float(np.clip(x, *np.interp([0.1, 0.9], [0, 1], [self.left, self.right])))
            self.canvas.dimension((x, low), (x, high), 0, "H")

    def trials(self, search: slopes.Search, least: float) -> None:
        bands: list[list[list[XY]]] = [[] for _ in _BAND_LIMITS]
        for points, factor in search.sample():
            if (
                points[:, 0].min() >= self.left
                and points[:, 0].max() <= self.right
                and points[:, 1].min() >= self.floor
            ):
                band = next((n for n, limit in enumerate(_BAND_LIMITS) if factor <= limit * least), -1)
                bands[band].append([(x, y) for x, y in points.tolist()])
        for runs, colour in reversed(list(zip(bands, _BAND_COLOURS, strict=True))):
            self.canvas.lines(runs[:: len(runs) // _MOST_TRIALS + 1], Pen(colour, 0.12))
        for n, colour in enumerate(_BAND_COLOURS):
            sign, limit = ("≤", _BAND_LIMITS[n]) if n < len(bands) - 1 else (">", _BAND_LIMITS[n - 1])
            if bands[n]:
                self.canvas.key(f"F {sign} {number(limit * least, self.language, 3)}", Pen(colour, 0.4))

    def surface(self, slip: slopes.Slip, meaning: Text, groups: Sequence[slice]) -> None:
        """The `groups` of its slices are parted and numbered."""
        canvas = self.canvas
        x, y = np.array(slip.points).T
        tops = np.maximum(np.interp(x, *self.tops[0].T), y)
        edges = [[(at, foot), (at, top)] for at, foot, top in zip(x.tolist(), y.tolist(), tops.tolist(), strict=True)]
        canvas.lines([edges[group.start] for group in groups[1:]], svg.HAIR)
        labelled = math.inf
        for n, group in enumerate(groups, 1):
            middle = (x[group.start] + x[group.stop]) / 2
            if abs(middle - labelled) > (self.right - self.left) / 36:
                order = np.argsort(x)
                canvas.text((middle, float(np.interp(middle, x[order], y[order]))), str(n), shift=(0, 1.6), bold=True)
                labelled = middle
        canvas.line([*slip.points, *([slip.crack_top] if slip.crack_top else [])], _SURFACE)
        canvas.key(f"{meaning[self.language]}: F = {number(slip.factor, self.language)}", _SURFACE)
        for force in slip.forces[:60]:
            canvas.dot(force.at, svg.REINFORCEMENT, 0.35)
        if slip.circle:
            centre = slip.circle.centre
            is_near = centre[1] < self.cropped(self.tops[0])[:, 1].max() + 0.15 * (self.right - self.left)
            if is_near and self.left <= centre[0] <= self.right:
                canvas.line([slip.points[0], centre, slip.points[-1]], svg.HAIR)
                canvas.dot(centre)
                canvas.text(centre, "O", shift=(0, 1.5))

    def drawn(self) -> Markup:
        return self.canvas.svg(headroom=8 * self.tiers)
