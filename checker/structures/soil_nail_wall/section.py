"""The wall of one case, finished or part dug, as the mechanics see it."""

import math
from dataclasses import dataclass, replace

import numpy as np

from checker.engine.facts import FLAG
from checker.engine.running.evaluation import Scope, numbers
from checker.ground.drawn import ROUNDING
from checker.ground.model import SITE_KEYS
from checker.ground.shorthand import BANK_KEYS
from checker.ground.site import Load
from checker.ground.thrust import Retained
from checker.mechanics.section.lines import compared, level_of, lower_of, part_of
from checker.mechanics.section.model import Line, Point, Region, Section
from checker.mechanics.section.probing import areas, stresses_at
from checker.mechanics.wedges.nailed import Nail, NailedCut, Tier, bond_along
from checker.structures.shared.anchors import MEMBER_NEEDS, Anchor
from checker.structures.soil_nail_wall.model import SoilNailWall

_FACTORS = ("m_phi", "m_c", "m_cu", "f_G", "f_Q")
GROUND_NEEDS = {"undrained": FLAG, **dict.fromkeys(_FACTORS, "")}
SHAKEN_NEEDS = GROUND_NEEDS | {"k_h": "", "f_v": ""}
NAILED_NEEDS = SHAKEN_NEEDS | {"m_bond": "", "D_DH": "m", "T_bar": "kN", "T_head": "kN"} | MEMBER_NEEDS
CUT_NEEDS = NAILED_NEEDS | {"F_tier": "", "L_tier": "m", "k_wd": "", "x_nails": "m"}
GROUND_KEYS = (
    *SITE_KEYS,
    *(f"geometry.{key}" for key in ("height", "batter", *BANK_KEYS, "upper_tier")),
    *("strata.name", "water"),
)
CUT_KEYS = (
    *GROUND_KEYS,
    "strata.bond_strength",
    "reinforcement.kind",
    *(f"reinforcement.layers.{key}" for key in ("length", "inclination", "horizontal_spacing")),
)

_ROW_SYMBOLS = ("m_bond", "D_DH", "T_bar", "T_head")
_SKY = 1e9
_TIES, _ANCHORED = 6, 4  # the last quarter of a tie anchors it


@dataclass(frozen=True, slots=True)
class Extent:
    """The part of the wall that is analysed: between two depths, with so many rows from the top."""

    floor: float
    rows: int
    top: float = 0.0  # below the crest for a lift that is taken as a bare cut
    is_being_built: bool = False
    stressed_to: float = math.inf  # the depth of the last floor from which anchors could be stressed

    def holds(self, anchor: Anchor) -> bool:
        return anchor.depth < min(self.floor, self.stressed_to)


def whole(wall: SoilNailWall) -> Extent:
    return Extent(wall.geometry.height, len(wall.nail_lines))


def extent_of(scope: Scope) -> Extent:
    found: Extent = next(
        (scope.item(axis).data for axis in ("lift", "level") if scope.is_at(axis)), whole(scope.declaration)
    )
    return found


def design_section(scope: Scope, extent: Extent | None = None) -> Section:
    """With the factors of the case. One that a code does not have is absent. An undrained stratum has no ru."""
    wall: SoilNailWall = scope.declaration
    ground, undrained = wall.ground, scope.flag("undrained")
    has_clay = any(soil.undrained_strength or not soil.friction_angle for soil in wall.strata)
    idle = {"m_cu": not has_clay, "f_G": all(load.declared.kind != "permanent" for load in ground.loads)}
    friction, cohesion, strength, permanent, variable = (
        scope.number(name) if not idle.get(name) and scope.given(name) else 1.0 for name in _FACTORS
    )
    section = ground.section(
        undrained=undrained,
        permanent=permanent,
        variable=variable,
        loads=loads_of(wall, extent or whole(wall)),
        materials={
            n: s.material(undrained=True) for n, s in enumerate(wall.strata) if undrained and s.undrained_strength
        },
    )
    return section.factored(friction=friction, cohesion=cohesion, undrained=strength)


def loads_of(wall: SoilNailWall, extent: Extent) -> list[Load]:
    declared = zip(wall.ground.loads, (*wall.surcharges, *wall.line_loads), strict=True)
    return [load for load, staged in declared if staged.during_construction or not extent.is_being_built]


def shaken(scope: Scope, section: Section) -> Section:
    return replace(section, kh=scope.number("k_h") + 0.0, kv=scope.number("f_v") - 1)


def faced(section: Section, crest: Point, *, holding: bool = True) -> Section:
    """Water that reaches a leaning face lies behind the facing. Only the pond in front lies on it.

    With `holding`, the ground under the face has the whole head that the facing holds back.
    """
    if not crest[0]:
        return section
    left, right, lean = section.ground[0][0], section.ground[-1][0], crest[0] / crest[1]

    def held(line: Line) -> Line:
        """Nothing, unless the line reaches the face."""
        _, face, water = compared(((0.0, 0.0), crest), line or ((0.0, 0.0),))
        if (top := float(np.where(water >= face - ROUNDING, face, 0).max())) <= ROUNDING:
            return ()
        behind = part_of(line, top * lean, right)
        head = max(top, behind[0][1])
        return tuple(dict.fromkeys((*part_of(line, left, 0.0), (0.0, head), (top * lean, head), *behind)))

    line, regions = section.piezometric_line, section.regions
    whole_head = held(line)
    if holding:
        common = () if section.pore_pressures else whole_head
        lines = ((held(own) or own) if (own := one.piezometric_line) else common for one in regions)
        regions = tuple(replace(one, piezometric_line=own) for one, own in zip(regions, lines, strict=True))
    if whole_head and not any(start < 0 < end or start < crest[0] < end for start, end in section.confined):
        pond = max(float(level_of(line, 0.0, -1)), 0.0)
        cover = ((0.0, pond), (min(pond, crest[1]) * lean, pond), (crest[0], max(pond, crest[1])))
        line = lower_of(part_of(line, left, right), ((0.0, _SKY), *cover, (crest[0], _SKY)))
    return replace(section, regions=regions, piezometric_line=line)


def dug(section: Section, wall: SoilNailWall, extent: Extent) -> Section:
    """The ground in front stands at the floor of the stage, which is worked in the dry.

    A lift that is taken alone has neither the ground above it, nor the head of water in that, nor loads.
    """
    if not extent.is_being_built:
        return section
    toe, crest = map(wall.geometry.on_face, (extent.floor, extent.top))
    left, right = section.ground[0][0], section.ground[-1][0]
    behind = wall.sides.behind
    if extent.top:

        def capped(line: Line) -> Line:
            return line and lower_of(part_of(line, left, right), (crest,))

        behind = lower_of((crest, (right, crest[1])), section.ground) if wall.geometry.is_drawn_behind else ()
        behind = behind or (crest, (right, crest[1]))
        weight = section.water_unit_weight
        section = replace(
            section,
            regions=tuple(replace(one, piezometric_line=capped(one.piezometric_line)) for one in section.regions),
            piezometric_line=capped(section.piezometric_line),
            pore_pressures=tuple((x, y, min(u, weight * (crest[1] - y))) for x, y, u in section.pore_pressures),
            strip_loads=(),
            point_loads=(),
        )
    dry = ((-math.inf, crest[0]), *section.confined)
    return replace(section, ground=((left, toe[1]), toe, *behind), confined=dry)


def pond_depth(section: Section, point: Point) -> float:
    """Of the free water at a point of the face."""
    if not section.piezometric_line:
        return 0.0
    beside = stresses_at(section, point[0] - 1e-6, point[1])
    depth = float(beside.pond) / section.water_unit_weight
    return max(round(depth + float(beside.y) - point[1], 4), 0.0) if depth else 0.0


def nails_of(scope: Scope, extent: Extent) -> tuple[Nail, ...]:
    wall: SoilNailWall = scope.declaration
    nails, traced = [], []
    with scope.ranging_over(["layer"]):
        for at_row, (head, _), strata in zip(
            scope.across("layer")[: extent.rows], wall.nail_lines, wall.strata_along_nails, strict=False
        ):
            run, given = at_row.item("layer").data.run, numbers(Scope(scope.calculation, at_row.case), _ROW_SYMBOLS)
            if given not in traced:  # the report derives each kind of row once
                traced.append(numbers(at_row, _ROW_SYMBOLS))
            per_metre = [math.pi * given["D_DH"] * (s.bond_strength or 0.0) / given["m_bond"] for s in wall.strata]
            bond = bond_along(strata, per_metre)
            nails.append(Nail(head, run.inclination, run.horizontal_spacing, *bond, given["T_bar"], given["T_head"]))
    return tuple(nails)


def anchors_of(scope: Scope, extent: Extent) -> tuple[Nail, ...]:
    """Each is a nail with no bond over its free length, which gives no more than its lock-off load."""
    wall: SoilNailWall = scope.declaration
    found = []
    with scope.ranging_over(["anchor"]):
        for row in scope.across("anchor"):
            anchor: Anchor = row.item("anchor").data
            if extent.holds(anchor):
                spacing, stations = anchor.horizontal_spacing, (0.0, anchor.free_length, anchor.length)
                force, bond = (spacing * value for value in numbers(row, tuple(MEMBER_NEEDS)).values())
                anchored = (0.0, 0.0, bond * anchor.bond_length)
                found.append(Nail(wall.head_of(anchor), anchor.inclination, spacing, stations, anchored, force, force))
    return tuple(found)


def _tier(scope: Scope, section: Section, *, at_full_strength: bool) -> Tier | None:
    """In place of the nails of an upper tier: level ties with the least force that its own stability asks of them."""
    if (face := scope.declaration.tier_face) is None:
        return None
    (foot_x, foot_y), (top_x, top_y) = face
    factor = 1.0 if at_full_strength else scope.number("F_tier")
    weakened = section.factored(friction=factor, cohesion=factor, undrained=factor)
    back = Retained(weakened, top_x, foot_y, 0.0).back(scope)
    levels, lean = np.linspace(top_y, foot_y, _TIES + 1), (top_x - foot_x) / (top_y - foot_y)
    sums = scope.once(("tier", back), lambda: back.forces_above(levels) * back.thrust.is_bounded)
    # The thrust is that on a vertical back. It falls faster than in proportion as the face leans.
    forces = np.diff(np.maximum.accumulate(np.append(0.0, sums[1:]))) * max(1 - lean, 0) ** 2
    length = scope.number("L_tier")
    ties = tuple(
        Nail((foot_x + (y - foot_y) * lean, y), 0.0, 1.0, (0.0, length), (0.0, _ANCHORED * force), force, force)
        for y, force in zip(((levels[1:] + levels[:-1]) / 2).tolist(), forces.tolist(), strict=True)
        if force > 0
    )
    return Tier(face[0], factor, ties)


def _plain_lift(section: Section, toe: Point, crest: Point) -> NailedCut | None:
    """A bare lift in one soil is the same at any depth, so equal ones share a search."""
    run, height = round(crest[0] - toe[0], 9), round(crest[1] - toe[1], 9)
    present = np.flatnonzero(areas(replace(section, base=(toe,))) > 1e-9)
    region = section.regions[present[0]]
    is_wet = any(y > toe[1] for _, y in region.piezometric_line or section.piezometric_line) or section.pore_pressures
    if len(present) > 1 or is_wet or region.material.cohesion_gain or section.ground[-1][1] < crest[1]:
        return None
    ground = ((-height, 0.0), (0.0, 0.0), (run, height), (run + 5 * height, height))
    plain = Section(ground, ((0.0, -height),), (Region(region.material),))
    return NailedCut(plain, ground[1], ground[2], (), height)


def cut_of(scope: Scope, *, at_full_strength: bool = False) -> NailedCut:
    wall: SoilNailWall = scope.declaration
    extent = extent_of(scope)
    section = shaken(scope, design_section(scope, extent))
    tier = None if extent.top else _tier(scope, section, at_full_strength=at_full_strength)
    section = dug(faced(section, wall.geometry.crest), wall, extent)
    toe, crest = map(wall.geometry.on_face, (extent.floor, extent.top))
    if extent.top and len(section.ground) == 4 and (plain := _plain_lift(section, toe, crest)):
        return plain
    nails = nails_of(scope, extent)
    bare = (nails[-1].head if nails else crest)[1] - toe[1] if extent.is_being_built else math.inf
    depth = pond_depth(section, toe) if section.kh else 0.0
    # Above a higher toe the face takes the upper part of a pull that grows with the root of the depth.
    pull = depth and scope.number("k_wd") * section.water_unit_weight * math.sqrt(depth + toe[1]) * depth**1.5
    cut = NailedCut(section, toe, crest, nails, bare, pull, tier)
    if not wall.anchors:
        return cut
    if scope.is_at("alone"):
        return replace(cut, end=crest[0] + scope.number("x_nails"))
    return replace(cut, anchors=anchors_of(scope, extent))
