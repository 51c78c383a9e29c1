"""The least favourable state of a block, as forces that the rules put together again."""

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, WORD, Analysis, Fact, Findings, Value
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock.bolts import Placings, bolts_on, placings_of
from checker.mechanics.rock.equilibrium import BY_JOINTS, BY_SUPPORT, Balance, Body, Situation, push_of_linings
from checker.mechanics.rock.searches import Worst, least_favourable, support_forces
from checker.mechanics.rock.vectors import DOWN, Floats, dot, line, plunge_and_trend, size
from checker.structures.rock.blocks import JOINT_NEEDS, block_at, joints_at, place_of_joint, width_at
from checker.structures.rock.strengths import SUPPORT_NEEDS, works_at

_EVERY_TREND = tuple(map(float, range(360)))
_FACTORS = ("gamma_G", "gamma_G_fav", "gamma_G_surface", "gamma_Q_surface", "gamma_c", "gamma_phi", "gamma_R_slope")
_NEEDS = JOINT_NEEDS | dict.fromkeys((*_FACTORS, "gamma_a", "gamma_sc", "psi_Q", "k_h", "f_v"), "")
_NEEDS |= dict.fromkeys(("overall", "on_effects", "any_trend"), FLAG) | SUPPORT_NEEDS
_FORCES = {"U_s", "Q_s", "T_s", "P_s", "A_R", "P_A", "T_least", "T_mean", "U_up", "Q_n", "T_n", "P_n"}
_READS = ("support", "surcharges", "external_loads")


@dataclass(frozen=True, slots=True)
class Solution:
    body: Body
    situation: Situation
    worst: Worst
    share: float = 1.0  # of the support, where it is being sized


def _body(scope: Scope) -> Body:
    block, width = block_at(scope), width_at(scope)
    weight = np.array([scope.number("W")])
    with scope.ranging_over(("joint",)):
        uplifts = np.array([[[one.number("U_j")]] for one in scope.across("joint")])
    water = (uplifts * block.normals).sum(axis=0)
    if scope.declaration.is_per_metre:
        water = water + scope.number("V_w") * line(0.0, scope.declaration.geometry.face.dip_direction)
    return Body(works_at(scope), block, joints_at(scope), weight * width, water * width)


def _grids(scope: Scope, body: Body) -> list[Placings]:
    works = body.works
    return scope.once(
        ("bolt grids", scope.item("block"), *(pattern.force for pattern in works.patterns)),
        lambda: [placings_of(body.blocks, works.surface, pattern) for pattern in works.patterns],
    )


def _situation(scope: Scope, body: Body) -> Situation:
    """A factor is read only if it has something to act on, for the report prints all that is read."""
    number, works, found = scope.number, body.works, Situation()
    is_factored = scope.flag("overall")
    if is_factored:
        favourable = number("gamma_G_fav")
        found = Situation(
            ground=(number("gamma_G"), favourable),
            on_effects=scope.flag("on_effects"),
            cohesion=number("gamma_c") if body.joints.cohesion.any() else 1.0,
            friction=number("gamma_phi"),
            resistance=number("gamma_R_slope"),
            support=number("gamma_a") if works.patterns or works.linings else 1.0,
            shotcrete=number("gamma_sc") if any(lining.shear for lining in works.linings) else 1.0,
        )
        if not all(load.is_variable for load in works.loads):
            found = replace(found, permanent=(number("gamma_G_surface"), favourable))
    if any(load.is_variable for load in works.loads):
        found = replace(found, variable=(number("psi_Q") * (number("gamma_Q_surface") if is_factored else 1.0), 0.0))
    if scope.is_at("quake"):
        trend = None if scope.flag("any_trend") else scope.declaration.trend_of_quake(body.blocks)
        trends = _EVERY_TREND if trend is None else (trend,)
        found = replace(found, kh=number("k_h"), weight_factor=number("f_v"), trends=trends)
    return found


def _part(force: Floats, direction: Floats) -> float:
    """The force along a direction; absent if it is only rounding."""
    part = float(dot(force, direction)[0])
    return part if abs(part) > 1e-9 * size(force)[0] else ABSENT


def mode_of(balance: Balance) -> str:
    if math.isinf(balance.factor[0]):
        return "stable"
    in_the_air = "falling" if balance.motion.direction[2, 0] < 0 else "lifting"
    return (in_the_air, "sliding_one", "sliding_two")[int(balance.motion.contact.sum())]


def _across_the_plane(body: Body, situation: Situation, worst: Worst) -> dict[str, Value]:
    """What presses on a single joint. When the factors apply to the effects, it is characteristic."""
    balance, inwards = worst.balance, -body.blocks.normals[0]
    undone = situation.support if situation.on_effects else 1.0
    return {
        "f_N": 1.0 if situation.on_effects else worst.arrangement[1, 0],
        "Q_n": _part(balance.pressing_loads, inwards),
        "T_n": _part(balance.prestress * undone, inwards),
        "P_n": ABSENT if balance.held[0] == BY_JOINTS else _part(balance.passive * undone, inwards),
    }


def _per_width(scope: Scope, values: dict[str, Value]) -> dict[str, Value]:
    width = width_at(scope)
    return {name: float(v) / width if name in _FORCES and v is not ABSENT else v for name, v in values.items()}


def _solve(scope: Scope) -> Findings:
    body = _body(scope)
    situation, grids = _situation(scope, body), _grids(scope, body)
    worst = least_favourable(body, situation, grids)
    balance, way = worst.balance, worst.balance.motion.direction
    plunge, trend = plunge_and_trend(way)
    least, mean = (sum(float(pull.sum()) for pull in pulls) for pulls in (worst.pulls, [g.mean_pull for g in grids]))
    values: dict[str, Value] = {
        "mode": mode_of(balance),
        "delta_s": plunge,
        "alpha_s": trend,
        "alpha_E": worst.arrangement[0, 0],
        "f_W": worst.arrangement[1, 0],
        "U_s": _part(body.water, way),
        "Q_s": _part(balance.loads, way),
        "T_s": _part(balance.prestress, -way),
        "P_s": ABSENT if balance.held[0] == BY_JOINTS else _part(balance.passive, -way),
        "is_prestressed": bool(balance.prestress.any()),
        "hangs": bool(balance.held[0] == BY_SUPPORT),
        "A_R": size(balance.active)[0],
        "P_A": _part(balance.passive, -balance.active / max(size(balance.active)[0], 1e-300)),
        "T_least": least if mean else ABSENT,
        "T_mean": mean or ABSENT,
        "U_up": _part(body.water, -DOWN),
        "FS_mean": worst.mean_factor,
        "FS_0": worst.bare_factor,
    }
    values |= _across_the_plane(body, situation, worst)
    return Findings(_per_width(scope, values), Solution(body, situation, worst))


def _size_support(scope: Scope) -> Findings:
    scope.before_costly_work()
    body = _body(scope)
    situation = _situation(scope, body)
    if any(lining.shear for lining in body.works.linings):
        situation = replace(situation, shotcrete=scope.number("gamma_sizing"))
    worst = least_favourable(body, situation, _grids(scope, body))
    sizing = support_forces(body, situation, worst)
    needed, provided = (force / width_at(scope) for force in (sizing.needed, sizing.provided))
    return Findings(
        {"P_req": needed if math.isfinite(needed) else stops.fails(say("rock.support_useless")), "P_prov": provided},
        Solution(sizing.body, situation, worst, sizing.share),
    )


def equilibrium_analysis(force: str, *, on_one_plane: bool) -> Analysis:
    """`force` is the unit of forces. On one plane the rules find the normal force themselves."""
    gives = {
        "mode": Fact(WORD, "Mode of failure", "Τρόπος αστοχίας"),
        "delta_s": Fact("deg", "Plunge of the movement", "Βύθιση της κίνησης"),
        "alpha_s": Fact("deg", "Trend of the movement", "Διεύθυνση της κίνησης"),
        "alpha_E": Fact("deg", "Trend of the seismic force", "Διεύθυνση της σεισμικής δύναμης"),
        "f_W": Fact(
            "", "Factor on weight and water, γG or γG,inf", "Συντελεστής βάρους και νερού, γG ή γG,inf", "gamma_W"
        ),
        "U_s": Fact(force, "Water forces along the movement", "Δυνάμεις νερού κατά την κίνηση"),
        "Q_s": Fact(force, "Loads along the movement", "Φορτία κατά την κίνηση"),
        "T_s": Fact(force, "Prestress against the movement", "Προένταση έναντι της κίνησης"),
        "P_s": Fact(force, "Passive support", "Παθητική υποστήριξη"),
        "is_prestressed": Fact(FLAG, "Prestressed bolts hold the block", "Προεντεταμένα αγκύρια συγκρατούν το τέμαχος"),
        "hangs": Fact(FLAG, "The support alone resists more", "Η υποστήριξη μόνη της δίνει μεγαλύτερη αντίσταση"),
        "A_R": Fact(force, "Resultant active force", "Συνισταμένη δρωσών δυνάμεων", "A"),
        "P_A": Fact(force, "Passive support against the resultant", "Παθητική υποστήριξη έναντι της συνισταμένης"),
        "T_least": Fact(force, "Bolt forces, worst position", "Δυνάμεις ήλων, δυσμενέστερη θέση κανάβου", "T_min"),
        "T_mean": Fact(force, "Bolt forces, mean of all positions", "Δυνάμεις ήλων, μέσος όρος όλων των θέσεων", "T_m"),
        "U_up": Fact(force, "Upward part of the water forces", "Ανωστική συνιστώσα των δυνάμεων νερού", "U_v"),
        "FS_mean": Fact(
            "", "Factor of safety with the mean bolt force", "Συντελεστής ασφάλειας με τη μέση δύναμη των ήλων", "FS_m"
        ),
        "FS_0": Fact("", "Factor of safety with no support", "Συντελεστής ασφάλειας χωρίς υποστήριξη"),
    }
    needs = _NEEDS | {"W": force, "U_j": force}
    if on_one_plane:
        needs["V_w"] = force
        gives |= {
            "f_N": Fact(
                "",
                "Factor on weight and water in the normal force",
                "Συντελεστής βάρους και νερού στην ορθή δύναμη",
                "gamma_N",
            ),
            "Q_n": Fact(force, "Loads normal to the joint", "Φορτία κάθετα στην ασυνέχεια"),
            "T_n": Fact(force, "Prestress normal to the joint", "Προένταση κάθετα στην ασυνέχεια"),
            "P_n": Fact(force, "Passive support normal to the joint", "Παθητική υποστήριξη κάθετα στην ασυνέχεια"),
        }
    return Analysis("block equilibrium", say("rock.equilibrium"), gives, _solve, needs, _READS)


def sizing_analysis(force: str) -> Analysis:
    gives = {
        "P_req": Fact(force, "Support force that gives FS = 1", "Δύναμη υποστήριξης που δίνει FS = 1", "P_1"),
        "P_prov": Fact(force, "Support force provided", "Διαθέσιμη δύναμη υποστήριξης", "P"),
    }
    needs = _NEEDS | {"W": force, "U_j": force, "gamma_sizing": ""}
    return Analysis("support needed", say("rock.sizing"), gives, _size_support, needs, _READS)


def bolt_analysis(equilibrium: Analysis) -> Analysis:
    """The rules work out one bolt of a pattern in print; the search applies the same formulas to all."""
    gives = {
        "l_in_block": Fact("m", "Length of the bolt in the block", "Μήκος του ήλου μέσα στο τέμαχος", "l"),
        "l_in_rock": Fact("m", "Length of the bolt in rock", "Μήκος του ήλου μέσα στον βράχο", "l_r"),
        "cos_bolt": Fact(
            "",
            "Cosine of the angle between bolt and movement",
            "Συνημίτονο της γωνίας ήλου και κίνησης",
            "c_theta",
        ),
    }

    def run(scope: Scope) -> Findings:
        solution: Solution = scope.detail(equilibrium)
        body, worst, index = solution.body, solution.worst, int(scope.word("bolt_pattern")) - 1
        pattern = body.works.patterns[index]
        cosines = -dot(pattern.direction, worst.balance.motion.direction)
        found = (
            bolt
            for bolts in bolts_on(body.blocks, body.works.surface, pattern, worst.shifts[index])
            for bolt in zip(bolts.inside, bolts.reach, cosines[bolts.side], strict=True)
        )
        return Findings(dict(zip(gives, max(found, default=(ABSENT,) * len(gives)), strict=True)))

    return Analysis("deepest bolt", say("rock.deepest_bolt"), gives, run)


def _holding_down(scope: Scope) -> Findings:
    solution: Solution = scope.detail(WEDGE_EQUILIBRIUM)
    body, works = solution.body, solution.body.works
    force = push_of_linings(body, scope.number("gamma_sc") if any(one.shear for one in works.linings) else 1.0)
    for pattern, pull in zip(works.patterns, solution.worst.pulls, strict=True):
        force = force + pattern.direction @ pull
    return Findings({"T_down": _part(force, DOWN)})


def normal_force_analysis(equilibrium: Analysis, name: str, force: str) -> Analysis:
    def run(scope: Scope) -> Findings:
        solution: Solution = scope.detail(equilibrium)
        balance, place = solution.worst.balance, place_of_joint(scope)
        is_closed = balance.motion.contact[place, 0]
        return Findings({name: balance.normal[place, 0] / width_at(scope) if is_closed else ABSENT})

    fact = Fact(force, "Effective normal force on the joint", "Ενεργός ορθή δύναμη στην ασυνέχεια", "N")
    return Analysis("normal force", say("rock.normal_force"), {name: fact}, run)


WEDGE_EQUILIBRIUM = equilibrium_analysis("kN", on_one_plane=False)
HOLDING_DOWN = Analysis(
    "holding down",
    say("rock.holding_down"),
    gives={"T_down": Fact("kN", "Downward force of the support", "Συνιστώσα της υποστήριξης προς τα κάτω", "T_v")},
    run=_holding_down,
    needs={"gamma_sc": ""},
)
