"""What the rules need to know of the ground at the wall."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from checker.base.language import Text, printable, say
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.ground.shorthand import BANK_KEYS
from checker.ground.surface import Bank
from checker.mechanics.section.continuing import NEAR, with_every_stratum
from checker.mechanics.section.lines import level_of, part_of
from checker.mechanics.section.model import Line, Section, mirrored
from checker.mechanics.section.probing import regions_along, stresses_at
from checker.structures.embedded_wall.model import REACH, EmbeddedWall
from checker.structures.embedded_wall.sections import excavated, formation_of, is_uniform, local_loads

_VERTICALS = 17  # on which a plug is weighed

_OUTCROP = 0.5  # m: away from the wall, thinner cover is the edge of an outcrop, where the water comes out


def _strata(scope: Scope) -> list[Item]:
    return [
        Item(str(index + 1), Text.same(printable(stratum.name)), ("strata", index), index)
        for index, stratum in enumerate(scope.declaration.strata)
    ]


def _depths(scope: Scope) -> Findings:
    """Infinite for a stratum that lies clear of the line of the wall."""
    wall: EmbeddedWall = scope.declaration
    index, sides = scope.item("stratum").data, (wall.behind, wall.in_front)
    ends = [end for side in sides for *span, n in side.stretches if n == index for end in span] or [math.inf]
    heads = [side.heads[index] for side in sides if index in side.heads]
    return Findings(
        {
            "z_1": min(ends),
            "z_2": max(ends),
            "has_own_head": bool(heads),
            "z_own_head": min(heads, default=ABSENT),
            "r_pore": wall.ground.bare.regions[index].material.ru or ABSENT,
        }
    )


def _slope(line: Line, declared: float | None, length: float, near: float, sign: int) -> tuple[bool, float]:
    """Whether ground that runs towards +x is one plane, and the angle at which it rises; or falls, if `sign` is -1.

    The angle of broken ground is that of the plane with the same area, out to `near` or thrice as far if that is less.
    """
    bank = Bank.of(part_of(line, 0.0, REACH * length))
    if bank and bank.height is None and not bank.bench and (angle := sign * bank.angle + 0.0) >= 0:
        return declared is None or abs(declared - angle) < 0.05, angle
    parts = (np.array(part_of(line, 0.0, reach)).T for reach in (near, 3 * near))
    rise = min(2 * sign * float(np.trapezoid(y - y[0], x)) / x[-1] ** 2 for x, y in parts)
    return False, math.degrees(math.atan(max(rise, 0)))


def _surface(scope: Scope) -> Findings:
    wall: EmbeddedWall = scope.declaration
    geometry, length = wall.geometry, wall.geometry.length
    behind = _slope(wall.sides.behind, geometry.backslope, length, length / 2, 1)
    in_front = _slope(mirrored(formation_of(wall)), geometry.front_slope, length, geometry.embedment, -1)
    local = list(local_loads(wall))
    return Findings(
        {
            **dict(
                zip(("back_is_plane", "beta_back", "front_is_plane", "beta_front"), (*behind, *in_front), strict=True)
            ),
            "has_berm": any(y > NEAR for _, y in wall.sides.in_front),
            "has_local_loads": bool(local),
            "has_local_traffic": any(load.declared.kind == "variable" for load in local),
        }
    )


def _water(scope: Scope) -> Findings:
    wall: EmbeddedWall = scope.declaration
    has_field, is_confined = wall.behind.field is not None, wall.behind.is_confined or wall.in_front.is_confined
    return Findings(
        {
            "z_line_b": wall.behind.level,
            "z_line_f": wall.in_front.level,
            "has_field": has_field,
            "has_high_line": is_confined,
        }
    )


def _excess_head(scope: Scope) -> Findings:
    """Of a stratum's own line or of a field, in front of the wall or on either side of its toe."""
    wall: EmbeddedWall = scope.declaration
    formation, toe, heads = scope.number("H_d"), scope.number("L"), [math.inf]
    for side, start in ((wall.in_front, formation), (wall.behind, toe - NEAR)):
        for top, bottom, index in side.stretches:
            if top < toe and bottom > start and index in side.heads:
                heads.append(side.heads[index])
            elif top < toe and bottom > start and side.field:
                heads.append(float(side.field.at(np.linspace(max(top, start), min(bottom, toe))).min()))
    if wall.in_front.is_confined:
        heads.append(scope.number("z_f"))
    level = min(scope.number("z_f"), toe if wall.in_front.field else formation)
    outlet = max(level, formation) if wall.in_front.is_confined else level
    return Findings({"h_excess": excess if (excess := outlet - min(heads)) > NEAR else ABSENT})


def _soils_in_flow(scope: Scope) -> Findings:
    """Permeability is not declared, so strata are one soil only if they share their name and all their properties."""
    wall: EmbeddedWall = scope.declaration
    section, height, depth = (
        with_every_stratum(wall.ground.bare, wall.geometry.length),
        scope.number("H"),
        scope.number("D"),
    )
    met = set()
    for x in (np.linspace(-depth, depth, 2 * _VERTICALS)).tolist():
        top, bottom = min(height - scope.number("z_b"), float(level_of(section.ground, x))), -2 * depth
        bottom = max(bottom, float(level_of(section.base, x)))
        met |= {
            n for start, end, n in regions_along(section, (x, top), (x, min(bottom, top - NEAR))) if end - start > 1e-3
        }
    soils = [wall.strata[n].model_dump(exclude={"thickness", "top", "outline"}) for n in met]
    return Findings({"is_one_soil": all(soil == soils[0] for soil in soils)})


def _weighed(scope: Scope) -> Section:
    """The excavated ground with the unit weights of the rules, down to its lowest stratum."""
    wall: EmbeddedWall = scope.declaration
    with scope.ranging_over(("stratum",)):
        soils = {
            n: replace(region.material, unit_weight=stratum.number("gamma_s"), ru=0.0)
            for n, (region, stratum) in enumerate(zip(wall.ground.bare.regions, scope.across("stratum"), strict=True))
        }
    section = replace(wall.ground.section(loads=(), materials=soils), ground=excavated(scope).surface)
    return scope.once(("weighed", section), lambda: with_every_stratum(section, wall.geometry.length))


def _bases(section: Section, x: float, index: int) -> Iterator[tuple[float, int]]:
    """The levels at which a stratum ends on a vertical, each with the stratum beneath."""
    top = float(level_of(section.ground, x))
    stretches = regions_along(section, (x, top), (x, float(level_of(section.base, x))))
    for (_, depth, upper), (*_, lower) in pairwise(stretches):
        if upper == index:
            yield top - depth, lower


def _plug(scope: Scope) -> Findings:
    """Where its base is pressed hardest for the weight on it, within one length of the wall.

    The level of the rules is assumed under a sealing stratum: at the wall, and under the floor if it seals all of that.
    """
    wall: EmbeddedWall = scope.declaration
    section, index, height = _weighed(scope), scope.item("stratum").data, wall.geometry.height
    is_sealing, floor = scope.flag("is_sealing"), -scope.number("Delta_a") - NEAR
    bases = {x: list(_bases(section, x, index)) for x in np.linspace(-2e-6, -scope.number("L"), _VERTICALS).tolist()}
    found = []
    for place, (x, levels) in enumerate(bases.items()):
        for y, lower in levels:
            if place and level_of(section.ground, x) - y < _OUTCROP:
                continue
            at = stresses_at(section, [x], [y - 1e-5])
            head = y + float(at.pore_pressure[0]) / section.water_unit_weight
            is_declared = bool(section.regions[lower].piezometric_line) or (is_sealing and bool(section.pore_pressures))
            if not is_declared:
                if not is_sealing:
                    continue
                if not place or (all(bases.values()) and level_of(section.ground, x) > floor):
                    head = max(head if place else -math.inf, height - scope.number("z_w"))
                elif wall.water == "none" or not wall.water.piezometric_line:
                    continue
            above = stresses_at(section, [x], [y])
            weight, pond = float(above.overburden[0]), float(above.pond[0])
            ratio = round(max(head - y, 0) / max(weight + pond, 1e-9), 5)
            found.append((ratio, x, height - y, height - max(head, y), weight, pond / section.water_unit_weight))
    _, x, *values = max(found, default=(0.0,) * 6)
    names = ("x_plug", "z_plug_base", "z_plug_head", "sigma_plug", "h_free")
    return Findings({"is_plug": bool(found), **dict(zip(names, (round(x, 3) + 0.0, *values), strict=True))})


def _overburden(scope: Scope) -> Findings:
    wall: EmbeddedWall = scope.declaration
    height, gain = wall.geometry.height, wall.strata[scope.item("stratum").data].undrained_gain
    top, foot = (min(scope.number(name), scope.number("L")) for name in ("z_1", "z_2"))
    weight = float(stresses_at(_weighed(scope), [2e-6], [height - foot]).overburden[0])
    below = float(np.maximum(np.linspace(top, foot) - height + gain.below, 0).mean()) if gain else ABSENT
    return Findings({"sigma_foot": weight, "z_gain": below})


def _extent(scope: Scope) -> Findings:
    path = scope.item("surcharge").path
    return Findings({"is_uniform": any(is_uniform(one) for one in scope.declaration.ground.loads if one.path == path)})


STRATA = Axis("stratum", say("embedded_wall.stratum"), "location", _strata, "strata")
_SECTION = say("ground.from_section")
_WEIGHTS = {"Delta_a": "m", "L": "m", "gamma_s": "kN/m3"}
OF_THE_GROUND = (
    Analysis("depths of the strata", say("embedded_wall.at_the_wall"), {
        "z_1": Fact("m", "Depth of the top of the stratum", "Βάθος οροφής του στρώματος"),
        "z_2": Fact("m", "Depth of the base of the stratum", "Βάθος βάσης του στρώματος"),
        "has_own_head": Fact(FLAG, "The stratum has its own head", "Το στρώμα έχει δική του πιεζομετρική στάθμη"),
        "z_own_head": Fact("m", "Depth of the stratum's head", "Βάθος της πιεζομετρικής στάθμης του στρώματος", "z_h"),
        "r_pore": Fact("", "Pore pressure ratio", "Λόγος πίεσης πόρων", "r_u"),
    }, _depths, reads=("strata.thickness",)),
    Analysis("surface", say("embedded_wall.slope_method"), {
        "back_is_plane": Fact(FLAG, "The ground behind is one plane", "Το έδαφος πίσω είναι ενιαίο επίπεδο"),
        "beta_back": Fact("deg", "Mean rise of the ground behind", "Μέση κλίση του εδάφους πίσω", "beta_m"),
        "front_is_plane": Fact(FLAG, "The ground in front is one plane", "Το έδαφος μπροστά είναι ενιαίο επίπεδο"),
        "beta_front": Fact("deg", "Mean fall of the ground in front", "Μέση κατωφέρεια μπροστά", "beta_f,m"),
        "has_berm": Fact(FLAG, "Ground stands above the formation", "Υπάρχει έδαφος πάνω από τον πυθμένα"),
        "has_local_loads": Fact(FLAG, "There are strip or line loads", "Υπάρχουν φορτία λωρίδας ή γραμμικά"),
        "has_local_traffic": Fact(FLAG, "A strip or line load is variable", "Υπάρχει τοπικό μεταβλητό φορτίο"),
    }, _surface, reads=tuple(f"geometry.{key}" for key in BANK_KEYS)),
    Analysis("water at the wall", say("embedded_wall.at_the_wall"), {
        "z_line_b": Fact("m", "Depth of the water behind", "Βάθος του νερού πίσω από τον τοίχο", "z_l,1"),
        "z_line_f": Fact("m", "Depth of the water in front", "Βάθος του νερού μπροστά από τον τοίχο", "z_l,2"),
        "has_field": Fact(FLAG, "Pore pressures are declared", "Δηλώνεται πεδίο πιέσεων πόρων"),
        "has_high_line": Fact(FLAG, "The water of the site is confined", "Το νερό της θέσης είναι υπό πίεση"),
    }, _water),
    Analysis("excess head", say("embedded_wall.excess_method"), {
        "h_excess": Fact("m", "Declared head above the outlet", "Δηλωμένο υδραυλικό φορτίο πάνω από την έξοδο", "h_e"),
    }, _excess_head, {"H_d": "m", "L": "m", "z_f": "m"}),
    Analysis("soils in the flow", _SECTION, {
        "is_one_soil": Fact(FLAG, "The water flows through one soil", "Το νερό ρέει μέσα από ένα έδαφος"),
    }, _soils_in_flow, {"H": "m", "D": "m", "z_b": "m"}),
    Analysis("plug", say("embedded_wall.plug_method"), {
        "is_plug": Fact(FLAG, "Water may press under the stratum", "Νερό μπορεί να πιέζει τη βάση του στρώματος"),
        "x_plug": Fact("m", "Place of the critical vertical", "Θέση της κρίσιμης κατακορύφου", "x"),
        "z_plug_base": Fact("m", "Depth of the base of the stratum", "Βάθος βάσης του στρώματος", "z_2"),
        "z_plug_head": Fact("m", "Depth of the head beneath", "Βάθος της υποκείμενης πιεζομετρικής στάθμης", "z_h"),
        "sigma_plug": Fact("kPa", "Weight of the soil in front", "Βάρος του εδάφους μπροστά", "sigma_v"),
        "h_free": Fact("m", "Depth of the free water", "Ύψος του ελεύθερου νερού", "h_w"),
    }, _plug, _WEIGHTS | {"is_sealing": FLAG, "z_w": "m"}),
    Analysis("overburden", say("embedded_wall.overburden_method"), {
        "sigma_foot": Fact("kPa", "Weight of the soil behind", "Βάρος του εδάφους πίσω από τον τοίχο", "sigma_v"),
        "z_gain": Fact("m", "Mean depth over which the strength grows", "Μέσο βάθος αύξησης της αντοχής", "z_g"),
    }, _overburden, _WEIGHTS),
    Analysis("extent of a surcharge", _SECTION, {
        "is_uniform": Fact(FLAG, "It covers all the retained ground", "Καλύπτει όλο το αντιστηριζόμενο έδαφος"),
    }, _extent, reads=("surcharges.from", "surcharges.to")),
)  # fmt: skip
