"""The figures and tables of a soil nail wall."""

from collections.abc import Iterator
from dataclasses import dataclass

from checker.base.language import Language, say
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Exhibit, Figure
from checker.drawing.svg import Pen
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, Result, Row, root_scope, scope_of
from checker.engine.running.steps import label_of
from checker.engine.stops import Stop
from checker.ground.bound_exhibits import bound_exhibits
from checker.ground.slip_exhibits import twin_exhibits
from checker.ground.thrust import thrust_exhibits
from checker.mechanics.wedges.nailed import Mechanism, NailedCut
from checker.structures.shared.movement_exhibits import yield_exhibits
from checker.structures.shared.tables import known, symbol_table
from checker.structures.soil_nail_wall import movements
from checker.structures.soil_nail_wall.block import retained_of
from checker.structures.soil_nail_wall.deep import BESIDE, BOUNDS, DEEP
from checker.structures.soil_nail_wall.drawing import CutDrawing
from checker.structures.soil_nail_wall.head_drawing import head_figure
from checker.structures.soil_nail_wall.mechanisms import WEDGES
from checker.structures.soil_nail_wall.section import Extent, extent_of, whole
from checker.structures.soil_nail_wall.tables import block_table, pullout_tables, tension_tables, wedge_tables

_SURFACES = {
    "stability.global": svg.CRITICAL,
    "stability.global_seismic": Pen("#b45309", 0.45, "3 0.8 0.5 0.8"),
    "stability.excavation": svg.SECONDARY,
}
_DEEP_PEN = Pen("#2f6b3a", 0.4, "5 1")
_ROW_COLUMNS = ("d", "L", "i", "S_H", "S_V", "d_b", "D_DH")
_ANCHOR_COLUMNS = ("z_anchor", "i_anchor", "s_anchor", "L_free", "L_bond", "P_lock", "R_anchor_k", "R_tendon_k")
_ALWAYS_DRAWN = ("stability.global", "stability.excavation")
_BY_WEDGES = (*_ALWAYS_DRAWN, "stability.global_capped", "stability.nails_alone", "stability.above_toe")
_HIGHEST_PLOTTED = 4.0


@dataclass(frozen=True, slots=True)
class _Found:
    """The mechanism of a row of a check."""

    scope: Scope
    extent: Extent
    cut: NailedCut
    mechanism: Mechanism


def _found(row: Row) -> _Found | None:
    if (scope := scope_of(row)) is None:
        return None
    try:
        return _Found(scope, extent_of(scope), *scope.detail(WEDGES))
    except Stop:
        return None


def _in_section(row: Row | None) -> _Found | None:
    """A lift that is taken alone has no place in the section."""
    return found if row and (found := _found(row)) and not found.extent.top else None


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root, checks = root_scope(result), {check.id: check for check in result.checks}
    found = {name: one for name in _SURFACES if (one := _in_section(checks.get(name)))}
    yield _section(root, checks, found, language)
    if len(root.declaration.reinforcement.layers) > 1:
        yield symbol_table(say("soil_nail_wall.rows")[language], root.across("layer"), _ROW_COLUMNS, language)
    if anchors := root.across("anchor"):
        yield symbol_table(say("soil_nail_wall.anchors")[language], anchors, _ANCHOR_COLUMNS, language)
    yield from _wedges(root, checks, language)
    for name, tables_of in (("nail.pullout", pullout_tables), ("nail.tension", tension_tables)):
        for check in (checks[name], checks[f"{name}_seismic"]):
            if check.demand and (scope := scope_of(check)):
                yield from tables_of(scope, language, check.id)
    yield head_figure(root.declaration, language, "facing.punching")
    yield from twin_exhibits(result, "stability.deep", DEEP, language)
    yield from bound_exhibits(result, BOUNDS, language)
    yield from yield_exhibits(result, movements.YIELD, language)
    yield from _sliding(checks["stability.sliding"], checks["stability.sliding_seismic"], language)
    yield from twin_exhibits(result, "ground.slopes", BESIDE, language)


def _sliding(static: Check, seismic: Check, language: Language) -> Iterator[Exhibit]:
    """The wedge of the earthquake is drawn only if that check is not met."""
    if scope := scope_of(static):
        yield block_table(scope, language, static.id)
    for check in (static, *[seismic] * (seismic.status != "pass")):
        if (scope := scope_of(check)) and scope.flag("by_wedge"):
            yield from thrust_exhibits(scope, retained_of(scope), language, check.id, scope.declaration.nail_lines)


def _wedges(root: Scope, checks: dict[str, Check], language: Language) -> Iterator[Exhibit]:
    """Each mechanism has its tables once. Those of the finished wall and of the stages are drawn, and any not met."""
    told: list[Mechanism] = []
    for check in (check for check in checks.values() if check.id.removesuffix("_seismic") in _BY_WEDGES):
        if check.id == "stability.excavation" and any(map(_in_section, check.rows)):
            yield _stage_chart(check, language)
        if (found := _found(check)) is None or found.mechanism in told or known(found.scope, "F_G") is None:
            continue
        if not found.extent.top and (check.status != "pass" or check.id in _ALWAYS_DRAWN):
            yield _mechanism(root, check, found, language)
        yield from wedge_tables(found.scope, language, check.id, with_key=not told)
        told.append(found.mechanism)


def _section(root: Scope, checks: dict[str, Check], found: dict[str, _Found], language: Language) -> Figure:
    wall, lines = root.declaration, []
    for name, one in found.items():
        lines.append((list(one.mechanism.points), _SURFACES[name], name, one.mechanism.factor))
    deep = scope_of(checks["stability.deep"])
    if deep and (slip := deep.detail(DEEP).slip):
        lines.append((list(slip.points), _DEEP_PEN, "stability.deep", slip.factor))
    drawing = CutDrawing(
        wall, whole(wall), language, [*(p[-1] for p, *_ in lines), *((x, 0.0) for x in wall.ground.span)]
    )
    drawing.structure(wall.geometry.height)
    for points, pen, name, factor in lines:
        if all(y >= drawing.floor for _, y in points):
            drawing.slip_line(points, pen, checks[name].title[language], factor)
    drawing.dimensions()
    return Figure(say("shared.section")[language], [drawing.finished()])


def _mechanism(root: Scope, check: Check, found: _Found, language: Language) -> Figure:
    extent, cut, mechanism = found.extent, found.cut, found.mechanism
    drawing = CutDrawing(root.declaration, extent, language, mechanism.points)
    drawing.canvas.height = 80
    drawing.envelopes(cut)
    floors = [item.data.floor for item in root.items("lift") if item.data.floor < extent.floor]
    drawing.structure(
        max(floors, default=0.0) if extent.is_being_built else extent.floor, is_finished=not extent.is_being_built
    )
    drawing.wedges(mechanism)
    drawing.forces(cut, mechanism)
    case = label_of(tuple(found.scope.case.values()))[language]
    title = drawing.word("mechanism") + (f" ({case})" if case else "")
    return Figure(title, [drawing.finished()], drawing.word("as_declared"), check.id)


def _stage_chart(check: Check, language: Language) -> Figure:
    def word(key: str) -> str:
        return say(f"soil_nail_wall.{key}")[language]

    chart = Chart(language, word("floor_depth"), "F", width=150, height=45)
    least: dict[bool, dict[float, float]] = {False: {}, True: {}}
    for one in filter(None, map(_found, check.rows)):
        by_depth, depth = least[one.extent.top > 0], one.extent.floor
        by_depth[depth] = min(by_depth.get(depth, _HIGHEST_PLOTTED), one.mechanism.factor)
    chart.line(sorted(least[False].items()), word("stages"), svg.REINFORCEMENT, svg.REINFORCEMENT.colour)
    if least[True]:
        chart.line(sorted(least[True].items()), word("bare_lifts"), svg.SECONDARY, "#fff")
    if required := next((row.demand for row in check.rows if row.demand), None):
        chart.line([(0, required.value), (max(least[False]), required.value)], word("required"), svg.CRITICAL)
    is_cut_off = any(_HIGHEST_PLOTTED in by_depth.values() for by_depth in least.values())
    return Figure(word("stage_chart"), [chart.svg()], word("cut_off") if is_cut_off else "", check.id)
