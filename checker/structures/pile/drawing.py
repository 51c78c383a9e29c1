"""The pile with its loads, and its test results against the design values."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup

from checker.base.language import Language, number, printable, say
from checker.base.units import unit
from checker.declaration.choices import choice_text
from checker.drawing import svg
from checker.drawing.canvas import Canvas
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.drawing.svg import XY
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, Result, root_scope, scope_of
from checker.structures.pile.layers import Layer, placed
from checker.structures.pile.model import Groundwater, PileFoundation
from checker.structures.shared.combinations import Side, combination_table
from checker.structures.shared.tables import amount, cell, known, values_of, working_table

_SKETCHED_LENGTH = 15.0
_SKETCHED_SLENDERNESS = 18
_LOADS_LISTED = 8
_BARS_NAMED = 6
_NAME_SHOWN = 24  # letters


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root = root_scope(result)
    pile = root.declaration.pile
    to_scale = pile.length is not None and pile.diameter is not None
    title = say("shared.section") if to_scale else say("pile.sketch")
    yield Figure(title[language], [_section(root, language).svg(scale_bar=to_scale, headroom=_headroom(root))])
    told, senses, shafts = [], set(), set[tuple[float | None, ...]]()
    for check in result.checks:
        scope = scope_of(check)
        if scope is None or "combination" not in scope.case:
            continue
        table = combination_table(scope, "F_k", _sides(scope), language, check.id)
        if table.rows not in told:
            told.append(table.rows)
            yield table
        basis = (scope.word("sense"), scope.is_at("evidence"))
        if "design" in scope.case and basis not in senses and known(scope, "R_d") is not None:
            senses.add(basis)
            # The shafts in tension are often those that were tabled for compression.
            results = tuple(known(test, "R_s") for test in _tests(scope) if _is_from_strata(scope))
            if not (scope.word("sense") == "tension" and results and results in shafts):
                yield from _resistances(check, scope, language)
            shafts.add(results)


def _sides(scope: Scope) -> list[Side]:
    if "design" in scope.case:
        return [Side("F_d", scope.number("F_d"), 1, -1)]
    return [Side("V_dst", scope.number("V_dst"), adverse=1), Side("G_stb", scope.number("G_stb"), favourable=1)]


def _tests(scope: Scope) -> list[Scope]:
    return scope.outside("state", "loading", "design", "kept_set", "combination").across("test")


def _is_from_strata(scope: Scope) -> bool:
    return not scope.flag("measured") and bool(scope.declaration.strata or scope.declaration.soundings)


def _resistances(check: Check, scope: Scope, language: Language) -> Iterator[Exhibit]:
    tests = _tests(scope)
    if _is_from_strata(scope):
        yield from (_layer_table(test, language, check.id) for test in tests)
    if len(tests) > 1:
        names = ("R_b", "R_s", "R") if scope.flag("split") else ("R",)
        table = working_table(say("pile.results")[language], tests, names, language, check.id)
        rows = [[test.item("test").label[language], *row[1:]] for test, row in zip(tests, table.rows, strict=True)]
        yield replace(table, rows=rows, values=table.values | values_of(tests, ["R_total"]))
        if scope.word("sense") == "compression" and not scope.is_at("evidence"):
            yield Figure(say("pile.results_chart")[language], [_chart(check, scope, language)], after=check.id)


def _layer_table(test: Scope, language: Language, after: str) -> Table:
    names = [
        "z_top",
        "l_layer",
        "N_spt",
        "q_c",
        "c_u",
        *["q_b_layer"] * (test.word("sense") == "compression"),
        "q_s_layer",
    ]
    layers = [one for one in test.across("pile_layer") if one.number("z_top") < one.number("z_bearing")]
    table = working_table(say("pile.strata_of", name=test.item("test").label)[language], layers, names, language, after)
    shafts = (math.pi * one.number("D") * one.number("l_layer") * one.number("q_s_layer") for one in layers)
    notes = [say("pile.strata_caption")[language]]
    if "q_b_layer" in names:
        notes.append(say("pile.least_base", depth=test.number("z_bearing"))[language])
    if blown := next((one for one in layers if known(one, "N_spt")), None):
        ratio = blown.number("q_c") / unit("MPa").scale / blown.number("N_spt")
        notes.append(say("pile.from_blows", ratio=ratio)[language])
    return replace(
        table,
        columns=[*table.columns, Heading("R_s", "kN")],
        rows=[
            [one.item("pile_layer").label[language], *row[1:], number(shaft, language)]
            for one, row, shaft in zip(layers, table.rows, shafts, strict=True)
        ],
        caption=" ".join(notes),
        totals=[
            say("combinations.sum")[language],
            *[""] * (len(table.columns) - 1),
            cell(test, "R_s_strata", language),
        ],
        values=table.values | values_of(layers, ("z_bottom", "q_cone")),
    )


def _draw_strata(canvas: Canvas, layers: Sequence[Layer], reach: float, floor: float) -> None:
    for index, one in enumerate(one for one in placed(layers) if one.top < floor):
        fill, top, bottom = svg.SOIL_FILLS[index % len(svg.SOIL_FILLS)], -one.top, -min(one.bottom, floor)
        canvas.area([(-reach, top), (reach, top), (reach, bottom), (-reach, bottom)], fill, svg.HAIR)
        if top - bottom > floor / 25:
            canvas.text((-reach, (top + bottom) / 2), printable(one.layer.name)[:_NAME_SHOWN], "start", (1, -0.9))


def _box(half_width: float, depth: float) -> list[XY]:
    return [(-half_width, 0), (half_width, 0), (half_width, -depth), (-half_width, -depth)]


def _headroom(root: Scope) -> float:
    return 3.4 * max(min(len(root.declaration.loads), _LOADS_LISTED + 1) - 3, 0)


def _section(root: Scope, language: Language) -> Canvas:
    """The head is the origin. A pile of unknown size is sketched at usual proportions."""
    declared: PileFoundation = root.declaration
    pile, block = declared.pile, declared.block
    length = pile.length or (block.depth if block else _SKETCHED_LENGTH)
    radius = (pile.diameter or length / _SKETCHED_SLENDERNESS) / 2
    block_reach = math.sqrt(block.area) / 2 if block else 0.0
    reach, floor = max(0.7 * length, 4 * radius, 1.4 * block_reach), 1.12 * length
    canvas = Canvas(language, height=92)
    canvas.area(_box(reach, floor), svg.SOIL_FILLS[0])
    layers = declared.soundings[0].strata if declared.soundings else declared.strata
    _draw_strata(canvas, layers, reach, floor)
    if declared.soundings:
        canvas.text((-reach, 0), printable(declared.soundings[0].name)[:_NAME_SHOWN], "start", (1, 1.2))
    if block:
        canvas.line([*_box(block_reach, block.depth)[1:], (-block_reach, 0)], svg.CRITICAL)
        sizes = f"A = {amount(root, 'A_block', language)}, h = {amount(root, 'h_block', language)}"
        canvas.key(f"{say('pile.block')[language]}: {sizes}", svg.CRITICAL)
    canvas.line([(-reach, 0), (reach, 0)], svg.OUTLINE)
    if isinstance(water := declared.water, Groundwater) and water.depth < floor:
        canvas.line([(-reach, -water.depth), (-radius, -water.depth)], svg.WATER)
        canvas.water_level([(radius, -water.depth), (reach, -water.depth)])
    canvas.area(_box(radius, length), svg.CONCRETE_FILL, svg.THIN)
    canvas.key(choice_text(pile.installation, "installation")[language], svg.CONCRETE_FILL)
    if pile.length:
        canvas.dimension((reach, 0), (reach, -length), 6, "L")
    if pile.diameter:
        canvas.text((max(radius, block_reach), -length / 2), f"D = {amount(root, 'D', language)}", "start", (1.5, 0))
    _draw_loads(canvas, root, radius, language)
    return canvas


def _draw_loads(canvas: Canvas, root: Scope, radius: float, language: Language) -> None:
    lines = []
    for item in root.items("action"):
        load = item.data
        sign = {"compression": "↓", "tension": "↑"}.get(load.direction, "↕" if load.kind == "seismic" else "↓")
        lines.append(f"{sign} {item.key} = {unit('kN').amount(load.force, language)}")
    lines = lines if len(lines) <= _LOADS_LISTED + 1 else [*lines[:_LOADS_LISTED], "…"]
    canvas.arrow((0, 0), (0, 11))
    canvas.text((radius, 0), "\n".join(lines), "start", (3, 3.4 * len(lines) - 1.4))


def _chart(check: Check, scope: Scope, language: Language) -> Markup:
    """A bar for each result, under lines for what is made of them."""
    across = say("pile.test_number") if scope.flag("measured") else say("pile.profile_number")
    tests = scope.across("test")
    names = [str(n) if len(tests) < 25 or n % 5 == 0 else "" for n in range(1, len(tests) + 1)]
    if _is_from_strata(scope) and len(tests) <= _BARS_NAMED:
        names = [test.item("test").label[language][:12] for test in tests]
    chart = Chart(language, across[language], say("pile.axial_force")[language], width=150, height=46, x_names=names)
    for place, test in enumerate(tests, 1):
        left, right, base = place - 0.3, place + 0.3, known(test, "R_b_units" if scope.flag("from_units") else "R_b")
        total = say("pile.total") if base is None else say("pile.shaft")
        chart.bar(left, right, test.number("R"), svg.SOIL_FILLS[0], total[language])
        if base is not None:
            chart.bar(left, right, base, svg.CONCRETE_FILL, say("pile.base")[language])
    levels = (
        ("Rk", scope.number("R_k"), svg.SECONDARY),
        ("Rd", scope.number("R_d"), svg.REINFORCEMENT),
        ("Fd", max(check.demand.value if check.demand else 0.0, 0.0), svg.CRITICAL),
    )
    for name, level, pen in levels:
        line = [(0.5, level), (len(tests) + 0.5, level)]
        chart.line(line, f"{name} = {unit('kN').amount(level, language)}", pen)
    return chart.svg()
