"""The figures and tables of an embedded wall's report."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from checker.base.language import Language, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, Result, root_scope, scope_of
from checker.engine.stops import Stop
from checker.ground.bound_exhibits import bound_exhibits, draw_flow
from checker.ground.drawing import SectionDrawing
from checker.ground.slip_exhibits import slip_exhibits
from checker.structures.embedded_wall.balance_exhibits import (
    balance_table,
    force_figure,
    full_method_table,
    resultant_table,
)
from checker.structures.embedded_wall.drawing import declared_section, side_by_side, word
from checker.structures.embedded_wall.equilibrium import DECLARED_DEPTH, REQUIRED_DEPTH
from checker.structures.embedded_wall.limit_analysis import LIMIT_ANALYSIS
from checker.structures.embedded_wall.overall import BESIDE, BOUNDS, OVERALL
from checker.structures.embedded_wall.pressure_exhibits import (
    coefficient_table,
    friction_exhibits,
    moment_table,
    own_weight_table,
    pressure_figure,
    stress_exhibits,
    toe_exhibits,
)
from checker.structures.embedded_wall.stage_exhibits import service_cases, spring_exhibits, stage_exhibits
from checker.structures.embedded_wall.support_exhibits import support_exhibits
from checker.structures.embedded_wall.wedge_exhibits import wedge_exhibits
from checker.structures.shared.tables import known

_ON_MOMENTS = ("embedment.rotation", "ciria.gross_pressure", "ciria.strength_factor")
_ON_THE_DEPTH = ("embedment.depth", "embedment.toe_reaction", "ciria.embedment_factor", "vertical.friction_balance")


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root = root_scope(result)
    yield Figure(say("shared.section")[language], [declared_section(root, language)])
    if root.flag("is_supported"):
        yield from stage_exhibits(root, language)
    checks = {check.id: check for check in result.checks}
    for twin in ("", "_seismic"):
        cases = _governing(checks, is_shaken=bool(twin))
        yield from _pressures(root, cases, checks, twin, language)
        yield from _balance(root, cases, checks, twin, language)
    yield from spring_exhibits(root, checks, language)
    yield from support_exhibits(root, checks, language)
    theory = root.declaration.earth_pressure.theory
    yield from _comparison(root, checks["embedment.theories"], "rival", lambda key: key == theory, language)
    yield from _limit_analysis(checks["embedment.limit_analysis"], language)
    if methods := checks.get("ciria.required_embedment"):
        yield from _comparison(
            root, methods, "method", lambda key: key != "net_pressure" and root.flag(f"by_{key}"), language
        )
    yield from slip_exhibits(result, "stability.overall", OVERALL, language)
    yield from slip_exhibits(result, "stability.overall_seismic", OVERALL, language)
    yield from bound_exhibits(result, BOUNDS, language)
    for check_id in ("ground.slopes", "ground.slopes_seismic"):
        yield from slip_exhibits(result, check_id, BESIDE[1], language, tables=False)


def _calculated(check: Check) -> list[Scope]:
    return [scope for row in check.rows if (scope := scope_of(row))]


def _governing(checks: Mapping[str, Check], *, is_shaken: bool) -> dict[str, Scope]:
    """The case that is worked of each check on the declared theory's pressures."""
    found = {name: scope_of(check) or next(iter(_calculated(check)), None) for name, check in checks.items()}
    return {
        name: scope.outside("anchor", "prop")
        for name, scope in found.items()
        if scope and scope.is_at("loading") and not scope.is_at("rival") and scope.is_at("quake") == is_shaken
    }


def _pressures(
    root: Scope, cases: Mapping[str, Scope], checks: Mapping[str, Check], twin: str, language: Language
) -> Iterator[Exhibit]:
    first = f"embedment.rotation{twin}"
    if first not in cases:
        return
    used = list(cases.values())
    if not twin and root.flag("has_springs"):
        used += [dig for case in (*used, *service_cases(root)) for dig in case.across("dig")]
    if not twin and (rival := scope_of(checks["embedment.theories"])):
        used += rival.across("design", "drainage")
    yield coefficient_table(used, language, first)
    yield pressure_figure(cases[first], language, first)
    yield from wedge_exhibits(cases[first], language, first)
    yield from stress_exhibits(cases[first], language, first)
    shown: list[object] = []
    for name in filter(cases.__contains__, (name + twin for name in _ON_MOMENTS)):
        if (diagram := cases[name].detail(DECLARED_DEPTH)) not in shown:
            yield moment_table(cases[name], language, name, is_explained=not (shown or twin))
            shown.append(diagram)
    if scope := cases.get(name := f"ciria.burland_potts{twin}"):
        yield own_weight_table(scope, language, name)
    if scope := cases.get(name := f"embedment.toe_reaction{twin}"):
        yield from toe_exhibits(scope, language, name)
    if scope := cases.get(name := "vertical.bearing"):
        yield from friction_exhibits(scope, language, name)


def _balance(
    root: Scope, cases: Mapping[str, Scope], checks: Mapping[str, Check], twin: str, language: Language
) -> Iterator[Exhibit]:
    depth, bending = f"embedment.depth{twin}", f"structure.bending{twin}"
    if depth not in cases:
        return
    yield balance_table(cases[depth], language, depth)
    has_forces = not root.flag("by_springs_alone")
    distinct: dict[tuple[float, float], Scope] = {}
    for name, scope in cases.items():
        if name.startswith((*_ON_THE_DEPTH, *["structure."] * has_forces)):
            with suppress(Stop):
                distinct.setdefault((scope.number("d_0"), scope.number("P_a")), scope)
    yield resultant_table(list(distinct.values()), language, depth)
    if full := cases.get(name := "embedment.full_method"):
        yield full_method_table(full, language, name)
    if has_forces and (bent := [scope for scope in _calculated(checks[depth]) if known(scope, "M_max") is not None]):
        scope = max(bent, key=lambda case: case.number("M_max"))
        yield force_figure(scope, language, bending)
        if scope.detail(REQUIRED_DEPTH) != cases[depth].detail(REQUIRED_DEPTH):
            yield balance_table(scope, language, bending)


def _limit_analysis(check: Check, language: Language) -> Iterator[Figure]:
    """The deepest of its rows, beside what the theories ask in the same case; and the mechanism."""
    if not (rows := [row for row in check.rows if row.demand]):
        return
    scope = scope_of(max(rows, key=lambda row: row.demand.value if row.demand else 0.0))
    assert scope is not None
    depths: list[tuple[str, float | None, bool]] = []
    for rival in scope.across("rival"):
        cases = rival.across("water_state", "loading")[:1]
        depths.append((rival.item("rival").label[language], known(cases[0], "D_req"), False))
    depths.append((say("bounds.embedment")[language], scope.number("D_stands"), False))
    images = [side_by_side(depths, scope.declaration.geometry.embedment, language)]
    body, bounds = scope.detail(LIMIT_ANALYSIS)
    if bounds.mechanism:
        focus = [*map(tuple, bounds.mechanism.extent.tolist()), body.plate.toe]
        drawing = SectionDrawing(body.section, scope.declaration.ground.names, language, focus, margin=0.2)
        drawing.canvas.height = 90
        drawing.ground()
        draw_flow(drawing, bounds.mechanism)
        drawing.canvas.line([body.plate.top, body.plate.toe], svg.Pen(width=0.9))
        images.append(drawing.drawn())
    lengths = {key: unit("m").text(scope.number(f"D_{key}")) for key in ("falls", "stands")}
    caption = say("bounds.embedment_caption", **lengths, lower=bounds.lower, upper=bounds.upper)
    yield Figure(check.title[language], images, caption[language], check.id)


def _comparison(
    root: Scope, check: Check, axis: str, is_used: Callable[[str], bool], language: Language
) -> Iterator[Figure]:
    found = {row.case: row.demand.value for row in check.rows if row.demand}
    depths = [(item.label[language], found.get(item.label.en), is_used(item.key)) for item in root.items(axis)]
    if found:
        image = side_by_side(depths, root.declaration.geometry.embedment, language)
        yield Figure(check.title[language], [image], word(f"{axis}_caption", language), check.id)
