"""A cell as the value of its key."""

import math
import re
from collections.abc import Iterable
from dataclasses import replace

from checker.base.language import Text, say
from checker.intake.workbook.grid import PERCENT, PLAIN, Cell
from checker.reading import shapes
from checker.reading.numbers import Measure, NumberReader, bare_unit, is_unit
from checker.reading.points import is_point, is_polyline, point_in, points_in
from checker.reading.problems import BadValueError, InvalidInputError, Place
from checker.reading.tree import Block, Listing, Node, Scalar
from checker.reading.words import says_none
from checker.reading.yaml_text import parse

_BARE_NUMBER = re.compile(r"[-+−–±]?[\d.,\s]*\d([eE][-+]?\d+)?")


def is_bare(cell: Cell) -> bool:
    return cell.is_number or (len(cell.text) < 80 and bool(_BARE_NUMBER.fullmatch(cell.text)))


def fits(unit: str, measure: Measure | None) -> bool:
    if measure is None:
        return is_unit(unit)
    try:
        NumberReader().unit_of(unit, measure, unit)
    except BadValueError:
        return False
    return True


def number_in(cell: Cell, unit: str, measure: Measure | None, place: Place) -> Scalar:
    """A bare number is in the unit that its format shows, or else in that of its row."""
    held = Scalar(f"{cell.text} {unit}".strip(), place, cell.is_number, quoted=True, doubt=cell.doubt)
    own, scale = bare_unit(cell.display.unit), cell.display.scale
    if cell.display == PLAIN:
        return held
    number = f"{float(cell.text) * scale:.12g}" if cell.is_number else cell.text
    shown = f"{number} {own}".strip()
    if own and (cell.display == PERCENT or fits(own, measure)):
        return replace(held, text=shown)
    is_counted = scale == 1 and not (measure and measure.unit) and not is_unit(own)  # such as 3 pieces
    return held if is_counted else replace(held, doubt=say("workbook.shown_otherwise", shown=shown, held=held.text))


def _differ(one: str, other: str, measure: Measure) -> bool:
    return not math.isclose(*(NumberReader().unit_of(unit, measure, unit).scale for unit in (one, other)))


def beside_units(cell: Cell, unit: str, others: Iterable[str], options: list[shapes.Shape]) -> Cell:
    """A bare number is doubted where a cell beside it names another unit than the one that it is read in."""
    items = (option.item if isinstance(option, shapes.Series) else option for option in options)
    measure = next((item.measure for item in items if isinstance(item, shapes.Number)), None)
    own = bare_unit(cell.display.unit) or unit
    if measure is None or measure.is_coordinate or cell.doubt or re.search(r"[^\W\d_eE]|[%°]", cell.text):
        return cell
    for other in filter(None, map(bare_unit, others)):
        if len(other) < 20 and fits(other, measure) and fits(own, measure) and _differ(own, other, measure):
            return replace(cell, doubt=say("workbook.two_units", held=f"{cell.text} {own}".strip(), other=other))
    return cell


def _placed(node: Node, place: Place, unit: str, doubt: Text | None = None) -> Node:
    node.place = place
    if isinstance(node, Scalar) and doubt:
        node.doubt = doubt
    if isinstance(node, Scalar) and unit and _BARE_NUMBER.fullmatch(node.text[:80]):
        node.text += f" {unit}"
    if isinstance(node, Block):
        node.key_places.clear()
    for inner in node.items if isinstance(node, Listing) else node.entries.values() if isinstance(node, Block) else ():
        _placed(inner, place, "" if isinstance(node, Block) else unit, doubt)
    return node


def _list_in(cell: Cell, unit: str, series: shapes.Series, place: Place) -> Node | None:
    if cell.text.startswith("[") and not (is_polyline(series) and re.match(r"\[[^\[\]]*\]\s*\n", cell.text)):
        listed, problems = parse(cell.text)
        if problems:
            raise InvalidInputError(*problems)
        return _placed(listed, place, "" if isinstance(series.item, shapes.Record) else unit, cell.doubt)
    if (is_point(series) or is_polyline(series)) and re.search(r"\d", cell.text):
        return _placed((point_in if is_point(series) else points_in)(Scalar(cell.text, doubt=cell.doubt)), place, unit)
    if isinstance(series.item, shapes.Number) and is_bare(cell) and "\n" not in cell.text:
        return Listing([number_in(cell, unit, series.item.measure, place)], place)
    if isinstance(series.item, shapes.Choice | shapes.Number):
        parts = [part.strip() for part in re.split("[;\n]", cell.text.rstrip(";"))]
        # In 2; 3 MN the first is no more in the row's unit than the second.
        row_unit = unit if all(_BARE_NUMBER.fullmatch(part[:80]) for part in parts) else ""
        return _placed(Listing([Scalar(part, quoted=True, doubt=cell.doubt) for part in parts]), place, row_unit)
    return None


def value_in(cell: Cell, unit: str, options: list[shapes.Shape], place: Place) -> Node:
    """`options` are what the key may hold."""
    if series := next((option for option in options if isinstance(option, shapes.Series)), None):
        if says_none(cell.text) and len(options) == 1:
            return Listing(place=place)
        if listed := _list_in(cell, unit, series, place):
            return listed
    measure = next((option.measure for option in options if isinstance(option, shapes.Number)), None)
    if is_bare(cell) and (measure or not options):
        return number_in(cell, unit, measure, place)
    return Scalar(cell.text, place, cell.is_number, quoted=True, doubt=cell.doubt)
