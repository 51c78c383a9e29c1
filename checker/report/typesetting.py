"""The terms that were evaluated, as HTML: once in symbols and once in numbers."""

import re
from collections.abc import Callable
from functools import lru_cache

from markupsafe import Markup, escape

from checker.base.language import Language, printable, say
from checker.base.symbols import in_greek
from checker.declaration.choices import choice_text
from checker.engine.packs.functions import OPPOSITE
from checker.engine.packs.pack import Pack
from checker.engine.running.steps import Step, Term
from checker.report.rounding import DIGITS, EXACT_DIGITS, digits_of

SIGNS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "+": "+", "-": "−", "*": "·"}
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_SUM, _PRODUCT, _QUANTITY, _ATOM = range(1, 5)
_BRACKETS = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}

Typeset = tuple[Markup, int]  # with how tightly it binds


def breadth(html: Markup) -> int:
    """Roughly how many characters wide it is set."""
    return len(re.sub('<span class="den">.*?</span></span>|<[^>]*>', "", html))


def _storeys(html: str) -> int:
    """How many lines of text high it is set, up to three."""
    within, most = list[bool](), 0
    for tag in re.findall("</?span[^>]*", html):
        within = within[:-1] if tag == "</span" else [*within, "frac" in tag]
        most = max(most, sum(within))
    return min(1 + most, 3)


def _grown(sign: str, storeys: int) -> Markup:
    return Markup(sign if storeys == 1 else f'<span class="tall{storeys}">{sign}</span>')


def _bracketed(html: Markup, pair: str = "()") -> Markup:
    storeys = _storeys(html)
    return _grown(pair[0], storeys) + html + _grown(pair[1], storeys)


@lru_cache(maxsize=4096)
def symbol(printed: str) -> Markup:
    """`sigma_3` is σ with the index 3, `Delta_H` is ΔH, and `gamma'_1_max` is γ′ with the index 1,max."""
    if "/" in printed:
        return Markup("/").join(map(symbol, printed.split("/")))
    head, *indices = in_greek(printed).split("_")
    if head in ("Δ", "Σ") and indices:
        head += indices.pop(0)
    index = ",".join(indices)
    # Lowered digits exist as characters, which a PDF sets much faster than markup.
    index = index.translate(_LOWERED) if index.isdigit() or not index else Markup("<sub>{}</sub>").format(index)
    return Markup("{}{}").format(head.replace("'", "′"), index)


def value_of(step: Step, language: Language, digits: int = DIGITS) -> str:
    if isinstance(step.value, bool):
        return say("report.yes" if step.value else "report.no")[language]
    if isinstance(step.value, str):
        return printable(choice_text(step.value, str(step.path[-1]) if step.path else "")[language])
    return step.unit.amount(step.value, language, digits_of(step, digits))


class Typesetter:
    """With `digits`, symbols give way to their values."""

    def __init__(
        self,
        pack: Pack,
        language: Language,
        digits: int | None = None,
        sign_of: Callable[[Step], Markup] = lambda step: symbol(step.symbol.printed),
    ) -> None:
        self.pack, self.language, self.digits, self.sign_of = pack, language, digits, sign_of
        self.comma = Markup("; " if language == "el" else ", ")

    def __call__(self, term: Term) -> Markup:
        return self.typeset(term)[0]

    def within(self, term: Term, least: int) -> Markup:
        html, binding = self.typeset(term)
        return html if binding >= least else _bracketed(html)

    def typeset(self, term: Term) -> Typeset:
        op, args = term.op, term.args
        if term.places:
            return self.aggregate(term)
        if op in ("+", "-", "*"):
            binding = _PRODUCT if op == "*" else _SUM
            right = self.within(args[1], _PRODUCT)
            return Markup("{} {} {}").format(self.within(args[0], binding), SIGNS[op], right), binding
        if op in OPPOSITE or op == "in":
            sign = SIGNS[op] if term.value else SIGNS.get(OPPOSITE.get(op, ""), "∉")
            key = str(args[0].step.path[-1]) if args[0].step and args[0].step.path else ""
            others = (choice_text(str(a.value), key)[self.language] if a.op == "word" else self(a) for a in args[1:])
            return Markup("{} {} {}").format(self(args[0]), sign, self.comma.join(others)), 0
        match op:
            case "/":
                return self.fraction(*args)
            case "**":
                return self.power(*args), _QUANTITY
            case "neg":
                return "−" + self.within(args[0], _PRODUCT), _SUM
            case "and" | "or":
                return escape(f" {say(f'report.{op}')[self.language]} ").join(map(self, args)), 0
            case "not":
                return self.typeset(args[0])
        if op in _BRACKETS:
            return _bracketed(self(args[0]), _BRACKETS[op]), _ATOM
        if op == "sqrt":
            under = self(args[0])
            return _grown("√", _storeys(under)) + Markup('<span class="root">{}</span>').format(under), _QUANTITY
        if args and op != "given":
            name = say("report.interpolation")[self.language] if op == "interpolate" else op
            return name + _bracketed(self.comma.join(map(self, args))), _ATOM
        return self.leaf(term)

    def leaf(self, term: Term) -> Typeset:
        expression = term.expression
        if term.step and self.digits is None and isinstance(term.value, float):
            return self.sign_of(term.step), _ATOM
        if term.step and self.digits is None:
            return escape(term.step.symbol.title[self.language]), _ATOM
        if term.step:
            text = value_of(term.step, self.language, self.digits or DIGITS)
        elif expression.name == "pi":
            return Markup("π"), _ATOM
        elif expression.unit:
            text = expression.unit.amount(term.number, self.language, EXACT_DIGITS)
        elif isinstance(term.value, bool):
            text = say("report.yes" if term.value else "report.no")[self.language]
        else:
            text = (
                printable(choice_text(term.value)[self.language]) if isinstance(term.value, str) else f"{term.value:g}"
            )
        binding = _SUM if text.startswith("−") else _ATOM if text[-1:].isdecimal() else _QUANTITY
        return escape(text), binding

    def fraction(self, above: Term, below: Term) -> Typeset:
        (top, top_binding), (bottom, bottom_binding) = self.typeset(above), self.typeset(below)
        if top_binding >= _PRODUCT and bottom_binding == _ATOM and above.op != "/":
            return Markup("{}\N{THIN SPACE}/\N{THIN SPACE}{}").format(top, bottom), _PRODUCT
        return Markup('<span class="frac"><span class="num">{}</span><span class="den">{}</span></span>').format(
            top, bottom
        ), _QUANTITY

    def power(self, base: Term, exponent: Term) -> Markup:
        if base.op in ("sin", "cos", "tan") and exponent.op == "number":
            return Markup("{}<sup>{}</sup>").format(base.op, self(exponent)) + _bracketed(self(base.args[0]))
        under = self.within(base, _ATOM)
        tag = f'<sup class="over{_storeys(under)}">' if _storeys(under) > 1 else "<sup>"
        return under + Markup(tag + "{}</sup>").format(self(exponent))

    def aggregate(self, term: Term) -> Typeset:
        if term.op == "for_case":
            html, binding = self.typeset(term.args[0])
            return (
                html
                if self.digits
                else Markup("[{}]<sub>{}</sub>").format(html, term.places[0][0].label[self.language])
            ), binding
        if self.digits is None:
            name = {"sum_over": "Σ", "mean_over": say("report.mean")[self.language]}.get(term.op, term.op[:3])
            axes = [axis for axis, item in zip(term.expression.axes, term.places[0], strict=True) if item.label]
            if not axes and len(term.args) == 1 and term.op != "sum_over":
                return self.typeset(term.args[0])
            over = ", ".join(self.pack.axes[axis].axis.title[self.language].lower() for axis in axes)
            # The terms of a sum may have been found in different ways, such as each with a factor of its own.
            parts = map(self, reversed(term.args) if term.op == "sum_over" else term.args[:1])
            forms = list({part.striptags(): part for part in parts}.values())[::-1]
            sign = Markup("{}<sub>{}</sub>").format(name, over)
            return Markup(" + ").join(sign + _bracketed(form) for form in forms), _SUM if forms[1:] else _ATOM
        if len(term.args) == 1:
            return self.typeset(term.args[0])
        total = Markup(" + ").join(self.within(part, _PRODUCT) for part in term.args)
        return (total, _SUM) if term.op == "sum_over" else (_bracketed(total) + f" / {len(term.args)}", _PRODUCT)
