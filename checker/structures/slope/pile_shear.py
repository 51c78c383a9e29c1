"""The shear that each row of piles must give on the surface that would slip without them, or on an old one."""

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.ground.stability import Critical, Problem, critical
from checker.mechanics import slopes
from checker.structures.slope.facts import DECLARED, declared_problem
from checker.structures.slope.old_slip import OLD_SLIP, old_problem
from checker.structures.slope.piles import GROUND_AT_PILE, ground_beside

_MOST_NEEDED = 1024.0  # times what the piles give


@dataclass(frozen=True, slots=True)
class Shear:
    """The `detail` of a row: the slip without piles, and the `share` of their resistance that it needs."""

    problem: Problem
    slip: slopes.Slip
    share: float
    at: slopes.Point


def just_held(shear: Shear) -> Critical:
    return Critical(shear.problem, _with_piles(shear.problem, shear.slip, shear.share))


def _with_piles(problem: Problem, slip: slopes.Slip, share: float) -> slopes.Slip:
    section = replace(problem.section, piles=tuple(replace(row, share=share) for row in problem.section.piles))
    return slopes.analyse(section, slip.circle or slip.vertices, slip.method, slip.towards)


def _share_needed(problem: Problem, slip: slopes.Slip) -> float:
    """Of the resistance of every row alike."""

    def holds(share: float) -> bool:
        if math.isnan(factor := _with_piles(problem, slip, share).factor):
            raise stops.not_verified(say("slip.no_root"), "analysis.method")
        return factor >= problem.fails_below

    if holds(0.0):
        return 0.0
    low, high = 0.0, 1.0
    while not holds(high):
        if high >= _MOST_NEEDED:
            raise stops.fails(say("slope.piles_useless"))
        low, high = high, 2 * high
    for _ in range(18):
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _shear(scope: Scope) -> Findings:
    problem = old_problem(scope) if scope.is_at("old_surface") else declared_problem(scope)
    item = scope.item("pile_row")
    slip = critical(scope, replace(problem, section=replace(problem.section, piles=()))).slip
    if slip is None:
        raise stops.not_applicable(say("slope.piles_missed"))
    held = _with_piles(problem, slip, 1.0)
    if (cut := next((cut for cut in held.pile_forces if cut.row == item.path[-1]), None)) is None:
        raise stops.not_applicable(say("slope.piles_missed"))
    share = scope.search(("share of the piles", problem), lambda: _share_needed(problem, slip))
    values = {"F_unpiled": slip.factor, "z_slip": item.data.head[1] - cut.at[1], "v_row": cut.force}
    return Findings(values | {"v_needed": share * cut.force}, Shear(problem, slip, share, cut.at))


def _ground(scope: Scope) -> Findings:
    shear: Shear = scope.detail(PILE_SHEAR)
    section, (x, level) = shear.problem.section, shear.at
    values = (float(value[0]) for value in ground_beside(section, x, np.array([level + 0.01])))
    return Findings(dict(zip(GROUND_AT_PILE, values, strict=True)))


PILE_SHEAR = Analysis(
    "shear of the piles",
    say("slope.pile_method"),
    gives={
        "F_unpiled": Fact("", "Factor of safety with no piles", "Συντελεστής ασφάλειας χωρίς πασσάλους", "FS_0"),
        "z_slip": Fact("m", "Depth of the slip below the head", "Βάθος της ολίσθησης από την κεφαλή", "z_s"),
        "v_row": Fact(
            "kN/m", "Shear resistance of the row at the slip", "Τέμνουσα αντοχή της σειράς στην ολίσθηση", "v_R"
        ),
        "v_needed": Fact("kN/m", "Shear that the slip needs", "Τέμνουσα που απαιτεί η ολίσθηση", "v_E"),
    },
    run=_shear,
    needs={**DECLARED.needs, **OLD_SLIP.needs},
    reads=DECLARED.reads,
)
GROUND_AT_SLIP = Analysis(
    "ground at the pile",
    say("ground.from_section"),
    gives={
        "z_pile": Fact("m", "Depth below the ground", "Βάθος από την επιφάνεια", "z"),
        "sigma_pile": Fact("kPa", "Effective overburden", "Ενεργός κατακόρυφη τάση", "sigma'_v"),
        "phi_pile": Fact("deg", "Design friction angle", "Γωνία τριβής σχεδιασμού", "phi_d"),
        "c_pile": Fact("kPa", "Design cohesion or undrained strength", "Συνοχή ή αστράγγιστη αντοχή σχεδιασμού", "c_d"),
    },
    run=_ground,
)
