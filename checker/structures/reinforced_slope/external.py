"""The ground that FHWA's formulas for sliding and for lateral squeeze stand for."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np

from checker.base.language import say
from checker.engine.facts import FLAG, WORD, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.ground.site import Ground
from checker.ground.thrust import Retained, thrust_analysis
from checker.mechanics.section.columns import columns_of
from checker.mechanics.section.lines import HAIR, level_of, lower_of
from checker.mechanics.section.model import Material, Section, StripLoad
from checker.mechanics.wedges.bodies import boundary_at, loads_between, wedge_over
from checker.mechanics.wedges.fill_ground import RETAINED, UNDER, behind_toe, filled_with
from checker.structures.reinforced_slope import section
from checker.structures.reinforced_slope.model import ReinforcedSlope
from checker.structures.reinforced_slope.siting import extent

_VERTICALS = 5  # under the face, on which soft layers are sought


def _plane(scope: Scope) -> tuple[float, float, float, float]:
    """Its level and its two ends; and the back of the block, which the formula never puts in front of the crest."""
    slope: ReinforcedSlope = scope.declaration
    row = scope.item("layer").data
    level = slope.siting.layers[row.number - 1][0] if row.number < len(slope.siting.layers) else 0.0
    head = slope.geometry.face_at(level)
    return level, head, head + row.run.length, max(head + row.run.length, slope.geometry.crest[0])


def _behind(scope: Scope) -> Section:
    """All fill is retained fill, without cohesion."""
    design = section.design_section(scope)
    return filled_with(design, replace(design.regions[RETAINED].material, cohesion=0.0))


def retained_at(scope: Scope) -> Retained:
    behind, (level, _, _, back) = _behind(scope), _plane(scope)
    if scope.word("back") == "rough":
        return Retained(behind, back, level, scope.number("delta_s"))
    ground, top = behind.ground, float(level_of(behind.ground, back))
    return Retained(replace(behind, ground=lower_of(ground, ((ground[0][0], top),))), back, level, 0.0)


THRUST = thrust_analysis(retained_at, section.GROUND_NEEDS | {"back": WORD, "delta_s": "deg"}, section.GROUND_KEYS)


def _frictional(soil: Material) -> Material:
    return replace(soil, cohesion=0.0, cohesion_gain=0.0) if soil.friction_angle else soil


def _block(scope: Scope) -> Findings:
    slope: ReinforcedSlope = scope.declaration
    cover, (level, head, tip, back) = section.cover(scope), _plane(scope)
    block = wedge_over(cover, head, level, tip, level)
    loads = [load.placed for load in slope.ground.loads if extent(load.placed)[1] > 1e-9]
    is_uniform = all(
        isinstance(load, StripLoad) and load.start <= back and load.end == math.inf and not load.outward
        for load in loads
    )
    design = section.design_section(scope)
    regions = tuple(replace(region, material=_frictional(region.material)) for region in design.regions)
    under = wedge_over(behind_toe(replace(design, regions=regions), floor=-1.0), head, -UNDER, tip, -UNDER)
    foundation = slope.soils.foundation
    drawn = any(soil.top or soil.outline for soil in slope.siting.natural)
    by_stratum = slope.water != "none" and slope.water.ru == "by_stratum"
    return Findings(
        {
            "uniform_load": is_uniform,
            "level_foundation": not (drawn or by_stratum or foundation.undrained_gain or foundation.piezometric_line),
            "W_block": float(block.weight),
            "V_block": float(block.pond) or ABSENT,
            "H_block": float(wedge_over(cover, head, level, back - 2 * HAIR, level).outward) or ABSENT,
            "U_block": float(block.pore_force if level else max(block.pore_force, under.pore_force)) or ABSENT,
            "phi_back": math.degrees(math.atan(boundary_at(columns_of(_behind(scope)), back, level)[0])),
            "phi_under": math.degrees(math.atan(under.tan_phi)),
            "K_under": float(under.cohesion_force) or ABSENT,
        }
    )


BLOCK = Analysis(
    "sliding block",
    say("ground.from_section"),
    gives={
        "uniform_load": Fact(
            FLAG, "Any load behind the block is uniform", "Τυχόν φορτίο πίσω από το σώμα είναι ομοιόμορφο"
        ),
        "level_foundation": Fact(
            FLAG, "The block stands on one soil, with the same ru", "Το σώμα εδράζεται σε ενιαίο έδαφος, με τον ίδιο ru"
        ),
        "W_block": Fact("kN/m", "Weight of the ground over the plane", "Βάρος του εδάφους πάνω από το επίπεδο", "W_g"),
        "V_block": Fact("kN/m", "Free water on the block", "Ελεύθερο νερό επί του σώματος", "V"),
        "H_block": Fact(
            "kN/m",
            "Horizontal loads and free water on the block",
            "Οριζόντια φορτία και ώθηση ελεύθερου νερού στο σώμα",
            "H_b",
        ),
        "U_block": Fact("kN/m", "Water force under the block", "Δύναμη νερού στη βάση του σώματος", "U"),
        "phi_back": Fact("deg", "Mean friction angle behind the block", "Μέση γωνία τριβής πίσω από το σώμα", "phi_m"),
        "phi_under": Fact("deg", "Mean friction angle under the block", "Μέση γωνία τριβής κάτω από το σώμα", "phi_u"),
        "K_under": Fact("kN/m", "Undrained strength along the base", "Αστράγγιστη αντοχή κατά μήκος της βάσης", "K_u"),
    },
    run=_block,
    needs=section.GROUND_NEEDS,
    reads=section.GROUND_KEYS,
)


def _soft_layers_at(ground: Ground, x: float) -> Iterator[tuple[float, float, float]]:
    """The depth, thickness and mean strength of each run of undrained strata that lies between stronger ones."""
    rows = [(0.0, 0.0, math.inf)]
    for top, bottom, index in ground.profile(x, 0.0, min(float(level_of(ground.bare.base, x)), -UNDER)):
        soil = ground.beds[index].soil.material(undrained=True)
        gained = (max(soil.gain_below - bottom, 0) ** 2 - max(soil.gain_below - top, 0) ** 2) / 2
        strength = soil.cohesion + soil.cohesion_gain * gained / max(top - bottom, HAIR)
        rows.append((top, bottom, strength if ground.beds[index].soil.undrained_strength else math.inf))
    rows += rows[:1] * ground.base.is_declared
    for above, below in combinations(range(len(rows)), 2):
        run = rows[above + 1 : below]
        if run and max(strength for _, _, strength in run) < min(rows[above][2], rows[below][2]):
            thickness = run[0][0] - run[-1][1]
            yield -run[0][0], thickness, sum((top - bottom) * strength for top, bottom, strength in run) / thickness


def _soft_layers(scope: Scope) -> list[Item]:
    slope: ReinforcedSlope = scope.declaration
    places = np.linspace(0, slope.geometry.crest[0], _VERTICALS).tolist()
    found = {tuple(round(v, 6) + 0.0 for v in layer): x for x in places for layer in _soft_layers_at(slope.ground, x)}
    return [
        Item(str(n), say("reinforced_slope.soft_layer_at", x=round(x, 2), depth=round(layer[0], 2)), data=layer)
        for n, (layer, x) in enumerate(found.items(), 1)
    ]


SOFT_LAYERS = Axis("soft_layer", say("reinforced_slope.soft_layer"), "location", _soft_layers)
_SOFT_FACTS = {
    "z_soft": Fact("m", "Depth of the soft layer below the toe", "Βάθος της μαλακής στρώσης κάτω από τον πόδα", "z_s"),
    "D_soft": Fact("m", "Thickness of the soft layer", "Πάχος της μαλακής στρώσης", "D_s"),
    "c_soft": Fact(
        "kPa", "Mean undrained strength of the soft layer", "Μέση αστράγγιστη αντοχή μαλακής στρώσης", "c_u"
    ),
}
SOFT_LAYER = Analysis(
    "soft layer",
    say("ground.from_section"),
    _SOFT_FACTS,
    lambda scope: Findings(dict(zip(_SOFT_FACTS, scope.item("soft_layer").data, strict=True))),
    reads=section.GROUND_KEYS,
)


def _near_load(scope: Scope) -> Findings:
    width, reach = scope.number("b_near"), scope.number("x_near")
    starts = np.linspace(0, 2 * reach, 401)
    left = scope.declaration.geometry.crest[0] + starts
    permanent, variable, _ = loads_between(section.cover(scope), left - 1e-9, left + width)
    share = np.minimum(2 - starts / reach, 1)
    return Findings({"q_near": round(float((share * (permanent + variable)).max() / width), 6) or ABSENT})


NEAR_LOAD = Analysis(
    "load near the crest",
    say("reinforced_slope.near_load"),
    {"q_near": Fact("kPa", "Surcharge near the crest", "Επιφόρτιση κοντά στη στέψη", "q")},
    _near_load,
    {"b_near": "m", "x_near": "m", "r_u": ""},
    section.GROUND_KEYS,
)
