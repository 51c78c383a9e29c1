"""The result of checking one declaration. Terminal, JSON and reports all read this, and calculate nothing."""

import json
import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from types import MappingProxyType
from typing import Any, Literal

from checker.base.language import Language, Text
from checker.base.units import Unit
from checker.base.version import VERSION
from checker.engine.facts import Item, Neighbour
from checker.engine.packs.overlay import Amendment
from checker.engine.packs.pack import Rule
from checker.engine.packs.pack_format import Basis, Grade
from checker.engine.running.evaluation import Calculation, Scope
from checker.engine.running.steps import Step, Term
from checker.engine.stops import Status
from checker.reading.problems import Problem

Verdict = Literal["invalid", "fail", "incomplete", "pass"]
VERDICTS_WORST_FIRST: tuple[Verdict, ...] = ("invalid", "fail", "incomplete", "pass")
WaiverOutcome = Literal["applied", "exceeded", "not_coverable", "not_needed", "unknown_check", "other_file"]
RESULT_FORMAT = 1


@dataclass(frozen=True, slots=True)
class Quantity:
    value: float
    unit: str

    @staticmethod
    def of(value: float, shown: Unit) -> "Quantity":
        stated = shown.for_results()
        return Quantity(value / stated.scale, str(stated))


@dataclass(frozen=True, slots=True)
class Working:
    """How a row was reached, for reports."""

    scope: Scope
    case: tuple[Item, ...]
    location: tuple[Item, ...]
    term: Term | None = None  # the comparison, or the figure of an information row
    conditions: tuple[Term, ...] = ()
    unit: Unit | None = None
    factor: Term | None = None
    part: int = 0  # which of the requirements joined by `and`


@dataclass(frozen=True, slots=True, kw_only=True)
class Row:
    """One case and location of a check."""

    status: Status
    demand: Quantity | None = None
    capacity: Quantity | None = None
    utilisation: float | None = None
    factor_of_safety: float | None = None
    case: str | None = None
    location: str | None = None
    reason: Text | None = None
    missing: tuple[str, ...] = ()
    _working: Working | None = field(default=None, repr=False, compare=False)
    _is_declared: bool = field(default=False, repr=False, compare=False)  # it rests on a result found elsewhere


@dataclass(frozen=True, slots=True, kw_only=True)
class Check(Row):
    """A check shows its governing row; `rows` holds them all."""

    id: str
    title: Text
    clause: Text
    basis: Basis
    grade: Grade
    rows: tuple[Row, ...]
    _rule: Rule | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class Claim:
    """A value that the submitted calculation states, beside ours."""

    name: str
    status: Status
    claimed_text: Text
    calculated_text: Text
    reason: Text
    claimed: Quantity | None = None
    calculated: Quantity | None = None
    allowed: Quantity | None = None
    difference: float | None = None  # relative to our value
    parts_at: str | None = None  # the earliest wrong claim that this one rests on, or its own name
    _step: Step | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, slots=True, kw_only=True)
class Waiver:
    """An authority's decision to accept that one check of one section is not met."""

    project: str
    section: str | None
    check: str
    max_utilisation: float
    by: str
    reference: str
    input_sha256: str | None  # or its first digits, if the decision is for one file alone
    line: int | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True, slots=True)
class WaiverEffect:
    waiver: Waiver
    outcome: WaiverOutcome
    reason: Text
    row: Row | None = None  # that exceeds its limit most
    _position: int = field(default=0, repr=False, compare=False)  # in the file of waivers


@dataclass(frozen=True, slots=True, kw_only=True)
class Result:
    source: str | None
    verdict: Verdict
    language: Language = "en"
    structure: str | None = None
    code: str | None = None
    checks: tuple[Check, ...] = ()
    values: Mapping[str, Quantity] = field(default_factory=lambda: MappingProxyType({}))
    column: str | None = None  # of a workbook
    claims: tuple[Claim, ...] = ()
    errors: tuple[Problem, ...] = ()
    unused: tuple[str, ...] = ()
    notices: tuple[Text, ...] = ()
    assumptions: tuple[Text, ...] = ()
    amendments: tuple[Amendment, ...] = ()
    waivers: tuple[WaiverEffect, ...] = ()  # those that name this section
    other_waivers: int = 0  # how many name another
    input_sha256: str | None = None
    rules_sha256: str | None = None
    version: str = VERSION
    _calculation: Calculation | None = field(default=None, repr=False, compare=False)
    _submitted: bytes = field(default=b"", repr=False, compare=False)

    def __getitem__(self, check_id: str) -> Check:
        for check in self.checks:
            if check.id == check_id:
                return check
        raise KeyError(check_id)

    @property
    def waived(self) -> tuple[WaiverEffect, ...]:
        """The waivers that cover a check."""
        return tuple(effect for effect in self.waivers if effect.outcome == "applied")

    def _must_be_whole(self) -> None:
        if self._calculation and self._calculation.in_place_of_search:
            raise ValueError("A quick pass gives no result and no report.")

    def to_dict(self) -> dict[str, Any]:
        self._must_be_whole()
        language = self.language
        return {
            "format": RESULT_FORMAT,
            "source": self.source,
            "column": self.column,
            "structure": self.structure,
            "code": self.code,
            "verdict": self.verdict,
            "language": language,
            "version": self.version,
            "input_sha256": self.input_sha256,
            "rules_sha256": self.rules_sha256,
            "errors": [problem_fields(problem, language) for problem in self.errors],
            "checks": [_check_fields(check, language) for check in self.checks],
            "values": {name: _quantity_fields(value) for name, value in self.values.items()},
            "claims": [_claim_fields(claim) for claim in self.claims],
            "unused": list(self.unused),
            "notices": [text[language] for text in self.notices],
            "assumptions": [text[language] for text in self.assumptions],
            "amendments": [amendment_fields(amendment, language) for amendment in self.amendments],
            "waivers": [effect_fields(effect, language) for effect in self.waivers],
            "other_waivers": self.other_waivers,
            "neighbours": [
                _neighbour_fields(one) for one in (self._calculation.neighbours if self._calculation else ())
            ],
        }

    def to_json(self) -> str:
        """One line, in ASCII, so that no console encoding can spoil it."""
        return json.dumps(self.to_dict(), allow_nan=False)


def root_scope(result: Result) -> Scope:
    """For drawings: the declaration, and every value that depends on no case."""
    assert result._calculation is not None
    return result._calculation.root


def scope_of(row: Row) -> Scope | None:
    """For drawings: the case of a check's governing row, or of any row; None if it was never calculated."""
    return row._working.scope if row._working and row._working.term else None


def case_of(row: Row) -> Scope | None:
    """The same, also for a row whose outcome compares nothing."""
    return row._working.scope if row._working else None


def problem_fields(problem: Problem, language: Language) -> dict[str, Any]:
    place = problem.place
    return {
        "file": place.file,
        "line": place.line,
        "cell": place.cell,
        "path": problem.path,
        "message": problem.message[language],
    }


def amendment_fields(amendment: Amendment, language: Language) -> dict[str, Any]:
    plain = {
        key: getattr(amendment, key) for key in ("section", "name", "file", "line", "before", "after", "written_as")
    }
    return {**plain, "read": amendment.is_read, "remark": amendment.remark[language] or None}


def waiver_fields(waiver: Waiver) -> dict[str, Any]:
    return {key: value for key, value in asdict(waiver).items() if key != "line"}


def effect_fields(effect: WaiverEffect, language: Language) -> dict[str, Any]:
    return {
        **waiver_fields(effect.waiver),
        "outcome": effect.outcome,
        "utilisation": finite(effect.row.utilisation) if effect.row else None,
        "reason": effect.reason[language],
    }


def finite(value: float | None) -> float | None:
    return value if value is not None and math.isfinite(value) else None


def _quantity_fields(quantity: Quantity | None) -> dict[str, Any] | None:
    return {"value": finite(quantity.value), "unit": quantity.unit} if quantity else None


def _neighbour_fields(neighbour: Neighbour) -> dict[str, Any]:
    station = neighbour.station
    return {
        "section": station.name,
        "chainage": station.chainage,
        "settlement_at_face": station.value,
        "same_file": neighbour.is_in_file,
    }


def _claim_fields(claim: Claim) -> dict[str, Any]:
    return {
        "name": claim.name,
        "status": claim.status,
        "claimed": _quantity_fields(claim.claimed),
        "calculated": _quantity_fields(claim.calculated),
        "allowed": _quantity_fields(claim.allowed),
        "difference": finite(claim.difference),
        "parts_at": claim.parts_at,
    }


def _row_fields(row: Row, language: Language) -> dict[str, Any]:
    return {
        "status": row.status,
        "demand": _quantity_fields(row.demand),
        "capacity": _quantity_fields(row.capacity),
        "utilisation": finite(row.utilisation),
        "factor_of_safety": finite(row.factor_of_safety),
        "case": row.case,
        "location": row.location,
        "reason": row.reason[language] if row.reason else None,
        "missing": list(row.missing),
    }


def _check_fields(check: Check, language: Language) -> dict[str, Any]:
    return {
        "id": check.id,
        "title": check.title[language],
        "clause": check.clause[language],
        "basis": check.basis,
        "grade": check.grade,
        **_row_fields(check, language),
        "rows": [_row_fields(row, language) for row in check.rows],
    }
