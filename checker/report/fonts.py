"""The fonts of a PDF. They come with the install, so that every machine prints the same pages."""

import importlib.util
from functools import cache
from pathlib import Path

from checker.drawing.svg import FAMILY

# By family, weight and style. Matplotlib is installed for its copy of DejaVu, and is never imported.
_FACES = {
    "DejaVuSans": (FAMILY, "normal", "normal"),
    "DejaVuSans-Bold": (FAMILY, "bold", "normal"),
    "DejaVuSans-Oblique": (FAMILY, "normal", "italic"),
    "DejaVuSansMono": (f"{FAMILY} Mono", "normal", "normal"),
}


def _file(face: str) -> Path:
    package = importlib.util.find_spec("matplotlib")
    assert package and package.origin
    return Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{face}.ttf"


def font_faces() -> str:
    """As CSS."""
    return "".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style};'
        f' src: url("{_file(face).as_uri()}"); }}'
        for face, (family, weight, style) in _FACES.items()
    )


@cache
def letter_widths() -> dict[str, float]:
    """In ems, for each character of the regular face."""
    from fontTools.ttLib import TTFont

    with TTFont(_file("DejaVuSans"), lazy=True) as font:
        advances, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): advances[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@cache
def _characters() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    with TTFont(_file("DejaVuSans-Bold"), lazy=True) as bold:
        return frozenset(map(chr, bold.getBestCmap())).intersection(letter_widths())


def lacking(text: str) -> list[str]:
    """The characters that the fonts do not have. A machine prints them with a font of its own, or as a box."""
    unusual = {letter for letter in text if not letter.isascii() and letter.isprintable()}
    return sorted(unusual - _characters()) if unusual else []
