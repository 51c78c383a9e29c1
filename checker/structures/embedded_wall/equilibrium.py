"""The integrals of the pressure diagram, and the depths at which it balances."""

from collections.abc import Callable
from dataclasses import replace
from typing import get_args

import numpy as np

from checker.base.language import say
from checker.declaration.choices import choice_text
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.section.lines import Array
from checker.mechanics.walls.beam_loads import Load
from checker.mechanics.walls.cantilever import Diagram, balancing_pivot, pressures
from checker.mechanics.walls.free_earth import Span
from checker.mechanics.walls.full_method import pivot_and_toe
from checker.structures.embedded_wall.flanks import LIMITS, NEEDS, Limits, lowest_depth
from checker.structures.embedded_wall.model import CiriaMethod
from checker.structures.embedded_wall.springs import lacking_stiffnesses
from checker.structures.embedded_wall.stages import HOLD_NEEDS, hold_of

_FACTORS = ("gamma_G", "gamma_G_fav", "gamma_Re")
_ROOT_NEEDS = NEEDS | HOLD_NEEDS | {"leans_back": FLAG}
_FULL_TRIES = 6
# The parts of the diagram that take different factors, by the index that their forces and moments bear.
_PARTS: dict[str, tuple[Callable[[Diagram], Array], str, str]] = {
    "a": (lambda at: at.active, "the active pressure", "των ενεργητικών ωθήσεων"),
    "w": (lambda at: np.maximum(at.water, 0), "the driving water pressure", "της δυσμενούς υδατικής πίεσης"),
    "wf": (lambda at: np.maximum(-at.water, 0), "the resisting water pressure", "της ευνοϊκής υδατικής πίεσης"),
    "E": (lambda at: at.seismic, "the seismic increments", "των σεισμικών προσαυξήσεων"),
    "p": (lambda at: at.passive, "the passive pressure", "των παθητικών ωθήσεων"),
}


def _driving(at: Diagram) -> Array:
    return at.active + at.water + at.seismic


def _parts(letter: str, integral: Callable[[Load, float], float], diagram: Diagram, pivot: float) -> dict[str, float]:
    """A part that does not arise is absent, but for the earth pressures, which every formula shows."""
    found = {index: integral(diagram.load(part(diagram)), pivot) for index, (part, *_) in _PARTS.items()}
    return {
        f"{letter}_{index}": value if abs(value) > 1e-9 or index in "ap" else ABSENT for index, value in found.items()
    }


def _at_declared_depth(scope: Scope) -> Findings:
    pivot, hold = lowest_depth(scope), hold_of(scope)
    if hold and not hold.is_hinge and scope.flag("leans_back"):
        scope.number("d_0")  # says so if the wall turns backwards
    wall, moment = scope.detail(LIMITS).wall, hold.turning if hold else Load.moment
    diagram = pressures(wall, pivot)
    net = _driving(diagram) - diagram.passive
    return Findings(
        _parts("M", moment, diagram, pivot)
        | {
            "M_net_a": moment(diagram.load(net).positive_part(), pivot),
            "M_net_p": moment(diagram.load(-net).positive_part(), pivot),
            "M_own": moment(diagram.load(diagram.self_weight), pivot),
            "sigma_face": float(_driving(diagram)[:, diagram.depth.mean(axis=0) < wall.formation].max()),
            "T_a": diagram.load(diagram.drag).force(pivot) or ABSENT,
        },
        diagram,
    )


def _balance(scope: Scope, net: Callable[[Diagram], Load]) -> tuple[float, Diagram]:
    limits: Limits = scope.detail(LIMITS)
    wall, hold = limits.wall, hold_of(scope)
    declared = wall.formation + (scope.number("L") - wall.formation) / wall.extension
    pivot = balancing_pivot(wall, net, declared, hold)
    if pivot is None:
        raise limits.untreated or stops.fails(say("embedded_wall.no_stable_embedment"))
    if hold and not hold.is_hinge and pivot == wall.formation and scope.flag("leans_back"):
        raise stops.missing(*lacking_stiffnesses(scope), reason=say("embedded_wall.turns_backwards"))
    return pivot, pressures(wall, pivot)


def _design(scope: Scope) -> Callable[[Diagram], Array]:
    unfavourable, favourable, resistance = map(scope.number, _FACTORS)

    def net(at: Diagram) -> Array:
        driving = at.active + np.maximum(at.water, 0) + at.seismic
        return np.asarray(unfavourable * driving + favourable * np.minimum(at.water, 0) - at.passive / resistance)

    return net


def _internal_forces(span: Span) -> dict[str, float]:
    depths, reaction = span.turning_points, span.shear(span.toe)
    peak = max(depths, key=lambda depth: abs(span.moment(depth)))
    # The shear that builds up from there to the pivot ends as the toe reaction, which the rules give.
    shear = max(abs(span.shear(depth)) for depth in depths if depth <= peak or not reaction <= span.shear(depth) <= 0)
    return {"M_max": abs(span.moment(peak)), "z_M": peak, "V_max": shear, "T_free": span.force}


def _at_required_depth(scope: Scope) -> Findings:
    """Its detail is the `Span`. Below a hinge the diagram gives the depth alone."""
    design, hold = _design(scope), hold_of(scope)
    pivot, diagram = _balance(scope, lambda at: at.load(design(at)))
    net = diagram.load(design(diagram))
    span = Span(net, pivot, hold.depth, max(net.force(pivot), 0.0)) if hold else Span(net, pivot)
    forces = _internal_forces(span)
    return Findings(
        _parts("P", Load.force, diagram, pivot)
        | (dict.fromkeys(forces, ABSENT) if hold and hold.is_hinge else forces)
        | {
            "d_0": pivot - scope.number("H_d"),
            "T_a0": diagram.load(diagram.drag).force(pivot) or ABSENT,
            "T_p0": diagram.load(diagram.lift).force(pivot),
        },
        span,
    )


def _by_full_method(scope: Scope) -> Findings:
    """Its detail is the `Span`. The water keeps its state round the declared wall, or round a longer one if need be."""
    limits: Limits = scope.detail(LIMITS)
    unfavourable, favourable, resistance = map(scope.number, _FACTORS)
    wall, design = replace(limits.wall, extension=1.0), _design(scope)
    toe = max(scope.number("L"), limits.wall.toe_for(wall.formation + scope.number("d_0")))
    last = min(flank.layers[-1].bottom for flank in (wall.ground.behind, wall.ground.in_front))
    for _ in range(_FULL_TRIES):
        at = pressures(wall, min(toe, last))
        water = favourable * np.maximum(at.water, 0) + unfavourable * np.minimum(at.water, 0)
        reversed_ = at.toe_passive / resistance - unfavourable * at.toe_active + water
        if found := pivot_and_toe(at.depth, design(at), reversed_, wall.formation):
            pivot, end = found
            turned = at.load(design(at)).between(0.0, pivot) + at.load(reversed_).positive_part().between(pivot, end)
            depths = {"x_full": pivot - wall.formation, "d_full": end - wall.formation}
            return Findings(depths, Span(Load(tuple(turned)), end))
        toe += (toe - wall.formation) / 2
    raise limits.untreated or stops.fails(say("embedded_wall.no_full_equilibrium"))


def _below_pivot(scope: Scope) -> Findings:
    diagram: Diagram = scope.detail(DECLARED_DEPTH)
    toe = scope.number("L")
    pivot = min(scope.number("H_d") + scope.number("d_0"), toe)

    def force(pressure: Array) -> float:
        load = diagram.load(pressure)
        return load.force(toe) - load.force(pivot)

    return Findings(
        {
            "P_toe_p": force(diagram.toe_passive),
            "P_toe_a": force(diagram.toe_active),
            "P_toe_w": force(np.maximum(-diagram.water, 0)) or ABSENT,
        }
    )


def _by_net_pressure(scope: Scope) -> Findings:
    factor = scope.number("F_np_req")

    def net(diagram: Diagram) -> Load:
        whole = diagram.load(_driving(diagram) - diagram.passive)
        extra = whole.positive_part().strips
        scaled = (one._replace(upper=(factor - 1) * one.upper, lower=(factor - 1) * one.lower) for one in extra)
        return Load((*whole.strips, *scaled))

    return Findings({"d_np": _balance(scope, net)[0] - scope.number("H_d")})


def _by_burland_potts(scope: Scope) -> Findings:
    factor = scope.number("F_r_req")

    def net(at: Diagram) -> Load:
        return at.load(factor * (_driving(at) - at.self_weight) - (at.passive - at.self_weight))

    return Findings({"d_r": _balance(scope, net)[0] - scope.number("H_d")})


def _methods(scope: Scope) -> Findings:
    chosen = scope.declaration.analysis.methods
    return Findings({f"by_{method}": method in chosen or not chosen for method in get_args(CiriaMethod)})


DECLARED_DEPTH = Analysis(
    "pressures at the declared depth",
    say("embedded_wall.declared_method"),
    gives={
        **{f"M_{index}": Fact("kNm/m", f"Moment of {en}", f"Ροπή {el}") for index, (_, en, el) in _PARTS.items()},
        "M_net_a": Fact("kNm/m", "Moment of the net driving pressure", "Ροπή των δυσμενών συνισταμένων ωθήσεων"),
        "M_net_p": Fact("kNm/m", "Moment of the net resisting pressure", "Ροπή των ευνοϊκών συνισταμένων ωθήσεων"),
        "M_own": Fact(
            "kNm/m",
            "Moment of the active pressure due to the soil below the formation",
            "Ροπή των ενεργητικών ωθήσεων από το έδαφος κάτω από τον πυθμένα",
            "M_a,d",
        ),
        "sigma_face": Fact("kPa", "Greatest pressure on the face", "Μέγιστη ώθηση στην όψη", "sigma_max"),
        "T_a": Fact("kN/m", "Wall friction on the active side", "Τριβή στην ενεργητική πλευρά"),
    },
    run=_at_declared_depth,
    needs=_ROOT_NEEDS | {"d_0": "m"},
)
REQUIRED_DEPTH = Analysis(
    "pressures at the required depth",
    say("embedded_wall.required_method"),
    gives={
        **{
            f"P_{index}": Fact("kN/m", f"Resultant of {en}", f"Συνισταμένη {el}")
            for index, (_, en, el) in _PARTS.items()
        },
        "d_0": Fact("m", "Depth at which the moments balance", "Βάθος στο οποίο ισορροπούν οι ροπές"),
        "M_max": Fact("kNm/m", "Greatest bending moment", "Μέγιστη ροπή κάμψης"),
        "z_M": Fact("m", "Depth of the greatest moment", "Βάθος της μέγιστης ροπής"),
        "V_max": Fact("kN/m", "Greatest shear above the pivot", "Μέγιστη τέμνουσα πάνω από το βάθος ισορροπίας"),
        "T_free": Fact("kN/m", "Support force by free earth support", "Δύναμη στήριξης με ελεύθερο πόδα", "T_f"),
        "T_a0": Fact("kN/m", "Wall friction on the active side", "Τριβή στην ενεργητική πλευρά", "T_a"),
        "T_p0": Fact("kN/m", "Wall friction on the passive side", "Τριβή στην παθητική πλευρά", "T_p"),
    },
    run=_at_required_depth,
    needs=_ROOT_NEEDS | dict.fromkeys(_FACTORS, ""),
)
FULL_METHOD = Analysis(
    "full method",
    say("embedded_wall.full_method"),
    gives={
        "x_full": Fact("m", "Depth at which the pressures reverse", "Βάθος αντιστροφής των ωθήσεων", "x"),
        "d_full": Fact("m", "Depth of the toe by the full method", "Βάθος του πόδα με την πλήρη μέθοδο", "d_f"),
    },
    run=_by_full_method,
    needs=NEEDS | dict.fromkeys(_FACTORS, "") | {"d_0": "m"},
)
BELOW_PIVOT = Analysis(
    "pressures below the pivot",
    say("embedded_wall.toe_method"),
    gives={
        "P_toe_p": Fact("kN/m", "Passive force behind the toe", "Παθητική ώθηση πίσω από τον πόδα", "P_p,t"),
        "P_toe_a": Fact("kN/m", "Active force in front of the toe", "Ενεργητική ώθηση μπροστά από τον πόδα", "P_a,t"),
        "P_toe_w": Fact("kN/m", "Adverse water force on the toe", "Δυσμενής υδατική ώθηση στον πόδα", "P_w,t"),
    },
    run=_below_pivot,
    needs={"L": "m", "H_d": "m", "d_0": "m", "z_O": "m"},
)
NET_PRESSURE = Analysis(
    "depth by net pressure",
    say("embedded_wall.ciria_root"),
    gives={"d_np": Fact("m", "Depth of the pivot by net pressure", "Βάθος περιστροφής με τις συνισταμένες ωθήσεις")},
    run=_by_net_pressure,
    needs=_ROOT_NEEDS | {"F_np_req": ""},
)
BURLAND_POTTS = Analysis(
    "depth by Burland and Potts",
    say("embedded_wall.ciria_root"),
    gives={"d_r": Fact("m", "Depth of the pivot by Burland and Potts", "Βάθος περιστροφής κατά Burland και Potts")},
    run=_by_burland_potts,
    needs=_ROOT_NEEDS | {"F_r_req": ""},
)
METHODS = Analysis(
    "chosen methods",
    say("embedded_wall.methods_method"),
    gives={
        f"by_{method}": Fact(FLAG, choice_text(method).en, choice_text(method).el) for method in get_args(CiriaMethod)
    },
    run=_methods,
    reads=("analysis.methods",),
)
