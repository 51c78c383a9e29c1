"""Values of a calculation as cells and labels."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from checker.base.language import Language, number
from checker.drawing.exhibits import Heading, Table
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.engine.running.steps import label_of
from checker.engine.stops import Stop


def known(scope: Scope, name: str) -> float | None:
    """The value of a symbol, or None if this pack or this declaration gives it none."""
    try:
        value = scope.step(name).value if name in scope.pack.symbols else ABSENT
    except Stop:
        return None
    return None if value is ABSENT else float(value)


def amount(scope: Scope, name: str, language: Language) -> str:
    """The value with its unit, or a dash."""
    value = known(scope, name)
    return "–" if value is None else scope.step(name).unit.amount(value, language)


def cell(scope: Scope, name: str, language: Language) -> str:
    value = known(scope, name)
    return "–" if value is None else number(value / scope.step(name).unit.scale, language)


def heading(scope: Scope, name: str, language: Language) -> Heading:
    symbol = scope.pack.symbols[name]
    return Heading(symbol.printed, symbol.unit.printed(language) if symbol.unit else "")


def symbol_table(
    title: str, scopes: Sequence[Scope], names: Sequence[str], language: Language, after: str | None = None
) -> Table:
    """A row for each scope, and a column for each symbol that has a value in any of them."""
    shown = [name for name in names if any(known(scope, name) is not None for scope in scopes)]
    rows = [
        [label_of(tuple(scope.case.values()))[language], *(cell(scope, n, language) for n in shown)] for scope in scopes
    ]
    return Table(title, ["", *(heading(scopes[0], name, language) for name in shown)], rows, after=after)


def values_of(scopes: Sequence[Scope], names: Sequence[str]) -> frozenset[tuple[str, object]]:
    """For `Table.values`."""
    found = set[tuple[str, object]]()
    for scope in scopes:
        for name in filter(scope.pack.symbols.__contains__, names):
            with suppress(Stop):
                found.add((name, scope.step(name).value))
    return frozenset(found)


def working_table(
    title: str, scopes: Sequence[Scope], names: Sequence[str], language: Language, after: str | None, caption: str = ""
) -> Table:
    """A `symbol_table` that takes the place of repeated lines in the calculations."""
    table = symbol_table(title, scopes, names, language, after)
    return replace(table, caption=caption, values=values_of(scopes, names))
