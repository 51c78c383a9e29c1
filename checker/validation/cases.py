"""Files of cases in `fixtures/`: a declaration, changes to it, and what its result must hold."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

from pydantic import Field

from checker.audit.checking import Excerpt, check_submission
from checker.audit.neighbours import SAME_WORKS
from checker.base.files import FIXTURES
from checker.base.units import Unit, unit
from checker.engine.facts import Station
from checker.engine.packs.library import Library
from checker.engine.packs.pack_format import Sentence
from checker.engine.running.addresses import Figure, look_up
from checker.engine.running.result import Result
from checker.intake.submissions import Submission
from checker.reading.binding import bind
from checker.reading.editing import path_of, with_value
from checker.reading.numbers import Measure, NumberReader
from checker.reading.shapes import Part
from checker.reading.tree import Node, Scalar
from checker.reading.yaml_text import parse

Origin = Literal["published", "second_hand", "computed"]

_OF_THE_BOUNDS = ("stability.bounds", "slope.own_search", "embedment.limit_analysis")


class Expectation(Part):
    value: str
    tolerance: str | None = None
    origin: Origin | None = None


class CaseEntry(Part):
    name: str
    base: str | None = None
    origin: Origin | None = None
    changes: dict[str, Any] = Field(default={}, alias="set")
    neighbours: dict[str, str] = Field(default={})  # by chainage, the settlement at the face
    tolerance: str | None = None
    expect: dict[str, str | Expectation] = Field(default={})
    statuses: dict[str, tuple[str, ...]] = Field(default={})


class CaseFile(Part):
    source: Sentence
    origin: Origin
    base: str
    changes: dict[str, Any] = Field(default={}, alias="set")
    tolerance: str = "0.1 %"
    misprints: tuple[Sentence, ...] = ()
    cases: tuple[CaseEntry, ...]


@dataclass(frozen=True, slots=True)
class Comparison:
    address: str
    origin: Origin
    expected: float | str
    figure: Figure
    margin: float = 0.0

    @property
    def agrees(self) -> bool:
        found = self.figure.value
        if isinstance(self.expected, str) or not isinstance(found, float):
            return found == self.expected
        return math.isclose(found, self.expected, abs_tol=self.margin)


@dataclass(frozen=True, slots=True)
class Case:
    path: Path
    file: CaseFile
    entry: CaseEntry

    @property
    def structure(self) -> str:
        return self.path.relative_to(FIXTURES).parts[0]

    @property
    def name(self) -> str:
        return f"{self.structure}/{self.path.stem}/{self.entry.name}"

    def declaration(self) -> Node:
        tree = _tree(FIXTURES / self.structure / (self.entry.base or self.file.base))
        for key, value in (*self.file.changes.items(), *self.entry.changes.items()):
            tree = with_value(tree, path_of(key), None if isinstance(value, Scalar) and value.is_empty else value)
        return tree

    @property
    def addresses(self) -> list[str]:
        return [*self.entry.expect, *(f"{check_id}.status" for check_id, _ in self.expected_statuses())]

    @property
    def tests_the_bounds(self) -> bool:
        return any(address.startswith(_OF_THE_BOUNDS) for address in self.addresses)

    def run(self, searches: dict[Hashable, Any] | None = None, *, quickly: bool = False) -> Result:
        """Only the checks that it names are judged, unless it names the verdict; `quickly` spares that the bounds."""
        is_whole = "verdict" in self.addresses
        named = frozenset(address.rpartition(".")[0].partition("@")[0].strip() for address in self.addresses)
        is_bounded = self.tests_the_bounds or (is_whole and not quickly)
        excerpt = Excerpt(None if is_whole else named, {} if searches is None else searches, is_bounded)
        stations = [
            Station(SAME_WORKS, chainage, _amount(chainage, unit("m")), _amount(settlement, unit("mm")))
            for chainage, settlement in self.entry.neighbours.items()
        ]
        submission = Submission(self.name, tree=self.declaration())
        return check_submission(submission, Library(), excerpt=excerpt, stations=stations)

    def expected_statuses(self) -> Iterator[tuple[str, str]]:
        for status, check_ids in self.entry.statuses.items():
            yield from ((check_id, status) for check_id in check_ids)

    def comparisons(self, result: Result) -> Iterator[Comparison]:
        origin = self.entry.origin or self.file.origin
        for check_id, status in self.expected_statuses():
            yield Comparison(f"{check_id}.status", "computed", status, look_up(result, f"{check_id}.status"))
        for address, stated in self.entry.expect.items():
            given = Expectation(value=stated) if isinstance(stated, str) else stated
            figure = look_up(result, address)
            if given.value[0].isalpha() or figure.value is None:
                yield Comparison(address, given.origin or origin, given.value, figure)
                continue
            expected = _amount(given.value, figure.unit)
            tolerance = given.tolerance or self.entry.tolerance or self.file.tolerance
            margin = sum(_margin(part.strip(), expected, figure.unit) for part in tolerance.split("+"))
            yield Comparison(address, given.origin or origin, expected, figure, margin)


def _amount(text: str, shown: Unit) -> float:
    return NumberReader().quantity(text, Measure(str(shown)), exact=True)


def _margin(tolerance: str, expected: float, shown: Unit) -> float:
    return abs(expected) * float(tolerance[:-1]) / 100 if tolerance.endswith("%") else _amount(tolerance, shown)


@cache
def _tree(path: Path) -> Node:
    tree, problems = parse(path.read_text(encoding="utf-8"), path.name)
    assert not problems, problems
    return tree


def cases_of(structure: str, *folders: Literal["reference", "rule_cases"]) -> list[Case]:
    paths = (path for folder in folders for path in sorted((FIXTURES / structure / folder).glob("*.yaml")))
    files = ((path, bind(CaseFile, _tree(path)).model) for path in paths)
    return [Case(path, file, entry) for path, file in files for entry in file.cases]
