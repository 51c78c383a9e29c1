"""Each column of a workbook's table as the tree of one declaration."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import takewhile

from checker.base.language import say
from checker.intake.workbook.grid import Cell, Sheet, letters_of
from checker.intake.workbook.opening import sheets_of
from checker.intake.workbook.point_cells import points_below, points_on
from checker.intake.workbook.table import Table, header_of, names_a_structure
from checker.intake.workbook.values import beside_units, is_bare, value_in
from checker.reading import shapes
from checker.reading.points import is_point, is_polyline
from checker.reading.problems import BadValueError, InvalidInputError, Path, Place, Problem, dotted
from checker.reading.tree import Block, Listing, Node, Scalar
from checker.reading.words import choice_meant, flag_meant, is_dash
from checker.structures import structure_named

MOST_SECTIONS = 1_000
_MOST_ENTRIES = 500_000  # rows times sections


@dataclass(slots=True)
class Column:
    name: str
    tree: Node
    problems: list[Problem]
    blanks: dict[str, Place]  # the empty cell of each key that has a row
    position: tuple[int, int]  # the numbers of its sheet and of its column


@dataclass(slots=True)
class _Branch:
    place: Place
    value: Node | None = None
    below: dict[str | int, "_Branch"] = field(default_factory=dict)

    def node(self) -> Node:
        if self.value is not None:
            return self.value
        if self.below and all(isinstance(key, int) for key in self.below):
            return Listing([self.below[key].node() for key in sorted(self.below, key=int)], self.place)
        return Block({str(key): branch.node() for key, branch in self.below.items()}, self.place)

    def at(self, path: Path) -> "_Branch | None":
        return self if not path else below.at(path[1:]) if (below := self.below.get(path[0])) else None

    def put(self, path: Path, value: Node) -> None:
        branch = self
        for key in path:
            if branch.value is None:
                branch = branch.below.setdefault(key, _Branch(value.place))
        if branch.value is not None or branch.below:
            raise BadValueError(say("workbook.clash", cell=branch.place.cell))
        branch.value = value


@lru_cache(maxsize=4096)
def _slots(structure: str, path: Path) -> list[shapes.Slot]:
    keys = [key for key in path if isinstance(key, str)]
    return shapes.slots_at(shapes.Record(structure_named(structure).model), keys) if keys else []


def _options(structure: str, path: Path) -> list[shapes.Shape]:
    """What the key may hold; for an entry of a list, what the entry may."""
    options = [option for slot in _slots(structure, path) for option in shapes.options_of(slot.shape)]
    for _ in takewhile(lambda key: isinstance(key, int), reversed(path)):
        options = [item for one in options if isinstance(one, shapes.Series) for item in shapes.options_of(one.item)]
    return options


class _Section:
    def __init__(self, table: Table, column: int, structure: str, sheets: dict[str, Sheet]) -> None:
        self.table, self.column, self.structure, self.sheets = table, column, structure, sheets
        self.root = _Branch(table.sheet.place(table.header, column))
        self.problems: list[Problem] = []
        self.blanks: dict[str, Place] = {}
        dashes = []
        for row, cells in table.filled.items():
            place, cell, path = table.sheet.place(row, column), cells.get(column), table.paths.get(row, ())
            if cell is None or is_dash(cell.text):
                self.blanks[dotted(path)] = place
                dashes += [(path, Scalar(cell.text, place, quoted=True))] if cell and path else []
                continue
            try:
                if cell.fault or not path:
                    raise BadValueError(cell.fault or say("workbook.no_key"))
                self.root.put(path, self.value(row, cell, _options(structure, path)))
            except BadValueError as error:
                self.problems.append(Problem(error.message, dotted(path), place))
            except InvalidInputError as error:
                self.problems += [
                    Problem(p.message, dotted(path), p.place if p.place.cell else place) for p in error.problems
                ]
        for path, dash in dashes:
            self.state_nothing(path, dash)

    def value(self, row: int, cell: Cell, options: list[shapes.Shape]) -> Node:
        unit = self.table.units.get(row, "")
        for option in options:
            point = option.item if isinstance(option, shapes.Series) and is_polyline(option) else option
            if isinstance(point, shapes.Series) and is_point(point):
                if point is not option and (sheet := self.sheets.get(cell.text.casefold())):
                    return points_on(sheet, unit, point)
                if points := points_below(self.table, row, self.column, point, is_one=point is option):
                    return points
        if others := [one for one in self.table.units_beside(row, self.column) if one != unit]:
            cell = beside_units(cell, unit, others, options)
        return value_in(cell, unit, options, self.table.sheet.place(row, self.column))

    def state_nothing(self, path: Path, dash: Scalar) -> None:
        """A dash is a blank, but says `none` for a key that must be stated."""
        is_in_use = self.root.at(path[:-1]) is not None or path[0] == "project"
        is_required = path[0] == "attestations" or any(slot.required for slot in _slots(self.structure, path))
        if is_in_use and is_required and isinstance(path[-1], str) and self.root.at(path) is None:
            with suppress(BadValueError):
                self.root.put(path, dash)


def _holds_only_remarks(table: Table, column: int, structure: str | None) -> bool:
    """Whatever its heading. A number or a choice may belong to a section that lacks its structure."""

    def is_a_value(cell: Cell, path: Path) -> bool:
        options = _options(structure, path) if structure else []
        words = tuple(word for option in options if isinstance(option, shapes.Choice) for word in option.options)
        is_a_word = len(cell.text) < 80 and (
            choice_meant(cell.text, words) or (shapes.Flag() in options and flag_meant(cell.text) is not None)
        )
        return bool(
            cell.fault or is_bare(cell) or re.fullmatch(r"[-+−\[(]*\d[\d.,]* ?\S*|\[.*\]", cell.text[:80]) or is_a_word
        )

    own = ((table.filled[row][column], path) for row, path in table.paths.items() if column in table.filled[row])
    return not any(is_a_value(*pair) for pair in own)


def _columns(table: Table, number: int, sheets: dict[str, Sheet]) -> Iterator[Column]:
    """The sections are read first, as they may take cells from the columns beside them."""
    structures = {column: table.structure_in(column) for column in table.columns()}
    sections = {column: _Section(table, column, name, sheets) for column, name in structures.items() if name}
    for column in structures:
        name, place = table.heading(column) or letters_of(column), table.sheet.place(table.header, column)
        if section := sections.get(column):
            yield Column(name, section.root.node(), section.problems, section.blanks, (number, column))
        elif not _holds_only_remarks(table, column, next(filter(None, structures.values()), None)):
            yield Column(
                name, Block(place=place), [Problem(say("workbook.no_structure"), place=place)], {}, (number, column)
            )


def columns_of(content: bytes, file: str) -> list[Column]:
    sheets = sheets_of(content, file)
    headers = [header_of(sheet) for sheet in sheets]
    tables = {number: Table(sheets[number], header) for number, header in enumerate(headers) if header is not None}
    counts = [(len(table.columns()), len(table.rows)) for table in tables.values()]
    if (count := sum(columns for columns, _ in counts)) > MOST_SECTIONS:
        message = say("workbook.too_many_sections", count=count, most=MOST_SECTIONS)
        raise InvalidInputError(Problem(message, place=Place(file=file)))
    if sum(columns * rows for columns, rows in counts) > _MOST_ENTRIES:
        raise InvalidInputError(Problem(say("workbook.too_many_cells"), place=Place(file=file)))
    others = {sheet.title.casefold(): sheet for number, sheet in enumerate(sheets) if number not in tables}
    found = [column for number, table in tables.items() for column in _columns(table, number, others)]
    if not found:
        raise InvalidInputError(Problem(say("workbook.no_table"), place=Place(file=file)))
    names = [one.name for one in found]
    unread = tuple(say("workbook.sheet_unread", name=one.title) for one in others.values() if names_a_structure(one))
    for one in found:
        if isinstance(one.tree, Block):
            one.tree.notices = unread
        if names.count(one.name) > 1:
            place = f"{sheets[one.position[0]].title}!{letters_of(one.position[1])}"
            one.name += f" ({place.removeprefix('!')})"
    return found
