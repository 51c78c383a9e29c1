"""Which keys a pack has a use for, and which of its checks read them."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from checker.base.language import Text
from checker.engine.packs.inputs import full_key
from checker.engine.packs.pack import Formula, Pack, Symbol, formulas_of

Keys = tuple[str, ...]


def _names_in(formulas: Iterable[Formula]) -> Iterator[str]:
    return (part.name for formula in formulas for part in formula.expression.walk() if part.op == "symbol")


def _own_keys(symbol: Symbol, pack: Pack) -> Iterator[Keys]:
    yield from (tuple(full_key(key, pack.axes)) for key in symbol.keys)
    yield from (tuple(key.split(".")) for key in (symbol.analysis.reads if symbol.analysis else ()))


def _needs(symbol: Symbol) -> set[str]:
    others = symbol.table.by if symbol.table else symbol.analysis.needs if symbol.analysis else ()
    return {*_names_in(formulas_of(symbol.branches)), *others}


@lru_cache(maxsize=32)
def readers_in(pack: Pack) -> dict[Keys, list[Text]]:
    """For each key that it names, the titles of the checks that come to it in the fewest steps."""
    needs = {name: _needs(symbol) for name, symbol in pack.symbols.items()}
    keys = {name: set(_own_keys(symbol, pack)) for name, symbol in pack.symbols.items()}
    distances: dict[Keys, dict[Text, int]] = {key: {} for own in keys.values() for key in own}
    for rule in pack.rules.values():
        reached = {*_names_in([*formulas_of(rule.branches), *(condition.when for condition in rule.unless)])}
        seen: set[str] = set()
        distance = 0
        while reached := (reached & needs.keys()) - seen:
            for key in (key for name in reached for key in keys[name]):
                distances[key].setdefault(rule.title, distance)
            seen |= reached
            reached, distance = {needed for name in reached for needed in needs[name]}, distance + 1
    return {key: sorted(titles, key=titles.__getitem__) for key, titles in distances.items()}


@lru_cache(maxsize=32)
def _within_reach(pack: Pack) -> set[Keys]:
    return {key[: end + 1] for key in readers_in(pack) for end in range(len(key))}


def is_of_another_code(keys: Keys, pack: Pack, others: Iterable[Pack]) -> bool:
    """A key that no pack names is read by the structure's own Python, under any code."""
    taken_whole = {read for analysis in pack.subject.analyses for read in analysis.reads}
    if keys in _within_reach(pack) or any(".".join(keys[: end + 1]) in taken_whole for end in range(len(keys))):
        return False
    return any(keys in _within_reach(other) for other in others)
