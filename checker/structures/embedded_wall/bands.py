"""Tables of a pressure diagram, band by band, from which its forces and moments can be added up."""

from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.base.language import Language, number, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.mechanics.walls.beam_loads import Load, Strip
from checker.structures.shared.tables import cell, heading, known, values_of

_THINNEST = 1e-6


class Part(NamedTuple):
    sign: str  # of its pressure
    load: Load
    total: str  # the symbol whose value its bands add up to


def bands_of(load: Load, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Strip]:
    """Its strips between two depths, parted at the `cuts` too."""
    return [
        Strip(upper, lower, strip.at(upper), strip.at(lower))
        for strip in load.strips
        for upper, lower in pairwise(
            sorted({min(max(z, strip.top), strip.bottom) for z in (strip.top, strip.bottom, top, bottom, *cuts)})
        )
        if lower - upper > _THINNEST and top <= upper and lower <= bottom
    ]


def short(value: float, language: Language, decimals: int = 2) -> str:
    return number(round(value, decimals), language)


def from_to(first: float, last: float, language: Language, decimals: int = 2) -> str:
    return " … ".join(dict.fromkeys(short(value, language, decimals) for value in (first, last)))


def band_table(
    scope: Scope,
    parts: Sequence[Part],
    depths: Sequence[float],
    integral: Callable[[Load], float],
    language: Language,
) -> Table:
    """From the first of the `depths` to the last, parted at the others. It is left to the caller to title and place."""
    parts = [part for part in parts if known(scope, part.total) is not None]
    columns: list[str | Heading] = [Heading("z", "m")]
    totals, rows = [say("shared.total")[language]], []
    for part in parts:
        columns += [Heading(part.sign, "kPa"), heading(scope, part.total, language)]
        totals += ["", cell(scope, part.total, language)]
    for bands in zip(*(bands_of(part.load, depths[0], depths[-1], depths) for part in parts), strict=True):
        row = [from_to(bands[0].top, bands[0].bottom, language, 3)]
        for band in bands:
            is_loaded = abs(band.upper) + abs(band.lower) > _THINNEST
            found = from_to(band.upper, band.lower, language), short(integral(Load((band,))), language)
            row += found if is_loaded else ("", "")
        rows.append(row)
    return Table("", columns, rows, totals=totals, values=values_of([scope], [part.total for part in parts]))
