"""What the two-part wedge searches give to the rules."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings, Value
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.wedges import fill as fill_wedges
from checker.mechanics.wedges.fill_ground import REINFORCED
from checker.mechanics.wedges.fill_mechanisms import Fill, Mechanisms
from checker.mechanics.wedges.sheets import anchorage, means_along, total_bond
from checker.structures.reinforced_slope import section
from checker.structures.reinforced_slope.model import ReinforcedSlope

_FILL_NEEDS = section.GROUND_NEEDS | {"lambda_s": "", "live_load_may_help": FLAG}
_FACTOR_NEEDS = _FILL_NEEDS | section.SHEET_NEEDS | {"r_boundary": "", "d_slip": "m", "z_crack": "m"}
_PARTS = (("upper wedge", "άνω σφήνας"), ("lower wedge", "κάτω σφήνας"), ("middle part", "ενδιάμεσου τμήματος"))


def _found(scope: Scope, search: Callable[..., Mechanisms | None], fill: Fill, *levels: list[float]) -> Mechanisms:
    found = scope.search((search.__name__, fill), lambda: search(fill, *levels))
    slope: ReinforcedSlope = scope.declaration
    if found is None and (end := slope.siting.drawn_end):
        # Only a hillside that nobody has drawn may be at fault, so the ground that is drawn is judged.
        within = replace(fill, end=end)
        found = scope.search((search.__name__, within), lambda: search(within, *levels))
        if not scope.attested("ground.ends"):
            reason = say("reinforced_slope.unbounded_beyond")
            scope.doubt(stops.missing("geometry.ground", "attestations.ground.ends", reason=reason))
    if found is None:
        raise stops.fails(say("reinforced_slope.unbounded"))
    return found


def _bare(scope: Scope) -> Fill:
    slope: ReinforcedSlope = scope.declaration
    fill = Fill(section.design_section(scope), slope.geometry.crest, scope.number("lambda_s"), dip=slope.siting.dip)
    is_live = any(load.declared.kind == "variable" for load in slope.ground.loads)
    return replace(fill, whole_loads=is_live and scope.flag("live_load_may_help"))


def _with_layers(scope: Scope) -> Fill:
    fill = _bare(scope)
    crack = scope.number("z_crack") if scope.is_at("condition") else 0.0
    return replace(fill, section=replace(fill.section, members=section.layers(scope)), crack=crack + 0.0)


def _declared(scope: Scope) -> Mechanisms:
    scope.use("analysis.mechanism")
    fill, given = _with_layers(scope), scope.declaration.analysis.mechanism
    found = fill_wedges.sliding_from_toe(fill, given.width, given.angle)
    if given.rise is not None:
        found = Mechanisms(fill, 0.0, given.width, given.rise, given.angle)
    if not found.is_possible[0] or found.rise[0] < -given.width * fill.dip:
        raise stops.not_verified(say("reinforced_slope.no_such_mechanism"), "analysis.mechanism")
    return found


def _shape(mechanism: Mechanisms) -> dict[str, Value]:
    run, rise = float(mechanism.run[0]), float(mechanism.rise[0])
    return {
        "y_0": float(mechanism.level[0]),
        "X": run,
        "Y": rise,
        "theta_1": float(mechanism.angle[0]),
        "theta_2": math.degrees(math.atan2(rise, run)),
        "x_e": float(mechanism.exit_x[0]),
        "on_layer": bool(mechanism.slides[0]),
    }


def _forces(mechanism: Mechanisms) -> dict[str, Value]:
    values: dict[str, Value] = {}
    for n, part in enumerate(mechanism.loaded_parts(), 1):
        values |= {
            f"W_{n}": float(part.weight[0]),
            f"Q_{n}": round(float((part.permanent_load + part.variable_load)[0]), 9) or ABSENT,
            f"V_{n}": float(np.sum(part.pond)) or ABSENT,
            f"H_{n}": round(float(np.sum(part.outward)), 9) or ABSENT,
            f"U_{n}": float(part.pore_force[0]) or ABSENT,
            f"K_{n}": float(part.cohesion_force[0]) or ABSENT,
            f"phi_{n}": math.degrees(math.atan(part.tan_phi[0])),
        }
    middle = mechanism.parts[2]
    return values | {
        "theta_3": math.degrees(math.atan2(middle.sin[0], middle.cos[0])) if middle.length[0] else ABSENT,
    }


def _mechanism(scope: Scope) -> Findings:
    match scope.word("mechanism"):
        case "T_max":
            found = _found(scope, fill_wedges.greatest_force, _bare(scope))
        case "T_ob":
            found = _found(scope, fill_wedges.widest_base, _bare(scope))
        case "declared":
            found = _declared(scope)
        case _:
            fill = _with_layers(scope)
            found = _found(scope, fill_wedges.least_held, fill, fill_wedges.sliding_levels(fill))
    return Findings(_shape(found) | _forces(found) | {"P_cut": float(found.available()[0])}, found)


def _part_facts() -> dict[str, Fact]:
    return {
        f"{name}_{n}": Fact(unit, f"{en} the {part_en}", f"{el} {part_el}")
        for n, (part_en, part_el) in enumerate(_PARTS, 1)
        for name, unit, en, el in (
            ("W", "kN/m", "Weight of", "Βάρος"),
            ("Q", "kN/m", "Surcharge on", "Επιφόρτιση"),
            ("V", "kN/m", "Free water on", "Βάρος ελεύθερου νερού"),
            ("H", "kN/m", "Horizontal loads and free water on", "Οριζόντια φορτία και ώθηση ελεύθερου νερού"),
            ("U", "kN/m", "Water force under", "Δύναμη νερού στη βάση"),
            ("K", "kN/m", "Cohesion force under", "Δύναμη συνοχής στη βάση"),
            ("phi", "deg", "Friction angle under", "Γωνία τριβής στη βάση"),
        )
    }


MECHANISM = Analysis(
    "two-part wedge",
    say("reinforced_slope.wedge_search"),
    gives={
        "y_0": Fact("m", "Level at which the mechanism leaves the face", "Στάθμη εξόδου του μηχανισμού στην πρόσοψη"),
        "X": Fact("m", "Width of the lower wedge", "Πλάτος της κάτω σφήνας"),
        "Y": Fact("m", "Rise of the node", "Ανύψωση του κόμβου"),
        "theta_1": Fact("deg", "Base angle of the upper wedge", "Κλίση βάσης της άνω σφήνας"),
        "theta_2": Fact("deg", "Base angle of the lower wedge", "Κλίση βάσης της κάτω σφήνας"),
        "theta_3": Fact("deg", "Base angle of the middle part", "Κλίση βάσης του ενδιάμεσου τμήματος"),
        "x_e": Fact("m", "Upper end of the mechanism, from the toe", "Άνω άκρο του μηχανισμού, από τον πόδα"),
        "on_layer": Fact(
            FLAG, "The lower wedge slides along a layer", "Η κάτω σφήνα ολισθαίνει πάνω σε στρώση οπλισμού"
        ),
        "P_cut": Fact("kN/m", "Force that the layers cut can give", "Διαθέσιμη δύναμη των τεμνόμενων στρώσεων", "ΣP"),
        **_part_facts(),
    },
    run=_mechanism,
    needs=_FILL_NEEDS | section.SHEET_NEEDS | {"z_crack": "m"},
    reads=section.GROUND_KEYS,
    trace=Mechanisms.outline,
)


def _layer_in_wedge(scope: Scope) -> Findings:
    found = _found(scope, fill_wedges.greatest_force, _bare(scope))
    (level, head, _), cover, dip = section.line_at(scope), section.cover(scope), found.fill.dip
    cut = max(float(found.reach_at(level + head * dip)[0]), head) if level > 0 else float(found.x[0])
    if level <= 0 and dip and not found.slides[0]:  # the mechanism rises clear of a nail from the toe
        cut = head
    at_cut, secant, strength = level - (cut - head) * dip, math.hypot(1, dip), scope.number("P_d")
    bond, beds = section.bond_along(scope, (at_cut, cut, max(cover.nodes[-1], cut + 1)), enough=strength)
    length = anchorage(bond, strength)
    z_a, sigma_a = means_along(cover, level, head, cut, dip)
    z_e, sigma_e = means_along(cover, at_cut, cut, cut + length / secant, dip)
    values: dict[str, Value] = {
        "L_a": (cut - head) * secant, "z_a": z_a, "z_e": z_e, "sigma_a_ground": sigma_a, "sigma_e_ground": sigma_e,
        "in_one_soil": beds == {REINFORCED}, "r_e": total_bond(bond, length) / length,
        "cut_above_node": bool(cut > found.x[0]),
    }  # fmt: skip
    return Findings(values)


def _bond_in_front(scope: Scope) -> Findings:
    bond, _ = section.bond_along(scope, section.line_at(scope))
    return Findings({"P_front": total_bond(bond, scope.number("L_a"))})


BOND_IN_FRONT = Analysis(
    "bond in the wedge",
    say("reinforced_slope.bond_by_stratum"),
    gives={
        "P_front": Fact("kN/m", "Bond inside the Tmax mechanism", "Δύναμη συνάφειας μέσα στον μηχανισμό Tmax", "P_a")
    },
    run=_bond_in_front,
    needs=section.SHEET_NEEDS | {"L_a": "m"},
)
LAYER_IN_WEDGE = Analysis(
    "layer in the wedge",
    say("reinforced_slope.layer_in_wedge"),
    gives={
        "L_a": Fact("m", "Length inside the Tmax mechanism", "Μήκος μέσα στον μηχανισμό Tmax"),
        "z_a": Fact("m", "Mean cover inside the mechanism", "Μέση επικάλυψη μέσα στον μηχανισμό"),
        "z_e": Fact("m", "Mean cover over the anchorage needed", "Μέση επικάλυψη στο απαιτούμενο μήκος αγκύρωσης"),
        "in_one_soil": Fact(
            FLAG, "The anchorage lies in the reinforced zone", "Η αγκύρωση βρίσκεται στην οπλισμένη ζώνη"
        ),
        "r_e": Fact("kPa", "Mean bond per metre of the anchorage", "Μέση δύναμη συνάφειας ανά μέτρο αγκύρωσης"),
        "cut_above_node": Fact(FLAG, "The upper wedge cuts the layer", "Η άνω σφήνα τέμνει τη στρώση"),
        "sigma_a_ground": Fact(
            "kPa", "Mean effective stress inside the mechanism", "Μέση ενεργός τάση μέσα στον μηχανισμό", "sigma'_a,m"
        ),
        "sigma_e_ground": Fact(
            "kPa", "Mean effective stress over the anchorage", "Μέση ενεργός τάση στο μήκος αγκύρωσης", "sigma'_e,m"
        ),
    },
    run=_layer_in_wedge,
    needs=_FILL_NEEDS | section.SHEET_NEEDS,
)


def _with_friction(scope: Scope) -> Fill:
    return replace(_with_layers(scope), boundary_friction=scope.number("r_boundary"), min_depth=scope.number("d_slip"))


def _least_factor(scope: Scope) -> Findings:
    fill = _with_friction(scope)
    found = _found(scope, fill_wedges.least_factor, fill, fill_wedges.sliding_levels(fill))
    return Findings({"F_wedge": float(found.factor()[0])}, found)


def _base_factor(scope: Scope) -> Findings:
    fill = replace(_with_friction(scope), on_foundation=True)
    found = _found(scope, fill_wedges.least_factor, fill, [0.0])
    return Findings({"F_base": float(found.factor()[0])}, found)


WEDGE_FACTOR = Analysis(
    "wedges through the layers",
    say("reinforced_slope.wedge_factor"),
    gives={
        "F_wedge": Fact("", "Least factor of two-part wedges", "Ελάχιστος συντελεστής μηχανισμών δύο σφηνών", "F_w")
    },
    run=_least_factor,
    needs=_FACTOR_NEEDS,
    reads=section.GROUND_KEYS,
    trace=Mechanisms.outline,
)
BASE_FACTOR = Analysis(
    "wedges on the foundation",
    say("reinforced_slope.wedge_factor"),
    gives={
        "F_base": Fact(
            "", "Least factor of wedges that slide on the foundation",
            "Ελάχιστος συντελεστής σφηνών που ολισθαίνουν στο έδαφος θεμελίωσης", "F_b",
        )
    },
    run=_base_factor,
    needs=_FACTOR_NEEDS,
    reads=section.GROUND_KEYS,
    trace=Mechanisms.outline,
)  # fmt: skip
