"""Cuts held by passive nails, and by any anchors beside them, behind a concrete facing, built from the top down."""

from checker.base.language import say
from checker.ground.flaws import SURVEY
from checker.ground.standing import LEVELS, STANDING_LOADS
from checker.structures.shared.anchors import ANCHORS, OF_THE_ANCHORS, anchor_line
from checker.structures.shared.layers import LAYER_GEOMETRY
from checker.structures.soil_nail_wall import (
    anchoring,
    axes,
    block,
    deep,
    facts,
    floor,
    mechanisms,
    movements,
    preliminary,
)
from checker.structures.soil_nail_wall.exhibits import exhibits
from checker.structures.soil_nail_wall.model import SoilNailWall
from checker.structures.structure import Structure

STRUCTURE = Structure(
    name="soil_nail_wall",
    title=say("soil_nail_wall.title"),
    model=SoilNailWall,
    axes=(axes.LININGS, axes.ROWS, axes.STRATA, axes.LIFTS, axes.LEVELS, ANCHORS, STANDING_LOADS),
    analyses=(
        SURVEY,
        movements.YIELD,
        movements.TRIAL,
        *LEVELS,
        LAYER_GEOMETRY,
        mechanisms.WEDGES,
        mechanisms.ROW_ON_SURFACE,
        mechanisms.CRITICAL_PLANE,
        mechanisms.EQUAL_FORCES,
        mechanisms.LEAST_RESERVE,
        preliminary.SIZED,
        *(*OF_THE_ANCHORS, anchoring.ON_BLOCK),
        *(deep.DEEP, deep.BOUNDS, deep.SLOPES, deep.BESIDE),
        *(block.BLOCK, block.BASE_STRENGTH, block.RISE, block.THRUST),
        *(floor.CLAY, floor.FLOOR_LOADS),
        *(facts.STRATUM_PLACE, facts.OUTLINE, facts.LIFT_HEIGHT, facts.ROW_WATER),
    ),
    exhibits=exhibits,
    members={
        "layer": lambda root, case: root.declaration.nail_lines[case.item("layer").data.number - 1],
        "anchor": anchor_line,
    },
)
