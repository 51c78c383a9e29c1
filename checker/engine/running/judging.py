"""From a rule to its rows and status, and from the checks to the verdict."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import fields, replace
from typing import Any

from checker.base.language import NO_TEXT, say
from checker.base.units import Unit, unit, usual_unit
from checker.engine import stops
from checker.engine.facts import Item
from checker.engine.packs.expressions import Expression
from checker.engine.packs.functions import OPPOSITE, compare
from checker.engine.packs.linting import dimension_in
from checker.engine.packs.pack import Condition, Outcome, Rule
from checker.engine.running.companions import renamed, reworded
from checker.engine.running.evaluation import Calculation, Scope
from checker.engine.running.origins import keys_behind
from checker.engine.running.result import Check, Quantity, Row, Verdict, Working
from checker.engine.running.steps import Term, label_of
from checker.engine.running.terms import choose, evaluate, every
from checker.engine.stops import WORST_FIRST, Status, Stop
from checker.reading.problems import BadValueError, InvalidInputError, Problem


def severity(row: Row) -> tuple[int, float, float, float]:
    """Sorts the gravest first. A failure with no utilisation has no resistance at all, even where it only informs."""
    is_unresisted = row.demand and row.capacity and row.capacity.value <= 0 < row.demand.value
    unknown = math.inf if row.status == "fail" or (is_unresisted and row.status != "pass") else -math.inf
    utilisation = unknown if row.utilisation is None else row.utilisation
    factor = math.inf if row.factor_of_safety is None else row.factor_of_safety
    unresisted = row.demand.value if utilisation == math.inf and row.demand else 0.0
    return WORST_FIRST.index(row.status), -utilisation, factor, -unresisted


def verdict_of(checks: Sequence[Check]) -> Verdict:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "fail"
    proved = any(check.status in ("pass", "waived") and check.grade == "binding" and check._rule for check in checks)
    return "pass" if proved and "not_verified" not in statuses else "incomplete"


def gathered(rows: Sequence[Row], **heading: Any) -> Check:
    """The check that these rows make up."""
    governing = min(rows, key=severity)
    shown = {field.name: getattr(governing, field.name) for field in fields(Row)}
    shown["missing"] = tuple(dict.fromkeys(key for row in rows for key in row.missing))
    return Check(**shown, **heading, rows=tuple(rows))


def judge_all(rules: Sequence[Rule], calculation: Calculation, accepted: Mapping[str, float]) -> list[Check]:
    """In the order given, though those that ask whether the design already fails are judged last."""
    found: dict[str, Check] = {}
    has_failed = bool(calculation.is_failing)
    calculation.is_failing = has_failed or None
    for rule in rules:
        try:
            found[rule.id] = judge(rule, calculation, accepted.get(rule.id))
        except stops.Postponed as postponed:
            has_failed |= postponed.has_failed
    calculation.is_failing = has_failed or any(check.status == "fail" for check in found.values())
    return [found.get(rule.id) or judge(rule, calculation, accepted.get(rule.id)) for rule in rules]


def judge(rule: Rule, calculation: Calculation, accepted: float | None = None) -> Check:
    """`accepted` is the greatest utilisation that a waiver allows."""
    try:
        rows = _with_companions(_judged(rule, calculation, accepted), rule, calculation, accepted)
    except BadValueError as error:
        raise InvalidInputError(Problem(error.message, rule.id, rule.place)) from None
    check = gathered(
        rows, id=rule.id, title=rule.title, clause=rule.clause, basis=rule.basis, grade=rule.grade, _rule=rule
    )
    if check.status != "not_applicable":
        calculation.root.assume(*rule.assumes)
    return check


def _judged(rule: Rule, calculation: Calculation, accepted: float | None) -> list[Row]:
    return [_graded(_with_a_way_out(row, rule, calculation), rule) for row in _rows(rule, calculation.root, accepted)]


def _with_companions(rows: list[Row], rule: Rule, calculation: Calculation, accepted: float | None) -> list[Row]:
    """A companion adds no row that does not apply to it, or that only repeats a request or an attestation."""
    added: list[Row] = []
    for companion, own in calculation.companions.items():
        if not rule.id.startswith(companion.checks):
            continue
        own.is_failing = calculation.is_failing
        found = [
            replace(
                row,
                reason=row.reason and reworded(companion, row.reason),
                missing=tuple(renamed(companion, key) for key in row.missing),
            )
            for row in _judged(rule, own, accepted)
        ]
        new = (row for row in found if row.status != "not_applicable" and (row.demand or row not in rows))
        added += [_placed(row, companion.place) for row in new if found != rows]
    first = next(iter(calculation.companions)).first if added else None
    return [*(_placed(row, first) for row in rows), *added] if first else rows


def _placed(row: Row, place: Item) -> Row:
    location = (place, *(row._working.location if row._working else ()))
    working = row._working and replace(row._working, location=location)
    return replace(row, location=label_of(location).en, _working=working)


def _with_a_way_out(row: Row, rule: Rule, calculation: Calculation) -> Row:
    if row.status != "not_verified" or row.missing:
        return row
    stop = stops.not_verified(row.reason or NO_TEXT, *keys_behind(rule, calculation))
    return replace(row, reason=stop.explained(), missing=stop.keys)


def _graded(row: Row, rule: Rule) -> Row:
    """Advice and information never move the verdict, whether they are unmet or unknown."""
    if rule.grade == "information" and row.status != "not_applicable":
        return replace(row, status="information")
    if rule.grade == "advisory" and row.status in ("fail", "not_verified"):
        return replace(row, status="warning")
    return row


def _stopped(stop: Stop, working: Working | None = None) -> Row:
    return Row(status=stop.status, reason=stop.explained(), missing=stop.keys, _working=working)


def _rows(rule: Rule, root: Scope, accepted: float | None) -> list[Row]:
    try:
        if exemption := _first_that_holds(rule.unless, root):
            return [Row(status="not_applicable", reason=root.filled(exemption.text))]
        scopes = root.across(*rule.for_each)
    except Stop as stop:
        return [_stopped(stop)]
    if not scopes:
        return [Row(status="not_verified", reason=say("outcomes.no_cases"))]
    rows: dict[object, Row] = {}
    postponed = None
    for scope in scopes:
        with scope.ranging_over(()) as axes_read:
            before = len(scope.calculation.doubts)
            try:
                judged = _rows_at(rule, scope)
            except stops.Postponed as later:
                postponed = later
                continue
            doubts = scope.calculation.doubts[before:]
            found = [_doubted(_waived(row, rule, accepted), rule, scope, doubts) for row in judged]
        # Cases that the rule never looked at would only repeat its row.
        case, location = scope.items_on(axes_read, "case"), scope.items_on(axes_read, "location")
        for part, row in enumerate(found):
            working = replace(row._working or Working(scope, (), ()), case=case, location=location, part=part)
            labelled = replace(
                row, case=label_of(case).en or None, location=label_of(location).en or None, _working=working
            )
            rows.setdefault((case, location, part), labelled)
    if postponed:
        postponed.has_failed = rule.grade == "binding" and any(row.status == "fail" for row in rows.values())
        raise postponed
    return list(rows.values())


def _waived(row: Row, rule: Rule, accepted: float | None) -> Row:
    if accepted is None or row.utilisation is None or row.status != "fail" or rule.grade != "binding":
        return row
    return replace(row, status="waived") if compare("<=", row.utilisation, accepted) else row


def _doubted(row: Row, rule: Rule, scope: Scope, doubts: list[Stop]) -> Row:
    """A doubt leaves a failure standing, but a waiver needs as sure a figure as a pass does."""
    if row.status not in ("pass", "waived"):
        return row
    try:
        if doubt := _first_that_holds(rule.unproved_if, scope):
            doubts = [stops.missing(*doubt.supply, reason=scope.filled(doubt.text)).revising(doubt.revise), *doubts]
    except Stop as unknown:
        doubts = [unknown]
    if not doubts:
        return row
    stop = stops.worst(doubts)
    return replace(row, status="not_verified", reason=stop.explained(), missing=stop.keys)


def _first_that_holds(conditions: tuple[Condition, ...], scope: Scope) -> Condition | None:
    unknown = []
    for condition in conditions:
        try:
            if scope.holds(condition.when):
                return condition
        except Stop as stop:
            unknown.append(stop)
    if unknown:
        raise stops.worst(unknown)
    return None


def _rows_at(rule: Rule, scope: Scope) -> list[Row]:
    try:
        branch, conditions = choose(scope, rule.branches)
    except Stop as stop:
        return [_stopped(stop)]
    working = Working(scope, (), (), conditions=conditions)
    if isinstance(branch.then, Outcome):
        if branch.then.status == "attested":
            return [replace(_attestation(rule, scope), _working=working)]
        return [_stopped(scope.stop_for(branch.then), working)]
    rows = []
    for part in _parts(branch.then.expression):
        try:
            factor = evaluate(rule.factor_of_safety.expression, scope) if rule.factor_of_safety else None
        except Stop:
            factor = None  # the requirement decides; if it rests on the factor, it stops too
        try:
            rows.append(_decided(part, replace(working, factor=factor)))
        except Stop as stop:
            rows.append(_stopped(stop, working))
    return rows


def _parts(requirement: Expression) -> Iterable[Expression]:
    if requirement.op != "and":
        return [requirement]
    return [part for argument in requirement.args for part in _parts(argument)]


def _attestation(rule: Rule, scope: Scope) -> Row:
    given = scope.declaration.attestations.get(rule.id)
    if given is None:
        return _stopped(stops.missing(f"attestations.{rule.id}"))
    scope.use(("attestations", rule.id))
    if given.placeholder is not None:
        reason = say("evidence.placeholder", text=given.placeholder)
        return _stopped(stops.missing(f"attestations.{rule.id}", reason=reason))
    return Row(status="attested", reason=say("outcomes.attested", by=given.by, reference=given.reference))


def _decided(requirement: Expression, working: Working) -> Row:
    if requirement.op == "and":
        return min(every(lambda part: _decided(part, working), requirement.args), key=severity)
    if requirement.op == "or":
        return _best_alternative(requirement, working)
    term = evaluate(requirement, working.scope)
    status: Status = "pass" if term.value else "fail"
    row = Row(status=status, factor_of_safety=working.factor.number if working.factor else None)
    if isinstance(term.value, float):
        shown = _unit_of([term], requirement, working.scope)
        return replace(row, demand=Quantity.of(term.value, shown), _working=replace(working, term=term, unit=shown))
    if term.op not in OPPOSITE or isinstance(term.args[0].value, str):
        return replace(row, _working=replace(working, term=term))
    demand, capacity = term.args[::-1] if term.op.startswith(">") else term.args
    shown = _unit_of(term.args, requirement.args[0], working.scope)
    measurable = term.op not in ("==", "!=") and capacity.number > 0 and math.isfinite(demand.number)
    return replace(
        row,
        demand=Quantity.of(demand.number, shown),
        capacity=Quantity.of(capacity.number, shown),
        utilisation=max(0.0, demand.number / capacity.number) if measurable else None,
        _working=replace(working, term=term, unit=shown),
    )


def _best_alternative(requirement: Expression, working: Working) -> Row:
    failed, unknown = [], []
    for alternative in requirement.args:
        try:
            row = _decided(alternative, working)
        except Stop as stop:
            unknown.append(stop)
            continue
        if row.status == "pass":
            return row
        failed.append(row)
    if unknown:
        raise stops.worst(unknown)
    return max(failed, key=severity)


def _unit_of(sides: Sequence[Term], expression: Expression, scope: Scope) -> Unit:
    written = next((found for side in sides if (found := side.written_unit())), None)
    return written or usual_unit(dimension_in(scope.pack, expression)) or unit("")
