"""Draws DXF files, imports them, and says which soil the program then finds at a point."""

import io

import ezdxf
import numpy as np
import shapely

from checker.intake.drawing.entities import sheet_of
from checker.intake.drawing.importing import Choices, imported, surveyed
from checker.mechanics.section.probing import areas
from checker.reading.binding import bind
from checker.reading.tree import from_python, to_python
from checker.structures import structure_named

GROUND = [(0, 0), (20, 0), (40, 10), (70, 10)]
# A cutting whose soils are known by construction: sand over marl over rock, and a lens across the first boundary.
LENS = [(45, 5), (52, 7), (60, 5), (52, 3)]
SOILS = {
    "sand": shapely.Polygon([(28, 4), (40, 10), (70, 10), (70, 6)]).difference(shapely.Polygon(LENS)),
    "marl": shapely.Polygon([(0, 0), (20, 0), (28, 4), (70, 6), (70, -3), (0, -5)]).difference(shapely.Polygon(LENS)),
    "rock": shapely.Polygon([(0, -5), (70, -3), (70, -12), (0, -12)]),
    "clay lens": shapely.Polygon(LENS),
}


def closed(ring):
    return [*ring, ring[0]]


OPEN_LINES = [
    ("GROUND", GROUND),
    ("marl top", [(28, 4), (70, 6)]),
    ("rock top", [(0, -5), (70, -3)]),
    ("clay lens", closed(LENS)),
    ("BASE", [(0, -12), (70, -12)]),
]
OUTLINES = [
    ("sand", closed([(28, 4), (40, 10), (70, 10), (70, 6)])),
    ("marl", closed([(0, 0), (20, 0), (28, 4), (70, 6), (70, -3), (0, -5)])),
    ("rock", closed([(0, -5), (70, -3), (70, -12), (0, -12)])),
    ("clay lens", closed(LENS)),
]


def document(lines=(), units=6, version="R2010"):
    drawing = ezdxf.new(version, units=units)
    for layer, points in lines:
        if len(points[0]) == 3:
            drawing.modelspace().add_polyline3d(points, dxfattribs={"layer": layer})
        elif len(points) == 2:
            drawing.modelspace().add_line(*points, dxfattribs={"layer": layer})
        else:
            drawing.modelspace().add_lwpolyline(points, dxfattribs={"layer": layer})
    return drawing


def content_of(drawing):
    if isinstance(drawing, bytes):
        return drawing
    drawing = document(drawing) if isinstance(drawing, list) else drawing
    drawing.write(stream := io.StringIO())
    return drawing.encode(stream.getvalue())


def moved(lines, scale=(1, 1), shift=(0, 0)):
    return [(layer, (np.array(points) * scale + shift).tolist()) for layer, points in lines]


def read(drawing, **choices):
    """The declaration as a mapping, and the notes as one text."""
    found = imported(surveyed(sheet_of(content_of(drawing)), Choices(**choices)), Choices(**choices), "a.dxf", "en")
    return to_python(found.declaration), " ".join(note.en for note in found.notes)


_FILLED = {
    "unit_weight": "19 kN/m3", "friction_angle": "33 deg", "cohesion": "5 kPa", "water": "none", "seismic": "none",
    "surcharges": [], "bond_strength": "120 kPa", "tensile_strength": "100 kN/m", "bond": "50 kPa",
    "environment": "A", "design_life": "70 years", "service": "temporary", "ground_class": "sandy",
    "horizontal_spacing": "1.5 m", "bar_diameter": "25 mm", "yield_strength": "500 MPa", "hole_diameter": "150 mm",
    "material": "steel_sheet_pile", "tensile_force": "600 kN", "resistance": "300 kN/m", "pressure": "10 kPa",
    "kind": "variable", "spacing": "2 m", "bending_resistance": "900 kNm", "shear_resistance": "600 kN",
}  # fmt: skip


def filled(node, key=None):
    if isinstance(node, dict):
        return {key: filled(value, key) for key, value in node.items()}
    if isinstance(node, list):
        return list(map(filled, node))
    return _FILLED[key] if node is None else node


def model_of(declaration):
    return bind(structure_named(declaration["structure"]).model, from_python(filled(declaration))).model


def soil_at(ground, x, y):
    return ground.names[ground.profile(x, y, y - 1e-3)[0][2]].en


def areas_of(ground):
    found = {}
    for name, area in zip(ground.names, areas(ground.bare), strict=True):
        found[name.en] = found.get(name.en, 0) + float(area)
    return found


def samples(shape, margin=0.15):
    """Points well inside a soil."""
    left, low, right, high = shape.bounds
    x, y = np.random.default_rng(1).uniform((left, low), (right, high), (40, 2)).T
    return np.column_stack([x, y])[shapely.contains_xy(shape.buffer(-margin), x, y)][:10]


def assert_soils(declaration, soils, within=0.002):
    ground = model_of(declaration).ground
    found = areas_of(ground)
    assert len(found) == len(soils), found
    for name, shape in soils.items():
        (own,) = {soil_at(ground, x, y) for x, y in samples(shape)}
        assert name.startswith("?") or own == name
        assert abs(found.pop(own) / shape.area - 1) < within, name
