"""Slip surfaces by the methods of slices, and the circle that needs most reinforcement."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from checker.base.language import say
from checker.engine import stops
from checker.engine.facts import FLAG, WORD, Analysis, Fact, Findings
from checker.engine.running.evaluation import Scope
from checker.ground.beside import beside_analyses, within_reach
from checker.ground.continuum import facings_of
from checker.ground.referee import Continuum, bounds_analysis, ruling_of
from checker.ground.stability import Critical, Problem, critical, slip_analysis
from checker.mechanics import slopes
from checker.mechanics.bounds.body import Body
from checker.mechanics.section.lines import Array, level_of
from checker.mechanics.section.model import Skin
from checker.mechanics.wedges.sheets import means_along
from checker.structures.reinforced_slope import section
from checker.structures.reinforced_slope.model import ReinforcedSlope


def _limits(slope: ReinforcedSlope, family: str, min_depth: float) -> slopes.Limits:
    bare, (crest, height) = slope.ground.bare, slope.geometry.crest
    heel, back = slope.siting.back[0], slope.siting.back[-1][0]
    # A slip that comes out behind the layers belongs to the slope above.
    rises = level_of(bare.ground, back) > height + 1e-6
    last_exit = back if rises and family != "neediest" else crest
    exits = (0.0 if family in ("face", "neediest") else bare.ground[0][0], last_exit)
    beyond = (back, bare.ground[-1][0])
    entries = {"internal": (0.0, back), "compound": beyond, "behind": beyond}.get(family)
    dip = min(0.02 * height, -float(level_of(bare.base, 0.0)) / 4)
    below = {"deep": ((0.0, 0.0), heel), "under_toe": ((0.0, -dip),)}.get(family, ())
    above = (heel,) if family == "compound" else ()
    return slopes.Limits("left", exits, entries, min_depth, below, above)


def _whole(scope: Scope, *, reinforced: bool = True) -> Problem:
    layers = (*section.layers(scope), *section.secondary_layers(scope)) if reinforced else ()
    design = replace(section.design_section(scope), members=layers)
    return Problem(design, ground=scope.declaration.ground, fails_below=scope.number("F_sought"))


def _problem(scope: Scope) -> Problem:
    family, is_free = scope.word("family"), scope.flag("free_shape")
    limits = _limits(scope.declaration, family, scope.number("d_slip"))
    # The families that pass under or behind the layers judge the base and the ends of the section.
    is_local = family in ("unreinforced", "internal", "face")
    problem = replace(_whole(scope, reinforced=family != "unreinforced"), limits=limits, ends_are_limits=is_local)
    if not is_free:
        return problem
    return replace(problem, method="spencer", shape="polyline", referee=partial(ruling_of, analysis=BOUNDS))


def _continuum(scope: Scope) -> Continuum:
    """The whole face is a skin, since the searches leave its shallow slips to the checks of the face."""
    slope: ReinforcedSlope = scope.declaration
    depth, (crest, height), whole = scope.number("d_slip"), slope.geometry.crest, _whole(scope)
    problem = replace(whole, method="spencer", shape="polyline", limits=_limits(slope, "behind", depth))
    circles = (replace(whole, limits=_limits(slope, family, depth)) for family in ("face", "under_toe"))
    found = min((critical(scope, one) for one in circles), key=lambda one: np.nan_to_num(one.factor, nan=np.inf))
    skin = Skin((0.0, 0.0), (crest + depth, height), depth)
    body = Body(whole.section, facings=facings_of(whole.section), skins=(skin,))
    # The bounds count the bond of an anchorage however short it is.
    overrules = not any(layer.min_anchorage for layer in whole.section.members)
    return Continuum(body, problem, found, within_reach(scope, slope.siting.sides), overrules)


_NEEDS = section.GROUND_NEEDS | section.SHEET_NEEDS | section.SECONDARY_NEEDS | {"F_sought": ""}
BANKS, BESIDE = beside_analyses(lambda scope: scope.declaration.siting.sides, _whole, _NEEDS, section.GROUND_KEYS)
BOUNDS = bounds_analysis(_continuum, _NEEDS | {"d_slip": "m", "n_bank": ""}, section.GROUND_KEYS)
SLIP = slip_analysis(
    "slip", _problem, _NEEDS | {"family": WORD, "free_shape": FLAG, "d_slip": "m"}, section.GROUND_KEYS
)


def _neediest_circle(scope: Scope) -> Findings:
    slope: ReinforcedSlope = scope.declaration
    required, is_tangent, height = scope.number("FS_R"), scope.flag("follows_circle"), slope.geometry.height
    bare = section.design_section(scope)
    limits = _limits(slope, "neediest", scope.number("d_slip"))

    def lever(radius: Array | float, centre: Array | float, toe: Array | float) -> Array:
        """A level force acts at a third of the height of the slip."""
        return np.asarray(radius if is_tangent else centre - toe - (height - toe) / 3)

    def score(trials: slopes.Batch) -> Array:
        arm = lever(trials.radius, trials.centre_y, trials.exit_y)
        return np.where(arm > 0, (trials.factor - required) * trials.driving * trials.radius / arm, np.inf)

    key = ("neediest circle", bare, limits, required, is_tangent)
    found = scope.search(key, lambda: slopes.search(bare, "bishop", "circle", limits, score=score))
    slip = found.slip
    if slip is None or slip.circle is None or not math.isfinite(slip.factor) or not found.is_settled:
        raise stops.not_verified(say("reinforced_slope.no_neediest_circle"))
    if found.on_edge and slip.factor < required:
        raise stops.not_verified(say("reinforced_slope.circle_on_edge"))
    circle = slip.circle
    arm = float(lever(circle.radius, circle.centre[1], slip.points[0][1]))
    detail = Critical(Problem(bare, limits=limits, ground=slope.ground), slip, found)
    return Findings({"FS_U": slip.factor, "M_D": slip.driving * circle.radius, "D": arm}, detail)


_CIRCLE_NEEDS = section.GROUND_NEEDS | {"FS_R": "", "follows_circle": FLAG, "d_slip": "m"}
NEEDIEST_CIRCLE = Analysis(
    "circle that needs most force",
    say("reinforced_slope.neediest_circle"),
    gives={
        "FS_U": Fact(
            "", "Factor of the circle without reinforcement", "Συντελεστής ασφάλειας του κύκλου χωρίς οπλισμό"
        ),
        "M_D": Fact("kNm/m", "Driving moment of the circle", "Ροπή ανατροπής του κύκλου"),
        "D": Fact("m", "Lever arm of the reinforcement", "Μοχλοβραχίονας της δύναμης των οπλισμών"),
    },
    run=_neediest_circle,
    trace=Critical.trace,
    needs=_CIRCLE_NEEDS,
    reads=section.GROUND_KEYS,
)


def _layer_behind_circle(scope: Scope) -> Findings:
    slope: ReinforcedSlope = scope.declaration
    slip: slopes.Slip = scope.detail(NEEDIEST_CIRCLE).slip
    assert slip.circle is not None
    level, head, tip = slope.siting.layers[scope.item("layer").data.number - 1]
    (x, y), radius = slip.circle.centre, slip.circle.radius
    cut = x + math.sqrt(max(radius**2 - (y - level) ** 2, 0.0))
    is_cut = y - radius < level < slip.points[-1][1] and cut > max(head, slip.points[0][0]) + 1e-3
    start = min(cut, tip) if is_cut else head
    cover, stress = means_along(section.cover(scope), level, start, tip)
    return Findings({"is_cut": is_cut, "L_behind": tip - start, "z_behind": cover, "sigma_behind": stress})


LAYER_BEHIND_CIRCLE = Analysis(
    "layer behind the circle",
    say("reinforced_slope.layer_behind_circle"),
    gives={
        "is_cut": Fact(FLAG, "The circle crosses the level of the layer", "Ο κύκλος τέμνει τη στάθμη της στρώσης"),
        "L_behind": Fact("m", "Length behind the circle", "Μήκος πίσω από τον κύκλο", "L_e"),
        "z_behind": Fact("m", "Mean cover behind the circle", "Μέση επικάλυψη πίσω από τον κύκλο", "z_e"),
        "sigma_behind": Fact(
            "kPa", "Mean effective stress behind the circle", "Μέση ενεργός τάση πίσω από τον κύκλο", "sigma'_e"
        ),
    },
    run=_layer_behind_circle,
    needs=_CIRCLE_NEEDS,
)
