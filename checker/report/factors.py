"""The load cases and the factors, as they were in fact used."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.base.language import NO_TEXT, Language, Text, say
from checker.engine.facts import Axis
from checker.engine.packs.functions import ABSENT
from checker.engine.packs.pack import Pack, Symbol
from checker.engine.running.result import Check
from checker.engine.running.steps import Step, upstream
from checker.report.typesetting import value_of

_FACTOR = re.compile(r"(gamma|psi|xi|FS?|f|K_FI)(_.*)?")
_MOST_CASES = 6


@dataclass(frozen=True, slots=True)
class Group:
    """Factors that vary over the same cases, or, with no `cases`, each in a single cell."""

    title: Text
    cases: list[str]
    rows: list[tuple[Symbol, list[str]]]


def _is_a_number(step: Step) -> bool:
    return isinstance(step.value, float) and step.value is not ABSENT


def _is_a_factor(step: Step) -> bool:
    """A pure number that the code states, or that the declaration raises."""
    if str(step.unit) or not _FACTOR.fullmatch(step.symbol.printed):
        return False
    is_stated = step.origin == "formula" and step.term is not None and not any(step.term.steps())
    return is_stated or step.origin == "raised" or (step.origin == "table" and not any(s.path for s in step.sources))


def _makes_a_case(step: Step, pack: Pack) -> bool:
    """A value that is picked by the name of the case, as the least weight of a fill is."""
    named = {part.name for branch in step.symbol.branches if branch.when for part in branch.when.expression.walk()}
    is_picked = step.term is not None and not step.term.args and (not step.term.step or step.term.step.where == ())
    return is_picked and any(name in pack.axes and pack.axes[name].axis.role == "case" for name in named)


def _used(checks: Sequence[Check]) -> Iterator[tuple[Step, tuple[Axis, ...]]]:
    """Each factor in every case, also where it is nil and its term was dropped, with the axes that it varies along."""
    workings = [row._working for check in checks for row in check.rows if row._working]
    for ledger in dict.fromkeys(working.scope.calculation for working in workings):
        own, pack = [working for working in workings if working.scope.calculation is ledger], ledger.pack
        steps = upstream(step for working in own if working.term for step in working.term.steps())
        numbers = [step for step in steps if _is_a_number(step)]
        names = {step.symbol.name for step in numbers if _is_a_factor(step) or _makes_a_case(step, pack)}
        cases = {item for working in own for item in working.case}
        for name in filter(names.__contains__, pack.symbols):
            for axes, found in ledger.kept.get(name, {}).items():
                for items, step in found.items():
                    if not (isinstance(step, Step) and _is_a_number(step)):
                        continue
                    if step in steps or (step.where and cases >= set(step.where)):
                        along = (pack.axes[a].axis for a, item in zip(axes, items, strict=True) if item and item.label)
                        yield step, tuple(along)


def _in_one_cell(by_case: dict[str, list[str]], language: Language) -> str:
    cases_of = defaultdict(list)
    for case, values in by_case.items():
        for value in values:
            cases_of[value] += [case] if case else []
    if len(cases_of) == 1:
        return next(iter(cases_of))
    between = say("report.semicolon")[language]
    listed = (f"{value} ({between.join(cases)})" if cases else value for value, cases in cases_of.items())
    return between.join(listed)


def factors(checks: Sequence[Check], language: Language) -> list[Group]:
    symbols: dict[str, Symbol] = {}
    # By the title of the cases, the name of the factor and the label of the case.
    values: dict[Text, dict[str, dict[str, list[str]]]] = defaultdict(lambda: defaultdict(dict))
    for step, along in _used(checks):
        is_of_a_case = all(axis.role == "case" for axis in along)
        title = Text.joined(", ", (axis.title for axis in along)) if is_of_a_case else NO_TEXT
        found = values[title][step.symbol.name].setdefault(step.label[language] if title else "", [])
        found += {value_of(step, language)}.difference(found)
        symbols[step.symbol.name] = step.symbol
    groups, others = [], values.pop(NO_TEXT, defaultdict(dict))
    for title, by_name in values.items():
        varying = [name for name, by_case in by_name.items() if len(set(map(tuple, by_case.values()))) > 1]
        heads = list(dict.fromkeys(case for name in varying for case in by_name[name]))
        if 0 < len(heads) <= _MOST_CASES:
            cells = {name: [" / ".join(by_name[name].get(head, "–")) for head in heads] for name in varying}
            groups.append(Group(title, heads, [(symbols[name], cells[name]) for name in varying]))
            by_name = {name: by_case for name, by_case in by_name.items() if name not in varying}
        for name, by_case in by_name.items():
            others[name] |= by_case
    rows = [(symbol, [_in_one_cell(others[name], language)]) for name, symbol in symbols.items() if name in others]
    return [*groups, Group(say("report.other_factors") if groups else NO_TEXT, [], rows)] if rows else groups
