"""The nailed block and the ground that it retains: what sliding needs."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.base.language import say
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.ground.surface import Bank
from checker.ground.thrust import Retained, thrust_analysis
from checker.mechanics.section.columns import columns_of
from checker.mechanics.section.lines import level_of, part_of
from checker.mechanics.section.model import Material, Section
from checker.mechanics.section.probing import stresses_at
from checker.mechanics.wedges.bodies import boundary_at, loads_between, wedge_over
from checker.structures.soil_nail_wall.model import SoilNailWall
from checker.structures.soil_nail_wall.section import (
    GROUND_KEYS,
    GROUND_NEEDS,
    SHAKEN_NEEDS,
    design_section,
    faced,
    pond_depth,
    shaken,
)

_BASE_LEVELS = np.array([0.0, -1e-5])  # just above the base, and just below it


def back_of(wall: SoilNailWall) -> float:
    """Under a flat face the block may end short of the crest; it still retains the whole height."""
    return max(wall.nail_lines[-1][1][0], wall.geometry.crest[0])


def _least_friction(wall: SoilNailWall, top: float, window: float, of_clay: float) -> float:
    """Drained, on the back of the block: the least mean over a window of depth, so a thin seam has its share."""
    beds = wall.ground.profile(back_of(wall), top, 0.0)
    depths = np.array([0.0, *(top - bottom for _, bottom, _ in beds)])
    angles = [wall.strata[n].friction_angle or of_clay for *_, n in beds]
    summed, starts = np.append(0.0, np.cumsum(np.diff(depths) * angles)), np.append(depths, depths - window)
    starts = np.clip(starts, 0, top - window)
    sums = np.interp(starts + window, depths, summed) - np.interp(starts, depths, summed)
    return round(float(sums.min()) / window, 6)


def _is_plain(wall: SoilNailWall, section: Section, friction: float) -> bool:
    """The premises of Coulomb's formula: a plane surface, one soil, a uniform load, and water only on the level."""
    back, first = back_of(wall), section.regions[0].material
    regions = [one for one in section.regions if not one.top or max(y for _, y in one.top) > 0]
    is_one_soil = all(one.material == first and not one.piezometric_line for one in regions)
    is_one_soil &= abs(first.friction_angle - friction) < 1e-5 and first.saturated_unit_weight is None
    is_uniform = all(load.x <= back for load in section.point_loads) and all(
        load.end <= back or (load.start <= back and load.end == math.inf and not load.outward)
        for load in section.strip_loads
    )
    table = {y for _, y in part_of(section.piezometric_line or ((0.0, 0.0),), back, section.ground[-1][0])}
    is_dry = max(table) <= 0 and not first.ru
    is_still = len(table) == 1 and max(table) <= wall.geometry.height and wall.sides.back_bank == Bank()
    bank = wall.sides.back_bank
    is_plane = bank is not None and bank.angle >= 0 and bank.height is None and not bank.bench
    return is_plane and is_one_soil and is_uniform and (is_dry or is_still) and not section.pore_pressures


def _block(scope: Scope) -> Findings:
    wall: SoilNailWall = scope.declaration
    section, width, back = design_section(scope), wall.nail_lines[-1][1][0], back_of(wall)
    lined = faced(section, wall.geometry.crest)
    columns, top = columns_of(lined), float(level_of(section.ground, back, 1))
    block = wedge_over(columns, 0.0, 0.0, width, 0.0)
    base = wedge_over(columns, 0.0, _BASE_LEVELS, width, _BASE_LEVELS)
    window, pond = scope.number("n_near") * top, pond_depth(lined, (0.0, 0.0))
    friction = _least_friction(wall, top, window, scope.number("phi_clay"))
    strips = loads_between(columns_of(replace(lined, point_loads=())), np.array(back), np.array(back + window))[:2]
    return Findings(
        {
            "B_L": width,
            "H_1": top,
            "W_b": block.weight.item(),
            "Q_D": block.permanent_load.item() or ABSENT,
            "Q_L": block.variable_load.item() or ABSENT,
            "H_qb": loads_between(columns, np.array(0.0), np.array(back))[2].item() or ABSENT,
            "V_wb": float(block.pond) or ABSENT,
            "U_b": round(base.pore_force.max().item(), 2) or ABSENT,
            "P_w": boundary_at(columns, back, 0.0)[1].item() or ABSENT,
            "P_f": section.water_unit_weight * (pond**2 - max(pond - top, 0) ** 2) / 2 or ABSENT,
            "G_f": section.water_unit_weight * pond**2 or ABSENT,
            "q_r": round(float(sum(strips)) / window, 9) or ABSENT,
            "P_r": sum(load.force for load in section.point_loads if width < load.x <= back + 2 * top) or ABSENT,
            "gamma_r": stresses_at(lined, back + 1e-6, 0.0).overburden.item() / top,
            "phi_r": friction,
            "on_boundary": bool(np.ptp(base.tan_phi) > 1e-4 or np.ptp(base.cohesion_force) > 1e-2),
            "is_plain": _is_plain(wall, section, friction),
        }
    )


BLOCK = Analysis(
    "nailed block",
    say("soil_nail_wall.block"),
    {
        "B_L": Fact("m", "Width of the nailed block", "Πλάτος του ηλωμένου σώματος"),
        "H_1": Fact("m", "Height of the back of the block", "Ύψος της πίσω παρειάς του σώματος"),
        "W_b": Fact("kN/m", "Weight of the block", "Βάρος του ηλωμένου σώματος", "W"),
        "Q_D": Fact("kN/m", "Permanent load on the block", "Μόνιμο φορτίο επί του σώματος"),
        "Q_L": Fact("kN/m", "Variable load on the block", "Μεταβλητό φορτίο επί του σώματος"),
        "H_qb": Fact("kN/m", "Horizontal loads on the block", "Οριζόντια φορτία επί του σώματος", "H_q"),
        "V_wb": Fact("kN/m", "Free water on the block", "Ελεύθερο νερό επί του σώματος", "V_w"),
        "U_b": Fact("kN/m", "Uplift on the base of the block", "Άνωση στη βάση του σώματος", "U"),
        "P_w": Fact("kN/m", "Thrust of the water behind the block", "Ώθηση νερού πίσω από το σώμα"),
        "P_f": Fact("kN/m", "Thrust of the free water in front", "Ώθηση του ελεύθερου νερού εμπρός"),
        "G_f": Fact("kN/m", "γw h² of the free water in front", "γw h² του ελεύθερου νερού εμπρός"),
        "q_r": Fact("kPa", "Surcharge just behind the block", "Επιφόρτιση αμέσως πίσω από το σώμα", "q"),
        "P_r": Fact("kN/m", "Line loads behind the block", "Γραμμικά φορτία πίσω από το σώμα", "P"),
        "gamma_r": Fact("kN/m3", "Mean unit weight of the retained ground", "Μέσο φαινόμενο βάρος εδάφους", "gamma"),
        "phi_r": Fact("deg", "Least friction angle of the retained ground", "Ελάχιστη γωνία τριβής του εδάφους"),
        "on_boundary": Fact(FLAG, "The base lies between two strata", "Η βάση βρίσκεται στο όριο δύο στρωμάτων"),
        "is_plain": Fact(FLAG, "One soil, plane and evenly loaded", "Ενιαίο έδαφος, επίπεδο και ομοιόμορφα φορτισμένο"),
    },
    _block,
    GROUND_NEEDS | {"n_near": "", "phi_clay": "deg"},
    GROUND_KEYS,
)


def strata_of_block(scope: Scope) -> list[tuple[float, float]]:
    """The area and the weight of each stratum within the block."""
    wall: SoilNailWall = scope.declaration
    section = faced(design_section(scope), wall.geometry.crest)

    def weighing(soil: Material, unit_weight: float) -> Material:
        return replace(soil, unit_weight=unit_weight, saturated_unit_weight=None)

    def weight(at: int, soil: Material) -> float:
        regions = tuple(
            replace(one, material=soil if n == at else weighing(one.material, 0.0))
            for n, one in enumerate(section.regions)
        )
        columns = columns_of(replace(section, regions=regions))
        return float(wedge_over(columns, 0.0, 0.0, wall.nail_lines[-1][1][0], 0.0).weight.item())

    return [(weight(n, weighing(one.material, 1.0)), weight(n, one.material)) for n, one in enumerate(section.regions)]


def _base_strength(scope: Scope) -> Findings:
    """Off the axis `base_side`, the least of the two sides."""
    wall: SoilNailWall = scope.declaration
    section, width = faced(design_section(scope), wall.geometry.crest), wall.nail_lines[-1][1][0]
    levels = _BASE_LEVELS[[int(scope.word("base_side") == "below")]] if scope.is_at("base_side") else _BASE_LEVELS

    def mean_cohesion(of: Callable[[Material], Material]) -> float:
        regions = tuple(replace(region, material=of(region.material)) for region in section.regions)
        base = wedge_over(columns_of(replace(section, regions=regions)), 0.0, levels, width, levels)
        return round(float(base.cohesion_force.min()) / width, 9)

    def undrained(soil: Material) -> Material:
        return replace(soil, cohesion=0.0, cohesion_gain=0.0) if soil.friction_angle else soil

    friction = wedge_over(columns_of(section), 0.0, levels, width, levels).tan_phi.min()
    return Findings(
        {
            "phi_b": round(math.degrees(math.atan(friction)), 9),
            "c_b": mean_cohesion(lambda soil: soil),
            "c_ub": mean_cohesion(undrained) or ABSENT,
            "s_ub": mean_cohesion(
                lambda soil: replace(soil, cohesion=float(not soil.friction_angle), cohesion_gain=0.0)
            ),
        }
    )


BASE_STRENGTH = Analysis(
    "strength of the base",
    say("soil_nail_wall.block"),
    {
        "phi_b": Fact("deg", "Friction angle at the base", "Γωνία τριβής στη βάση"),
        "c_b": Fact("kPa", "Cohesion at the base", "Συνοχή στη βάση"),
        "c_ub": Fact("kPa", "Mean undrained strength of the base", "Μέση αστράγγιστη αντοχή της βάσης", "c_u,b"),
        "s_ub": Fact("", "Share of the base that is undrained", "Αστράγγιστο ποσοστό της βάσης", "s_u"),
    },
    _base_strength,
    GROUND_NEEDS,
    GROUND_KEYS,
)


def retained_of(scope: Scope) -> Retained:
    return Retained(shaken(scope, design_section(scope)), back_of(scope.declaration), 0.0, scope.number("delta_ep"))


THRUST = thrust_analysis(retained_of, SHAKEN_NEEDS | {"delta_ep": "deg"}, GROUND_KEYS)


def _rise(scope: Scope) -> Findings:
    """The lesser of the rise itself and that of a plane with as much soil on it, which does not jump at a step."""
    wall: SoilNailWall = scope.declaration
    (crest, height), width = wall.geometry.crest, scope.number("b_eq")
    x, y = np.array(part_of(wall.sides.behind, crest, crest + width)).T
    if face := wall.tier_face:  # a retained step is no slope: the trial wedges carry its weight
        (foot_x, foot_y), (top_x, top_y) = face
        on_face = np.clip(y - foot_y, 0, top_y - foot_y)
        y = y - np.where(x > top_x, top_y - foot_y, on_face * (x >= foot_x))
    mean = float(np.diff(x) @ (y[1:] + y[:-1])) / (2 * width) - height
    return Findings({"h_eq": max(round(min(float(y[-1]) - height, 2 * mean), 9), 0.0)})


RISE = Analysis(
    "rise of the ground",
    say("ground.from_section"),
    {"h_eq": Fact("m", "Rise of the ground behind the crest", "Ανύψωση του εδάφους πίσω από τη στέψη", "Delta_H")},
    _rise,
    {"b_eq": "m"},
)
