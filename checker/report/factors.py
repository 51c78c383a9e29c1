"""The load cases and the factors, as they were in fact used."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from checker.base.language import NO_TEXT, Language, Text, say
from checker.engine.packs.functions import ABSENT
from checker.engine.packs.pack import Pack, Symbol
from checker.engine.running.result import Check
from checker.engine.running.steps import Step, upstream
from checker.report.typesetting import value_of

_FACTOR = re.compile(r"(gamma|psi|xi|FS?|f|K_FI)(_.*)?")
_MOST_CASES, _FEW_CASES, _LETTERS_OF_CASES = 6, 2, 36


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
    if not (is_picked and any(name in pack.axes and pack.axes[name].axis.role == "case" for name in named)):
        return False
    return all(source.origin != "fact" for source in upstream([step]))


def _used(checks: Sequence[Check]) -> Iterator[tuple[Step, Text]]:
    """Each factor in every case, also where it is nil and its term was dropped, with the title of its cases."""
    workings = [row._working for check in checks for row in check.rows if row._working]
    for ledger in dict.fromkeys(working.scope.calculation for working in workings):
        own, pack = [working for working in workings if working.scope.calculation is ledger], ledger.pack
        steps = upstream(step for working in own if working.term for step in working.term.steps())
        names = {s.symbol.name for s in filter(_is_a_number, steps) if _is_a_factor(s) or _makes_a_case(s, pack)}
        named = {item for working in own for item in working.case if item.label}
        for name in filter(names.__contains__, pack.symbols):
            found = {
                step: [pack.axes[axis].axis for axis, item in zip(axes, items, strict=True) if item and item.label]
                for axes, known in ledger.kept.get(name, {}).items()
                for items, step in known.items()
                if isinstance(step, Step) and isinstance(step.value, float)
                if step in steps or (step.where and named >= set(step.where))
            }
            is_by_place = any(axis.role == "location" for along in found.values() for axis in along)
            if is_by_place and len({step.value for step in found}) > 1:
                continue  # as the factor of each action is, which is told beside what it multiplies
            for step, along in found.items():
                yield step, NO_TEXT if is_by_place else Text.joined(", ", (axis.title for axis in along))


def _in_one_cell(steps: Sequence[Step], language: Language) -> str:
    """Each value, with its cases where they tell it from the others and are few."""
    cases_of: dict[str, dict[str, None]] = defaultdict(dict)
    for step in steps:
        cases_of["–" if step.value is ABSENT else value_of(step, language)][step.label[language]] = None
    between = say("report.semicolon")[language]
    few = {value: cases for value, cases in cases_of.items() if all(cases) and len(cases) <= _FEW_CASES}
    rest = " / ".join(value for value in cases_of if value not in few)
    if len(cases_of) == 1 or not few:
        return " / ".join(cases_of)
    named = [f"{value} ({between.join(cases)})" for value, cases in few.items()]
    return between.join([*named, say("report.otherwise", value=rest)[language]] if rest else named)


def _is_unfactored(step: Step) -> bool:
    """In a case that a rule asks for only to set every factor to 1."""
    return step.value == 1 and any(item.on_request for item in step.where)


def _by_symbol(steps: Iterable[Step]) -> Iterable[list[Step]]:
    found = defaultdict(list)
    for step in steps:
        found[step.symbol.name].append(step)
    return found.values()


def _in_columns(title: Text, steps: Sequence[Step], language: Language) -> Group | None:
    """Those that differ between the cases."""
    factored = {step.label for step in steps if not _is_unfactored(step)}
    shown = _by_symbol(step for step in steps if step.label in factored)
    varying = [own for own in shown if len({step.value for step in own}) > 1]
    heads = list(dict.fromkeys(step.label for own in varying for step in own))
    longest = max((len(word) for head in heads for word in head[language].split()), default=0)
    if not 1 < len(heads) <= _MOST_CASES or len(heads) * longest > _LETTERS_OF_CASES:
        return None
    rows = [
        (own[0].symbol, [_in_one_cell([s for s in own if s.label == head], language) or "–" for head in heads])
        for own in varying
    ]
    return Group(title, [head[language] for head in heads], rows)


def _listed(title: Text, steps: Iterable[Step], language: Language) -> Group:
    return Group(title, [], [(own[0].symbol, [_in_one_cell(own, language)]) for own in _by_symbol(steps)])


def factors(checks: Sequence[Check], language: Language) -> list[Group]:
    """Those that vary by case, the others, and those that the earthquake adds or changes."""
    static = list(_used([check for check in checks if not check.id.endswith("_seismic")]))
    titles = dict.fromkeys(title for _, title in static if title)
    found = (_in_columns(title, [step for step, own in static if own == title], language) for title in titles)
    groups = list(filter(None, found))
    told = {(one.name, value) for group in groups for one, values in group.rows for value in values}

    def untold(used: Iterable[tuple[Step, Text]]) -> list[Step]:
        steps = [step for step, _ in used if _is_a_number(step) and not _is_unfactored(step)]
        new = {step.symbol.name for step in steps if (step.symbol.name, value_of(step, language)) not in told}
        told.update((step.symbol.name, value_of(step, language)) for step in steps)
        return [step for step in steps if step.symbol.name in new]

    groups.append(_listed(say("report.other_factors") if groups else NO_TEXT, untold(static), language))
    shared = {step for step, _ in static}
    seismic = untold(one for one in _used([c for c in checks if c.id.endswith("_seismic")]) if one[0] not in shared)
    groups.append(_listed(say("report.in_earthquake"), seismic, language))
    return [group for group in groups if group.rows]
