"""What a report shows of the bounds: the mechanism as a map of plastic flow, and the factors side by side."""

import math
from collections.abc import Iterator

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, say
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.facts import Analysis
from checker.engine.running.result import Result, case_of
from checker.ground.drawing import SectionDrawing
from checker.ground.referee import ruling_of
from checker.ground.stability import Ruling
from checker.mechanics.bounds.mechanism import Mechanism

# Faster flow is darker, so the order survives a print in black and white.
_FLOW = (("fast", "#9a2a0a"), ("middling", "#e6862e"), ("slow", "#f6cf8f"))
_WORK_WITHIN = (0.5, 0.8, 0.95)  # the share of the plastic work that each band and the darker ones take
_ARROWS = (14, 6)


def bound_exhibits(result: Result, analysis: Analysis, language: Language) -> Iterator[Exhibit]:
    """For the governing row of each check. An earthquake that is proved safe needs no mechanism."""
    for check in (check for check in result.checks if check.id.startswith("stability.bounds")):
        scope = case_of(check)
        if scope is None or (ruling := ruling_of(scope, analysis)) is None:
            continue
        if (mechanism := ruling.bounds.mechanism) is None or (check.status == "pass" and scope.is_at("quake")):
            continue
        caption = Text.joined(" ", _told(ruling, scope.number("F_proof")))
        image = _drawing(ruling, mechanism, language)
        yield Figure(say("bounds.figure", check=check.title)[language], [image], caption[language], check.id)


def _told(ruling: Ruling, required: float) -> Iterator[Text]:
    bounds, slices = ruling.bounds, ruling.slices
    outcome = "proved" if bounds.lower >= required else "disproved" if ruling.upper < required else "undecided"
    yield say(f"bounds.{outcome}", required=required)
    if bounds.lower:
        yield say("bounds.lower", factor=bounds.lower, triangles=bounds.triangles[0])
    if math.isfinite(bounds.upper):
        yield say("bounds.upper", factor=bounds.upper, triangles=bounds.triangles[1])
    if math.isfinite(slices.factor):
        yield say("bounds.seeded" if slices is ruling.seeded else "bounds.slices", factor=slices.factor)
    if math.isfinite(ruling.davis):
        yield say("bounds.davis", factor=ruling.davis)
    body = ruling.body
    for key, is_there in (("blocks", body.blocks), ("skins", body.skins), ("crack", body.crack_at is not None)):
        if is_there:
            yield say(f"bounds.{key}")


def _drawing(ruling: Ruling, mechanism: Mechanism, language: Language) -> Markup:
    slip, problem = ruling.slices.slip, ruling.slices.problem
    focus = [(x, y) for x, y in mechanism.extent.tolist()] + list(slip.points if slip else ())
    drawing = SectionDrawing(ruling.body.section, problem.ground.names, language, focus, 0.15, problem.ground.beds)
    drawing.canvas.height, drawing.canvas.margin = 85, 8
    drawing.ground()
    draw_flow(drawing, mechanism)
    drawing.canvas.lines([(member.head, member.tip) for member in ruling.body.section.members], svg.REINFORCEMENT)
    drawing.canvas.lines([*problem.outlines, *((*block, block[0]) for block in ruling.body.blocks)], svg.OUTLINE)
    if slip:
        drawing.canvas.line(slip.points, svg.SECONDARY)
        drawing.canvas.key(say("bounds.surface_of_slices")[language], svg.SECONDARY)
    drawing.loads()
    return drawing.drawn()


def draw_flow(drawing: SectionDrawing, mechanism: Mechanism) -> None:
    canvas, low, high = drawing.canvas, np.array([drawing.left, drawing.floor]), np.array([drawing.right, np.inf])
    order = np.argsort(-mechanism.shearing * (mechanism.work > 0))
    band = np.searchsorted(_WORK_WITHIN, np.cumsum(mechanism.work[order]) - mechanism.work[order])
    corners = np.clip(mechanism.corners[order], low, high)
    for n, (name, colour) in enumerate(_FLOW):
        if len(triangles := corners[band == n]):
            canvas.areas([[(x, y) for x, y in triangle] for triangle in triangles.tolist()], colour)
            canvas.key(say(f"bounds.{name}")[drawing.language], colour)
    moving = np.flatnonzero(mechanism.is_moving)
    centres, velocity = mechanism.corners[moving].mean(axis=1), mechanism.velocities[moving].mean(axis=1)
    start, end = mechanism.extent
    cells = np.floor((centres - start) / (end - start + 1e-9) * _ARROWS) @ np.array([_ARROWS[1], 1])
    slowest_shear = np.argsort(mechanism.shearing[moving])
    chosen = slowest_shear[np.unique(cells[slowest_shear], return_index=True)[1]]
    length = np.minimum(mechanism.speeds[moving].mean(axis=1), 1) * (drawing.right - drawing.left) / 35
    steps = velocity / np.maximum(np.hypot(*velocity.T), 1e-300)[:, None] * length[:, None]
    for (x, y), (dx, dy) in zip(centres[chosen].tolist(), steps[chosen].tolist(), strict=True):
        if drawing.left < x < drawing.right and y > drawing.floor:
            canvas.vector((x, y), (x + dx, y + dy), svg.Pen(width=0.16))
