"""The wall as a beam on springs, through all its stages in one case."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.base.language import say
from checker.base.units import unit
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope, numbers
from checker.engine.running.terms import every
from checker.mechanics.section.lines import Array
from checker.mechanics.walls.cantilever import Cantilever
from checker.mechanics.walls.faces import dug, undug
from checker.mechanics.walls.springs import (
    Beam,
    NotConvergedError,
    State,
    Step,
    Support,
    halves_of,
    nodes_through,
    states,
)
from checker.structures.embedded_wall.flanks import LIMITS, NEEDS
from checker.structures.embedded_wall.model import EmbeddedWall, Prop
from checker.structures.embedded_wall.vertical import Vertical
from checker.structures.shared.anchors import Anchor

_SOIL = ("k_spring", "K_rest_back", "K_rest")
_SUPPORT = ("T_lock", "K_support")


@dataclass(frozen=True, slots=True)
class Stage:
    """A dig, then the installation of a support if there is one to come; or the earthquake."""

    formation: float
    steps: tuple[Step, ...]
    states: tuple[State, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Run:
    """It stops before the first stage that has no equilibrium."""

    nodes: Array
    stages: tuple[Stage, ...]
    collapse: stops.Stop | None

    def stage(self, index: int) -> Stage:
        if self.collapse and not 0 <= index < len(self.stages):
            raise self.collapse
        return self.stages[index]


@dataclass(frozen=True, slots=True)
class _Model:
    walls: tuple[Cantilever, ...]  # of each dig, then of any earthquake
    bending_stiffness: float
    soils: tuple[tuple[float, ...], ...]
    supports: tuple[Support, ...]


def _supports(scope: Scope) -> tuple[Support, ...]:
    wall: EmbeddedWall = scope.declaration
    with scope.ranging_over(("anchor", "prop")):
        bare = scope.outside("anchor", "prop")
        rows = [*bare.across("anchor"), *bare.across("prop")]
        found = every(lambda row: numbers(row, _SUPPORT).values(), rows)
    declared: tuple[Anchor | Prop, ...] = (*wall.anchors, *wall.props)
    supports = (Support(one.depth, *values) for one, values in zip(declared, found, strict=True))
    return tuple(sorted(supports, key=lambda support: support.depth))


def _soils(scope: Scope) -> tuple[tuple[float, ...], ...]:
    def values(stratum: Scope) -> tuple[float, ...]:
        return tuple(numbers(stratum, _SOIL).values()) if stratum.flag("touches_wall") else (0.0,) * len(_SOIL)

    with scope.ranging_over(("stratum",)):
        return tuple(every(values, scope.across("stratum")))


def _walls(scope: Scope) -> tuple[Cantilever, ...]:
    """An earthquake finds the wall as its characteristic stages left it."""
    is_shaken = scope.is_at("quake")
    with scope.ranging_over(("dig", "quake", "design") if is_shaken else ("dig",)):
        still = scope.outside("quake").across("design=characteristic")[0] if is_shaken else scope
        *earlier, _ = still.across("dig")
        cases = [*earlier, still.outside("dig")]
        walls = [case.detail(LIMITS).wall for case in cases]
    walls += [scope.detail(LIMITS).wall] if is_shaken else []
    return tuple(replace(wall, extension=1.0) for wall in walls)


def _along(side: Vertical, soils: Array, depths: Array) -> Array:
    bottoms, strata = np.array([stretch[1:] for stretch in side.stretches]).T
    return np.asarray(soils[strata.astype(int)[np.searchsorted(bottoms, (depths[:-1] + depths[1:]) / 2)]].T)


def _solved(wall: EmbeddedWall, model: _Model) -> Run:
    sides, count = (wall.behind, wall.undug), len(model.supports)
    levels = [*(one.depth for one in model.supports), *(one.formation for one in model.walls)]
    nodes = nodes_through(wall.geometry.length, [*levels, *(low for side in sides for _, low, _ in side.stretches)])
    depths = halves_of(nodes)
    (modulus, at_rest, level), (modulus_in_front, _, in_front) = (
        _along(s, np.array(model.soils), depths) for s in sides
    )
    digs = [dug(one, depths, (at_rest, in_front)) for one in model.walls]
    plan = [(dig, *(replace(dig, installs=one) for one in model.supports[n : n + 1])) for n, dig in enumerate(digs)]
    rest, start = undug(model.walls[0], depths, level)
    beam = Beam(nodes, model.bending_stiffness, (modulus, modulus_in_front))
    solving = states(beam, (rest, rest), start, [step for steps in plan for step in steps])
    stages: list[Stage] = []
    for index, (steps, case) in enumerate(zip(plan, model.walls, strict=True)):
        named = say("embedded_wall.the_earthquake") if index > count else say("embedded_wall.stage_n", n=index + 1)
        try:
            found = tuple(state for _, state in zip(steps, solving, strict=False))
        except NotConvergedError:
            reason = say("embedded_wall.springs_not_settled", stage=named)
            return Run(nodes, tuple(stages), stops.not_verified(reason, "wall.bending_stiffness", "geometry.embedment"))
        if len(found) < len(steps):
            text = "embedded_wall.stressing_collapses" if found else "embedded_wall.dig_collapses"
            return Run(nodes, tuple(stages), stops.fails(say(text, stage=named, depth=unit("m").text(case.formation))))
        stages.append(Stage(case.formation, steps, found))
    return Run(nodes, tuple(stages), None)


def _stiffnesses(scope: Scope) -> list[Any]:
    """All that are missing are named together."""
    finders: tuple[Callable[[Scope], Any], ...] = (lambda at: at.number("EI_wall"), _soils, _supports)
    return every(lambda find: find(scope), finders)


def lacking_stiffnesses(scope: Scope) -> tuple[str, ...]:
    try:
        _stiffnesses(scope)
    except stops.Stop as stop:
        return stop.keys
    return ()


def _run(scope: Scope) -> Findings:
    with scope.ranging_over(("dig",)):
        scope = scope.outside("dig")
        stiffnesses = _stiffnesses(scope)
        model = _Model(_walls(scope), *stiffnesses)
    return Findings({}, scope.search(("springs", model), lambda: _solved(scope.declaration, model)))


def _states(scope: Scope) -> list[State]:
    """Of the stage; off that axis, of all of them, or of the earthquake alone."""
    run: Run = scope.detail(RUN)
    if scope.is_at("dig"):
        return list(run.stage(scope.item("dig").data).states)
    last = run.stage(-1)
    return [state for stage in ([last] if scope.is_at("quake") else run.stages) for state in stage.states]


def _of_the_beam(scope: Scope) -> Findings:
    found = _states(scope)
    moments = np.abs([state.moment for state in found]).max(axis=0)
    return Findings(
        {
            "M_spring": float(moments.max()),
            "z_spring": float(scope.detail(RUN).nodes[moments.argmax()]),
            "V_spring": float(np.abs([state.shear for state in found]).max()),
            "y_spring": float(np.abs([state.movement for state in found]).max()),
        }
    )


def _of_the_ground(scope: Scope) -> Findings:
    run: Run = scope.detail(RUN)
    stage = run.stage(scope.item("dig").data if scope.is_at("dig") else -1)
    step, state = stage.steps[0], stage.states[0]
    areas = np.diff(halves_of(run.nodes)) * step.width
    return Findings({"P_front": float(areas @ state.in_front), "P_front_most": float(areas @ step.in_front.most)})


def _of_a_support(scope: Scope) -> Findings:
    declared = scope.item("anchor" if scope.is_at("anchor") else "prop").data
    place = next(n for n, support in enumerate(scope.declaration.supports) if support is declared)
    forces = (state.supports[place] for state in _states(scope) if place < len(state.supports))
    return Findings({"T_spring": max(forces, default=0.0)})


_METHOD = say("embedded_wall.springs_method")
_NEEDS = NEEDS | {
    "EI_wall": "kNm", "k_spring": "kN/m3", "K_rest": "", "K_rest_back": "", "T_lock": "kN/m", "K_support": "kPa",
    "gamma_spring": "",  # for the figures
}  # fmt: skip
RUN = Analysis("beam on springs", _METHOD, {}, _run, _NEEDS)
ON_SPRINGS = (
    RUN,
    Analysis("forces in the beam", _METHOD, {
        "M_spring": Fact("kNm/m", "Greatest moment on springs", "Μέγιστη ροπή με ελατήρια", "M_s"),
        "z_spring": Fact("m", "Depth of the greatest moment", "Βάθος της μέγιστης ροπής", "z_M,s"),
        "V_spring": Fact("kN/m", "Greatest shear on springs", "Μέγιστη τέμνουσα με ελατήρια", "V_s"),
        "y_spring": Fact("mm", "Greatest movement on springs", "Μέγιστη μετακίνηση με ελατήρια", "y"),
    }, _of_the_beam, _NEEDS),
    Analysis("springs in front", _METHOD, {
        "P_front": Fact("kN/m", "Reaction of the ground in front", "Αντίδραση του εδάφους μπροστά", "P_mob"),
        "P_front_most": Fact("kN/m", "Passive limit of the ground in front", "Παθητική αντίσταση μπροστά", "P_lim"),
    }, _of_the_ground, _NEEDS),
    Analysis("force in a support", _METHOD, {
        "T_spring": Fact("kN/m", "Greatest support force on springs", "Μέγιστη δύναμη στήριξης με ελατήρια", "T_s"),
    }, _of_a_support, _NEEDS),
)  # fmt: skip
