"""Fit a tree to a pydantic model, and gather every fault on the way."""

import operator
import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar, cast

from pydantic import ValidationError

from checker.base.language import Text, say
from checker.base.units import unit
from checker.reading import shapes, thousands
from checker.reading.numbers import NumberReader
from checker.reading.points import is_point, is_polyline, point_in, points_in
from checker.reading.problems import (
    BadValueError,
    InvalidInputError,
    Path,
    Place,
    Problem,
    clipped,
    dotted,
    nearest,
    unknown,
)
from checker.reading.shapes import Part, Shape
from checker.reading.slips import slip_in
from checker.reading.tree import Block, Listing, Node, Scalar, find, nearest_place, normal_key
from checker.reading.words import choice_meant, choose, flag_meant, is_dash, says_none, strength_of_grade, wordings_of

Model = TypeVar("Model", bound=Part)

_FAULTY = object()
_MAX_PROBLEMS = 200
_MAX_TEXT = 2_000


@dataclass(frozen=True, slots=True)
class Doubt:
    """A value that was read in one way, and may have been meant in another."""

    message: Text
    rival: Scalar | None = None


@dataclass(frozen=True, slots=True)
class Bound(Generic[Model]):
    """A model, and what was typed for each of its values."""

    model: Model
    typed: dict[Path, Scalar]
    numbers: NumberReader
    doubts: dict[Path, Doubt] = field(default_factory=dict)
    notices: tuple[Text, ...] = ()  # on how the file was read


def bind(model: type[Model], tree: Node, earlier: tuple[Problem, ...] = ()) -> Bound[Model]:
    scale = find(tree, ("coordinates_in",))
    reader = NumberReader(coordinates_in=scale.text if isinstance(scale, Scalar) else None)
    binder = _Binder(reader)
    value = binder.read(shapes.Record(model), tree, ())
    reader.marks = frozenset(reader.marks_seen)
    if reader.met_doubt:
        binder = _Binder(reader, _is_greek_declaration(tree), binder.farthest)
        value = binder.read(shapes.Record(model), tree, ())
    if problems := [*earlier, *binder.problems]:
        raise InvalidInputError(*sorted(problems, key=lambda problem: problem.line or 0))
    notices = (*(tree.notices if isinstance(tree, Block) else ()), *binder.notices)
    return Bound(cast(Model, value), binder.typed, reader, binder.doubts, notices)


def _is_greek_declaration(tree: Node) -> bool:
    """By its language or by any Greek word. Files of rules, which have no project, are Greek only in translation."""

    def is_greek(node: Node) -> bool:
        if isinstance(node, Scalar):
            return bool(re.search("[Ά-ώ]{3}", node.text))
        return any(map(is_greek, node.items if isinstance(node, Listing) else node.entries.values()))

    language = find(tree, ("language",))
    is_stated = isinstance(language, Scalar) and choose(language.text, ("el",)) is not None
    return find(tree, ("project",)) is not None and (is_stated or is_greek(tree))


def _not_among(text: str, options: tuple[str, ...]) -> Text:
    near = nearest(text, options, {option: wordings_of(option) for option in options})
    among = say("input.not_among", text=clipped(text), known=", ".join(options))
    return Text.joined(" ", (among, say("input.nearest", nearest=near))) if near else among


def _expected(shape: Shape) -> Text:
    match shape:
        case shapes.Choice(options):
            return Text.same(", ".join(options))
        case shapes.Either(options):
            return Text.joined(" | ", map(_expected, options))
        case shapes.Number(measure):
            return say("input.a_quantity", unit=measure.unit) if measure.unit else say("input.a_number")
        case shapes.Record():
            keys = [key for key, slot in shape.slots.items() if slot.required] or list(shape.slots)
            return say("input.a_block", keys=", ".join(keys[:8]))
        case shapes.Series():
            return say("input.a_list" if shape.shortest else "input.a_list_or_empty")
        case shapes.Named():
            return say("input.named_entries")
        case shapes.Flag():
            return Text.same("true, false")
    return say("input.a_text")


def _takes_a_blank(slot: shapes.Slot) -> bool:
    return slot.required and isinstance(slot.shape, shapes.Raw)


def _to_fill(slot: shapes.Slot) -> Text:
    """What a blank key waits for, in its plainest form."""
    label, options = slot.label or slot.key, shapes.options_of(slot.shape)
    if units := [one.measure.unit for one in options if isinstance(one, shapes.Number) and one.measure.unit]:
        return say("input.fill_quantity", label=label, unit=units[0])
    others = [one for one in options if not (isinstance(one, shapes.Choice) and one.options == ("none",))]
    if others and len(others) < len(options):
        return say("input.fill_or_none", label=label, what=_expected(others[0]))
    key = "input.fill_choice" if isinstance(slot.shape, shapes.Choice) else "input.fill"
    return say(key, label=label, what=_expected(slot.shape))


def _is_dashed_out(slot: shapes.Slot, node: Node) -> bool:
    is_free = any(isinstance(option, shapes.Words | shapes.Raw) for option in shapes.options_of(slot.shape))
    return isinstance(node, Scalar) and not slot.required and not is_free and is_dash(node.text)


class _Binder:
    def __init__(self, numbers: NumberReader, is_greek: bool = False, farthest: float = 0.0) -> None:
        self.numbers, self.is_greek = numbers, is_greek
        self.farthest = farthest  # of the positions that can be read in one way only
        self.doubts: dict[Path, Doubt] = {}
        self.notices: dict[Text, None] = {}
        self.problems: list[Problem] = []
        self.typed: dict[Path, Scalar] = {}

    def fault(self, message: Text, path: Path, place: Place) -> object:
        repeated = message == say("input.coordinates_in") and any(p.message == message for p in self.problems)
        if len(self.problems) < _MAX_PROBLEMS and not repeated:
            self.problems.append(Problem(message, dotted(path), place))
        return _FAULTY

    def read(self, shape: Shape, node: Node, path: Path) -> object:
        if len(self.problems) >= _MAX_PROBLEMS:
            return _FAULTY
        try:
            match self.pick(shape, node), node:
                case shapes.Raw(), _:
                    return node
                case shapes.Record() as record, Block():
                    return self.record(record, node, path)
                case shapes.Record(model) as record, Listing(items) if model.may_be_a_list:
                    if len(items) == len(record.slots):
                        return self.record(record, Block(dict(zip(record.slots, items, strict=True)), node.place), path)
                case shapes.Named(item), Block():
                    entries = {key.strip(): self.read(item, v, (*path, key.strip())) for key, v in node.entries.items()}
                    if len(entries) < len(node.entries):
                        raise BadValueError(say("input.same_key"))
                    return _FAULTY if _FAULTY in entries.values() else entries
                case shapes.Series() as series, Listing():
                    return self.series(series, node, path)
                case shapes.Series() as series, Scalar(text) if not node.is_empty:
                    if says_none(text) and not series.shortest:
                        return ()
                    if is_point(series) or is_polyline(series):
                        return self.series(series, (point_in if is_point(series) else points_in)(node), path)
                case (shapes.Number() | shapes.Flag() | shapes.Choice() | shapes.Words()) as simple, Scalar():
                    if not node.is_empty:
                        self.typed[path] = node
                        if node.doubt:
                            self.doubts[path] = Doubt(node.doubt)
                        return self.scalar(simple, node, path)
        except BadValueError as error:
            message = Text.joined(" ", filter(None, (error.message, node.doubt if isinstance(node, Scalar) else None)))
            return self.fault(message, (*path, *error.keys), nearest_place(node, error.keys))
        slip = slip_in(node.text) if isinstance(node, Scalar) and not node.quoted else None
        return self.fault(slip or say("input.expected", what=_expected(shape)), path, node.place)

    def pick(self, shape: Shape, node: Node) -> Shape | None:
        """Of alternatives, the one that the node has the form of; records are told apart by their `kind`."""
        if not isinstance(shape, shapes.Either):
            return shape
        if isinstance(node, Scalar):
            for option in shape.options:
                if isinstance(option, shapes.Choice) and choice_meant(node.text, option.options):
                    return option
            simple = (o for o in shape.options if isinstance(o, shapes.Number | shapes.Words | shapes.Flag))
            return next(simple, next(filter(is_polyline, shape.options), None) if re.search(r"\d", node.text) else None)
        form = shapes.Series if isinstance(node, Listing) else shapes.Record | shapes.Named
        fitting: list[Shape] = [option for option in shape.options if isinstance(option, form)]
        if len(fitting) < 2:
            return next(iter(fitting), None)
        kinds = {
            name: option
            for option in fitting
            for name in cast(shapes.Choice, cast(shapes.Record, option).slots["kind"].shape).options
        }
        kind = find(node, ("kind",))
        if isinstance(kind, Scalar) and (chosen := choice_meant(kind.text, tuple(kinds))):
            return kinds[chosen]
        raise BadValueError(say("input.expected", what=", ".join(kinds)), "kind")

    def record(self, shape: shapes.Record, block: Block, path: Path) -> object:
        slots = shape.slots
        values: dict[str, object] = {}
        sound = True
        for typed, node in block.entries.items():
            key = typed if typed in slots else choose(typed, tuple(slots))
            if key is None or slots[key].attribute in values:
                reason = shape.model.refused_keys.get(normal_key(typed))
                labels = {name: (slot.label.en, slot.label.el) for name, slot in slots.items()}
                wrong = reason or slip_in(typed) or unknown(say("input.key"), typed, slots, labels)
                message = say("input.same_key") if key else wrong
                self.fault(message, (*path, clipped(typed)), block.place_of(typed))
                sound = False
            elif _is_dashed_out(slots[key], node):
                continue
            elif not (isinstance(node, Scalar) and node.is_empty) or _takes_a_blank(slots[key]):
                values[slots[key].attribute] = self.read(slots[key].shape, node, (*path, key))
            else:  # a key left blank may be a forgotten load; only its author can tell
                self.fault(_to_fill(slots[key]), (*path, key), block.place_of(typed))
                values[slots[key].attribute] = _FAULTY
        for slot in slots.values():
            if slot.required and slot.attribute not in values:
                message = say("input.missing", label=slot.label or slot.key, what=_expected(slot.shape))
                values[slot.attribute] = self.fault(message, (*path, slot.key), block.place)
        if not sound or any(value is _FAULTY for value in values.values()):
            return _FAULTY
        try:
            return shape.model.model_validate(values)
        except ValidationError as invalid:
            for error in invalid.errors():
                cause = error.get("ctx", {}).get("error")
                for fault in cause.args if isinstance(cause, Faults) else [cause]:
                    known = fault if isinstance(fault, BadValueError) else BadValueError(Text.same(error["msg"]))
                    keys = (*error["loc"], *known.keys)
                    self.fault(known.message, (*path, *keys), nearest_place(block, keys))
            return _FAULTY

    def series(self, shape: shapes.Series, listing: Listing, path: Path) -> object:
        fits = shape.shortest <= len(listing.items) <= shape.longest
        has_units = isinstance(shape.item, shapes.Number) and shape.item.measure.unit
        is_placed = isinstance(shape.item, shapes.Number) and shape.item.measure.is_coordinate
        if listing.split_number and (not fits or (has_units and not is_placed)):
            raise BadValueError(say("input.comma_in_list"))
        if not fits:
            key = "input.list_exactly" if shape.shortest == shape.longest else "input.list_length"
            raise BadValueError(say(key, count=len(listing.items), shortest=shape.shortest, longest=shape.longest))
        items = tuple(self.read(shape.item, item, (*path, index)) for index, item in enumerate(listing.items))
        return _FAULTY if any(item is _FAULTY for item in items) else items

    def scalar(
        self, shape: shapes.Number | shapes.Flag | shapes.Choice | shapes.Words, node: Scalar, path: Path
    ) -> object:
        if isinstance(shape, shapes.Number):
            return self.number(shape, node, path)
        if isinstance(shape, shapes.Words):
            if len(node.text) > _MAX_TEXT:
                raise BadValueError(say("input.text_too_long", limit=_MAX_TEXT))
            return node.text.strip().encode(errors="replace").decode()
        if isinstance(shape, shapes.Flag):
            flag = flag_meant(node.text)
            if flag is None:
                raise BadValueError(say("input.not_among", text=clipped(node.text), known="true, false"))
            return flag
        if chosen := choice_meant(node.text, shape.options):
            return chosen
        raise BadValueError(_not_among(node.text, shape.options))

    def number(self, shape: shapes.Number, node: Scalar, path: Path) -> float:
        if shape.measure.unit == "MPa" and path and (strength := strength_of_grade(node.text, str(path[-1]))):
            return self.within_limits(shape, replace(node, text=strength))
        if not node.exact and (mark := thousands.mark_in(node.text.strip())):
            self.numbers.met_doubt = True
            if mark == "," or self.is_greek or "," in (self.numbers.marks or ()):
                return self.decimal_or_thousands(shape, node, path, mark)
            return self.within_limits(shape, node)
        value = self.within_limits(shape, node)
        if thousands.is_position(shape.measure):
            self.farthest = max(self.farthest, abs(value))
        return value

    def decimal_or_thousands(self, shape: shapes.Number, node: Scalar, path: Path, mark: str) -> float:
        """The one reading that is possible, or usual. If both are, the file's other numbers may make it an error."""
        decimal, whole = (replace(node, text=node.text.replace(mark, new, 1), exact=True) for new in (mark, ""))
        possible = {}
        for reading in (decimal, whole):
            with suppress(BadValueError):
                possible[reading.text] = self.within_limits(shape, reading)
        scale, key = unit(shape.measure.unit).scale, str(path[-1]) if path else ""
        usual = [
            text
            for text, value in possible.items()
            if shape.whole or thousands.is_usual(value / scale, shape.measure, key, self.farthest)
        ]
        if len(left := usual or list(possible)) == 1:
            if left[0] == whole.text:
                self.notices[say("input.read_as_thousands", text=node.text, whole=whole.text)] = None
            return possible[left[0]]
        value = self.within_limits(shape, node if possible else decimal)
        longer = re.sub(r"[.,]\d{3}", r"\g<0>0", node.text, count=1)
        message = say("input.ambiguous", text=node.text, decimal=longer, whole=whole.text)
        self.doubts.setdefault(path, Doubt(message, whole))
        return value

    def within_limits(self, shape: shapes.Number, node: Scalar) -> float:
        value = self.numbers.quantity(node.text.strip(), shape.measure, node.exact)
        shown = unit(shape.measure.unit)
        in_unit = float(f"{value / shown.scale:.12g}")
        for key, holds, limit in (
            ("input.must_be_above", operator.gt, shape.limits.above),
            ("input.must_be_at_least", operator.ge, shape.limits.at_least),
            ("input.must_be_below", operator.lt, shape.limits.below),
            ("input.must_be_up_to", operator.le, shape.limits.up_to),
            ("input.absurdly_small", operator.ge, shape.measure.at_least),
            ("input.absurdly_large", operator.le, shape.measure.up_to),
        ):
            if limit is not None and not holds(in_unit, limit):
                raise BadValueError(say(key, text=node.text, limit=shown.text(limit * shown.scale)))
        if shape.whole and not value.is_integer():
            raise BadValueError(say("input.whole_number", text=node.text))
        # Fifteen digits drop the noise of conversion, so that 750 cm is 7.5 m exactly.
        return int(value) if shape.whole else float(f"{value:.15g}")


class Faults(ValueError):
    """Several `BadValueError`s from one validator."""


def refuse(*faults: BadValueError) -> None:
    """For a model's validator: raise all of its faults at once, if it has any."""
    if faults:
        raise Faults(*faults)
