"""Where a calculation stands on its axes, and what it has found so far."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Self, TypeVar, cast

from checker.base.abandoning import stop_if_unwanted
from checker.base.forking import Aside
from checker.base.language import Text, say
from checker.engine.facts import Item, Neighbour
from checker.engine.packs.functions import ABSENT
from checker.engine.packs.linting import PLACEHOLDER
from checker.engine.packs.pack import Outcome, Pack, Symbol
from checker.engine.running.steps import Step
from checker.engine.stops import Deferred, Postponed, Stop
from checker.reading.binding import Bound
from checker.reading.problems import BadValueError, Path

Kept = TypeVar("Kept")


class Ledger:
    """All that has been read and found for one declaration under one pack."""

    def __init__(self, pack: Pack, bound: Bound[Any]) -> None:
        self.pack = pack
        self.bound = bound
        self.waived_up_to: tuple[float, ...] = ()  # the utilisations that waivers accept
        self.keys_read: set[Path] = set()
        self.parts_read: set[Path] = set()  # taken in whole by an analysis
        self.inputs: dict[tuple[str, Path], Step] = {}
        self.assumptions: dict[Text, None] = {}
        self.typed_keys = {tuple(key for key in path if isinstance(key, str)) for path in bound.typed}
        self.kept: dict[Hashable, dict[tuple[str, ...], dict[tuple[Item | None, ...], object]]] = {}
        self.searches: dict[Hashable, Any] = {}
        self.begun: dict[str, Aside[dict[Hashable, Any]]] = {}  # searches under way on another core
        self.may_begin = True
        self.neighbours: tuple[Neighbour, ...] = ()
        self.axes_read: list[set[str]] = [set()]
        self.open: list[Symbol] = []
        self.doubts: list[Stop] = []  # one for each time that a doubted value is read
        self.doubted: dict[Hashable, list[Stop]] = {}
        self.candidates: dict[Hashable, Any] = {}  # answers found elsewhere, which a search must at least match
        self.is_failing: bool | None = False  # None while that is still being found out
        self.in_place_of_search: Deferred | Stop | None = None  # what a quick pass raises
        self.pending: frozenset[str] = frozenset()  # the checks that it left


class Case(ABC):
    """A place on the axes. Expressions and symbols are evaluated in one, and need know no more of a `Scope`."""

    @abstractmethod
    def step(self, name: str) -> Step:
        """The symbol's value here, with its working."""

    @abstractmethod
    def _all_items(self, name: str) -> list[Item]:
        """The items of an axis, with those that are run only on request."""

    def __init__(self, calculation: Ledger, case: dict[str, Item], log: list[Step] | None = None) -> None:
        self.calculation = calculation
        self.pack = calculation.pack
        self.case = case
        self._log = log

    @property
    def declaration(self) -> Any:
        return self.calculation.bound.model

    def word(self, name: str) -> str:
        return self.item(name).key if name in self.pack.axes else str(self.step(name).value)

    def given(self, name: str) -> bool:
        """False when the declaration or a table has no value for it, or it is `absent`. An error is still an error."""
        try:
            return self.step(name).value is not ABSENT
        except Stop as stop:
            if stop.is_gap:
                return False
            raise

    def attested(self, check_id: str) -> bool:
        given = self.declaration.attestations.get(check_id)
        return given is not None and given.placeholder is None

    def use(self, *keys: str | Path) -> None:
        """Note that Python has taken these parts of the declaration into account."""
        self.calculation.parts_read.update(tuple(key.split(".")) if isinstance(key, str) else key for key in keys)

    def assume(self, *texts: Text) -> None:
        """Add to the assumptions that the report lists."""
        self.calculation.assumptions.update(dict.fromkeys(texts))

    def doubt(self, stop: Stop) -> None:
        """What is being found has its figures, and may fail a check; but a pass that rests on it ends in this."""
        self.calculation.doubts.append(stop)

    def before_costly_work(self) -> None:
        """A quick pass ends here, and so does a calculation that nobody waits for."""
        if ending := self.calculation.in_place_of_search:
            raise ending.with_traceback(None)
        stop_if_unwanted()

    def already_fails(self) -> bool:
        """Whether a check that does not ask this has failed, so that costly work could not change the verdict."""
        self.before_costly_work()
        if self.calculation.is_failing is None:
            raise Postponed
        return self.calculation.is_failing

    def is_at(self, axis: str) -> bool:
        self.calculation.axes_read[-1].add(axis)
        return axis in self.case

    def item(self, axis: str) -> Item:
        if not self.is_at(axis):
            raise BadValueError(say("rules.unbound", name=self.calculating(), axis=axis))
        return self.case[axis]

    def named_item(self, axis: str, key: str) -> Item | None:
        return next((item for item in self._all_items(axis) if item.key == key), None)

    def items(self, axis: str) -> list[Item]:
        return [item for item in self._all_items(axis) if not item.on_request]

    def at(self, **items: Item) -> Self:
        return type(self)(self.calculation, self.case | items, self._log)

    def outside(self, *axes: str) -> Self:
        return type(self)(
            self.calculation, {axis: item for axis, item in self.case.items() if axis not in axes}, self._log
        )

    def across(self, *axes: str) -> list[Self]:
        """A scope for every combination of the axes' items. `axis=key` takes that one item alone."""
        scopes = [self]
        for entry in axes:
            axis, _, key = entry.partition("=")
            scopes = [
                scope.at(**{axis: item})
                for scope in scopes
                for item in ([scope.named_item(axis, key)] if key else scope.items(axis))
                if item
            ]
        return scopes

    @contextmanager
    def ranging_over(self, axes: Sequence[str]) -> Iterator[set[str]]:
        """What is found inside does not depend on where the caller stands on these axes."""
        read = self.calculation.axes_read
        read.append(set())
        try:
            yield read[-1]
        finally:
            inner = read.pop()
            read[-1] |= inner.difference(axes)

    def logging_to(self, log: list[Step] | None) -> Self:
        """The same case. An analysis is given a log, so that the report can trace the symbols that it read."""
        return type(self)(self.calculation, self.case, log)

    def calculating(self) -> str:
        return self.calculation.open[-1].printed if self.calculation.open else "require"

    def filled(self, text: Text) -> Text:
        """The text with the value of each `{symbol}`."""
        values = {}
        for name in PLACEHOLDER.findall(text.en + text.el):
            try:
                step = self.step(name)
            except Stop:
                values[name] = Text.same("–")
                continue
            values[name] = step.unit.text(step.value) if isinstance(step.value, float) else Text.same(str(step.value))
        en = PLACEHOLDER.sub(lambda found: values[found[1]].en, text.en)
        return Text(en, PLACEHOLDER.sub(lambda found: values[found[1]].el, text.el))

    def stop_for(self, outcome: Outcome) -> Stop:
        reason = self.filled(outcome.reason)
        return Stop(outcome.status, reason, outcome.supply, revise=outcome.revise, is_gap=bool(outcome.supply))

    def kept(self, key: Hashable, find: Callable[[], Kept]) -> Kept:
        read, doubts, doubted = self.calculation.axes_read, self.calculation.doubts, self.calculation.doubted
        by_axes = self.calculation.kept.setdefault(key, {})
        for axes, known in by_axes.items():
            if (found := known.get(tuple(map(self.case.get, axes)), self)) is not self:
                if doubted:
                    doubts += doubted.get((key, axes, tuple(map(self.case.get, axes))), ())
                break
        else:
            before = len(doubts)
            read.append(set())
            try:
                found = find()
            except Stop as stop:
                found = stop
            finally:
                touched = read.pop()
            axes = tuple(axis for axis in self.pack.axes if axis in touched)
            by_axes.setdefault(axes, {})[tuple(map(self.case.get, axes))] = found
            if len(doubts) > before:
                doubted[key, axes, tuple(map(self.case.get, axes))] = list(dict.fromkeys(doubts[before:]))
            if isinstance(found, Step) and not found.where:
                found.where = self.items_on(touched)
        read[-1].update(axes)
        if isinstance(found, Stop):
            raise found.with_traceback(None)
        return cast(Kept, found)

    def items_on(self, axes: set[str], role: str | None = None) -> tuple[Item, ...]:
        """Where this scope stands on those axes: cases first, then locations."""
        return tuple(
            self.case[name]
            for wanted in ((role,) if role else ("case", "location"))
            for name, found in self.pack.axes.items()
            if name in axes and name in self.case and found.axis.role == wanted
        )
