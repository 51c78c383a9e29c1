"""What the rules need to know of the layout as a whole, and of a layer's neighbours."""

import math
from dataclasses import replace
from itertools import pairwise

from checker.base.language import say
from checker.declaration.layers import expand
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.section.model import StripLoad
from checker.mechanics.wedges.sheets import Sheets
from checker.structures.reinforced_slope import section
from checker.structures.reinforced_slope.model import ReinforcedSlope
from checker.structures.reinforced_slope.siting import extent


def _layout(scope: Scope) -> Findings:
    slope: ReinforcedSlope = scope.declaration
    rows = expand(slope.reinforcement.layers)
    depths = [0.0, *(row.depth for row in rows), slope.geometry.height]
    behind = [load for load in slope.ground.loads if extent(load.placed)[1] > 1e-9]
    strips = [load.placed for load in behind if isinstance(load.placed, StripLoad)]
    pressures = (
        sum(max(load.pressure, load.far_pressure) for load in strips if load.start <= one.start < load.end)
        for one in strips
    )
    return Findings(
        {
            "n_layers": float(len(rows)),
            "d_first": rows[0].depth,
            "d_last": rows[-1].depth,
            "L_first": rows[0].run.length,
            "L_last": rows[-1].run.length,
            "S_max": max(lower - upper for upper, lower in pairwise(depths)),
            "q_max": max(pressures, default=0.0) or ABSENT,
            "has_traffic": any(
                load.declared.kind == "variable" and load.placed != load.placed.scaled(0) for load in behind
            ),
        }
    )


LAYOUT = Analysis(
    "layout",
    say("reinforced_slope.from_declaration"),
    gives={
        "n_layers": Fact("", "Number of primary layers", "Πλήθος πρωτευόντων οπλισμών", "n"),
        "d_first": Fact("m", "Depth of the top layer", "Βάθος της ανώτερης στρώσης", "d_1"),
        "d_last": Fact("m", "Depth of the lowest layer", "Βάθος της κατώτερης στρώσης", "d_n"),
        "L_first": Fact("m", "Length of the top layer", "Μήκος της ανώτερης στρώσης", "L_1"),
        "L_last": Fact("m", "Length of the lowest layer", "Μήκος της κατώτερης στρώσης", "L_n"),
        "S_max": Fact("m", "Greatest height without a primary layer", "Μέγιστο ύψος χωρίς πρωτεύοντα οπλισμό"),
        "q_max": Fact("kPa", "Greatest surcharge", "Μέγιστη επιφόρτιση", "q"),
        "has_traffic": Fact(FLAG, "The slope carries a variable load", "Το επίχωμα φέρει μεταβλητό φορτίο"),
    },
    run=_layout,
    reads=section.LAYER_KEYS,
)


def _neighbours(scope: Scope) -> Findings:
    items, row = scope.items("layer"), scope.item("layer").data
    above, below = (items[n].data if 0 <= n < len(items) else None for n in (row.number - 2, row.number))
    return Findings(
        {
            "d_above": above.depth if above else 0.0,
            "d_below": below.depth if below else scope.declaration.geometry.height,
            "L_below": below.run.length if below else ABSENT,
        }
    )


NEIGHBOURS = Analysis(
    "neighbours",
    say("reinforced_slope.from_declaration"),
    gives={
        "d_above": Fact(
            "m", "Depth of the layer above, or of the crest", "Βάθος της υπερκείμενης στρώσης ή της στέψης", "d_a"
        ),
        "d_below": Fact(
            "m", "Depth of the layer below, or of the base", "Βάθος της υποκείμενης στρώσης ή της βάσης", "d_b"
        ),
        "L_below": Fact("m", "Length of the layer below", "Μήκος της υποκείμενης στρώσης", "L_b"),
    },
    run=_neighbours,
)


def _weaker_neighbour(scope: Scope) -> Findings:
    number = scope.item("layer").data.number
    pair = scope.items("layer")[max(number - 2, 0) : number]
    with scope.ranging_over(("layer",)):
        return Findings({"P_pair": min(scope.at(layer=item).number("P_d") for item in pair)})


WEAKER_NEIGHBOUR = Analysis(
    "weaker neighbour",
    say("reinforced_slope.from_declaration"),
    gives={
        "P_pair": Fact(
            "kN/m",
            "Lesser strength of the layer and that above",
            "Μικρότερη αντοχή της στρώσης και της υπερκείμενης",
            "P",
        )
    },
    run=_weaker_neighbour,
    needs={"P_d": "kN/m"},
)


def _surficial(scope: Scope) -> Findings:
    slope: ReinforcedSlope = scope.declaration
    inset = slope.geometry.face_at(scope.number("z_face"))
    # The fill above the layers is saturated, with seepage along the face, whatever the pore pressure deeper in.
    weight = scope.number("gamma_buoyant")
    layers = (*section.layers(scope, weight), *section.secondary_layers(scope, weight))
    cut = Sheets([replace(one, head_strength=math.inf, min_anchorage=0.0) for one in layers if one.head[1] > 0])
    forces = cut.forces(cut.head + inset)
    return Findings({"F_g": float(forces.sum())}, forces.ravel().tolist())


SURFICIAL = Analysis(
    "layers at the face",
    say("reinforced_slope.surficial_force"),
    gives={
        "F_g": Fact(
            "kN/m", "Force of all the layers on a surficial slip", "Δύναμη όλων των στρώσεων σε επιφανειακή ολίσθηση"
        )
    },
    run=_surficial,
    needs=section.SHEET_NEEDS | section.SECONDARY_NEEDS | {"z_face": "m", "gamma_buoyant": "kN/m3"},
)
