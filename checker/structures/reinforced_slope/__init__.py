"""Slopes reinforced by level geogrids, geotextiles or steel strips, or by soil nails."""

from checker.base.language import say
from checker.ground.flaws import SURVEY
from checker.ground.standing import LEVELS, STANDING_LOADS
from checker.structures.reinforced_slope import back_analysis, external, layout, movements, section, slips, wedge_facts
from checker.structures.reinforced_slope.drawing import exhibits
from checker.structures.reinforced_slope.model import ReinforcedSlope
from checker.structures.reinforced_slope.proposal import propose
from checker.structures.shared.layers import LAYER_GEOMETRY, LAYERS
from checker.structures.structure import Structure

STRUCTURE = Structure(
    name="reinforced_slope",
    title=say("reinforced_slope.title"),
    model=ReinforcedSlope,
    axes=(LAYERS, section.SOILS, external.SOFT_LAYERS, STANDING_LOADS, *movements.SETTLING.axes),
    analyses=(
        SURVEY,
        *movements.SETTLING.analyses,
        movements.YIELD,
        movements.TRIAL,
        *LEVELS,
        section.PREMISES,
        LAYER_GEOMETRY,
        layout.LAYOUT,
        layout.NEIGHBOURS,
        layout.WEAKER_NEIGHBOUR,
        layout.SURFICIAL,
        wedge_facts.MECHANISM,
        wedge_facts.LAYER_IN_WEDGE,
        wedge_facts.BOND_IN_FRONT,
        back_analysis.BACK_ANALYSIS,
        back_analysis.SLIPPED_SOIL,
        wedge_facts.WEDGE_FACTOR,
        wedge_facts.BASE_FACTOR,
        slips.SLIP,
        slips.BOUNDS,
        slips.BANKS,
        slips.BESIDE,
        slips.NEEDIEST_CIRCLE,
        slips.LAYER_BEHIND_CIRCLE,
        external.BLOCK,
        external.THRUST,
        external.SOFT_LAYER,
        external.NEAR_LOAD,
    ),
    exhibits=exhibits,
    members={"layer": lambda root, case: root.declaration.siting.lines[case.item("layer").data.number - 1]},
    propose=propose,
)
