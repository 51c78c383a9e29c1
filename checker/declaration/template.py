"""An example as commented YAML. The comments, and the optional keys that it offers, come from the model."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from checker.base.language import Language
from checker.declaration.schema import default_of
from checker.reading import shapes
from checker.reading.points import is_point, is_polyline, point_in, points_in
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, Shape
from checker.reading.thousands import beyond_doubt, mark_in
from checker.reading.tree import Block, Listing, Node, Scalar, find, normal_key, to_python
from checker.reading.words import choice_meant, choose, flag_meant, says_none
from checker.reading.yaml_text import parse

_COMMENT_COLUMN = 44
_GAP = "\0"  # stands for the space before a comment until the line has its indentation
_WRITTEN_APART = ("attestations", "claims", "claims_tolerance", "required_factors")


def example_of(template: Path, language: Language) -> Block:
    """A structure's example, in which a text may be given as `{en: ..., el: ...}`."""
    tree, _ = parse(template.read_text(encoding="utf-8"))

    def translated(node: Node) -> Node:
        if isinstance(node, Block):
            if node.entries.keys() == {"en", "el"}:
                return node.entries[language]
            return Block({key: translated(value) for key, value in node.entries.items()})
        return Listing(list(map(translated, node.items))) if isinstance(node, Listing) else node

    example = translated(tree)
    assert isinstance(example, Block)
    example.entries["language"] = Scalar(language)
    return example


def commented_yaml(model: type[Part], example: Block, language: Language) -> str:
    lines = (line.partition(_GAP) for line in _block(shapes.Record(model), example, language))
    return "".join(f"{text:<{_COMMENT_COLUMN}}  # {comment}\n" if gap else f"{text}\n" for text, gap, comment in lines)


def _tidy_scalar(shape: Shape, node: Scalar) -> Node:
    options = shapes.options_of(shape)
    if node.doubt:  # written out as it stands, it would lose its doubt
        return replace(node, text=f"? {node.text}", exact=False)
    if any(isinstance(option, shapes.Number) for option in options) and node.exact:
        return replace(node, text=beyond_doubt(node.text))
    if isinstance(shape, shapes.Series) and not shape.shortest and says_none(node.text):
        return Listing()
    if is_point(shape) or is_polyline(shape):
        with suppress(BadValueError):
            return (point_in if is_point(shape) else points_in)(node)
    if shapes.Flag() in options and (flag := flag_meant(node.text)) is not None:
        return replace(node, text=str(flag).lower())
    words = tuple(word for option in options if isinstance(option, shapes.Choice) for word in option.options)
    return replace(node, text=choice_meant(node.text, words) or node.text)


def tidied(model: type[Part], node: Node) -> Node:
    """The tree with its known keys and choices spelt as the model spells them, and its lists and blocks as such."""

    def tidy(shape: Shape, node: Node) -> Node:
        if isinstance(node, Scalar):
            node = _tidy_scalar(shape, node)
        if isinstance(node, Scalar):
            return node
        if isinstance(node, Listing):
            if isinstance(shape, shapes.Record) and shape.model.may_be_a_list and len(shape.slots) == len(node.items):
                return tidy(shape, Block(dict(zip(shape.slots, node.items, strict=True))))
            return Listing([tidy(item_shape(shape) or shape, item) for item in node.items])
        slots = record.slots if (record := record_for(shape, node)) else {}
        entries: dict[str, Node] = {}
        for typed, value in node.entries.items():
            key = choose(typed, tuple(slots)) or typed
            entries[typed if key in entries else key] = tidy(slots[key].shape, value) if key in slots else value
        return Block(entries)

    return tidy(shapes.Record(model), node)


def record_for(shape: Shape, node: Node | None) -> shapes.Record | None:
    """The alternative that a block follows; without a block, the first."""
    records = [option for option in shapes.options_of(shape) if isinstance(option, shapes.Record)]
    kind = node.entries.get("kind") if isinstance(node, Block) else None
    if len(records) > 1 and isinstance(kind, Scalar) and kind.text:
        return next((record for record in records if kind.text in hint(record.slots["kind"].shape).split(" | ")), None)
    return next(iter(records), None)


def item_shape(shape: Shape) -> Shape | None:
    return next((option.item for option in shapes.options_of(shape) if isinstance(option, shapes.Series)), None)


def inline(node: Node) -> str:
    if isinstance(node, Listing):
        return f"[{', '.join(map(_listed, node.items))}]"
    if isinstance(node, Block):
        return "{" + ", ".join(f"{_quoted(key)}: {inline(value)}" for key, value in node.entries.items()) + "}"
    return _quoted(node.text)


def _listed(item: Node) -> str:
    """In a list a bare 1.200 is a decimal for certain, so one that was open to doubt is quoted."""
    is_doubtful = isinstance(item, Scalar) and not item.exact and mark_in(item.text)
    return json.dumps(to_python(item), ensure_ascii=False) if is_doubtful else inline(item)


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"-?\w[\w ./%*°+()-]*", text) and text.lower() != "null"
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def hint(shape: Shape) -> str:
    """What may be typed: the choices, or the form of a value."""
    match shape:
        case shapes.Choice(options):
            return " | ".join(options)
        case shapes.Number(measure):
            return "…" if measure.is_coordinate else f"… {measure.unit}".rstrip()
        case shapes.Flag():
            return "true | false"
        case shapes.Either(options):
            return " | ".join(map(hint, options))
        case shapes.Series(item):
            return f"[{hint(item)}, …]"
        case shapes.Record():
            return "{" + ", ".join(shape.slots) + "}"
    return "…"


def _line(text: str, comment: str) -> str:
    return text + _GAP + comment


def _is_blank(node: Node) -> bool:
    return isinstance(node, Scalar) and not node.text


def _block(record: shapes.Record, block: Block, language: Language) -> Iterator[str]:
    for key, slot in record.slots.items():
        node, label = find(block, (key,)), slot.label[language]
        if node is None:
            if key not in _WRITTEN_APART:
                default = default_of(slot)
                has_choices = isinstance(slot.shape, shapes.Choice | shapes.Flag)
                yield _line(f"# {key}: {hint(slot.shape) if default is None or has_choices else default}", label)
        elif isinstance(node, Block) and node.entries and isinstance(slot.shape, shapes.Named):
            yield _line(f"{key}:", label)
            yield from (f"  {_quoted(name)}: {inline(entry)}" for name, entry in node.entries.items())
        elif isinstance(node, Block) and node.entries and (inner := record_for(slot.shape, node)):
            yield _line(f"{key}:", label)
            is_open = _is_blank(node.entries.get("kind", node))  # any of the alternatives may be meant
            kinds = (hint(o.slots["kind"].shape) for o in shapes.options_of(slot.shape) if isinstance(o, shapes.Record))
            for line in _block(inner, node, language):
                if is_open and line.startswith("kind:"):
                    line = _line("kind:", f"{inner.slots['kind'].label[language]}: {' | '.join(kinds)}")
                yield f"  {line}"
        elif isinstance(node, Listing) and node.items and isinstance(node.items[0], Block):
            yield _line(f"{key}:", label)
            for index, entry in enumerate(node.items):
                yield from _entry(item_shape(slot.shape) or slot.shape, entry, language, first=index == 0)
        elif _is_blank(node):
            yield _line(f"{key}:", f"{label}: {hint(slot.shape)}")
        else:
            has_choices = isinstance(slot.shape, shapes.Choice | shapes.Either)
            yield _line(f"{key}: {inline(node)}", f"{label}: {hint(slot.shape)}" if has_choices else label)
    for key, node in block.entries.items():
        if normal_key(key) not in record.slots:  # it will be refused, but it is not ours to drop
            yield f"{_quoted(key)}: {inline(node)}"


def _entry(shape: Shape, entry: Node, language: Language, *, first: bool) -> Iterator[str]:
    """The first entry of a list is explained key by key; the others take a line each, unless they have blanks."""
    record = record_for(shape, entry)
    if not (
        record and isinstance(entry, Block) and entry.entries and (first or any(map(_is_blank, entry.entries.values())))
    ):
        yield f"  - {inline(entry)}"
        return
    lines = sorted(_block(record, entry, language), key=lambda line: line.startswith("#"))
    lines = lines if first else [line for line in lines if not line.startswith("#")]
    yield from (f"{'    ' if index else '  - '}{line}" for index, line in enumerate(lines))
