"""The rule language: a whitelisted part of Python's syntax, in which a number may carry a unit (`6 m`)."""

import ast
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from checker.base.language import say
from checker.base.units import Unit, UnknownUnitError, unit
from checker.engine.packs.functions import ABSENT, ARITHMETIC
from checker.reading.problems import BadValueError, clipped, unknown

AGGREGATES = ("sum_over", "mean_over", "max_over", "min_over", "any_over", "all_over")
_SPECIAL = (*AGGREGATES, "for_case", "outside", "at", "rank", "given", "attested")
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "true": True, "false": False, "absent": ABSENT}
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.And: "and", ast.Or: "or", ast.Not: "not", ast.USub: "neg",
}  # fmt: skip
WORD_OR_QUANTITY = re.compile(
    r""""[^"]*"|'[^']*'|(?<![\w.])(\d+(?:\.\d+)?(?:e-?\d+)?) +(?!(?:and|or|in|not)\b)"""
    r"(%|/?[A-Za-z]+\d?(?:[*/][A-Za-z]+\d?)*)"
)
_MAX_LENGTH = 1_000
_MAX_DEPTH = 60


@dataclass(frozen=True, slots=True)
class Expression:
    """`op` is number, word, constant, symbol, an operator or a function's name."""

    op: str
    args: tuple["Expression", ...] = ()
    name: str = ""  # of a symbol or constant, or the text of a word
    value: float = 0.0
    unit: Unit | None = None
    axes: tuple[str, ...] = ()

    def walk(self) -> Iterator["Expression"]:
        yield self
        for argument in self.args:
            yield from argument.walk()


def parse(text: str, local_names: Mapping[str, str] | None = None) -> Expression:
    """`local_names` gives the full names of the symbols that one check defines for itself."""
    return _parsed(text, tuple((local_names or {}).items()))


@lru_cache(maxsize=8192)  # the packs have most of their formulas in common
def _parsed(text: str, local_names: tuple[tuple[str, str], ...]) -> Expression:
    marked = WORD_OR_QUANTITY.sub(lambda m: f"{m[1]}['{m[2]}']" if m[1] else m[0], " ".join(text.split()))
    try:
        if len(text) > _MAX_LENGTH or "#" in text:
            raise SyntaxError
        tree = ast.parse(marked, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise BadValueError(say("rules.syntax", text=clipped(text))) from None
    return _Converter(dict(local_names)).convert(tree.body, 0)


def parse_number(text: str) -> Expression:
    """A number with its unit, or a fraction such as `2/3`."""
    match found := parse(text):
        case Expression("number"):
            return found
        case Expression("neg", (Expression("number") as number,)):
            return replace(number, value=-number.value)
        case Expression("/", (Expression("number") as above, Expression("number") as below)):
            if below.value and below.unit == unit(""):
                return replace(above, value=above.value / below.value)
    raise BadValueError(say("input.not_a_number", text=clipped(text)))


def _refused(node: ast.AST) -> BadValueError:
    return BadValueError(say("rules.not_allowed", text=clipped(ast.unparse(node))))


class _Converter:
    def __init__(self, local_names: Mapping[str, str]) -> None:
        self.local_names = local_names

    def convert(self, node: ast.expr, depth: int) -> Expression:
        def inner(*nodes: ast.expr) -> tuple[Expression, ...]:
            return tuple(self.convert(child, depth + 1) for child in nodes)

        if depth > _MAX_DEPTH:
            raise BadValueError(say("rules.too_deep"))
        match node:
            case ast.Constant(str(text)):
                return Expression("word", name=text)
            case ast.Constant(int(value) | float(value)) if not isinstance(value, bool):
                return self.number(value, "")
            case ast.Subscript(ast.Constant(int(value) | float(value)), ast.Constant(str(spelling))):
                return self.number(value, spelling)
            case ast.Name(name):
                return Expression("constant" if name in CONSTANTS else "symbol", name=self.local_names.get(name, name))
            case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
                return Expression(_OPERATORS[type(op)], inner(left, right))
            case ast.UnaryOp(sign, operand) if type(sign) in _OPERATORS:
                return Expression(_OPERATORS[type(sign)], inner(operand))
            case ast.BoolOp(joint, values):
                return Expression(_OPERATORS[type(joint)], inner(*values))
            case ast.Compare(left, [ast.In() | ast.NotIn() as test], [ast.List(words) | ast.Tuple(words)]):
                member = Expression("in", inner(left, *words))
                return member if isinstance(test, ast.In) else Expression("not", (member,))
            case ast.Compare(left, signs, others) if all(type(sign) in _OPERATORS for sign in signs):
                sides = inner(left, *others)
                links = tuple(Expression(_OPERATORS[type(sign)], sides[n : n + 2]) for n, sign in enumerate(signs))
                return links[0] if len(links) == 1 else Expression("and", links)
            case ast.Call(ast.Name(name), arguments, []) if arguments:
                return self.call(name, inner(*arguments), node)
        raise _refused(node)

    def number(self, value: float, spelling: str) -> Expression:
        try:
            given = unit(spelling)
        except UnknownUnitError:
            raise BadValueError(say("rules.unknown_unit", text=spelling)) from None
        if not abs(value) < 1e30:
            raise BadValueError(say("input.not_a_number", text=clipped(str(value))))
        return Expression("number", value=value * given.scale, unit=given)

    def call(self, name: str, args: tuple[Expression, ...], node: ast.AST) -> Expression:
        if name not in _SPECIAL:
            known = [function for function in ARITHMETIC if function.isalnum() and function != "neg"]
            if name not in known:
                raise BadValueError(unknown(say("rules.function"), name, [*known, *_SPECIAL]))
            several = {"min": len(args) > 1, "max": len(args) > 1, "interpolate": len(args) > 4 and len(args) % 2 == 1}
            if several.get(name, len(args) == 1):
                return Expression(name, args)
        forms = tuple(argument.op for argument in args)
        if name in (*AGGREGATES, "outside") and set(forms[:-1]) == {"symbol"}:
            return Expression(name, args[-1:], axes=tuple(axis.name for axis in args[:-1]))
        if name == "for_case" and forms[:-1] == ("symbol", "word"):
            return Expression(name, args[-1:], name=args[1].name, axes=(args[0].name,))
        if name in ("at", "rank") and forms == ("symbol",):
            return Expression(name, axes=(args[0].name,))
        if (name, *forms) == ("given", "symbol"):
            return Expression(name, args)
        if (name, *forms) == ("attested", "word"):
            return Expression(name, name=args[0].name)
        raise _refused(node)
