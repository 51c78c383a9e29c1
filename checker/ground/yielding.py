"""The yield acceleration of any structure: its own seismic analyses, repeated at trial coefficients.

Its formulas and checks are in rules/common/seismic_displacement.yaml.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker.base.language import NO_TEXT, Text, say
from checker.engine import stops
from checker.engine.facts import FLAG, WORD, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.pack import PackAxis
from checker.engine.running.evaluation import Calculation, Scope
from checker.engine.running.laws import law_of
from checker.ground.stability import Problem, widely_searched
from checker.mechanics.movements.yielding import NEAR_ONE, yield_coefficient
from checker.mechanics.section.model import Line

_FIRST_TRIAL, _STEP, _STRONGEST = 0.25, 0.001, 1.6
_CLOSE = 1.05  # a first search of free shapes that ends below this may have missed a surface that yields
_WORTH_BOUNDING = 1.15  # yield acceleration over that which the limit needs
# Symbols of the pack, and those that take their place in a trial.
_STAND_INS = {"k_h": "k_trial", "k_v": "k_v_trial", "f_v": "f_trial"}
_FACTS = {
    "k_y": Fact("", "Yield acceleration over g", "Κρίσιμη επιτάχυνση προς g"),
    "k_y_is_short": Fact(
        FLAG, "The analysis has no answer at a higher coefficient", "Η ανάλυση δεν δίνει αποτέλεσμα σε μεγαλύτερη τιμή"
    ),
}


@dataclass(frozen=True, slots=True)
class Mechanism:
    name: Text
    factor: str  # the symbol of its factor of safety
    axes: tuple[str, ...]  # as in a check's `for_each`
    applies: Callable[[Scope], bool] = lambda _: True
    drawn_by: Callable[[Scope], Analysis | None] = lambda _: None  # the slip analysis of a case, if it is one


@dataclass(frozen=True, slots=True)
class Trial:
    """One case of one mechanism, at one coefficient."""

    mechanism: Mechanism
    scope: Scope
    coefficient: float
    factor: float  # nil with no equilibrium, NaN with no answer
    stop: stops.Stop | None
    doubts: tuple[stops.Stop, ...]


@dataclass(frozen=True, slots=True)
class Yielding:
    """The `detail` of the analysis."""

    governing: Trial
    course: tuple[Trial, ...]  # every trial of that case
    cases: tuple[Trial, ...]  # the last trial of each case


Case = Callable[[float], Trial]
Surfaces = tuple[tuple[Hashable, Line], ...]  # each with the family of searches that it belongs to


def _shaken(
    scope: Scope, coefficient: float, stand_ins: Mapping[str, str], surfaces: Surfaces, *, is_refereed: bool
) -> Scope:
    """A calculation apart, on characteristic values, whose only earthquake is this one."""
    main, pack, model = scope.calculation, scope.pack, scope.declaration
    quake = Item("trial", NO_TEXT, data=coefficient)
    axes = pack.axes | {"quake": PackAxis(Axis("quake", NO_TEXT, "case", lambda _: [quake]))}
    symbols = pack.symbols | {name: pack.symbols[other] for name, other in stand_ins.items()}
    if not is_refereed:
        model = model.model_copy(update={"analysis": model.analysis.model_copy(update={"bounds": None})})
    trial = Calculation(replace(pack, axes=axes, symbols=symbols), replace(main.bound, model=model))
    trial.searches, trial.is_failing, trial.may_begin = main.searches, not is_refereed, False
    trial.candidates = dict(surfaces)
    unfactored = (f"{name}=characteristic" for name, axis in axes.items() if "characteristic" in (axis.cases or ()))
    return trial.root.across("quake", *unfactored)[0]


def _tried(mechanism: Mechanism, scope: Scope) -> Trial:
    doubts, stop = scope.calculation.doubts, None
    before = len(doubts)
    try:
        factor = scope.number(mechanism.factor)
    except stops.Stop as found:
        factor, stop = {"fail": 0.0, "not_applicable": math.inf}.get(found.status, math.nan), found
    return Trial(mechanism, scope, scope.item("quake").data, factor, stop, tuple(doubts[before:]))


def _cases(shaken: Callable[[float], Scope], mechanisms: Iterable[Mechanism]) -> list[Case]:
    def trial(mechanism: Mechanism, number: int, coefficient: float) -> Trial:
        return _tried(mechanism, shaken(coefficient).across(*mechanism.axes)[number])

    return [
        partial(trial, mechanism, number)
        for mechanism in mechanisms
        for number, case in enumerate(shaken(_FIRST_TRIAL).across(*mechanism.axes))
        if mechanism.applies(case)
    ]


def _followed(case: Case, start: float, ceiling: float) -> tuple[Trial, tuple[Trial, ...]]:
    course: dict[float, Trial] = {}
    found = yield_coefficient(lambda k: course.setdefault(k, case(k)).factor, start, ceiling)
    return course[found], tuple(course.values())


def _least(cases: Sequence[Case], start: float, ceiling: float) -> Yielding:
    """All are tried where the first yields. Those that fail there are followed down, the weakest first."""
    governing, course = _followed(cases[0], start, ceiling)
    lasts = [governing, *(case(governing.coefficient) for case in cases[1:] if governing.coefficient)]
    failing = [n for n, last in enumerate(lasts) if n and not last.factor >= 1 - NEAR_ONE]
    for n in sorted(failing, key=lambda n: np.nan_to_num(lasts[n].factor, nan=np.inf)):
        lasts[n], own = _followed(cases[n], governing.coefficient, governing.coefficient)
        if not (lasts[n].coefficient >= governing.coefficient and lasts[n].factor >= 1 - NEAR_ONE):
            governing, course = lasts[n], own
    return Yielding(governing, course, tuple(lasts))


def _close_problem(trial: Trial) -> Problem | None:
    """The search of free shapes behind a trial that all but yields."""
    slips = trial.mechanism.drawn_by(trial.scope) if 0 < trial.factor < _CLOSE else None
    problem: Problem | None = trial.scope.detail(slips).problem if slips else None
    return problem if problem and problem.shape == "polyline" and problem.given is None else None


def _missed_surfaces(found: Yielding, cases: Sequence[Case]) -> Surfaces:
    """One wider search for each family of free shapes that all but yields at the coefficient found."""
    close = (case for case, last in zip(cases, found.cases, strict=True) if _close_problem(last))
    surfaces: dict[Hashable, Line | None] = {}
    for trial in sorted((case(found.governing.coefficient) for case in close), key=lambda one: one.factor):
        if (problem := _close_problem(trial)) and (family := (problem.shape, problem.limits)) not in surfaces:
            slip = widely_searched(trial.scope, problem).slip
            surfaces[family] = slip.vertices if slip and slip.factor < 1 - 2 * NEAR_ONE else None
    return tuple((family, surface) for family, surface in surfaces.items() if surface)


def _needed(scope: Scope) -> float:
    """The least yield acceleration with which the displacement meets its limit."""
    coefficients = np.arange(_STEP, _STRONGEST, _STEP)
    holds = law_of(scope.logging_to(None), "d_held", ("k_y",))(coefficients) <= scope.number("d_tolerable")
    return float(coefficients[holds].min(initial=np.inf))


def yield_analyses(
    mechanisms_of: Callable[[Scope], Iterable[Mechanism]],
    required: str,
    stand_ins: Mapping[str, str],
    needs: Mapping[str, str],
) -> tuple[Analysis, Analysis]:
    """`k_y`, and the coefficient of a trial.

    `required` names the factor that the structure's searches must meet. `needs` are the mechanisms' factors and the
    symbols that stand in.
    """

    def cases(scope: Scope, factor: str, surfaces: Surfaces = (), *, is_refereed: bool = False) -> list[Case]:
        def shaken(coefficient: float) -> Scope:
            others = {**_STAND_INS, **stand_ins, required: factor}
            anew = partial(_shaken, scope, coefficient, others, surfaces, is_refereed=is_refereed)
            return scope.kept(("shaken", coefficient, factor, surfaces), anew)

        return _cases(shaken, mechanisms_of(scope))

    def searched(scope: Scope) -> Yielding:
        found = _least(first := cases(scope, "F_trial"), _FIRST_TRIAL, scope.number("k_y_most"))
        if not ((coefficient := found.governing.coefficient) and (surfaces := _missed_surfaces(found, first))):
            return found
        return _least(cases(scope, "F_trial", surfaces), coefficient, coefficient)

    def proved(scope: Scope, found: Yielding) -> Yielding:
        """A pass needs only that all holds at the coefficient that meets the limit. There it is held to a check's
        standard: narrow passes are searched again, the ground beyond the section too, and the bounds referee a
        small margin."""
        if (needed := _needed(scope)) - _STEP > found.governing.coefficient:
            return found
        needed = min(needed, found.governing.coefficient)
        is_narrow = _WORTH_BOUNDING * needed > found.governing.coefficient
        is_refereed = scope.declaration.analysis.bounds is not None or (is_narrow and not scope.already_fails())
        again = _least(cases(scope, "f_trial", is_refereed=is_refereed), needed, needed)
        for doubt in (doubt for case in again.cases for doubt in case.doubts):
            scope.doubt(doubt)
        return again if again.governing.coefficient < needed else found

    def run(scope: Scope) -> Findings:
        if not scope.flag("asks_displacement"):
            raise stops.not_applicable(say("movements.not_asked"))
        scope.before_costly_work()
        scope.number("f_trial")  # so that the report shows it
        found = proved(scope, searched(scope)) if scope.word("yielding") == "proved" else searched(scope)
        least = found.governing
        if least.coefficient == 0:
            raise least.stop or stops.fails(say("movements.slides_unshaken", factor=least.factor))
        is_short = least.factor > 1 + NEAR_ONE and any(math.isnan(one.factor) for one in found.course)
        return Findings({"k_y": least.coefficient, "k_y_is_short": is_short}, found)

    own = dict.fromkeys(("k_y_most", "k_v_trial", "f_trial", "F_trial"), "")
    trial = {"k_trial": Fact("", "Trial seismic coefficient", "Δοκιμαστικός σεισμικός συντελεστής", "k_h")}
    method = say("movements.by_trials")
    return (
        Analysis(
            "yield acceleration", method, _FACTS, run, {**needs, **own, "asks_displacement": FLAG, "yielding": WORD}
        ),
        Analysis("trial coefficient", method, trial, lambda scope: Findings({"k_trial": scope.item("quake").data})),
    )
