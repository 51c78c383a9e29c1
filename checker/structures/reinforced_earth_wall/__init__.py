"""Walls of reinforced earth behind precast panels or blocks, alone, in tiers or back to back."""

from checker.base.language import say
from checker.ground.flaws import SURVEY
from checker.ground.standing import LEVELS, STANDING_LOADS
from checker.structures.reinforced_earth_wall import movements
from checker.structures.reinforced_earth_wall.companions import companions
from checker.structures.reinforced_earth_wall.drawing import exhibits
from checker.structures.reinforced_earth_wall.foundation import BEDS, CONTACTS, UNDER_THE_BASE
from checker.structures.reinforced_earth_wall.global_stability import BESIDE, BOUNDS, SLIP_SURFACES, STRATA_BEHIND
from checker.structures.reinforced_earth_wall.layer_places import in_the_section, layer_line
from checker.structures.reinforced_earth_wall.loads import FOOTPRINTS, LOADS
from checker.structures.reinforced_earth_wall.model import ReinforcedEarthWall
from checker.structures.reinforced_earth_wall.stack import NEIGHBOURS, TIERS
from checker.structures.reinforced_earth_wall.surface import SURFACE
from checker.structures.reinforced_earth_wall.thrust import THRUST
from checker.structures.reinforced_earth_wall.water import WATER
from checker.structures.shared.grading import grading_analysis
from checker.structures.shared.layers import LAYER_GEOMETRY, LAYERS
from checker.structures.structure import Structure

_SIEVES_MM = {"p_250": 250, "p_102": 102, "p_75": 75, "p_10": 10, "p_425": 0.425, "p_fines": 0.075, "p_15": 0.015}

STRUCTURE = Structure(
    name="reinforced_earth_wall",
    title=say("reinforced_earth_wall.title"),
    model=ReinforcedEarthWall,
    axes=(LAYERS, LOADS, *TIERS, CONTACTS, BEDS, STANDING_LOADS, *movements.SETTLING.axes),
    analyses=(
        LAYER_GEOMETRY,
        SURVEY,
        *movements.SETTLING.analyses,
        movements.YIELD,
        movements.TRIAL,
        *LEVELS,
        *SURFACE,
        *NEIGHBOURS,
        *WATER,
        *FOOTPRINTS,
        *THRUST,
        *UNDER_THE_BASE,
        *BESIDE,
        BOUNDS,
        STRATA_BEHIND,
        *SLIP_SURFACES.values(),
        grading_analysis("soils.reinforced", _SIEVES_MM),
    ),
    exhibits=exhibits,
    members={"layer": layer_line},
    in_the_section=in_the_section,
    companions=companions,
)
