"""Shapes in metres on named layers, and the DXF file that holds them."""

import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.base.language import LANGUAGES, Language, catalogue, printable
from checker.base.version import VERSION
from checker.drawing.svg import XY

SIGNATURE = "geocheck"  # a variable in the header of our own files
_COLOURS = {"ground": 7, "water": 5, "flood": 4, "own_water": 4, "member": 6, "anchor": 6, "critical": 1, "slip": 30}
_SOIL_COLOURS = (42, 62, 32, 92, 52, 22, 112)
_GREY = 8


@dataclass(frozen=True, slots=True)
class Shape:
    """`part` is a key of texts/layers.yaml. With a `name` it has a layer to itself. One point is the text `words`."""

    part: str
    points: Sequence[XY]
    is_closed: bool = False
    name: str = ""
    number: int = 0
    words: str = ""

    def layer(self, language: Language) -> str:
        prefix = catalogue("layers")[self.part][language] + f" {self.number}" * bool(self.number)
        name = " ".join(re.sub(r'[<>/\\":;?*|=,`^]', " ", printable(self.name)).split())[:200]
        return f"{prefix} - {name}" if name else prefix


def part_named(layer: str) -> tuple[str, str] | None:
    """The part and the name, if this is one of our own layers that has a name."""
    if found := re.fullmatch(r"(\D+?)(?: \d+)? - (.+)", layer):
        for part, text in catalogue("layers").items():
            if found[1] in (text[language] for language in LANGUAGES):
                return part, found[2]
    return None


def is_ours(content: bytes) -> bool:
    """Whether a DXF file is as we wrote it. A CAD program keeps our variable, but notes that it saved the file last."""
    return re.search(rb"\$LASTSAVEDBY\s+1\s+" + SIGNATURE.encode(), content) is not None


def dxf_of(shapes: Iterable[Shape], language: Language) -> bytes:
    import ezdxf.filemanagement

    document = ezdxf.filemanagement.new("R2010", units=6)
    document.header.custom_vars.append(SIGNATURE, VERSION)
    document.header["$LASTSAVEDBY"] = SIGNATURE
    document.styles.get("Standard").dxf.font = "arial.ttf"  # the default has no Greek
    shapes, space = list(shapes), document.modelspace()
    xs, ys = zip(*(point for shape in shapes for point in shape.points), strict=True)
    size, line = max(max(xs) - min(xs), max(ys) - min(ys)), 0
    for shape in shapes:
        if (layer := shape.layer(language)) not in document.layers:
            soil = _SOIL_COLOURS[shape.number % len(_SOIL_COLOURS)] if shape.part == "soil" else _GREY
            document.layers.add(layer, color=_COLOURS.get(shape.part, soil))
        if shape.words:
            line += not shape.points  # with no place of its own, it stands under the drawing
            at = shape.points[0] if shape.points else (min(xs), min(ys) - size / 60 * (line + 1))
            text = re.sub(r"%(?=%)|[\\^]", " ", printable(shape.words))[:250]
            space.add_text(text, height=size / 110, dxfattribs={"layer": layer, "insert": at})
        else:
            points = [(round(float(x), 6), round(float(y), 6)) for x, y in shape.points]
            space.add_lwpolyline(points, close=shape.is_closed, dxfattribs={"layer": layer})
    document.set_modelspace_vport(size, ((min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2))
    document.write(stream := io.StringIO())
    return stream.getvalue().encode()
