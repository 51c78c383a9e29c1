"""The bounds on a section's factor of safety, as facts, and as the referee of its searches."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from checker.base.abandoning import stop_if_unwanted
from checker.base.language import say
from checker.base.progress import progress_bar
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.ground.continuum import as_found, ways_of
from checker.ground.leniency import lower_bound_on
from checker.ground.stability import SUSPECT, Critical, Problem, Ruling
from checker.mechanics import slopes
from checker.mechanics.bounds.body import Body
from checker.mechanics.bounds.mechanism import Bounds
from checker.mechanics.section.lines import part_of

if TYPE_CHECKING:
    from checker.mechanics.bounds.bracketing import Bracket

_UNDECIDED_GAP = 0.03
_MOST_TRIANGLES, _MOST_TO_ACQUIT, _MOST_WHEN_ASKED = 1200, 3000, 8000
_SLOW_MESH = 500
_ALIKE = 0.4  # of its width: how far the ends of a mechanism may lie from those of the same surface
_WORTH_REFINING = 1.15  # times the search's factor: an upper bound above this shows nothing that it missed


@dataclass(frozen=True, slots=True)
class Continuum:
    """A case as the bounds take it. `found` is what the slices made of it, or of a case much like it."""

    body: Body
    problem: Problem  # the search of free shapes that the mechanism seeds
    found: Critical
    reach: tuple[float, float] = (-math.inf, math.inf)  # a mechanism that moves no ground here is another's concern
    overrules: bool = True  # the body is no stronger than the section of the slices, so its lower bound holds for them


def spare_a_failing_design(scope: Scope) -> None:
    """A design that fails anyway is not bounded, unless it asks to be."""
    if scope.declaration.analysis.bounds is None and scope.already_fails():
        raise stops.not_applicable(say("bounds.already_fails"))


def bounds_analysis(
    continuum_of: Callable[[Scope], Continuum], needs: Mapping[str, str], reads: tuple[str, ...]
) -> Analysis:
    """Its detail is a `Ruling`."""

    def run(scope: Scope) -> Findings:
        spare_a_failing_design(scope)
        ruling = _ruling(scope, continuum_of(scope))
        values = (ruling.bounds.lower, ruling.upper, ruling.is_elsewhere)
        return Findings(dict(zip(_FACTS, values, strict=True)), ruling)

    return Analysis("bounds", say("bounds.method"), _FACTS, run, needs, (*reads, "analysis.bounds"))


def ruling_of(scope: Scope, analysis: Analysis) -> Ruling | None:
    """None where the bounds are not sought."""
    try:
        ruling: Ruling = scope.logging_to(None).detail(analysis)
    except stops.Stop:
        return None
    return ruling


_FACTS = {
    "F_LB": Fact("", "Lower bound on the factor of safety", "Κάτω φράγμα του συντελεστή ασφάλειας"),
    "F_UB": Fact("", "Upper bound on the factor of safety", "Άνω φράγμα του συντελεστή ασφάλειας"),
    "fails_elsewhere": Fact(
        FLAG, "The first mechanism is one that other checks judge", "Ο πρώτος μηχανισμός κρίνεται από άλλους ελέγχους"
    ),
}


@dataclass(frozen=True, slots=True)
class Task:
    """How far to refine. `factor` is that of the slices."""

    towards: str | None
    required: float
    factor: float
    asked: float | None = None
    overrules: bool = False
    is_drawn: bool = False  # even if it is proved
    slides: str | None = None  # the way that the slices found

    def carry_out(self, bracket: "Bracket") -> None:
        if self.overrules and self.factor < self.required:
            bracket.most = _MOST_TO_ACQUIT
        bracket.decide(self.required, _UNDECIDED_GAP)
        bracket.most, lower = _MOST_TRIANGLES, bracket.bounds.lower
        if self.is_drawn or lower < self.required:
            bracket.outline(0.15 if lower >= self.required else 0.01)
        if self.asked:
            bracket.most = _MOST_WHEN_ASKED
            bracket.close(self.asked)
        elif self.overrules and (lower > SUSPECT * self.factor or lower >= self.required > self.factor):
            bracket.close(_UNDECIDED_GAP)  # it will be reported in place of the search's factor


def _ruling(scope: Scope, case: Continuum) -> Ruling:
    problem, slip = case.problem, case.found.slip
    required, is_static = problem.fails_below, not problem.section.kh
    factor = slip.factor if slip and math.isfinite(slip.factor) else math.inf
    asked = scope.declaration.analysis.bounds if is_static else None
    slides = slip.towards if slip else None
    usual = Task(problem.limits.towards, required, factor, asked, case.overrules, is_drawn=is_static, slides=slides)

    def bounds_of(body: Body, task: Task = usual) -> Bounds:
        return scope.search(("bounds", body, task), lambda: in_each_way(body, task))

    def stands_in(found: Critical) -> bool:
        section = found.problem.section
        loaded = replace(section, strip_loads=body.section.strip_loads, point_loads=body.section.point_loads)
        task = Task(usual.towards, required, required, slides=found.slip.towards if found.slip else None)
        wider = replace(body, section=loaded)
        return lower_bound_on(found.slip, section, wider, bounds_of(wider, task).lower) >= required

    body = whole = as_found(case.body, slip)
    bounds = bounds_of(body)
    for _ in range(2):  # a slope out of reach, on either side, must not hide the structure's own mechanism
        if bounds.lower >= required or (section := _without_far_mechanism(body.section, bounds, case.reach)) is None:
            break
        bounds = bounds_of(body := replace(body, section=section))
    is_elsewhere = bounds.lower < required and _is_elsewhere(bounds, case.reach)
    seeded = None if is_elsewhere else _seeded(scope, problem, bounds, slip)
    lower = min(
        lower_bound_on(one.slip, one.problem.section, body, bounds.lower) for one in (case.found, seeded) if one
    )
    overrules, davis = case.overrules and body is whole, _davis(case.found)
    return Ruling(
        replace(bounds, lower=lower), body, bounds.lower, case.found, seeded, is_elsewhere, overrules, davis, stands_in
    )


def _davis(found: Critical) -> float:
    """With no dilation, c and tan φ are multiplied by cos φ (Davis, 1968)."""
    if (slip := found.slip) is None:
        return math.nan

    def reduced(soil: slopes.Material) -> slopes.Material:
        share = math.cos(math.radians(soil.friction_angle))
        friction = math.degrees(math.atan(math.sin(math.radians(soil.friction_angle))))
        return replace(
            soil, friction_angle=friction, cohesion=share * soil.cohesion, cohesion_gain=share * soil.cohesion_gain
        )

    section = found.problem.section
    section = replace(section, regions=tuple(replace(one, material=reduced(one.material)) for one in section.regions))
    try:
        return slopes.analyse(section, slip.circle or slip.vertices, slip.method, slip.towards).factor
    except slopes.SurfaceError:
        return math.nan


def in_each_way(body: Body, task: Task) -> Bounds:
    from checker.mechanics.bounds.bracketing import bracketed

    found, guess = [], min(task.factor, 3 * task.required)
    with progress() as show:
        for is_right in ways_of(body.section, task.towards, task.slides):
            bounds = bracketed(body.mirrored() if is_right else body, guess, _MOST_TRIANGLES, task.carry_out, show)
            mechanism = bounds.mechanism and (bounds.mechanism.mirrored() if is_right else bounds.mechanism)
            found.append(replace(bounds, mechanism=mechanism))
    weakest = min(found, key=lambda bounds: bounds.upper)
    return replace(weakest, lower=min(bounds.lower for bounds in found))


@contextmanager
def progress() -> Iterator[Callable[[int], None]]:
    """Counts the meshes of a refinement, once they are large enough to be slow."""
    bars: list[Any] = []

    def show(triangles: int) -> None:
        stop_if_unwanted()
        if triangles > _SLOW_MESH and not bars:
            bars.append(progress_bar(0, desc="F", unit=" ▲", delay=1, leave=False))
        for bar in bars:
            bar.update(triangles)

    try:
        yield show
    finally:
        for bar in bars:
            bar.close()


def _is_elsewhere(bounds: Bounds, reach: tuple[float, float]) -> bool:
    if bounds.mechanism is None:
        return False
    left, right = bounds.mechanism.extent[:, 0]
    return bool(right < reach[0] or left > reach[1])


def _without_far_mechanism(
    section: slopes.Section, bounds: Bounds, reach: tuple[float, float]
) -> slopes.Section | None:
    if bounds.mechanism is None or not _is_elsewhere(bounds, reach):
        return None
    (left, right), ground = bounds.mechanism.extent[:, 0].tolist(), section.ground
    if any(member.head[0] <= right and member.tip[0] >= left for member in section.members):
        return None
    ends = (ground[0][0], left) if left > reach[1] else (right, ground[-1][0])
    return replace(section, ground=part_of(ground, *ends))


def _seeded(scope: Scope, problem: Problem, bounds: Bounds, slip: slopes.Slip | None) -> Critical | None:
    """The search again, from the underside of a mechanism that is weaker than its surface, or nearly and elsewhere."""
    if bounds.mechanism is None or not (seeds := tuple(bounds.mechanism.outlines())):
        return None
    if slip and bounds.upper > slip.factor:
        ends, other = np.sort([slip.points[0][0], slip.points[-1][0]]), np.array([seeds[0][0][0], seeds[0][-1][0]])
        if bounds.upper > _WORTH_REFINING * slip.factor or np.abs(ends - other).sum() < _ALIKE * np.ptp(ends):
            return None
    section, limits = problem.section, problem.limits
    found = scope.once(
        ("seeded search", section, limits, seeds),
        lambda: slopes.search(section, "spencer", "polyline", limits, seeds=seeds),
    )
    return Critical(problem, found.slip, found) if found.slip and np.isfinite(found.score) else None
