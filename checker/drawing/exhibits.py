"""What a structure adds to its report. All texts here are plain; the report escapes them."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup


@dataclass(frozen=True, slots=True)
class Figure:
    title: str
    images: Sequence[Markup]  # from `Canvas.svg` or `Chart.svg`; narrow ones stand side by side
    caption: str = ""
    after: str | None = None  # the id of the check that it follows; None for the chapter of drawings


@dataclass(frozen=True, slots=True)
class Heading:
    """A column head that is typeset as a symbol, such as `sigma_1`."""

    symbol: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Table:
    title: str
    columns: Sequence[str | Heading]
    rows: Sequence[Sequence[str]]
    caption: str = ""
    after: str | None = None
    totals: Sequence[str] = ()  # a last row: its label, then each column's sum as the calculation has it, or nothing
    # The names and values of the steps that it prints. The calculations then work each of their formulas only once.
    values: frozenset[tuple[str, object]] = frozenset()

    @property
    def widths(self) -> list[float]:
        """Of the columns, in per cent. A table of known widths is laid out much faster."""
        heads = [c if isinstance(c, str) else f"{c.symbol[:3]} {c.unit}" for c in self.columns]
        needs = [
            1.5 + min(45, max(*(1.15 * len(word) for word in head.split(" ")), *map(len, cells), 3))
            for head, *cells in zip(heads, *self.rows, *filter(None, [self.totals]), strict=False)
        ]
        return [round(100 * need / sum(needs), 2) for need in needs]


Exhibit = Figure | Table
