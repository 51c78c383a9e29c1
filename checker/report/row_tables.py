"""The rows of a check that do not govern: a compact table, and a plot against depth."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from markupsafe import Markup

from checker.base.language import NO_TEXT, Language, Text, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Heading, Table
from checker.engine.facts import Item
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Row, Working
from checker.engine.running.steps import label_of
from checker.report import rounding, wording
from checker.structures.shared.tables import cell, heading, known

_MOST_CASE_COLUMNS = 6
_SIDES = ("demand", "capacity")
Worked = tuple[Row, Working]


def _worked(check: Check) -> list[Worked]:
    return [(row, row._working) for row in check.rows if row._working and row.status != "not_applicable"]


def _by_location(rows: list[Worked]) -> list[list[Worked]]:
    groups = defaultdict(list)
    for row, working in rows:
        groups[working.location].append((row, working))
    return list(groups.values())


def _worst(group: Sequence[Worked]) -> Worked:
    return min(group, key=lambda worked: severity(worked[0]))


def _outcome(row: Row, language: Language) -> str:
    figure = rounding.utilisation(row, language) if row.utilisation is not None else ""
    return f"{figure}\N{NO-BREAK SPACE}{wording.MARKS[row.status]}"


def distinct_requirements(check: Check) -> list[Row]:
    """The governing row of each requirement that the check joins with `and`, the gravest first."""
    worst: dict[object, Row] = {}
    for row in sorted(check.rows, key=severity):
        if row._working and row._working.term and row.status != "not_applicable":
            worst.setdefault(row._working.part, row)
    return list(worst.values())


def table_of_rows(check: Check, language: Language) -> Table | None:
    """With locations, a line for each in its worst case and a column for every case; else a line for each case."""
    rows = _worked(check)
    places = {(working.case, working.location) for _, working in rows}
    if len(places) < 2 or check._rule is None or not any(working.term for _, working in rows):
        return None
    cases = list(dict.fromkeys(working.case for _, working in rows))
    pivot = len(cases) > 1 and len(places) == len(rows) and any(working.location for _, working in rows)
    groups = _by_location(rows) if pivot else [[worked] for worked in rows]
    case_columns = cases if pivot and len(cases) <= _MOST_CASE_COLUMNS else []
    units = {working.unit.printed(language) for _, working in rows if working.unit}
    shared_unit = units.pop() if len(units) == 1 else None
    names = [name for name in check._rule.show if any(known(w.scope, name) is not None for _, w in rows)]
    suffix = f" ({shared_unit})" if shared_unit else ""
    columns: list[str | Heading] = ["", *(heading(rows[0][1].scope, name, language) for name in names)]
    sides = [n for n, side in enumerate(_SIDES) if any(getattr(row, side) for row, _ in rows)]
    is_compared = len(sides) > 1
    if is_compared and len({row.capacity for row, _ in rows}) == 1 and check.capacity:
        sides.remove(1)  # it stands in the requirement just above
    elif is_compared and len({row.demand for row, _ in rows}) == 1 and check.demand:
        sides.remove(0)
    is_a_factor = all(row.capacity and row.capacity.value == row.factor_of_safety for row, _ in rows)
    heads = (("required_factor", "factor") if is_a_factor else _SIDES) if is_compared else ("value", "value")
    columns += [say(f"report.{heads[n]}")[language] + suffix for n in sides]
    last = "report.utilisation" if is_compared else "report.outcome"
    columns += [label_of(case)[language] for case in case_columns] or [say(last)[language]]
    lines = []
    for group in groups:
        row, working = _worst(group)
        by_case = {other.case: _outcome(one, language) for one, other in group}
        cells = [
            *(cell(working.scope, name, language) for name in names),
            *(wording.sides(row, language, with_unit=shared_unit is None)[n] for n in sides),
            *([by_case.get(case, "") for case in case_columns] or [_outcome(row, language)]),
        ]
        lines.append((working, cells))
    return Table("", columns, list(_joined(lines, language)))


def _joined(lines: list[tuple[Working, list[str]]], language: Language) -> Iterator[list[str]]:
    """Neighbouring places with the same figures share a line, and so do the cases that give a place the same."""
    cases: dict[tuple[Text, tuple[str, ...]], list[tuple[Item, ...]]] = defaultdict(list)
    for (within, case, cells), alike in groupby(lines, lambda line: (line[0].location[:-1], line[0].case, line[1])):
        places = [working.location[-1:] for working, _ in alike]
        span = Text.joined(" – ", dict.fromkeys(map(label_of, (places[0], places[-1]))))
        cases[Text.joined(", ", (label_of(within), span)), tuple(cells)].append(case)
    for (place, figures), same in cases.items():
        common = tuple(item for item in same[0] if all(item in case for case in same))
        own = dict.fromkeys(label_of(tuple(item for item in case if item not in common)) for case in same)
        either = Text.joined(" / ", (label or Text.same("–") for label in own)) if len(own) > 1 else NO_TEXT
        yield [Text.joined(", ", (place, label_of(common), either))[language], *figures]


def cases_of(check: Check) -> tuple[tuple[Item, ...], ...]:
    """Those of a check that has a utilisation for each and nothing more to tell, if they fit across a page."""
    rows = _worked(check)
    cases = tuple(dict.fromkeys(working.case for _, working in rows))
    is_plain = all(row.utilisation is not None and not working.location for row, working in rows)
    return cases if is_plain and len(rows) == len(cases) <= _MOST_CASE_COLUMNS else ()


def table_of_cases(title: str, checks: Mapping[str, Check], language: Language) -> Table:
    """A line for each of several checks, by its label, that have the same `cases_of`."""
    heads = [label_of(case)[language] for case in cases_of(next(iter(checks.values())))]
    rows = [[label, *(_outcome(row, language) for row, _ in _worked(check))] for label, check in checks.items()]
    return Table(title, ["", *heads], rows)


def plot_of_rows(check: Check, language: Language) -> Markup | None:
    against = check._rule.plot_against if check._rule else None
    rows = [(row, working) for row, working in _worked(check) if row.demand and row.capacity and working.unit]
    if governing := check._working:  # a companion has depths of its own
        rows = [worked for worked in rows if worked[1].scope.calculation is governing.scope.calculation]
    if not against or len(groups := _by_location(rows)) < 2:
        return None
    scope, shown = rows[0][1].scope, rows[0][1].unit or unit("")
    axis = scope.pack.symbols[against]
    y_label = f"{axis.title[language]} ({heading(scope, against, language).unit})"
    x_label = f"{check.title[language]} ({shown.printed(language) or '–'})"
    if whose := label_of(rows[0][1].location[:-1])[language]:
        y_label += f", {whose}"
    chart = Chart(language, x_label, y_label, downwards=True, height=50)
    worst = list(map(_worst, groups))
    for side, pen, marker in (("demand", svg.OUTLINE, "#111"), ("capacity", svg.CRITICAL, "#fff")):
        points = [
            (quantity.value * unit(quantity.unit).scale / shown.scale, depth)
            for row, working in worst
            if (quantity := getattr(row, side)) and (depth := known(working.scope, against)) is not None
        ]
        chart.line(points, say(f"report.{side}")[language], pen, marker)
    return chart.svg()
