"""The wall that is just long enough: its equilibrium, its shear and its moment."""

from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from checker.base.language import Language, Text, say
from checker.base.units import unit
from checker.drawing import svg
from checker.drawing.chart import Chart
from checker.drawing.exhibits import Figure, Heading, Table
from checker.drawing.svg import XY
from checker.engine.running.evaluation import Scope
from checker.mechanics.walls.beam_loads import Load, Strip
from checker.mechanics.walls.free_earth import Span
from checker.structures.embedded_wall.bands import chord_of, from_to, runs_of, short
from checker.structures.embedded_wall.drawing import case_label, titled, word
from checker.structures.embedded_wall.equilibrium import FULL_METHOD, REQUIRED_DEPTH
from checker.structures.embedded_wall.pressure_exhibits import outline_of
from checker.structures.embedded_wall.stages import hold_of
from checker.structures.shared.tables import working_table

_STATIONS = 60
_NIL = 1e-6
_NET = (Heading("z", "m"), Heading("sigma_d", "kPa"))
_RESULTANTS = ("d_0", "P_a", "P_w", "P_wf", "P_E", "P_p", "R_d")


def resultant_table(cases: Sequence[Scope], language: Language, after: str) -> Table:
    names = (*_RESULTANTS, *([] if cases[0].flag("by_springs_alone") else ["V_max", "M_max"]))
    table = working_table(word("resultants", language), cases, names, language, after)
    rows = [[case_label(case)[language], *row[1:]] for case, row in zip(cases, table.rows, strict=True)]
    return replace(table, rows=rows, caption=word("resultants_caption", language))


def _bands(span: Span, top: float, cuts: Sequence[float]) -> list[list[Strip]]:
    strips = span.net.between(top, span.toe, cuts)
    return [strips[run] for run in runs_of([strips], cuts)]


def _is_a_peak(span: Span, depth: float) -> bool:
    """Of the moment, where the shear vanishes; or of the shear, where the pressure does."""
    pressures = (strip.at(depth) for strip in span.net.strips if strip.top < depth < strip.bottom)
    return any(abs(value) < _NIL for value in (span.shear(depth), *pressures))


def _net_table(span: Span, title: str, ending: Text, language: Language, after: str) -> Table:
    peaks = [span.support, *(depth for depth in span.turning_points if _is_a_peak(span, depth))]
    rows = [
        [*_extent(band, language), short(span.shear(band.bottom), language), short(span.moment(band.bottom), language)]
        for band in map(chord_of, _bands(span, 0.0, peaks))
    ]
    columns = [*_NET, Heading("V", "kN/m"), Heading("M", "kNm/m")]
    return Table(title, columns, rows, f"{word('net_design', language)} {ending[language]}", after)


def _extent(band: Strip, language: Language) -> tuple[str, str]:
    return from_to(band.top, band.bottom, language, 3), from_to(band.upper, band.lower, language)


def balance_table(scope: Scope, language: Language, after: str) -> Table:
    """It ends where the moment vanishes, which shows the depth to be the right one."""
    span: Span = scope.detail(REQUIRED_DEPTH)
    title, hold = titled("balance", scope, language), hold_of(scope)
    if not (hold and hold.is_hinge):
        ending = say(f"embedded_wall.{'held' if hold else 'free'}_balance", force=unit("kN/m").text(span.force))
        return _net_table(span, title, ending, language, after)
    rows = [
        [*_extent(chord_of(strips), language), short(hold.turning(Load(tuple(strips)), span.toe), language)]
        for strips in _bands(span, hold.depth, ())
    ]
    totals = [say("shared.total")[language], "", short(hold.turning(span.net, span.toe), language)]
    caption = " ".join(word(key, language) for key in ("net_design", "hinged_balance"))
    return Table(title, [*_NET, Heading("M_O", "kNm/m")], rows, caption, after, totals)


def full_method_table(scope: Scope, language: Language, after: str) -> Table:
    ending = say("embedded_wall.full_balance", depth=unit("m").text(scope.number("H_d") + scope.number("x_full")))
    return _net_table(scope.detail(FULL_METHOD), titled("full_table", scope, language), ending, language, after)


def force_figure(scope: Scope, language: Language, after: str) -> Figure:
    span: Span = scope.detail(REQUIRED_DEPTH)
    pivot, is_held = span.toe, scope.flag("is_held")
    depths = sorted({*span.turning_points, *(pivot * step / _STATIONS for step in range(_STATIONS))})

    def chart(label: str, points: Sequence[XY]) -> Markup:
        drawn = Chart(language, label, "z (m)", downwards=True, width=57, height=55)
        drawn.area([(0, 0), *points, (0, pivot)], svg.SOIL_FILLS[1])
        return drawn.svg()

    images = [
        chart("σd (kPa)", outline_of(span.net, pivot)),
        chart("V (kN/m)", [(span.shear(depth), depth) for depth in depths]),
        chart("M (kNm/m)", [(span.moment(depth), depth) for depth in depths]),
    ]
    caption = say(
        "embedded_wall.held_forces_caption" if is_held else "embedded_wall.forces_caption",
        pivot=unit("m").text(pivot),
        moment=unit("kNm/m").text(scope.number("M_max")),
        depth=unit("m").text(scope.number("z_M")),
        shear=unit("kN/m").text(scope.number("V_max")),
        reaction=unit("kN/m").text(scope.number("T_free" if is_held else "R_d")),
    )
    return Figure(titled("forces", scope, language), images, caption[language], after)
