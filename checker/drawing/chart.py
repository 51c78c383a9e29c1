"""Lines and bars on two linear axes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from checker.base.language import Language, number
from checker.drawing import svg
from checker.drawing.svg import XY, Pen


@dataclass(frozen=True, slots=True)
class _Series:
    points: list[XY]
    pen: Pen
    marker: str | None
    fill: str | None


def _ticks(values: list[float], count: int) -> list[float]:
    low, high = min(values), max(values)
    high = high if high > low else low + 1
    decade = 10 ** math.floor(math.log10((high - low) / count))
    step = next(decade * size for size in (1, 2, 5, 10) if decade * size * count >= high - low)
    return [step * n for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


@dataclass(slots=True)
class Chart:
    language: Language
    x_label: str
    y_label: str
    downwards: bool = False  # for depth
    width: float = 86
    height: float = 62
    x_from_zero: bool = True
    x_names: Sequence[str] = ()  # of bars that stand at 1, 2, 3 and so on, in place of a scale
    _series: list[_Series] = field(default_factory=list)
    _signs: list[tuple[XY, str]] = field(default_factory=list)
    _legend: dict[str, Pen | str] = field(default_factory=dict)

    def line(self, points: Sequence[XY], meaning: str = "", pen: Pen = svg.THIN, marker: str | None = None) -> None:
        """`marker` is the fill of a dot at each point. Points that are not finite are left out."""
        self._series.append(_Series([p for p in points if math.isfinite(p[0] + p[1])], pen, marker, None))
        if meaning:
            self._legend[meaning] = pen

    def area(self, points: Sequence[XY], fill: str, meaning: str = "") -> None:
        self._series.append(_Series([p for p in points if math.isfinite(p[0] + p[1])], svg.THIN, None, fill))
        if meaning:
            self._legend[meaning] = fill

    def bar(self, left: float, right: float, top: float, fill: str, meaning: str = "") -> None:
        self.area([(left, 0), (left, top), (right, top), (right, 0)], fill, meaning)

    def sign(self, point: XY, character: str) -> None:
        """Centred on a point of a line."""
        self._signs.append((point, character))

    def svg(self) -> Markup:
        points = [point for series in self._series for point in series.points] or [(0.0, 0.0)]
        xs = _ticks([x for x, _ in points] + [0.0] * self.x_from_zero, max(3, int(self.width / 14)))
        marks: dict[float, str] = {x: number(x, self.language) for x in xs}
        if self.x_names:
            xs, marks = [0.5, len(self.x_names) + 0.5], dict(enumerate(self.x_names, 1))
        ys = _ticks([y for _, y in points] + [0.0], 6)
        left, right, top, bottom = 14.0, self.width - 4, 2.0, self.height - 9

        def to(point: XY) -> XY:
            across, up = (point[0] - xs[0]) / (xs[-1] - xs[0]), (point[1] - ys[0]) / (ys[-1] - ys[0])
            return left + across * (right - left), top + (up if self.downwards else 1 - up) * (bottom - top)

        grid = [[to((x, ys[0])), to((x, ys[-1]))] for x in xs] + [[to((xs[0], y)), to((xs[-1], y))] for y in ys]
        body = [svg.path(grid, Pen("#ccc", 0.13))]
        body += [svg.text((to((x, 0))[0], bottom + 3.5), mark, "middle") for x, mark in marks.items()]
        body += [svg.text((left - 1, to((0, y))[1] + 0.9), number(y, self.language), "end") for y in ys]
        body.append(svg.text(((left + right) / 2, bottom + 7.5), self.x_label, "middle"))
        body.append(svg.text((3, (top + bottom) / 2), self.y_label, "middle", upright=True))
        for series in self._series:
            run = list(map(to, series.points))
            body.append(svg.path([run], series.pen, series.fill))
            if series.marker and len(run) <= 60:
                body.append(svg.dots(run, 0.8, Pen(series.pen.colour), series.marker))
        body += [svg.text((to(at)[0], to(at)[1] + 0.9), character, "middle") for at, character in self._signs]
        entries, height = svg.legend(list(self._legend.items()), self.height, self.width)
        return svg.image([*body, entries], self.width, self.height + height)
