"""Small pictures of what a drawing holds, and of what was made of it."""

from markupsafe import Markup
from shapely import Polygon

from checker.base.language import Language, catalogue
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.svg import XY
from checker.intake.drawing import lines
from checker.intake.drawing.declaring import Declared
from checker.intake.drawing.sections import Drawn, Roles, is_earth
from checker.intake.drawing.sheet import Points, bounds_of

_PENS = {"water": svg.WATER, "flood": svg.WATER, "wall": svg.Pen(svg.CONCRETE_FILL, 0.9), "load": svg.SECONDARY}
_MOST_STROKES = 600


def _run(points: Points) -> list[XY]:
    return [(x, y) for x, y in points.tolist()]


def thumbnail(section: Drawn, roles: Roles) -> Markup:
    canvas = Canvas("en", width=50, height=26, margin=1)
    low, high = bounds_of(section.strokes)
    size = float((high - low).max())
    for stroke in section.strokes[:_MOST_STROKES]:
        pen = svg.THIN if is_earth(stroke, roles) else _PENS.get(roles[stroke.layer] or "", svg.REINFORCEMENT)
        canvas.line(_run((lines.simplified(stroke.points, size / 400) - low) / size), pen)
    return canvas.svg(scale_bar=False)


def picture(understood: Declared, roles: Roles, language: Language) -> Markup:
    """The soils, with the water and the members as they are drawn."""
    canvas, body = Canvas(language, height=85, margin=5), understood.body
    parts = [(part, n) for n, soil in enumerate(body.soils) for part in lines.polygons_in(soil.shape)]
    fills = [svg.SOIL_FILLS[n % len(svg.SOIL_FILLS)] for n in range(len(body.soils))]
    for part, n in sorted(parts, key=lambda one: -Polygon(one[0].exterior).area):
        canvas.area(_run(lines.points_of(part.exterior)), fills[n], svg.HAIR)
    for part, n in parts:
        canvas.text(_run(lines.points_of(part.representative_point()))[0], str(n + 1), shift=(0, -0.9))
    for n, soil in enumerate(body.soils):
        canvas.key(f"{n + 1}. {soil.name}", fills[n])
    canvas.line(_run(body.surface), svg.OUTLINE)
    for stroke in [one for one in understood.strokes if not is_earth(one, roles)][:_MOST_STROKES]:
        if (role := roles[stroke.layer] or "") != "base":
            canvas.line(_run(stroke.points), pen := _PENS.get(role, svg.REINFORCEMENT))
            canvas.key(catalogue("web_import")[f"role_{role}"][language], pen)
    return canvas.svg()
