"""After each check of a block, its forces in the governing case, resolved and summed to what the rules compare."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.base.language import Language, Text, number, say
from checker.drawing.exhibits import Heading, Table
from checker.engine.running.evaluation import Scope
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, root_scope, scope_of
from checker.engine.running.steps import label_of
from checker.mechanics.rock.equilibrium import BY_JOINTS, BY_SUPPORT, Balance, Body, Situation, balance_of
from checker.mechanics.rock.motion import normal_forces
from checker.mechanics.rock.vectors import DOWN, Floats, dot, size, unit
from checker.structures.rock.blocks import width_at
from checker.structures.rock.equilibrium import Solution
from checker.structures.rock.forces import Force, forces_on
from checker.structures.rock.model import joint_names
from checker.structures.rock.site import site_of
from checker.structures.rock.tables import bearing, movement
from checker.structures.shared.tables import values_of

_JUST_SHORT = 1 - 2e-6  # of the support that holds a block; with all of it, the block may have no direction to move in
_UNSEEN = 5e-4  # a factor so near to 1 is not printed
_TABULATED = ("D", "delta_s", "alpha_s", "alpha_E", "f_W", "f_N", "U_s", "Q_s", "T_s", "P_s", "Q_n", "T_n", "P_n")
_TABULATED_ON_JOINTS = ("N_j", "N_wedge")


@dataclass(frozen=True, slots=True)
class _Column:
    """In the forces of the whole block, but for `total`, which is as the rules have it."""

    symbol: str
    parts: Sequence[float | None]
    total: float


@dataclass(slots=True)
class _Sheet:
    title: str
    forces: list[Force]
    columns: list[_Column] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)  # explanations, each printed once in a report
    values: frozenset[tuple[str, object]] = frozenset()

    def resolve(self, symbol: str, direction: Floats, total: float, *roles: str) -> None:
        parts = [float(dot(one.vector, direction)[0]) if one.role in roles else None for one in self.forces]
        if any(part is not None for part in parts):
            self.columns.append(_Column(symbol, parts, total))


_ACTIVE = ("weight", "water", "load", "prestress")


def _detail(scope: Scope, fact: str) -> Solution:
    analysis = scope.pack.symbols[fact].analysis
    assert analysis is not None
    solution: Solution = scope.detail(analysis)
    return solution


def _moving(sheet: _Sheet, sets: tuple[int, ...], balance: Balance, total: Callable[[str, Floats], float]) -> None:
    """`total` gives that of a column, from its symbol and from the sum that the balance has."""
    way, active = balance.motion.direction, balance.active
    sheet.notes.append(say("rock_forces.moves", mode=movement(sets, balance), way=bearing(way)))
    if opened := tuple(index for index, is_on in zip(sets, balance.motion.contact[:, 0], strict=True) if not is_on):
        sheet.notes.append(say("rock_forces.opens", joints=joint_names(opened)))
    sheet.resolve("D", way, total("D", dot(active, way)), *_ACTIVE)
    if balance.held[0] == BY_SUPPORT:
        sheet.resolve("P_A", -unit(active), total("P_A", -dot(balance.passive, unit(active))), "passive")
        sheet.notes.append(say("rock_forces.hangs", way=bearing(active)))
    elif balance.held[0] != BY_JOINTS:
        sheet.resolve("P_s", -way, total("P_s", -dot(balance.passive, way)), "passive")
    elif any(force.role == "passive" for force in sheet.forces):
        sheet.notes.append(say("rock_forces.idle_support"))


def _pressing(sheet: _Sheet, solution: Solution, balance: Balance, forces: list[Force], totals: list[float]) -> None:
    block, contact = solution.body.blocks, balance.motion.contact
    if balance.held[0] == BY_SUPPORT or not contact.any():
        return
    counts = [force.role != "passive" or balance.held[0] != BY_JOINTS for force in forces]
    shares = [normal_forces(force.vector, block.normals, contact)[:, 0] for force in forces]
    touched = np.flatnonzero(contact[:, 0])
    for place in touched:
        name = joint_names((block.sets[place],))
        parts = [float(share[place]) if count else None for share, count in zip(shares, counts, strict=True)]
        sheet.columns.append(_Column(f"N_{name}", parts, totals[place]))
        sheet.notes.append(say("rock_forces.normal", joint=name, way=bearing(-block.normals[place])))
    sheet.keys += ["on_two_joints"] * (len(touched) > 1)


def _left_out(body: Body, situation: Situation, arrangement: Floats) -> list[Text]:
    for load, factor in zip(body.works.loads, arrangement[2:, 0], strict=True):
        reaches = load.surcharge or load.covers @ body.blocks.exposed[:, 0] > 0
        if reaches and not factor and (situation.variable[0] or not load.is_variable):
            return [say("rock_forces.left_out")]
    return []


def _stability(scope: Scope) -> _Sheet | None:
    solution = _detail(scope, "mode")
    body, situation, worst, balance = solution.body, solution.situation, solution.worst, solution.worst.balance
    forces = pressing = forces_on(scope, body, situation, worst)
    is_slab = scope.declaration.is_per_metre and len(body.blocks.sets) == 1 and balance.motion.contact.any()
    in_formulas = {"weight", "water"} if is_slab else set() if balance.motion.contact.any() else {"weight"}
    if all(force.role in in_formulas for force in forces):
        return None
    sheet = _Sheet("design" if scope.flag("overall") else "characteristic", forces)
    sheet.notes += _left_out(body, situation, worst.arrangement)
    _moving(sheet, body.blocks.sets, balance, lambda symbol, _: scope.number(symbol))
    if balance.held[0] == BY_SUPPORT:
        sheet.resolve("A", unit(balance.active), scope.number("A_R"), *_ACTIVE)
    if situation.on_effects:
        plain = np.vstack([worst.arrangement[:1], np.sign(worst.arrangement[1:])])
        pressing = forces_on(scope, body, replace(situation, support=1.0), replace(worst, arrangement=plain))
        sheet.keys.append("on_effects")
    _pressing(sheet, solution, balance, pressing, [joint.number("N_j") for joint in scope.across("joint")])
    sheet.values = values_of([scope], (*_TABULATED, "P_A", "A_R")) | values_of(
        scope.across("joint"), _TABULATED_ON_JOINTS
    )
    return sheet


def _sizing(scope: Scope) -> _Sheet | None:
    """The block at its limit, with just the support that it needs."""
    solution, width = _detail(scope, "P_req"), width_at(scope)
    body, situation, full, share = solution.body, solution.situation, solution.worst, solution.share * _JUST_SHORT
    arrangements = situation.arrangements(body.works.loads)
    chosen = arrangements[:, [balance_of(body, situation, arrangements, full.pulls, share).factor.argmin()]]
    balance = balance_of(body, situation, chosen, full.pulls, share)
    if math.isinf(balance.factor[0]):
        return None
    sheet = _Sheet(
        "limit", forces_on(scope, body, situation, replace(full, balance=balance, arrangement=chosen), share)
    )
    needed, provided = scope.number("P_req"), scope.number("P_prov")
    sheet.notes.append(say("rock_forces.scaled" if provided else "rock_forces.unsupported", share=share, needed=needed))
    sheet.notes += _left_out(body, situation, chosen)
    _moving(sheet, body.blocks.sets, balance, lambda _, total: float(total[0]) / width)
    _pressing(sheet, solution, balance, sheet.forces, (balance.normal[:, 0] / width).tolist())
    if balance.motion.contact.any() and balance.held[0] != BY_SUPPORT:
        way = balance.motion.direction
        by_support = 0.0 if balance.held[0] == BY_JOINTS else -dot(balance.passive, way)
        shear = float((balance.factor * dot(balance.active, way) - by_support)[0]) / width
        sheet.notes.append(say("rock_forces.shear", shear=shear))
    if provided:
        resultant = unit(full.balance.passive + full.balance.prestress)
        whole = _Sheet("", forces_on(scope, body, situation, replace(full, arrangement=chosen)))
        whole.resolve("P", resultant, provided, "passive", "prestress")
        sheet.columns += whole.columns
        sheet.notes.append(say("rock_forces.provided", way=bearing(resultant)))
        if not np.allclose(way := full.balance.motion.direction, balance.motion.direction, atol=1e-3) and way.any():
            sheet.notes += [say("rock_forces.provided_moving", way=bearing(way))] * _has_passive_bolts(solution)
    return sheet


def _has_passive_bolts(solution: Solution) -> bool:
    return not all(pattern.is_active for pattern in solution.body.works.patterns)


def _uplift(scope: Scope) -> _Sheet:
    solution = _detail(scope, "mode")
    works = solution.body.works
    situation = Situation(shotcrete=scope.number("gamma_sc") if any(one.shear for one in works.linings) else 1.0)
    in_full = replace(works, patterns=tuple(replace(one, efficiency=np.ones_like) for one in works.patterns))
    forces = forces_on(scope, replace(solution.body, works=in_full), situation, solution.worst)
    sheet = _Sheet("uplift", [force for force in forces if force.role in ("water", "prestress", "passive")])
    sheet.resolve("U_v", -DOWN, scope.number("U_up"), "water")
    sheet.resolve("T_v", DOWN, scope.number("T_down"), "prestress", "passive")
    return sheet


# By a symbol that stands in the requirement of a check.
_SHEETS = {"D": _stability, "P_d": _sizing, "P_req": _sizing, "U_up": _uplift}


def _is_followed(check: Check, root: Scope, scope: Scope | None) -> bool:
    """Of the results that only inform, a reader looks for the traditional factor of the main mechanism."""
    is_traditional = check.id.endswith(".stability") and scope is not None and site_of(scope) is site_of(root)
    return check.grade != "information" or is_traditional


def force_tables(result: Result, language: Language) -> Iterator[Table]:
    told: set[str] = set()
    for check in result.checks:
        worked = [row for row in check.rows if scope_of(row) and row.status != "not_applicable"]
        if not worked or not _is_followed(check, root_scope(result), scope_of(worked[0])):
            continue
        working = min(worked, key=severity)._working
        assert working is not None and working.term is not None
        scope, names = working.scope, (step.symbol.name for step in working.term.steps())
        make = next((_SHEETS[name] for name in names if name in _SHEETS), None)
        if make and (sheet := make(scope)):
            if scope.declaration.is_per_metre and (width := width_at(scope)) != 1:
                sheet.notes.append(say("rock_forces.per_width", width=width))
            keys = [key for key in _explanations(sheet, scope) if key not in told]
            sheet.notes += [say(f"rock_forces.{key}") for key in keys]
            told.update(keys)
            title = say(f"rock_forces.{sheet.title}", case=label_of(working.case + working.location))
            yield replace(_table(sheet, scope, language), title=title[language], after=check.id)


def _explanations(sheet: _Sheet, scope: Scope) -> Iterator[str]:
    roles = {force.role for force in sheet.forces}
    yield "key"
    if not np.allclose([force.efficiency for force in sheet.forces], 1, atol=_UNSEEN):
        yield "key_to_efficiency"
    if sheet.values and roles & {"water", "load", "prestress"}:
        yield "key_to_sums"
    if scope.flag("has_bolts"):
        yield "key_to_bolts"
    if any(lining.shear for lining in site_of(scope).works.linings):
        yield "key_to_shotcrete"
    if site_of(scope).works.surface.is_slice:
        yield "key_to_slabs"
    yield from sheet.keys


def _table(sheet: _Sheet, scope: Scope, language: Language) -> Table:
    width, forces = width_at(scope), sheet.forces
    force_unit = "kN/m" if scope.declaration.is_per_metre else "kN"

    def cells(values: Sequence[float | None]) -> list[str]:
        places = 4 - math.floor(math.log10(max(max(abs(value or 0.0) for value in values) / width, 1e-6)))
        return ["" if value is None else number(round(value / width, max(places, 0)), language) for value in values]

    factors = {"f": [one.factor for one in forces], "eta": [one.efficiency for one in forces]}
    factors = {symbol: values for symbol, values in factors.items() if not np.allclose(values, 1, atol=_UNSEEN)}
    described = [
        [force.label[language] for force in forces],
        cells([force.nominal for force in forces]),
        *([number(round(value, 4), language) for value in values] for values in factors.values()),
        [bearing(force.vector)[language] if size(force.vector)[0] else "–" for force in forces],
    ]
    heads: list[str | Heading] = [say("rock_forces.force")[language], Heading("F", force_unit), *map(Heading, factors)]
    heads += [say("rock_forces.direction")[language], *(Heading(one.symbol, force_unit) for one in sheet.columns)]
    totals = [say("rock_forces.sum")[language], *[""] * (len(described) - 1)]
    return Table(
        "",
        heads,
        list(zip(*described, *(cells(column.parts) for column in sheet.columns), strict=True)),
        Text.joined(" ", sheet.notes)[language],
        totals=[*totals, *(number(column.total, language) for column in sheet.columns)],
        values=sheet.values,
    )
