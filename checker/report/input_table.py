"""The declaration as the report lists it: every value given, and every default that a check relied on."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain

from markupsafe import Markup

from checker.base.language import Language, Text, printable, say
from checker.base.units import UnknownUnitError, unit
from checker.declaration.choices import choice_text
from checker.engine.running.evaluation import Calculation
from checker.engine.running.steps import Step
from checker.reading import shapes
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError, Path, dotted
from checker.reading.shapes import Part, Shape
from checker.report.typesetting import symbol, value_of

_LONG, _LONG_CELL = 34, 40  # characters of a value
_MOST_COLUMNS, _MOST_TURNED = 8, 6
_LISTED_ELSEWHERE = (
    *("format", "structure", "code", "language", "project"),
    *("attestations", "claims", "claims_tolerance"),
)


@dataclass(frozen=True, slots=True)
class InputRow:
    label: str
    path: Path
    symbol: Markup
    value: str
    is_default: bool = False

    @property
    def key(self) -> str:
        return dotted(self.path)

    @property
    def shown(self) -> str:
        return f"{self.value}\N{NO-BREAK SPACE}◊" if self.is_default else self.value

    @property
    def is_long(self) -> bool:
        return len(self.value) > _LONG


@dataclass(frozen=True, slots=True)
class ListTable:
    """The entries of a list, one to a row."""

    title: str
    heads: list[InputRow]
    rows: list[list[str]]
    in_all: list[InputRow]  # the same in every entry
    too_long: list[tuple[int, InputRow]]  # for a cell; each with the number of its entry
    is_turned: bool  # so that each entry has a column


@dataclass(frozen=True, slots=True)
class Inputs:
    groups: dict[str, list[InputRow]]
    lists: list[ListTable]
    keys: dict[str, InputRow]  # with no numbers of entries


def inputs_of(calculation: Calculation, language: Language) -> Inputs:
    lister = _Lister(calculation, language)
    lister.record(calculation.bound.model, (), say("report.general"))
    groups = {title: rows for title, rows in lister.groups.items() if rows}
    every = chain(*groups.values(), *(entry for _, entries in lister.lists for entry in entries))
    keys = {".".join(key for key in row.path if isinstance(key, str)): row for row in every}
    return Inputs(groups, [table for listed in lister.lists for table in _tables(*listed)], keys)


def _tables(title: str, entries: list[list[InputRow]]) -> Iterator[ListTable]:
    """A list with many keys is turned on its side if it has few entries, and otherwise takes several."""
    too_long = [(n, row) for n, entry in enumerate(entries, 1) for row in entry if len(row.value) > _LONG_CELL]
    cells = [{row.label: row for row in entry if len(row.value) <= _LONG_CELL} for entry in entries]
    heads = list({label: row for entry in cells for label, row in entry.items()}.values())

    def column(head: InputRow) -> list[str]:
        return [entry[head.label].shown if head.label in entry else "–" for entry in cells]

    alike = [head for head in heads if len(entries) > 1 and len(set(column(head))) == 1]
    in_all = [head for head in alike if head.is_default or len(heads) > _MOST_COLUMNS]
    heads = [head for head in heads if head not in in_all]
    is_turned = len(heads) > _MOST_COLUMNS and len(entries) <= _MOST_TURNED
    count = 1 if is_turned else max(math.ceil(len(heads) / _MOST_COLUMNS), 1)
    for index in range(count):
        own = heads[index * len(heads) // count : (index + 1) * len(heads) // count]
        rows = [list(row) for row in zip(*map(column, own), strict=True)]
        is_last = index == count - 1
        yield ListTable(title, own, rows, in_all * is_last, too_long * is_last, is_turned)


class _Lister:
    def __init__(self, calculation: Calculation, language: Language) -> None:
        self.calculation, self.language = calculation, language
        self.groups: dict[str, list[InputRow]] = defaultdict(list)
        self.lists: list[tuple[str, list[list[InputRow]]]] = []
        self.steps: dict[Path, list[Step]] = defaultdict(list)
        for (_, path), step in calculation.inputs.items():
            self.steps[path].append(step)

    def record(self, model: Part, path: Path, title: Text) -> None:
        rows = self.groups[title[self.language]]
        for slot in shapes.Record(type(model)).slots.values():
            if not path and slot.key in _LISTED_ELSEWHERE:
                continue
            value, here = getattr(model, slot.attribute), (*path, slot.key)
            label = slot.label[self.language]
            if isinstance(value, Part):
                if path and _is_small(value):
                    rows += self.flattened(value, here, f"{label}: ")
                else:
                    self.record(value, here, Text.joined(" › ", (title, slot.label)) if path else slot.label)
            elif isinstance(value, tuple) and value and isinstance(value[0], Part):
                self.listed(value, here, f"{title[self.language]} › {label}" if path else label)
            elif isinstance(value, dict):
                for name, entry in value.items():
                    shown = self.plain(entry, shapes.Words(), (*here, name))
                    rows.append(InputRow(label, (*here, name), symbol(name), shown))
            else:
                rows += self.leaf(slot, value, here)
            if not isinstance(value, Part):
                rows += self.defaults_below(here)

    def leaf(self, slot: shapes.Slot, value: object, path: Path) -> Iterator[InputRow]:
        steps = [step for step in self.steps.get(path, []) if step.origin != "input" or value is not None]
        is_given = path in self.calculation.bound.typed or (isinstance(value, tuple) and (slot.required or bool(value)))
        is_read = any(path[:end] in self.calculation.parts_read for end in range(1, len(path) + 1))
        if not (is_given or (value not in (None, ()) and (steps or is_read)) or any(step.term for step in steps)):
            return
        shown = value_of(steps[0], self.language) if value is None else self.plain(value, slot.shape, path)
        named = [step.symbol.printed for step in steps if step.symbol.holds == "number"]
        name = Markup(", ").join(map(symbol, dict.fromkeys(named)))
        yield InputRow(slot.label[self.language], path, name, shown, not is_given)

    def defaults_below(self, path: Path) -> Iterator[InputRow]:
        """Defaults of the pack that stand in for a whole block that was left out."""
        for below, steps in self.steps.items():
            if (
                len(below) > len(path)
                and below[: len(path)] == path
                and isinstance(below[len(path)], str)
                and steps[0].term
            ):
                step = steps[0]
                shown = value_of(step, self.language)
                name = symbol(step.symbol.printed) if step.symbol.holds == "number" else Markup()
                yield InputRow(step.symbol.title[self.language], below, name, shown, True)

    def listed(self, entries: tuple[Part, ...], path: Path, title: str) -> None:
        rows: list[list[InputRow]] = []
        self.lists.append((title, rows))
        for n, entry in enumerate(entries):
            name = getattr(entry, "name", None)
            within = f"{title} {n + 1}" + (f" ({printable(name)[:60]})" if isinstance(name, str) else "")
            rows.append(list(self.flattened(entry, (*path, n), within=within)))

    def flattened(self, model: Part, path: Path, prefix: str = "", within: str = "") -> Iterator[InputRow]:
        for slot in shapes.Record(type(model)).slots.values():
            value, here, label = getattr(model, slot.attribute), (*path, slot.key), slot.label[self.language]
            if isinstance(value, Part):
                yield from self.flattened(value, here, f"{prefix}{label}: ", within)
            elif isinstance(value, tuple) and value and isinstance(value[0], Part):
                self.listed(value, here, f"{within} › {prefix}{label}")
            else:
                yield from (replace(row, label=prefix + row.label) for row in self.leaf(slot, value, here))

    def plain(self, value: object, shape: Shape, path: Path) -> str:
        language, options = self.language, shapes.options_of(shape)
        if isinstance(value, bool):
            return say("report.yes" if value else "report.no")[language]
        if isinstance(value, tuple):
            item = next(option.item for option in options if isinstance(option, shapes.Series))
            between = ", " if all(isinstance(entry, str) for entry in value) else "; "
            listed = between.join(self.plain(entry, item, (*path, n)) for n, entry in enumerate(value))
            return f"({listed})" if isinstance(path[-1], int) else listed or choice_text("none")[language]
        if isinstance(value, int | float):
            measure = next((o.measure for o in options if isinstance(o, shapes.Number)), Measure())
            shown = unit(measure.unit).amount(value, language, 7)
            return shown + self.conversion(path, measure)
        is_choice = any(isinstance(option, shapes.Choice) for option in options)
        return choice_text(str(value), str(path[-1]))[language] if is_choice else printable(str(value))

    def conversion(self, path: Path, measure: Measure) -> str:
        typed = self.calculation.bound.typed.get(path)
        if typed is None or not measure.unit:
            return ""
        try:
            spelt = self.calculation.bound.numbers.numeral(typed.text, exact=True).rest
            if not spelt or unit(spelt).scale == unit(measure.unit).scale:
                return ""
        except (UnknownUnitError, BadValueError):
            pass
        return f" ({say('report.typed_as', text=printable(typed.text))[self.language]})"


def _is_small(model: Part) -> bool:
    return len(type(model).model_fields) <= 3 and not any(isinstance(value, Part | tuple) for _, value in model)
