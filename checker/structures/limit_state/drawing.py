"""Each verification as two bars, and the actions of its governing combination."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from checker.base.language import Language, Text, number, say
from checker.declaration.choices import choice_text
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure, Table
from checker.engine.facts import Item
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, Row, Working
from checker.engine.running.steps import label_of
from checker.structures.limit_state.model import Verification
from checker.structures.shared.combinations import Side, combination_table
from checker.structures.shared.tables import cell, known, values_of

_BAR_LENGTH, _BAR_HEIGHT, _PITCH = 130.0, 3.0, 12.0
_BARS_IN_AN_IMAGE = 8
_FILLS = {"demand": svg.CONCRETE_FILL, "capacity": svg.SOIL_FILLS[0]}


def exhibits(result: Result, language: Language) -> Iterator[Exhibit]:
    governing = [(check, item, row) for check in result.checks for item, row in _governing_rows(check).items()]
    binding = [one for one in governing if one[0].grade == "binding"]
    starts = range(0, len(binding) or 1, _BARS_IN_AN_IMAGE)
    images = [_bars(binding[start : start + _BARS_IN_AN_IMAGE], language) for start in starts]
    yield Figure(say("limit_state.bars")[language], images, say("limit_state.bars_caption")[language])
    key = say("limit_state.key")[language]  # under the first table alone
    for check, item, row in governing:
        if row._working and row._working.term:
            table = _table(item.data, row._working, language, check.id)
            yield replace(table, caption=f"{table.caption} {key}".strip())
            key = ""


def _table(verification: Verification, working: Working, language: Language, after: str) -> Table:
    """Its columns add up to the two sides of the requirement, so the resistance has a row too."""
    assert working.term is not None
    scope, (demand, capacity) = working.scope, (side.number for side in working.term.args)
    if verification.limit_state in ("EQU", "UPL", "HYD"):
        sides = (Side("E_dst,d", demand, adverse=1), Side("E_stb,d", capacity, favourable=1))
    else:
        sides = (Side("E_d", demand, 1, -1), Side("C_d" if verification.limit_state == "SLS" else "R_d", capacity))
    table = combination_table(scope, f"F_{verification.quantity}", sides, language, after)
    if (resistance := known(scope, name := f"R_{verification.quantity}")) is None:
        return table
    is_limit = verification.limit_state == "SLS"
    divisor = 1.0 if is_limit else scope.number("gamma_R")
    row = [
        say("limit_state.limit" if is_limit else "limit_state.resistance")[language],
        choice_text(scope.word("resistance_kind"), "kind")[language] if verification.resistance else "",
        cell(scope, name, language),
        "",
        "1" if divisor == 1 else f"1/{number(divisor, language)}",
        "",
        number(resistance / divisor / scope.step(name).unit.scale, language),
    ]
    return replace(table, rows=[*table.rows, row], values=table.values | values_of([scope], [name]))


def _governing_rows(check: Check) -> dict[Item, Row]:
    rows: dict[Item, Row] = {}
    for row in check.rows:
        if row._working and row._working.location and row.status != "not_applicable":
            item = row._working.location[0]
            rows[item] = min(rows.get(item, row), row, key=severity)
    return rows


def _bars(governing: list[tuple[Check, Item, Row]], language: Language) -> Markup:
    body = []
    for place, (_, item, row) in enumerate(governing):
        assert row._working is not None
        top = _PITCH * place + 4
        name = Text.same(f"{item.data.limit_state} · {item.label[language]}")
        body.append(svg.text((2, top), Text.joined(" · ", (name, label_of(row._working.case)))[language], bold=True))
        body += _pair(row, top + 1.4, language)
    bottom = _PITCH * len(governing)
    legend, height = svg.legend(
        [(say(f"limit_state.{side}")[language], fill) for side, fill in _FILLS.items()], bottom, svg.PAGE_WIDTH
    )
    return svg.image([*body, legend], svg.PAGE_WIDTH, bottom + height)


def _pair(row: Row, top: float, language: Language) -> Iterator[Markup]:
    """The longer bar fills the width. A demand that is too great is outlined in red."""
    working = row._working
    if not (working and working.term and working.unit):
        yield svg.text((2, top + _BAR_HEIGHT), say("limit_state.not_calculated")[language])
        return
    sizes = [side.number for side in working.term.args]
    for place, (size, (side, fill)) in enumerate(zip(sizes, _FILLS.items(), strict=True)):
        y, end = top + place * _BAR_HEIGHT, 2 + (_BAR_LENGTH * size / max(sizes) if size > 0 else 0)
        pen = replace(svg.CRITICAL, dashes="") if side == "demand" and row.status == "fail" else svg.HAIR
        yield svg.path([[(2, y), (end, y), (end, y + _BAR_HEIGHT), (2, y + _BAR_HEIGHT)]], pen, fill)
        yield svg.text((end + 1.5, y + 2.5), working.unit.amount(size, language))
