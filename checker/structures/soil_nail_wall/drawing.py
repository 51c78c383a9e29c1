"""A nailed cut, drawn to scale with its toe as origin, and what acts on it."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, number, say
from checker.drawing import svg
from checker.drawing.svg import XY, Pen
from checker.ground.drawing import SectionDrawing
from checker.ground.slip_tables import NIL
from checker.mechanics.section.lines import level_of
from checker.mechanics.wedges.nailed import Mechanism, NailedCut
from checker.structures.shared.anchors import draw_anchor
from checker.structures.soil_nail_wall.model import SoilNailWall
from checker.structures.soil_nail_wall.section import Extent, dug, faced, loads_of

_ENVELOPE_FILL = "#c9d8ee"
_MOST_LABELS = 12


class CutDrawing(SectionDrawing):
    """The ground is shown with its characteristic values. It widens to the points of `reach`, up to five heights."""

    def __init__(self, wall: SoilNailWall, extent: Extent, language: Language, reach: Sequence[XY]) -> None:
        self.wall, self.nails, self.toe = wall, wall.nail_lines[: extent.rows], wall.geometry.on_face(extent.floor)
        height, points = extent.floor, [self.toe, wall.geometry.crest, *(tip for _, tip in self.nails)]
        self.anchors = [anchor for anchor in wall.anchors if extent.holds(anchor)]
        points += [anchor.point(wall.head_of(anchor), anchor.length) for anchor in self.anchors]
        behind = max(x for x, _ in points)
        points += [(self.toe[0] - 0.3 * height, self.toe[1]), (behind + 0.4 * height, self.toe[1])]
        points += [(min(max(x, -3 * height), behind + 5 * height), self.toe[1]) for x, _ in reach]
        section = faced(wall.ground.section(loads=loads_of(wall, extent)), wall.geometry.crest, holding=False)
        super().__init__(dug(section, wall, extent), wall.ground.names, language, points, margin=0.06)
        self.canvas.height, self.canvas.margin = 105, 9
        self.ground()

    def word(self, key: str, **values: object) -> str:
        return say(f"soil_nail_wall.{key}", **values)[self.language]

    def structure(self, faced_to: float, *, is_finished: bool = True) -> None:
        canvas, facing = self.canvas, self.wall.facing
        linings = [lining for lining in (facing.temporary, facing.permanent) if lining]
        thickness = sum(lining.thickness for lining in (linings if is_finished else linings[:1]))
        face = [self.wall.geometry.on_face(depth) for depth in (faced_to, 0.0)]
        if faced_to:
            canvas.area([*face, *((x - thickness, y) for x, y in reversed(face))], svg.CONCRETE_FILL, svg.THIN)
        if self.nails:
            canvas.lines(self.nails, svg.REINFORCEMENT)
            canvas.key(self.word("nails"), svg.REINFORCEMENT)
        for anchor in self.anchors:
            draw_anchor(canvas, anchor, self.wall.head_of(anchor), self.language)
        for row, (_, tip) in list(enumerate(self.nails, start=1))[:: math.ceil(len(self.nails) / 20) or 1]:
            canvas.text(tip, str(row), "start", (1, -0.9))

    def dimensions(self) -> None:
        self.canvas.dimension((0, 0), (0, self.wall.geometry.height), -22, "H")
        levels = [self.wall.geometry.height, *(y for (_, y), _ in self.nails)]
        for _, alike in groupby(pairwise(levels), lambda pair: round(pair[0] - pair[1], 3)):
            upper, lower = next(alike)
            self.canvas.dimension((0, lower), (0, upper), -7)
        row = 0
        for run in self.wall.reinforcement.layers[:_MOST_LABELS]:
            row += run.count
            sizes = (("L", run.length, "m"), ("i", run.inclination, "deg"), ("SH", run.horizontal_spacing, "m"))
            label = "; ".join(f"{sign} = {self.amount(size, name)}" for sign, size, name in sizes)
            self.canvas.text(self.nails[row - 1][1], label, "start", (5, -0.9))
        if self.wall.geometry.batter:
            label = f"α = {self.amount(self.wall.geometry.batter, 'deg')}"
            self.canvas.text(self.wall.geometry.crest, label, "end", (-4, 1))
        if self.wall.geometry.backslope:
            label = f"β = {self.amount(self.wall.geometry.backslope, 'deg')}"
            self.canvas.text((self.right, float(level_of(self.section.ground, self.right))), label, "end", (-1, -9))

    def slip_line(self, points: Sequence[XY], pen: Pen, meaning: str, factor: float) -> None:
        x, y = np.array(points).T
        kept = [(a, b) for a, b in points if self.left <= a <= self.right]
        kept += [(self.right, float(np.interp(self.right, x, y)))] * bool(x[-1] > self.right)
        self.canvas.line([(a, max(b, self.floor)) for a, b in kept], pen)
        self.canvas.key(f"{meaning}: F = {number(factor, self.language)}", pen)

    def wedges(self, mechanism: Mechanism) -> None:
        self.slip_line(mechanism.points, svg.SLIP, self.word("critical_surface"), mechanism.factor)
        if len(mechanism.points) == 3 and (x := mechanism.points[1][0]) <= self.right:
            self.canvas.line([mechanism.points[1], (x, float(level_of(self.section.ground, x)))], svg.SECONDARY)
            self.canvas.key(self.word("boundary"), svg.SECONDARY)

    def envelopes(self, cut: NailedCut) -> None:
        """Above each nail, the force that it can give at each point of its length."""
        along = [np.union1d(np.linspace(0, nail.length, 41), nail.stations) for nail in cut.nails]
        forces = [nail.force(stations) for nail, stations in zip(cut.nails, along, strict=True)]
        greatest = max((float(force.max()) for force in forces), default=0.0)
        if not greatest:
            return
        levels = [cut.crest[1], *(nail.head[1] for nail in cut.nails)]
        room = float(np.median(-np.diff(levels)))
        for nail, stations, force in zip(cut.nails, along, forces, strict=True):
            x, y = np.array([nail.point(at) for at in stations]).T
            outline = list(zip(x.tolist(), (y + 0.6 * room * force / greatest).tolist(), strict=True))
            self.canvas.area([nail.head, *outline], _ENVELOPE_FILL, svg.HAIR)
        self.canvas.key(self.word("envelope", force=float(round(greatest))), _ENVELOPE_FILL)

    def forces(self, cut: NailedCut, mechanism: Mechanism) -> None:
        cuts = list(zip(cut.nails, mechanism.distances, mechanism.forces, strict=True))
        for nail, distance, force in cuts[:: math.ceil(len(cuts) / 20) or 1]:
            if force >= NIL:
                self.canvas.dot(nail.point(distance), svg.CRITICAL)
                self.canvas.text(nail.head, f"T = {self.amount(round(force, 1), 'kN')}", "end", (-5, -0.9))
        for anchor, (distance, force) in zip(cut.anchors, mechanism.anchor_cuts, strict=True):
            if force:
                self.canvas.dot(anchor.point(distance), svg.CRITICAL)
                label = f"A = {self.amount(round(force, 1), 'kN')}"
                self.canvas.text(anchor.point(anchor.length), label, "middle", (0, 4))

    def finished(self) -> Markup:
        self.loads()
        return self.drawn()
