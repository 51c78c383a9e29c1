"""Lines in metres, as they are drawn: in pieces, a little short, or a little long."""

from collections.abc import Iterable, Sequence

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry as Geometry

from checker.intake.drawing.sheet import Points

HAIR = 1e-3  # m: coordinates are written to this


def points_of(geometry: Geometry) -> Points:
    return shapely.get_coordinates(geometry)


def lines_in(geometry: Geometry | None) -> list[LineString]:
    parts = shapely.get_parts(shapely.get_parts(geometry))
    return [part for part in parts if isinstance(part, LineString) and part.length]


def polygons_in(geometry: Geometry | None) -> list[Polygon]:
    return [part for part in shapely.get_parts(shapely.get_parts(geometry)) if isinstance(part, Polygon) and part.area]


def grown(geometry: Geometry, by: float) -> Geometry:
    return shapely.buffer(geometry, by, join_style="mitre")


def without_tails(shape: Geometry) -> Geometry:
    """An outline may run out and back along one line, where its soil has no thickness."""
    core = shape.buffer(-HAIR, join_style="mitre").buffer(2 * HAIR, join_style="mitre", mitre_limit=50)
    return shapely.union_all(polygons_in(shape.intersection(core)))


def faces_of(lines: Sequence[Geometry]) -> list[Polygon]:
    return polygons_in(shapely.polygonize([shapely.union_all(lines, grid_size=HAIR / 100)]))


def _merged(pieces: Iterable[Points]) -> list[Points]:
    """In an order and a direction that do not depend on those of the pieces. A side that is drawn twice counts once."""
    sides = np.vstack([np.hstack([piece[:-1], piece[1:]]) for piece in pieces]).round(4)
    backwards = (sides[:, 0] > sides[:, 2]) | ((sides[:, 0] == sides[:, 2]) & (sides[:, 1] > sides[:, 3]))
    sides[backwards] = sides[backwards][:, [2, 3, 0, 1]]
    whole = shapely.MultiLineString(list(np.unique(sides, axis=0).reshape(-1, 2, 2)))
    return [points_of(line) for line in lines_in(shapely.normalize(shapely.line_merge(whole)))]


def chained(pieces: Sequence[Points], gap: float) -> list[Points]:
    """Ends that are within `gap` are joined in pairs, the nearest first, at the corner that they were meant to make."""
    chains = _merged(pieces) if pieces else []
    ends = [(chain, end) for chain in chains if (chain[0] != chain[-1]).any() for end in (0, -1)]
    if not ends:
        return chains
    at = np.array([chain[end] for chain, end in ends])
    ways = at - np.array([chain[-2 if end else 1] for chain, end in ends])
    ways /= np.hypot(*ways.T)[:, None]
    spots = np.atleast_1d(np.asarray(shapely.points(at)))
    first, second = shapely.STRtree(spots).query(spots, "dwithin", gap)
    distances = np.hypot(*(at[first] - at[second]).T)
    taken = {int(n) for n in first[(distances == 0) & (first != second)]}  # a junction already
    for index in np.argsort(distances, kind="stable"):
        a, b = int(first[index]), int(second[index])
        is_stub = ends[a][0] is ends[b][0] and LineString(ends[a][0]).length < 4 * gap
        if a == b or {a, b} & taken or is_stub:
            continue
        both = np.column_stack([ways[a], -ways[b]])
        along = np.linalg.solve(both, at[b] - at[a]) if abs(np.linalg.det(both)) > 1e-4 else np.array([np.inf])
        meet = np.abs(along).max() <= gap
        if meet or ways[a] @ ways[b] < 0.98:  # the two sides of a seam stay apart
            taken |= {a, b}
            for chain, end in (ends[a], ends[b]):
                chain[end] = at[a] + along[0] * ways[a] if meet else (at[a] + at[b]) / 2
    return [_closed(chain, gap) for chain in _merged(chains)]


def _closed(chain: Points, gap: float) -> Points:
    is_ajar = len(chain) > 3 and 0 < np.hypot(*(chain[0] - chain[-1])) <= gap
    return np.vstack([chain, chain[0]]) if is_ajar else chain


def link(end: Points, others: Geometry, gap: float) -> LineString | None:
    """From a loose end to just across what it nearly touches."""
    if shapely.is_empty(others) or not shapely.dwithin(spot := shapely.Point(end), others, gap):
        return None
    step = points_of(shapely.shortest_line(spot, others))[1] - end
    if (length := float(np.hypot(*step))) < HAIR / 100:
        return LineString(end + np.outer((-1, 0, 1), (HAIR / 3, HAIR)))
    return LineString([end, end + step * (1 + HAIR / length)])


def envelope(geometries: Sequence[Geometry], side: int = 1) -> Points:
    """The highest of some lines at each x, or with -1 the lowest, from left to right. It runs straight over a gap."""
    runs = [points_of(line) for line in lines_in(shapely.union_all(geometries, grid_size=HAIR / 100))]
    sides = np.vstack([np.empty((0, 4)), *(np.hstack([run[:-1], run[1:]]) for run in runs)])
    nodes = np.unique(sides[:, ::2])
    if len(nodes) < 2:
        return np.empty((0, 2))
    ends = np.array([nodes[:-1], nodes[1:]])
    levels = np.full(ends.shape, -np.inf)
    for x0, y0, x1, y1 in sides[sides[:, 0] != sides[:, 2]]:
        span = slice(*np.searchsorted(nodes, sorted((x0, x1))))
        levels[:, span] = np.maximum(levels[:, span], side * (y0 + (ends[:, span] - x0) * (y1 - y0) / (x1 - x0)))
    points = np.column_stack([ends.T.ravel(), side * levels.T.ravel()])
    return simplified(points[np.isfinite(points[:, 1])], HAIR / 10)


def simplified(points: Points, within: float = HAIR) -> Points:
    return points_of(shapely.simplify(LineString(points), within, preserve_topology=False)) if len(points) else points


def level_at(line: Points, x: float) -> float:
    return float(np.interp(x, *line.T))


def between(line: Points, left: float, right: float) -> Points:
    """Without a step at either end. Beyond its own ends the line is level."""
    inner = line[(line[:, 0] > left) & (line[:, 0] < right)]
    return np.vstack([(left, level_at(line, left + 1e-9)), inner, (right, level_at(line, right - 1e-9))])


def without_sides(line: Points, gap: float) -> Points:
    """The edges of outlines are never quite in line, which would leave a cliff at each end."""
    left, right = line[0, 0], line[-1, 0]
    steps = np.abs(np.diff(line, axis=0))
    for n in np.flatnonzero(steps[:, 1] > 5 * steps[:, 0]):
        left = line[n + 1, 0] if line[n + 1, 0] <= line[0, 0] + 2 * gap else left
        right = min(right, line[n, 0]) if line[n, 0] >= line[-1, 0] - 2 * gap else right
    return between(line, left, right)


def under(line: Points, floor: float) -> Geometry:
    ring = np.vstack([line, (line[-1, 0], floor), (line[0, 0], floor)])
    return shapely.union_all(polygons_in(shapely.make_valid(Polygon(ring))))


def runs_one_way(line: Points) -> bool:
    steps = np.diff(line[:, 0])
    return bool((steps >= -HAIR).all() or (steps <= HAIR).all())


def rightwards(line: Points) -> Points:
    return line[::-1] if line[0, 0] > line[-1, 0] else line
