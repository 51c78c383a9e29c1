"""Where a layer of the wall, of a tier or of the wall opposite lies in the section."""

from checker.engine.running.evaluation import Scope
from checker.mechanics.section.model import Line
from checker.structures.reinforced_earth_wall.companions import Frame, frame_of_the_opposite
from checker.structures.reinforced_earth_wall.model import ReinforcedEarthWall
from checker.structures.reinforced_earth_wall.section import companions_of


def layer_line(root: Scope, case: Scope) -> Line:
    wall: ReinforcedEarthWall = root.declaration
    place = [root.calculation, *companions_of(root).values()].index(case.calculation)
    if place and wall.back_to_back and not wall.tiers:
        frame = frame_of_the_opposite(wall, wall.back_to_back)
    else:
        frame = Frame((wall.blocks[place].x, wall.blocks[place].base))
    layer, (x, y) = case.item("layer").data, frame.origin
    level = y + case.declaration.geometry.height - layer.depth
    return (x, level), (x + frame.sign * layer.run.length, level)
