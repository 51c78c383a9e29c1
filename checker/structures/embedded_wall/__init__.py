"""Sheet piles, pile walls, soldier piles and diaphragm walls: cantilevers, or held by anchors and props."""

from checker.base.language import say
from checker.ground.flaws import SURVEY
from checker.ground.standing import LEVELS, STANDING_LOADS
from checker.structures.embedded_wall import equilibrium, facts
from checker.structures.embedded_wall.drawing import prop_line
from checker.structures.embedded_wall.exhibits import exhibits
from checker.structures.embedded_wall.flanks import EXCESS_PRESSURE, TENSION_ZONE
from checker.structures.embedded_wall.gaps import BAND
from checker.structures.embedded_wall.limit_analysis import LIMIT_ANALYSIS
from checker.structures.embedded_wall.model import EmbeddedWall
from checker.structures.embedded_wall.overall import BESIDE, BOUNDS, OVERALL
from checker.structures.embedded_wall.springs import ON_SPRINGS
from checker.structures.embedded_wall.stages import DIGS, OF_THE_STAGES, PROPS
from checker.structures.embedded_wall.theories import THEORIES
from checker.structures.shared.anchors import ANCHORS, OF_THE_ANCHORS, anchor_line
from checker.structures.structure import Structure

STRUCTURE = Structure(
    name="embedded_wall",
    title=say("embedded_wall.title"),
    model=EmbeddedWall,
    axes=(DIGS, facts.STRATA, ANCHORS, PROPS, STANDING_LOADS),
    analyses=(
        SURVEY,
        *LEVELS,
        *facts.OF_THE_GROUND,
        *OF_THE_STAGES,
        *OF_THE_ANCHORS,
        EXCESS_PRESSURE,
        TENSION_ZONE,
        *THEORIES,
        equilibrium.DECLARED_DEPTH,
        equilibrium.REQUIRED_DEPTH,
        equilibrium.FULL_METHOD,
        equilibrium.BELOW_PIVOT,
        equilibrium.NET_PRESSURE,
        equilibrium.BURLAND_POTTS,
        equilibrium.METHODS,
        *ON_SPRINGS,
        OVERALL,
        BOUNDS,
        BAND,
        LIMIT_ANALYSIS,
        *BESIDE,
    ),
    exhibits=exhibits,
    members={"anchor": anchor_line, "prop": lambda root, case: prop_line(root.declaration, case.item("prop").data)},
)
