"""The strength that the slope which slipped must have had."""

import math

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.mechanics.section.model import Material, Region, Section
from checker.mechanics.wedges.fill import friction_at_failure
from checker.mechanics.wedges.fill_ground import REINFORCED, RETAINED
from checker.mechanics.wedges.fill_mechanisms import Fill
from checker.structures.reinforced_slope.model import BackAnalysis, ReinforcedSlope

_ANY_FRICTION = 30.0  # the search puts its own in place of it


def _slipped_bed(scope: Scope) -> int:
    slope: ReinforcedSlope = scope.declaration
    name = scope.declaration.back_analysis.soil
    if name is None and scope.flag("has_hillside"):
        raise stops.missing("back_analysis.soil", reason=say("reinforced_slope.which_soil_slipped"))
    return [bed.path for bed in slope.ground.beds].index(slope.old_soils[name or "retained"])


def _has_slipped(scope: Scope) -> Findings:
    """Between nails lies the same ground as behind them."""
    slipped, own = _slipped_bed(scope), scope.item("soil").data
    is_nailed_part = scope.flag("is_nail") and (own, slipped) == (REINFORCED, RETAINED)
    return Findings({"has_slipped": own == slipped or is_nailed_part})


def _back_analysis(scope: Scope) -> Findings:
    slip: BackAnalysis = scope.declaration.back_analysis
    weight = scope.declaration.ground.bare.regions[_slipped_bed(scope)].material.unit_weight
    height, soil = slip.height, Material(weight, _ANY_FRICTION, slip.cohesion, slip.ru)
    crest = height / math.tan(math.radians(slip.face_angle))
    ground = ((-height, 0.0), (0.0, 0.0), (crest, height), (crest + 3 * height, height))
    base = ((ground[0][0], -height), (ground[-1][0], -height))
    fill = Fill(Section(ground, base, (Region(soil), Region(soil, ground))), (crest, height))
    if (found := scope.search(("back analysis", fill), lambda: friction_at_failure(fill))) is None:
        raise stops.not_verified(say("reinforced_slope.no_back_analysis"), "back_analysis")
    return Findings({"phi_failure": math.degrees(math.atan(found[0]))}, found[1])


BACK_ANALYSIS = Analysis(
    "back analysis",
    say("reinforced_slope.back_analysis"),
    gives={"phi_failure": Fact("deg", "Friction angle at the failure", "Γωνία τριβής κατά την αστοχία", "phi'_b")},
    run=_back_analysis,
    reads=("back_analysis",),
)
SLIPPED_SOIL = Analysis(
    "soil that slipped",
    say("ground.from_section"),
    gives={"has_slipped": Fact(FLAG, "The soil is that which slipped", "Το έδαφος είναι εκείνο που ολίσθησε")},
    run=_has_slipped,
    needs={"is_nail": FLAG},
    reads=("back_analysis.soil",),
)
