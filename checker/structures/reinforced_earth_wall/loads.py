"""Surcharges of limited extent, strip loads and the loads of a bridge seat, where they stand on the block."""

import math
from collections.abc import Iterable
from itertools import filterfalse

import numpy as np

from checker.base.language import say
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.ground.model import Surcharge
from checker.ground.site import Load
from checker.mechanics.section.model import PointLoad, StripLoad
from checker.structures.reinforced_earth_wall.model import NARROWEST_LOAD, ReinforcedEarthWall


def is_uniform(load: Load) -> bool:
    """A vertical pressure on all the ground behind the facing."""
    one = load.declared
    return isinstance(one, Surcharge) and not (one.start or one.end is not None or one.horizontal_pressure)


def extent(load: StripLoad | PointLoad) -> tuple[float, float]:
    return (load.x, load.x) if isinstance(load, PointLoad) else (load.start, load.end)


def _pressure_at(load: StripLoad, x: float) -> float:
    return float(np.interp(x, [load.start, min(load.end, 1e9)], [load.pressure, load.far_pressure]))


def _between(load: StripLoad | PointLoad, left: float, right: float) -> tuple[float, float, float, float]:
    """The vertical and the horizontal force of this part, where it acts, and its width."""
    if isinstance(load, PointLoad):
        return (load.force, load.outward, load.x, 0.0) if left <= load.x < right else (0.0, 0.0, load.x, 0.0)
    start = max(load.start, left)
    width = max(min(load.end, right) - start, 0.0)
    near, far = _pressure_at(load, start), _pressure_at(load, start + width)
    share = (near + 2 * far) / (3 * (near + far)) if near + far else 0.5
    return float(width * (near + far) / 2), width * load.outward, float(start + share * width), width


def _window(load: StripLoad | PointLoad) -> tuple[float, float]:
    start, end = extent(load)
    if end - start >= NARROWEST_LOAD or start < 0:
        return start, end
    start = max((start + end - NARROWEST_LOAD) / 2, 0.0)
    return start, start + NARROWEST_LOAD


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> float:
    return max(min(first[1], second[1]) - max(first[0], second[0]), 0.0)


def _part(load: StripLoad | PointLoad, left: float, right: float) -> tuple[float, float]:
    """The vertical force of this part, and its width."""
    force, _, _, width = _between(load, left, right)
    if (window := _window(load)) == extent(load):
        return force, width
    force, _, _, width = _between(load, 0.0, math.inf)
    share = _overlap(window, (left, right)) / NARROWEST_LOAD
    return share * force, share * width


def _is_traffic(load: Load) -> bool:
    return isinstance(load.declared, Surcharge) and load.declared.kind == "variable"


def _mean_pressure(load: StripLoad | PointLoad) -> float:
    """Its horizontal part counts too."""
    start, end = _window(load)
    return sum(_between(load, 0.0, math.inf)[:2]) / (end - start)


def _pressure(load: Load, among: Iterable[Load]) -> float:
    """Loads in one place add up, so that a footing declared in parts is still one.

    One that shares only some of the place adds little, however heavy: a footing does not make one of a pavement.
    """
    own, total = _window(load.placed), 0.0
    for other in among:
        window = _window(other.placed)
        if own[1] < math.inf and (shared := _overlap(own, window)):
            alike = shared**2 / ((own[1] - own[0]) * (window[1] - window[0]))
            total += alike * min(_mean_pressure(other.placed), _mean_pressure(load.placed) / max(1 - alike, 1e-9))
    return total


def _items(scope: Scope) -> list[Item]:
    wall: ReinforcedEarthWall = scope.declaration
    items = []
    for load in wall.ground.loads:
        key, index = str(load.path[0]), int(load.path[1])
        if key == "line_loads" and (seat := index - len(wall.line_loads)) >= 0:
            label = say("reinforced_earth_wall.seat_load_n", n=seat + 1)
            items.append(Item(f"seat {seat}", label, ("abutment", "loads", seat), load))
        elif not is_uniform(load):
            name, text = ("line", "line_load_n") if key == "line_loads" else ("surcharge", "surcharge_n")
            items.append(Item(f"{name} {index}", say(f"shared.{text}", n=index + 1), load.path, load))
    return items


def _footprint(scope: Scope) -> Findings:
    item = scope.item("load")
    load: Load = item.data
    scope.use(item.path)
    length, declared, (start, end) = scope.number("L"), load.declared, extent(load.placed)
    force, push, centre, width = _between(load.placed, 0.0, length)
    if on_seat := item.path[0] == "abutment":
        centre -= scope.declaration.abutment.loads[item.path[-1]].eccentricity
    bounded = [other for other in scope.declaration.ground.loads if extent(other.placed)[1] < math.inf]
    rear = end if isinstance(declared, Surcharge) else declared.at + (declared.width or 0.0) / 2
    placed = load.placed
    behind = _pressure_at(placed, length) if isinstance(placed, StripLoad) and start <= length < end else ABSENT
    return Findings(
        {
            "Q_k": force or ABSENT,
            "x_Q": centre,
            "c_f": max(start, 0.0),
            "b_Q": scope.number("b_seat") if on_seat else width,
            "x_rear": rear if 0 < rear < length else ABSENT,
            "b_whole": end - max(start, 0.0) if end < math.inf else ABSENT,
            "p_lanes": _pressure(load, filter(_is_traffic, bounded)) or ABSENT,
            "p_strips": ABSENT if _is_traffic(load) else _pressure(load, filterfalse(_is_traffic, bounded)) or ABSENT,
            "p_behind": behind,
            "F_k": push or ABSENT,
            "load_is_variable": declared.kind == "variable",
            "is_on_seat": on_seat,
            "is_concentrated": bool(force or push) and (end < length or not isinstance(declared, Surcharge)),
        }
    )


def _over_the_layer(scope: Scope) -> Findings:
    load: Load = scope.item("load").data
    active, length = scope.number("L_a"), scope.number("L_j")
    near, width = _part(load.placed, 0.0, scope.number("x_near"))
    anchored = _part(load.placed, active, length)[0]
    return Findings(
        {"p_anchor": anchored / (length - active) if anchored else ABSENT, "Q_near": near or ABSENT, "b_near": width}
    )


def _on_the_active_zone(scope: Scope) -> Findings:
    return Findings({"Q_active": _part(scope.item("load").data.placed, 0.0, scope.number("x_a"))[0] or ABSENT})


def _traffic(scope: Scope) -> Findings:
    """Lanes that stand side by side do not add up."""
    lanes = [load.placed for load in scope.declaration.ground.loads if _is_traffic(load)]
    strips = [lane for lane in lanes if isinstance(lane, StripLoad)]
    places = [x for lane in strips for x in (lane.start + 1e-6, min(lane.end, 1e9) - 1e-6)]
    totals = (sum(_pressure_at(lane, x) for lane in strips if lane.start < x < lane.end) for x in places)
    return Findings({"q_peak": round(max(totals, default=0.0), 9)})


_METHOD = say("reinforced_earth_wall.footprint")
LOADS = Axis("load", say("reinforced_earth_wall.load"), "location", _items)
FOOTPRINTS = (
    Analysis(
        "footprint",
        _METHOD,
        gives={
            "Q_k": Fact("kN/m", "Part of the load on the block", "Τμήμα του φορτίου επί του οπλισμένου τμήματος"),
            "x_Q": Fact("m", "Distance of the load from the facing", "Απόσταση του φορτίου από την όψη"),
            "c_f": Fact("m", "Clear distance of the load from the facing", "Ελεύθερη απόσταση του φορτίου από την όψη"),
            "b_Q": Fact("m", "Effective width of the load", "Ενεργό πλάτος του φορτίου", "b'"),
            "x_rear": Fact("m", "Rear edge of the load", "Οπίσθιο άκρο του φορτίου", "x_r"),
            "p_behind": Fact("kPa", "Pressure behind the block", "Πίεση πίσω από το οπλισμένο τμήμα", "p_b"),
            "F_k": Fact("kN/m", "Horizontal force of the load", "Οριζόντια δύναμη του φορτίου"),
            "load_is_variable": Fact(FLAG, "The load is variable", "Το φορτίο είναι κινητό"),
            "b_whole": Fact("m", "Whole width of the load", "Ολικό πλάτος του φορτίου", "b"),
            "p_lanes": Fact("kPa", "Pressure of the traffic lanes there", "Πίεση λωρίδων κυκλοφορίας εκεί", "p_q"),
            "p_strips": Fact("kPa", "Pressure of the other strip loads", "Πίεση των λοιπών λωριδωτών φορτίων", "p_s"),
            "is_on_seat": Fact(FLAG, "It stands on the bridge seat", "Ασκείται στη δοκό έδρασης"),
            "is_concentrated": Fact(FLAG, "It loads the block locally", "Φορτίζει τοπικά το οπλισμένο τμήμα"),
        },
        run=_footprint,
        needs={"L": "m", "b_seat": "m"},
    ),
    Analysis(
        "load over a layer",
        say("reinforced_earth_wall.over_a_layer"),
        gives={
            "p_anchor": Fact("kPa", "Mean pressure over the anchored length", "Μέση πίεση στο μήκος αγκύρωσης", "p_e"),
            "Q_near": Fact("kN/m", "Part that reaches the active zone", "Τμήμα που φτάνει στην ενεργό ζώνη", "Q_n"),
            "b_near": Fact("m", "Width of that part", "Πλάτος του τμήματος αυτού", "b_n"),
        },
        run=_over_the_layer,
        needs=dict.fromkeys(("L_a", "L_j", "x_near"), "m"),
    ),
    Analysis(
        "load on the active zone",
        _METHOD,
        {"Q_active": Fact("kN/m", "Part on the active zone", "Τμήμα επί της ενεργού ζώνης", "Q_a")},
        _on_the_active_zone,
        needs={"x_a": "m"},
    ),
    Analysis(
        "heaviest traffic",
        say("ground.from_section"),
        {"q_peak": Fact("kPa", "Greatest pressure of traffic", "Μέγιστη πίεση κινητού φορτίου", "q_max")},
        _traffic,
    ),
)
