"""From the declaration and the factors of the case to the section that the slices see."""

from dataclasses import replace
from itertools import compress, product

from checker.base.language import Text, say
from checker.engine.facts import FLAG, Axis, Item
from checker.engine.running.evaluation import Scope, numbers
from checker.ground.model import SITE_KEYS
from checker.ground.site import Ground
from checker.mechanics import slopes
from checker.structures.slope.members import MEMBER_NEEDS, design_members
from checker.structures.slope.model import Slope
from checker.structures.slope.piles import PILE_NEEDS, design_piles

_STRENGTH_FACTORS = ("f_phi", "f_c", "f_cu", "f_W")
SECTION_NEEDS = {
    **dict.fromkeys((*_STRENGTH_FACTORS, "f_G", "f_Q", "k_h", "f_v"), ""),
    "undrained": FLAG,
    "flooded": FLAG,
    **MEMBER_NEEDS,
    **PILE_NEEDS,
}
SECTION_READS = (
    *SITE_KEYS,
    *("water", "tension_crack", "piles"),
    *(f"reinforcement.members.{key}" for key in ("head", "tip", "mode", "direction", "free_length")),
)


def _weights(scope: Scope) -> list[Item]:
    """Each combination of least and greatest weights, with the strata that are light in it."""
    ranged, items = scope.declaration.ranged, []
    for lights in product((False, True), repeat=len(ranged)):
        ends = zip(ranged, lights, strict=True)
        label = Text.joined(
            ", ", (say("slope.least_weight" if low else "slope.greatest_weight", n=n + 1) for n, low in ends)
        )
        key = "-".join("min" if low else "max" for low in lights) or "only"
        items.append(Item(key, label, data=tuple(compress(ranged, lights))))
    return items


WEIGHTS = Axis("weights", say("slope.weights"), "case", _weights)


def light_at(scope: Scope) -> tuple[int, ...]:
    """Off the axis of the weights, every stratum has its greatest."""
    light: tuple[int, ...] = scope.item("weights").data if scope.declaration.ranged and scope.is_at("weights") else ()
    return light


def ground_at(scope: Scope) -> Ground:
    slope: Slope = scope.declaration
    return slope.ground_with(flooded=scope.flag("flooded"), light=light_at(scope))


def design_section(scope: Scope) -> slopes.Section:
    slope: Slope = scope.declaration
    ground, undrained = ground_at(scope), scope.flag("undrained")
    kinds = {load.declared.kind for load in ground.loads}
    permanent = scope.number("f_G") if "permanent" in kinds else 1.0
    variable = scope.number("f_Q") if "variable" in kinds else 1.0
    section = replace(
        ground.section(undrained=undrained, permanent=permanent, variable=variable),
        crack=slopes.Crack(given.depth, given.water_depth) if (given := slope.tension_crack) else None,
        parallel_seepage=slope.water != "none" and slope.water.seepage == "parallel",
    )
    is_frictional = {bool(region.material.friction_angle) for region in section.regions}
    friction, cohesion = numbers(scope, ("f_phi", "f_c")).values() if True in is_frictional else (1.0, 1.0)
    strength, weight = scope.number("f_cu") if False in is_frictional else 1.0, scope.number("f_W")
    factored = section.factored(friction=friction, cohesion=cohesion, undrained=strength, weight=weight)
    kh, kv = float(scope.number("k_h")), scope.number("f_v") - 1
    piles = design_piles(scope, factored) if slope.piles else ()
    return replace(factored, members=design_members(scope, section), piles=piles, kh=kh, kv=kv)
