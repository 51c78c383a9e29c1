"""Texts and numbers in Greek and English."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Literal

import yaml

from checker.base.files import TEMPLATES

Language = Literal["en", "el"]
LANGUAGES: tuple[Language, ...] = ("en", "el")
YAML_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NEGLIGIBLE = 1e-9  # a smaller number keeps its exponent
_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True, slots=True)
class Text:
    """One text in both languages."""

    en: str
    el: str

    def __getitem__(self, language: Language) -> str:
        return self.el if language == "el" else self.en

    def __str__(self) -> str:
        return self.en

    def __bool__(self) -> bool:
        return bool(self.en or self.el)

    @staticmethod
    def same(text: str) -> "Text":
        return Text(text, text)

    @staticmethod
    def joined(separator: str, texts: Iterable["Text"]) -> "Text":
        parts = [text for text in texts if text]
        return Text(separator.join(part.en for part in parts), separator.join(part.el for part in parts))

    def filled(self, **values: object) -> "Text":
        """Replace each `{name}`; texts and floats take the form of each language."""
        en, el = (self[lang].format_map({k: _shown(v, lang) for k, v in values.items()}) for lang in LANGUAGES)
        return Text(en, el)


NO_TEXT = Text("", "")


def _shown(value: object, language: Language) -> str:
    if isinstance(value, Text):
        return value[language]
    return number(value, language) if isinstance(value, float) else str(value)


@cache
def catalogue(name: str) -> dict[str, Text]:
    """The texts of `texts/NAME.yaml`, or of all the files in `texts/NAME/`."""
    place = TEMPLATES / "texts" / name
    files = sorted(place.glob("*.yaml")) if place.is_dir() else [place.with_suffix(".yaml")]
    contents = (yaml.load(file.read_text(encoding="utf-8"), YAML_LOADER) for file in files)
    return {key: Text(**entry) for entries in contents for key, entry in entries.items()}


def say(key: str, /, **values: object) -> Text:
    """The text `entry` of `report_templates/texts/file.yaml`, asked for as `file.entry`."""
    name, _, entry = key.partition(".")
    text = catalogue(name)[entry]
    return text.filled(**values) if values else text


def rounded(value: float, digits: int = 4) -> float:
    """Round to significant digits, but keep every digit before the decimal mark."""
    if value == 0 or not math.isfinite(value):
        return value
    return round(value, max(0, digits - 1 - math.floor(math.log10(abs(value)))))


def localised(numeral: str, language: Language) -> str:
    return (numeral.replace(".", ",") if language == "el" else numeral).replace("-", "−")


def number(value: float, language: Language, digits: int = 4) -> str:
    """A number as `rounded` leaves it, with the language's decimal mark and no thousands mark."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    numeral = f"{rounded(value, digits) + 0.0:.15g}"
    if _NEGLIGIBLE < abs(value) < 1:
        numeral = f"{Decimal(numeral):f}"
    return localised(numeral, language)


def printable(text: str) -> str:
    """A user's text without the control characters that could move a cursor or turn the reading order."""
    return _CONTROLS.sub("\N{REPLACEMENT CHARACTER}", " ".join(text.splitlines()).replace("\t", " "))
