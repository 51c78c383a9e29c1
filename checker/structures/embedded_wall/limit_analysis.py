"""The cross-check of the embedment by finite-element limit analysis, which assumes no theory of earth pressure."""

import math
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.engine.stops import Stop
from checker.ground.model import SITE_KEYS
from checker.ground.referee import progress, spare_a_failing_design
from checker.mechanics.bounds.body import Body, Plate
from checker.mechanics.bounds.mechanism import Bounds
from checker.mechanics.section.probing import stresses_at
from checker.structures.embedded_wall.overall import SLIP_NEEDS, whole_problem

if TYPE_CHECKING:
    from checker.mechanics.bounds.bracketing import Bracket

_TRIANGLES, _TRIANGLES_WHEN_ASKED = 300, 1500
_POWER = 1.6  # about: the embedment that a wall needs grows as this power of the factor on the soil
_TRIES, _MARGIN = 3, 1.03
_FRICTION = {"delta_p": "deg", "delta_a": "deg", "r_p": "", "r_a": ""}


def _roughness(stratum: Scope) -> tuple[float, float]:
    try:
        if stratum.flag("is_undrained"):
            return stratum.number("r_p"), stratum.number("r_a")
        front, behind, soil = (math.tan(math.radians(stratum.number(n))) for n in ("delta_p", "delta_a", "phi_d"))
    except Stop:
        return 0.0, 0.0  # a stratum that the wall does not reach need have no design values
    return (front / soil, behind / soil) if soil else (0.0, 0.0)


def _body(scope: Scope) -> Body:
    """At the declared depth. A variable load in front would steady the wall, so there is none."""
    problem = whole_problem(scope)
    (top, toe), section, formation = problem.outlines[0], problem.section, -scope.number("Delta_a")
    strips = (replace(one, start=max(one.start, 0.0)) if one.only_where_adverse else one for one in section.strip_loads)
    points = (load for load in section.point_loads if load.x > 0 or not load.only_where_adverse)
    section = replace(
        section, strip_loads=tuple(one for one in strips if one.start < one.end), point_loads=tuple(points)
    )
    with scope.ranging_over(("stratum",)):
        roughness = tuple(map(_roughness, scope.across("stratum")))
    pressure = float(stresses_at(section, -1e-3, formation).pond)
    thrust, level = pressure**2 / section.water_unit_weight / 2, formation + pressure / section.water_unit_weight / 3
    moment = scope.number("M_wall") if scope.given("M_wall") else math.inf
    return Body(section, plate=Plate(top, toe, roughness, moment, -thrust, thrust * (top[1] - level)))


def depths(body: Body, formation: float, most: int) -> tuple[Bounds, float, float]:
    """The bounds at the declared depth; the level of a toe that falls, and of one that stands, or else NaN."""
    from checker.mechanics.bounds.bracketing import bracketed

    plate = body.plate
    assert plate is not None

    def bounded(depth: float, guess: float, *sides: str) -> Bounds:
        def work(bracket: "Bracket") -> None:
            for side in sides:
                bracket.refine(bracket.lower if side == "lower" else bracket.upper)

        with progress() as show:
            return bracketed(replace(body, plate=replace(plate, toe=(0.0, formation - depth))), guess, most, work, show)

    declared = bounded(formation - plate.toe[1], 1.4, "lower", "upper")
    levels = []
    for side, way in (("upper", -1), ("lower", 1)):
        depth, factor, power, proved = formation - plate.toe[1], getattr(declared, side), _POWER, math.nan
        for _ in range(_TRIES):
            if not 0 < factor < math.inf:
                break
            if way * (factor - 1) >= 0:
                proved = formation - depth
                if abs(math.log(factor)) < 2.5 * math.log(_MARGIN):
                    break
            step = float(np.clip((_MARGIN**way / factor) ** power, 0.25, 2))
            before, depth = factor, depth * step
            factor = getattr(bounded(depth, 1.0, side), side)
            if 0 < factor < math.inf and (factor - before) * (step - 1) > 0:
                power = float(np.clip(math.log(step) / math.log(factor / before), 1, 4))
        levels.append(formation - depth if 0 < factor < math.inf and way * (factor - 1) >= 0 else proved)
    return declared, levels[0], levels[1]


def _run(scope: Scope) -> Findings:
    is_asked = scope.declaration.analysis.bounds is not None
    spare_a_failing_design(scope)
    body, formation = _body(scope), -scope.number("Delta_a")
    most = _TRIANGLES_WHEN_ASKED if is_asked else _TRIANGLES
    bounds, falls, stands = scope.search(("depths", body, most), lambda: depths(body, formation, most))
    no_depth = stops.not_applicable(say("bounds.no_depth"))
    values = (
        bounds.lower,
        bounds.upper,
        0.0 if math.isnan(falls) else -falls,
        no_depth if math.isnan(stands) else -stands,
    )
    return Findings(dict(zip(_FACTS, values, strict=True)), (body, bounds))


_FACTS = {
    "F_LB_wall": Fact(
        "", "Lower bound on the factor, at the declared depth", "Κάτω φράγμα του συντελεστή, στο δηλωμένο βάθος", "F_LB"
    ),
    "F_UB_wall": Fact(
        "", "Upper bound on the factor, at the declared depth", "Άνω φράγμα του συντελεστή, στο δηλωμένο βάθος", "F_UB"
    ),
    "D_falls": Fact("m", "Embedment at which the wall falls", "Έμπηξη με την οποία ο τοίχος αστοχεί", "D_UB"),
    "D_stands": Fact("m", "Embedment at which the wall stands", "Έμπηξη με την οποία ο τοίχος ισορροπεί", "D_LB"),
}
LIMIT_ANALYSIS = Analysis(
    "limit analysis",
    say("bounds.method"),
    _FACTS,
    _run,
    SLIP_NEEDS | _FRICTION | {"M_wall": "kNm/m"},
    (*SITE_KEYS, "analysis.bounds"),
)
