"""Many tests check the same section, so each costly search is made once. None depends on more than its arguments."""

import io
import pickle
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cache, lru_cache, wraps
from operator import attrgetter

from checker.engine.running.evaluation import Scope
from checker.ground import beyond, referee
from checker.mechanics import slopes
from checker.mechanics.walls.departures import Retaining
from checker.mechanics.wedges import fill
from checker.mechanics.wedges.nailed import NailedCut
from checker.structures.embedded_wall import limit_analysis, wedges
from checker.structures.rock import equilibrium, probability

_BY_EQUALITY = {slopes: ["search"], referee: ["in_each_way"], limit_analysis: ["depths"], beyond: ["is_safe_by_far"]}
_BY_CONTENT = {
    fill: ["greatest_force", "widest_base", "least_held", "least_factor"],
    equilibrium: ["placings_of", "least_favourable", "support_forces"],
    probability: ["_sampled"],
    Retaining: ["departure"],
    wedges: ["passive_departure"],
}


@cache
def _reader_of(kind):
    return is_dataclass(kind) and attrgetter("__class__.__name__", *(one.name for one in fields(kind)))


class _Content(pickle.Pickler):
    """Without what an object has worked out for itself, and whichever of its parts are one object."""

    def __init__(self, file):
        super().__init__(file)
        self.fast = True

    def reducer_override(self, value):
        read = _reader_of(type(value))
        return (tuple, (read(value),)) if read else NotImplemented


@dataclass(frozen=True)
class _Call:
    key: object
    make: object = field(compare=False)


def _by_content(function):
    """For arguments that hold arrays or lists, and so have no hash."""
    made = lru_cache(maxsize=256)(lambda call: call.make())

    @wraps(function)
    def kept(*arguments):
        _Content(content := io.BytesIO()).dump(arguments)
        return made(_Call(content.getvalue(), lambda: function(*arguments)))

    return kept


def _with_nailed_cuts(once):
    """The analyses of a nailed wall hold their searches from the start, so these are kept by their keys."""
    made = lru_cache(maxsize=2048)(lambda call: call.make())

    @wraps(once)
    def kept(scope, key, find):
        is_of_a_cut = isinstance(key, tuple) and isinstance(key[-1], NailedCut)
        return once(scope, key, (lambda: made(_Call(key, find))) if is_of_a_cut else find)

    return kept


def _searches():
    for owners, keep in ((_BY_EQUALITY, lru_cache(maxsize=2048)), (_BY_CONTENT, _by_content)):
        yield from ((owner, name, keep) for owner, names in owners.items() for name in names)
    yield Scope, "once", _with_nailed_cuts


def keep_searches(patch):
    for owner, name, keep in _searches():
        patch.setattr(owner, name, keep(getattr(owner, name)))


def search_afresh(patch):
    for owner, name, _ in _searches():
        patch.setattr(owner, name, getattr(owner, name).__wrapped__)
