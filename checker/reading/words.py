"""Choices, flags and grades, in the words that people type for them."""

import re
from functools import cache

from checker.base.language import catalogue
from checker.base.units import LATIN_LOOKALIKES
from checker.reading.problems import without_accents
from checker.reading.tree import normal_key

_FLAGS = dict.fromkeys(("true", "yes", "on", "ναι", "αληθεσ", "✓", "✔"), True) | dict.fromkeys(
    ("false", "no", "off", "οχι", "ψευδεσ"), False
)
_GREEK_CLASSES = {"Γ": "C", "Δ": "D", "Σ1": "S1", "Σ2": "S2", "Σ3": "S3", "Σ4": "S4"}
_OTHER_WORDS = {
    "none": ("no", "όχι", "κανένα", "κανένας", "καμία", "χωρίς", "δεν υπάρχουν", "-", "–", "—", "−"),
    "variable": ("κινητή",),
    **{zone: (f"{n}", f"Z{n}", f"Ζ{n}") for n, zone in enumerate(("I", "II", "III"), 1)},
    "IV": ("4",),
    "el": ("Greek", "Ελληνικά"),
    "en": ("English", "Αγγλικά"),
}
_STEEL = re.compile(r"S ?(220|235|275|355|400|420|460|500) ?(?:J[R02]|K2|[NMS])?|B ?(500) ?[ABC]?")
_CONCRETE = re.compile(r"C ?(\d\d) ?/ ?\d{2,3}")


def is_dash(text: str) -> bool:
    return bool(re.fullmatch(r"[-–—−]{1,3}", text.strip()))


def choose(text: str, options: tuple[str, ...]) -> str | None:
    """The option meant, whatever the letter case, and with Greek capitals for the Latin ones that they stand for."""
    capitals = text.strip().upper()
    spellings = {normal_key(text), normal_key(_GREEK_CLASSES.get(capitals, capitals.translate(LATIN_LOOKALIKES)))}
    return next((option for option in options if normal_key(option) in spellings), None)


@cache
def wordings_of(option: str) -> tuple[str, ...]:
    """As reports and help print it, under any key."""
    printed = [text for name, text in catalogue("choices").items() if option in (name, name.partition(".")[2])]
    in_help = (f"{option} = {text.el}" for text in printed)
    return (*(word for text in printed for word in (text.en, text.el)), *in_help, *_OTHER_WORDS.get(option, ()))


def _plain(text: str) -> str:
    return " ".join(without_accents(text).casefold().replace(",", " ").split())


def _uninflected(text: str) -> str:
    return re.sub(r"(?<=[α-ω]{3})(?:οσ|εσ|οι|η|ο|α)\b", "", _plain(text))


def choice_meant(text: str, options: tuple[str, ...]) -> str | None:
    """Also by its wording in either language, in any gender, if that fits one option alone."""
    if chosen := choose(text, options):
        return chosen
    for form in (_plain, _uninflected):
        typed = form(text)
        if len(fitting := [option for option in options if typed in map(form, wordings_of(option))]) == 1:
            return fitting[0]
    return None


def says_none(text: str) -> bool:
    return choice_meant(text, ("none",)) is not None


def flag_meant(text: str) -> bool | None:
    return _FLAGS.get(_plain(text))


def strength_of_grade(text: str, key: str) -> str | None:
    """The strength in the name of a grade: of steel for a yield strength, of concrete for another."""
    grades = _STEEL if "yield" in key else _CONCRETE if key.endswith("strength") else None
    found = grades and grades.fullmatch(text.strip().upper().translate(LATIN_LOOKALIKES))
    return f"{found[found.lastindex or 1]} MPa" if found else None
