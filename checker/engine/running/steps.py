"""The record of a calculation: every value with the very expression and operands that gave it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, Literal

from checker.base.language import Text
from checker.base.units import Unit, unit
from checker.engine.facts import Item, Value
from checker.engine.packs.expressions import Expression
from checker.engine.packs.functions import ARITHMETIC
from checker.engine.packs.pack import Symbol
from checker.reading.problems import Path

Origin = Literal["input", "default", "formula", "table", "fact", "raised"]


@dataclass(slots=True, eq=False)
class Term:
    """An evaluated expression. Terms that do not arise have been dropped from it."""

    expression: Expression
    value: Value
    args: tuple["Term", ...] = ()
    step: "Step | None" = None  # for a symbol
    places: tuple[tuple[Item, ...], ...] = ()  # for an aggregate, where each of `args` was found

    @property
    def op(self) -> str:
        return self.expression.op

    @property
    def number(self) -> float:
        return float(self.value)

    def steps(self) -> Iterator["Step"]:
        """The symbols that stand in it."""
        if self.step:
            yield self.step
        for argument in self.args:
            yield from argument.steps()

    def written_unit(self) -> Unit | None:
        """The unit of a symbol or number, or of a sum or extreme of them."""
        if self.step:
            return self.step.symbol.unit
        keeps_unit = self.op in ("+", "-", "neg", "abs", "min", "max") or self.op not in ARITHMETIC
        units = (argument.written_unit() for argument in self.args if keeps_unit)
        written = self.expression.unit if self.value else None
        return written or next((found for found in units if found), None)


@dataclass(slots=True, eq=False)
class Step:
    """The value of one symbol in one case."""

    symbol: Symbol
    value: Value
    origin: Origin
    term: Term | None = None
    conditions: tuple[Term, ...] = ()  # that chose its branch
    sources: tuple["Step", ...] = ()  # what a table was entered with, or an analysis was given
    path: Path = ()  # for an input
    where: tuple[Item, ...] = ()
    detail: Any = None  # that the analysis of a number left for drawings

    @property
    def unit(self) -> Unit:
        return self.symbol.unit or unit("")

    @property
    def label(self) -> Text:
        return label_of(self.where)

    def operands(self) -> list["Step"]:
        terms = (*self.conditions, *([self.term] if self.term else []))
        return list(dict.fromkeys([*self.sources, *(step for term in terms for step in term.steps())]))


def label_of(items: tuple[Item, ...]) -> Text:
    return Text.joined(", ", (item.label for item in items))


def upstream(steps: Iterable[Step]) -> set[Step]:
    """These steps and all that they rest on."""
    found, waiting = set(), list(steps)
    while waiting:
        if (step := waiting.pop()) not in found:
            found.add(step)
            waiting += step.operands()
    return found
