"""The trial wedges of a design case, on each side whose ground is not the plane ground of the theory."""

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.engine import stops
from checker.engine.running.evaluation import Scope
from checker.ground.thrust import unbounded
from checker.mechanics.section.continuing import NEAR, widened, with_every_stratum
from checker.mechanics.section.lines import Array, part_of
from checker.mechanics.section.model import Line, Section, StripLoad
from checker.mechanics.walls.cantilever import DEEPEST
from checker.mechanics.walls.departures import (
    Departure,
    Elasticity,
    Retaining,
    levelled,
    parted,
    passive_departure,
    with_level_strata,
)
from checker.mechanics.walls.limiting import Flank
from checker.structures.embedded_wall.model import EmbeddedWall
from checker.structures.embedded_wall.sections import design_section

_STEPS = 24  # of depth, down to the toe
_FARTHEST = 60  # lengths of the wall


@dataclass(frozen=True, slots=True)
class Tried:
    section: Section  # both sides, with the loads that the wedges bear
    friction: float
    found: Departure


def _last_dig(scope: Scope) -> Scope:
    """The ground behind the wall is the same in every stage, so one set of wedges serves them all."""
    return scope.outside("dig", "in_service")


def _depths(scope: Scope, surface: float) -> Array:
    """Even steps to half as deep again as the toe; then longer ones, for the search of a wall that is too short."""
    toe = max(scope.number("L") - surface, NEAR)
    steps = np.linspace(0, 1.5 * toe, 3 * _STEPS // 2 + 1)
    deepest = max((1 + DEEPEST) * _last_dig(scope).number("H_d"), 3 * toe)
    return surface + np.append(steps, np.geomspace(1.6 * toe, deepest, 8))


def _is_level(wall: EmbeddedWall, side: int) -> bool:
    """Whether the strata and the water on that side are as they are at the wall."""
    section = wall.ground.bare if side > 0 else wall.ground.bare.mirrored()
    far, regions = section.ground[-1][0], section.regions
    tops = [part_of(one.top, 0.0, far) for one in regions if one.top]
    lines = (section.piezometric_line, *(one.piezometric_line for one in regions))
    waters = [part_of(line, 0.0, far) for line in lines if line]
    falls = any(y < (wall.geometry.height if side > 0 else 0) for x, y in section.ground if x > 0)
    return not (
        section.pore_pressures
        or (falls and (section.confined or any(lines[1:])))
        or any(x > 0 for one in regions for ring in one.outlines for x, _ in ring)
        or any(abs(y - line[0][1]) > 1e-6 for line in (*tops, *waters) for _, y in line)
        or (side > 0 and any(line[0][1] >= wall.geometry.height for line in tops))
    )


def _section(scope: Scope, *, is_shaken: bool) -> Section:
    section = design_section(scope, ("c_d", "c_gain_d"), ("f_g_local", "f_q_local"), scope.number("L"))
    return replace(section, kh=scope.number("k_h"), kv=scope.number("f_v") - 1) if is_shaken else section


def _side(scope: Scope, section: Section, side: int) -> Section:
    """One side without its loads, turned to the right of the wall and carried on far enough for any wedge."""
    far, bare = _FARTHEST * scope.number("L"), replace(section, strip_loads=(), point_loads=())

    def turned() -> Section:
        whole = widened(bare if side > 0 else bare.mirrored(), 0.0, far)
        return with_every_stratum(replace(whole, ground=part_of(whole.ground, 0.0, whole.ground[-1][0])), far)

    return scope.once(("one side", bare, side, far), turned)


def _plane(real: Section, angle: float) -> Line:
    start, far = real.ground[0], real.ground[-1][0]
    return start, (far, start[1] + far * math.tan(math.radians(angle)))


def _mean(flank: Flank, toe: float, values: list[float]) -> float:
    """Of a value for each layer, over the length of the wall."""
    lengths = np.diff(np.minimum([flank.surface, *(layer.bottom for layer in flank.layers)], toe))
    return float(lengths @ values / lengths.sum()) if lengths.sum() > 0 else 0.0


def active_wedges(scope: Scope, flank: Flank, *, is_shaken: bool = False) -> Tried | None:
    wall: EmbeddedWall = scope.declaration
    is_plane = scope.flag("back_is_plane") and scope.number("beta_a") == scope.number("beta")
    is_plain = is_plane and scope.once("level behind", lambda: _is_level(wall, 1))
    if is_plain and not scope.flag("has_local_loads"):
        return None
    section, toe, depths = _section(scope, is_shaken=is_shaken), scope.number("L"), _depths(scope, 0.0)
    strips = tuple(load for load in section.strip_loads if load.end > 0)
    points = tuple(load for load in section.point_loads if load.x >= 0)
    uniform = (StripLoad(0.0, math.inf, surcharge),) if (surcharge := scope.number("q_star")) else ()
    behind = _side(scope, _section(_last_dig(scope), is_shaken=is_shaken), 1)
    real = replace(parted(behind, flank), strip_loads=uniform)
    surface = real.ground if is_plane else _plane(real, scope.number("beta_a"))
    plane = real if is_plain else levelled(real, flank, surface)
    theory = [layer.coefficients for layer in flank.layers]
    friction = math.degrees(math.atan(_mean(flank, toe, [k.active_friction for k in theory])))
    lengths = np.diff(np.minimum([0.0, *(layer.bottom for layer in flank.layers)], depths[:, None]))
    per_surcharge = lengths @ [k.active + is_shaken * k.increment for k in theory]
    elasticity = (
        Elasticity(*map(scope.number, ("k_elastic", "x_near", "x_far")))
        if strips or points
        else Elasticity(0, toe, 2 * toe)
    )
    found = scope.search(
        ("active wedges", real, plane, strips, points, friction, elasticity, *per_surcharge.round(9).tolist()),
        lambda: Retaining(depths, toe, friction, elasticity, per_surcharge).departure(real, plane, strips, points),
    )
    if not found.is_bounded[depths <= toe].all():
        stop = unbounded(wall.ground)
        endless = [n for n, load in enumerate(wall.surcharges) if load.horizontal_pressure and load.end is None]
        raise stops.missing(*(f"surcharges[{n}].to" for n in endless), reason=stop.reason) if endless else stop
    return Tried(replace(section, strip_loads=(*uniform, *strips), point_loads=points), friction, found)


def passive_wedges(scope: Scope, flank: Flank, side: int) -> Tried | None:
    """In front, or behind the toe if `side` is 1. Of the loads only the horizontal parts in front count."""
    wall: EmbeddedWall = scope.declaration
    scope = _last_dig(scope) if side > 0 else scope
    is_level = scope.once("level behind" if side > 0 else "level in front", lambda: _is_level(wall, side))
    if side > 0:
        is_plane = all(y > wall.geometry.height - 1e-6 for _, y in wall.sides.behind)
    else:
        is_plane = scope.flag("front_is_plane") and scope.number("beta_b") == scope.number("beta_f")
    if is_level and is_plane and (side > 0 or not any(load.placed.outward for load in wall.ground.loads)):
        return None
    section, toe = _section(scope, is_shaken=scope.is_at("quake")), scope.number("L")
    real = replace(parted(_side(scope, section, side), flank), kh=-section.kh)
    if side > 0:
        bound = plane = levelled(real, flank, _plane(real, 0.0))
    else:
        bound = real if is_level else with_level_strata(real, flank)
        surface = real.ground if is_plane else _plane(real, -scope.number("beta_b"))
        plane = real if is_level and is_plane else levelled(real, flank, surface)
        turned = section.mirrored()
        strips = (replace(one, pressure=0.0, end_pressure=None) for one in turned.strip_loads if one.end > 0)
        points = (replace(one, force=0.0) for one in turned.point_loads if one.x > 0)
        real = replace(
            real,
            strip_loads=tuple(one.scaled(-1) for one in strips if one.outward),
            point_loads=tuple(one.scaled(-1) for one in points if one.outward),
        )
    with scope.ranging_over(("stratum",)):
        strata, stretches = scope.across("stratum"), wall.undug.stretches
        formation = min(scope.number("H_d"), toe - NEAR)
        friction = sum(
            strata[index].number("delta_wedge") * length / (toe - formation)
            for top, bottom, index in stretches
            if (length := min(bottom, toe) - max(top, formation)) > 0
        )
    depths = _depths(scope, flank.surface)
    found = scope.search(
        ("passive wedges", real, bound, plane, flank.surface, friction),
        lambda: passive_departure(real, bound, plane, depths, toe, friction),
    )
    return Tried(replace(section, strip_loads=(), point_loads=()), friction, found)
