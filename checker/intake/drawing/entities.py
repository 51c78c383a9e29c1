"""The bytes of a DXF file to a `Sheet`. Curves become chords, and blocks are opened."""

import io
import re
import unicodedata
from collections.abc import Iterable
from typing import Any

import numpy as np

from checker.base.language import printable
from checker.drawing.cad import SIGNATURE
from checker.intake.drawing.sheet import Label, Sheet, Stroke, refusal
from checker.intake.extras import extra
from checker.reading.problems import InvalidInputError, clipped

LARGEST_DRAWING = 30 * 1024 * 1024
_MOST_ENTITIES, _MOST_POINTS, _DEEPEST_BLOCK = 100_000, 500_000, 16
_FARTHEST = 1e12
_SAG = 2e-4  # of an entity's size: how far a chord may lie from its curve
_UNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 14: "dm", 21: "ft"}
_CURVES = ("LWPOLYLINE", "POLYLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE")
_OTHER_SHAPES = ("REGION", "3DFACE", "XLINE", "RAY", "MLINE", "TRACE", "POLYLINE", "MESH", "ACAD_PROXY_ENTITY")
_BINARY = b"AutoCAD Binary DXF"


def sheet_of(content: bytes) -> Sheet:
    if len(content) > LARGEST_DRAWING:
        raise refusal("too_large", limit=LARGEST_DRAWING // 2**20)
    if re.match(rb"AC10\d\d", content):
        raise refusal("dwg")
    with extra("dxf"):
        import ezdxf  # noqa: F401
    try:
        document = _document(content)
        reader = _Reader(Sheet(unit=_UNITS.get(document.header.get("$INSUNITS", 0))))
        reader.sheet.is_ours = document.header.custom_vars.has_tag(SIGNATURE)
        for layer in document.layers:
            name = reader.layers[layer.dxf.name.casefold()] = _plain(layer.dxf.name)
            if layer.is_off() or layer.is_frozen():
                reader.sheet.hidden.add(name)
        reader.read(document.modelspace())
    except (InvalidInputError, MemoryError):
        raise
    except Exception as error:  # a damaged file fails in the library in any number of ways
        raise refusal("broken", cause=clipped(printable(str(error) or type(error).__name__))) from error
    if not reader.sheet.strokes:
        raise refusal("empty")
    return reader.sheet


def _document(content: bytes) -> Any:
    """Strictly: a file that is mended as it is read may lose a stratum."""
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import binary_tags_loader

    if content.startswith(_BINARY):
        return Drawing.load(binary_tags_loader(content))
    if not re.search(rb"(?m)^\s*0\r?\n\s*SECTION", content[:20_000].removeprefix(b"\xef\xbb\xbf")):
        raise refusal("not_dxf")
    if b"EOF" not in content[-1024:]:
        raise refusal("cut_short")
    return Drawing.read(io.StringIO(_decoded(content), newline=None))


def _decoded(content: bytes) -> str:
    """Greek offices save Windows-1253 under a header that says 1252."""
    from ezdxf.tools.codepage import toencoding

    try:
        return content.decode("utf-8-sig")
    except UnicodeError:
        page = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", content)
        encoding = toencoding(page[1].decode()) if page else "cp1252"
        is_greek = encoding == "cp1252" and re.search(rb"[\xb8-\xfe]{3}", content)
        return content.decode("cp1253" if is_greek else encoding, errors="replace")


def _plain(text: str) -> str:
    letters = re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text)
    return printable(unicodedata.normalize("NFC", letters)).strip()[:255]


class _Reader:
    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.layers: dict[str, str] = {}  # letter case does not tell them apart
        self.entities = self.points = 0

    def read(self, entities: Iterable[Any], outer: str = "0", depth: int = 0) -> None:
        """What a block has on layer 0 takes the layer of its reference, `outer`."""
        for entity in entities:
            self.entities += 1
            if self.entities > _MOST_ENTITIES or depth > _DEEPEST_BLOCK:
                raise refusal("too_many")
            kind = entity.dxftype()
            if kind == "INSERT":
                self.block(entity, self.layer_of(entity, outer), depth)
            elif kind == "LINE":
                self.add(self.layer_of(entity, outer), [entity.dxf.start.xyz, entity.dxf.end.xyz])
            elif kind in ("HATCH", "MPOLYGON") or (kind in _CURVES and not _is_mesh(entity)):
                self.curves(entity, self.layer_of(entity, outer))
            else:
                self.sheet.unread[clipped(printable(kind))] += 1
                if kind in _OTHER_SHAPES:
                    self.sheet.unread_shapes.add((self.layer_of(entity, outer), kind))
                if kind in ("TEXT", "MTEXT") and self.layer_of(entity, outer) not in self.sheet.hidden:
                    at = entity.ocs().to_wcs(entity.dxf.insert) if kind == "TEXT" else entity.dxf.insert
                    self.sheet.labels.append(Label(_plain(entity.plain_text()), np.array(at.xyz)))

    def layer_of(self, entity: Any, outer: str) -> str:
        name = entity.dxf.layer
        if name == "0" or outer in self.sheet.hidden - {"0"}:
            return outer
        return self.layers.get(name.casefold()) or self.layers.setdefault(name.casefold(), _plain(name) or "0")

    def block(self, reference: Any, layer: str, depth: int) -> None:
        def skipped(entity: Any, _: str) -> None:
            self.sheet.unread[entity.dxftype()] += 1

        block = reference.block()
        if block is None or block.block_record.is_xref:
            self.sheet.unread[f"XREF {clipped(_plain(reference.dxf.name))}"] += 1
            return
        self.entities += reference.mcount - 1
        if self.entities > _MOST_ENTITIES:
            raise refusal("too_many")
        for one in reference.multi_insert() if reference.mcount > 1 else [reference]:
            self.read(one.virtual_entities(skipped_entity_callback=skipped), layer, depth + 1)

    def curves(self, entity: Any, layer: str) -> None:
        from ezdxf import path

        is_hatch = entity.dxftype() in ("HATCH", "MPOLYGON")
        for curve in path.from_hatch(entity) if is_hatch else [path.make_path(entity)]:
            corners = self.checked(layer, [vertex.xyz for vertex in curve.control_vertices()])
            if len(corners) > 1 and (size := float(np.ptp(corners, axis=0).max())):
                chords = [vertex.xyz for vertex in curve.flattening(_SAG * size, segments=2)]
                if is_hatch or np.abs(np.subtract(chords[0], chords[-1])).max() < 1e-7 * size:
                    chords.append(chords[0])
                self.add(layer, chords, self.entities if is_hatch else 0)

    def checked(self, layer: str, vertices: list[Any]) -> Any:
        points = np.array(vertices, dtype=float)
        if not (np.abs(points) < _FARTHEST).all():
            raise refusal("not_finite", layer=clipped(layer))
        return points

    def add(self, layer: str, vertices: list[Any], hatch: int = 0) -> None:
        self.points += len(vertices)
        if self.points > _MOST_POINTS:
            raise refusal("too_many")
        points = self.checked(layer, vertices)
        points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
        if len(points) > 1:
            self.sheet.strokes.append(Stroke(layer, points, hatch))


def _is_mesh(entity: Any) -> bool:
    return entity.dxftype() == "POLYLINE" and bool(entity.is_polygon_mesh or entity.is_poly_face_mesh)
