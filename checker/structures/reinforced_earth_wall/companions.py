"""Each upper tier, and the wall opposite, as a wall of its own in the same ground."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.base.language import say
from checker.engine.facts import Companion, Item
from checker.ground.model import Surcharge
from checker.mechanics.section.continuing import NEAR, widened
from checker.mechanics.section.model import Line, Point, Section
from checker.reading.problems import Path
from checker.structures.reinforced_earth_wall.materials import DeepStratum, Foundation, NaturalSoil, WeightRange
from checker.structures.reinforced_earth_wall.model import ReinforcedEarthWall, StripLoad, Water
from checker.structures.reinforced_earth_wall.neighbours import BackToBack

# The slip surfaces of the lowest tier run through the whole stack, so an upper one has none of its own.
_OF_A_TIER = (
    *("internal.", "connector.", "facing.", "geometry.", "durability.", "fill.", "tiers."),
    *(f"external.{name}" for name in ("sliding", "overturning", "eccentricity", "bearing", "top_slope")),
    *("seismic.yield_acceleration", "seismic.displacement"),
)
_OF_THE_OPPOSITE = (
    *_OF_A_TIER,
    *(f"external.{name}" for name in ("global", "compound", "front_slope", "local_shear", "declared", "settlement")),
    *("stability.", "ground.slopes", "water.drawdown", "back_to_back.", "settlement.residual"),
)
_FRONT = ("front_slope", "front_slope_height", "bench_width")
_UNKNOWN_FILL = 18.0  # kN/m³: the least weight of a fill that declares none


@dataclass(frozen=True, slots=True)
class Frame:
    """The coordinates of another wall, whose toe is at `origin`. `sign` is -1 if it faces the other way."""

    origin: Point
    sign: int = 1

    def x(self, x: float) -> float:
        return round(self.sign * (x - self.origin[0]), 9)

    def line(self, line: Line | None) -> Line | None:
        return tuple((self.x(x), round(y - self.origin[1], 9)) for x, y in line[:: self.sign]) if line else None

    def placed(self, line: Sequence[Point]) -> Line:
        """From these coordinates back to those of the section."""
        return tuple((self.origin[0] + self.sign * x, self.origin[1] + y) for x, y in line)

    def soil(self, soil: NaturalSoil) -> dict[str, Any]:
        """What changes in a soil besides its place."""
        gains = {key: getattr(soil, key) for key in ("cohesion_gain", "undrained_gain")}
        return {
            key: gain.model_copy(update={"below": gain.below - self.origin[1]}) for key, gain in gains.items() if gain
        }

    def surcharges(self, surcharges: Sequence[Surcharge]) -> Iterator[Surcharge]:
        """The parts behind the facing. A horizontal part acts towards whichever wall is checked."""
        for load in surcharges:
            if load.start is None and load.end is None:
                yield load
                continue
            ends = [self.x(load.start or 0.0), self.x(np.inf if load.end is None else load.end)][:: self.sign]
            if ends[1] > 0:
                moved = {"start": max(ends[0], 0.0), "end": ends[1] if ends[1] < np.inf else None}
                if load.end_pressure is not None:
                    pressures = [load.pressure, load.end_pressure][:: self.sign]
                    moved |= {"pressure": float(np.interp(0.0, ends, pressures)), "end_pressure": pressures[1]}
                yield load.model_copy(update=moved)

    def line_loads(self, loads: Sequence[StripLoad]) -> Iterator[StripLoad]:
        for load in loads:
            if self.x(load.at) > 0:
                yield load.model_copy(update={"at": self.x(load.at), "eccentricity": self.sign * load.eccentricity})


def _section(wall: ReinforcedEarthWall, frame: Frame) -> Section:
    """The wall opposite mirrors the drawn surface, which may then run beyond the strata."""
    if frame.sign > 0 or not (drawn := wall.geometry.ground):
        return wall.ground.bare
    return widened(wall.ground.bare, frame.x(drawn[-1][0]), frame.x(drawn[0][0]))


def _natural_ground(wall: ReinforcedEarthWall, frame: Frame) -> list[Any]:
    """The foundation soil and the strata, each drawn where it lies."""
    return [
        bed.soil.model_copy(
            update={
                "thickness": None,
                "top": None if region.outlines else frame.line(region.top),
                "outline": frame.line(region.outlines[0]) if region.outlines else None,
                "piezometric_line": frame.line(region.piezometric_line),
                **frame.soil(bed.soil),
            }
        )
        for bed, region in zip(wall.ground.beds, _section(wall, frame).regions, strict=True)
        if isinstance(bed.soil, NaturalSoil)
    ]


def _water(wall: ReinforcedEarthWall, frame: Frame) -> Water | str:
    if (water := wall.water) == "none":
        return water
    points = [
        one.model_copy(update={"x": frame.x(one.x), "y": one.y - frame.origin[1]}) for one in water.pore_pressures or ()
    ]
    line = frame.line(_section(wall, frame).piezometric_line) if water.piezometric_line else None
    return water.model_copy(update={"piezometric_line": line, "pore_pressures": tuple(points) or None})


def _derived(wall: ReinforcedEarthWall, frame: Frame, geometry: dict[str, Any], **own: Any) -> ReinforcedEarthWall:
    base = frame.line(_section(wall, frame).base) if wall.ground.base.is_declared else None
    shared: dict[str, Any] = {name: getattr(wall, name) for name in type(wall).model_fields} | {
        "geometry": wall.geometry.model_copy(update={"base": base, **geometry}),
        "water": _water(wall, frame),
        "surcharges": tuple(frame.surcharges(wall.surcharges)),
        "line_loads": tuple(frame.line_loads(wall.line_loads)),
    }
    return ReinforcedEarthWall.model_construct(**(shared | own))


def _keys(path: Path, part: Any, *geometry: str) -> dict[Path, Path]:
    blocks: dict[Path, Path] = {(key,): (*path, key) for key in ("reinforcement", "facing") if getattr(part, key)}
    return blocks | {("geometry", key): (*path, key) for key in geometry}


def _tier(wall: ReinforcedEarthWall, index: int) -> Companion:
    """It stands on the fills of the tiers below, with level ground in front: their own checks hold that ground."""
    tier, block, crest = wall.tiers[index], wall.blocks[index + 1], wall.blocks[-1]
    frame, retained = Frame((block.x, block.base)), wall.soils.retained
    behind = tuple(point for point in wall.geometry.ground or () if point[0] > crest.x + NEAR)
    geometry: dict[str, Any] = dict.fromkeys(_FRONT) | {
        "height": tier.height,
        "embedment": tier.embedment,
        "front_slope": 0.0,
    }
    geometry["ground"] = frame.line(((crest.x, crest.top), *behind)) if behind else None
    weight = retained.unit_weight.min if isinstance(retained.unit_weight, WeightRange) else retained.unit_weight
    fill = Foundation.model_construct(unit_weight=weight or _UNKNOWN_FILL, friction_angle=retained.friction_angle)
    foundation, *strata = _natural_ground(wall, frame)
    as_stratum = {key: getattr(foundation, key) for key in NaturalSoil.model_fields}
    if isinstance(water := _water(wall, frame), Water) and water.depth_behind is not None:
        highest = water.drawdown.highest_level if water.drawdown else water.depth_behind
        depth = min(water.depth_behind, water.depth_in_front or 0.0, highest) + block.top - wall.geometry.height
        water = water.model_copy(update={"depth_behind": depth, "depth_in_front": depth, "drawdown": None})
    model = _derived(
        wall,
        frame,
        geometry,
        soils=wall.soils.model_copy(update={"foundation": fill}),
        strata=(DeepStratum.model_construct(name="", **as_stratum), *strata),
        water=water,
        reinforcement=tier.reinforcement,
        facing=tier.facing or wall.facing,
        tiers=wall.tiers[index + 1 :],
    )
    model.stand_on([under.seen_from(block) for under in wall.blocks[: index + 1]])
    keys = _keys(("tiers", index), tier, "height", "embedment")
    keys |= {("soils", "foundation"): ("soils", "retained"), ("strata", 0): ("soils", "foundation")}
    keys |= {("strata", n + 1): ("strata", n) for n in range(len(strata))}
    own, first = (Item(f"tier {n}", say("reinforced_earth_wall.tier_n", n=n)) for n in (index + 2, 1))
    return Companion(own, first, model, _OF_A_TIER, keys)


def frame_of_the_opposite(wall: ReinforcedEarthWall, other: BackToBack) -> Frame:
    return Frame((other.width, wall.geometry.height - (other.height or wall.geometry.height)), -1)


def opposite_wall(wall: ReinforcedEarthWall, other: BackToBack) -> ReinforcedEarthWall:
    frame = frame_of_the_opposite(wall, other)
    geometry = {key: getattr(other, key) for key in ("height", "embedment") if getattr(other, key) is not None}
    if other.front_slope is not None:
        geometry |= {key: getattr(other, key) for key in _FRONT} | {"ground": None}
    foundation, *strata = _natural_ground(wall, frame)
    if not (wall.soils.foundation.top or wall.soils.foundation.outline):
        foundation = foundation.model_copy(update={"top": None})  # it follows the base and the ground in front
    mirrored = {"height": wall.geometry.height, "embedment": wall.highest_in_front, "reinforcement": wall.reinforcement}
    return _derived(
        wall,
        frame,
        geometry,
        soils=wall.soils.model_copy(update={"foundation": foundation}),
        strata=tuple(strata),
        reinforcement=other.reinforcement or wall.reinforcement,
        facing=other.facing or wall.facing,
        back_to_back=other.model_copy(update=mirrored),
    )


def _is_symmetric(wall: ReinforcedEarthWall, other: BackToBack) -> bool:
    soils, water = (wall.soils.foundation, *wall.strata), wall.water
    return not (
        other.model_fields_set - {"width", "tied"}
        or wall.line_loads
        or wall.geometry.base
        or any(load.start is not None or load.end is not None for load in wall.surcharges)
        or any(soil.top or soil.outline or soil.piezometric_line for soil in soils)
        or (water != "none" and (water.piezometric_line or water.pore_pressures))
    )


def companions(wall: ReinforcedEarthWall) -> list[Companion]:
    if (other := wall.back_to_back) is None or _is_symmetric(wall, other):
        return [_tier(wall, index) for index in range(len(wall.tiers))]
    given = [key for key in ("height", "embedment") if getattr(other, key) is not None]
    keys = _keys(("back_to_back",), other, *given, *(_FRONT if other.front_slope is not None else ()))
    own, first = (Item(f"{side} wall", say(f"reinforced_earth_wall.{side}_wall")) for side in ("right", "left"))
    return [Companion(own, first, opposite_wall(wall, other), _OF_THE_OPPOSITE, keys)]
