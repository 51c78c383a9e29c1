"""A document as mappings, lists and texts that know their place. No value is interpreted yet."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from checker.base.language import Text, say
from checker.reading.problems import NOWHERE, InvalidInputError, Path, Place, Problem

MAX_DEPTH = 32
MAX_NODES = 200_000


@dataclass(slots=True)
class Scalar:
    text: str
    place: Place = NOWHERE
    exact: bool = False  # a machine's number, whose point is a decimal point whatever the rest of the file uses
    quoted: bool = False
    doubt: Text | None = None  # why its file may have meant another value

    @property
    def is_empty(self) -> bool:
        return not self.text.strip() or (not self.quoted and self.text in ("~", "null", "Null", "NULL"))


@dataclass(slots=True)
class Listing:
    items: list["Node"] = field(default_factory=list)
    place: Place = NOWHERE
    split_number: bool = False  # a comma stands between two digits, as in [1,5]


@dataclass(slots=True)
class Block:
    entries: dict[str, "Node"] = field(default_factory=dict)
    place: Place = NOWHERE
    key_places: dict[str, Place] = field(default_factory=dict)
    notices: tuple[Text, ...] = ()  # of a whole declaration: what its file holds that was not read

    def place_of(self, key: str) -> Place:
        return self.key_places.get(key, self.entries[key].place)


Node = Scalar | Listing | Block


def from_python(value: object) -> Node:
    """The tree of a mapping that a program built."""
    budget = MAX_NODES

    def convert(value: object, depth: int) -> Node:
        nonlocal budget
        budget -= 1
        if depth > MAX_DEPTH or budget < 0:
            raise InvalidInputError(Problem(say("input.too_deep" if budget >= 0 else "input.too_many_nodes")))
        if isinstance(value, Mapping):
            return Block({str(key): convert(item, depth + 1) for key, item in value.items()})
        if isinstance(value, list | tuple):
            return Listing([convert(item, depth + 1) for item in value])
        is_text = isinstance(value, str)
        return Scalar("" if value is None else str(value), exact=not is_text, quoted=is_text)

    return convert(value, 1)


def to_python(node: Node) -> object:
    """Plain mappings, lists and texts; a machine's number stays a number."""
    if isinstance(node, Block):
        return {key: to_python(item) for key, item in node.entries.items()}
    if isinstance(node, Listing):
        return [to_python(item) for item in node.items]
    if node.exact:
        for kind in (int, float):
            try:
                return kind(node.text)
            except ValueError:
                continue
    return None if node.is_empty else node.text


def normal_key(key: str) -> str:
    """Letter case, stray spaces and hyphens do not tell one key or choice from another."""
    return "_".join(key.casefold().replace("-", " ").replace("_", " ").split())


def find(node: Node, path: Path) -> Node | None:
    for key in path:
        if isinstance(node, Listing) and isinstance(key, int) and key < len(node.items):
            node = node.items[key]
        elif isinstance(node, Block):
            found = [item for name, item in node.entries.items() if normal_key(name) == normal_key(str(key))]
            if not found:
                return None
            node = found[0]
        else:
            return None
    return node


def nearest_place(node: Node, path: Path) -> Place:
    """The place of the value, or else of the innermost part that should hold it."""
    return next(found.place for end in range(len(path), -1, -1) if (found := find(node, path[:end])))
