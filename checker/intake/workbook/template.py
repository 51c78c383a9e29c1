"""A workbook to fill in, generated from a structure's model and holding its example."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from openpyxl.styles import Alignment, PatternFill
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from checker.base.language import Language, Text, catalogue, say
from checker.declaration.choices import choice_text
from checker.declaration.schema import default_of
from checker.declaration.template import inline, record_for
from checker.intake.workbook.sheets import BOLD, new_sheet, put, put_row, saved
from checker.reading import shapes
from checker.reading.points import is_polyline
from checker.reading.problems import Path, dotted
from checker.reading.shapes import Part, Slot
from checker.reading.tree import Block, Listing, Node, Scalar, find

_SECTIONS = 3
_LAST_COLUMN = "CZ"
_WIDTHS = (46, 42, 11, 50, *[26] * _SECTIONS)
_INSTRUCTION_FILL = PatternFill("solid", fgColor="FFF8DC")
_GROUP_FILL = PatternFill("solid", fgColor="F0F0F0")


@dataclass(frozen=True, slots=True)
class _Row:
    key: str | None
    label: Text
    unit: str = ""
    help: Text | None = None
    value: str | float | None = None
    choices: tuple[str, ...] = ()


def _choices(options: tuple[shapes.Shape, ...]) -> tuple[str, ...]:
    words = [word for option in options if isinstance(option, shapes.Choice) for word in option.options]
    return tuple(dict.fromkeys([*words, *(("true", "false") if shapes.Flag() in options else ())]))


def _help(slot: Slot, choices: tuple[str, ...], required: Text, note: Text | None) -> Text:
    meanings = [(word, choice_text(word, slot.key)) for word in choices]
    listed = Text.joined(
        "; ", (text if text.el == word else Text(word, f"{word} = {text.el}") for word, text in meanings)
    )
    default = default_of(slot)
    need = say("workbook.default", value=str(default).lower() if isinstance(default, bool) else default)
    need = required if slot.required else say("workbook.optional") if default is None else need
    return Text.joined(". ", (need, listed, *([note] if note else [])))


def _value_row(
    slot: Slot, options: tuple[shapes.Shape, ...], path: Path, node: Node | None, required: Text, note: Text | None
) -> _Row:
    measure = next((option.measure for option in options if isinstance(option, shapes.Number)), None)
    unit = measure.unit if measure and not measure.is_coordinate else ""
    value: str | float | None = node.text if isinstance(node, Scalar) else inline(node) if node else None
    if measure and (typed := re.fullmatch(r"(-?\d+(?:\.\d+)?)(?: (\S+))?", str(value))):
        value, unit = float(typed[1]), typed[2] or ""
    for item in (option.item for option in options if isinstance(option, shapes.Series) and not measure):
        unit = item.measure.unit if isinstance(item, shapes.Number) and not item.measure.is_coordinate else unit
    choices = _choices(options)
    return _Row(dotted(path), slot.label, unit, _help(slot, choices, required, note), value, () if measure else choices)


def _inner_rows(
    slot: Slot, options: tuple[shapes.Shape, ...], path: Path, node: Node | None, *, is_needed: bool
) -> Iterator[_Row]:
    """Of a block or an entry, for the kind that the example has. A word may stand in its place."""
    has_word = not all(isinstance(option, shapes.Record) for option in options)
    if has_word:
        word = None if isinstance(node, Block) else node
        yield _value_row(slot, options, path, word, _required(is_needed), say("workbook.or_below"))
    if record := record_for(shapes.Either(options), node):
        yield from _rows(record, path, node, is_needed=is_needed and not has_word)


def _entry_rows(slot: Slot, series: shapes.Series, path: Path, node: Node | None, *, is_needed: bool) -> Iterator[_Row]:
    """The example's entries, and one to spare."""
    given = node.items if isinstance(node, Listing) else []
    if slot.required and not series.shortest:
        yield _Row(None, slot.label)
        yield _Row(dotted(path), slot.label, "", say("workbook.none_or_below"), None if given else "none", ("none",))
    for index, entry in enumerate([*given, None][: series.longest]):
        yield _Row(None, Text(f"{slot.label.en} {index + 1}", f"{slot.label.el} {index + 1}"))
        forms = shapes.options_of(series.item)
        yield from _inner_rows(slot, forms, (*path, index), entry, is_needed=is_needed and index < series.shortest)


def _required(is_needed: bool) -> Text:
    return say("workbook.required" if is_needed else "workbook.required_in_group")


def _rows(record: shapes.Record, path: Path, block: Node | None, *, is_needed: bool = True) -> Iterator[_Row]:
    """Plain values come before the blocks within. A key is required only as far as its block `is_needed`."""
    blocks: list[_Row] = []
    for key, slot in record.slots.items():
        here, node = (*path, key), find(block, (key,)) if block else None
        options = shapes.options_of(slot.shape)
        series = next((option for option in options if isinstance(option, shapes.Series)), None)
        if any(isinstance(option, shapes.Record) for option in options):
            blocks.append(_Row(None, slot.label))
            blocks += _inner_rows(slot, options, here, node, is_needed=is_needed and slot.required)
        elif series and record_for(series.item, None):
            blocks += _entry_rows(slot, series, here, node, is_needed=is_needed and slot.required)
        elif not any(isinstance(option, shapes.Named) for option in options):
            note = say("workbook.points" if is_polyline(series) else "workbook.list") if series else None
            yield _value_row(slot, options, here, node, _required(is_needed), note)
    yield from blocks


def _named_rows(example: Block, attestations: Mapping[str, str]) -> Iterator[_Row]:
    yield _Row(None, say("report.attestations"))
    given = find(example, ("attestations",))
    for check_id in dict.fromkeys([*attestations, *(given.entries if isinstance(given, Block) else ())]):
        statement = Text.same(attestations.get(check_id, ""))
        for part, help_text in (("by", statement), ("reference", None)):
            node = find(example, ("attestations", check_id, part))
            value = node.text if isinstance(node, Scalar) else None
            yield _Row(f"attestations.{check_id}.{part}", say(f"workbook.{part}"), "", help_text, value)
    for key in ("required_factors", "claims"):
        if isinstance(block := find(example, (key,)), Block):
            for name, node in block.entries.items():
                yield _Row(
                    f"{key}.{name}", Text.same(name), value=node.text if isinstance(node, Scalar) else inline(node)
                )


def _instructions(sheet: Worksheet, language: Language) -> int:
    """Under the headings, where they are never read as values. Returns the first row after them."""
    texts = (text[language] for name, text in catalogue("workbook").items() if name.startswith("how_"))
    lines = [line for text in texts for line in textwrap.wrap(text, int(0.9 * sum(_WIDTHS[1:5])))]
    for number, line in enumerate(lines, 2):
        put(sheet, number, 2, line).alignment = Alignment(wrap_text=False)
        for column in range(1, len(_WIDTHS) + 1):
            sheet.cell(number, column).fill = _INSTRUCTION_FILL
    return len(lines) + 2


def template_workbook(model: type[Part], example: Block, attestations: Mapping[str, str], language: Language) -> bytes:
    headings = [say(f"workbook.{role}")[language] for role in ("key", "label", "unit", "help")]
    headings += [say("workbook.section_n", n=n + 1)[language] for n in range(_SECTIONS)]
    sheet = new_sheet(say("workbook.sheet")[language], headings, _WIDTHS)
    sheet.freeze_panes, sheet.print_title_rows = "B2", "1:1"
    lists: dict[tuple[str, ...], DataValidation] = {}
    rows = [*_rows(shapes.Record(model), (), example), *_named_rows(example, attestations)]
    for number, row in enumerate(rows, _instructions(sheet, language)):
        values = (row.key, row.label[language], row.unit or None, row.help[language] if row.help else None, row.value)
        put_row(sheet, number, values)
        for column in range(len(values) + 1, len(headings) + 1):
            put(sheet, number, column, None)  # so that what is typed there wraps
        if row.key is None:
            for column in range(1, len(headings) + 1):
                sheet.cell(number, column).font, sheet.cell(number, column).fill = BOLD, _GROUP_FILL
        if row.choices and len(formula := f'"{",".join(row.choices)}"') <= 255:
            if row.choices not in lists:
                lists[row.choices] = DataValidation(type="list", formula1=formula, allow_blank=True)
                sheet.add_data_validation(lists[row.choices])
            lists[row.choices].add(f"E{number}:{_LAST_COLUMN}{number}")
    return saved(sheet)
