"""The figures and tables of a reinforced earth wall."""

from collections.abc import Iterator
from contextlib import suppress

from checker.base.language import NO_TEXT, Language, Text, say
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.running.evaluation import Scope
from checker.engine.running.judging import severity
from checker.engine.running.result import Result, root_scope, scope_of
from checker.engine.running.steps import label_of
from checker.engine.stops import Stop
from checker.ground.bound_exhibits import bound_exhibits
from checker.ground.slip_exhibits import slip_exhibits
from checker.ground.thrust import thrust_exhibits
from checker.structures.reinforced_earth_wall import movements
from checker.structures.reinforced_earth_wall.global_stability import BESIDE, BOUNDS, SLIP_SURFACES
from checker.structures.reinforced_earth_wall.section import LAYER_SYMBOLS, companions_of, tiers_in
from checker.structures.reinforced_earth_wall.section_drawing import WallSection, layer_lines
from checker.structures.reinforced_earth_wall.thrust import thrusts
from checker.structures.shared.movement_exhibits import settlement_exhibits, yield_exhibits
from checker.structures.shared.tables import known, symbol_table, working_table

_LAYER_INPUTS = ("L_j", "S_h", "b_0", "e_0", "d_0", "n_b", "S_t", "T_ult")
_BASE_COLUMNS = ("W", "P_1", "P_2", "P_relief", "U", "Delta_P", "E_W", "R_v", "R_h", "M_stab", "M_over", "e", "sigma_M")
_BY_MEYERHOF = ("W", "P_1", "P_2", "R_v", "M_stab", "M_over", "e", "sigma_M", "K", "sigma_3", "T_max")
_BY_OVERBURDEN = ("K_r1", "K_r2", "sigma_s", "Delta_sigma_H", "sigma_H", "T_u")
_ON_THE_BASE = ("external.sliding", "external.eccentricity", "external.bearing", "external.overturning")
_ON_THE_LAYERS = ("internal.rupture", "internal.connection", "internal.pullout", "internal.barrier_impact")
_BEARING_COLUMNS = ("z_bed", "B_bed", "phi_bed", "c_bed", "sigma_bed", "theta_bed", "q_bed", "q_through")
_TIER_COLUMNS = ("D_t", "H_t", "y_t", "D_one", "D_apart")
_FOOTING_COLUMNS = ("V_A", "F_A", "M_RA", "M_OA", "e_f", "b_f", "P_seat", "W_road")


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    root = root_scope(result)
    yield Figure(say("shared.section")[language], [WallSection(root, language).drawn()])
    for name, wall in _walls(root):
        yield from _tables(result, wall, name, language)
    yield from _wedges(result, language)
    yield from _slip_surfaces(result, language)
    yield from bound_exhibits(result, BOUNDS, language)
    yield from settlement_exhibits(result, movements.SETTLING, language)
    yield from yield_exhibits(result, movements.YIELD, language)
    for check_id in ("ground.slopes", "ground.slopes_seismic"):
        yield from slip_exhibits(result, check_id, BESIDE[1], language, tables=False, drawn=check_id == "ground.slopes")


def _walls(root: Scope) -> list[tuple[Text, Scope]]:
    """The wall and its companions, by their names."""
    others = companions_of(root)
    first = next((one.first.label for one in others), NO_TEXT)
    return [(first, root), *((one.place.label, own.root) for one, own in others.items())]


def _title(key: str, name: Text, language: Language) -> str:
    return Text.joined(": ", (say(f"reinforced_earth_wall.{key}"), name))[language]


def _governing(result: Result, wall: Scope, kinds: tuple[str, ...]) -> list[tuple[str, Scope]]:
    """The worst case of one wall in each of those checks, but no case twice."""
    found: dict[object, tuple[str, Scope]] = {}
    for check in result.checks:
        scopes = map(scope_of, sorted(check.rows, key=severity)) if check.id.startswith(kinds) else ()
        if scope := next((one for one in scopes if one and one.calculation is wall.calculation), None):
            scope = scope.outside("ground")
            found.setdefault(label_of(tuple(scope.case.values())), (check.id, scope))
    return list(found.values())


def _base_forces(result: Result, wall: Scope, name: Text, language: Language) -> Iterator[Exhibit]:
    """With the cases of the greatest pressure, which sets the embedment, and of the pressure for settlement."""
    cases = [scope for _, scope in _governing(result, wall, _ON_THE_BASE)]
    for others in (wall.across("combination", "water_state"), wall.across("combination=D", "water_state")):
        heaviest = max(others, key=lambda case: known(case, "sigma_M") or 0)
        if all(known(case, "sigma_M") != known(heaviest, "sigma_M") for case in cases):
            cases.append(heaviest)
    if cases:
        cases.sort(key=lambda case: (case.is_at("quake"), case.item("combination").key))
        title, caption = _title("base_forces", name, language), say("reinforced_earth_wall.base_forces_caption")
        yield working_table(title, cases, _BASE_COLUMNS, language, "external.sliding", caption[language])


def _tensions(result: Result, wall: Scope, name: Text, language: Language) -> Iterator[Exhibit]:
    """It follows the second case that governs, so that the first is worked in full."""
    if len(cases := _governing(result, wall, _ON_THE_LAYERS)) > 1:
        scopes = [scope for _, scope in cases]
        columns = _BY_OVERBURDEN if known(scopes[0], "T_max") is None else _BY_MEYERHOF
        title, caption = _title("tensions", name, language), say("reinforced_earth_wall.tensions_caption")
        yield working_table(title, scopes, columns, language, cases[1][0], caption[language])


def _tables(result: Result, wall: Scope, name: Text, language: Language) -> Iterator[Exhibit]:
    layers = wall.across("layer")
    varying = [column for column in _LAYER_INPUTS if len({known(layer, column) for layer in layers}) > 1]
    title, caption = _title("layers", name, language), say("reinforced_earth_wall.layers_caption")[language]
    yield working_table(title, layers, ("d", *varying, "Delta_H", "L_a", "L_e"), language, None, caption)
    yield from _base_forces(result, wall, name, language)
    yield from _tensions(result, wall, name, language)
    if wall.declaration.tiers:
        title = _title("tiers_above", name, language)
        yield symbol_table(title, wall.across("tier"), _TIER_COLUMNS, language, after="tiers.length")
    if wall.declaration.footing:
        cases = wall.across("combination") + wall.across("combination=D") + wall.across("combination", "quake")
        title = _title("footing_forces", name, language)
        yield working_table(title, cases, _FOOTING_COLUMNS, language, after="abutment.footing_eccentricity")


def _slip_surfaces(result: Result, language: Language) -> Iterator[Exhibit]:
    """Slices for the gravest surface only. Other seismic surfaces that pass are described, not drawn."""
    checks = [check for check in result.checks if check.id in SLIP_SURFACES]
    gravest = min(checks, key=severity, default=None)
    for check in checks:
        is_drawn = check is gravest or check.status == "fail" or not check.id.endswith("_seismic")
        analysis = SLIP_SURFACES[check.id]
        yield from slip_exhibits(result, check.id, analysis, language, tables=check is gravest, drawn=is_drawn)
        if check.id == "external.compound" and (scope := scope_of(check)):
            state = Scope(scope.calculation, {axis: scope.item(axis) for axis in ("water_state", "fall")})
            tiers = [(one.place.label, tier) for one, tier in tiers_in(state)]
            for name, wall in [(_walls(state)[0][0] if tiers else NO_TEXT, state), *tiers]:
                title = _title("layers_in_slips", name, language)
                yield working_table(title, wall.across("layer"), LAYER_SYMBOLS, language, after=check.id)


def _wedges(result: Result, language: Language) -> Iterator[Exhibit]:
    for check in result.checks:
        if check.id in ("external.sliding", "external.sliding_seismic") and (scope := scope_of(check)):
            with suppress(Stop):
                if scope.flag("by_wedge") and scope.given("P_tw"):
                    yield from thrust_exhibits(
                        scope, thrusts(scope, "whole").retained, language, check.id, layer_lines(scope.declaration)
                    )
        is_bearing = check.id in ("external.bearing", "external.bearing_seismic")
        if is_bearing and (scope := scope_of(check)) and known(scope, "q_strata") is not None:
            cases = scope.across("bed", "bearing_mode")
            cases = [case for case in cases if known(case, "q_through") is not None]
            title = say("reinforced_earth_wall.strata_in_bearing")[language]
            caption = say("reinforced_earth_wall.strata_in_bearing_caption")[language]
            yield working_table(title, cases, _BEARING_COLUMNS, language, check.id, caption)
