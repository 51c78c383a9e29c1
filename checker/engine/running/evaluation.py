"""Values are found when a rule asks for them, and kept for every case that they do not depend on."""

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any, cast

from checker.base.forking import Aside
from checker.engine.facts import Analysis, Companion, Item
from checker.engine.packs.pack import Formula, Pack
from checker.engine.running.cases import Case, Kept, Ledger
from checker.engine.running.companions import bound_for
from checker.engine.running.finding import find_step, findings_of, guarded
from checker.engine.running.steps import Step
from checker.engine.running.terms import evaluate, every
from checker.engine.stops import Stop
from checker.reading.binding import Bound


class Calculation(Ledger):
    """One declaration under one pack."""

    def __init__(self, pack: Pack, bound: Bound[Any]) -> None:
        super().__init__(pack, bound)
        self.root = Scope(self, {})

    @cached_property
    def companions(self) -> dict[Companion, "Calculation"]:
        derive, found = self.pack.subject.companions, {}
        for companion in derive(self.bound.model) if derive else ():
            found[companion] = own = Calculation(self.pack, bound_for(companion, self.bound))
            own.companions, own.assumptions, own.waived_up_to = {}, self.assumptions, self.waived_up_to
            own.searches = self.searches.setdefault(("companion", companion.place.key), {})
        return found


class Scope(Case):
    """A calculation seen from one case: the combination, the layer and so on. Rules, analyses and drawings read it."""

    def number(self, name: str) -> float:
        return float(self.step(name).value)

    def flag(self, name: str) -> bool:
        return bool(self.step(name).value)

    def detail(self, analysis: Analysis) -> Any:
        findings, sources = findings_of(self, analysis)
        if self._log is not None:
            self._log += sources
        return findings.detail

    def once(self, key: Hashable, find: Callable[[], Kept]) -> Kept:
        """Keep a costly result under a key that holds all that it depends on, apart from the declaration."""
        searches = self.calculation.searches
        if key in searches:
            return cast(Kept, searches[key])
        with self.ranging_over(()) as axes_read:
            found = self.kept(("once", key), find)
        if not axes_read:
            searches[key] = found
        return found

    def search(self, key: Hashable, find: Callable[[], Kept]) -> Kept:
        """As `once`, for what is too slow for a quick pass."""
        self.before_costly_work()
        return self.once(key, find)

    def begin(self, name: str, work: Callable[[], object]) -> None:
        """Let a spare core make the searches of `work`, if there is one. `await_searches` takes them in."""
        searches = self.calculation.searches

        def found_anew() -> dict[Hashable, Any]:
            known = set(searches)
            with suppress(Stop):
                work()
            return {key: found for key, found in searches.items() if key not in known}

        if self.calculation.may_begin and name not in self.calculation.begun:
            self.calculation.begun[name] = Aside(found_anew)

    def await_searches(self, name: str) -> None:
        if aside := self.calculation.begun.get(name):
            self.calculation.searches.update(aside.result() or {})

    def _all_items(self, name: str) -> list[Item]:
        found = self.pack.axes[name]

        def find() -> list[Item]:
            scope = self.logging_to(None)
            items = guarded(lambda: found.axis.items(scope), found.axis.title)
            return [i for i in items if i.key not in found.conditions or scope.holds(found.conditions[i.key])]

        return self.kept(("axis", name), find)

    def step(self, name: str) -> Step:
        step = self.kept(name, lambda: find_step(self.logging_to(None), self.pack.symbols[name]))
        if self._log is not None:
            self._log.append(step)
        return step

    def holds(self, condition: Formula) -> bool:
        return bool(evaluate(condition.expression, self).value)


def numbers(scope: Scope, names: Sequence[str]) -> dict[str, float]:
    """Several numbers at once, so that all that are missing are named together."""
    return dict(zip(names, every(scope.number, names), strict=True))
