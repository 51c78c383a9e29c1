"""The earth of a section as outlines and open lines, and the ground surface among them."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry as Geometry

from checker.base.language import Text
from checker.intake.drawing import lines
from checker.intake.drawing.roles import is_generic, is_one_soil
from checker.intake.drawing.sections import Roles, is_earth
from checker.intake.drawing.sheet import Points, Stroke, bounds_of, listed, note, refusal

_MOST_LINES = 400


@dataclass(frozen=True, slots=True, eq=False)
class Zone:
    layer: str
    shape: Geometry


@dataclass(frozen=True, slots=True, eq=False)
class Boundary:
    layer: str
    line: LineString


@dataclass(slots=True)
class Earth:
    gap: float  # what is nearer than this was meant to touch
    surface: Points = field(default_factory=lambda: np.empty((0, 2)))
    zones: list[Zone] = field(default_factory=list)
    boundaries: list[Boundary] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)

    @property
    def width(self) -> float:
        return float(np.ptp(self.surface[:, 0]))

    @property
    def outlined(self) -> Geometry:
        """All the zones as one, with the cracks between them closed."""
        whole = shapely.union_all([lines.grown(zone.shape, self.gap / 2) for zone in self.zones])
        return lines.grown(whole, -self.gap / 2)


def chains_by_layer(strokes: Sequence[Stroke], gap: float) -> dict[str, list[Points]]:
    """What is drawn closed stays as it is."""
    layers: dict[str, list[Stroke]] = defaultdict(list)
    for stroke in strokes:
        layers[stroke.layer].append(stroke)
    return {
        layer: [one.points for one in own if one.is_closed]
        + lines.chained([one.points for one in own if not one.is_closed], gap)
        for layer, own in sorted(layers.items())
    }


def _filled(ring: Points) -> Geometry:
    return lines.without_tails(shapely.union_all(lines.polygons_in(shapely.make_valid(Polygon(ring)))))


def earth_of(strokes: Sequence[Stroke], roles: Roles) -> Earth:
    strokes = [stroke for stroke in strokes if is_earth(stroke, roles)]
    low, high = bounds_of(strokes)
    earth = Earth(float(np.clip(0.002 * (high[0] - low[0]), 0.06, 0.3)))
    hatches: dict[tuple[str, int], list[Geometry]] = defaultdict(list)
    for stroke in strokes:
        if stroke.hatch and stroke.is_closed:
            hatches[stroke.layer, stroke.hatch].append(_filled(stroke.points))
    zones = [Zone(layer, reduce(shapely.symmetric_difference, rings)) for (layer, _), rings in hatches.items()]
    drawn, specks = [], []
    for layer, chains in chains_by_layer([one for one in strokes if not one.hatch], earth.gap).items():
        for chain in chains:
            if np.ptp(chain, axis=0).max() < 3 * earth.gap:
                specks.append(layer)
            elif Stroke(layer, chain).is_closed and (shape := _filled(chain)).area:
                zones.append(Zone(layer, shape))
                if abs(Polygon(chain).area - shape.area) > 0.01 * shape.area:
                    earth.notes.append(note("crosses_itself", layer=layer))
            else:
                drawn.append(Boundary(layer, LineString(chain)))
    earth.notes += [note("specks", layers=listed(specks))] if specks else []
    if len(zones) + len(drawn) > _MOST_LINES:
        counts = [one.layer for one in zones] + [one.layer for one in drawn]
        raise refusal("too_many_lines", limit=_MOST_LINES, layer=max(sorted(set(counts)), key=counts.count))
    grounds = [one for one in drawn if roles[one.layer] in ("ground", "design")]
    grounds = grounds or _highest(drawn, zones, high[0] - low[0])
    rest = [one for one in drawn if one not in grounds]
    for layer in dict.fromkeys(one.layer for one in rest):
        enclosed, left = _enclosed([one.line for one in rest if one.layer == layer], earth.gap)
        zones += [Zone(layer, face) for face in enclosed]
        upright = [line for line in left if not roles[layer] and line.bounds[2] - line.bounds[0] < lines.HAIR]
        earth.notes += [note("uprights", layer=layer)] if upright else []  # boreholes, ordinates and axes
        earth.boundaries += [Boundary(layer, line) for line in left if line not in upright]
    earth.zones = _once_each([zone for zone in zones if zone.shape.area])
    _find_surface(earth, grounds, roles)
    return earth


def _highest(drawn: Sequence[Boundary], zones: Sequence[Zone], width: float) -> list[Boundary]:
    """Where no layer is named as the ground: a line across the section that rises above all else."""
    top = max((shape.bounds[3] for shape in (*(one.line for one in drawn), *(one.shape for one in zones))), default=0)
    wide = [one for one in drawn if one.line.bounds[2] - one.line.bounds[0] > 0.9 * width]
    return [one for one in wide if one.line.bounds[3] >= top and lines.runs_one_way(lines.points_of(one.line))][:1]


def _enclosed(own: Sequence[LineString], gap: float) -> tuple[list[Polygon], list[LineString]]:
    """What the lines of one layer enclose, and the lines that are left."""
    links = [
        lines.link(end, shapely.multilinestrings([other for other in own if other is not line]), gap)
        for line in (own if len(own) > 1 else ())
        for end in lines.points_of(line)[[0, -1]]
    ]
    faces = [face for face in lines.faces_of([*own, *filter(None, links)]) if face.area > 4 * gap**2]
    if not faces:
        return [], list(own)
    edges = shapely.union_all([face.boundary for face in faces]).buffer(lines.HAIR)
    return faces, [part for line in own for part in lines.lines_in(line.difference(edges)) if part.length > 2 * gap]


def _once_each(zones: Sequence[Zone]) -> list[Zone]:
    """From the largest down. A hatch and its outline are one zone, under the name that says more."""
    kept: list[Zone] = []
    for zone in sorted(zones, key=lambda zone: (not is_one_soil(zone.layer), is_generic(zone.layer), zone.layer)):
        alike = (one for one in kept if abs(one.shape.area - zone.shape.area) < 0.01 * zone.shape.area)
        twins = [one for one in alike if one.shape.symmetric_difference(zone.shape).area < 0.01 * zone.shape.area]
        if not any(one.layer == zone.layer or not is_one_soil(zone.layer) for one in twins):
            kept.append(zone)
    return sorted(kept, key=lambda zone: -zone.shape.area)


def _find_surface(earth: Earth, grounds: Sequence[Boundary], roles: Roles) -> None:
    designed = [one for one in grounds if roles[one.layer] == "design"]
    natural = [one for one in grounds if one not in designed]
    surface = lines.envelope([one.line for one in natural])
    if len(surface):
        designed += _dug(earth, surface, roles)
    elif designed and earth.zones:
        surface = _beside_works(earth, designed)
    if designed and len(works := lines.envelope([one.line for one in designed])):
        if len(surface):
            earth.notes.append(note("designed", layers=listed(one.layer for one in designed)))
            surface = _with_works(surface, designed, earth.gap)
        else:
            surface = works
    if not len(surface):
        outlined = earth.outlined
        free = [one.line for one in earth.boundaries if one.line.intersection(outlined).length < one.line.length / 2]
        surface = lines.envelope([*(part.exterior for part in lines.polygons_in(outlined)), *free])
    else:
        surface = _with_fills(earth, surface, roles, designed)
    if len(surface) < 2 or np.ptp(surface[:, 0]) < 10 * earth.gap:
        raise refusal("no_ground")
    earth.surface = lines.without_sides(surface, earth.gap)
    if not any(roles[one.layer] in ("ground", "design") for one in grounds) and (grounds or earth.boundaries):
        earth.notes.append(note("surface_guessed"))
    inside = lines.grown(lines.under(earth.surface, -1e5), -earth.gap)
    for one in grounds:
        x = lines.rightwards(lines.points_of(one.line))[:, 0]
        if (np.maximum.accumulate(x) - x).max() > earth.gap:
            earth.notes.append(note("overhang", layer=one.layer))
        elif one.line.intersection(inside).length > 3 * earth.gap:
            earth.boundaries.append(one)
            is_shared = not designed and len({other.layer for other in grounds}) == 1
            earth.notes.append(note("several_grounds" if is_shared else "under_the_surface", layer=one.layer))


def _dug(earth: Earth, natural: Points, roles: Roles) -> list[Boundary]:
    """An outline of the works that lies in the ground and is open to the sky is dug out. Gives its floor."""
    below = lines.under(natural, -1e5)
    dug = [
        zone
        for zone in earth.zones
        if roles[zone.layer] == "design" and zone.shape.dwithin(LineString(natural), earth.gap)
        if zone.shape.intersection(below).area > 0.9 * zone.shape.area
    ]
    earth.zones = [zone for zone in earth.zones if zone not in dug]
    return [Boundary(zone.layer, LineString(lines.envelope([zone.shape.boundary], -1))) for zone in dug]


def _beside_works(earth: Earth, designed: Sequence[Boundary]) -> Points:
    """The top of the outlines, where they go on beyond the works; else no points."""
    top = lines.envelope([part.exterior for part in lines.polygons_in(earth.outlined)])
    left, _, right, _ = shapely.total_bounds([one.line for one in designed])
    goes_on = len(top) and (top[0, 0] < left - 2 * earth.gap or top[-1, 0] > right + 2 * earth.gap)
    return top if goes_on else top[:0]


def _with_works(natural: Points, designed: Sequence[Boundary], gap: float) -> Points:
    """The natural ground counts beside what is designed, and between two works that both run out on it."""
    works = sorted((lines.rightwards(lines.points_of(one.line)) for one in designed), key=lambda line: line[0, 0])
    left, _, right, _ = shapely.total_bounds([one.line for one in designed])
    beside = [(natural[0, 0], left), (right, natural[-1, 0])]
    end = works[0][-1]
    for line in works[1:]:
        if all(LineString(natural).distance(shapely.Point(point)) <= 3 * gap for point in (end, line[0])):
            beside.append((end[0], line[0, 0]))
        end = max(end, line[-1], key=lambda point: point[0])
    kept = [LineString(lines.between(natural, start, end)) for start, end in beside if start < end]
    return lines.envelope([*kept, *(one.line for one in designed)])


def _with_fills(earth: Earth, surface: Points, roles: Roles, designed: Sequence[Boundary]) -> Points:
    """An outline of soil that stands on the ground line is an embankment, unless the works cut it."""
    while True:
        below = lines.under(surface, -1e5)
        fills = [
            zone
            for zone in earth.zones
            if not any(zone.shape.intersects(one.line.buffer(earth.gap)) for one in designed)
            if roles[zone.layer] and not is_generic(zone.layer) and zone.shape.distance(below) <= earth.gap
            if zone.shape.difference(lines.grown(below, earth.gap)).area > 0.5 * zone.shape.area
        ]
        if not fills:
            return surface
        earth.notes.append(note("stands_on_ground", layers=listed(zone.layer for zone in fills)))
        surface = lines.envelope([LineString(surface), *(zone.shape.boundary for zone in fills)])
