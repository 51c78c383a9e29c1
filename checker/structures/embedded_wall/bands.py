"""Tables of a pressure diagram, band by band, from which its forces and moments can be added up."""

from collections.abc import Callable, Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.base.language import Language, number, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.mechanics.walls.beam_loads import Load, Strip
from checker.structures.shared.tables import cell, heading, known, values_of

_NO_PRESSURE = 1e-6
_FEW = 12  # bands, of which none need be joined
_NEARLY = 0.015  # of the greatest pressure in a band


class Part(NamedTuple):
    sign: str  # of its pressure
    load: Load
    total: str  # the symbol whose value its bands add up to


def chord_of(strips: Sequence[Strip]) -> Strip:
    return Strip(strips[0].top, strips[-1].bottom, strips[0].upper, strips[-1].lower)


def _is_nearly_linear(strips: Sequence[Strip]) -> bool:
    chord = chord_of(strips)
    slack = _NEARLY * max(abs(chord.upper), abs(chord.lower)) + _NO_PRESSURE
    return all(abs(one.at(depth) - chord.at(depth)) <= slack for one in strips for depth in (one.top, one.bottom))


def runs_of(diagrams: Sequence[Sequence[Strip]], kept: Collection[float]) -> list[slice]:
    """Trial wedges give many strips. Those over which all the diagrams are nearly linear make one band."""
    strips = diagrams[0]
    starts = [0] if strips else []
    for index in range(1, len(strips)):
        is_parted = len(strips) <= _FEW or strips[index].top in kept
        if is_parted or not all(_is_nearly_linear(one[starts[-1] : index + 1]) for one in diagrams):
            starts.append(index)
    return [slice(start, end) for start, end in pairwise([*starts, len(strips)])]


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
    diagrams = [part.load.between(depths[0], depths[-1], depths) for part in parts]
    for run in runs_of(diagrams, depths):
        top, bottom, *_ = chord_of(diagrams[0][run])
        row = [from_to(top, bottom, language, 3)]
        for strips in (diagram[run] for diagram in diagrams):
            *_, upper, lower = chord_of(strips)
            found = from_to(upper, lower, language), short(integral(Load(tuple(strips))), language)
            row += found if abs(upper) + abs(lower) > _NO_PRESSURE else ("", "")
        rows.append(row)
    return Table("", columns, rows, totals=totals, values=values_of([scope], [part.total for part in parts]))
