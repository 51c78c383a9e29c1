"""The checks, sorted as a reader looks for them, and each as a line of a table."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.base.language import Language, number, say
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, Row
from checker.report import wording
from checker.report.outline import is_detailing
from checker.report.rounding import DIGITS, EXACT_DIGITS

_BUILT = "as_built"
_COMPARED = ("pass", "fail", "waived", "warning")


def is_calculated(check: Check) -> bool:
    return any(row.status in (*_COMPARED, "information") or row.demand for row in check.rows)


def by_chapter(checks: Iterable[Check], language: Language) -> dict[str, list[Check]]:
    chapters: dict[str, list[Check]] = {}
    for check in checks:
        title = (check._rule and check._rule.chapter) or say("report.other_checks")
        chapters.setdefault(title[language], []).append(check)
    return chapters


@dataclass(frozen=True, slots=True)
class Sorted:
    """A check may stand in several of these."""

    failures: list[Check]  # with the deviations that were accepted
    warnings: list[Check]
    unchecked: list[Check]  # recommendations that only lack an input or an attestation
    limit_states: list[Check]
    details: list[Check]
    unverified: list[Check]
    declared: list[Check]  # that rest on the result of somebody else's calculation
    attested: list[tuple[Check, Row]]
    for_the_site: list[Check]  # that apply once it is built
    exempt: list[Check]

    @staticmethod
    def of(result: Result) -> "Sorted":
        ranked, calculated = sorted(result.checks, key=severity), list(filter(is_calculated, result.checks))
        exempt = [check for check in result.checks if check.status == "not_applicable"]
        for_the_site = list(filter(_waits_for_the_site, exempt))
        return Sorted(
            failures=[check for check in ranked if check.status in ("fail", "waived")],
            warnings=[check for check in ranked if check.status == "warning" and not _only_asks(check)],
            unchecked=[check for check in result.checks if check.status == "warning" and _only_asks(check)],
            limit_states=[check for check in calculated if check._rule and not is_detailing(check)],
            details=[check for check in calculated if check._rule and is_detailing(check)],
            unverified=[check for check in result.checks if any(row.status == "not_verified" for row in check.rows)],
            declared=[check for check in calculated if any(row._is_declared for row in check.rows)],
            attested=[(c, row) for c in result.checks if (row := next(_attested_rows(c), None))],
            for_the_site=for_the_site,
            exempt=[check for check in exempt if not _waits_for_the_site(check)],
        )

    @property
    def has_earthquake(self) -> bool:
        return any(check.id.endswith("_seismic") for check in self.limit_states)

    @property
    def has_signed_cases(self) -> bool:
        cases = (item for check in self.limit_states if check._working for item in check._working.case)
        return any(item.label.en.endswith(("+", "-")) for item in cases)

    def own(self, checks: Sequence[Check], *statuses: str) -> list[Check]:
        """Those that were compared with their limits by our own calculation."""
        others = {check.id for check in (*self.declared, *self.unchecked)}
        return [check for check in checks if check.status in (statuses or _COMPARED) and check.id not in others]


def _only_asks(check: Check) -> bool:
    return all(row.missing for row in check.rows if row.status == "warning")


def _attested_rows(check: Check) -> "filter[Row]":
    return filter(lambda row: row.status == "attested", check.rows)


def _waits_for_the_site(check: Check) -> bool:
    """Its exemption names the stage at which it will apply."""
    exemptions = (one for one in (check._rule.unless if check._rule else ()) if one.text == check.reason)
    return any(part.op == "word" and part.name == _BUILT for one in exemptions for part in one.when.expression.walk())


def one_of_each_reason(rows: Iterable[Row]) -> list[Row]:
    """Of those whose reasons differ only in their figures, the gravest."""
    gravest: dict[str, Row] = {}
    for row in sorted(rows, key=severity):
        said = str(row.reason)
        gravest.setdefault(re.sub(r"\d+\.\d+", "", said) if row.status == "not_verified" else said, row)
    return list(gravest.values())


@dataclass(frozen=True, slots=True)
class Figures:
    demand: str
    capacity: str
    factor: str  # beside the one required, where that can be told


def _lower_bound(row: Row, language: Language) -> Figures | None:
    """A row of the bounds that does not fail has no figures of its own: a condition of its rule compares them."""
    for condition in row._working.conditions if row._working and not row.demand else ():
        if [step.symbol.name for step in condition.steps()] == ["F_LB", "F_proof"] and condition.args[0].number > 0:
            lower, required = (side.number for side in condition.args)
            shown = number(lower if condition.value else math.floor(1000 * lower) / 1000, language)
            compared = f"{shown} {'≥' if condition.value else '<'} {number(required, language)}"
            return Figures("", say("bounds.lower_alone")[language], compared)
    return None


def figures(row: Row, language: Language) -> Figures:
    if bound := _lower_bound(row, language):
        return bound
    demand, capacity = wording.sides(row, language)
    factor = row.factor_of_safety
    if factor is None or math.isnan(factor) or row.status == "not_verified":
        return Figures(demand, capacity, "")
    if row.demand and row.capacity and not row.capacity.unit and math.isclose(row.capacity.value, factor):
        return Figures("", "", wording.comparison(row, language))
    # Where forces are compared, the factors in the inequality come to the one required.
    required = factor * (row.utilisation or math.nan)
    if not (math.isfinite(required) and math.isclose(required, round(required, 3), rel_tol=1e-7)):
        return Figures(demand, capacity, "" if capacity else number(factor, language))
    shown = [number(factor, language, digits) for digits in range(DIGITS, EXACT_DIGITS)]
    limit, is_met = number(round(required, 3), language), (row.utilisation or 0) <= 1 + 1e-9
    achieved = next((text for text in shown if is_met or text != limit), shown[-1])
    if not math.isclose(required, 1):  # one of the sides holds it, so their ratio is not the factor
        demand = capacity = ""
    return Figures(demand, capacity, f"{achieved} {'≥' if is_met else '<'} {limit}")
