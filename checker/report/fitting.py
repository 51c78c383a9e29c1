"""Text fitted to the printed page by the widths of its letters.

WeasyPrint's time goes on boxes, and on measuring each before it is placed. So a PDF is given its fractions' widths, its
formulas' line breaks, and each row of figures as one run of text. All widths are in ems of the surrounding text.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import unescape

from markupsafe import Markup

from checker.report.fonts import letter_widths

POINT = 25.4 / 72  # mm
_PIECE = re.compile(r'<!--.*?-->|<(/?)(\w+)(?: class="(\w+))?[^>]*>|[^< ]+| ')
# As report.css has them. Bold letters are up to a seventh wider.
_SCALES = {"sub": 0.72, "sup": 0.72, "small": 0.92, "b": 1.14}
_PADDINGS = {"frac": 0.3, "num": 0.4, "den": 0.4, "root": 0.3}
_BEFORE, _AFTER = {"=": 3, "+": 2, "−": 2, "·": 1}, {";": 2, ",": 2}  # how good a place each sign is for a new line
_SPACES = "\N{EM SPACE}\N{NO-BREAK SPACE}\N{HAIR SPACE}"


def width(text: str) -> float:
    widths = letter_widths()
    return sum(widths.get(letter, 1.0) for letter in text)


@dataclass(slots=True)
class _Box:
    """An element that is being measured."""

    kind: str
    scale: float
    at: int = 0  # of its opening tag among the pieces
    parts: list[float] = field(default_factory=list)

    @property
    def inner(self) -> float:
        return max(self.parts) if self.kind == "frac" else sum(self.parts)


def _words(html: str) -> list[tuple[str, float]]:
    """What stands between the spaces at which a line may break, with its width. Fractions and roots are told theirs."""
    words, pieces, boxes = [], list[str](), [_Box("", 1.0)]
    for found in (*_PIECE.finditer(html), None):
        box = boxes[-1]
        if found is None or (found[0] == " " and all(one.kind in ("", "b", "small", "i") for one in boxes)):
            words.append(("".join(pieces), sum(sum(one.parts) for one in boxes)))
            pieces.clear()
            for one in boxes:
                one.parts.clear()
            continue
        piece, is_closing, kind = found[0], found[1], found[3] or found[2]
        if is_closing:
            boxes.pop()
            if box.kind in ("frac", "root"):
                pieces[box.at] = f'<span class="{box.kind}" style="width:{box.inner / box.scale:.1f}em">'
            boxes[-1].parts.append(box.inner + _PADDINGS.get(box.kind, 0))
        elif kind:
            boxes.append(_Box(kind, box.scale * _SCALES.get(kind, 1), len(pieces)))
        elif not piece.startswith("<"):
            box.parts.append(box.scale * width(unescape(piece)))
        pieces.append(piece)
    return words


def typeset_width(html: str) -> float:
    return sum(needed + width(" ") for _, needed in _words(html)) - width(" ")


def lines(html: str, room: float) -> list[Markup]:
    """Broken at spaces alone, so never within a unit, and by choice before a sign. `html` has no `<br>`."""
    words, space, found = _words(html), width(" "), []
    while words:
        used, breaks = -space, []
        for at, (word, needed) in enumerate(words):
            if at and used > room / 3:
                breaks.append((max(_BEFORE.get(word[:1], 0), _AFTER.get(words[at - 1][0][-1:], 0)), at))
            used += space + needed
            if at and used > room:
                end = max(breaks, default=(0, at))[1]
                break
        else:
            end = len(words)
        found.append(Markup(" ".join(word for word, _ in words[:end])))
        words = words[end:]
    return found


def lines_of_prose(text: str, room: float) -> list[str]:
    """As full as each can be."""
    found = [""]
    for word in text.split(" "):
        if found[-1] and width(f"{found[-1]} {word}") > room:
            found.append(word)
        else:
            found[-1] = f"{found[-1]} {word}".lstrip(" ")
    return found


def gap(ems: float) -> str:
    spaces = ""
    for space in _SPACES:
        count, ems = divmod(ems, width(space))
        spaces += space * int(count)
    return spaces


def in_columns(cells: Sequence[str], rooms: Iterable[float], padding: float) -> str | None:
    """One line: the first cell at the left of its column, and the others at the right. None if a cell is too wide."""
    line, edge = "", 0.0
    for at, (cell, room) in enumerate(zip(cells, rooms, strict=False)):
        edge += room
        if width(cell) > room - 2 * padding:
            return None
        line += gap(edge - 2 * padding - width(line) - width(cell)) + cell if at else cell
    return line
