"""The earth pressure coefficients, and the limiting pressures on the declared wall."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from markupsafe import Markup

from checker.base.language import Language
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.drawing.svg import XY
from checker.engine.running.evaluation import Scope
from checker.engine.running.steps import label_of
from checker.mechanics.walls.beam_loads import Load, Strip
from checker.mechanics.walls.cantilever import Diagram
from checker.structures.embedded_wall.bands import Part, band_table, chord_of, from_to, runs_of
from checker.structures.embedded_wall.drawing import titled, word
from checker.structures.embedded_wall.equilibrium import DECLARED_DEPTH
from checker.structures.embedded_wall.flanks import LIMITS, lowest_depth
from checker.structures.embedded_wall.stages import hold_of
from checker.structures.shared.tables import cell, heading, known, values_of

_COEFFICIENTS = ("phi_d", "c_d", "c_gain_d", "delta_a", "K_ah", "K_ac", "delta_p", "K_ph", "K_pc")
_LABELLED = ("rival", "design", "quake", "drainage")
_LEVEL = ("beta", "beta_back", "beta_a", "beta_f", "beta_front", "beta_b", "beta_p")
_PLAIN = {"back_is_plane": True, "front_is_plane": True, "has_local_loads": False}


def outline_of(load: Load, depth: float, sign: float = 1) -> list[XY]:
    """Closed along the wall."""
    ends = (((band.upper, band.top), (band.lower, band.bottom)) for band in load.between(0.0, depth))
    return [(0, 0), *((sign * pressure, z) for pair in ends for pressure, z in pair), (0, depth)]


def _is_idle(part: Scope, name: str) -> bool:
    if name in ("delta_p", "K_ph", "K_pc", "f_width") and not (part.flag("lies_in_front") or part.flag("has_springs")):
        return True
    if name in ("K_ac", "K_pc"):
        return not (known(part, "c_d") or known(part, "c_gain_d"))
    return name in ("phi_d", "theta_ep", "theta_p_ep") and part.flag("is_undrained")


def coefficient_table(cases: Sequence[Scope], language: Language, after: str) -> Table:
    """A row for each stratum, and again for each of the cases in which its values differ."""
    parts = [part for case in cases for part in case.across("stratum") if part.flag("touches_wall")]
    names = [*_COEFFICIENTS, *["f_width"] * cases[0].flag("is_soldier")]
    if is_shaken := cases[0].is_at("quake"):
        parts = [inner for part in parts for inner in part.across("soaking")]
        names += ["theta_ep", *["theta_p_ep"] * any(part.flag("may_be_artesian") for part in parts), "Delta_K"]
    used = {part: [n for n in names if not _is_idle(part, n) and known(part, n) is not None] for part in parts}
    names = [name for name in names if any(name in found for found in used.values())]
    distinct: dict[tuple[object, ...], Scope] = {}
    for part in parts:
        cells = (cell(part, name, language) if name in used[part] else "–" for name in names)
        distinct.setdefault((part.item("stratum"), *cells), part)
    varying = {axis for axis in _LABELLED if len({part.case.get(axis) for part in distinct.values()}) > 1}
    rows: list[list[str]] = []
    for (_, *shown), part in distinct.items():
        labels = [
            label_of(tuple(item for axis, item in part.case.items() if axis in {*varying, "stratum", "soaking", extra}))
            for extra in ("", "dig")
        ]
        rows.append([labels[any(row[0] == labels[0][language] for row in rows)][language], *map(str, shown)])
    values = frozenset[tuple[str, object]]().union(*(values_of([part], found) for part, found in used.items()))
    is_plain = all(cases[0].flag(name) == wanted for name, wanted in _PLAIN.items())
    if is_level := is_plain and not any(known(cases[0], name) for name in _LEVEL):
        values |= values_of(cases[:1], (*_LEVEL, *_PLAIN))
    columns: list[str | Heading] = ["", *(heading(cases[0], name, language) for name in names)]
    title = word("shaken_coefficients" if is_shaken else "coefficients", language)
    return Table(title, columns, rows, word("level_ground", language) * is_level, after, values=values)


def _sides(scope: Scope, diagram: Diagram, language: Language) -> list[Markup]:
    """Each side has its own scale, since the passive pressure is many times the active."""
    pivot = lowest_depth(scope)
    front, back = (
        Chart(language, f"{word(side, language)}, σ (kPa)", "z (m)", downwards=True, width=width, height=58)
        for side, width in (("in_front", 66), ("behind", 106))
    )
    front.area(outline_of(diagram.load(diagram.passive), pivot, -1), svg.SOIL_FILLS[4], word("passive", language))
    back.area(outline_of(diagram.load(diagram.active), pivot), svg.SOIL_FILLS[0], word("active", language))
    for key, pen in (("water", svg.WATER), ("seismic", svg.CRITICAL)):
        points = outline_of(diagram.load(getattr(diagram, key)), pivot)
        if any(pressure for pressure, _ in points):
            back.line(points, word(key, language), pen)
    for chart in (front, back):
        chart.line([(0, 0), (0, scope.number("L"))], pen=svg.Pen(svg.CONCRETE_FILL, 1))
    back.line([(0, scope.number("z_O"))], pen=svg.CRITICAL, marker=svg.CRITICAL.colour)
    return [front.svg(), back.svg()]


def pressure_figure(scope: Scope, language: Language, after: str) -> Figure:
    keys = ("pressures_caption", *["narrowed"] * scope.flag("is_soldier"))
    images = _sides(scope, scope.detail(DECLARED_DEPTH), language)
    return Figure(titled("pressures", scope, language), images, " ".join(word(key, language) for key in keys), after)


def _moments(scope: Scope, parts: Sequence[Part], language: Language) -> Table:
    pivot, hold = lowest_depth(scope), hold_of(scope)
    turning = hold.turning if hold else Load.moment
    depths = (0.0, *([hold.depth] if hold else []), pivot)
    return band_table(scope, parts, depths, lambda load: turning(load, pivot), language)


def moment_table(scope: Scope, language: Language, after: str, *, is_explained: bool) -> Table:
    """The first of these tables says how its pressures are found."""
    at: Diagram = scope.detail(DECLARED_DEPTH)
    parts = (
        Part("sigma_a", at.load(at.active), "M_a"),
        Part("Delta_u", at.load(np.maximum(at.water, 0)), "M_w"),
        Part("Delta_u_f", at.load(np.maximum(-at.water, 0)), "M_wf"),
        Part("Delta_sigma_E", at.load(at.seismic), "M_E"),
        Part("sigma_p", at.load(at.passive), "M_p"),
    )
    limits, hold = scope.detail(LIMITS), hold_of(scope)
    said = {
        "band_moments": is_explained,
        "hinged": bool(hold and hold.is_hinge),
        "earth_ordinates": is_explained,
        "cohesive_ordinates": is_explained and scope.flag("has_cohesion"),
        "water_ordinates": is_explained and scope.flag("has_water"),
        "total_ordinates": scope.flag("in_undrained_soil"),
        "wedge_ordinates": is_explained and bool(limits.active or limits.passive),
        "seismic_ordinates": scope.is_at("quake"),
        "swaying_ordinates": scope.is_at("quake") and scope.flag("has_water"),
    }
    caption = " ".join(word(key, language) for key, applies in said.items() if applies)
    table = _moments(scope, parts, language)
    return replace(table, title=titled("moments", scope, language), caption=caption, after=after)


def stress_exhibits(scope: Scope, language: Language, after: str) -> Iterator[Exhibit]:
    """Only where the pore pressures do not follow from the declared levels alone."""
    wall, depth = scope.detail(LIMITS).wall, lowest_depth(scope)
    ground, toe = wall.ground, wall.toe_for(depth)
    if not (ground.seeps or ground.plug):
        return
    depths = ground.depths(toe, depth)
    diagrams = [
        list(map(Strip, *side.depth.tolist(), *values.tolist()))
        for side in ground.stresses(depths[depths <= depth + 1e-9], toe)
        for values in (side.effective, side.pore)
    ]
    rows = []
    for run in runs_of(diagrams, ()):
        bands = [chord_of(diagram[run]) for diagram in diagrams]
        cells = (from_to(band.upper, band.lower, language) for band in bands)
        rows.append([from_to(bands[0].top, bands[0].bottom, language, 3), *cells])
    columns = [Heading("z", "m"), *(Heading(sign, "kPa") for sign in ("sigma'_v,1", "u_1", "sigma'_v,2", "u_2"))]
    caption = " ".join(word(key, language) for key in ("stresses_caption", "seeping" if ground.seeps else "sealed"))
    yield Table(titled("stresses", scope, language), columns, rows, caption, after)


def own_weight_table(scope: Scope, language: Language, after: str) -> Table:
    at: Diagram = scope.detail(DECLARED_DEPTH)
    table = _moments(scope, [Part("sigma_a,d", at.load(at.self_weight), "M_own")], language)
    loaded = [row for row in table.rows if row[1]]
    return replace(table, title=titled("own_weight", scope, language), rows=loaded, after=after)


def friction_exhibits(scope: Scope, language: Language, after: str) -> Iterator[Exhibit]:
    if known(scope, "T_a"):
        at: Diagram = scope.detail(DECLARED_DEPTH)
        depth, parts = lowest_depth(scope), [Part("tau_a", at.load(at.drag), "T_a")]
        table = band_table(scope, parts, (0.0, depth), lambda load: load.force(depth), language)
        rows, caption = [row for row in table.rows if row[1]], word("friction_caption", language)
        yield replace(table, title=titled("friction", scope, language), rows=rows, caption=caption, after=after)


def toe_exhibits(scope: Scope, language: Language, after: str) -> Iterator[Exhibit]:
    at: Diagram = scope.detail(DECLARED_DEPTH)
    parts = (
        Part("sigma_p", at.load(at.toe_passive), "P_toe_p"),
        Part("sigma_a", at.load(at.toe_active), "P_toe_a"),
        Part("Delta_u", at.load(np.maximum(-at.water, 0)), "P_toe_w"),
    )
    pivot, toe = scope.number("H_d") + scope.number("d_0"), scope.number("L")
    if pivot < toe:
        table = band_table(scope, parts, (pivot, toe), lambda load: load.force(toe), language)
        yield replace(table, title=titled("toe", scope, language), caption=word("toe_caption", language), after=after)
