"""A check's outcome in words and figures, the same in the terminal and in reports."""

from collections.abc import Iterable
from contextlib import suppress

from checker.base.language import Language, Text, localised, number, say
from checker.base.units import unit
from checker.engine.packs.functions import OPPOSITE
from checker.engine.packs.overlay import Amendment
from checker.engine.packs.pack import Outcome
from checker.engine.running.result import Check, Result, Row, WaiverEffect
from checker.engine.running.steps import label_of
from checker.engine.running.terms import choose
from checker.engine.stops import Status, Stop
from checker.report.rounding import DIGITS, EXACT_DIGITS, digits_for_sides, utilisation
from checker.report.typesetting import SIGNS

MARKS: dict[Status, str] = {
    "pass": "✓", "fail": "✗", "warning": "!", "attested": "✎", "not_verified": "?", "information": "i",
    "not_applicable": "–", "waived": "△",
}  # fmt: skip


def status_word(status: Status) -> Text:
    return say("outcomes.attested_status" if status == "attested" else f"outcomes.{status}")


def verdict_word(verdict: str, is_waived: bool) -> Text:
    word = say(f"outcomes.verdict_{verdict}")
    return Text.joined(" ", (word, say("waivers.with_waivers"))) if is_waived else word


def meaning(result: Result) -> Text:
    if result.verdict == "pass" and result.waived:
        return say("waivers.meaning_pass", count=len(result.waived))
    return say(f"outcomes.meaning_{result.verdict}")


def exceedance(effect: WaiverEffect, language: Language) -> str:
    """The utilisation, with enough digits that one beyond its waiver does not seem to be within it."""
    if effect.row is None or (value := effect.row.utilisation) is None:
        return ""
    if effect.outcome != "exceeded" or round(value, 3) > effect.waiver.max_utilisation:
        return utilisation(effect.row, language)
    places = next((n for n in range(4, EXACT_DIGITS) if round(value, n) > effect.waiver.max_utilisation), EXACT_DIGITS)
    return localised(f"{value:.{places}f}", language)


def waiver_line(effect: WaiverEffect, language: Language, name: str = "", most: int | None = None) -> str:
    """`most` is the length to which the person and the document are each cut."""
    waiver, used = effect.waiver, exceedance(effect, language)
    limit = number(waiver.max_utilisation, language, EXACT_DIGITS)
    parts = [f"{say('report.utilisation')[language].lower()} {used}"] if used else []
    by, reference = (text[:most] + "…" * (text[:most] != text) for text in (waiver.by, waiver.reference))
    parts.append(say("waivers.terms", limit=limit, by=by, reference=reference)[language])
    return f"{name or waiver.check}: {say('report.semicolon')[language].join(parts)}. {effect.reason[language]}"


def waiver_lines(result: Result, language: Language) -> list[str]:
    lines = [waiver_line(effect, language) for effect in result.waivers]
    return lines or [say("waivers.none_for_this")[language]] * bool(result.other_waivers)


def remarks_on(amendments: Iterable[Amendment]) -> list[Text]:
    """Those that do nothing, or were kept apart from the stock rules."""
    return [Text.joined(": ", (Text.same(f"{a.file}:{a.line}"), a.remark)) for a in amendments if a.remark]


def _statement(check: Check) -> Text | None:
    """That of the branch which was reached, where a rule has several."""
    if check._rule and check._working and not check._working.term:
        with suppress(Stop):  # the check itself stopped before any branch
            reached = choose(check._working.scope, check._rule.branches)[0].then
            if isinstance(reached, Outcome) and reached.status == "attested":
                return reached.reason
    return None


def statements(result: Result, *, with_attested: bool = False) -> dict[str, Text]:
    """What a person is asked to confirm, by check: where that is still missing and, if wanted, where it is given."""
    return {
        check.id: result._calculation.root.filled(_statement(check) or check._rule.statement)
        for check in result.checks
        if result._calculation
        and check._rule
        and check._rule.statement
        and (
            f"attestations.{check.id}" in check.missing
            or (with_attested and any(row.status == "attested" for row in check.rows))
        )
    }


def where(row: Row) -> Text:
    if row._working:
        return label_of(row._working.case + row._working.location)
    return Text.same(", ".join(part for part in (row.case, row.location) if part))


def sides(row: Row, language: Language, *, with_unit: bool = True) -> tuple[str, str]:
    """Demand and capacity, with enough digits to show which is the greater."""
    working = row._working
    digits = digits_for_sides(working.term, working.unit) if working and working.term and working.unit else DIGITS
    printed = []
    for quantity in (row.demand, row.capacity):
        if quantity is None:
            printed.append("")
            continue
        stated = unit(quantity.unit)
        shown = working.unit if working and working.unit else stated
        value = quantity.value * stated.scale
        printed.append(
            shown.amount(value, language, digits)
            if with_unit
            else unit("").amount(value / shown.scale, language, digits)
        )
    return printed[0], printed[1]


def comparison(row: Row, language: Language) -> str:
    """The two sides in the rule's own order, such as `1.32 < 1.5` for a factor that is too low."""
    demand, capacity = sides(row, language)
    term = row._working.term if row._working else None
    if not capacity or term is None:
        return " / ".join(side for side in (demand, capacity) if side)
    left, right = (capacity, demand) if term.op.startswith(">") else (demand, capacity)
    sign = term.op if term.value else OPPOSITE[term.op]
    return f"{left} {SIGNS[sign]} {right}"


def shortfall(row: Row, language: Language) -> str:
    """By how much a failed row misses its limit."""
    working = row._working
    if row.status not in ("fail", "waived", "warning") or not (
        row.demand and row.capacity and working and working.unit
    ):
        return ""
    gap = abs(row.demand.value - row.capacity.value) * unit(row.demand.unit).scale
    if not 1e-9 * abs(row.demand.value) * unit(row.demand.unit).scale < gap < float("inf"):
        return say("report.on_strict_limit")[language] if gap < float("inf") else ""
    return say("report.misses_by", amount=working.unit.amount(gap, language, 3))[language]
