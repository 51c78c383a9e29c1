"""Soils as a declaration places them: layers under their tops, from the top down, then outlines that lie over them."""

from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry as Geometry

from checker.intake.drawing import lines
from checker.intake.drawing.lines import HAIR
from checker.intake.drawing.roles import soil_name
from checker.intake.drawing.sheet import Points, refusal
from checker.intake.drawing.soils import Body, Soil, joined, shared


@dataclass(frozen=True, slots=True, eq=False)
class Stratum:
    soil: Soil
    shape: Geometry  # with what it has under the outlines
    top: Points | None = None
    outline: Points | None = None

    def as_outlines(self) -> list["Stratum"]:
        """They stay simple rings when they are written to a millimetre."""
        whole = shapely.simplify(lines.without_tails(self.shape), HAIR)
        parts = (part for part in lines.polygons_in(shapely.set_precision(whole, HAIR)) if part.area > 10 * HAIR)
        return [Stratum(self.soil, part, outline=lines.points_of(part.exterior)[:-1]) for part in parts]


def strata_of(body: Body) -> tuple[list[Stratum], list[Stratum]]:
    """What cannot be a layer becomes an outline, and its neighbours run on beneath it."""
    shapes = {soil: soil.shape for soil in body.soils}
    outlines: list[Stratum] = []
    (left, _), (right, _) = body.surface[[0, -1]]

    def rank(soil: Soil) -> tuple[int, float]:
        start, _, end, _ = shapes[soil].bounds
        enclosed = sum(Polygon(part.exterior).area for part in lines.polygons_in(shapes[soil]))
        return (start < left + 0.1) + (end > right - 0.1), enclosed

    while True:
        layers, stuck = _stacked(shapes, body)
        if not stuck:
            _make_sure(layers, outlines, body)
            return _with_unfinished(layers, body), outlines
        lens = min(stuck, key=rank)
        # It comes before those that were taken out earlier, as it may hold them.
        outlines = Stratum(lens, shape := shapes.pop(lens)).as_outlines() + outlines
        for part in lines.polygons_in(shape):
            _share_out(part, shapes)


def _make_sure(layers: list[Stratum], outlines: list[Stratum], body: Body) -> None:
    """That each soil is where it was drawn once they are laid over one another, and that they fill the ground."""
    found: dict[Soil, float] = dict.fromkeys(body.soils, 0.0)
    free = body.shape
    for one in reversed([*layers, *outlines]):
        shape = one.shape if one.outline is None else Polygon(one.outline)
        found[one.soil] += free.intersection(shape).intersection(one.soil.shape).area
        free = shapely.union_all(lines.polygons_in(free.difference(shape)))
    is_moved = any(soil.shape.area - area > 3 * HAIR * soil.shape.length for soil, area in found.items())
    if is_moved or free.area > 10 * HAIR * body.shape.length:
        raise refusal("tangled")


def _share_out(lens: Polygon, shapes: dict[Soil, Geometry]) -> None:
    """A boundary that meets the lens twice goes on straight through it."""
    rims = {soil: lens.boundary.intersection(shape.buffer(HAIR / 2)) for soil, shape in shapes.items()}
    hosts = [soil for soil, rim in rims.items() if rim.length] or list(shapes)
    chords = []
    for one, other in combinations(hosts, 2):
        meetings = lines.polygons_in(rims[one].buffer(HAIR).intersection(rims[other].buffer(HAIR)))
        if len(meetings) == 2:
            start, end = (lines.points_of(meeting.centroid)[0] for meeting in meetings)
            beyond = 3 * HAIR * (end - start) / np.hypot(*(end - start))
            chords.append(LineString([start - beyond, end + beyond]))
    pieces = [face for face in lines.faces_of([lens.boundary, *chords]) if lens.contains(face.representative_point())]
    for piece, host in [(piece, max(hosts, key=lambda soil: shared(piece, shapes[soil]))) for piece in pieces]:
        shapes[host] = joined(shapes[host], piece)


def _stacked(shapes: dict[Soil, Geometry], body: Body) -> tuple[list[Stratum], list[Soil]]:
    """From the bottom up, for as long as some soil lies wholly on those before it; and the soils that are left."""
    waiting, stacked = sorted(shapes, key=lambda soil: shapes[soil].centroid.y), []
    below: Geometry = Polygon()
    while len(waiting) > 1:
        for soil in waiting:
            whole = joined(below, shapes[soil])
            top = _top_of(lines.without_tails(whole), body)
            if _is_same(lines.under(top, body.floor - 1).intersection(body.shape), whole):
                break
        else:
            return [], waiting
        waiting.remove(soil)
        drawn = _as_drawn(whole, body)
        stacked.append(Stratum(soil, shapes[soil], _buried(top, body) if drawn is None else drawn))
        below = whole
    return [Stratum(waiting[0], shapes[waiting[0]]), *reversed(stacked)], []


def _is_same(one: Geometry, other: Geometry) -> bool:
    return bool(lines.grown(one.symmetric_difference(other), -2 * HAIR).is_empty)


def _top_of(shape: Geometry, body: Body) -> Points:
    """Where the soil is absent, it lies on the base."""
    (left, _), (right, _) = body.surface[[0, -1]]
    floor = [(left, body.floor), (right, body.floor)] if body.base is None else body.base
    return lines.between(lines.envelope([shape.boundary, LineString(floor)]), left + HAIR / 4, right - HAIR / 4)


def _as_drawn(shape: Geometry, body: Body) -> Points | None:
    """A line right across the section that is its top, though it may run through the air."""
    for one in body.drawn:
        line = lines.rightwards(lines.points_of(one.line))
        spans = line[0, 0] <= body.surface[0, 0] and line[-1, 0] >= body.surface[-1, 0] and lines.runs_one_way(line)
        if spans and _is_same(lines.under(line, body.floor - 1).intersection(body.shape), shape):
            return line
    return None


def _buried(top: Points, body: Body) -> Points:
    """Without its ends along the ground: beyond an outcrop a stratum lies bare."""
    top = lines.simplified(top)
    ground = LineString(body.surface).buffer(3 * HAIR)
    covered = np.flatnonzero(~shapely.covers(ground, shapely.linestrings(np.stack([top[:-1], top[1:]], axis=1))))
    part = top[covered[0] : covered[-1] + 2] if len(covered) else top
    return part if np.ptp(part[:, 0]) > 0.1 and part[0, 0] < part[1, 0] and part[-2, 0] < part[-1, 0] else top


def _with_unfinished(layers: list[Stratum], body: Body) -> list[Stratum]:
    """A line that ends on nothing stays as it is drawn, so that the check asks for the rest of it."""
    for one in body.unfinished:
        line = lines.rightwards(lines.points_of(one.line))
        x, y = lines.points_of(one.line.interpolate(0.5, normalized=True))[0]
        place = sum(layer.top is None or lines.level_at(layer.top, x) > y for layer in layers)
        layers.insert(place, Stratum(Soil(Polygon(), one.layer, name=soil_name(one.layer)), Polygon(), line))
    return layers
