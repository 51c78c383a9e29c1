"""Grouted ground anchors, as any wall declares them. Their own checks are in `rules/common/anchors.yaml`."""

import math
from collections.abc import Iterator, Sequence
from statistics import fmean
from typing import Literal, Protocol, Self

import numpy as np
from pydantic import model_validator

from checker.base.language import Language, say
from checker.declaration.quantities import Angle, Force, Length, Pressure, SmallLength
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.running.evaluation import Scope
from checker.ground.site import Ground
from checker.mechanics.section.continuing import NEAR, widened, with_every_stratum
from checker.mechanics.section.lines import level_of
from checker.mechanics.section.model import Member, Point
from checker.mechanics.section.probing import regions_along
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

MAX_ROWS = 12
_FREE, _BOND = (svg.Pen(svg.REINFORCEMENT.colour, width, part="anchor") for width in (0.3, 1.3))


class Anchor(Part):
    """A row of equal anchors. Its forces are those of one anchor."""

    depth: Length = about("Depth of the head", "Βάθος της κεφαλής")
    inclination: Angle = about("Inclination, downwards", "Κλίση προς τα κάτω", at_least=0, up_to=60)
    horizontal_spacing: Length = about("Horizontal spacing", "Οριζόντια απόσταση", at_least=0.3, up_to=20)
    free_length: Length = about("Free length", "Ελεύθερο μήκος", at_least=0.1, up_to=100)
    bond_length: Length = about("Bond length", "Μήκος πάκτωσης", at_least=0.1, up_to=50)
    hole_diameter: SmallLength = about("Diameter of the hole", "Διάμετρος οπής", above=0, up_to=1000)
    bond_strength: Pressure | None = about("Ultimate bond of grout", "Οριακή συνάφεια ενέματος–εδάφους", None, above=0)
    tested_resistances: tuple[Force, ...] = about(
        "Pull-out resistances from tests", "Αντιστάσεις εξόλκευσης από δοκιμές", (), up_to=50
    )
    tendon: Literal["strand", "bar"] = about("Tendon", "Τένοντας", "strand")
    tensile_force: Force = about("Characteristic yield force", "Χαρακτηριστική δύναμη διαρροής", above=0)
    axial_stiffness: Force | None = about("Axial stiffness of the tendon", "Δυστένεια του τένοντα", None, above=0)
    prestress: Force = about("Lock-off load", "Δύναμη προέντασης", 0.0)
    test_load: Force | None = about("Load of the acceptance test", "Φορτίο δοκιμής αποδοχής", None, above=0)

    @model_validator(mode="after")
    def _has_a_bond(self) -> Self:
        if self.bond_strength is None and not self.tested_resistances:
            raise BadValueError(say("input.one_of", keys="bond_strength, tested_resistances"))
        return self

    @property
    def length(self) -> float:
        return self.free_length + self.bond_length

    def point(self, head: Point, along: float) -> Point:
        """It runs towards +x."""
        angle = math.radians(self.inclination)
        return head[0] + along * math.cos(angle), head[1] - along * math.sin(angle)


class Anchored(Protocol):
    """What a declaration with anchors offers."""

    @property
    def anchors(self) -> Sequence[Anchor]: ...
    @property
    def ground(self) -> Ground: ...
    def head_of(self, anchor: Anchor) -> Point: ...


def _cover(wall: Anchored, anchor: Anchor, along: float) -> float:
    x, y = anchor.point(wall.head_of(anchor), along)
    return float(level_of(widened(wall.ground.bare, 0.0, x + 1).ground, x)) - y


def anchor_faults(wall: Anchored, height: float) -> Iterator[BadValueError]:
    """For a declaration whose ground is sound."""
    for index, anchor in enumerate(wall.anchors):
        if anchor.depth > height - NEAR:
            yield BadValueError(say("input.must_be_less", other="geometry.height"), "anchors", index, "depth")
        elif min(_cover(wall, anchor, along) for along in np.linspace(anchor.free_length, anchor.length, 9)) <= 0:
            yield BadValueError(say("anchors.bond_in_air"), "anchors", index, "inclination")


def _items(scope: Scope) -> list[Item]:
    return [
        Item(str(index + 1), say("anchors.row_n", n=index + 1), ("anchors", index), anchor)
        for index, anchor in enumerate(scope.declaration.anchors)
    ]


def _tests(scope: Scope) -> Findings:
    tested = scope.item("anchor").data.tested_resistances
    values = len(tested), fmean(tested or [0]), min(tested, default=0)
    return Findings(dict(zip(("n_pulled", "R_pulled_mean", "R_pulled_min"), values, strict=True)))


def _bond_zone(scope: Scope) -> Findings:
    wall: Anchored = scope.declaration
    anchor: Anchor = scope.item("anchor").data
    start, tip = (anchor.point(wall.head_of(anchor), along) for along in (anchor.free_length, anchor.length))
    section = with_every_stratum(widened(wall.ground.bare, 0.0, tip[0] + 1), anchor.length)
    crossed = regions_along(section, start, tip)
    soil = wall.ground.beds[max(crossed, key=lambda one: one[1] - one[0])[2] if crossed else -1].soil
    return Findings(
        {
            "h_bond": _cover(wall, anchor, anchor.free_length + anchor.bond_length / 2),
            "phi_bond": soil.friction_angle or 0.0,
            "c_bond": soil.cohesion,
            "c_u_bond": soil.undrained_strength or 0.0,
            "bond_is_in_base": tip[1] < float(level_of(section.base, tip[0])),
        }
    )


ANCHORS = Axis("anchor", say("anchors.row"), "location", _items, key="anchors")
OF_THE_ANCHORS = (
    Analysis("anchor tests", say("anchors.from_tests"), {
        "n_pulled": Fact("", "Number of pull-out tests", "Πλήθος δοκιμών εξόλκευσης", "n"),
        "R_pulled_mean": Fact("kN", "Mean tested resistance", "Μέση αντίσταση των δοκιμών", "R_a,mean"),
        "R_pulled_min": Fact("kN", "Least tested resistance", "Ελάχιστη αντίσταση των δοκιμών", "R_a,min"),
    }, _tests, reads=("anchors.tested_resistances",)),
    Analysis("bond zone", say("anchors.bond_zone"), {
        "h_bond": Fact("m", "Ground above the middle of the bond", "Υπερκείμενα στο μέσο της πάκτωσης", "h_b"),
        "phi_bond": Fact("deg", "Friction angle round the bond", "Γωνία τριβής στην πάκτωση", "phi'_b"),
        "c_bond": Fact("kPa", "Cohesion round the bond", "Συνοχή στην πάκτωση", "c'_b"),
        "c_u_bond": Fact("kPa", "Undrained strength round the bond", "Αστράγγιστη αντοχή στην πάκτωση", "c_u,b"),
        "bond_is_in_base": Fact(FLAG, "The bond reaches the hard base", "Η πάκτωση φτάνει στο υπόβαθρο"),
    }, _bond_zone, reads=tuple(f"anchors.{key}" for key in ("depth", "inclination", "free_length", "bond_length"))),
)  # fmt: skip
MEMBER_NEEDS = {"T_anchor_slip": "kN/m", "p_anchor_slip": "kPa"}


def anchor_members(scope: Scope, force: str = "T_anchor_slip") -> tuple[Member, ...]:
    """Each row as the slices and the bounds take it. `force` names the most that it gives, per metre run."""
    wall: Anchored = scope.declaration
    members = []
    with scope.ranging_over(("anchor",)):
        for row in scope.across("anchor"):
            anchor: Anchor = row.item("anchor").data
            head, bond = wall.head_of(anchor), row.number("p_anchor_slip")
            along = (anchor.free_length, bond), (anchor.length, bond)
            members.append(Member(head, anchor.point(head, anchor.length), row.number(force), along))
    return tuple(members)


def anchor_line(root: Scope, case: Scope) -> tuple[Point, Point]:
    anchor: Anchor = case.item("anchor").data
    head = root.declaration.head_of(anchor)
    return head, anchor.point(head, anchor.length)


def draw_anchor(canvas: Canvas, anchor: Anchor, head: Point, language: Language | None) -> None:
    """With no language it has no legend."""
    start, tip = (anchor.point(head, along) for along in (anchor.free_length, anchor.length))
    canvas.line([head, start], _FREE)
    canvas.line([start, tip], _BOND)
    canvas.dot(head, _FREE)
    if language:
        canvas.key(say("anchors.free_length")[language], _FREE)
        canvas.key(say("anchors.bond_length")[language], _BOND)
