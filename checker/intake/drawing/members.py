"""Reinforcement, anchors, props, piles and loads: where they are. What they carry is left blank."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
import shapely
from shapely import LineString

from checker.intake.drawing import lines
from checker.intake.drawing.entries import BLANK, Entries, amount, point
from checker.intake.drawing.facing import Face
from checker.intake.drawing.sheet import Points, Stroke, bounds_of
from checker.intake.drawing.surface import Earth

_SHORTEST = 0.8  # m: less is a plate, a hook or an arrowhead
_REACH = 0.8  # m: how far from the face a head may be drawn


@dataclass(slots=True)
class Members:
    """`left_out` gathers the layers that held something which is no member."""

    earth: Earth
    face: Face | None
    left_out: set[str] = field(default_factory=set)

    def bars(self, strokes: Sequence[Stroke]) -> list[Points]:
        """The straight runs of some lines, with the points on them."""
        pieces = [run for stroke in strokes if not stroke.is_closed for run in _long_runs(stroke.points)]
        runs = [run for chain in lines.chained(pieces, self.earth.gap) for run in _long_runs(chain)]
        for stroke in (stroke for stroke in strokes if stroke.is_closed):  # drawn with its thickness
            box = lines.points_of(shapely.oriented_envelope(LineString(stroke.points)))
            if len(box) == 5:
                box = box[:4] if math.dist(*box[:2]) < math.dist(*box[1:3]) else box[1:]
                runs += [lines.rightwards((box[::2] + box[1::2]) / 2)] if math.dist(*box[:2]) < 0.5 else []
        bars: list[Points] = []
        for run in sorted((run for run in runs if _length(run) >= _SHORTEST), key=_length, reverse=True):
            if not any(LineString(bar).buffer(0.15).contains(LineString(run)) for bar in bars):
                bars.append(run)
        return sorted(bars, key=lambda bar: (-bar[:, 1].max(), bar[0, 0]))

    def settle(self, strokes: Sequence[Stroke], taken: Sequence[Points]) -> None:
        near = shapely.MultiLineString(list(taken)).buffer(0.3)
        self.left_out |= {one.layer for one in strokes if not near.intersects(LineString(one.points))}

    def in_slope(self, strokes: Sequence[Stroke]) -> list[Entries]:
        """The head is the end that is nearer to the surface. What stands out of the ground is cut off."""
        ground, surface, found = lines.under(self.earth.surface, -1e5), LineString(self.earth.surface), []
        for bar in self.bars(strokes):
            parts = lines.lines_in(LineString(bar[[0, -1]]).intersection(ground))
            if parts and (part := max(parts, key=lambda part: part.length)).length >= _SHORTEST:
                ends = lines.points_of(part)[[0, -1]]
                if not surface.dwithin(part.centroid, 0.02):
                    found.append(ends[np.argsort(shapely.distance(surface, shapely.points(ends)))])
        self.settle(strokes, found)
        return [
            {"head": point(head), "tip": point(tip), "tensile_strength": BLANK, "bond": BLANK} for head, tip in found
        ]

    def piles(self, strokes: Sequence[Stroke]) -> list[Entries]:
        """One line each, or its outline."""
        found, taken = [], []
        groups = lines.polygons_in(
            shapely.union_all([LineString(one.points).buffer(self.earth.gap) for one in strokes])
        )
        for group in sorted(groups, key=lambda group: group.bounds):
            own = [stroke for stroke in strokes if group.intersects(LineString(stroke.points))]
            (left, low), (right, high) = bounds_of(own)
            x, width = (left + right) / 2, right - left
            head = np.array([x, min(high, lines.level_at(self.earth.surface, x))])
            is_one_line = len(own) == 1 and len(own[0].points) == 2
            if head[1] - low >= max(1.0, 2 * width) and not (is_one_line and width > 0.1):
                diameter = amount(width) if width >= 0.1 else BLANK
                found.append({"head": point(head), "length": amount(head[1] - low), "diameter": diameter})
                taken += [stroke.points for stroke in own]
        self.settle(strokes, taken)
        return found

    def on_face(self, strokes: Sequence[Stroke], *, in_front: bool = False) -> list[tuple[float, float, Points]]:
        """From the top down: the depth at which each meets the face, its dip, and its points from there on."""
        face, found = self.face, []
        assert face is not None
        for bar in self.bars(strokes):
            (x, y), (run, rise) = bar[0], bar[-1] - bar[0]
            if abs(rise) > 2 * run or abs(closing := run - face.x_at(rise)) < 0.1 * run:
                continue
            head = bar[0] + (bar[-1] - bar[0]) * (face.x_at(y) - x) / closing
            beyond = bar[bar[:, 0] > head[0] + 0.1]
            is_there = bar[0, 0] < head[0] - 0.5 if in_front else len(beyond) and bar[-1, 0] > head[0] + 0.5
            if is_there and LineString(bar).dwithin(shapely.Point(head), _REACH) and head[1] <= face.height + 0.01:
                inner = beyond[1:] if len(beyond) == len(bar) else beyond
                dip = math.degrees(math.atan2(-rise, run))
                found.append((max(face.height - head[1], 0.0), dip, np.vstack([head, bar if in_front else inner])))
        self.settle(strokes, [points for *_, points in found])
        return sorted(found, key=lambda one: one[0])

    def layers(self, strokes: Sequence[Stroke], *, are_nails: bool) -> list[Entries]:
        """Equal layers at equal steps are one entry."""
        found = self.on_face(strokes)
        are_nails = are_nails or any(abs(dip) > 1 for _, dip, _ in found)
        runs: list[tuple[Entries, list[float]]] = []
        for depth, dip, points in found:
            kind = {"length": amount(round(_length(points), 2))}
            kind |= {"inclination": amount(round(dip, 1), "deg")} if are_nails else {}
            depths = [*runs[-1][1], depth] if runs and runs[-1][0] == kind else []
            if depths and np.ptp(np.diff(depths).round(3)) == 0:
                runs[-1][1].append(depth)
            else:
                runs.append((kind, [depth]))
        return [
            {"depth": amount(depths[0]), **kind}
            | ({"count": len(depths), "vertical_spacing": amount(depths[1] - depths[0])} if depths[1:] else {})
            for kind, depths in runs
        ]

    def anchors(self, strokes: Sequence[Stroke]) -> list[Entries]:
        """A point along an anchor is where its bond starts."""
        return [
            {"depth": amount(depth), "inclination": amount(round(dip, 1), "deg"), "bond_strength": BLANK}
            | (
                {
                    "free_length": amount(round(_length(points[:2]), 2)),
                    "bond_length": amount(round(_length(points[1:]), 2)),
                }
                if len(points) == 3
                else {}
            )
            for depth, dip, points in self.on_face(strokes)
        ]

    def props(self, strokes: Sequence[Stroke]) -> list[Entries]:
        return [{"depth": amount(depth), "resistance": BLANK} for depth, *_ in self.on_face(strokes, in_front=True)]

    def surcharges(self, strokes: Sequence[Stroke]) -> list[Entries]:
        """One for each stretch that the lines cover."""
        spans: list[list[float]] = []
        for left, right in sorted((one.points[:, 0].min(), one.points[:, 0].max()) for one in strokes):
            if spans and left <= spans[-1][1] + self.earth.gap:
                spans[-1][1] = max(spans[-1][1], right)
            else:
                spans.append([left, right])
        spans = [span for span in spans if span[1] - span[0] >= _SHORTEST]
        self.left_out |= {one.layer for one in strokes if not any(a <= one.points[0, 0] <= b for a, b in spans)}
        origin = self.face.x_at(self.face.height) if self.face else 0.0
        return [{"from": amount(left - origin), "to": amount(right - origin)} for left, right in spans]


def _long_runs(line: Points) -> list[Points]:
    """The face and the return of a wrapped sheet are short, and so is the plate on a nail."""
    corners = lines.simplified(line, 0.05)
    at = [int(np.flatnonzero((line == corner).all(axis=1))[0]) for corner in corners[:-1]] + [len(line) - 1]
    runs = [lines.rightwards(line[start : end + 1]) for start, end in pairwise(at) if end > start]
    return [run for run in runs if _length(run) >= max(map(_length, runs)) / 2]


def _length(points: Points) -> float:
    return math.dist(points[0], points[-1])
