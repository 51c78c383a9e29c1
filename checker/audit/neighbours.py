"""Sections that stand next to one another along a wall or an embankment, for their differential settlement."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from checker.engine.facts import Neighbour, Station
from checker.engine.running.evaluation import Calculation
from checker.engine.stops import Stop

COMPARED = "settlement_at_face"  # among the values of a pack
_CHAINAGE = re.compile(r"(?<![\d.,])(\d{1,4}) ?\+ ?(\d{3}(?:[.,]\d+)?)(?!\d)")  # 2+450, in km and m
SAME_WORKS = ""
_APART = 0.01  # m


def _chainage_in(names: Iterable[str | None]) -> float | None:
    """A name with two, such as a stretch of wall, gives none."""
    for name in names:
        if len(found := _CHAINAGE.findall(name or "")) == 1:
            return 1000 * int(found[0][0]) + float(found[0][1].replace(",", "."))
    return None


def station_of(calculation: Calculation, column: str | None) -> Station | None:
    if (symbol := calculation.pack.values.get(COMPARED)) is None:
        return None
    model = calculation.bound.model
    stated, section = model.settlement, model.project.section
    chainage = stated.chainage if stated and stated.chainage is not None else _chainage_in((section, column))
    if chainage is None:
        return None
    try:
        settlement = calculation.root.number(symbol)
    except Stop:
        settlement = None
    names = (model.structure, model.project.title, (stated and stated.alignment) or "")
    works = "\n".join(" ".join(name.casefold().split()) for name in names)
    return Station(works, section or column or f"{chainage:g} m", chainage, settlement)


def next_to(own: Station, others: Iterable[Station]) -> list[Station]:
    """Those at the nearest chainage on each side. One at the same chainage is a variant, and no neighbour."""
    along = [other for other in dict.fromkeys(others) if other.works in (own.works, SAME_WORKS)]
    found = []
    for side in (-1, 1):
        ahead = [(distance, one) for one in along if (distance := side * (one.chainage - own.chainage)) > _APART]
        nearest = min((distance for distance, _ in ahead), default=0.0)
        found += [one for distance, one in ahead if distance < nearest + _APART]
    return found


def neighbours_of(own: Station, in_file: Sequence[Station], elsewhere: Sequence[Station]) -> tuple[Neighbour, ...]:
    return tuple(
        Neighbour(one, abs(one.chainage - own.chainage), one in in_file) for one in next_to(own, (*in_file, *elsewhere))
    )


def recorded_stations(result: Mapping[str, Any]) -> list[Station]:
    """The neighbours in other files, as a JSON result gives them. Those of its own workbook can be calculated again."""
    found = []
    for one in (one for one in result.get("neighbours", ()) if not one["same_file"]):
        value = one[COMPARED] and float(one[COMPARED])
        found.append(Station(SAME_WORKS, str(one["section"]), float(one["chainage"]), value))
    return found
