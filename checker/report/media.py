"""What a report leaves to the browser on a screen, and works out beforehand for paper."""

import base64
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup, escape

from checker.drawing.svg import PAGE_WIDTH
from checker.report import fitting

# As report.css has them: sizes of type and the room for a formula in mm; the rest in ems.
_FORMULA, _LABEL, _FIGURES = 7.4 * fitting.POINT, 6.5 * fitting.POINT, 6.6 * fitting.POINT
_BESIDE, _BELOW = 0.65 * PAGE_WIDTH, PAGE_WIDTH - 6
_FOR_LABEL = 0.34 * PAGE_WIDTH / _LABEL
_CELL_PADDING, _MARGIN_OF_SYMBOLS = 0.6 / _FIGURES, 11 / (6.4 * fitting.POINT)
_MOST_LINES_OF_LABEL = 3


@dataclass(frozen=True, slots=True)
class FittedLine:
    """A line of a calculation."""

    label: Markup
    formula: Markup
    classes: str


class Screen:
    def step(self, title: str, source: str, formula: Markup, is_long: bool) -> FittedLine:
        return FittedLine(Markup("{} <small>{}</small>").format(title, source), formula, " long" * is_long)

    def formula(self, html: Markup, millimetres: float) -> Markup:
        return html

    def row(self, cells: Sequence[str], widths: Sequence[float]) -> str | None:
        """As one text, if that serves."""
        return None

    def image(self, svg: Markup) -> Markup:
        return svg

    def hanging(self, sign: Markup) -> Markup:
        """In the margin of the list of symbols."""
        return Markup('<span class="hanging">{}&nbsp;</span>').format(sign)


class Paper(Screen):
    def step(self, title: str, source: str, formula: Markup, is_long: bool) -> FittedLine:
        whole = f"{title} [{source}]" if source else title
        label = fitting.lines_of_prose(whole, _FOR_LABEL)
        apart = [*fitting.lines_of_prose(title, _FOR_LABEL), *fitting.lines_of_prose(f"[{source}]", _FOR_LABEL)]
        label = apart if source and len(apart) == len(label) else label
        if is_long or len(label) > _MOST_LINES_OF_LABEL:
            label = fitting.lines_of_prose(whole, PAGE_WIDTH / _LABEL)
            return FittedLine(escape("\n".join(label)), self.formula(formula, _BELOW), " long")
        return FittedLine(escape("\n".join(label)), self.formula(formula, _BESIDE), f" label{len(label)}")

    def formula(self, html: Markup, millimetres: float) -> Markup:
        parts = str(html).split("<br>")
        return Markup("\n").join(line for part in parts for line in fitting.lines(part, millimetres / _FORMULA))

    def row(self, cells: Sequence[str], widths: Sequence[float]) -> str | None:
        return fitting.in_columns(cells, (PAGE_WIDTH / _FIGURES * share / 100 for share in widths), _CELL_PADDING)

    def image(self, svg: Markup) -> Markup:
        """Apart from the page, its many elements are neither parsed as HTML nor matched against the style sheet."""
        return Markup('<img alt="" src="data:image/svg+xml;base64,{}">').format(base64.b64encode(svg.encode()).decode())

    def hanging(self, sign: Markup) -> Markup:
        return sign + fitting.gap(max(0.5, _MARGIN_OF_SYMBOLS - fitting.typeset_width(sign)))
