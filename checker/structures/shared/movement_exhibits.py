"""The profile and the course of a settlement, and the mechanisms at the yield acceleration."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np
from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Exhibit, Figure, Heading, Table
from checker.engine.facts import Analysis
from checker.engine.running.result import Check, Result, root_scope, scope_of
from checker.engine.running.steps import label_of
from checker.engine.stops import Stop
from checker.ground.compression import Profile, Vertical
from checker.ground.settlement import Settling
from checker.ground.slip_exhibits import slip_exhibits
from checker.ground.yielding import Trial, Yielding
from checker.mechanics.movements.consolidation import Deposit, still_to_come, time_until
from checker.mechanics.movements.half_space import pressure_at
from checker.structures.shared.tables import cell, known, working_table

_MM = 1000
_NEARLY = 0.9  # of the greatest settlement: the profile is drawn until it reaches this, and from the rest of it
_COLUMNS = ("h_compressed", "sigma_initial", "sigma_added", "epsilon_v", "s_stratum")


def settlement_exhibits(result: Result, settling: Settling, language: Language) -> Iterator[Exhibit]:
    root, after = root_scope(result), "settlement.calculated"
    with suppress(Stop):
        profile: Profile = root.detail(settling.profile)
        shown = _near_the_works(profile)
        key = "profile_caption" if profile.greatest in shown else "profile_caption_far"
        caption = say(f"movements.{key}", x=root.number("x_settled"), depth=root.number("z_settled"))
        caption = Text.joined(" ", (_load_caption(profile), caption))
        images = [_load_chart(profile, shown, language), _profile_chart(profile, shown, language)]
        yield Figure(say("movements.profile")[language], images, caption[language], after)
        if strata := root.across("compressed"):
            title = say("movements.strata")[language]
            note = say("movements.strata_caption", share=root.number("k_influence"))[language]
            table = working_table(title, strata, _COLUMNS, language, after, note)
            blanks = [""] * (len(table.columns) - 2)
            yield replace(table, totals=[say("shared.total")[language], *blanks, cell(root, "s_final", language)])
        if deposits := profile.deposits(profile.greatest):
            chart = _time_chart(profile, deposits, known(root, "t_waiting"), language)
            yield Figure(
                say("movements.course")[language], [chart], _time_caption(deposits)[language], "settlement.time"
            )


def _load_caption(profile: Profile) -> Text:
    if not (base := profile.loading.base):
        return say("movements.load_caption")
    return say("movements.wall_load_caption", width=base[0], pressure=base[1])


def _near_the_works(profile: Profile) -> list[Vertical]:
    """Under an endless fill the settlement creeps towards its greatest, far beyond where the works could be seen."""
    verticals, most, heel = profile.verticals, profile.greatest.settlement, profile.loading.heel
    first = min(-heel, next(one.x for one in verticals if one.settlement >= (1 - _NEARLY) * most))
    is_endless = verticals[-1].settlement > 0.999 * most
    nearly = next(one.x for one in verticals if one.settlement >= _NEARLY * most) if is_endless else profile.greatest.x
    return [one for one in verticals if first <= one.x <= max(nearly + heel, 3 * heel)]


def _time_caption(deposits: list[Deposit]) -> Text:
    parts = (
        say("movements.deposit", settlement=round(_MM * one.settlement, 1), years=float(f"{one.time_scale:.3g}"))
        for one in deposits
    )
    return say("movements.course_caption", deposits=Text.joined("; ", parts))


def _along(quantity: str, language: Language) -> Chart:
    chart = Chart(language, say("movements.from_toe")[language], say(quantity)[language], downwards=True)
    return replace(chart, width=svg.PAGE_WIDTH, height=48)


def _load_chart(profile: Profile, shown: list[Vertical], language: Language) -> Markup:
    first, last = shown[0].x, shown[-1].x
    edges = [x + side for strip in profile.loading.strips for x in strip[:2] for side in (-1e-6, 1e-6)]
    x = np.unique(np.clip([first, last, *edges], first, last))
    points = zip(x.tolist(), pressure_at(profile.loading.strips, x).tolist(), strict=True)
    chart = replace(_along("movements.net_load", language), downwards=False, height=38)
    chart.area([(first, 0), *points, (last, 0)], svg.SOIL_FILLS[0])
    return chart.svg()


def _profile_chart(profile: Profile, shown: list[Vertical], language: Language) -> Markup:
    chart = _along("movements.settlement_mm", language)
    chart.line([(one.x, _MM * one.settlement) for one in shown], pen=svg.OUTLINE)
    for one, key, pen in ((profile.at_face, "at_face", svg.SECONDARY), (profile.greatest, "greatest", svg.CRITICAL)):
        meaning = say(f"movements.{key}", settlement=round(_MM * one.settlement, 1))[language]
        depth = _MM * one.settlement
        chart.line([(one.x, 0), (one.x, depth)] if one in shown else [(0, depth), (shown[-1].x, depth)], meaning, pen)
    return chart.svg()


def _time_chart(profile: Profile, deposits: list[Deposit], waiting: float | None, language: Language) -> Markup:
    def settled(time: float) -> tuple[float, float]:
        return time, _MM * (profile.greatest.settlement - still_to_come(deposits, time))

    labels = (say(f"movements.{key}")[language] for key in ("time", "settlement_mm"))
    chart = Chart(language, next(labels), next(labels), downwards=True, width=120)
    end = max(time_until(deposits, 0.98), waiting or 0.0)
    chart.line([settled(time) for time in (end * np.linspace(0, 1, 50) ** 2).tolist()], pen=svg.OUTLINE)
    if waiting:
        chart.line([(waiting, 0), settled(waiting)], say("movements.waiting")[language], svg.SECONDARY)
    return chart.svg()


def yield_exhibits(result: Result, analysis: Analysis, language: Language) -> Iterator[Exhibit]:
    """For the mechanisms that the limit is held against, only where they differ."""
    shown = None
    for check in result.checks:
        if check.id in ("seismic.yield_acceleration", "seismic.displacement") and (scope := scope_of(check)):
            found: Yielding = scope.detail(analysis)
            if len(found.cases) != shown:
                yield _mechanism_table(found, check, language)
                yield from _surface(result, found.governing, check, language)
            shown = len(found.cases)


def _name(trial: Trial) -> Text:
    axes = [entry.partition("=")[0] for entry in trial.mechanism.axes]
    return Text.joined(", ", (trial.mechanism.name, label_of(tuple(trial.scope.case[axis] for axis in axes))))


def _mechanism_table(found: Yielding, check: Check, language: Language) -> Table:
    def row(trial: Trial) -> list[str]:
        factor = "–" if math.isnan(trial.factor) else number(trial.factor, language)
        return [_name(trial)[language], number(trial.coefficient, language, 3), factor]

    weakest: dict[Text, Trial] = {}
    for trial in (found.governing, *sorted(found.cases, key=lambda one: (one.coefficient, one.factor))):
        weakest.setdefault(trial.mechanism.name if trial.mechanism.name.en else _name(trial), trial)
    rows = list(map(row, weakest.values()))
    columns: list[str | Heading] = [say("movements.mechanism")[language], Heading("k_h"), Heading("F")]
    caption = say("movements.mechanisms_caption", governing=_name(found.governing))
    return Table(say("movements.mechanisms")[language], columns, rows, caption[language], check.id)


def _surface(result: Result, trial: Trial, check: Check, language: Language) -> Iterator[Exhibit]:
    if check._working and (slips := trial.mechanism.drawn_by(trial.scope)):
        row = replace(check, _working=replace(check._working, scope=trial.scope))
        yield from slip_exhibits(result, check.id, slips, language, tables=False, row=row)
