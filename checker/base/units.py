"""Units as engineers spell them. Every number inside the program is in m, kN, kPa, deg, years or kg."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import pint
from pint.util import UnitsContainer

from checker.base.language import LANGUAGES, Language, Text, number

Dimension = UnitsContainer
NO_DIMENSION = Dimension()

# A registry of our own: angle is a dimension, force owes nothing to mass, and `kNm` is no yarn count.
_DEFINITIONS = """
m = [length]; kN = [force]; deg = [angle]; years = [time]; kg = [mass]; ohm = [resistance]
km = 1000 m; cm = 0.01 m; mm = 0.001 m; um = 1e-6 m; ft = 0.3048 m; inch = 0.0254 m; l = 0.001 m**3
N = 0.001 kN; MN = 1000 kN; kgf = 0.00980665 kN; tf = 9.80665 kN; lbf = 0.0044482216152605 kN; kip = 1000 lbf
kPa = kN / m**2; Pa = 0.001 kPa; MPa = 1000 kPa; GPa = 1000 MPa; bar = 100 kPa; kNm = kN * m; MNm = MN * m
psf = lbf / ft**2; ksf = 1000 psf; psi = lbf / inch**2; ksi = 1000 psi; pcf = lbf / ft**3; kcf = 1000 pcf
rad = 57.29577951308232 deg; months = years / 12; days = years / 365.25; hours = days / 24; min = hours / 60
s = min / 60; V = [voltage]; mV = 0.001 V
t = 1000 kg; g = 0.001 kg; mg = 1e-6 kg; lb = 0.45359237 kg; kohm = 1000 ohm; percent = 0.01; ppm = 1e-6
"""
_NAMES = [entry.split("=")[0].strip() for entry in re.split("[;\n]", _DEFINITIONS.strip())]
_ALIASES = {
    "deg": "° º ˚ o ο degree degrees μοίρες μοιρες",
    "years": "y yr yrs year έτη ετη έτος χρόνια",
    "days": "d day ημέρες ημερες",
    "s": "sec",
    "months": "month μήνες",
    "hours": "h hr hour ώρες",
    "m": "metre metres meter meters μ μέτρα μετρα",
    "cm": "εκ εκατοστά",
    "mm": "χλστ χιλ χιλιοστά",
    "um": "μm micron",
    "inch": "in inches",
    "ft": "feet foot",
    "ohm": "ω ohms",
    "kohm": "kω",
    "t": "tn tonne tonnes",
    "kgf": "kp",
    "kip": "kips",
    "lb": "lbs",
    "g": "gr",
    "l": "lt",
    "percent": "%",
}
_SPELLINGS = {name.casefold(): name for name in _NAMES} | {
    alias.casefold(): name for name, aliases in _ALIASES.items() for alias in aliases.split()
}
_JOINED = re.compile(r"(ohm|Ω|ω)[-.]?(?=c?m\b)", re.IGNORECASE)
_RIGIDITY = re.compile(r"\b([kM]N)m(?=(?:\^|\*\*)?2)", re.IGNORECASE)  # kNm2 is no square of kNm
_FACTOR = re.compile(r"\s*(/|[*·⋅×.-]|)\s*([^\W\d_]+|[%°˚])(?:(?:\^|\*\*)?([1-4])|\^([-−][1-4]))?")
_WEIGHT_OF = {"t": "tf", "kg": "kgf", "lb": "lbf"}
_BASE_OF = {"km": "m", "cm": "m", "mm": "m", "um": "m", "N": "kN", "MN": "kN", "MPa": "kPa", "GPa": "kPa", "rad": "deg"}
_SIGNS = {"deg": "°", "percent": "%", "um": "µm", "ohm": "Ω", "kohm": "kΩ", "inch": "in"}
_GREEK_WORDS = {"years": "έτη", "months": "μήνες", "days": "ημέρες", "hours": "ώρες"}
_USUAL = ("", "m", "m2", "m3", "kN", "kN/m", "kPa", "kN/m3", "kNm", "deg", "1/m", "years", "kg")
LATIN_LOOKALIKES = str.maketrans("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧκ", "ABEZHIKMNOPTYXk")

Factors = tuple[tuple[str, int], ...]


class UnknownUnitError(ValueError):
    """The text is not a unit that we know."""


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit, with what one of it is worth in the units of the program."""

    factors: Factors
    scale: float
    dimension: Dimension

    def __str__(self) -> str:
        return self._spelt({"percent": "%"}, "*", "  234")

    def printed(self, language: Language) -> str:
        return self._spelt(_SIGNS | (_GREEK_WORDS if language == "el" else {}), "·", "  ²³⁴")

    def amount(self, value: float, language: Language, digits: int = 4) -> str:
        """A value of the program, converted to this unit and printed with it."""
        sign = self.printed(language).replace("1/m", "m⁻¹")
        gap = "" if sign in ("", "°") else "\N{NO-BREAK SPACE}"
        return f"{number(value / self.scale, language, digits)}{gap}{sign}"

    def text(self, value: float, digits: int = 4) -> Text:
        """For messages, which scripts may read: with an ordinary space."""
        return Text(*(self.amount(value, language, digits).replace("\xa0", " ") for language in LANGUAGES))

    def for_results(self) -> "Unit":
        """The same product in m, kN, kPa and deg; units of time, mass, content and resistivity stay."""
        if any(name.endswith("ohm") for name, _ in self.factors):
            return self
        return _unit_of(tuple((_BASE_OF.get(name, name), power) for name, power in self.factors))

    def as_weight(self) -> "Unit":
        """Tonnes and kilograms read as the forces that they weigh."""
        return _unit_of(tuple((_WEIGHT_OF.get(name, name), power) for name, power in self.factors))

    def _spelt(self, signs: dict[str, str], times: str, powers: str) -> str:
        def spelt(name: str, power: int) -> str:
            return signs.get(name, name) + powers[abs(power)].strip()

        above = times.join(spelt(*factor) for factor in self.factors if factor[1] > 0)
        below = "".join("/" + spelt(*factor) for factor in self.factors if factor[1] < 0)
        return (above or ("1" if below else "")) + below


@cache
def _registry() -> Any:
    registry: Any = pint.UnitRegistry(None)
    for definition in re.split("[;\n]", _DEFINITIONS.strip()):
        registry.define(definition.strip())
    return registry


@lru_cache(maxsize=1024)
def _unit_of(factors: Factors) -> Unit:
    product = Dimension()
    for name, power in factors:
        product = product * Dimension({name: power})
    quantity = _registry().Quantity(1.0, product)
    return Unit(factors, float(quantity.to_root_units().magnitude), Dimension(dict(quantity.dimensionality)))


def _name_of(word: str) -> str:
    for spelling in (word.translate(LATIN_LOOKALIKES), word):
        if name := _SPELLINGS.get(spelling.casefold()):
            return name
    raise UnknownUnitError(word)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """Read `kN/m3`, `kN/m³`, `KPa`, `Ωcm` and their like. Each `/` divides by the one unit after it."""
    rest = _JOINED.sub("ohm*", unicodedata.normalize("NFKC", text.replace("˚", "°"))).strip().removesuffix(".")
    rest = _RIGIDITY.sub(r"\1*m", rest[1:] if rest.startswith("1/") else rest)
    factors: list[tuple[str, int]] = []
    while rest:
        found = _FACTOR.match(rest)
        if not found or len(factors) == 4 or (factors and factors[-1][1] < 0 and found[1] != "/"):
            raise UnknownUnitError(text)
        power = int((found[3] or found[4] or "1").replace("−", "-"))
        factors.append((_name_of(found[2]), -power if found[1] == "/" else power))
        rest = rest[found.end() :]
    return _unit_of(tuple(factors))


def usual_unit(dimension: Dimension) -> Unit | None:
    """The unit in which a value of this dimension is printed when its rule names none."""
    return next((unit(name) for name in _USUAL if unit(name).dimension == dimension), None)
