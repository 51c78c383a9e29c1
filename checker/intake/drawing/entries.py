"""Values as a declaration has them, and the blanks that are left for its author."""

from typing import Any

import numpy as np

from checker.declaration.template import item_shape
from checker.intake.drawing.sheet import Points
from checker.reading import shapes
from checker.reading.thousands import beyond_doubt

Entries = dict[str, Any]
BLANK = None


def amount(value: float, unit: str = "m") -> str:
    """To a millimetre, or a hundredth of a degree."""
    return f"{beyond_doubt(str(_plain(round(value, 3 if unit == 'm' else 2))))} {unit}"


def _plain(value: float) -> float:
    return int(value) if value == int(value) else float(value)


def point(at: Points) -> list[float]:
    return [_plain(value) for value in at.round(3)]


def polyline(line: Points) -> list[list[float]]:
    line = line.round(3)
    return [point(at) for at in line[np.append(True, np.diff(line, axis=0).any(axis=1))]]


def with_blanks(shape: shapes.Shape, given: Any) -> Any:
    """A blank for each key that is required and not given. Of alternatives, the `kind` must be chosen first."""
    records = [option for option in shapes.options_of(shape) if isinstance(option, shapes.Record)]
    if isinstance(given, list) and (item := item_shape(shape)):
        return [with_blanks(item, one) if isinstance(one, dict) else one for one in given]
    if given is BLANK and isinstance(shape, shapes.Series) and shape.shortest and isinstance(shape.item, shapes.Record):
        return [with_blanks(shape.item, {})]
    if not records or not (isinstance(given, dict) or len(records) == len(shapes.options_of(shape))):
        return given
    if len(records) > 1:
        return {"kind": BLANK} | (given or {})
    slots, entries = records[0].slots.items(), given or {}
    kept = {key: with_blanks(slot.shape, entries.get(key)) for key, slot in slots if slot.required or key in entries}
    return kept or BLANK
