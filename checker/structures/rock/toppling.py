"""Block toppling of the layers that dip into a face, on the least favourable of the bases that they may have."""

import math
from dataclasses import dataclass

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.mechanics.rock import toppling
from checker.mechanics.rock.toppling import Actions, Stack
from checker.structures.rock.slope import RockSlope

_BASES = 5
_FLATTEST = 1.0  # degrees above the ground behind the crest, so that the columns come to an end


@dataclass(frozen=True, slots=True)
class Toppled:
    """The frictions are those at which it just stands, or the greatest tried if it never does."""

    stack: Stack
    actions: Actions
    factor: float | None
    frictions: tuple[float, float]


def _stacks(scope: Scope) -> list[Stack]:
    slope: RockSlope = scope.declaration
    assert slope.toppling is not None
    face, top, tilt = slope.geometry.face.dip, slope.top_angle, scope.number("psi_b")
    if face <= max(tilt, top + _FLATTEST):
        raise stops.not_applicable(say("toppling.no_columns"))
    start = max(tilt, top)
    first, last = (
        min(start + scope.number(name), start + share * (face - start))
        for name, share in (("step_least", 1 / 3), ("step_most", 0.9))
    )
    bases = [*np.linspace(first, last, _BASES).tolist(), slope.toppling.base_dip]
    with scope.ranging_over(("joint",)):
        bases += [one.number("psi_j") for one in scope.across("joint") if one.flag("dips_outwards")]
    dips = dict.fromkeys(max(dip, tilt) for dip in bases if dip is not None)
    stacks = [
        Stack(slope.geometry.height, face, top, tilt, dip, slope.toppling.block_width)
        for dip in dips
        if top + _FLATTEST <= dip < face or dip == last
    ]
    if max(stack.count for stack in stacks) > toppling.MOST_COLUMNS:
        raise stops.not_verified(say("toppling.too_many", most=toppling.MOST_COLUMNS), "toppling.block_width")
    return stacks


def _actions(scope: Scope) -> list[Actions]:
    """With the variable loads and without them."""
    slope: RockSlope = scope.declaration
    loads = dict.fromkeys(("permanent", "variable"), 0.0)
    for load in slope.surcharges:
        loads[load.kind] += load.pressure * scope.number(f"f_{load.kind}_top")
    shaking = (scope.number("k_h"), scope.number("f_v")) if scope.is_at("quake") else ()
    pressures = dict.fromkeys((loads["permanent"], sum(loads.values())))
    return [Actions(scope.number("gamma_rock"), pressure, *shaking) for pressure in pressures]


def _toppled(stack: Stack, actions: Actions, side: float, base: float) -> Toppled:
    factor = toppling.factor_of_safety(stack, actions, side, base)
    divisor = factor or max(toppling.least_factor(side, base), 1.0)
    return Toppled(stack, actions, factor, (side / divisor, base / divisor))


def _run(scope: Scope) -> Findings:
    side, base = (math.tan(math.radians(scope.number(name))) for name in ("phi_j", "phi_base"))
    stacks, loadings = _stacks(scope), _actions(scope)
    cases = tuple((stack, actions, side, base) for stack in stacks for actions in loadings)
    found = scope.once(("toppling", cases), lambda: [_toppled(*case) for case in cases])
    worst = min(found, key=lambda one: one.factor or 0.0)
    values = {
        "has_limit": worst.factor is not None,
        "F_columns": worst.factor or toppling.least_factor(side, base),
        "psi_base": worst.stack.base,
        "n_columns": worst.stack.count,
    }
    return Findings(values, worst)


TOPPLING = Analysis(
    "block toppling",
    say("toppling.method"),
    gives={
        "has_limit": Fact(FLAG, "Some friction holds the columns", "Υπάρχει τριβή που συγκρατεί τις στήλες"),
        "F_columns": Fact("", "Factor of safety on friction", "Συντελεστής ασφάλειας ως προς την τριβή", "F"),
        "psi_base": Fact("deg", "Dip of the least favourable base", "Κλίση της δυσμενέστερης βάσης", "psi_B"),
        "n_columns": Fact("", "Number of columns", "Πλήθος στηλών", "n"),
    },
    run=_run,
    needs=dict.fromkeys(("psi_b", "psi_j", "phi_j", "phi_base", "step_least", "step_most"), "deg")
    | dict.fromkeys(("f_permanent_top", "f_variable_top", "k_h", "f_v"), "")
    | {"gamma_rock": "kN/m3", "dips_outwards": FLAG},
    reads=("toppling", "surcharges"),
)
