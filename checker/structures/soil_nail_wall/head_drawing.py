"""A section through the head of a nail: the facings, the plate, the studs and the cones that punching pushes out."""

import math

from checker.base.language import Language, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Figure
from checker.structures.soil_nail_wall.model import SoilNailWall
from checker.structures.soil_nail_wall.parts import Lining, Studs

_TEMPORARY, _PERMANENT, _GROUT, _STEEL = "#c3c7cb", "#e4e6e8", "#b9a98f", "#30353b"
_MESH = svg.Pen("#333", 0.3, "1.2 0.6")


def _box(left: float, right: float, half: float, level: float = 0.0) -> list[svg.XY]:
    return [(left, level - half), (right, level - half), (right, level + half), (left, level + half)]


class _Head:
    """The ground lies to the right of x = 0, and the nail crosses its plate at y = 0."""

    def __init__(self, wall: SoilNailWall, language: Language) -> None:
        self.facing, self.nails, self.language = wall.facing, wall.reinforcement, language
        self.canvas = Canvas(language, height=62, margin=6)
        self.linings = [lining for lining in (wall.facing.temporary, wall.facing.permanent) if lining]
        self.thickness = sum(lining.thickness for lining in self.linings)
        self.half = self.thickness + (wall.facing.bearing_plate.side / 4 if wall.facing.bearing_plate else 0.1)

    def told(self, key: str, **values: object) -> str:
        return say(f"soil_nail_wall.{key}", **values)[self.language]

    def in_mm(self, size: float) -> str:
        return unit("mm").amount(size, self.language)

    def lining(self, lining: Lining, back: float) -> None:
        is_temporary, middle = lining is self.facing.temporary, back - lining.thickness / 2
        fill = _TEMPORARY if is_temporary else _PERMANENT
        self.canvas.area(_box(back - lining.thickness, back, self.half), fill, svg.THIN)
        self.canvas.line([(middle, -self.half), (middle, self.half)], _MESH)
        name = self.told("temporary" if is_temporary else "permanent").capitalize()
        steel = unit("mm2/m").amount(lining.steel_area, self.language)
        self.canvas.key(f"{name}: {self.in_mm(lining.thickness)}, {steel}", fill)

    def nail(self, seat: float, front: float) -> None:
        row, reach = self.nails.layers[0], 1.5 * self.half
        bar, hole = row.bar_diameter or self.nails.bar_diameter, row.hole_diameter or self.nails.hole_diameter
        fall, secant = math.tan(math.radians(row.inclination)), 1 / math.cos(math.radians(row.inclination))
        self.canvas.area(_box(0.0, reach, self.half), svg.SOIL_FILLS[0])
        reach = max(min(reach, (self.half - hole * secant / 2) / max(fall, 1e-9) + seat), 0.05)
        for start, size, fill, key in ((0.0, hole, _GROUT, "hole"), (front, bar, svg.REINFORCEMENT.colour, "bar")):
            outline = [(x, y - fall * (x - seat)) for x, y in _box(start, reach, size * secant / 2)]
            self.canvas.area(outline, fill, svg.HAIR)
            self.canvas.key(self.told(key, size=self.in_mm(size)), fill)

    def cone(self, top: float, half: float, base: float) -> None:
        spread = half + base - top
        self.canvas.lines([[(top, side * half), (base, side * spread)] for side in (-1, 1)], svg.CRITICAL)
        self.canvas.key(self.told("cone"), svg.CRITICAL)

    def studs(self, studs: Studs, foot: float, seat: float) -> None:
        top = foot - studs.length
        for level in {-studs.spacing / 2, studs.spacing / 2}:
            head = _box(top, top + studs.head_thickness, studs.head_diameter / 2, level)
            self.canvas.areas([_box(top, foot, studs.diameter / 2, level), head], "#6b7280")
        sizes = {"diameter": self.in_mm(studs.diameter), "length": self.in_mm(studs.length)}
        self.canvas.key(self.told("studs", count=studs.count, **sizes), "#6b7280")
        self.cone(top + studs.head_thickness, studs.spacing / 2, seat)


def head_figure(wall: SoilNailWall, language: Language, after: str) -> Figure:
    head, back, plate, final = _Head(wall, language), 0.0, wall.facing.bearing_plate, wall.facing.permanent
    for lining in head.linings:
        head.lining(lining, back)
        back -= lining.thickness
    studs = final.studs if final and final.connection == "studs" else None
    # Studs stand in the permanent facing, on a plate that lies behind it. Otherwise the plate bears on the front.
    seat = back + final.thickness if final and studs else back
    front = seat - (plate.thickness if plate else 0.0)
    head.nail(seat, front - 0.04)
    if plate:
        head.canvas.area(_box(front, seat, plate.side / 2), _STEEL)
        head.canvas.key(head.told("plate", side=head.in_mm(plate.side), thickness=head.in_mm(plate.thickness)), _STEEL)
        if seat < 0:
            head.cone(seat, plate.side / 2, seat + head.linings[0 if studs else -1].thickness)
    if studs:
        head.studs(studs, front, seat)
    head.canvas.dimension((back, head.half), (0.0, head.half), 2)
    return Figure(head.told("head"), [head.canvas.svg()], head.told("head_caption"), after)
