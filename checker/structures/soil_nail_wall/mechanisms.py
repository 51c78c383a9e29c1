"""The searched wedges of each case, as facts from which the rules write their equilibrium."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings, Value
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.wedges import nailed
from checker.mechanics.wedges.nailed import Block, Mechanism, NailedCut
from checker.mechanics.wedges.statics import GREATEST_FACTOR, LEAST_FACTOR
from checker.structures.soil_nail_wall.section import CUT_KEYS, CUT_NEEDS, cut_of

_BLOCK_FACTS = {
    "psi_": Fact("deg", "Angle of the base", "Κλίση της βάσης"),
    "W_": Fact("kN/m", "Weight", "Βάρος εδάφους"),
    "Q_": Fact("kN/m", "Surface load", "Επιφανειακό φορτίο"),
    "C_": Fact("kN/m", "Cohesion along the base", "Δύναμη συνοχής στη βάση"),
    "U_": Fact("kN/m", "Pore water force on the base", "Δύναμη νερού πόρων στη βάση"),
    "phi_": Fact("deg", "Mean friction angle of the base", "Μέση γωνία τριβής της βάσης"),
    "T_x": Fact("kN/m", "Horizontal pull of the nails", "Οριζόντια δύναμη των ήλων"),
    "T_y": Fact("kN/m", "Downward pull of the nails", "Κατακόρυφη δύναμη των ήλων"),
    "V_w": Fact("kN/m", "Weight of free water", "Βάρος ελεύθερου νερού"),
    "H_q": Fact("kN/m", "Other outward forces", "Λοιπές οριζόντιες δυνάμεις"),
    "A_x": Fact("kN/m", "Horizontal pull of the anchors", "Οριζόντια δύναμη των αγκυρίων"),
    "A_y": Fact("kN/m", "Downward pull of the anchors", "Κατακόρυφη δύναμη των αγκυρίων"),
}


def _block_facts(index: str, en: str = "", el: str = "") -> dict[str, Fact]:
    return {name + index: Fact(fact.unit, fact.en + en, fact.el + el) for name, fact in _BLOCK_FACTS.items()}


def _block_values(index: str, block: Block | None) -> dict[str, Value]:
    if block is None:
        return {name + index: ABSENT for name in _BLOCK_FACTS}
    values = (
        block.angle,
        block.weight,
        block.load or ABSENT,
        block.cohesion_force,
        block.pore_force or ABSENT,
        math.degrees(math.atan(block.tan_phi)),
        block.nails_inward or ABSENT,
        block.nails_downward or ABSENT,
        block.pond or ABSENT,
        block.outward or ABSENT,
        block.anchors_inward or ABSENT,
        block.anchors_downward or ABSENT,
    )
    return {name + index: value for name, value in zip(_BLOCK_FACTS, values, strict=True)}


def _search(
    name: str,
    gives: Mapping[str, Fact],
    find: Callable[[NailedCut], Mechanism],
    values: Callable[[Mechanism], Mapping[str, Value | stops.Stop]],
    *,
    at_full_strength: bool = False,
) -> Analysis:
    """Its detail is the cut and the mechanism."""

    def run(scope: Scope) -> Findings:
        cut = cut_of(scope, at_full_strength=at_full_strength)
        try:
            mechanism = scope.search((name, cut), lambda: find(cut))
        except nailed.UnboundedSearchError:
            raise stops.missing(*scope.declaration.ground.ends.keys, reason=say("soil_nail_wall.unbounded")) from None
        return Findings(values(mechanism), (cut, mechanism))

    return Analysis(name, say(f"soil_nail_wall.{name}"), gives, run, CUT_NEEDS, CUT_KEYS, lambda one: one[1].points)


def _wedge_values(mechanism: Mechanism) -> dict[str, Value | stops.Stop]:
    is_bent = len(mechanism.blocks) == 2
    collapses = mechanism.factor <= LEAST_FACTOR
    return {
        "is_held": stops.fails(say("soil_nail_wall.collapses")) if collapses else mechanism.factor >= GREATEST_FACTOR,
        "F_cap": GREATEST_FACTOR,
        "is_bent": is_bent,
        "E_12": mechanism.thrust if is_bent else ABSENT,
        "X_12": mechanism.shear if is_bent else ABSENT,
        **_block_values("1", mechanism.blocks[0]),
        **_block_values("2", mechanism.blocks[1] if is_bent else None),
    }


WEDGES = _search(
    "wedge_search",
    {
        "is_held": Fact(FLAG, "No surface comes near failure", "Καμία επιφάνεια δεν πλησιάζει την αστοχία"),
        "F_cap": Fact("", "Greatest factor that is sought", "Μέγιστος αναζητούμενος συντελεστής", "F_max"),
        "is_bent": Fact(FLAG, "The critical surface has two wedges", "Η κρίσιμη επιφάνεια έχει δύο πρίσματα"),
        **_block_facts("1", ", front wedge", ", εμπρός πρίσμα"),
        **_block_facts("2", ", back wedge", ", πίσω πρίσμα"),
        "E_12": Fact("kN/m", "Thrust between the wedges", "Ορθή δύναμη μεταξύ των πρισμάτων", "E"),
        "X_12": Fact("kN/m", "Shear between the wedges", "Διατμητική δύναμη μεταξύ των πρισμάτων", "X"),
    },
    nailed.critical_mechanism,
    _wedge_values,
)
CRITICAL_PLANE = _search(
    "plane_search",
    {
        "T_max": Fact("kN", "Greatest nail force on the critical plane", "Μέγιστη δύναμη ήλου στο κρίσιμο επίπεδο"),
        "T_avg": Fact("kN", "Mean nail force on the critical plane", "Μέση δύναμη ήλων στο κρίσιμο επίπεδο"),
    },
    partial(nailed.critical_plane, cutting_nails=True),
    lambda plane: {"T_max": max(plane.forces), "T_avg": sum(plane.forces) / len(plane.forces)},
)
EQUAL_FORCES = _search(
    "equal_forces",
    _block_facts("e"),
    nailed.plane_of_equal_forces,
    lambda plane: _block_values("e", plane.blocks[0]),
    at_full_strength=True,
)
LEAST_RESERVE = _search(
    "least_reserve",
    _block_facts("p"),
    nailed.plane_of_least_reserve,
    lambda plane: _block_values("p", plane.blocks[0]),
    at_full_strength=True,
)


def _row_on_surface(scope: Scope) -> Findings:
    cut, mechanism = scope.detail(WEDGES)
    index = scope.item("layer").data.number - 1
    nail, distance = cut.nails[index], mechanism.distances[index]
    # The critical surface often grazes the end of a nail; rounding keeps what is left of it out of the report.
    return Findings(
        {
            "L_a": distance,
            "L_p": round(max(nail.length - distance, 0.0), 3),
            "R_p": round(nail.bond_behind(distance).item(), 2),
            "T_j": round(mechanism.forces[index], 2),
        }
    )


ROW_ON_SURFACE = Analysis(
    "row on the surface",
    say("soil_nail_wall.on_surface"),
    {
        "L_a": Fact("m", "Distance from the head to the surface", "Απόσταση κεφαλής από την επιφάνεια αστοχίας"),
        "L_p": Fact("m", "Length behind the surface", "Μήκος πίσω από την επιφάνεια αστοχίας"),
        "R_p": Fact("kN", "Usable bond behind the surface", "Διαθέσιμη δύναμη συνάφειας πίσω από την επιφάνεια"),
        "T_j": Fact("kN", "Force of the nail on the surface", "Δύναμη του ήλου στην επιφάνεια αστοχίας", "T"),
    },
    _row_on_surface,
)
