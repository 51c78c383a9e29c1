"""A drawing to scale. Points are in metres, y upwards; texts, arrows and offsets are in mm on the paper."""

import math
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

from markupsafe import Markup

from checker.base.language import Language, number
from checker.drawing import svg
from checker.drawing.cad import Shape
from checker.drawing.svg import XY, Anchor, Pen

Project = Callable[[XY], XY]
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)


class Sketch(Markup):
    """An image that keeps its lines and areas in metres, and what it is a drawing of."""

    traced: Sequence[tuple[Sequence[Sequence[XY]], Pen | str]] = ()
    legend: Sequence[tuple[str, Pen | str]] = ()
    subject: object = None

    @property
    def shapes(self) -> list[Shape]:
        """Each is named as the legend has it."""
        meanings = {sample: meaning for meaning, sample in self.legend}
        return [
            Shape(_part_of(sample), run, isinstance(sample, str), meanings.get(sample, ""))
            for runs, sample in self.traced
            for run in runs
            if len(run) > 1
        ]


def _part_of(sample: Pen | str) -> str:
    return sample.part if isinstance(sample, Pen) else "wall" if sample == svg.CONCRETE_FILL else ""


class Canvas:
    """Things are drawn in the order given. The scale is the largest usual one at which all the points fit."""

    def __init__(
        self, language: Language, width: float = svg.PAGE_WIDTH, height: float = 115, margin: float = 14
    ) -> None:
        self.language = language
        self.width, self.height, self.margin = width, height, margin
        self._points: list[XY] = []
        self._marks: list[Callable[[Project], Markup]] = []
        self._legend: dict[str, Pen | str] = {}
        self._traced: list[tuple[Sequence[Sequence[XY]], Pen | str]] = []
        self.subject: object = None

    def _add(self, points: Iterable[XY], mark: Callable[[Project], Markup]) -> None:
        self._points += points
        self._marks.append(mark)

    def key(self, meaning: str, sample: Pen | str) -> None:
        """An entry of the legend, for a pen or a fill."""
        self._legend[meaning] = sample

    def lines(self, runs: Sequence[Sequence[XY]], pen: Pen = svg.THIN) -> None:
        self._traced.append((runs, pen))
        self._add((p for run in runs for p in run), lambda to: svg.path([list(map(to, run)) for run in runs], pen))

    def line(self, points: Sequence[XY], pen: Pen = svg.THIN) -> None:
        self.lines([points], pen)

    def area(self, points: Sequence[XY], fill: str, pen: Pen | None = None) -> None:
        self.areas([points], fill, pen)

    def areas(self, rings: Sequence[Sequence[XY]], fill: str, pen: Pen | None = None) -> None:
        self._traced.append((rings, fill))
        self._add(
            (p for ring in rings for p in ring), lambda to: svg.path([list(map(to, r)) for r in rings], pen, fill)
        )

    def dot(self, at: XY, pen: Pen = svg.THIN, radius: float = 0.6) -> None:
        self._add([at], lambda to: svg.dot(to(at), radius, pen, pen.colour))

    def text(self, at: XY, content: str, anchor: Anchor = "middle", shift: XY = (0, 0), *, bold: bool = False) -> None:
        """`shift` is right and up. Each further line of `content` stands below the first."""

        def mark(to: Project) -> Markup:
            x, y = to(at)
            return Markup().join(
                svg.text((x + shift[0], y - shift[1] + 3.4 * n), line, anchor, bold=bold and n == 0)
                for n, line in enumerate(content.split("\n"))
            )

        self._add([at], mark)

    def arrow(self, tip: XY, tail_shift: XY, label: str = "", pen: Pen = svg.THIN) -> None:
        """A force that points at `tip` from `tail_shift` mm right of and above it."""

        def mark(to: Project) -> Markup:
            x, y = to(tip)
            tail = (x + tail_shift[0], y - tail_shift[1])
            return svg.arrow(tail, (x, y), pen) + svg.text((tail[0], tail[1] - 1), label, "middle")

        self._add([tip], mark)

    def vector(self, tail: XY, tip: XY, pen: Pen = svg.THIN) -> None:
        self._add([tail, tip], lambda to: svg.arrow(to(tail), to(tip), Pen(pen.colour, pen.width)))

    def pressure(self, ground: Sequence[XY], label: str, tier: int = 0) -> None:
        """A row of arrows on a stretch of ground. Loads that overlap take higher tiers."""

        def mark(to: Project) -> Markup:
            feet = [(x, y - 8 * tier) for x, y in map(to, ground)]
            shafts = []
            for (x0, y0), (x1, y1) in pairwise(feet):
                count = max(1, round(abs(x1 - x0) / 5))
                for step in range(count + 1):
                    x, y = x0 + (x1 - x0) * step / count, y0 + (y1 - y0) * step / count
                    shafts.append(((x, y - 4), (x, y)))
            parts = svg.path([[(x, y - 4) for x, y in feet]], svg.THIN) + svg.arrows(shafts, svg.THIN)
            middle = min(
                max((feet[0][0] + feet[-1][0]) / 2, svg.text_width(label) / 2), self.width - svg.text_width(label) / 2
            )
            return parts + svg.text((middle, min(y for _, y in feet) - 5), label, "middle")

        self._add(ground, mark)

    def water_level(self, points: Sequence[XY]) -> None:
        self.line(points, svg.WATER)

        def mark(to: Project) -> Markup:
            (x0, y0), (x1, y1) = to(points[-2]), to(points[-1])
            x, y = (x0 + x1) / 2, (y0 + y1) / 2
            return svg.path([[(x, y), (x - 1.2, y - 2), (x + 1.2, y - 2)]], Pen(svg.WATER.colour), "#fff")

        self._add([], mark)

    def dimension(self, start: XY, end: XY, offset: float, name: str = "") -> None:
        """A level or upright dimension, `offset` mm above or to the right of its points."""
        upright = abs(end[0] - start[0]) < abs(end[1] - start[1])
        length = abs(end[upright] - start[upright])
        label = f"{name}{' = ' if name else ''}{number(round(length, 3), self.language, 6)} m"

        def mark(to: Project) -> Markup:
            a, b = to(start), to(end)
            p, q = ((a[0] + offset, y) if upright else (x, a[1] - offset) for x, y in (a, b))
            ticks = [[(x - 0.8, y + 0.8), (x + 0.8, y - 0.8)] for x, y in (p, q)]
            middle = ((p[0] + q[0]) / 2, (p[1] + q[1]) / 2)
            if not upright:
                words = svg.text((middle[0], middle[1] - 1), label, "middle")
            elif abs(p[1] - q[1]) > svg.text_width(label):
                words = svg.text((middle[0] - 1, middle[1]), label, "middle", upright=True)
            else:
                words = svg.text(
                    (middle[0] + math.copysign(1.5, offset), middle[1] + 1), label, "end" if offset < 0 else "start"
                )
            return svg.path([[a, p], [b, q]], svg.HAIR) + svg.path([[p, q], *ticks], Pen(width=0.18)) + words

        self._add([start, end], mark)

    def svg(self, *, scale_bar: bool = True, headroom: float = 0) -> Markup:
        """`headroom` is further paper above the drawing, for tiers of loads."""
        xs, ys = zip(*self._points, strict=True)
        left, top = min(xs), max(ys)
        wide, tall = max(xs) - left, top - min(ys)
        needed = 1000 * max(wide / (self.width - 2 * self.margin), tall / (self.height - 2 * self.margin), 1e-6)
        decade = 10 ** math.floor(math.log10(needed))
        ratio = next(step * decade for step in _SCALES if step * decade >= needed)
        mm = 1000 / ratio
        origin = ((self.width - wide * mm) / 2, self.margin + headroom)
        body = [mark(lambda p: (origin[0] + (p[0] - left) * mm, origin[1] + (top - p[1]) * mm)) for mark in self._marks]
        bottom = origin[1] + tall * mm + self.margin * 0.6
        if scale_bar:
            body.append(self._scale_bar(mm, ratio, bottom))
            bottom += 5
        entries, height = svg.legend(list(self._legend.items()), bottom, self.width)
        foot = origin[1] + tall * mm
        extent = (origin[0], wide * mm, foot)
        placing = (*extent, mm, origin[0] - left * mm, origin[1] + top * mm, foot + self.margin * 0.6)
        sketch = Sketch(svg.image([*body, entries], self.width, bottom + height + 1, placing))
        sketch.traced, sketch.legend, sketch.subject = self._traced, list(self._legend.items()), self.subject
        return sketch

    def _scale_bar(self, mm: float, ratio: float, y: float) -> Markup:
        metres = 10.0 ** math.floor(math.log10(35 / mm))
        metres *= next(step for step in (5, 2, 1) if metres * step * mm <= 35)
        end = 2 + metres * mm
        label = f"{number(metres, self.language)} m  (1:{number(ratio, self.language)})"
        return svg.path([[(2, y + 1), (2, y + 2.5), (end, y + 2.5), (end, y + 1)]], svg.THIN) + svg.text(
            (end + 2, y + 3), label
        )
