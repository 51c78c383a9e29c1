"""The layout of a sheet: its keys, its units, and which columns are sections."""

import re

from checker.intake.workbook.grid import Cell, Sheet
from checker.intake.workbook.headings import role_of
from checker.reading.editing import path_of
from checker.reading.numbers import bare_unit
from checker.reading.problems import Path
from checker.reading.tree import MAX_DEPTH, normal_key
from checker.reading.words import choose
from checker.structures import structure_names

RESULT = "result"  # the first word of the keys under which a checked copy has its findings


def _path(key: str) -> Path:
    first, _, rest = key.partition(".")
    if (first := normal_key(first)) == "attestations":
        name, _, part = rest.rpartition(".")
        return first, name.strip(), normal_key(part)
    if first in ("claims", "required_factors"):
        return first, rest.strip()
    return tuple(normal_key(part) if isinstance(part, str) else part for part in path_of(key))


def header_of(sheet: Sheet) -> int | None:
    return next(
        (row for row, cells in sheet.rows.items() if any(role_of(c.text) == "key" for c in cells.values())), None
    )


def names_a_structure(sheet: Sheet) -> bool:
    """As a row of a declaration does."""
    rows = ([cell.text for cell in cells.values() if len(cell.text) < 80] for cells in sheet.rows.values())
    return any(
        any(text.casefold() == "structure" for text in texts) and any(choose(text, structure_names()) for text in texts)
        for texts in rows
    )


class Table:
    def __init__(self, sheet: Sheet, header: int) -> None:
        self.sheet, self.header = sheet, header
        self.roles = {column: role for column, cell in sheet.rows[header].items() if (role := role_of(cell.text))}
        self.rows = {number: cells for number, cells in sheet.rows.items() if number > header}
        self.keys = self.texts("key")
        self.findings = {row for row, key in self.keys.items() if re.match(rf"{RESULT}\.\w", key)}
        self.rows = {row: cells for row, cells in self.rows.items() if row not in self.findings}
        self.paths = {row: _path(key)[:MAX_DEPTH] for row, key in self.keys.items() if row in self.rows}
        self.structure_rows = [self.rows[row] for row, key in self.keys.items() if normal_key(key) == "structure"]
        # A section may be headed Source or Reference.
        self.roles = {column: role for column, role in self.roles.items() if not self.is_headed_section(column, role)}
        self.units = {row: bare_unit(text).strip("-–—") for row, text in self.texts("unit").items()}
        self.unit_columns = sorted(column for column, role in self.roles.items() if role == "unit")
        self.filled = {row: self.values(row) for row in self.rows}

    def texts(self, role: str) -> dict[int, str]:
        """By row, from the first column of that role that holds something."""
        return {
            row: cells[min(columns)].text
            for row, cells in self.rows.items()
            if (columns := [column for column in cells if self.roles.get(column) == role]) and cells[min(columns)].text
        }

    def values(self, row: int) -> dict[int, Cell]:
        """Not the key, label or help, nor a heading that is merged across from them."""
        cells = self.rows[row]
        headings = {id(cell) for column, cell in cells.items() if column in self.roles}
        return {column: cell for column, cell in cells.items() if id(cell) not in headings}

    def units_beside(self, row: int, column: int) -> list[str]:
        """What a reader may take for a cell's unit: that of the nearest such column before it, or the next cell."""
        cells, before = self.rows[row], [one for one in self.unit_columns if one < column]
        is_the_next_sections = before and column + 1 in self.unit_columns and self.structure_in(column + 2)
        beside = [*before[-1:], *([] if is_the_next_sections else [column + 1])]
        return [cells[one].text for one in beside if one in cells and not cells[one].text[:1].isdigit()]

    def is_headed_section(self, column: int, role: str) -> bool:
        is_filled = (column in self.rows[row] for row, path in self.paths.items() if path == ("format",))
        return role == "notes" and self.structure_in(column) is not None and any(is_filled)

    def structure_in(self, column: int) -> str | None:
        cell = next((cells[column] for cells in self.structure_rows if column in cells), None)
        return choose(cell.text, structure_names()) if cell and len(cell.text) < 80 else None

    def columns(self) -> list[int]:
        """Those that hold something beside a key. To the left of the table there may be a margin of row numbers."""
        filled, first = {column for row in self.paths for column in self.filled[row]}, min(self.roles)
        return sorted(column for column in filled if column > first or self.structure_in(column))

    def heading(self, column: int) -> str | None:
        cell = self.sheet.rows[self.header].get(column)
        return cell.text if cell else None
