"""Finds the face of a wall or a reinforced slope, and moves a drawing so that its toe is the origin and it faces -x."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import shapely
from shapely import LineString, MultiLineString

from checker.base.language import Text
from checker.intake.drawing import lines
from checker.intake.drawing.sections import Roles
from checker.intake.drawing.sheet import Points, Stroke, bounds_of, note, refusal

# In degrees: the flattest face of each structure.
FLATTEST = {"reinforced_earth_wall": 70, "embedded_wall": 70, "soil_nail_wall": 44.9, "reinforced_slope": 9.9}
_UPRIGHT = ("reinforced_earth_wall", "embedded_wall")
_NEAR = 0.05  # m
_LEDGE = 0.4  # m: a shorter stretch of ground within a face is one of its steps


@dataclass(frozen=True, slots=True)
class Face:
    """`foot` and `crest` are those of the ground, as drawn. The toe may be buried."""

    foot: Points
    crest: Points
    way: int  # of x, into the retained ground
    is_upright: bool  # it is calculated so, and its thickness or its batter is taken out of the section
    buried: float | None = None  # of the wall below its foot, if it is drawn
    toe_is_origin: bool = True

    @property
    def lean(self) -> float:
        """Its run over its rise."""
        return float(abs(self.crest[0] - self.foot[0]) / (self.crest[1] - self.foot[1]))

    @property
    def origin(self) -> Points:
        depth = (self.buried or 0.0) * self.toe_is_origin
        if self.is_upright:
            return np.array([self.crest[0], self.foot[1] - depth])
        return self.foot - (self.way * depth * self.lean, depth)

    @property
    def height(self) -> float:
        return float(self.crest[1] - self.origin[1])

    def x_at(self, level: float) -> float:
        """In the coordinates of the declaration."""
        return 0.0 if self.is_upright else level * self.lean

    def moved(self, points: Points) -> Points:
        points = (points - self.origin) * (self.way, 1)
        if self.is_upright and (thickness := abs(self.crest[0] - self.foot[0])):
            points = points.copy()
            points[..., 0] -= np.clip(points[..., 0], -thickness, 0)
        return points

    def moved_line(self, points: Points) -> Points:
        """With a point on each side of an upright face, so that nothing beyond it changes its gradient."""
        for x in {self.foot[0], self.crest[0]} if self.is_upright else ():
            sides = np.flatnonzero((points[:-1, 0] - x) * (points[1:, 0] - x) < 0)
            steps = points[sides + 1] - points[sides]
            points = np.insert(points, sides + 1, points[sides] + steps * (x - points[sides, :1]) / steps[:, :1], 0)
        return self.moved(points).round(4)

    def straightened(self, surface: Points, notes: list[Text]) -> Points:
        """A surface that was moved already."""
        foot, crest = self.moved(self.foot), self.moved(self.crest)
        x = surface[:, 0]
        within = surface[(x > foot[0] + lines.HAIR) & (x < crest[0] - lines.HAIR)]
        if len(within) and (off := shapely.distance(LineString([foot, crest]), shapely.points(within)).max()) > _NEAR:
            notes.append(note("straightened", distance=round(float(off), 2)))
        return np.vstack([surface[x < foot[0] - lines.HAIR], foot, crest, surface[x > crest[0] + lines.HAIR]])


def face_of(surface: Points, strokes: Sequence[Stroke], roles: Roles, structure: str, notes: list[Text]) -> Face:
    """The steep stretch that has the wall on it, or else the most members, or else is the highest and steepest."""
    walls = [stroke for stroke in strokes if roles[stroke.layer] == "wall"]
    members = [LineString(one.points) for one in strokes if roles[one.layer] in ("member", "anchor", "prop")]
    built = MultiLineString([stroke.points for stroke in walls])
    surface = lines.simplified(surface, 0.02)

    def merit(ends: Points) -> tuple[bool, int, float]:
        (run, rise), middle = ends[1] - ends[0], LineString(ends).interpolate(0.5, normalized=True)
        held = int(shapely.dwithin(LineString(ends), np.array(members, dtype=object), 0.5).sum())
        return bool(walls) and bool(built.dwithin(middle, 1.0)), held, abs(rise) ** 3 / (run**2 + rise**2)

    stretches = [ends for ends in _steep(surface, FLATTEST[structure]) if np.ptp(ends[:, 1]) >= 0.5]
    if not stretches:
        raise refusal("no_face", angle=round(FLATTEST[structure]))
    ends = max(stretches, key=merit)
    own = [stroke for stroke in walls if LineString(stroke.points).dwithin(LineString(ends), 1.5)]
    if own and structure in _UPRIGHT:  # outlines may leave a slot for the wall, which is no part of the ground
        (left, _), (right, _) = bounds_of(own)
        beside = [one for one in stretches if left - _NEAR <= one[0, 0] and one[1, 0] <= right + _NEAR]
        if len(beside) == 2 and right - left < 3:
            ends = np.array([beside[0][0], beside[1][1]])
    way = 1 if ends[1, 1] > ends[0, 1] else -1
    foot, crest = ends[::way]
    if crest[1] - foot[1] < 0.1:
        raise refusal("no_face", angle=round(FLATTEST[structure]))
    face = Face(foot, crest, way, structure in _UPRIGHT, toe_is_origin=structure != "embedded_wall")
    if len(stretches) > 1 and structure != "reinforced_slope" and not own:
        notes.append(note("several_faces"))
    fills = [stroke for stroke in strokes if roles[stroke.layer] == "fill" and structure == "reinforced_earth_wall"]
    if structure == "reinforced_slope" or not (own or fills):
        return face
    # Of a wall's parts the tallest is its facing; a levelling pad lies under that.
    tallest = max(fills or own, key=lambda stroke: np.ptp(stroke.points[:, 1]))
    lowest = bounds_of(own if structure == "embedded_wall" else [tallest])[0][1]
    return replace(face, buried=max(float(foot[1] - lowest), 0.0))


def _steep(surface: Points, flattest: float) -> list[Points]:
    """The two ends of each stretch that keeps its direction."""
    stretches: list[Points] = []
    last = 0.0
    for start, end in pairwise(surface):
        angle = math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
        if abs(angle) < flattest:
            continue
        is_alike = abs(angle - last) < 5 or (angle * last > 0 and min(abs(angle), abs(last)) > 70)
        if stretches and is_alike and math.dist(stretches[-1][1], start) < _LEDGE:
            stretches[-1][1] = end
        else:
            stretches.append(np.array([start, end]))
        last = angle
    return stretches
