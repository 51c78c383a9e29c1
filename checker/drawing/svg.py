"""SVG elements on paper, y downwards, and the pens that every drawing shares. Each pen reads in black and white."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from markupsafe import Markup

from checker.base.language import printable

XY = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

PAGE_WIDTH = 176.0
TEXT_SIZE = 2.6
FAMILY = "Geocheck Sans"  # the copy of DejaVu Sans that a PDF is given
FONTS = f"{FAMILY}, DejaVu Sans, Segoe UI, Arial, sans-serif"


@dataclass(frozen=True, slots=True)
class Pen:
    colour: str = "#111"
    width: float = 0.25
    dashes: str = ""
    part: str = ""  # what it draws, by its key in texts/layers.yaml


HAIR = Pen("#777", 0.13)
THIN = Pen()
OUTLINE = Pen(width=0.45)
REINFORCEMENT = Pen("#17365d", 0.5, part="member")
CRITICAL = Pen("#a61c1c", 0.55, "2 1")
SLIP = replace(CRITICAL, part="slip")
SECONDARY = Pen("#333", 0.4, "0.6 0.8")
WATER = Pen("#1f6fb2", 0.35, "2.5 0.8 0.5 0.8")
SOIL_FILLS = ("#f3e6c4", "#e6e9dc", "#d6cbbd", "#efe0d8", "#cfd6cc", "#e3dcae", "#c9c3c0")
CONCRETE_FILL = "#8d9399"
WATER_FILL = "#dcecf8"


def _stroke(pen: Pen | None) -> Markup:
    if pen is None:
        return Markup('stroke="none"')
    dashes = Markup(' stroke-dasharray="{}"').format(pen.dashes) if pen.dashes else ""
    return Markup('stroke="{}" stroke-width="{}" stroke-linejoin="round"{}').format(pen.colour, pen.width, dashes)


def path(runs: Iterable[Sequence[XY]], pen: Pen | None, fill: str | None = None) -> Markup:
    """Many runs make one element, which a PDF draws much faster than many."""
    close = "Z" if fill else ""
    steps = "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in run) + close for run in runs if len(run))
    return Markup('<path d="{}" fill="{}" {}/>').format(steps, fill or "none", _stroke(pen))


def dot(at: XY, radius: float, pen: Pen, fill: str) -> Markup:
    return Markup('<circle cx="{:.2f}" cy="{:.2f}" r="{}" fill="{}" {}/>').format(*at, radius, fill, _stroke(pen))


def dots(points: Iterable[XY], radius: float, pen: Pen, fill: str) -> Markup:
    """Small diamonds, as one element."""
    corners = ([(x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius)] for x, y in points)
    return path(corners, pen, fill)


def text_width(content: str, size: float = TEXT_SIZE) -> float:
    return 0.6 * size * len(content)


def text(at: XY, content: str, anchor: Anchor = "start", *, upright: bool = False, bold: bool = False) -> Markup:
    """`upright` turns it to read from the bottom up."""
    place = f"translate({at[0]:.2f} {at[1]:.2f})" + (" rotate(-90)" if upright else "")
    return Markup(
        '<text transform="{}" text-anchor="{}" font-size="{}" font-family="{}" font-weight="{}">{}</text>'
    ).format(place, anchor, TEXT_SIZE, FONTS, "bold" if bold else "normal", printable(content))


def _head(tail: XY, tip: XY) -> list[XY]:
    dx, dy = tip[0] - tail[0], tip[1] - tail[1]
    length = (dx * dx + dy * dy) ** 0.5 or 1.0
    ux, uy = 1.5 * dx / length, 1.5 * dy / length
    return [tip, (tip[0] - ux + uy / 3, tip[1] - uy - ux / 3), (tip[0] - ux - uy / 3, tip[1] - uy + ux / 3)]


def arrows(shafts: Sequence[tuple[XY, XY]], pen: Pen) -> Markup:
    """Each from its tail to its tip."""
    return path(shafts, pen) + path([_head(*shaft) for shaft in shafts], None, pen.colour)


def arrow(tail: XY, tip: XY, pen: Pen) -> Markup:
    return arrows([(tail, tip)], pen)


def legend(entries: Sequence[tuple[str, Pen | str]], top: float, width: float) -> tuple[Markup, float]:
    """Samples of pens or fills with their meanings, in as many rows as they need; and the height of those rows."""
    parts, x, y = Markup(), 2.0, top + 3
    for meaning, sample in entries:
        meaning = meaning if text_width(meaning) < width - 12 else meaning[: int((width - 14) / text_width("n"))] + "…"
        if x > 2 and x + 8 + text_width(meaning) > width:
            x, y = 2.0, y + 4.2
        if isinstance(sample, Pen):
            parts += path([[(x, y - 0.9), (x + 6, y - 0.9)]], sample)
        else:
            parts += path([[(x, y - 2.3), (x + 6, y - 2.3), (x + 6, y + 0.5), (x, y + 0.5)]], HAIR, sample)
        parts += text((x + 7.5, y), meaning)
        x += 12 + text_width(meaning)
    return parts, y + 2 - top if entries else 0.0


def image(body: Iterable[Markup], width: float, height: float, placing: Sequence[float] = ()) -> Markup:
    """`placing` is for whoever draws over it.

    It holds the left edge, width and foot of what is drawn, mm to a metre, the origin, and where the legend begins.
    """
    size = f'width="{width:.1f}mm" height="{height:.1f}mm" viewBox="0 0 {width:.1f} {height:.1f}"'
    if placing:
        numbers = " ".join(f"{number:.10g}" for number in placing[:-1])
        size += f' data-placing="{numbers} {placing[-1]:.1f}"'
    return (
        Markup(f'<svg xmlns="http://www.w3.org/2000/svg" role="img" {size}>') + Markup().join(body) + Markup("</svg>")
    )
