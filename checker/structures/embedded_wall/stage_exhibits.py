"""What a report shows of the stages of a wall, and of the beam on springs."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.engine.running.evaluation import Scope
from checker.engine.running.result import Check, scope_of
from checker.engine.stops import Stop
from checker.mechanics.section.lines import Array
from checker.mechanics.walls.springs import halves_of
from checker.structures.embedded_wall.drawing import case_label, stage_section, titled, word
from checker.structures.embedded_wall.springs import RUN, Run, Stage
from checker.structures.shared.tables import cell, heading, known, values_of

_STAGES_IN_A_ROW = 4
_RESULTS = ("P_front", "P_front_most", "M_spring", "V_spring")
_ON_A_STAGE = ("stages.equilibrium", "structure.shear", "anchor.pullout", "prop.resistance")
_SPENT = 0.999  # of the passive limit
_LAST = svg.Pen(svg.REINFORCEMENT.colour, 0.45)


def stage_exhibits(root: Scope, language: Language) -> Iterator[Exhibit]:
    digs = root.across("dig")
    width = svg.PAGE_WIDTH / min(len(digs), _STAGES_IN_A_ROW) - 2
    images = [stage_section(dig, language, width) for dig in digs]
    for start in range(0, len(digs), _STAGES_IN_A_ROW):
        yield Figure(
            word("stages", language), images[start : start + _STAGES_IN_A_ROW], word("stages_caption", language)
        )


def service_cases(root: Scope) -> list[Scope]:
    return root.across("in_service", "design=characteristic", "drainage", "water_state", "loading")


def _runs(scopes: Sequence[Scope]) -> list[tuple[Scope, Run]]:
    """Each case once, if any of its stages stands."""
    found: dict[Run, Scope] = {}
    for scope in scopes:
        with suppress(Stop):
            if (run := scope.detail(RUN)).stages:
                found.setdefault(run, scope.outside("dig"))
    return [(scope, run) for run, scope in found.items()]


def _envelope(label: str, curves: Sequence[Sequence[tuple[Array, Array]]], language: Language, width: float) -> Markup:
    """The depths and values of each step of each case. The steps of the case with the greatest value are drawn."""
    chart = Chart(language, label, "z (m)", downwards=True, width=width, height=65)
    steps = max(curves, key=lambda case: max(np.abs(values).max() for _, values in case))
    depths = steps[0][0]
    every = np.array([np.interp(depths, *step) for case in curves for step in case])
    sides = np.minimum(every.min(axis=0), 0), np.maximum(every.max(axis=0), 0)
    least, most = (list(zip(side.tolist(), depths.tolist(), strict=True)) for side in sides)
    chart.area([*least, *most[::-1]], svg.SOIL_FILLS[1], word("envelope", language))
    for index, (at, values) in enumerate(steps, 1 - len(steps)):
        points = list(zip(values.tolist(), at.tolist(), strict=True))
        chart.line(points, word("earlier_steps" if index else "last_step", language), svg.HAIR if index else _LAST)
    return chart.svg()


def _forces(cases: Sequence[tuple[Scope, Run]], language: Language, width: float) -> list[Markup]:
    moments, shears = [], []
    for scope, run in cases:
        factor = scope.number("gamma_spring")
        found = [state for stage in run.stages for state in stage.states][-1 if scope.is_at("quake") else 0 :]
        both_sides = (run.nodes[:, None] + [-1e-9, 1e-9]).ravel()
        moments.append([(run.nodes, factor * state.moment) for state in found])
        shears.append([(both_sides, factor * state.shear.T.ravel()) for state in found])
    return [_envelope("M (kNm/m)", moments, language, width), _envelope("V (kN/m)", shears, language, width)]


def _pressures(scope: Scope, run: Run, language: Language, after: str) -> Figure:
    step, state = run.stages[-1].steps[0], run.stages[-1].states[0]
    ends = halves_of(run.nodes)
    depths = ((ends[:-1] + ends[1:]) / 2).tolist()
    chart = Chart(language, "σ′ (kPa)", "z (m)", downwards=True, width=150, height=60)
    reach = 1.5 * max(state.behind.max(), state.in_front.max())
    for sign, face, pressure in ((1, step.behind, state.behind), (-1, step.in_front, state.in_front)):
        for key, values, pen in (
            ("active", face.least, svg.SECONDARY),
            ("passive", np.where(face.most > reach, np.nan, face.most), svg.CRITICAL),
            ("spring_pressure", pressure, _LAST),
        ):
            chart.line(list(zip((sign * values).tolist(), depths, strict=True)), word(key, language), pen)
    title = titled("spring_pressures", scope, language)
    return Figure(title, [chart.svg()], word("spring_pressures_caption", language), after)


def _table_of(
    entries: Sequence[tuple[Text, Scope, Stage]], names: Sequence[str], language: Language, after: str
) -> Table:
    """A row for each stage or case, with the greatest force of each support. The caller gives it its title."""
    count, rows = len(entries[0][1].declaration.supports), []
    values = set(values_of([scope for _, scope, _ in entries], names))
    for label, scope, stage in entries:
        forces = [[state.supports[n] for state in stage.states if n < len(state.supports)] for n in range(count)]
        values |= {("T_spring", max(found)) for found in forces if found}
        cells = (number(round(max(found), 2), language) if found else "–" for found in forces)
        rows.append([label[language], *(cell(scope, name, language) for name in names), *cells])
    columns = [
        *(heading(entries[0][1], name, language) for name in names),
        *(Heading(f"T_s,{n + 1}", "kN/m") for n in range(count)),
    ]
    return Table("", ["", *columns], rows, after=after, values=frozenset(values))


def _is_in(governing: Scope, dig: Scope) -> bool:
    """A support's check has no stage of its own, but takes that of its greatest force."""
    if governing.is_at("dig"):
        return governing.item("dig") == dig.item("dig")
    return known(governing.at(dig=dig.item("dig")), "T_spring") == known(governing, "T_spring")


def _governing_stages(checks: dict[str, Check], shown: Run) -> list[tuple[Text, Scope, Stage]]:
    """Those that govern a check in another case than the one that is shown."""
    found: dict[tuple[Run, int], tuple[Text, Scope, Stage]] = {}
    for governing in filter(None, (scope_of(checks[name]) for name in _ON_A_STAGE if name in checks)):
        for case, run in _runs([governing.outside("anchor", "prop")]):
            for index, (dig, stage) in enumerate(zip(case.across("dig"), run.stages, strict=False)):
                if run is not shown and _is_in(governing, dig):
                    found[run, index] = case_label(dig), dig, stage
    return list(found.values())


def _push(run: Run) -> float:
    """Of the earthquake's step: all that acts towards the dig."""
    step, state = run.stages[-1].steps[0], run.stages[-1].states[0]
    pressures = step.width * (state.behind + step.behind.water - step.in_front.water) + step.load
    return float(np.diff(halves_of(run.nodes)) @ pressures)


def _shaken_table(cases: Sequence[tuple[Scope, Run]], language: Language) -> Table:
    entries = [(case_label(scope), scope, run.stages[-1]) for scope, run in cases]
    table = _table_of(entries, _RESULTS, language, "stages.equilibrium_seismic")
    rows = [[row[0], number(_push(run), language), *row[1:]] for row, (_, run) in zip(table.rows, cases, strict=True)]
    is_spent = any(scope.number("P_front") > _SPENT * scope.number("P_front_most") for scope, _ in cases)
    caption = " ".join(word(key, language) for key in ("shaken_table_caption", *["passive_spent"] * is_spent))
    columns = ["", Heading("P_b", "kN/m"), *table.columns[1:]]
    return replace(table, title=word("shaken_table", language), columns=columns, rows=rows, caption=caption)


def _stage_table(
    scope: Scope, run: Run, language: Language, after: str, others: Iterable[tuple[Text, Scope, Stage]] = ()
) -> Table:
    in_service = scope.is_at("in_service")
    names = ("H_dig", "y_spring") if in_service else ("H_dig", "H_d", *_RESULTS)
    entries = [(dig.item("dig").label, dig, stage) for dig, stage in zip(scope.across("dig"), run.stages, strict=False)]
    caption = " ".join(word(key, language) for key in ("stage_table_caption", *["stage_reactions"] * (not in_service)))
    table = _table_of([*entries, *others], names, language, after)
    return replace(table, title=titled("stage_table", scope, language), caption=caption)


def spring_exhibits(root: Scope, checks: dict[str, Check], language: Language) -> Iterator[Exhibit]:
    if not root.flag("has_springs"):
        return

    def cases(check_id: str) -> list[tuple[Scope, Run]]:
        return _runs([scope for row in checks[check_id].rows if (scope := scope_of(row))])

    ultimate, shaken = cases("stages.equilibrium"), cases("stages.equilibrium_seismic")
    service = _runs(service_cases(root))
    images = _forces(ultimate, language, 57) if ultimate else []
    if service:
        moved = [
            [(run.nodes, state.movement / unit("mm").scale) for one in run.stages for state in one.states]
            for _, run in service
        ]
        images.append(_envelope("y (mm)", moved, language, 57 if ultimate else 86))
    after = "structure.bending" if ultimate else "serviceability.displacement"
    if images:
        key = "envelopes" if ultimate else "movement"
        yield Figure(word(key, language), images, word(f"{key}_caption", language), after)
    if ultimate:
        scope, run = max(ultimate, key=lambda case: case[0].number("gamma_spring") * (known(case[0], "M_spring") or 0))
        yield _pressures(scope, run, language, "stages.equilibrium")
        yield _stage_table(scope, run, language, "stages.equilibrium", _governing_stages(checks, run))
    if service and root.flag("is_supported"):
        scope, run = max(service, key=lambda case: known(case[0], "y_spring") or 0)
        yield _stage_table(scope, run, language, "serviceability.displacement")
    if shaken := [(scope, run) for scope, run in shaken if not run.collapse]:
        yield _shaken_table(shaken, language)
        caption = say("embedded_wall.shaken_envelopes_caption")[language]
        yield Figure(
            word("shaken_envelopes", language), _forces(shaken, language, 86), caption, "structure.bending_seismic"
        )
