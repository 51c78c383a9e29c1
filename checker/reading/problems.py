"""What is wrong with a file, and where."""

import difflib
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from checker.base.language import Text, say

Path = tuple[str | int, ...]

_NEAR = 0.65
_SAME_KEYS = str.maketrans("αβψδεφγηιξκλμνοπρστθωχυζ", "abcdefghijklmnoprstuvxyz")  # of a keyboard left in Greek
_MOST_LISTED = 30


@dataclass(frozen=True, slots=True)
class Place:
    """A line of a text file, or a cell of a workbook."""

    line: int | None = None
    file: str | None = None
    cell: str | None = None


NOWHERE = Place()


@dataclass(frozen=True, slots=True)
class Problem:
    """One fault of a declaration or a rule pack."""

    message: Text
    path: str = ""
    place: Place = NOWHERE

    @property
    def line(self) -> int | None:
        return self.place.line


class InvalidInputError(Exception):
    """A file cannot be used; it carries every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__("; ".join(f"{p.place.file or ''}:{p.line} {p.path}: {p.message}" for p in problems))
        self.problems = problems


class BadValueError(ValueError):
    """Raised where the place is not known. `keys` lead from the part being read to the value at fault."""

    def __init__(self, message: Text, *keys: str | int) -> None:
        super().__init__(message.en)
        self.message = message
        self.keys = keys


def dotted(path: Iterable[str | int]) -> str:
    """`reinforcement.layers[0].depth`."""
    return "".join(f"[{key}]" if isinstance(key, int) else f".{key}" for key in path).removeprefix(".")


def clipped(text: str) -> str:
    return text if len(text) <= 60 else text[:57] + "..."


def without_accents(text: str) -> str:
    return "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))


def nearest(name: str, known: Iterable[str], wordings: Mapping[str, Iterable[str]] | None = None) -> str | None:
    """The known name that this one is near to, by itself, by its last words or by one of its wordings; or none."""

    def plain(text: str) -> str:
        return without_accents(text).casefold().replace("_", " ")

    names, typed = sorted(known), plain(clipped(name))
    forms = {plain(word): one for one in names for word in (wordings or {}).get(one, ())}
    forms |= {plain(one.split(".", one.count(".") - typed.count("."))[-1]): one for one in names if "." in one}
    forms |= {plain(one): one for one in names}
    close = difflib.get_close_matches(typed, forms, n=1, cutoff=_NEAR)
    holding = {one for form, one in forms.items() if len(typed) > 3 and f" {typed} " in f" {form} "}
    if len(holding) == 1 and typed not in forms:
        return holding.pop()
    return forms[close[0]] if close else forms.get(typed.translate(_SAME_KEYS))


def unknown(kind: Text, name: str, known: Iterable[str], wordings: Mapping[str, Iterable[str]] | None = None) -> Text:
    """Say that a name is not known, and offer one that is near, or else all if they are few."""
    names = sorted(known)
    if near := nearest(name, names, wordings):
        return say("input.unknown_nearest", kind=kind, name=clipped(name), nearest=near)
    if len(names) > _MOST_LISTED:
        return say("input.unknown", kind=kind, name=clipped(name))
    return say("input.unknown_among", kind=kind, name=clipped(name), known=", ".join(names) or "–")
