"""How slabs and wedges in a slope are drawn. The section is square to the face, the toe on the left."""

from abc import abstractmethod
from collections.abc import Sequence
from itertools import combinations

import numpy as np

from checker.base.language import Language, Text, number, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.svg import XY
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock.blocks import Blocks
from checker.mechanics.rock.faces import batter_of
from checker.mechanics.rock.vectors import DOWN, Floats, dot, line
from checker.structures.rock.model import joint_names
from checker.structures.rock.site import site_of
from checker.structures.rock.slope import RockSlope
from checker.structures.rock.views import (
    BLOCK_FILL,
    LINING,
    ROCK_FILL,
    Scene,
    Shown,
    coordinates,
    flat,
    hull,
    tetrahedron,
)
from checker.structures.shared.tables import amount, known


class SlopeScene(Scene):
    def __init__(self, root: Scope, language: Language, half_length: float = 1e5) -> None:
        self.slope: RockSlope = root.declaration
        self.outwards = line(0.0, self.slope.geometry.face.dip_direction)
        super().__init__(site_of(root).works, language, np.hstack([-self.outwards, -DOWN]).T, half_length)

    def skyline(self, shown: Sequence[Shown]) -> list[XY]:
        """From the crest backwards, as far as the blocks go."""
        height = self.slope.geometry.height
        return [(height * batter_of(self.slope.geometry.face.dip), height)]

    @abstractmethod
    def annotate(self, canvas: Canvas, shown: Shown) -> str:
        """Marks what the block slides on, and gives the caption of the section."""

    def ground(self, canvas: Canvas, shown: Sequence[Shown]) -> None:
        outlines = [hull(flat(self.points(one.block), self.axes)) for one in shown]
        top = self.skyline(shown)
        crest, margin = top[0], 0.2 * top[0][1]
        points = [(0.0, 0.0), *top, *(point for outline in outlines for point in outline)]
        reach = max((pattern.length for pattern in self.works.patterns), default=0.0)
        right = max(max(x for x, _ in points), crest[0] + reach) + margin
        drop = min((pattern.length * float(pattern.direction[2].min()) for pattern in self.works.patterns), default=0.0)
        floor = min(drop, *(y for _, y in points)) - margin / 2
        surface = [(-margin, 0.0), (0.0, 0.0), *top, (right, top[-1][1])]
        canvas.area([*surface, (right, floor), (-margin, floor)], ROCK_FILL)
        for outline in outlines:
            canvas.area(outline, BLOCK_FILL, svg.THIN)
        if self.works.linings:
            canvas.line([(0, 0), crest], LINING)
            canvas.key(self.lining, LINING)
        canvas.line(surface, svg.OUTLINE)
        canvas.text((0, 0), f"{number(self.slope.geometry.face.dip, self.language)}°", "end", (-1, 1.5))
        for tier, kind in enumerate(dict.fromkeys(load.kind for load in self.slope.surcharges)):
            pressure = sum(load.pressure for load in self.slope.surcharges if load.kind == kind)
            label = f"{'q' if kind == 'variable' else 'g'} = {number(pressure, self.language)} kPa"
            canvas.pressure(surface[2:], label, tier)

    def measures(self, block: Blocks) -> Text:
        frame = np.vstack([self.axes[0], self.works.surface.along[:, 0], self.axes[1]])
        corners = say("rock.corners", points=coordinates((block.corners[..., 0] @ frame.T).tolist()))
        if len(block.corners) > 4:
            return corners
        edges = block.corners[1:] - block.corners[0]
        return Text.joined(" ", (corners, tetrahedron(block, edges[:2], edges[[2, 2]], self.works.surface)))

    def surroundings(self, block: Blocks) -> tuple[list[Floats], Floats]:
        """A panel of the face, and one of the upper surface."""
        surface, points = self.works.surface, self.points(block)
        assert block.top is not None
        upper, level = block.top
        along = dot(points, surface.along)
        ends = [
            surface.along * (end + side * 0.15 * np.ptp(along)) for side, end in ((-1, along.min()), (1, along.max()))
        ]
        crests = [end + surface.across * (level - dot(end, upper)) / dot(surface.across, upper) for end in ends]
        backwards = -self.outwards + DOWN * dot(self.outwards, upper) / dot(DOWN, upper)
        depth = 1.1 * max(float(dot(points - crests[0], -self.outwards).max()), 0.0)
        rears = [crest + depth * backwards for crest in crests]
        panels = [np.hstack([*ends, *crests[::-1], ends[0]]), np.hstack([crests[0], *rears, crests[1]])]
        return panels, 0.75 * self.outwards - 0.6 * surface.along - 0.4 * DOWN


class SlabScene(SlopeScene):
    def __init__(self, root: Scope, language: Language) -> None:
        super().__init__(root, language, 0.4 * root.declaration.geometry.height)

    def skyline(self, shown: Sequence[Shown]) -> list[XY]:
        (crest,) = super().skyline(shown)
        rears = (flat(one.block.corners[2], self.axes)[0] for one in shown)
        return [crest, *(rear for rear in rears if rear[0] > crest[0])]

    def hidden_faces(self, block: Blocks) -> tuple[list[Floats], list[Floats]]:
        near, far = (np.hstack([*block.corners]) + end * self.half_length * self.works.surface.along for end in (-1, 1))
        faces = [near, far, *(np.hstack([near[:, [i - 1, i]], far[:, [i, i - 1]]]) for i in range(4))]
        return faces, [np.hstack([face, face[:, :1]]) for face in faces]

    def annotate(self, canvas: Canvas, shown: Shown) -> str:
        toe, foot, top, _ = flat(np.hstack([*shown.block.corners]), self.axes)
        dip = number(float(np.degrees(np.arctan2(foot[1], foot[0]))), self.language)
        canvas.line([toe, foot], svg.SLIP)
        canvas.key(f"{joint_names(shown.block.sets)}: ψp = {dip}°", svg.SLIP)
        (crest,) = super().skyline([shown])
        if top[0] - crest[0] > 1e-3:
            canvas.dimension(crest, (top[0], crest[1]), 4 + 8 * len({load.kind for load in self.slope.surcharges}))
        if top[1] - foot[1] > 1e-3:
            canvas.dimension(foot, top, 22, "hc")
        for diagram in (diagrams := self._water(canvas, shown, foot)):
            canvas.area(diagram, svg.WATER_FILL, svg.Pen(svg.WATER.colour))
        if diagrams:
            head = f", zw = {amount(shown.scope, 'z_w', self.language)}" if known(shown.scope, "z_w") else ""
            canvas.key(self.word("water") + head, svg.WATER_FILL)
        return say("rock.weakest", block=shown.label)[self.language]

    def _water(self, canvas: Canvas, shown: Shown, end: XY) -> list[list[XY]]:
        """The diagrams of pressure, to the scale of the head of water, halved."""
        scope, toe = shown.scope, (0.0, 0.0)
        normal, up_joint = self.axes @ shown.block.normals[0, :, 0], np.array(end) / end[1]
        if head := known(scope, "z_w"):
            foot = up_joint * (self.slope.geometry.height - scope.number("z"))
            under, level = tuple(foot - normal * head / 2), (foot[0], foot[1] + head)
            if scope.flag("is_whole"):
                canvas.line([tuple(foot), (foot[0], foot[1] + scope.number("h_crack"))], svg.THIN)
                return [[toe, tuple(foot + up_joint * head), under]]
            return [[toe, end, under], [end, level, (foot[0] + head / 2, foot[1])]]
        if wetted := known(scope, "H_w") or (known(scope, "u_sat") and end[1]):
            return [[toe, tuple(up_joint * wetted), tuple((up_joint / 2 - normal / 4) * wetted)]]
        return []


class WedgeScene(SlopeScene):
    def skyline(self, shown: Sequence[Shown]) -> list[XY]:
        if not shown or shown[0].block.cracking:
            return super().skyline(shown)
        _, *traces, rear = flat(np.hstack([*shown[0].block.corners]), self.axes)
        crest = max(traces, key=lambda point: point[1])
        return [crest, rear] if rear[0] > crest[0] else [crest]

    def hidden_faces(self, block: Blocks) -> tuple[list[Floats], list[Floats]]:
        if len(block.corners) == 4:
            faces = [np.hstack(corners) for corners in combinations(block.corners, 3)]
        else:  # both joints, the top and the crack
            faces = [np.hstack([*block.corners[at]]) for at in ([0, 1, 3, 5], [0, 2, 4, 5], [1, 2, 4, 3], [3, 4, 5])]
        return faces, [np.hstack([face, face[:, :1]]) for face in faces]

    def annotate(self, canvas: Canvas, shown: Shown) -> str:
        canvas.line(flat(np.hstack([*shown.block.corners[[0, -1]]]), self.axes), svg.SLIP)
        canvas.key(f"{self.word('intersection')} {joint_names(shown.block.sets)}", svg.SLIP)
        return f"{say('rock.weakest', block=shown.label)[self.language]} {self.word('projected')}"
