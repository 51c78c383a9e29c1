"""The thrust of the ground by the trial wedge, as facts and as a figure. rules/common/trial_wedge.yaml sums them."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.drawing.svg import XY
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.engine.running.steps import label_of
from checker.ground.drawing import SectionDrawing
from checker.ground.site import Ground
from checker.mechanics.section.lines import part_of
from checker.mechanics.section.model import Line, Section
from checker.mechanics.wedges.thrust import Back, Thrust

_FACTS = {
    "theta_tw": Fact("deg", "Angle of the critical plane", "Κλίση του κρίσιμου επιπέδου", "theta_w"),
    "W_tw": Fact("kN/m", "Weight of the critical wedge", "Βάρος του κρίσιμου πρίσματος", "W_w"),
    "Q_tw": Fact("kN/m", "Load on the wedge", "Φορτίο επί του πρίσματος", "Q_w"),
    "V_tw": Fact("kN/m", "Free water on the wedge", "Ελεύθερο νερό επί του πρίσματος", "V_w"),
    "H_tw": Fact("kN/m", "Horizontal loads, and water in a crack", "Οριζόντια φορτία και νερό σε ρωγμή", "H_w"),
    "C_tw": Fact("kN/m", "Cohesion along the plane", "Δύναμη συνοχής στο επίπεδο", "C_w"),
    "U_tw": Fact("kN/m", "Water force on the plane", "Δύναμη νερού στο επίπεδο", "U_w"),
    "phi_tw": Fact("deg", "Mean friction angle of the plane", "Μέση γωνία τριβής του επιπέδου", "phi_w"),
    "delta_tw": Fact("deg", "Inclination of the thrust", "Κλίση της ώθησης", "delta"),
    "k_h_tw": Fact("", "Horizontal seismic coefficient", "Οριζόντιος σεισμικός συντελεστής", "k_h"),
    "k_v_tw": Fact("", "Downward seismic coefficient", "Σεισμικός συντελεστής προς τα κάτω", "k_v"),
    "z_tw": Fact("m", "Height of the thrust above the foot", "Ύψος εφαρμογής της ώθησης", "z_P"),
    "U_back": Fact("kN/m", "Water force on the back", "Δύναμη νερού στην πίσω παρειά", "U_b"),
    "z_U_back": Fact("m", "Height of that water force", "Ύψος εφαρμογής της δύναμης νερού", "z_U"),
}  # fmt: skip


@dataclass(frozen=True, slots=True)
class Retained:
    """A vertical back at `x`, from `foot` up to the ground of a section that has its design values and earthquake."""

    section: Section
    x: float
    foot: float
    friction: float

    def back(self, scope: Scope) -> Back:
        """Cases that come to the same numbers share one search."""
        return scope.search(("trial wedge", self), lambda: Back(self.section, self.x, self.foot, self.friction))


def unbounded(ground: Ground) -> stops.Stop:
    return stops.missing(*ground.ends.keys, reason=say("ground.unbounded_thrust"))


def thrust_analysis(
    retained_of: Callable[[Scope], Retained], needs: Mapping[str, str], reads: tuple[str, ...] = ()
) -> Analysis:
    """Its detail is the `Retained` and its `Thrust`."""

    def run(scope: Scope) -> Findings:
        retained = retained_of(scope)
        thrust = retained.back(scope).thrust
        if not thrust.is_bounded:
            raise unbounded(scope.declaration.ground)
        return Findings(_values(retained, thrust), (retained, thrust))

    return Analysis("trial wedge", say("ground.by_trial_wedge"), _FACTS, run, needs, reads)


def _values(retained: Retained, thrust: Thrust) -> dict[str, float]:
    wedge = thrust.wedge
    return {
        "theta_tw": math.degrees(math.atan2(wedge.sin, wedge.cos)),
        "W_tw": float(wedge.weight),
        "Q_tw": float(wedge.permanent_load + wedge.variable_load) or ABSENT,
        "V_tw": float(wedge.pond) or ABSENT,
        "H_tw": float(wedge.outward + thrust.crack_water) or ABSENT,
        "C_tw": float(wedge.cohesion_force) or ABSENT,
        "U_tw": float(wedge.pore_force) or ABSENT,
        "phi_tw": math.degrees(math.atan(wedge.tan_phi)),
        "delta_tw": retained.friction,
        "k_h_tw": retained.section.kh or ABSENT,
        "k_v_tw": retained.section.kv or ABSENT,
        "z_tw": thrust.height,
        "U_back": thrust.water or ABSENT,
        "z_U_back": thrust.water_height,
    }


def thrust_exhibits(
    scope: Scope,
    retained: Retained,
    language: Language,
    after: str | None,
    structure: Sequence[Line] = (),
) -> Iterator[Exhibit]:
    """The critical wedge on the ground, with the lines of the `structure`; its force polygon; and those forces."""
    thrust = retained.back(scope).thrust
    case = label_of(tuple(scope.case.values()))
    title = Text.joined(": ", (say("ground.critical_wedge"), case))[language]
    focus = [*thrust.plane, *(point for line in structure for point in line)]
    ground = scope.declaration.ground
    drawing = SectionDrawing(retained.section, ground.names, language, focus, 0.2, ground.beds)
    drawing.canvas.height = 95
    drawing.ground()
    exit_x = min(thrust.plane[-1][0], drawing.right)
    plane = thrust.plane if exit_x == thrust.plane[-1][0] else part_of(thrust.plane, retained.x, exit_x)
    drawing.canvas.line([(retained.x, retained.back(scope).top), *plane], svg.CRITICAL)
    drawing.canvas.key(say("ground.critical_wedge")[language], svg.CRITICAL)
    drawing.canvas.lines(structure, svg.REINFORCEMENT)
    slant = math.radians(retained.friction)
    at = (retained.x, retained.foot + thrust.height)
    drawing.canvas.arrow(at, (12 * math.cos(slant), 12 * math.sin(slant)), "P", svg.OUTLINE)
    drawing.loads()
    forces = _forces(retained, thrust)
    images = [drawing.drawn(), *([_polygon(forces, language)] if thrust.force else [])]
    yield Figure(title, images, say("ground.wedge_caption")[language], after)
    if thrust.force:
        rows = [
            [say(f"ground.force_{name}")[language], *(number(round(part, 1), language, 6) for part in force)]
            for name, force in forces.items()
        ]
        columns: list[str | Heading] = ["", Heading("F_x", "kN/m"), Heading("F_y", "kN/m")]
        yield Table(say("ground.wedge_forces")[language], columns, rows, say("ground.forces_caption")[language], after)


def _forces(retained: Retained, thrust: Thrust) -> dict[str, XY]:
    """On the wedge. The reaction of the plane closes the polygon."""
    wedge, section = thrust.wedge, retained.section
    cos, sin, load = float(wedge.cos), float(wedge.sin), float(wedge.permanent_load + wedge.variable_load)
    mass, cohesion, pore = float(wedge.weight) + load, float(wedge.cohesion_force), float(wedge.pore_force)
    forces = {
        "W": (0.0, -float(wedge.weight)),
        "Q": (-float(wedge.outward) - thrust.crack_water, -load - float(wedge.pond)),
        "E": (-section.kh * mass, -section.kv * mass),
        "C": (cohesion * cos, cohesion * sin),
        "U": (thrust.water - pore * sin, pore * cos),
        "P": (thrust.force, thrust.force * math.tan(math.radians(retained.friction))),
    }
    x, y = np.sum(list(forces.values()), axis=0).tolist()
    return {name: force for name, force in (forces | {"R": (-x, -y)}).items() if any(force)}


def _polygon(forces: dict[str, XY], language: Language) -> Markup:
    """In order of direction the forces make a convex figure, whose labels stand clear of it."""
    canvas = Canvas(language, width=90, height=80, margin=6)
    forces = dict(sorted(forces.items(), key=lambda entry: math.atan2(entry[1][1], entry[1][0])))
    corners = list(accumulate(forces.values(), lambda a, b: (a[0] + b[0], a[1] + b[1]), initial=(0.0, 0.0)))
    for name, (tail, tip) in zip(forces, pairwise(corners), strict=True):
        canvas.vector(tail, tip, svg.CRITICAL if name == "P" else svg.OUTLINE)
        middle = np.mean([tail, tip], axis=0)
        x, y = 2.5 * np.array([tip[1] - tail[1], tail[0] - tip[0]]) / math.dist(tail, tip)
        canvas.text((middle[0], middle[1]), name, shift=(x, y - 0.9))
    return canvas.svg(scale_bar=False)
