"""1.200 and 1,200: a decimal, or a thousand and more. The size that is usual for the key may tell."""

import re

from checker.reading.numbers import Measure

_THREE_PLACES = re.compile(r"[-+−–]?\s*[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|[eE][-+]?\d|\s*[VHvh]?\s*:)")
# By the unit of the measure, or by the key; a value of any other kind is usual wherever it is possible.
_USUAL_SIZES = {"m": (0.05, 500.0), "mm": (0.0, 1_000.0), "": (0.0, 1_000.0), "pressure": (0.0, 2_000.0)}
_FAR = 500.0  # from the origin, m


def mark_in(text: str) -> str | None:
    """The point or comma, if it is one that could part thousands."""
    found = _THREE_PLACES.match(text)
    return found[1] if found else None


def beyond_doubt(decimal: str) -> str:
    """A number that is known to be a decimal, written so that it cannot be taken for thousands."""
    return _THREE_PLACES.sub(r"\g<0>0", decimal, count=1) if mark_in(decimal) else decimal


def is_position(measure: Measure) -> bool:
    return measure.unit == "m" and measure.at_least < 0


def is_usual(value: float, measure: Measure, key: str, farthest: float) -> bool:
    """`value` is in the measure's unit. A position may be as large as any, in a section drawn far from its origin."""
    if is_position(measure) and farthest >= _FAR:
        return True
    least, most = _USUAL_SIZES.get(key) or _USUAL_SIZES.get(measure.unit, (0.0, float("inf")))
    return least <= abs(value) < most
