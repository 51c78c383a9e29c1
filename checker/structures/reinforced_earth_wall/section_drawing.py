"""The section of a reinforced earth wall, with its tiers, the wall opposite or the footing of a bridge."""

import math
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from markupsafe import Markup

from checker.base.language import Language, say
from checker.declaration.layers import expand
from checker.drawing import svg
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.ground.drawing import SectionDrawing
from checker.mechanics.section.lines import part_of
from checker.mechanics.section.model import Line, Material, Section, StripLoad
from checker.structures.reinforced_earth_wall.companions import Frame, frame_of_the_opposite, opposite_wall
from checker.structures.reinforced_earth_wall.model import Abutment, ReinforcedEarthWall, SpreadFooting
from checker.structures.reinforced_earth_wall.ramp import ending_at
from checker.structures.reinforced_earth_wall.section import companions_of, loaded
from checker.structures.reinforced_earth_wall.site import RETAINED, bed_of
from checker.structures.shared.tables import amount, known

_SHOWN = 3.0  # sizes of the wall: the section shows the bends of the ground this far from it
_OPPOSITE = svg.Pen("#2e7d5b", 0.5, "1.6 0.9")
_MOST_COURSES = 80


def layer_lines(wall: ReinforcedEarthWall) -> list[Line]:
    height = wall.geometry.height
    return [
        ((0.0, height - row.depth), (row.run.length, height - row.depth)) for row in expand(wall.reinforcement.layers)
    ]


def _as_a_ramp(section: Section, wall: ReinforcedEarthWall, other: ReinforcedEarthWall, frame: Frame) -> Section:
    assert wall.block_opposite is not None
    beyond, line, width = frame.placed(other.sides.in_front)[::-1], section.piezometric_line, frame.origin[0]
    if wall.water != "none" and wall.water.depth_behind is not None:
        line = (*part_of(line, line[0][0], width), (width, line[0][1]), (beyond[-1][0], line[0][1]))
    return replace(ending_at(section, wall, wall.block_opposite, beyond), piezometric_line=line)


def _under_the_road(section: Section, root: Scope, abutment: Abutment, footing: SpreadFooting) -> Section:
    top, far = root.declaration.geometry.height, section.ground[-1][0]
    back = abutment.seat_clearance + footing.toe + footing.stem_width
    road = ((back, top), (back, top + footing.height), (far, top + footing.height))
    loads = tuple(StripLoad(back, math.inf, pressure) for name in "gq" if (pressure := known(root, name)))
    return replace(section, ground=(*root.declaration.sides.in_front, (0.0, top), *road), strip_loads=loads)


class WallSection(SectionDrawing):
    """The toe is the origin. The face is drawn vertical, as it is calculated."""

    def __init__(self, root: Scope, language: Language) -> None:
        self.root = root
        self.wall: ReinforcedEarthWall = root.declaration
        wall, ground = self.wall, self.wall.ground
        self.face_height, self.length = wall.geometry.height, min(wall.lengths)
        section = ground.section()
        with suppress(Stop):
            section = loaded(root, section)
        size, corners = max(self.face_height, *wall.lengths), wall.sides.surface[1:-1]
        focus = [(-0.3 * self.face_height, 0.0), (max(wall.lengths) + 0.4 * self.face_height, self.face_height)]
        focus += [corner for corner in corners if abs(corner[0]) < _SHOWN * size]
        focus += [(0.0, max(top, -size)) for top, _, _ in ground.profile(self.length / 2, 0.0, -size)]
        focus += [(one.heel + 0.2 * self.face_height, one.top) for one in wall.blocks[1:]]
        self.opposite = None
        if other := wall.back_to_back:
            self.opposite = opposite_wall(wall, other), frame_of_the_opposite(wall, other)
            section = _as_a_ramp(section, wall, *self.opposite)
            focus.append((other.width + 0.3 * self.face_height, self.opposite[1].origin[1]))
        if wall.abutment and wall.footing:
            section = _under_the_road(section, root, wall.abutment, wall.footing)
        super().__init__(section, ground.names, language, focus, margin=0.12)
        self.canvas.height = 140

    def described(self, index: int, soil: Material) -> str:
        """The rules give each fill a range of weights."""
        if (bed := self.wall.ground.beds[index]).is_natural:
            strength = soil.friction_angle and bed.soil.undrained_strength
            return super().described(index, soil) + (f"; cu = {self.amount(strength, 'kPa')}" if strength else "")
        n, mark = ("2", "₂") if index == RETAINED else ("1", "₁")
        weights = " … ".join(dict.fromkeys(self.value(f"gamma_{n}_{bound}") for bound in ("min", "max")))
        return (
            f"{index + 1}. {self.names[index][self.language]}: γ{mark} = {weights}; φ{mark} = {self.value(f'phi_{n}')}"
        )

    def drawn(self) -> Markup:
        self.ground()
        if self.opposite:
            self.wall_opposite(*self.opposite)
        tiers = [own.root for own in companions_of(self.root).values()] if self.wall.tiers else []
        for scope, block in zip((self.root, *tiers), self.wall.blocks, strict=True):
            self.structure(scope, Frame((block.x, block.base)))
        if self.wall.abutment and self.wall.footing:
            self.footing(self.wall.abutment, self.wall.footing)
        if self.wall.water != "none" and (fall := self.wall.water.drawdown):
            for depth in (fall.highest_level, fall.lowest_level):
                line = ((self.left, self.face_height - depth), (0.0, self.face_height - depth))
                self.canvas.line(line, svg.SECONDARY)
            self.canvas.key(self.word("drawdown_levels"), svg.SECONDARY)
        self.loads()
        self.dimensions()
        return super().drawn()

    def facing_of(self, wall: ReinforcedEarthWall, frame: Frame) -> None:
        def concrete(left: float, right: float, low: float, high: float) -> None:
            corners = ((left, low), (left, high), (right, high), (right, low))
            self.canvas.area(frame.placed(corners), svg.CONCRETE_FILL, svg.THIN)

        height, facing = wall.geometry.height, wall.facing
        blocks = facing.blocks if facing else None
        depth = blocks.depth if blocks else (facing.thickness if facing else None) or 0.02 * height
        concrete(-depth, 0, 0, height)
        if blocks and (courses := math.ceil(height / blocks.height - 1e-6)) <= _MOST_COURSES:
            joints = (((-depth, n * blocks.height), (0.0, n * blocks.height)) for n in range(1, courses))
            self.canvas.lines([frame.placed(joint) for joint in joints], svg.Pen(width=0.15))
        if facing and (pad := facing.levelling_pad):
            concrete((-depth - pad.width) / 2, (pad.width - depth) / 2, -pad.thickness, 0)

    def wall_opposite(self, wall: ReinforcedEarthWall, frame: Frame) -> None:
        fill = svg.SOIL_FILLS[bed_of(self.wall.ground, "reinforced") % len(svg.SOIL_FILLS)]
        self.canvas.area(frame.placed(wall.blocks[0].outline), fill, svg.HAIR)
        self.facing_of(wall, frame)
        if wall.back_to_back and not wall.back_to_back.tied:
            # A hair lower, so that layers at one level can be told apart where they overlap.
            lower = Frame((frame.origin[0], frame.origin[1] - 0.008 * self.face_height), frame.sign)
            self.canvas.lines([lower.placed(line) for line in layer_lines(wall)], _OPPOSITE)
            self.canvas.key(self.word("layers_opposite"), _OPPOSITE)
        width, base = frame.origin
        self.canvas.dimension((width, base), (width, self.face_height), 9, "H₂")
        self.canvas.dimension((0, min(base, 0)), (width, min(base, 0)), -14, "Wb")

    def structure(self, scope: Scope, frame: Frame) -> None:
        canvas, wall = self.canvas, scope.declaration
        self.facing_of(wall, frame)
        lines = [frame.placed(line) for line in layer_lines(wall)]
        canvas.lines(lines, svg.REINFORCEMENT)
        every = math.ceil(len(lines) / min(20, 30 * wall.geometry.height / (self.right - self.left)))
        for number, (_, tip) in list(enumerate(lines, 1))[::every]:
            canvas.text(tip, str(number), "start", (1, -0.9))
        canvas.key(self.word("layers"), svg.REINFORCEMENT)
        reaches = ((known(layer, "L_a"), layer.item("layer").data.depth) for layer in scope.across("layer"))
        if line := [(reach, wall.geometry.height - depth) for reach, depth in reaches if reach]:
            foot = (line[-1][0] if known(scope.across("layer")[-1], "L_a_stack") == line[-1][0] else 0.0, 0.0)
            canvas.line(frame.placed(((line[0][0], wall.geometry.height), *line, foot)), svg.CRITICAL)
            canvas.key(self.word("tension_line"), svg.CRITICAL)

    def footing(self, abutment: Abutment, footing: SpreadFooting) -> None:
        width, back = abutment.seat_width, footing.toe + footing.stem_width
        slab, ledge, front = (
            footing.thickness,
            footing.thickness + footing.stem_height,
            back - footing.backwall_thickness,
        )
        left = ((0.0, 0.0), (0.0, slab), (footing.toe, slab), (footing.toe, ledge), (front, ledge))
        right = ((front, footing.height), (back, footing.height), (back, slab), (width, slab), (width, 0.0))
        frame = Frame((abutment.seat_clearance, self.face_height))
        self.canvas.area(frame.placed((*left, *right)), svg.CONCRETE_FILL, svg.THIN)
        reaction = self.amount(sum(load.force for load in abutment.loads), "kN/m")
        bearing = (abutment.bearing_setback or 0.0, self.face_height + ledge)
        self.canvas.arrow(bearing, (0.0, 10.0), "", svg.OUTLINE)
        self.canvas.text(bearing, reaction, "end", (-1.5, 7))
        self.canvas.dimension((0, self.face_height), (0, self.face_height + footing.height), -24, "h")

    def dimensions(self) -> None:
        canvas, embedment = self.canvas, self.wall.geometry.embedment
        canvas.dimension((0, 0), (0, self.face_height), -9, "H₁")
        canvas.dimension((0, 0), (self.length, 0), -8, "L")
        if embedment:
            canvas.dimension((0, 0), (0, embedment), -14, "D")
        for under, block in pairwise(self.wall.blocks):
            canvas.dimension((under.x, block.foot), (under.x, block.top), -9, "Ht")
            canvas.dimension((under.x, block.foot), (block.x, block.foot), 12)
        if known(self.root, "theta"):
            canvas.text((0, 0), f"θ = {self.value('theta')}", "end", (-8, -12))
        if known(self.root, "omega"):
            highest = self.wall.blocks[-1]
            canvas.text((highest.x, highest.top), f"ω = {self.value('omega')}", "end", (-3, 2))

    def value(self, name: str) -> str:
        return amount(self.root, name, self.language)

    def word(self, key: str) -> str:
        return say(f"reinforced_earth_wall.{key}")[self.language]
