"""Planes and lines on an equal-area net of the lower hemisphere."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.base.language import Language, number, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Figure
from checker.drawing.svg import XY, Pen
from checker.mechanics.rock.vectors import Floats, line, pole
from checker.structures.rock.model import Plane, RockDeclaration, joint_names

_ROUND = np.linspace(0.0, 360.0, 121)
_JOINT_COLOURS = ("#1f5fa8", "#1b7f3b", "#c96a00", "#7b3294", "#00838f", "#6d4c41", "#c2187b", "#6b7500")


@dataclass(frozen=True, slots=True)
class Mark:
    """A line to show on the net."""

    direction: Floats
    label: str


def projected(directions: Floats) -> list[XY]:
    """The net has a radius of 1, with north up. A line that points upwards is shown by its other end."""
    x, y, z = directions * np.where(directions[2] > 1e-9, -1, 1) / np.linalg.norm(directions, axis=0)
    return list(zip(x / np.sqrt(1 - z), y / np.sqrt(1 - z), strict=True))


def _great_circle(plane: Plane) -> list[XY]:
    turn = np.radians(_ROUND if plane.dip == 0 else _ROUND / 2)
    return projected(
        line(0.0, plane.dip_direction - 90) * np.cos(turn) + line(plane.dip, plane.dip_direction) * np.sin(turn)
    )


def orientation(plane: Plane, language: Language) -> str:
    return f"{number(plane.dip, language)}°/{number(plane.dip_direction, language)}°"


def stereonet(
    model: RockDeclaration, language: Language, surfaces: Sequence[tuple[str, Plane, Pen]], marks: Sequence[Mark]
) -> Figure:
    canvas = Canvas(language, height=78, margin=8)
    canvas.lines([projected(line(plunge, _ROUND)) for plunge in (30.0, 60.0)], Pen("#ccc", 0.13))
    spokes = projected(line(0.0, np.arange(0.0, 360.0, 30.0)))
    canvas.lines([[(0, 0), end] for end in spokes], Pen("#ccc", 0.13))
    canvas.line(projected(line(0.0, _ROUND)), svg.OUTLINE)
    canvas.text((0, 1), say("rock.north")[language], shift=(0, 5), bold=True)
    friction = min(joint.friction_angle for joint in model.joints)
    canvas.line(projected(line(friction, _ROUND)), svg.SECONDARY)
    canvas.key(say("rock.friction_circle", angle=friction)[language], svg.SECONDARY)
    for name, plane, pen in surfaces:
        canvas.line(_great_circle(plane), pen)
        canvas.key(f"{name} {orientation(plane, language)}", pen)
    for index, joint in enumerate(model.joints):
        name, arc = joint_names((index,)), _great_circle(joint)
        pen = Pen(_JOINT_COLOURS[index], 0.5)
        canvas.line(arc, pen)
        canvas.text(arc[0], name, shift=(3.5 * arc[0][0], 2.5 * arc[0][1] - 0.9), bold=True)
        (at,) = projected(-pole(joint.dip, joint.dip_direction))
        canvas.area([(at[0] + 0.02 * x, at[1] + 0.02 * y) for x, y in spokes], "#fff", pen)
        canvas.text(at, name, "start", (1.5, -0.9))
        canvas.key(f"{name} {orientation(joint, language)}", pen)
    for mark in marks:
        (at,) = projected(mark.direction)
        canvas.dot(at, Pen(svg.CRITICAL.colour), 0.9)
        canvas.text(at, mark.label, "start", (1.5, 1.2))
    return Figure(
        say("rock.stereonet")[language], [canvas.svg(scale_bar=False)], say("rock.stereonet_caption")[language]
    )
