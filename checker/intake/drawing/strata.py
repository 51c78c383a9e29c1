"""Soils as a declaration places them: layers under their tops, from the top down, then outlines that lie over them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely import Geometry, LineString, Polygon

from checker.intake.drawing import lines
from checker.intake.drawing.lines import HAIR
from checker.intake.drawing.roles import soil_name
from checker.intake.drawing.sheet import Points
from checker.intake.drawing.soils import Body, Soil, joined, shared


@dataclass(frozen=True, slots=True, eq=False)
class Stratum:
    soil: Soil
    top: Points | None = None
    outline: Points | None = None


def outlines_of(soil: Soil) -> list[Stratum]:
    parts = (part for part in lines.polygons_in(soil.shape) if part.area > 10 * HAIR)
    return [Stratum(soil, outline=lines.simplified(lines.points_of(part.exterior))[:-1]) for part in parts]


def _enclosed_area(shape: Geometry) -> float:
    return sum(Polygon(part.exterior).area for part in lines.polygons_in(shape))


def strata_of(body: Body) -> tuple[list[Stratum], list[Stratum]]:
    """What cannot be a layer becomes an outline, and a neighbour runs on beneath it."""
    layers, lenses = [replace(soil) for soil in body.soils], []
    (left, _), (right, _) = body.surface[[0, -1]]

    def rank(soil: Soil) -> tuple[int, float]:
        start, _, end, _ = soil.shape.bounds
        return (start < left + 0.1) + (end > right - 0.1), _enclosed_area(soil.shape)

    while True:
        stacked, stuck = _stacked(layers, body)
        if not stuck:
            break
        lens = min(stuck, key=rank)
        hosts = [soil for soil in layers if soil is not lens]
        for part in lines.polygons_in(lens.shape):
            host = max(hosts, key=lambda soil: shared(part, soil.shape))
            host.shape = joined(host.shape, part)
        layers, lenses = hosts, [*lenses, lens]
    # A lens may hold one that was taken out before it.
    outlines = [one for lens in reversed(lenses) for one in outlines_of(lens)]
    return _with_unfinished(stacked, body), outlines


def _stacked(layers: Sequence[Soil], body: Body) -> tuple[list[Stratum], list[Soil]]:
    """From the bottom up, for as long as some soil lies wholly on those before it; and the soils that are left."""
    waiting, stacked = sorted(layers, key=lambda soil: soil.shape.centroid.y), []
    below: Geometry = Polygon()
    while len(waiting) > 1:
        for soil in waiting:
            whole = joined(below, soil.shape)
            top = _top_of(whole, body)
            if _is_same(lines.under(top, body.floor - 1).intersection(body.shape), whole):
                break
        else:
            return [], waiting
        waiting.remove(soil)
        drawn = _as_drawn(whole, body)
        stacked.append(Stratum(soil, _buried(top, body) if drawn is None else drawn))
        below = whole
    return [*map(Stratum, waiting), *reversed(stacked)], []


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
        layers.insert(place, Stratum(Soil(Polygon(), one.layer, name=soil_name(one.layer)), line))
    return layers
