"""What a structure's package offers to the rest of the program."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.base.language import Language, Text
from checker.drawing.exhibits import Exhibit
from checker.engine.facts import Subject
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Result
from checker.mechanics.section.model import Line, Point
from checker.reading.tree import Block


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Structure(Subject):
    title: Text
    exhibits: Callable[[Result, Language], Iterable[Exhibit]]  # the first is its section
    # By axis, where the layer or anchor of a case lies in that section. Given the root scope, and the case.
    members: Mapping[str, Callable[[Scope, Scope], Line]] = field(default_factory=dict)
    # Given the same two, where a line in the coordinates of the case's companion lies in that section.
    in_the_section: Callable[[Scope, Scope, Sequence[Point]], Line] = lambda _root, _case, line: tuple(line)
    # Completes a declaration with a layout of its own, given a way to check one.
    propose: Callable[[Block, Callable[[Block], Result]], Block] | None = None
