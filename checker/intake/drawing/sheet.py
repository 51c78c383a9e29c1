"""What a drawing holds, once it is nothing but lines and texts on layers."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from checker.base.language import Text, say
from checker.reading.problems import InvalidInputError, Problem, clipped

Points = NDArray[np.float64]  # a row for each
_MOST_NAMED = 40


@dataclass(frozen=True, slots=True, eq=False)
class Stroke:
    """A closed one ends where it starts."""

    layer: str
    points: Points
    hatch: int = 0  # the rings of one hatch share a number, and an inner one is a hole

    @property
    def is_closed(self) -> bool:
        return len(self.points) > 3 and bool((self.points[0] == self.points[-1]).all())


@dataclass(frozen=True, slots=True, eq=False)
class Label:
    text: str
    at: Points


@dataclass(slots=True)
class Sheet:
    strokes: list[Stroke] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    unit: str | None = None  # as its header has it
    hidden: set[str] = field(default_factory=set)  # the layers that are frozen or switched off
    unread: Counter[str] = field(default_factory=Counter)  # by the type of entity
    unread_shapes: set[tuple[str, str]] = field(default_factory=set)  # the layer and type of what may bound a soil
    is_ours: bool = False


def bounds_of(strokes: Iterable[Stroke]) -> tuple[Points, Points]:
    points = np.vstack([stroke.points for stroke in strokes])
    return points.min(axis=0), points.max(axis=0)


def listed(names: Iterable[str]) -> str:
    ordered = sorted(set(map(clipped, names)))
    return ", ".join(ordered[:_MOST_NAMED]) + ", …" * (len(ordered) > _MOST_NAMED)


def note(key: str, **values: object) -> Text:
    return say(f"drawing.{key}", **values)


def refusal(key: str, **values: object) -> InvalidInputError:
    return InvalidInputError(Problem(note(key, **values)))
