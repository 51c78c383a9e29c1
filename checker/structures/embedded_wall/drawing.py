"""The section of an embedded wall, and walls of several embedments side by side."""

from collections.abc import Sequence
from textwrap import wrap

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.svg import XY
from checker.engine.running.evaluation import Scope
from checker.engine.running.steps import label_of
from checker.ground.drawing import SectionDrawing
from checker.mechanics.section.lines import part_of
from checker.mechanics.section.model import Material, Section
from checker.mechanics.section.stacking import load_ends
from checker.structures.embedded_wall.model import EmbeddedWall, Prop
from checker.structures.embedded_wall.sections import excavated, formation_of
from checker.structures.shared.anchors import Anchor, draw_anchor
from checker.structures.shared.tables import amount, known

_HALF_WIDTH = 0.012  # of its length, as the wall is drawn
_PROP, _PROP_LENGTH = svg.Pen("#7a4a12", 1.1, part="prop"), 0.4


def case_label(scope: Scope) -> Text:
    """A cantilever has one stage, which needs no name."""
    return label_of(tuple((scope if scope.flag("is_supported") else scope.outside("dig")).case.values()))


def titled(key: str, scope: Scope, language: Language) -> str:
    return Text.joined(": ", (say(f"embedded_wall.{key}"), case_label(scope)))[language]


def word(key: str, language: Language) -> str:
    return say(f"embedded_wall.{key}")[language]


class _AsDeclared(SectionDrawing):
    def described(self, index: int, soil: Material) -> str:
        """With both strengths of a stratum that has two."""
        undrained = self.beds[index].soil.undrained_strength
        return super().described(index, soil) + (f"; cu = {self.amount(undrained, 'kPa')}" if undrained else "")


def wall_in_ground(
    root: Scope, section: Section, language: Language, *focus: XY, is_declared: bool = False
) -> SectionDrawing:
    wall: EmbeddedWall = root.declaration
    top, toe, half = wall.geometry.height, -wall.geometry.embedment, _HALF_WIDTH * wall.geometry.length
    kind, beds = (_AsDeclared, wall.ground.beds) if is_declared else (SectionDrawing, ())
    drawing = kind(section, wall.ground.names, language, [(0, top), (0, toe), *focus], 0.12, beds)
    drawing.ground()
    drawing.canvas.area([(-half, top), (half, top), (half, toe), (-half, toe)], svg.CONCRETE_FILL, svg.THIN)
    return drawing


def prop_line(wall: EmbeddedWall, prop: Prop) -> tuple[XY, XY]:
    level = wall.geometry.height - prop.depth
    return (-_PROP_LENGTH * wall.geometry.length, level), (0, level)


def _draw_supports(
    canvas: Canvas, wall: EmbeddedWall, supports: Sequence[Anchor | Prop], language: Language | None
) -> None:
    """With no language they have no legend."""
    for support in supports:
        if isinstance(support, Anchor):
            draw_anchor(canvas, support, wall.head_of(support), language)
        else:
            canvas.line(prop_line(wall, support), _PROP)
            if language:
                canvas.key(word("prop", language), _PROP)


def stage_section(dig: Scope, language: Language, width: float) -> Markup:
    """A sketch of one dig, with the supports in place, and the one that is installed next."""
    wall: EmbeddedWall = dig.declaration
    height, length, held = wall.geometry.height, wall.geometry.length, dig.item("dig").data
    tips = [anchor.point(wall.head_of(anchor), anchor.length) for anchor in wall.anchors]
    left, right = -0.45 * length, max([0.4 * length, *(1.03 * x for x, _ in tips)])
    depth = dig.number("H_dig")
    in_front = [(x, y + height - depth) for x, y in part_of(formation_of(wall), left, 0.0)]
    surface = [*in_front, *part_of(wall.sides.behind, 0.0, right)]
    floor = min(height - length, *(y for _, y in (*tips, *surface))) - 0.05 * length
    canvas = Canvas(language, width, height=70, margin=1)
    canvas.area([*surface, (right, floor), (left, floor)], svg.SOIL_FILLS[0])
    canvas.line(surface, svg.THIN)
    if dig.flag("has_water"):
        for name, end in (("z_f", left), ("z_b", right)):
            if (level := height - dig.number(name)) > floor:
                canvas.line([(end, level), (0, level)], svg.WATER)
    canvas.line([(0, height), (0, height - length)], svg.Pen(width=0.8))
    _draw_supports(canvas, wall, wall.supports[:held], None)
    for coming in wall.supports[held : held + 1]:
        canvas.dot((0, height - coming.depth), svg.Pen(svg.CRITICAL.colour), 0.7)
    label = f"{dig.item('dig').label[language]}: {unit('m').amount(depth, language)}"
    canvas.text((left, floor - 0.22 * length), label, "start", (0, 0.5))
    return canvas.svg(scale_bar=False)


def declared_section(root: Scope, language: Language) -> Markup:
    """It shows the bends of the ground and the loads that are within two lengths of the wall."""
    wall: EmbeddedWall = root.declaration
    section, height, length = wall.ground.section(), wall.geometry.height, wall.geometry.length
    places = [x for x, _ in section.ground] + [load.x for load in section.point_loads] + load_ends(section)
    near = [(x, 0.0) for x in (-0.6 * length, 0.6 * length, *places) if abs(x) <= 2 * length]
    tips = [anchor.point(wall.head_of(anchor), anchor.length) for anchor in wall.anchors]
    drawing = wall_in_ground(
        root, section, language, *near, *((x + 0.25 * length, y) for x, y in tips), is_declared=True
    )
    canvas, half = drawing.canvas, _HALF_WIDTH * length
    _draw_supports(canvas, wall, wall.supports, language)
    for number, (anchor, tip) in enumerate(zip(wall.anchors, tips, strict=True), 1):
        lengths = (unit("m").amount(one, language) for one in (anchor.free_length, anchor.bond_length))
        canvas.text(tip, f"{number}: {' + '.join(lengths)}", "start", (1.5, -1.2))
    if (known(root, "Delta_a") or 0.0) < wall.geometry.embedment and (known(root, "Delta_a") or root.flag("has_berm")):
        canvas.line(drawing.run(np.array(excavated(root).in_front), right=0.0), svg.SECONDARY)
        canvas.key(f"{word('design_formation', language)}, Δa = {amount(root, 'Delta_a', language)}", svg.SECONDARY)
    if not wall.supports and (pivot := known(root, "z_O")):
        canvas.dot((0, height - pivot), svg.CRITICAL, 0.7)
        canvas.text((half, height - pivot), "O", "start", (1, -0.9))
    canvas.dimension((-half, height), (-half, 0), -9, "H")
    canvas.dimension((-half, 0), (-half, height - length), -9, "D")
    drawing.loads()
    on_head = [f"{name[-1]} = {amount(root, name, language)}" for name in ("N_G", "N_Q") if known(root, name)]
    if on_head:
        canvas.arrow((0, height), (-0.01, 14), "; ".join(on_head), svg.OUTLINE)
    return drawing.drawn()


def side_by_side(depths: Sequence[tuple[str, float | None, bool]], declared: float, language: Language) -> Markup:
    """Each entry is a name, the embedment that it asks for, and whether the design uses it."""
    deepest = min(max(declared, *(depth or 0 for _, depth, _ in depths)), 3 * declared)
    canvas, pitch = Canvas(language, height=58), 1.15 * deepest
    width = pitch * len(depths)
    canvas.area([(0, 0), (width, 0), (width, -1.15 * deepest), (0, -1.15 * deepest)], svg.SOIL_FILLS[0])
    canvas.line([(0, 0), (width, 0)], svg.OUTLINE)
    for index, (name, depth, is_used) in enumerate(depths):
        x, half = pitch * (index + 0.5), 0.04 * pitch
        if depth is not None:
            toe = -min(depth, 1.15 * deepest)
            outline = [(x - half, 0), (x + half, 0), (x + half, toe), (x - half, toe)]
            canvas.area(outline, svg.REINFORCEMENT.colour if is_used else svg.CONCRETE_FILL, svg.THIN)
        value = "–" if depth is None else unit("m").amount(depth, language, 3)
        lines = [value, *wrap(name, 15)]
        canvas.text((x, 0), "\n".join(lines), shift=(0, 1.5 + 3.4 * (len(lines) - 1)), bold=is_used)
    canvas.line([(0, -declared), (width, -declared)], svg.CRITICAL)
    canvas.key(f"{word('declared_embedment', language)}, D = {unit('m').amount(declared, language)}", svg.CRITICAL)
    if any(is_used for *_, is_used in depths):
        canvas.key(word("used_in_design", language), svg.REINFORCEMENT.colour)
    return canvas.svg(scale_bar=False)
