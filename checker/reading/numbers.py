"""Numbers and quantities as people type them. Whatever could be read in two ways is refused."""

import math
import re
from dataclasses import dataclass, field

from checker.base.language import Text, say
from checker.base.units import LATIN_LOOKALIKES, Unit, UnknownUnitError, unit
from checker.reading.problems import BadValueError, clipped

_GROUP = "[ \xa0\u202f\u2009'’]"
_QUANTITY = re.compile(
    rf"([-+−–]?|±(?=\s*0(?:[.,]0+)?(?![\d.,])))\s*(\d{{1,3}}(?:{_GROUP}\d{{3}})+(?:[.,]\d+)?(?!\d)|[\d.,]*\d\.?)(?:[eE]([-+]?\d{{1,3}}))?\s*(.*)",
    re.DOTALL,
)
_GRADIENT = re.compile(r"([\d.,]+)\s*([VH]?)\s*:\s*([\d.,]+)\s*([VH]?)")
# In capitals that look Latin: ύψος and βάση, κατακόρυφα and οριζόντια.
_SIDE = "(?:V|H|Y|B|K(?:AT)?|OP?)"
_SIDES_APART = re.compile(rf"\(?({_SIDE})\.? ?[:/] ?({_SIDE})\.?\)?")
_DATE_OR_TIME = re.compile(r"\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d")


@dataclass(frozen=True, slots=True)
class Measure:
    """What a numeric field holds: the unit that it is printed in, and the range that is physically possible."""

    unit: str = ""
    at_least: float = -1e12
    up_to: float = 1e12
    also: tuple[str, ...] = ()  # signs that a pure number may carry: % or g
    is_coordinate: bool = False  # a bare number is in the file's `coordinates_in`


def is_unit(text: str) -> bool:
    try:
        unit(text)
    except UnknownUnitError:
        return False
    return True


def bare_unit(text: str) -> str:
    """Without the brackets of a table's heading, in which a dash stands for no unit."""
    inner = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if inner != text and inner in ("-", "–", "—") else inner


def _gradient_in(text: str) -> re.Match[str] | None:
    """Its sides may also be named before or after it, as in `υ:β = 2:3` or `3:2 (H:V)`."""
    plain = text[:80].upper().translate(LATIN_LOOKALIKES)
    if named := _SIDES_APART.search(plain):
        ratio = _GRADIENT.fullmatch(plain.replace(named[0], "", 1).strip(" ="))
        if not ratio or ratio[2] or ratio[4]:
            return None
        first, second = ("V" if side[0] in "VYK" else "H" for side in named.groups())
        plain = f"{ratio[1]}{first}:{ratio[3]}{second}"
    return _GRADIENT.fullmatch(plain)


@dataclass(frozen=True, slots=True)
class Numeral:
    value: float
    step: float  # the worth of its last printed digit
    rest: str


def _no_unit(typed: str, measure: Measure) -> Text:
    """Why what follows a number is not a unit."""
    if re.match(r"[.,] ?\d", typed):
        return say("input.space_in_number")
    if "#" in typed or "//" in typed:
        return say("input.tight_comment")
    return say("input.unknown_unit", text=clipped(typed), unit=measure.unit)


@dataclass(slots=True)
class NumberReader:
    """Reads the numbers of one file. `1,500` means what the file's other numbers show it to mean."""

    marks: frozenset[str] | None = None  # the decimal marks that the file uses; None until it has been read once
    coordinates_in: str | None = None
    marks_seen: set[str] = field(default_factory=set)
    met_doubt: bool = False

    def numeral(self, text: str, exact: bool = False) -> Numeral:
        found = _QUANTITY.fullmatch(text.strip()) if len(text) <= 80 else None
        if not found:
            raise BadValueError(say("input.not_a_number", text=clipped(text)))
        if _DATE_OR_TIME.fullmatch(found[0]):
            raise BadValueError(say("input.date_for_number", text=found[0]))
        digits = re.sub(_GROUP, "", found[2])
        digits = self._with_decimal_point(digits, exact or bool(found[3]) or digits != found[2])
        exponent = int(found[3] or 0)
        value = float(f"{digits}e{exponent}")
        if not math.isfinite(value):
            raise BadValueError(say("input.not_a_number", text=clipped(text)))
        step = float(f"1e{exponent - len(digits.partition('.')[2])}")
        return Numeral(-value if found[1] in ("-", "−", "–") else value, step, bare_unit(found[4]))

    def _with_decimal_point(self, digits: str, certain: bool) -> str:
        marks = re.findall("[.,]", digits)
        if len(marks) > 1:
            if not re.fullmatch(r"[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?", digits):
                raise BadValueError(say("input.not_a_number", text=digits))
            self.marks_seen.add("." if marks[0] == "," else ",")
            return digits.replace(marks[0], "").replace(",", ".")
        if marks and not certain:
            if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
                self._refuse_if_ambiguous(digits, marks[0])
            else:
                self.marks_seen.add(marks[0])
        return digits.replace(",", ".")

    def _refuse_if_ambiguous(self, digits: str, mark: str) -> None:
        self.met_doubt = True
        if self.marks is not None and ("," in self.marks if mark == "." else self.marks != {","}):
            raise BadValueError(
                say("input.ambiguous", text=digits, decimal=digits + "0", whole=digits.replace(mark, ""))
            )

    def quantity(self, text: str, measure: Measure, exact: bool = False) -> float:
        """The value in the units of the program."""
        if measure.unit == "deg" and (gradient := _gradient_in(text)):
            return self._angle_of(gradient)
        numeral = self.numeral(text, exact)
        return numeral.value * self.unit_of(numeral.rest, measure, text).scale

    def unit_of(self, typed: str, measure: Measure, text: str) -> Unit:
        wanted = unit(measure.unit)
        if not measure.unit:
            if typed and typed not in measure.also:
                raise BadValueError(say("input.pure_number", text=clipped(text)))
            return unit("%" if typed == "%" else "")
        if not typed and measure.is_coordinate:
            if self.coordinates_in is None:
                raise BadValueError(say("input.coordinates_in"))
            typed = self.coordinates_in
        if not typed:
            raise BadValueError(say("input.no_unit", text=text.strip(), unit=measure.unit))
        try:
            given = unit(typed)
        except UnknownUnitError:
            raise BadValueError(_no_unit(typed, measure)) from None
        for reading in (given, given.as_weight()):
            if reading.dimension == wanted.dimension:
                return reading
        raise BadValueError(say("input.wrong_dimension", text=clipped(text), unit=measure.unit))

    def _angle_of(self, gradient: re.Match[str]) -> float:
        if {gradient[2], gradient[4]} != {"V", "H"}:
            raise BadValueError(say("input.ambiguous_slope", first=gradient[1], second=gradient[3]))
        sides = {gradient[2]: self.numeral(gradient[1]).value, gradient[4]: self.numeral(gradient[3]).value}
        if not any(sides.values()):
            raise BadValueError(say("input.not_a_number", text=gradient[0]))
        return math.degrees(math.atan2(sides["V"], sides["H"]))
