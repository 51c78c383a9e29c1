"""The declared values that lie outside the usual ranges of the pack."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from checker.base.language import NO_TEXT
from checker.declaration.leaves import Leaf, leaves
from checker.engine import stops
from checker.engine.facts import Item, Value
from checker.engine.packs.functions import ABSENT, compare
from checker.engine.packs.inputs import BESIDE, value_at
from checker.engine.packs.naming import names_kind
from checker.engine.packs.pack import Branch, Formula, Range, Symbol
from checker.engine.running.companions import declared_at
from checker.engine.running.evaluation import Calculation, Scope
from checker.engine.running.steps import Step
from checker.engine.running.terms import evaluate
from checker.engine.stops import Stop
from checker.reading import shapes
from checker.reading.problems import BadValueError, InvalidInputError, Path, Problem
from checker.reading.shapes import Part

_TESTED = "tested_strength"  # the axis whose items lead to the values that have tests
_HERE = "<value>"  # the place of the value in a scope's case; no axis can have this name


@dataclass(frozen=True, slots=True)
class Unusual:
    range: Range
    leaf: Leaf
    limit: float | None  # the end of the range that it passes
    changes: dict[Path, float | None]  # that bring it into range; None leaves a key or an entry out
    is_shown: bool = False  # by the tests that are listed for it

    @property
    def is_gross(self) -> bool:
        if self.limit is None or self.range.gross is None:
            return False
        lesser, greater = sorted((float(self.leaf.value), self.limit))
        return greater > self.range.gross * lesser


class _Beside(Scope):
    """A scope that also knows the keys around one value, and the kind of ground or product that they describe."""

    def step(self, name: str) -> Step:
        if not name.startswith(BESIDE):
            return super().step(name)
        return Step(Symbol(name, NO_TEXT, name), self._value(name.removeprefix(BESIDE)), "input")

    def _blocks(self) -> list[dict[str, object]]:
        """Those that hold the value, from the innermost to the whole declaration."""
        path = self.case[_HERE].path
        parts = (value_at(self.declaration, path[:end]) for end in reversed(range(len(path))))
        return [
            {key: getattr(part, slot.attribute) for key, slot in shapes.Record(type(part)).slots.items()}
            for part in parts
            if isinstance(part, Part)
        ]

    def _value(self, name: str) -> Value:
        if name in self.pack.kinds:
            said = [key if value is True else value for block in self._blocks()[:-1] for key, value in block.items()]
            return any(names_kind(text, self.pack.kinds[name]) for text in said if isinstance(text, str))
        value = next((block[name] for block in self._blocks() if block.get(name) is not None), None)
        if value is None:
            raise stops.missing(name)
        value = getattr(value, "min", value)  # of a range
        if isinstance(value, str | bool):
            return value
        return float(value) if isinstance(value, int | float) else bool(value)

    def surely(self, condition: Formula | None) -> bool:
        """A condition on a key that is not given does not hold."""
        with suppress(Stop):
            return condition is None or self.holds(condition)
        return False

    def shows(self, usual: Range, leaf: Leaf) -> bool:
        items = (item for item in self.items(_TESTED) if item.path == leaf.path) if usual.shown_if else ()
        return any(self.at(**{_TESTED: item}).surely(usual.shown_if) for item in items)

    def limit(self, branches: tuple[Branch, ...]) -> Value | None:
        """By the first branch that holds and has a value."""
        for branch in branches:
            if self.surely(branch.when):
                with suppress(Stop):
                    return evaluate(branch.then.expression, self).value if isinstance(branch.then, Formula) else None
        return None


def _where_it_applies(usual: Range, path: Path, scope: _Beside) -> _Beside | None:
    if usual.along:
        with suppress(Stop):
            items = (item for item in scope.items(usual.along) if item.path == path[: len(item.path)])
            scope = next((scope.at(**{usual.along: item}) for item in items if item.path), scope)
        if usual.along not in scope.case:
            return None
    return scope if scope.surely(usual.when) else None


def usual_range(calculation: Calculation, path: Path) -> tuple[float | None, float | None]:
    """The least and the greatest usual value of a key, given or not, among the keys that stand around it."""
    key = tuple(part for part in path if isinstance(part, str))
    ends: tuple[list[float], list[float]] = ([], [])
    for usual in (one for one in calculation.pack.ranges if key in one.keys):
        if scope := _where_it_applies(usual, path, _Beside(calculation, {_HERE: Item("", NO_TEXT, path)})):
            for found, branches in zip(ends, (usual.at_least, usual.up_to), strict=True):
                if (limit := scope.limit(branches)) is not None and limit is not ABSENT:
                    found.append(float(limit))
    return max(ends[0], default=None), min(ends[1], default=None)


def _judged(usual: Range, leaf: Leaf, around: _Beside) -> Iterator[Unusual]:
    if not (scope := _where_it_applies(usual, leaf.path, around)):
        return
    if usual.instead:
        found = {key: scope.limit((Branch(None, formula),)) for key, formula in usual.instead.items()}
        changes = {(*leaf.path[:-1], key): None if v is ABSENT or v is None else float(v) for key, v in found.items()}
        yield Unusual(usual, leaf, None, changes)
    for sign, branches, share in (("<", usual.at_least, 1.0), (">", usual.up_to, usual.typical)):
        if (limit := scope.limit(branches)) is ABSENT:
            yield Unusual(usual, leaf, None, {leaf.path[:-1]: None})
        elif limit is not None and compare(sign, float(leaf.value), float(limit)):
            is_shown = float(limit) < float(leaf.value) <= usual.shown_within * float(limit) and scope.shows(
                usual, leaf
            )
            yield Unusual(usual, leaf, float(limit), {leaf.path: share * float(limit)}, is_shown)


def unusual_values(calculation: Calculation) -> list[Unusual]:
    """What a companion has of its own takes the ranges of the keys that it stands for."""
    found = _outside_their_ranges(calculation)
    known = {(value.range.name, value.leaf.path) for value in found}
    for companion, own in calculation.companions.items():
        for value in _outside_their_ranges(own):
            if (path := declared_at(companion, value.leaf.path)) and (value.range.name, path) not in known:
                changes = {declared_at(companion, key) or key: limit for key, limit in value.changes.items()}
                found.append(replace(value, leaf=replace(value.leaf, path=path), changes=changes))
    return found


def _outside_their_ranges(calculation: Calculation) -> list[Unusual]:
    by_key: dict[tuple[str, ...], list[Range]] = {}
    for usual in calculation.pack.ranges:
        for key in usual.keys:
            by_key.setdefault(key, []).append(usual)
    # What the ranges read is no part of the calculation, and must not count as used or assumed in it.
    apart = Calculation(calculation.pack, calculation.bound)
    found: list[Unusual] = []
    for leaf in leaves(calculation.bound.model):
        if leaf.number and leaf.path in calculation.bound.typed:
            for usual in by_key.get(tuple(key for key in leaf.path if isinstance(key, str)), ()):
                try:
                    found += _judged(usual, leaf, _Beside(apart, {_HERE: Item("", NO_TEXT, leaf.path)}))
                except BadValueError as error:
                    raise InvalidInputError(Problem(error.message, usual.name, usual.place)) from None
    return found
