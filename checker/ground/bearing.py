"""The ground under and in front of a strip footing, as facts for rules/common/bearing.yaml. The footing faces -x."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

import numpy as np

from checker.base.language import say
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.ground.site import Ground
from checker.mechanics.section.continuing import NEAR, widened
from checker.mechanics.section.lines import level_of
from checker.mechanics.section.model import Material, Section
from checker.mechanics.section.probing import stresses_at

Profile = list[tuple[float, float, int]]  # the top and the bottom of each bed, and its index

_VERTICALS = 13
_INSIDE = 1e-4  # m: a point this far under a boundary is in the bed below it


@dataclass(frozen=True, slots=True)
class Base:
    """The underside of a footing. The structure's own code gives the capacity of the bed `own`, if it lies there."""

    left: float
    right: float
    level: float
    own: int | None = None

    def profiles(self, ground: Ground) -> dict[float, Profile]:
        """Down some verticals, by x. A sliver that rounding has left under the base is no bed."""
        bottom = min(self.level, *(y for _, y in ground.bare.base)) - 1
        found = {}
        for x in np.linspace(self.left + NEAR, self.right - NEAR, _VERTICALS if len(ground.beds) > 1 else 1).tolist():
            (_, foot, index), *rest = ground.profile(x, self.level - NEAR, bottom)
            found[x] = [(self.level, foot, index), *rest]
        return found


@dataclass(frozen=True, slots=True)
class _Reached:
    """A bed where it comes nearest to the base."""

    x: float
    cover: Profile
    rest: Profile  # from the bed itself down


def strength_at(soil: Material, y: float) -> float:
    return soil.cohesion + soil.cohesion_gain * max(soil.gain_below - y, 0)


def effective_weight(section: Section, x: float, top: float, depth: float) -> float:
    """The mean gain of effective stress with depth, which upward seepage lessens."""
    soil = stresses_at(section, x, [top - _INSIDE, top - _INSIDE - depth])
    return max(float(np.diff(soil.overburden - soil.pore_pressure)[0]) / depth, 0.0)


def bearing_analyses(
    base_of: Callable[[Scope], Base], section_of: Callable[[Scope], Section], needs: Mapping[str, str]
) -> tuple[Axis, tuple[Analysis, ...]]:
    """The axis `bed`, and the facts of each. `section_of` gives the section of the case."""

    def beds(scope: Scope) -> list[Item]:
        ground, base = scope.declaration.ground, base_of(scope)
        nearest: dict[int, _Reached] = {}
        for x, profile in scope.once(("profiles", base), lambda: base.profiles(ground)).items():
            for place, (top, _, index) in enumerate(profile):
                if index not in nearest or top > nearest[index].rest[0][0] + 1e-9:
                    nearest[index] = _Reached(x, profile[:place], profile[place:])
        return [Item(str(n), ground.names[n], (), found) for n, found in sorted(nearest.items()) if n != base.own]

    def bed(scope: Scope) -> Findings:
        reached: _Reached = scope.item("bed").data
        return Findings(_bed(section_of(scope), reached, base_of(scope).level, scope.number("B_bc")))

    method = say("ground.from_section")
    return Axis("bed", say("bearing.bed"), "location", beds, needs=needs), (
        Analysis("bed under the base", method, _BED, bed, {**needs, "B_bc": "m"}),
        drop_analysis("theta_bed", "B_bed", "x_bed", base_of),
    )


def _bed(section: Section, reached: _Reached, level: float, width: float) -> dict[str, float]:
    top, _, index = reached.rest[0]
    soils = [region.material for region in section.regions]
    soil, depth = soils[index], level - top
    cover = [((upper - lower) / depth, soils[n], (upper + lower) / 2) for upper, lower, n in reached.cover]
    stress = stresses_at(section, reached.x, [level - _INSIDE, top - _INSIDE])
    floor = next((upper for upper, _, n in reached.rest if soils[n].friction_angle), None)
    strength = strength_at(soil, top)
    is_weaker = any(
        soil.friction_angle < above.friction_angle
        or strength < strength_at(above, y)
        or soil.unit_weight < above.unit_weight
        or soil.ru > above.ru
        for _, above, y in cover
    )
    has_own_water = bool(section.regions[index].piezometric_line or section.pore_pressures)
    return {
        "z_bed": depth,
        "t_bed_soft": ABSENT if floor is None or soil.friction_angle else top - floor,
        "phi_bed": soil.friction_angle,
        "c_bed": strength or ABSENT,
        "Delta_c_bed": strength_at(soil, top - width / 4) - strength or ABSENT,
        "gamma_bed": effective_weight(section, reached.x, top, width),
        "Delta_sigma_bed": float(np.diff(stress.overburden - stress.pore_pressure)[0]) or ABSENT,
        "phi_cover": math.degrees(math.atan(sum(s * math.tan(math.radians(m.friction_angle)) for s, m, _ in cover))),
        "c_cover": sum(share * strength_at(above, y) for share, above, y in cover) or ABSENT,
        "bed_may_govern": not cover or is_weaker or has_own_water,
    }


_BED = {
    "z_bed": Fact("m", "Least depth of the stratum under the base", "Ελάχιστο βάθος του στρώματος από τη βάση", "z_i"),
    "t_bed_soft": Fact("m", "Thickness of the undrained ground", "Πάχος του αστράγγιστου εδάφους", "t_i"),
    "phi_bed": Fact("deg", "Friction angle of the stratum", "Γωνία τριβής του στρώματος", "phi_i"),
    "c_bed": Fact("kPa", "Cohesion or undrained strength at its top", "Συνοχή ή αστράγγιστη αντοχή στην οροφή", "c_i"),
    "Delta_c_bed": Fact("kPa", "Gain of strength over B / 4", "Αύξηση της αντοχής σε βάθος B / 4", "Delta_c"),
    "gamma_bed": Fact("kN/m3", "Effective weight below its top", "Ενεργό βάρος κάτω από την οροφή", "gamma'_i"),
    "Delta_sigma_bed": Fact("kPa", "Effective stress from the cover", "Ενεργός τάση από το κάλυμμα", "Delta_sigma"),
    "phi_cover": Fact("deg", "Mean friction angle of the cover", "Μέση γωνία τριβής του καλύμματος", "phi_m"),
    "c_cover": Fact("kPa", "Mean cohesion of the cover", "Μέση συνοχή του καλύμματος", "c_m"),
    "bed_may_govern": Fact(FLAG, "It may be weaker than its cover", "Ενδέχεται να είναι ασθενέστερη από το κάλυμμα"),
}  # fmt: skip


def drop_analysis(name: str, width: str, reach: str, base_of: Callable[[Scope], Base]) -> Analysis:
    """The even slope that takes as much soil from a mechanism as the real ground does.

    It is the steepest for any mechanism that reaches from the symbol `width` to the symbol `reach` in front.
    """

    def run(scope: Scope) -> Findings:
        toe, near, far = base_of(scope).left, scope.number(width), scope.number(reach)
        section: Section = scope.declaration.ground.bare
        ground = scope.once(("ground in front", toe), lambda: widened(section, toe - 1e4, toe).ground)
        distance = np.append(np.linspace(0, near, 60), np.linspace(near, max(far, near), 140))
        levels = level_of(ground, toe - distance, -1)
        drop = np.maximum(levels[0] - levels, 0)
        lost = np.cumsum(np.diff(distance) * (drop[1:] + drop[:-1]))
        return Findings({name: round(math.degrees(math.atan((lost / distance[1:] ** 2)[59:].max())), 5)})

    fact = Fact("deg", "Equivalent slope in front", "Ισοδύναμη κλίση του εδάφους εμπρός", "theta_e")
    return Analysis(f"drop {name}", say("bearing.by_lost_area"), {name: fact}, run, {width: "m", reach: "m"})
