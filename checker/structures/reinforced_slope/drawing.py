"""The section of a reinforced slope, its mechanisms and its tables."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from markupsafe import Markup

from checker.base.language import Language, Text, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure
from checker.drawing.svg import XY, Pen
from checker.engine.facts import Analysis
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, Result, root_scope, scope_of
from checker.engine.stops import Stop
from checker.ground.bound_exhibits import bound_exhibits
from checker.ground.drawing import SectionDrawing
from checker.ground.slip_exhibits import slip_exhibits, twin_exhibits
from checker.ground.slip_tables import groups_of, has_sums, slice_table
from checker.ground.thrust import thrust_exhibits
from checker.mechanics.section.lines import level_of
from checker.mechanics.section.model import Region
from checker.mechanics.wedges.fill_mechanisms import Mechanisms
from checker.structures.reinforced_slope import movements, section
from checker.structures.reinforced_slope.back_analysis import BACK_ANALYSIS
from checker.structures.reinforced_slope.external import retained_at
from checker.structures.reinforced_slope.model import ReinforcedSlope
from checker.structures.reinforced_slope.slips import BESIDE, BOUNDS, NEEDIEST_CIRCLE, SLIP
from checker.structures.reinforced_slope.tables import equilibrium_table, layers_table, surficial_table, tabulated
from checker.structures.reinforced_slope.wedge_facts import BASE_FACTOR, MECHANISM, WEDGE_FACTOR
from checker.structures.shared.movement_exhibits import settlement_exhibits, yield_exhibits
from checker.structures.shared.tables import known, symbol_table

_SECOND_SURFACE = Pen("#1b7a43", 0.55, "3 1 0.6 1")
_SECONDARY_LAYER = Pen(svg.REINFORCEMENT.colour, 0.2)
_BY_SLICES = ("wedge.between_layers", "internal.rotational", "internal.compound", "external.deep_seated")
_BY_ANY_MODE = (
    "wedge.foundation",
    "overall.ec7_da3",
    "overall.undrained",
    "seismic.pseudo_static",
    "hybrid.short_term",
)
_WEDGE_MODES = {"wedge": WEDGE_FACTOR, "base": BASE_FACTOR}

Trace = tuple[str, Sequence[XY], Pen]


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root, checks = root_scope(result), {check.id: check for check in result.checks}
    yield Figure(say("shared.section")[language], [_drawn(root, language)])
    if len(root.declaration.reinforcement.layers) > 1:
        yield symbol_table(say("reinforced_slope.layers")[language], root.across("layer"), ("d", "L", "P_d"), language)
    if "wedge.total_force" in checks:
        yield from _code_mechanisms(root, language)
        for name in ("wedge.intermediate", "wedge.water_crack", "wedge.declared"):
            yield from _wedge_exhibits(checks[name], MECHANISM, language)
        yield from _old_slip(checks["repair.back_analysis"], language)
    if "internal.translational" in checks:
        yield from _neediest_circle(root, language)
        yield from _wedge_exhibits(checks["internal.translational"], WEDGE_FACTOR, language)
        if scope := scope_of(checks["face.surficial"]):
            yield surficial_table(scope, language, "face.surficial")
    yield from slip_exhibits(result, "internal.unreinforced", SLIP, language, tables=False, drawn=False)
    for check in (checks[name] for name in (*_BY_SLICES, *_BY_ANY_MODE) if name in checks):
        scope = scope_of(check)
        mode = scope.word("mode") if scope and scope.is_at("mode") else None
        if mode in _WEDGE_MODES:
            yield from _wedge_exhibits(check, _WEDGE_MODES[mode], language)
        elif mode != "backslope":
            yield from slip_exhibits(result, check.id, SLIP, language)
    yield from bound_exhibits(result, BOUNDS, language)
    yield from settlement_exhibits(result, movements.SETTLING, language)
    yield from yield_exhibits(result, movements.YIELD, language)
    if "external.sliding" in checks:
        yield from _thrust(checks["external.sliding"], language)
    yield from twin_exhibits(result, "ground.slopes", BESIDE, language)


def _thrust(check: Check, language: Language) -> Iterator[Exhibit]:
    with suppress(Stop):
        if (scope := scope_of(check)) and not scope.flag("plain_block"):
            back = max(scope.across("back"), key=lambda one: one.number("P_back"))
            layers = [((head, level), (tip, level)) for level, head, tip in scope.declaration.siting.layers]
            figure, *forces = thrust_exhibits(back, retained_at(back), language, check.id, layers)
            yield replace(figure, caption=f"{figure.caption} {say('reinforced_slope.all_retained')[language]}")
            yield from forces


def _code_mechanisms(root: Scope, language: Language) -> Iterator[Exhibit]:
    traces: list[Trace] = []
    nodes: list[XY] = []
    for name, pen in (("T_max", svg.SLIP), ("T_ob", _SECOND_SURFACE)):
        with suppress(Stop):
            (scope,) = root.across(f"mechanism={name}")
            found: Mechanisms = scope.detail(MECHANISM)
            traces.append((_described(found, scope.item("mechanism").label, language), found.outline(), pen))
            nodes.append(found.outline()[1])
    if not traces:
        return
    lines = zip(root.declaration.siting.layers, root.across("layer"), strict=True)
    siting, secant = root.declaration.siting, math.hypot(1, root.declaration.siting.dip)
    reaches = ((level, head, known(layer, "L_rear")) for (level, head, _), layer in lines)
    rear = [siting.ends((level, head, head + reach / secant))[1] for level, head, reach in reaches if reach]
    if len(rear) > 1:
        traces.append((say("reinforced_slope.rear_boundary")[language], rear, svg.SECONDARY))
    image = _drawn(root.across("mechanism=T_max")[0], language, traces, nodes)
    yield Figure(say("reinforced_slope.mechanisms")[language], [image], after="wedge.total_force")
    for name, after in (("T_max", "wedge.total_force"), ("T_ob", "wedge.base_length")):
        yield from _equilibrium(root.across(f"mechanism={name}")[0], language, after)


def _old_slip(check: Check, language: Language) -> Iterator[Exhibit]:
    with suppress(Stop):
        if (scope := scope_of(check)) and scope.declaration.back_analysis:
            found: Mechanisms = scope.detail(BACK_ANALYSIS)
            old, title = found.fill.section, say("reinforced_slope.old_slip")
            focus, names = [*found.outline(), found.fill.crest], (say("reinforced_slope.slipped_soil"),)
            soil = replace(old.regions[0].material, friction_angle=round(scope.number("phi_failure"), 1))
            drawing = SectionDrawing(replace(old, regions=(Region(soil),)), names, language, focus, margin=0.2)
            drawing.canvas.height = 80
            drawing.ground()
            drawing.canvas.line(found.outline(), svg.CRITICAL)
            drawing.canvas.key(_described(found, say("reinforced_slope.critical_wedge"), language), svg.CRITICAL)
            yield Figure(title[language], [drawing.drawn()], after=check.id)


def _neediest_circle(root: Scope, language: Language) -> Iterator[Exhibit]:
    with suppress(Stop):
        found = root.detail(NEEDIEST_CIRCLE)
        slip = found.slip
        (x, y), title = slip.circle.centre, say("reinforced_slope.circle_of_most_force")
        caption = say("reinforced_slope.circle", x=float(x), y=float(y), radius=float(slip.circle.radius))
        image = _drawn(root, language, [(title[language], slip.points, svg.SLIP)])
        yield Figure(title[language], [image], caption[language], "internal.total_force")
        if has_sums(slip):
            groups = groups_of(slip, found.problem.section)
            yield slice_table(found.problem, slip, groups, language, "internal.total_force")


def _described(found: Mechanisms, name: Text, language: Language) -> str:
    sizes = {"X": float(found.run[0]), "Y": float(found.rise[0])}
    parts = [f"{label} = {unit('m').amount(round(size, 2), language)}" for label, size in sizes.items()]
    angle = unit("deg").amount(round(float(found.angle[0]), 1), language)
    return f"{name[language]}: {'; '.join(parts)}; θ₁ = {angle}"


def _equilibrium(scope: Scope, language: Language, after: str) -> Iterator[Exhibit]:
    """Of the mechanism of this case, in the place of its lines in the calculations."""
    with suppress(Stop):
        title = say("reinforced_slope.forces_of", mechanism=scope.item("mechanism").label)
        yield replace(equilibrium_table(scope.detail(MECHANISM), 1.0, language, after, title), values=tabulated(scope))


def _wedge_exhibits(check: Check, analysis: Analysis, language: Language) -> Iterator[Exhibit]:
    if (scope := scope_of(check)) is None:
        return
    with suppress(Stop):
        found: Mechanisms = scope.detail(analysis)
        factor = 1.0 if analysis is MECHANISM else float(found.factor()[0])
        if check.id != "wedge.intermediate" or not _is_that_of_most_force(found, scope):
            trace = (_described(found, say("reinforced_slope.critical_wedge"), language), found.outline(), svg.SLIP)
            image = _drawn(scope, language, [trace], found.outline()[1:2])
            yield Figure(say("reinforced_slope.wedge_of", check=check.title)[language], [image], after=check.id)
        if analysis is MECHANISM:
            yield from _equilibrium(scope, language, check.id)
        else:
            yield equilibrium_table(found, factor, language, check.id, say("reinforced_slope.wedge_forces"))
        if check.id != "wedge.declared":
            yield from layers_table(found, factor, language, check.id)


def _is_that_of_most_force(found: Mechanisms, scope: Scope) -> bool:
    """As far as a drawing would show."""
    (other,) = scope.across("mechanism=T_max")
    corners = zip(found.outline(), other.detail(MECHANISM).outline(), strict=True)
    return all(math.dist(*pair) < 0.01 * found.fill.crest[1] for pair in corners)


def _drawn(scope: Scope, language: Language, traces: Sequence[Trace] = (), nodes: Sequence[XY] = ()) -> Markup:
    """Without traces it is the section, with its dimensions and the ground that is declared about it."""
    slope: ReinforcedSlope = scope.declaration
    ground, layers, (crest, height) = slope.ground, slope.siting.lines, slope.geometry.crest
    focus = [(0.0, 0.0), (crest, height), *(tip for _, tip in layers)]
    focus += [point for _, line, _ in traces for point in line] or slope.siting.landmarks(ground.bare)
    soils = section.design_section(scope) if traces else ground.section()
    drawing = SectionDrawing(soils, ground.names, language, focus, 0.2, ground.beds)
    canvas = drawing.canvas
    canvas.height, canvas.margin = (72, 8) if traces else (105, 10)
    drawing.ground()
    if secondary := slope.reinforcement.secondary:
        canvas.lines([[(x, y), (x + secondary.length, y)] for x, y in section.secondary_heads(slope)], _SECONDARY_LAYER)
        canvas.key(say("reinforced_slope.secondary")[language], _SECONDARY_LAYER)
    canvas.lines(layers, svg.REINFORCEMENT)
    name = "soil_nail_wall.nails" if slope.reinforcement.kind == "soil_nail" else "reinforced_slope.primary"
    canvas.key(say(name)[language], svg.REINFORCEMENT)
    labelled = math.inf
    for n, (_, (end, level)) in enumerate(layers, 1):
        if labelled - level > (drawing.right - drawing.left) / 50:
            canvas.text((end, level), str(n), "start", (1, 0.6 if level == 0 else -0.9))
            labelled = level
    for x, y in nodes:
        canvas.line([(x, y), (x, float(level_of(ground.bare.ground, x)))], svg.THIN)
        canvas.dot((x, y))
    for meaning, line, pen in traces:
        canvas.line(line, pen)
        canvas.key(meaning, pen)
    if not traces:
        left, (head, tip), degrees = -0.3 * height, layers[-1], unit("deg")
        canvas.dimension((left, 0), (left, height), -3, "H")
        canvas.line([(left, height), (crest, height)], svg.HAIR)
        if len(layers) > 1:
            (_, (x, upper)), (_, (_, lower)) = layers[:2]
            canvas.dimension((x, lower), (x, upper), 9, "Sv")
        if slope.siting.dip:
            length = unit("m").amount(slope.reinforcement.layers[-1].length, language)
            canvas.text(((head[0] + tip[0]) / 2, (head[1] + tip[1]) / 2), f"L = {length}", "end", (0, -4))
        else:
            canvas.dimension(head, tip, -7, "L")
        angles = {"β": slope.geometry.face_angle, "i": known(scope, "i"), "δ": slope.reinforcement.angle}
        label = "; ".join(f"{name} = {degrees.amount(angle, language)}" for name, angle in angles.items() if angle)
        canvas.text((crest, height), label, "end", (-2, 1.5))
    drawing.loads()
    return drawing.drawn()
