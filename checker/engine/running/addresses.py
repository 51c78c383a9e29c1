"""Names for the figures of a result, as claims and reference cases use them.

`values.NAME`; a symbol that depends on no case; `CHECK.FIELD` or `CHECK.SYMBOL` of the governing row; and
`CHECK@CASE, LOCATION.FIELD` of the gravest row among those that bear these labels.
"""

from dataclasses import dataclass

from checker.base.language import say
from checker.base.units import Unit, unit
from checker.engine.running.evaluation import Scope
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, Row
from checker.engine.running.steps import Step, Term
from checker.engine.stops import Stop
from checker.reading.problems import BadValueError, unknown

FIELDS = ("demand", "capacity", "utilisation", "factor_of_safety")


@dataclass(frozen=True, slots=True)
class Figure:
    """What an address leads to. It has no value if the calculation did not get that far."""

    value: float | str | None
    unit: Unit
    check: Check | None = None
    row: Row | None = None
    field: str | None = None
    step: Step | None = None
    terms: tuple[Term, ...] = ()  # that it was calculated from


def look_up(result: Result, address: str) -> Figure:
    """Raises `BadValueError`, with the nearest known name, if the address names nothing."""
    if address == "verdict":
        return Figure(result.verdict, unit(""))
    assert result._calculation is not None
    root = result._calculation.root
    owner, _, name = address.rpartition(".")
    if owner in ("", "values"):
        target = root.pack.values.get(name, None if owner else name)
        if target in root.pack.symbols:
            try:
                return _symbol(root, target)
            except BadValueError:
                raise BadValueError(say("input.depends_on_case", name=name)) from None
    check_id, _, labels = owner.partition("@")
    check = next((check for check in result.checks if check.id == check_id.strip()), None)
    if check is None:
        known = [f"{check.id}.{field}" for check in result.checks for field in dict.fromkeys((*FIELDS, name))]
        raise BadValueError(unknown(say("input.figure"), address, [*known, *(f"values.{n}" for n in root.pack.values)]))
    row = row_labelled(check, labels) if labels else check
    if name == "status":
        return Figure("fail" if row.status == "waived" else row.status, unit(""), check, row)
    if name in FIELDS:
        return _field(check, row, name)
    symbol = next((s for s in (f"{check.id}:{name}", name) if s in root.pack.symbols), None)
    if symbol is None:
        raise BadValueError(unknown(say("input.figure"), name, [*FIELDS, *root.pack.symbols]))
    if row._working is None:
        return Figure(None, root.pack.symbols[symbol].unit or unit(""), check, row)
    return _symbol(row._working.scope, symbol, check, row)


def _symbol(scope: Scope, name: str, check: Check | None = None, row: Row | None = None) -> Figure:
    shown = scope.pack.symbols[name].unit or unit("")
    try:
        step = scope.step(name)
    except Stop:
        return Figure(None, shown, check, row)
    value = str(step.value).lower() if isinstance(step.value, bool) else step.value
    return Figure(value, shown, check, row, step=step)


def _field(check: Check, row: Row, name: str) -> Figure:
    working, found = row._working, getattr(row, name)
    if found is None or working is None or working.term is None:
        return Figure(None, unit(""), check, row, name)
    term = working.term
    if name == "factor_of_safety" and working.factor:
        return Figure(found, unit(""), check, row, name, terms=(working.factor,))
    if isinstance(found, float):
        return Figure(found, unit(""), check, row, name, terms=(term,))
    side = term.args[(name == "demand") == term.op.startswith(">")] if row.capacity else term
    return Figure(side.number, working.unit or unit(""), check, row, name, terms=(side,))


def row_labelled(check: Check, labels: str) -> Row:
    wanted = {label.strip().casefold() for label in labels.split(",")}

    def names(row: Row) -> set[str]:
        items = row._working.case + row._working.location if row._working else ()
        keys = {item.key for item in items if not item.key.isdigit()}
        return {
            name.casefold() for name in keys | {item.label.en for item in items} | {item.label.el for item in items}
        }

    def parts(row: Row) -> set[str]:
        """A label may have a comma of its own."""
        return {part.strip() for name in names(row) for part in name.split(",")}

    for known_as in (names, parts):
        if matching := [row for row in check.rows if wanted <= known_as(row)]:
            return min(matching, key=severity)
    if not any(map(names, check.rows)) and check.status in ("not_verified", "not_applicable"):
        return check
    known = {", ".join(part for part in (row.case, row.location) if part) for row in check.rows}
    raise BadValueError(unknown(say("input.row"), labels, known))
