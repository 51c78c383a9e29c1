"""The sections on a sheet: its plane, its frames and grids, and which lines belong together."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from checker.base.language import Text
from checker.intake.drawing.roles import EARTH, Role
from checker.intake.drawing.sheet import Label, Points, Stroke, bounds_of, note, refusal
from checker.reading.problems import clipped, without_accents

Roles = Mapping[str, Role | None]  # None: its name says nothing, so it is taken for soil
_FLAT = 1e-5  # of a size: less is no extent
_SMALLEST = 0.1  # of the widest section: a narrower group is a legend or a symbol
_TITLES = (r"section|profile|τομη|\b(dia)?tom[ih]\b", r"\bkm\b|χ\.? ?θ|\d\+\d{3}|chainage")


@dataclass(frozen=True, slots=True)
class Drawn:
    """One section, in the units of its drawing."""

    strokes: Sequence[Stroke]
    labels: Sequence[Label]
    title: str = ""


def is_earth(stroke: Stroke, roles: Roles) -> bool:
    return roles[stroke.layer] in (*EARTH, None)


def flattened(strokes: Sequence[Stroke], labels: Sequence[Label], roles: Roles, notes: list[Text]) -> list[Drawn]:
    """What lies in each plane, seen square on."""
    earth = [stroke for stroke in strokes if is_earth(stroke, roles)]
    if not earth:
        raise refusal("no_ground")
    extent = np.max([np.ptp(stroke.points, axis=0) for stroke in earth], axis=0)
    is_flat = extent <= _FLAT * extent.max()
    plan = np.vstack([stroke.points[:, :2] for stroke in earth])
    _, spread, (along, _) = np.linalg.svd(plan - plan.mean(axis=0), full_matrices=False)
    if is_flat[2] or not (is_flat[:2].any() or spread[1] < 1e-3 * spread[0]):
        notes += [] if is_flat[2] else [note("z_ignored")]
        return [_seen(strokes, labels, np.eye(3)[:2])]
    along = np.eye(2)[int(is_flat[0])] if is_flat[:2].any() else along * np.sign(along[0])
    notes.append(note("upright_plane"))
    axes, across = np.array([[*along, 0], [0, 0, 1]]), np.array([-along[1], along[0], 0])
    offsets = np.unique([stroke.points[0] @ across for stroke in earth])
    planes = offsets[np.append(True, np.diff(offsets) > 0.01 * np.ptp(plan @ along))]

    def plane_of(point: Points) -> int:
        return int(np.abs(planes - point @ across).argmin())

    return [
        _seen([s for s in strokes if plane_of(s.points[0]) == n], [t for t in labels if plane_of(t.at) == n], axes)
        for n in range(len(planes))
    ]


def _seen(strokes: Sequence[Stroke], labels: Sequence[Label], axes: Points) -> Drawn:
    return Drawn(
        [replace(one, points=one.points @ axes.T) for one in strokes],
        [replace(one, at=axes @ one.at) for one in labels],
    )


def _is_square(stroke: Stroke) -> bool:
    steps = np.abs(np.diff(stroke.points, axis=0))
    return bool((steps.min(axis=1) <= _FLAT * steps.max()).all())


def furniture(strokes: Sequence[Stroke], roles: Roles) -> set[Stroke]:
    """The frames and grids on layers whose names say nothing. A layer that has little else goes whole."""
    layers: dict[str, list[Stroke]] = defaultdict(list)
    for stroke in strokes:
        if roles[stroke.layer] is None:
            layers[stroke.layer].append(stroke)
    earth = [stroke for stroke in strokes if is_earth(stroke, roles)]
    shaped = [one for one in earth if roles[one.layer] or not _is_square(one) or len(one.points) not in (2, 5)]
    tree = shapely.STRtree([shapely.LineString(one.points) for one in shaped])
    found: set[Stroke] = set()
    for own in layers.values():
        square = [stroke for stroke in own if _is_square(stroke)]
        ruled = {*_grids(square, tree)}
        ruled |= {*_frames([stroke for stroke in square if stroke not in ruled], tree)}
        found |= ruled
        if ruled and len(square) == len(own) and not set(own) & set(shaped):
            found |= {stroke for stroke in own if not _may_bound_a_soil(stroke, tree)}
    return found


def _may_bound_a_soil(stroke: Stroke, shaped: shapely.STRtree) -> bool:
    """A level line or a box that runs under a section from end to end, or from an outcrop."""
    (left, low), (right, high) = bounds_of([stroke])
    slack = 0.01 * (right - left)
    above = shaped.geometries[shaped.query(shapely.box(left, low, right, high + (right - left) / 2))]
    if not (slack and len(above)):
        return False
    start, _, end, top = shapely.total_bounds(above)
    return bool(high < top) and all(
        abs(x - edge) <= slack or shapely.dwithin(above, shapely.Point(x, high), slack).any()
        for x, edge in ((left, start), (right, end))
    )


def _grids(square: Sequence[Stroke], shaped: shapely.STRtree) -> Iterator[Stroke]:
    """Four or more uprights from one level and the level lines across them; or equal level lines up into the air."""
    uprights: dict[float, list[Stroke]] = defaultdict(list)
    levels: dict[tuple[float, float], list[Stroke]] = defaultdict(list)
    for stroke in (one for one in square if len(one.points) == 2):
        (left, low), (right, high) = bounds_of([stroke])
        (uprights[round(low, 4)] if high - low > right - left else levels[round(left, 4), round(right, 4)]).append(
            stroke
        )
    combs = [comb for comb in uprights.values() if len({round(one.points[0, 0], 4) for one in comb}) >= 4]
    for comb in combs:
        yield from comb
    boxes = [(bounds_of(comb), min(one.points[:, 1].max() for one in comb)) for comb in combs]
    for (left, right), rows in levels.items():
        for ((start, low), (end, _)), high in boxes:
            across = [one for one in rows if low - 1e-4 <= one.points[0, 1] <= high + 1e-4]
            if left <= start + 1e-4 and end <= right + 1e-4 and _is_even(across):
                yield from across
        if len(rows) >= 4 and _is_even(rows):
            low, high = bounds_of(rows)
            held = shaped.geometries[shaped.query(shapely.box(*low, *high))]
            if len(held) and shapely.total_bounds(held)[3] <= high[1]:
                yield from rows


def _is_even(rows: Sequence[Stroke]) -> bool:
    steps = np.diff(np.unique([round(one.points[0, 1], 4) for one in rows]))
    return not len(steps) or bool(np.ptp(steps) < 0.01 * steps.max())


def _frames(square: Sequence[Stroke], shaped: shapely.STRtree) -> Iterator[Stroke]:
    """A box round a section has nothing on its lid. A soil that is drawn as a box has the ground or another soil."""
    lines = np.array([shapely.LineString(stroke.points) for stroke in square], dtype=object)
    rings = [shapely.Polygon(stroke.points) for stroke in square if stroke.is_closed]
    loose = [line for line, stroke in zip(lines, square, strict=True) if not stroke.is_closed]
    for box in map(shapely.envelope, (*rings, *shapely.get_parts(shapely.polygonize([shapely.union_all(loose)])))):
        left, _, right, top = box.bounds
        slack = 1e-3 * (right - left)
        held = shaped.geometries[shaped.query(box.buffer(slack), "contains")]
        lid = shapely.LineString([(left, top), (right, top)])
        crosses = len(shaped.query(box, "intersects")) > len(held)
        is_clear = len(held) and not crosses and not len(shaped.query(lid, "dwithin", slack))
        if is_clear and not (shapely.is_closed(held).all() and _lies_under(lid, shaped)):
            on_it = shapely.covers(box.boundary.buffer(slack), lines)
            yield from (stroke for stroke, is_on in zip(square, on_it, strict=True) if is_on)


def _lies_under(lid: shapely.LineString, shaped: shapely.STRtree) -> bool:
    """Whether an open line, such as the ground, passes close above it."""
    left, top, right, _ = lid.bounds
    above = shaped.geometries[shaped.query(shapely.box(left, top, right, top + (right - left) / 2))]
    return not all(line.is_closed for line in above)


def _runs(strokes: Sequence[Stroke], axis: int, slack: float) -> list[list[Stroke]]:
    """Parted wherever nothing is drawn along an axis: from the left, or from the top."""
    sign = -1 if axis else 1
    spans = sorted(((sign * one.points[:, axis], one) for one in strokes), key=lambda pair: pair[0].min())
    runs: list[list[Stroke]] = []
    reach = -np.inf
    for values, stroke in spans:
        if values.min() > reach + slack:
            runs.append([])
        runs[-1].append(stroke)
        reach = max(reach, values.max())
    return runs


def _skyline(band: Sequence[Stroke], roles: Roles) -> tuple[str, float]:
    """The layer of the ground or else of the highest line, and its relief."""
    grounds = [one for one in band if roles[one.layer] in ("ground", "design")]
    layer = max(grounds or band, key=lambda one: (one.points[:, 1].max(), one.layer)).layer
    low, high = bounds_of(one for one in band if one.layer == layer)
    return layer, float(high[1] - low[1])


def _starts_anew(above: Sequence[Stroke], band: Sequence[Stroke], roles: Roles) -> bool:
    """A band under a section is its deeper strata, unless it begins as that section does."""
    (low, high), (start, end) = bounds_of(above), bounds_of(band)
    first = _runs(above, 1, 0.003 * (high[0] - low[0]))[0]
    (layer, relief), (own, own_relief) = _skyline(first, roles), _skyline(band, roles)
    is_ground = roles[own] in ("ground", "design")
    if end[0] - start[0] < 0.3 * (high[0] - low[0]) and not is_ground:
        return False
    if all(one.is_closed for one in (*above, *band)) or low[1] - end[1] > high[0] - low[0]:
        return True
    is_repeated = own == layer or (is_ground and own in {one.layer for one in above})
    return is_repeated and low[1] - end[1] > relief / 2 and own_relief > (0.1 if is_ground else 0.5) * relief


def _groups(earth: Sequence[Stroke], roles: Roles) -> Iterator[Sequence[Stroke]]:
    columns: list[list[Stroke]] = []
    for run in _runs(earth, 0, 0.0):
        if columns and _adjoins(columns[-1], run):
            columns[-1] += run
        else:
            columns.append(run)
    if len(columns) == 1:
        low, high = bounds_of(earth)
        columns = []
        for band in _runs(earth, 1, 0.003 * (high[0] - low[0])):
            if columns and not _starts_anew(columns[-1], band, roles):
                columns[-1] += band
            else:
                columns.append(band)
    if len(columns) == 1:
        yield earth
    else:
        for part in columns:
            yield from _groups(part, roles)


def _adjoins(left: Sequence[Stroke], right: Sequence[Stroke]) -> bool:
    """Across a gap in a line, or across a wall."""
    (start, _), (end, _) = bounds_of(left)
    (near, _), (far, _) = bounds_of(right)
    return bool(near - end < 0.02 * (far - start))


def sections_in(plane: Drawn, roles: Roles, *, as_one: bool = False) -> tuple[list[Drawn], list[Stroke]]:
    """In the order of reading; and the strokes that belong to none."""
    earth = [stroke for stroke in plane.strokes if is_earth(stroke, roles)]
    if not earth:
        return [], list(plane.strokes)
    walls = [stroke for stroke in plane.strokes if roles[stroke.layer] == "wall"]
    groups = [[one for one in group if is_earth(one, roles)] for group in _groups([*earth, *walls], roles)]
    groups = [earth] if as_one else list(filter(None, groups))
    grounded = [group for group in groups if any(roles[one.layer] in ("ground", "design") for one in group)]
    shaped = [group for group in groups if not all(_is_square(one) and len(one.points) in (2, 5) for one in group)]
    groups = [group for group in groups if group in grounded or group in shaped] or groups
    boxes = np.array([bounds_of(group) for group in groups])
    widths = boxes[:, 1, 0] - boxes[:, 0, 0]
    kept = [n for n in range(len(groups)) if widths[n] >= _SMALLEST * widths.max() and widths[n] > 0]
    if not kept:
        return [], list(plane.strokes)
    rows = _runs([Stroke(str(n), boxes[n]) for n in kept], 1, 0.0)
    kept = [n for row in rows for n in sorted((int(one.layer) for one in row), key=lambda n: boxes[n, 0, 0])]
    boxes, widths, strokes = boxes[kept], widths[kept], [list(groups[n]) for n in kept]
    labels: list[list[Label]] = [[] for _ in kept]

    def nearest(point: Points) -> int | None:
        distances = np.hypot(*(np.clip(point, boxes[:, 0], boxes[:, 1]) - point).T)
        return int(distances.argmin()) if distances.min() <= widths[distances.argmin()] else None

    for stroke in plane.strokes:
        if not is_earth(stroke, roles) and (n := nearest(np.mean(bounds_of([stroke]), axis=0))) is not None:
            strokes[n].append(stroke)
    for label in plane.labels:
        if (n := nearest(label.at)) is not None:
            labels[n].append(label)
    used = {stroke for own in strokes for stroke in own}
    sections = [Drawn(own, texts, _title(texts)) for own, texts in zip(strokes, labels, strict=True)]
    return sections, [stroke for stroke in plane.strokes if stroke not in used]


def _title(labels: Sequence[Label]) -> str:
    """Its name and its chainage."""
    found = (
        next((one.text for one in labels if re.search(pattern, without_accents(one.text).casefold())), "")
        for pattern in _TITLES
    )
    return clipped(", ".join(dict.fromkeys(filter(None, found))))
