"""The section of a slope, and the surface of each check."""

from collections.abc import Iterator
from dataclasses import replace

from checker.base.language import Language, Text, say
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.running.result import Result, root_scope
from checker.ground.bound_exhibits import bound_exhibits
from checker.ground.drawing import SectionDrawing
from checker.ground.slip_exhibits import Shown, twin_exhibits
from checker.mechanics import slopes
from checker.structures.shared.movement_exhibits import yield_exhibits
from checker.structures.slope import movements
from checker.structures.slope.facts import BOUNDS, DECLARED, OWN, ROCK
from checker.structures.slope.model import Slope
from checker.structures.slope.old_slip import OLD_SLIP
from checker.structures.slope.pile_exhibits import pile_exhibits

_ANALYSES = {
    "slope.global_fs": DECLARED,
    "ec7.overall_stability": DECLARED,
    "slope.own_search": OWN,
    "rock_circular.stability": ROCK,
    "slope.existing_slip": OLD_SLIP,
}


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    slope: Slope = root_scope(result).declaration
    declared = slope.reinforcement.members if slope.reinforcement else ()
    members = tuple(slopes.Member(member.head, member.tip, 0.0) for member in declared)
    section = replace(slope.ground.section(), members=members, piles=tuple(piles.row() for piles in slope.piles))
    drawing = SectionDrawing(section, slope.ground.names, language)
    drawing.canvas.margin = 9
    drawing.ground()
    drawing.member_numbers()
    if slope.has_flood:
        drawing.further_line(slope.ground_with(flooded=True).bare.piezometric_line, say("slope.extreme_line"))
    if slope.existing_slip:
        drawing.canvas.line(slope.existing_slip.line, svg.SECONDARY)
        drawing.canvas.key(say("slope.old_surface")[language], svg.SECONDARY)
    drawing.loads()
    drawing.coordinates()
    drawing.height_dimension()
    caption = Text.joined(" ", (say("slope.section_caption"), *[say("slope.greatest_shown")] * bool(slope.ranged)))
    yield Figure(say("shared.section")[language], [drawing.drawn()], caption[language])
    shown: Shown = {}
    for check_id, analysis in _ANALYSES.items():
        yield from twin_exhibits(result, check_id, analysis, language, shown)
    for check in result.checks:
        if check.id.startswith("slope.pile_shear"):
            yield from pile_exhibits(check, language)
    yield from bound_exhibits(result, BOUNDS, language)
    yield from yield_exhibits(result, movements.YIELD, language)
