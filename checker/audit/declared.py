"""Results that the submitter brings from elsewhere are said to be so, and prove nothing by themselves."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.base.language import NO_TEXT, Text, say
from checker.declaration.placeholders import names_something
from checker.engine import stops
from checker.engine.packs.inputs import value_at
from checker.engine.packs.pack import DeclaredResult
from checker.engine.running.evaluation import Calculation
from checker.engine.running.judging import gathered
from checker.engine.running.result import Check, Row
from checker.engine.running.steps import Step

Key = tuple[str, ...]


class _Tracer:
    def __init__(self, calculation: Calculation) -> None:
        self.declaration = calculation.bound.model
        self.declared: dict[Key, DeclaredResult] = calculation.pack.declared
        self.known: dict[Step, frozenset[Key]] = {}

    def behind(self, step: Step) -> frozenset[Key]:
        """The declared results that a value rests on."""
        if step not in self.known:
            # A fact found for an entry of a list is read from that entry.
            paths = [step.path] if step.origin == "input" else [i.path for i in step.where if step.origin == "fact"]
            paths = [] if step.value is False else paths  # a block that is not there
            own = self.declared.keys() & {tuple(part for part in path if isinstance(part, str)) for path in paths}
            self.known[step] = frozenset(own).union(*map(self.behind, step.operands()))
        return self.known[step]

    def marked(self, row: Row) -> Row:
        working = row._working
        if working is None or row.status not in ("pass", "fail", "warning", "waived"):
            return row
        terms = (working.term,) if working.term else working.conditions
        keys = sorted({key for term in terms for step in term.steps() for key in self.behind(step)})
        if not keys:
            return row
        label = say("evidence.declared", keys=", ".join(map(".".join, keys)))
        row = replace(row, reason=Text.joined(" ", (row.reason or NO_TEXT, label)), _is_declared=True)
        for key in keys if row.status in ("pass", "waived") else ():
            source = self.declared[key].reference
            if source and not names_something(text := value_at(self.declaration, tuple(source.split("."))) or ""):
                stop = stops.missing(source, reason=say("evidence.placeholder", text=text))
                return replace(row, status="not_verified", reason=stop.explained(), missing=stop.missing)
        is_settled = row.status == "pass" and any(self.declared[key].settles for key in keys)
        return replace(row, status="information") if is_settled else row


def marked_as_declared(checks: Sequence[Check], calculation: Calculation) -> tuple[Check, ...]:
    """A declared result can fail a check. Where it alone would pass one, it is only information."""
    if calculation.typed_keys.isdisjoint(calculation.pack.declared):
        return tuple(checks)
    tracer = _Tracer(calculation)

    def marked(check: Check) -> Check:
        rows = [tracer.marked(row) for row in check.rows]
        heading = {name: getattr(check, name) for name in ("id", "title", "clause", "basis", "grade", "_rule")}
        return (
            check if all(new is old for new, old in zip(rows, check.rows, strict=True)) else gathered(rows, **heading)
        )

    return tuple(map(marked, checks))


def declared_notices(checks: Sequence[Check]) -> Iterator[Text]:
    """For each binding check that a declared result has settled."""
    for check in checks:
        if check.grade == "binding" and check.status == "information" and check.utilisation is not None:
            yield say("evidence.declared_notice", title=check.title)
