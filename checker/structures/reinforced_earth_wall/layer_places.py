"""Where a layer or a slip surface of the wall, of a tier or of the wall opposite lies in the section."""

from collections.abc import Sequence

from checker.engine.running.evaluation import Scope
from checker.mechanics.section.model import Line, Point
from checker.structures.reinforced_earth_wall.companions import Frame, frame_of_the_opposite
from checker.structures.reinforced_earth_wall.model import ReinforcedEarthWall
from checker.structures.reinforced_earth_wall.section import companions_of


def in_the_section(root: Scope, case: Scope, line: Sequence[Point]) -> Line:
    """From the coordinates of the wall that the case belongs to."""
    wall: ReinforcedEarthWall = root.declaration
    place = [root.calculation, *companions_of(root).values()].index(case.calculation)
    if place and wall.back_to_back and not wall.tiers:
        frame = frame_of_the_opposite(wall, wall.back_to_back)
    else:
        frame = Frame((wall.blocks[place].x, wall.blocks[place].base))
    return frame.placed(line)


def layer_line(root: Scope, case: Scope) -> Line:
    layer = case.item("layer").data
    level = case.declaration.geometry.height - layer.depth
    return in_the_section(root, case, ((0.0, level), (layer.run.length, level)))
