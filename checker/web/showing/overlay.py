"""What the page draws over the section, in its metres: critical surfaces, failing members and the declared points."""

import re
from collections import deque
from collections.abc import Iterator, Sequence
from typing import Any

from checker.base.language import Language
from checker.drawing.svg import XY
from checker.engine.packs.inputs import numbers_at, value_at
from checker.engine.running.result import Check, Result, root_scope
from checker.reading.binding import Bound
from checker.reading.problems import Path, dotted
from checker.report.key_names import KeyNames
from checker.structures.structure import Structure

Fields = dict[str, Any]
_MOST_POINTS = 400  # beyond this they could not be told apart, and are left to their tables


def _rounded(line: Sequence[XY]) -> list[list[float]]:
    return [[round(float(x), 4), round(float(y), 4)] for x, y in line]


def surface_of(check: Check, result: Result, structure: Structure) -> list[list[float]]:
    """That of the nearest search which its governing row rests on."""
    working = check._working
    if not (working and working.term):
        return []
    waiting, seen = deque(working.term.steps()), set()
    while waiting:
        step = waiting.popleft()
        if (analysis := step.symbol.analysis) and analysis.trace and step.detail:
            return _rounded(structure.in_the_section(root_scope(result), working.scope, analysis.trace(step.detail)))
        if step not in seen:
            seen.add(step)
            waiting += (*(step.term.steps() if step.term else ()), *step.sources)
    return []


def failing_members(check: Check, result: Result, structure: Structure) -> list[list[list[float]]]:
    root = root_scope(result)
    lines: dict[Sequence[XY], None] = {}
    for row in check.rows:
        if row.status == "fail" and (working := row._working):
            for axis, line_of in structure.members.items():
                if working.scope.case.get(axis) in working.location:
                    lines[line_of(root, working.scope)] = None
    return list(map(_rounded, lines))


def _coordinate(bound: Bound[Any], path: Path) -> Fields:
    """Its value, and how it was typed."""
    scalar = bound.typed[path]
    measure = numbers_at(type(bound.model), [key for key in path if isinstance(key, str)])[0].measure
    unit = bound.numbers.numeral(scalar.text, exact=True).rest
    scale, value = bound.numbers.unit_of(unit, measure, scalar.text).scale, value_at(bound.model, path)
    mark = re.search(r"([.,])(\d+)\D*$", scalar.text)
    is_decimal = mark and (len(mark[2]) != 3 or round(value / scale, 9) % 1)  # and no mark of thousands
    return {
        "metres": value,
        "scale": scale,
        "suffix": re.sub(r"^.*\d", "", scalar.text.strip()) if unit else "",
        "mark": mark[1] if mark and is_decimal else "," if "," in (bound.numbers.marks or ()) else ".",
        "places": len(mark[2]) if mark and is_decimal else 0,
    }


def _points(bound: Bound[Any]) -> Iterator[Path]:
    placed: dict[tuple[str, ...], bool] = {}
    for path in bound.typed:
        if path[-1] == 1 and (*path[:-1], 0) in bound.typed:
            keys = tuple(key for key in path if isinstance(key, str))
            if keys not in placed:
                placed[keys] = any(one.measure.is_coordinate for one in numbers_at(type(bound.model), keys))
            if placed[keys]:
                yield path[:-1]


def declared_points(result: Result, language: Language) -> list[Fields]:
    """Those of one line follow one another, and share their `line`."""
    assert result._calculation is not None
    bound, names = result._calculation.bound, KeyNames(result, language)
    paths = list(_points(bound))
    return [
        {
            "path": path,
            "line": dotted(path[:-1] if isinstance(path[-1], int) else path),
            "name": names.name_of(dotted(path)),
            "coordinates": [_coordinate(bound, (*path, axis)) for axis in (0, 1)],
        }
        for path in (paths if len(paths) <= _MOST_POINTS else ())
    ]
