"""Cuts the ground into its soils, and names them. Every part of it goes to exactly one."""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise

import numpy as np
import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry as Geometry

from checker.intake.drawing import lines
from checker.intake.drawing.lines import HAIR
from checker.intake.drawing.roles import is_generic, is_one_soil, is_top, is_underside, names_a_soil, soil_name
from checker.intake.drawing.sheet import Label, Points, listed, note
from checker.intake.drawing.surface import Boundary, Earth, Zone

_THINNEST = 0.008  # m: a thinner soil is a line drawn twice
_SEAM = 0.04  # m: a long crack that is wider may be a soil
_CONTINUED = 0.1  # of the width: how far short of its end a line may stop


@dataclass(slots=True, eq=False)
class Soil:
    shape: Geometry
    layer: str = ""  # that names it
    source: Hashable = None  # the parts of one soil have the same
    name: str = ""


@dataclass(slots=True)
class Body:
    """All the ground. Without a base it ends at a level below all that is drawn."""

    surface: Points
    base: Points | None
    floor: float
    shape: Geometry
    soils: list[Soil] = field(default_factory=list)
    drawn: list[Boundary] = field(default_factory=list)
    unfinished: list[Boundary] = field(default_factory=list)  # they end in the ground, on nothing


def body_of(earth: Earth, bases: Sequence[Points], labels: Sequence[Label], *, may_close: bool = True) -> Body:
    """Unless outlines `may_close` the section, their underside is only where the drawing stops."""
    surface, drawn = earth.surface, _true_bases(earth, bases)
    shapes = [LineString(surface), *drawn, *(one.shape for one in earth.zones), *(one.line for one in earth.boundaries)]
    floor = float(shapely.total_bounds(shapes)[1]) - earth.width / 4
    base = lines.envelope(drawn, -1) if drawn else _underside(earth, floor)
    if len(base) and not (drawn or may_close):
        floor, base = float(base[:, 1].min()), base[:0]
    body = Body(surface, None, floor, lines.under(surface, floor))
    if len(base):
        body.base = lines.between(lines.without_sides(base, earth.gap), surface[0, 0], surface[-1, 0])
        body.shape = body.shape.difference(lines.under(body.base, floor - 1))
    regions = _painted(earth, body)
    cuts = _cuts(earth, body)
    pieces = [piece for zone in regions for piece in _split(zone, cuts, earth)]
    # A name may be written just over a thin cover.
    dropped = ((label, lines.level_at(surface, label.at[0]) - 0.01) for label in labels)
    labels = [replace(one, at=np.array([one.at[0], y])) if 0 < one.at[1] - y < 1 else one for one, y in dropped]
    body.soils = _named(_gathered(_without_slivers(pieces, earth), labels))
    edges = shapely.union_all([soil.shape.boundary for soil in body.soils]).buffer(earth.gap)
    idle = [
        one for one in earth.boundaries if one.line.intersection(edges).length < min(8 * earth.gap, one.line.length / 2)
    ]
    if layers := [one.layer for one in idle if one not in body.unfinished]:
        earth.notes.append(note("bounds_nothing", layers=listed(layers)))
    if layers := [one.layer for one in body.drawn if _is_pocket(one, earth)]:
        earth.notes.append(note("pocket", layers=listed(layers)))
    return body


def _true_bases(earth: Earth, bases: Sequence[Points]) -> list[LineString]:
    """The base of a road or of a footing is not that of the section, and would cut off the soil under it."""
    drawn = list(map(LineString, bases))
    if not drawn or not len(base := lines.envelope(drawn, -1)):
        return drawn
    beneath = lines.grown(lines.under(lines.between(base, *earth.surface[[0, -1], 0]), -1e5), -earth.gap)
    shapes = [*(one.line for one in earth.boundaries), *(one.shape.boundary for one in earth.zones)]
    cuts_off = any(shape.intersection(beneath).length > 0.9 * shape.length for shape in shapes)
    if cuts_off or np.ptp(base[:, 0]) < 0.5 * earth.width:
        earth.notes.append(note("no_base"))
        return []
    return drawn


def _is_pocket(one: Boundary, earth: Earth) -> bool:
    """A line that dips from the ground and comes back to it may as well be the floor of the soil that it names."""
    ends = shapely.points(lines.points_of(one.line)[[0, -1]])
    is_open = names_a_soil(one.layer) and not (is_top(one.layer) or is_underside(one.layer))
    return is_open and bool(shapely.dwithin(LineString(earth.surface), ends, earth.gap).all())


def _underside(earth: Earth, floor: float) -> Points:
    """Of a section that its outlines fill; else no points."""
    none = np.empty((0, 2))
    if not earth.zones:
        return none
    whole = earth.outlined
    left, low, right, _ = whole.bounds
    if left > earth.surface[0, 0] + 2 * earth.gap or right < earth.surface[-1, 0] - 2 * earth.gap:
        return none
    base = lines.envelope([whole.boundary], -1)
    held = lines.under(earth.surface, floor).difference(lines.under(base, floor - 1))
    goes_deeper = any(one.line.bounds[1] < low - 2 * earth.gap for one in earth.boundaries)
    return none if goes_deeper or held.difference(whole).area > 0.1 * held.area else base


def _painted(earth: Earth, body: Body) -> list[Zone]:
    """A smaller outline lies over a larger. What none covers comes last, on no layer."""
    free, regions, gap = body.shape, [], earth.gap
    for zone in reversed(earth.zones):
        shape = shapely.union_all(lines.polygons_in(zone.shape.intersection(free)))
        if shape.area < max(HAIR * zone.shape.length / 2, 1e-4):
            earth.notes.append(note("outline_unused", layer=zone.layer))
            continue
        if lines.grown(zone.shape.difference(body.shape), -gap).area:
            earth.notes.append(note("outline_cut", layer=zone.layer))
        regions.append(Zone(zone.layer, shape))
        free = free.difference(zone.shape)
    for large, small in combinations(earth.zones, 2):
        parts = (method(large.shape) for method in (small.shape.intersection, small.shape.difference))
        if large.shape.intersects(small.shape) and all(lines.grown(part, -gap).area for part in parts):
            earth.notes.append(note("overlap", small=small.layer, large=large.layer))
    return [*regions, Zone("", shapely.union_all(lines.polygons_in(free)))]


def _cuts(earth: Earth, body: Body) -> dict[Boundary, Geometry]:
    """Each open line, with what carries its ends on to the edge, the ground or another line."""
    edges = [body.shape.boundary, *(zone.shape.boundary for zone in earth.zones)]
    (left, _), (right, _) = body.surface[[0, -1]]
    cuts: dict[Boundary, Geometry] = {}
    for one in earth.boundaries:
        others = shapely.union_all([*edges, *(other.line for other in earth.boundaries if other is not one)])
        points, links, notes = lines.rightwards(lines.points_of(one.line)), [], []
        reach = max(_CONTINUED * earth.width, 1.5) * (one.line.length > 0.1 * earth.width)
        for (x, y), way, edge in ((points[0], -1, left), (points[-1], 1, right)):
            end = np.array([x, y])
            if not body.shape.intersects(shapely.Point(end).buffer(HAIR)):
                continue
            if abs(x - edge) <= earth.gap:
                links.append(LineString([(x, y), (edge + way * HAIR, y)]))
            elif link := lines.link(end, others, earth.gap):
                links.append(link)
            elif reach and (met := LineString([(x, y), (x + way * reach, y)]).intersection(others)):
                short = float(met.distance(shapely.Point(end)))
                links.append(LineString([(x, y), (x + way * (short + HAIR), y)]))
                notes.append(note("continued", layer=one.layer, length=round(short, 2)))
            elif np.ptp(points[:, 0]) > (0.05 if names_a_soil(one.layer) else 0.2) * earth.width:
                body.unfinished.append(one)
                earth.notes.append(note("unfinished", layer=one.layer, x=round(float(x), 2)))
                break
        else:
            cuts[one] = shapely.union_all([one.line, *links])
            body.drawn.append(one)
            earth.notes += notes
    return _uncrossed(cuts, earth, body)


def _uncrossed(cuts: dict[Boundary, Geometry], earth: Earth, body: Body) -> dict[Boundary, Geometry]:
    """Where two tops cross, the one that is mostly the lower cuts the other off."""
    tops = [one for one in cuts if lines.runs_one_way(lines.points_of(one.line))]
    tops = [one for one in tops if one.line.bounds[2] - one.line.bounds[0] > 0.2 * earth.width]
    beneath = {one: lines.under(lines.envelope([cuts[one]]), body.floor) for one in tops}

    def buried(one: Boundary, other: Boundary) -> float:
        return one.line.intersection(lines.grown(beneath[other], -earth.gap)).intersection(body.shape).length

    for pair in combinations(tops, 2):
        if pair[0].layer != pair[1].layer and pair[0].line.crosses(pair[1].line):
            upper, lower = pair if buried(*pair) <= buried(*pair[::-1]) else pair[::-1]
            if buried(upper, lower) > 3 * earth.gap:
                cuts[upper] = cuts[upper].difference(lines.grown(beneath[lower], -HAIR))
                earth.notes.append(note("crossing", upper=upper.layer, lower=lower.layer))
    return cuts


def _split(zone: Zone, cuts: dict[Boundary, Geometry], earth: Earth) -> Iterator[Soil]:
    """A line runs on behind a lens, but divides an outline that reaches an end of the section."""
    if zone.shape.is_empty:
        return
    core = lines.grown(zone.shape, -earth.gap)
    left, _, right, _ = zone.shape.bounds
    is_lens = left > earth.surface[0, 0] + 2 * earth.gap and right < earth.surface[-1, 0] - 2 * earth.gap
    own = {
        one: cut
        for one, cut in cuts.items()
        if not zone.layer or one.line.intersection(core).length > (0.7 * one.line.length if is_lens else 3 * earth.gap)
    }
    faces = lines.faces_of([zone.shape.boundary, *own.values()]) if own else lines.polygons_in(zone.shape)
    for face in (face for face in faces if zone.shape.contains(face.representative_point())):
        roof, floor = (_bounding(face, own, side) for side in (1, -1))
        if floor and not (roof or zone.layer):  # a lens may cut a part off its layer
            roof = _over(face, own)
        if floor and is_underside(floor.layer):
            yield Soil(face, floor.layer, ("over", _source(floor, own)))
        elif roof and not is_underside(roof.layer):
            yield Soil(face, roof.layer, ("under", _source(roof, own)))
        elif zone.layer:
            yield Soil(face, zone.layer, zone.layer if is_one_soil(zone.layer) else zone)
        else:
            yield Soil(face, "", ("over", _source(floor, own)) if floor else roof and ("under", _source(roof, own)))


def _bounding(face: Polygon, cuts: dict[Boundary, Geometry], side: int) -> Boundary | None:
    """The line that makes the most of its roof, or with -1 of its floor."""
    ring = lines.points_of(shapely.orient_polygons(face).exterior)
    runs = -side * np.diff(ring[:, 0])
    middles = shapely.points((ring[:-1] + ring[1:])[runs > 0] / 2)
    shapely.prepare(list(cuts.values()))
    shares = {one: float(runs[runs > 0] @ shapely.dwithin(cut, middles, HAIR / 5)) for one, cut in cuts.items()}
    best = max(shares, key=shares.__getitem__, default=None)
    return best if best and shares[best] > 0.02 * np.ptp(ring[:, 0]) else None


def _over(face: Polygon, cuts: dict[Boundary, Geometry]) -> Boundary | None:
    spot = face.representative_point()
    upwards = LineString([(spot.x, spot.y), (spot.x, spot.y + 1e4)])
    heights = {one: spot.distance(cut.intersection(upwards)) for one, cut in cuts.items() if cut.intersects(upwards)}
    return min(heights, key=heights.__getitem__, default=None)


def _source(one: Boundary, cuts: dict[Boundary, Geometry]) -> Hashable:
    """The pieces of a line on a layer of its own are one line, unless one lies over another."""
    spans = sorted(other.line.bounds[::2] for other in cuts if other.layer == one.layer)
    is_stacked = any(start < end - 0.5 for (_, end), (start, _) in pairwise(spans))
    return one if is_stacked or is_generic(one.layer) else one.layer


def shared(one: Geometry, other: Geometry) -> float:
    """The length of their common edge."""
    return float(one.boundary.intersection(other.buffer(HAIR / 2)).length) if one.dwithin(other, HAIR) else 0.0


def joined(one: Geometry, other: Geometry) -> Geometry:
    """Without the hairline that rounding leaves between them."""
    seam = one.buffer(HAIR / 10, quad_segs=1).intersection(other.buffer(HAIR / 10, quad_segs=1))
    whole = shapely.union_all([one, other, *lines.polygons_in(seam)], grid_size=HAIR / 100)
    return shapely.union_all(lines.polygons_in(whole))


def _without_slivers(pieces: Sequence[Soil], earth: Earth) -> list[Soil]:
    """The cracks between outlines, and the crumbs that overshoots cut off, go to a neighbour."""
    gap = earth.gap

    def is_sliver(piece: Soil) -> bool:
        thickness = 2 * piece.shape.area / piece.shape.length
        is_crack = piece.source is None and lines.grown(piece.shape, -gap / 2).is_empty
        return is_crack or thickness < _THINNEST or piece.shape.area < 2 * gap**2

    slivers = [piece for piece in pieces if is_sliver(piece)]
    kept = [piece for piece in pieces if piece not in slivers]
    for sliver in slivers if kept else ():
        # A crack may run between many soils, so each takes what lies beside it.
        left = sliver.shape
        if (thickness := 2 * left.area / left.length) > _SEAM and left.length > 0.4 * earth.width:
            earth.notes.append(note("crack_closed", thickness=round(thickness, 2), y=round(left.centroid.y, 2)))
        for host in sorted(kept, key=lambda piece: -shared(sliver.shape, piece.shape)):
            if left.area > HAIR**2 and shared(left, host.shape):
                taken = shapely.union_all(lines.polygons_in(left.intersection(lines.grown(host.shape, 1.5 * gap))))
                host.shape, left = joined(host.shape, taken), left.difference(taken)
    return kept


def _label_in(shape: Geometry, labels: Sequence[Label]) -> str:
    named = (one for one in labels if len(one.text) <= 60 and shapely.contains_xy(shape, *one.at))
    return min((one.text for one in named if names_a_soil(one.text)), key=lambda text: (len(text), text), default="")


def _gathered(pieces: Sequence[Soil], labels: Sequence[Label]) -> list[Soil]:
    """Parts of one source are one soil, unless a line or a text parts them."""
    soils: list[Soil] = []
    for piece in pieces:
        text = _label_in(piece.shape, labels)
        for soil in soils:
            is_akin = piece.source and soil.source == piece.source and (not (text and soil.name) or text == soil.name)
            if is_akin and (isinstance(piece.source, str) or shared(piece.shape, soil.shape) < 0.1):
                soil.shape, soil.name = joined(soil.shape, piece.shape), soil.name or text
                break
        else:
            soils.append(replace(piece, name=text))
    return sorted(soils, key=lambda soil: (-round(soil.shape.bounds[3], 2), -soil.shape.centroid.y))


def _named(soils: list[Soil]) -> list[Soil]:
    """By its layer, if that is its alone; else by a text that stands in it."""
    counts = Counter(soil.layer for soil in soils)
    for soil in soils:
        is_telling = soil.layer and counts[soil.layer] == 1 and not is_generic(soil.layer)
        if is_telling or not soil.name:
            soil.name = soil_name(soil.layer) if any(letter.isalpha() for letter in soil.layer) else ""
    return soils
