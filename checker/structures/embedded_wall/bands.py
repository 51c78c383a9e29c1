"""Tables of a pressure diagram, band by band, from which its forces and moments can be added up."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from checker.base.language import Language, number, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.mechanics.walls.beam_loads import Load
from checker.structures.shared.tables import cell, heading, known, values_of

_NO_PRESSURE = 1e-6


class Part(NamedTuple):
    sign: str  # of its pressure
    load: Load
    total: str  # the symbol whose value its bands add up to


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
    for bands in zip(*(part.load.between(depths[0], depths[-1], depths) for part in parts), strict=True):
        row = [from_to(bands[0].top, bands[0].bottom, language, 3)]
        for band in bands:
            is_loaded = abs(band.upper) + abs(band.lower) > _NO_PRESSURE
            found = from_to(band.upper, band.lower, language), short(integral(Load((band,))), language)
            row += found if is_loaded else ("", "")
        rows.append(row)
    return Table("", columns, rows, totals=totals, values=values_of([scope], [part.total for part in parts]))
