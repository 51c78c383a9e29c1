"""The columns of a face that may topple, and the force that each passes down."""

import math
from collections.abc import Iterator

from checker.base.language import Language, Text, localised, number, say
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.drawing.svg import XY
from checker.engine.running.result import Result, scope_of
from checker.engine.stops import Stop
from checker.mechanics.rock.toppling import Stack, Thrust, gravity_on, load_on, thrusts
from checker.structures.rock.toppling import TOPPLING, Toppled
from checker.structures.rock.views import ROCK_FILL

_FILLS = {"stable": svg.SOIL_FILLS[1], "toppling": "#e8b9a8", "sliding": svg.SOIL_FILLS[5]}
_MOST_LISTED, _MOST_OUTLINED = 20, 40


def toppling_exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    drawn = None
    for check in result.checks:
        if check.id not in ("toppling.blocks", "toppling.blocks_seismic") or (scope := scope_of(check)) is None:
            continue
        try:
            found: Toppled = scope.detail(TOPPLING)
        except Stop:
            continue
        stack, forces = found.stack, list(thrusts(found.stack, found.actions, *found.frictions))[::-1]
        side, base = (round(math.degrees(math.atan(friction)), 2) for friction in found.frictions)
        caption = say("toppling.caption", count=len(forces), dip=round(stack.base, 1), side=side, base=base)
        if stack != drawn:
            yield Figure(check.title[language], [_drawing(stack, forces, language).svg()], after=check.id)
        notes = [caption, _loading(found), *[say("toppling.key")] * (drawn is None)]
        yield _table(stack, forces, notes, language, check.id)
        drawn = stack


def _loading(found: Toppled) -> Text:
    along, across = gravity_on(found.stack, found.actions)
    load, (side, base) = load_on(found.stack, found.actions), found.frictions
    return say(
        "toppling.constants", along=along, across=across, load=load, side=side, base=base, width=found.stack.width
    )


def _drawing(stack: Stack, forces: list[Thrust], language: Language) -> Canvas:
    sin, cos = math.sin(math.radians(stack.tilt)), math.cos(math.radians(stack.tilt))

    def at(along: float, up: float) -> XY:
        return along * cos - up * sin, along * sin + up * cos

    canvas, width = Canvas(language, height=80), stack.width
    steps = [at((n + side) * width, n * stack.step) for n in range(len(forces)) for side in (0, 1)]
    outlines = [
        [at((n + side) * width, n * stack.step + up * column.height) for side, up in ((0, 0), (1, 0), (1, 1), (0, 1))]
        for n, column in enumerate(stack.columns)
    ]
    (right, level), margin = outlines[-1][2], 0.12 * stack.height
    right = max(right, steps[-1][0]) + margin
    canvas.area(
        [(-margin, 0), *steps, outlines[-1][2], (right, level), (right, -margin), (-margin, -margin)], ROCK_FILL
    )
    for mode, fill in _FILLS.items():
        if rings := [outline for outline, force in zip(outlines, forces, strict=True) if force.mode == mode]:
            canvas.areas(rings, fill, svg.THIN if len(forces) <= _MOST_OUTLINED else svg.HAIR)
            canvas.key(say(f"toppling.{mode}")[language], fill)
    canvas.line(steps, svg.CRITICAL)
    canvas.key(f"{say('toppling.base')[language]}, {number(round(stack.base, 1), language)}°", svg.CRITICAL)
    for n in range(0, len(forces), math.ceil(len(forces) / 20)):
        canvas.text(outlines[n][3], str(n + 1), "middle", (0, 1.5))
    canvas.dimension((-margin, 0), (-margin, stack.height), -6, "H")
    return canvas


def _table(stack: Stack, forces: list[Thrust], notes: list[Text], language: Language, after: str) -> Table:
    def fixed(value: float | None, places: int) -> str:
        return "–" if value is None else localised(f"{round(value, places) + 0.0:.{places}f}", language)

    # Above the highest column that needs holding, each stands alone.
    top = max((n for n, force in enumerate(forces) if force.force > 0), default=0)
    stride, pushes = math.ceil((top + 1) / _MOST_LISTED), [*(force.force for force in forces[1:]), 0.0]
    rows = [
        [
            str(n + 1),
            *(fixed(length, 2) for length in (column.height, column.upper_arm, column.lower_arm)),
            *(fixed(value, 1) for value in (force.weight, push, force.toppling, force.sliding)),
            say(f"toppling.{force.mode}")[language],
        ]
        for n, (column, force, push) in enumerate(zip(stack.columns, forces, pushes, strict=True))
        if n <= top and n % stride == 0
    ]
    heads = [*(Heading(s, "m") for s in ("y", "M", "L")), *(Heading(s, "kN/m") for s in ("W", "P", "P_t", "P_s"))]
    notes = notes + [say("toppling.sampled", stride=stride)] * (stride > 1)
    notes += [say("toppling.stable_above", n=top + 1)] * (top + 1 < len(forces))
    columns: list[str | Heading] = ["", *heads, say("rock.mode")[language]]
    return Table(say("toppling.forces")[language], columns, rows[::-1], Text.joined(" ", notes)[language], after)
