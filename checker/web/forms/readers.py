"""Which keys a pack has a use for."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from checker.engine.packs.inputs import full_key
from checker.engine.packs.pack import Pack, Symbol

Keys = tuple[str, ...]


def _own_keys(symbol: Symbol, pack: Pack) -> Iterator[Keys]:
    yield from (tuple(full_key(key, pack.axes)) for key in symbol.keys)
    yield from (tuple(key.split(".")) for key in (symbol.analysis.reads if symbol.analysis else ()))


@lru_cache(maxsize=32)
def _within_reach(pack: Pack) -> set[Keys]:
    named = (key for symbol in pack.symbols.values() for key in _own_keys(symbol, pack))
    return {key[: end + 1] for key in named for end in range(len(key))}


def is_of_another_code(keys: Keys, pack: Pack, others: Iterable[Pack]) -> bool:
    """A key that no pack names is read by the structure's own Python, under any code."""
    taken_whole = {read for analysis in pack.subject.analyses for read in analysis.reads}
    if keys in _within_reach(pack) or any(".".join(keys[: end + 1]) in taken_whole for end in range(len(keys))):
        return False
    return any(keys in _within_reach(other) for other in others)
