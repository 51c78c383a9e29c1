"""The numeric keys of a declaration, as a command line names and sets them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from checker.base.language import Text, say
from checker.base.units import Unit, unit
from checker.declaration.leaves import leaves
from checker.intake.submissions import Submission
from checker.reading import shapes
from checker.reading.editing import path_of, with_value
from checker.reading.numbers import NumberReader
from checker.reading.problems import BadValueError, Path, dotted, unknown
from checker.reading.shapes import Part
from checker.reading.tree import Scalar

_OF_A_RANGE = ("min", "max", "mean")


@dataclass(frozen=True, slots=True)
class Field:
    path: Path
    label: Text
    number: shapes.Number
    value: float | None  # None if the declaration leaves it out

    @property
    def unit(self) -> Unit:
        return unit(self.number.measure.unit)

    @property
    def plain(self) -> tuple[str, ...]:
        return tuple(part for part in self.path if isinstance(part, str))

    @property
    def whole(self) -> tuple[str, ...]:
        """That of its range, if it is an end of one."""
        return self.plain[:-1] if self.plain[-1] in _OF_A_RANGE else self.plain

    def amount(self, text: str) -> float:
        """On a command line a bare number is in the field's usual unit."""
        reader = NumberReader()
        typed = text if reader.numeral(text, exact=True).rest else f"{text} {self.number.measure.unit}"
        return reader.quantity(typed.strip(), self.number.measure, exact=True)


def _left_out(part: object, path: Path) -> Iterator[Field]:
    if isinstance(part, tuple):
        for index, entry in enumerate(part):
            yield from _left_out(entry, (*path, index))
    elif isinstance(part, Part):
        for slot in shapes.Record(type(part)).slots.values():
            if (value := getattr(part, slot.attribute)) is not None:
                yield from _left_out(value, (*path, slot.key))
            elif numbers := [one for one in shapes.options_of(slot.shape) if isinstance(one, shapes.Number)]:
                yield Field((*path, slot.key), slot.label, numbers[0], None)


def _numbered(field: Field) -> Field:
    """With the number of its entry in its label, and for a point its x or y."""
    first, *rest = (part for part in field.path if isinstance(part, int))
    axis = "xy"[rest[-1]] if rest and isinstance(field.path[-2], int) and field.number.measure.is_coordinate else ""
    entry = rest[-2] if axis and rest[1:] else first
    return replace(field, label=Text.joined(" ", (field.label, Text.same(f"{axis}{entry + 1}"))))


def _is_named(field: Field, words: Path, *, in_full: bool) -> bool:
    """With its indices or without any. The name of a range stands for both its ends."""
    paths = (field.path, field.plain)
    wholes = [*paths, *(path[:-1] for path in paths if path[-1] in _OF_A_RANGE)]
    return any(words == (path if in_full else path[-len(words) :]) for path in wholes)


def fields_given(model: Part) -> list[Field]:
    """Those that are declared or have a default."""
    return [
        Field(leaf.path, leaf.label, leaf.number, float(leaf.value))
        for leaf in leaves(model)
        if leaf.number and leaf.path != ("format",)
    ]


def fields_of(model: Part, *, or_left_out: bool = False) -> list[Field]:
    given = fields_given(model)
    return [*given, *_left_out(model, ())] if or_left_out else given


def fields_named(model: Part, key: str, *, or_left_out: bool = False) -> list[Field]:
    """By a key, or by its last words if they are unique. Without an index it names every entry of a list."""
    every = fields_of(model, or_left_out=or_left_out)
    words = path_of(key.strip())
    named = [field for field in every if _is_named(field, words, in_full=True)]
    if not named:
        ending = [field for field in every if _is_named(field, words, in_full=False)]
        ending = [field for field in ending if "tests" not in field.plain] or ending  # a strength, not its results
        keys = {field.whole for field in ending if field.value is not None} or {field.whole for field in ending}
        if len(keys) > 1:
            raise BadValueError(say("audit.which_key", name=key, known=", ".join(sorted(map(dotted, keys)))))
        named = [field for field in ending if field.whole in keys]
    if not named:
        raise BadValueError(unknown(say("audit.numeric_key"), key, {dotted(field.plain) for field in every}))
    if any(isinstance(part, int) for part in words):
        return list(map(_numbered, named))
    if named[-1].number.measure.is_coordinate and isinstance(named[-1].path[-1], int):
        raise BadValueError(say("audit.which_coordinate", name=key, example=dotted(named[-1].path)))
    return named


def with_amount(submission: Submission, fields: Iterable[Field], value: float) -> Submission:
    """It stays a section of its workbook, beside the same neighbours. Claims describe the design as it was, and go."""
    tree = with_value(submission.tree, ("claims",), None)
    for field in fields:
        tree = with_value(tree, field.path, Scalar(f"{value / field.unit.scale:.12g} {field.unit}", exact=True))
    return replace(submission, tree=tree)
