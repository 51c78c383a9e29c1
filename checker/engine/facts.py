"""What a structure's Python gives to the rules: geometry, searches and roots."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from checker.base.language import Text
from checker.engine.stops import Stop
from checker.reading.problems import Path
from checker.reading.shapes import Part

Value = float | bool | str

# In place of a unit, for facts and needs that are not numbers.
FLAG = "<flag>"
WORD = "<word>"


@dataclass(frozen=True, slots=True, eq=False)
class Item:
    """One case or location along an axis."""

    key: str
    label: Text
    path: Path = ()  # the entry of the declaration that it stands for
    data: Any = None
    on_request: bool = False  # left out unless a rule names it


@dataclass(frozen=True, slots=True)
class Axis:
    """What checks repeat over: combinations, layers, stages, wedges."""

    name: str
    title: Text
    role: Literal["case", "location"]
    items: Callable[[Any], Sequence[Item]]  # given a `Scope`
    key: str | None = None  # the list in the declaration that the items' paths point into
    needs: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Fact:
    unit: str
    en: str
    el: str
    symbol: str | None = None


@dataclass(frozen=True, slots=True)
class Findings:
    """A fact that does not exist is given as the `Stop` that says why. `detail` is for drawings and tables."""

    values: Mapping[str, Value | Stop]
    detail: Any = None


@dataclass(frozen=True, slots=True)
class Analysis:
    """A calculation with no closed form. It runs when a rule first needs a fact of it, once per case that it reads."""

    name: str
    method: Text  # printed with its facts
    gives: Mapping[str, Fact]
    run: Callable[[Any], Findings]  # given a `Scope`
    needs: Mapping[str, str] = field(default_factory=dict)  # the pack's symbols that it may read, with their units
    reads: tuple[str, ...] = ()  # the keys of the declaration that it takes in whole
    trace: Callable[[Any], Sequence[tuple[float, float]]] | None = None  # its surface in the section, given its detail


@dataclass(frozen=True, slots=True, eq=False)
class Companion:
    """A further structure of the same kind in one declaration, such as an upper tier, as a declaration of its own.

    It is calculated under the same pack, and its rows join those of the checks whose ids begin with one of `checks`.
    """

    place: Item  # that labels its rows
    first: Item  # that labels the rows of the declaration's own structure beside them
    model: Part
    checks: tuple[str, ...]
    keys: Mapping[Path, Path]  # from its keys to those of the declaration that give them, where they differ


@dataclass(frozen=True, slots=True)
class Station:
    """Where a section stands along its works, and the value that its neighbours compare with theirs, if it has one."""

    works: str  # the same for the sections of one wall
    name: str
    chainage: float
    value: float | None


@dataclass(frozen=True, slots=True)
class Neighbour:
    station: Station
    distance: float
    is_in_file: bool  # in the same workbook


@dataclass(frozen=True, slots=True, eq=False)
class Subject:
    """A kind of structure, as the engine sees it."""

    name: str
    model: type[Part]
    axes: tuple[Axis, ...] = ()
    analyses: tuple[Analysis, ...] = ()
    companions: Callable[[Any], Sequence[Companion]] | None = None  # given the declaration
