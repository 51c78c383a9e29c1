"""Points that take more than one cell: in the rows under their key, or on a sheet of their own."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping

from checker.base.language import say
from checker.intake.workbook.grid import Cell, Sheet
from checker.intake.workbook.table import Table
from checker.intake.workbook.values import fits, is_bare, number_in, value_in
from checker.reading import shapes
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError, InvalidInputError, Problem
from checker.reading.tree import Listing, Node

_AXES = {"x": 0, "χ": 0, "y": 1, "ψ": 1, "υ": 1, "z": 1}
_HEADING = re.compile(r"(.{0,40}?) ?(?:[\[(] ?([^\W\d_]{1,6})\.? ?[\])])?")


def _point(sheet: Sheet, row: int, cells: dict[int, Cell], units: Mapping[int, str], point: shapes.Series) -> Node:
    """From x and y in two cells, or from both in one. `units` are by column."""
    sheet.budget.spend(len(cells))
    first = next(iter(cells))
    try:
        if fault := next((cell.fault for cell in cells.values() if cell.fault), None):
            raise BadValueError(fault)
        if len(cells) == 1:
            return value_in(cells[first], units[first], [point], sheet.place(row, first))
        if len(cells) > 2:
            raise BadValueError(say("workbook.two_columns"))
    except BadValueError as error:
        raise InvalidInputError(Problem(error.message, place=sheet.place(row, first))) from None
    assert isinstance(point.item, shapes.Number)
    measure = point.item.measure
    numbers = [number_in(cell, units[column], measure, sheet.place(row, column)) for column, cell in cells.items()]
    return Listing([*numbers], sheet.place(row, first))


class _Headings:
    """What the rows above the points say of each column: its unit, and whether it is x or y."""

    def __init__(self, unit: str) -> None:
        self.units: dict[int, str] = defaultdict(lambda: unit)
        self.axes: dict[int, int] = {}

    def read(self, cells: dict[int, Cell]) -> None:
        for column, cell in cells.items():
            name, unit = found.groups() if (found := _HEADING.fullmatch(cell.text)) else ("", None)
            if (axis := _AXES.get(name.casefold())) is not None:
                self.axes[column] = axis
            if own := next((one for one in (unit, name) if one and fits(one, Measure("m"))), None):
                self.units[column] = own

    def coordinates(self, cells: dict[int, Cell]) -> dict[int, Cell]:
        """Where x and y are named, the points' numbers or names may stand to the left of them."""
        columns = sorted(cells)
        if sorted(self.axes.values()) == [0, 1] and self.axes.keys() <= cells.keys():
            beside = [column for column in columns if column > min(self.axes) and column not in self.axes]
            columns = [*sorted(self.axes, key=self.axes.__getitem__), *beside]
        return {column: cells[column] for column in columns}


def points_on(sheet: Sheet, unit: str, point: shapes.Series) -> Listing:
    """Below any headings, each row is a point."""
    items: list[Node] = []
    headings = _Headings(unit)
    for row, cells in sheet.rows.items():
        sheet.budget.spend(1)
        if items or any(cell.fault or cell.text.lstrip("-−–+±(")[:1].isdigit() for cell in cells.values()):
            items.append(_point(sheet, row, headings.coordinates(cells), headings.units, point))
        else:
            sheet.budget.spend(len(cells))
            headings.read(cells)
    return Listing(items, sheet.place(1, 1))


def _rows_of_points(table: Table, row: int, column: int) -> Iterator[int]:
    yield row
    while column in table.filled.get(row := row + 1, {}) and row not in table.paths:
        yield row


def points_below(table: Table, row: int, column: int, point: shapes.Series, *, is_one: bool) -> Node | None:
    """The cells that are taken leave the table, so that the column of y is no section. None if one cell holds all."""
    first, beside = table.filled[row][column], table.filled[row].get(column + 1)
    has_y = beside is not None and is_bare(first) and is_bare(beside) and table.structure_in(column + 1) is None
    rows = [row] if is_one else list(_rows_of_points(table, row, column))
    if not has_y and len(rows) == 1:
        return None
    taken = {
        n: {c: table.filled[n].pop(c) for c in (column, column + 1)[: 1 + has_y] if c in table.filled[n]} for n in rows
    }
    units = dict.fromkeys((column, column + 1), table.units.get(row, ""))
    points = [_point(table.sheet, n, cells, units, point) for n, cells in taken.items()]
    return points[0] if is_one else Listing(points, table.sheet.place(row, column))
