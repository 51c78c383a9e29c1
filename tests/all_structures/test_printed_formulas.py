"""Read each substituted formula off the HTML, work it out with pint's own units, and get the printed result."""

import html
import math
import re
from functools import cache

import pint
import pytest

from tests.support import DECLARATIONS, page_of

UNITS = pint.UnitRegistry()
UNITS.define("kNm = kN * m")
SPELLINGS = {
    "Ω·cm": "ohm*cm",
    "⁻¹": "**-1",
    "²": "**2",
    "³": "**3",
    "⁴": "**4",
    "%": "percent",
    "°": "degree",
    "·": "*",
}
SPELLINGS |= {"έτη": "year", "ημέρες": "day", "ώρες": "hour", "μήνες": "month"}
QUANTITY = re.compile(r"(∞|\d+(?:\.\d+)?(?:e-?\d+)?)(°|\xa0[^\s(),;|⌋⌉]+)?")
EQUATION = re.compile(r"<!--numbers-->((?:(?!<!--).)*?) =&nbsp;<b>(.*?)</b>")


def pure(value):
    return UNITS.Quantity(value).to("").magnitude


def like(value, model):
    return 0 * UNITS.Quantity(model) if UNITS.Quantity(value).magnitude == 0 else UNITS.Quantity(value)


def extreme(pick):
    def function(*values):
        model = max(values, key=lambda value: abs(UNITS.Quantity(value).magnitude))
        return pick(like(value, model) for value in values)

    return function


def interpolate(x, *table):
    xs, ys = [like(v, table[-2]) for v in table[::2]], table[1::2]
    for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
        if x <= x1:
            return y0 + (y1 - y0) * max(pure((x - x0) / (x1 - x0)), 0)
    return ys[-1]


def of_pure(function, unit=""):
    return lambda value: UNITS.Quantity(function(pure(value)), unit)


FUNCTIONS = {name: of_pure(getattr(math, name)) for name in ("sin", "cos", "tan", "exp", "log10", "floor", "ceil")}
FUNCTIONS |= {name: of_pure(getattr(math, name), "rad") for name in ("asin", "acos", "atan")}
FUNCTIONS |= {"ln": of_pure(math.log), "sqrt": lambda v: v**0.5, "min": extreme(min), "max": extreme(max)}
FUNCTIONS |= {
    "Q": UNITS.Quantity,
    "π": math.pi,
    "interpolation": interpolate,
    "παρεμβολή": interpolate,
    "abs": abs,
    "inf": math.inf,
}
FUNCTIONS |= {"power": lambda function, n: lambda value: function(value) ** n}


@cache
def worked_out(printed, language):
    def quantity(found):
        unit = (found[2] or "").strip()
        for sign, spelling in SPELLINGS.items():
            unit = unit.replace(sign, spelling)
        number = found[1].replace("∞", "inf")
        return f"Q({number}, '{unit}')" if unit else f"({number})"

    text = re.sub('<span class="tall[^>]*>(.)</span>', r"\1", re.sub("<sup [^>]*>", "<sup>", printed))
    text = re.sub(r"(sin|cos|tan)<sup>([^<]*)</sup>", r"power(\1; \2)", text)
    text = text.replace('<span class="den">', "/(").replace("<sup>", "**(").replace("√", "sqrt")
    text = html.unescape(re.sub("</[^>]*>", ")", re.sub("<span[^>]*>", "(", text))).replace("−", "-")
    if language == "el":
        assert not re.search(r"\d\.\d", text)
        text = text.replace(",", ".")
    text = QUANTITY.sub(quantity, text.replace("log10", "LOG")).replace("LOG", "log10")
    text = re.sub(r"\|([^|]*)\|", r"abs(\1)", text).replace("⌊", "floor(").replace("⌈", "ceil(")
    text = re.sub("[⌋⌉]", ")", text).replace("·", "*").replace(";", ",").replace("\u2009", "")
    return UNITS.Quantity(eval(text, {"__builtins__": {}}, FUNCTIONS))


ONE_OF_EACH = {name.partition("/")[0]: name for name in reversed(DECLARATIONS)}.values()


@pytest.mark.parametrize(
    ("fixture", "language"), [*((name, "el") for name in DECLARATIONS), *((name, "en") for name in ONE_OF_EACH)]
)
def test_printed_numbers_give_the_printed_result(fixture, language):
    page = page_of(fixture, language)
    equations = EQUATION.findall(page)
    assert len(equations) == page.count("<!--numbers-->")
    assert 'class="result ' in page
    for numbers, result in equations:
        stated = worked_out(result, language)
        again = like(worked_out(numbers, language), stated).to(stated.units)
        assert again.magnitude == pytest.approx(stated.magnitude, rel=1.6e-3, abs=2e-9), (numbers, result)
