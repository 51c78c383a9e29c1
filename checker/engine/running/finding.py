"""Find the value of one symbol in one case: from the declaration, a formula, a table or an analysis."""

import logging
import math
from collections.abc import Callable

from checker.base.language import Text, say
from checker.engine import stops
from checker.engine.facts import Analysis, Findings, Value
from checker.engine.packs.functions import ABSENT, compare
from checker.engine.packs.inputs import full_key, value_at
from checker.engine.packs.pack import Outcome, Symbol
from checker.engine.running.cases import Case, Kept
from checker.engine.running.origins import keys_behind
from checker.engine.running.steps import Step
from checker.engine.running.tables import from_table
from checker.engine.running.terms import choose, evaluate
from checker.engine.stops import Stop
from checker.reading.problems import BadValueError, InvalidInputError, Path, Problem, dotted

_LOG = logging.getLogger("geocheck")
_LOG.addHandler(logging.NullHandler())


def find_step(scope: Case, symbol: Symbol) -> Step:
    scope.calculation.open.append(symbol)
    try:
        if symbol.analysis:
            return _fact(scope, symbol, symbol.analysis)
        if symbol.keys:
            return _input(scope, symbol)
        step = from_table(scope, symbol, symbol.table) if symbol.table else _formula(scope, symbol)
        return _raised(scope, step) if symbol.raisable else step
    except Stop as stop:
        raise stop.revising(keys_behind(symbol, scope.calculation)) if stop.is_dead_end else stop from None
    finally:
        scope.calculation.open.pop()


def _formula(scope: Case, symbol: Symbol) -> Step:
    branch, conditions = choose(scope, symbol.branches)
    if isinstance(branch.then, Outcome):
        raise scope.stop_for(branch.then)
    term = evaluate(branch.then.expression, scope)
    if term.value is not ABSENT:
        scope.assume(*symbol.assumes)
    return Step(symbol, term.value, "formula", term, conditions)


def _raised(scope: Case, step: Step) -> Step:
    declared = scope.declaration.required_factors.get(step.symbol.name)
    if declared is None:
        return step
    path = ("required_factors", step.symbol.name)
    scope.calculation.keys_read.add(path)
    if compare("<", declared, float(step.value)):
        message = say("input.relaxed_factor", required=float(step.value), declared=declared)
        raise InvalidInputError(Problem(message, dotted(path), scope.calculation.bound.typed[path].place))
    return Step(step.symbol, declared, "raised", path=path)


def _input(scope: Case, symbol: Symbol) -> Step:
    calculation = scope.calculation
    path: Path = ()
    for key in symbol.keys:
        first, *rest = key.split(".")
        if first not in scope.pack.axes or not scope.pack.axes[first].axis.key:
            path = (first, *rest)
        elif key == symbol.keys[-1] or tuple(full_key(key, scope.pack.axes)) in calculation.typed_keys:
            path = (*scope.item(first).path, *rest)
        else:
            continue  # no item gives it, so the value is the same for all
        if (value := _as_held(value_at(scope.declaration, path), symbol)) is not None:
            calculation.keys_read.add(path)
            declared = path in calculation.bound.typed or symbol.holds == "block"
            step = Step(symbol, value, "input" if declared else "default", path=path)
            return calculation.inputs.setdefault((symbol.name, path), step)
    if not symbol.branches:
        raise stops.missing(dotted(path))
    try:
        step = _formula(scope, symbol)
    except Stop as stop:
        if stop.is_gap and not stop.missing:
            raise stops.missing(dotted(path), reason=stop.reason) from None
        raise
    step.origin, step.path = "default", path
    if step.value is not ABSENT:
        calculation.inputs.setdefault((symbol.name, path), step)
    return step


def findings_of(scope: Case, analysis: Analysis) -> tuple[Findings, tuple[Step, ...]]:
    def find() -> tuple[Findings, tuple[Step, ...]]:
        log: list[Step] = []
        findings = guarded(lambda: analysis.run(scope.logging_to(log)), analysis.name)
        scope.use(*analysis.reads)
        return findings, tuple(dict.fromkeys(log))

    return scope.kept(("analysis", analysis.name), find)


def _fact(scope: Case, symbol: Symbol, analysis: Analysis) -> Step:
    findings, sources = findings_of(scope, analysis)
    value = guarded(lambda: findings.values[symbol.name], analysis.name)
    if isinstance(value, Stop):
        raise value
    if symbol.unit is None:
        return Step(symbol, value if isinstance(value, str) else bool(value), "fact", sources=sources)
    if math.isnan(float(value)):
        raise stops.not_verified(say("outcomes.no_value", name=symbol.printed))
    return Step(symbol, value if value is ABSENT else float(value), "fact", sources=sources, detail=findings.detail)


def _as_held(value: object, symbol: Symbol) -> Value | None:
    if symbol.holds == "block":
        return bool(value) and value != "none"
    if symbol.holds == "number":
        return float(value) if isinstance(value, int | float) else None
    return value if isinstance(value, str | bool) else None


def guarded(run: Callable[[], Kept], name: Text | str) -> Kept:
    """A fault in a structure's Python leaves its checks not verified; it never passes them or hides the others."""
    try:
        return run()
    except (Stop, stops.Postponed, stops.Deferred, InvalidInputError, BadValueError):
        raise
    except Exception as error:
        _LOG.exception("%s failed", name)
        raise stops.not_verified(say("outcomes.internal_error", name=name, error=repr(error)[:200])) from error
