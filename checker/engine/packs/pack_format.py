"""The files of a rule pack, as models. Fields typed `Any` hold expressions, which are read with their lines."""

import re
from typing import Any, Literal

from pydantic import Field, field_validator

from checker.base.language import Text, say
from checker.base.version import VERSION
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part

Basis = Literal["code", "secondary", "assumed"]
Grade = Literal["binding", "advisory", "information"]
Interpolation = Literal["linear", "logarithmic"]
EVIDENCE = "ground.evidence"


class Sentence(Part):
    en: str
    el: str

    @property
    def text(self) -> Text:
        return Text(self.en, self.el)


class Header(Part):
    """`pack.yaml`."""

    format: Literal["1"]
    title: Sentence
    cite: str | Sentence | None = None
    extends: str | None = None
    documents: tuple[Sentence, ...] = ()


class NoteEntry(Sentence):
    when: Any = None
    supply: tuple[str, ...] = ()
    revise: tuple[str, ...] = ()


class NoticeEntry(Sentence):
    when: Any


class RefusalEntry(NoticeEntry):
    key: str


class CaseEntry(Part):
    label: Sentence | None = None
    when: Any = None
    on_request: bool = False
    silent: bool = False


class AxisEntry(Part):
    title: Sentence | None = None
    role: Literal["case", "location"] = "case"
    each: str | None = None
    items: dict[str, CaseEntry] = Field(default={})


class InputEntry(Part):
    key: str | tuple[str, ...]
    default: Any = None
    title: Sentence | None = None
    symbol: str | None = None
    unit: str | None = None
    clause: str | Sentence | None = None
    basis: Basis | None = None
    assumes: Any = None


class TableEntry(Part):
    by: tuple[str, ...]
    columns: tuple[str, ...] = ()
    rows: Any
    interpolate: Interpolation | None = None


class FormulaEntry(Part):
    title: Sentence
    clause: str | Sentence
    basis: Basis
    formula: Any = Field(None, alias="is")
    table: TableEntry | None = None
    symbol: str | None = None
    unit: str | None = None
    assumes: Any = None
    raisable: bool = False


class CheckEntry(Part):
    id: str
    title: Sentence
    clause: str | Sentence
    basis: Basis
    grade: Grade = "binding"
    chapter: Sentence | None = None
    unless: tuple[Any, ...] = ()
    unproved_if: tuple[Any, ...] = ()
    for_each: tuple[str, ...] = ()
    where: dict[str, Any] = Field(default={})
    require: Any = None
    attest: Sentence | None = None
    factor_of_safety: Any = None
    governs: bool = True
    assumes: Any = None
    show: tuple[str, ...] = ()
    plot_against: str | None = None
    formerly: str | None = None


class KindEntry(Part):
    words: tuple[str, ...]
    not_after: tuple[str, ...] = ()
    not_before: tuple[str, ...] = ()


class RangeEntry(Part):
    keys: tuple[str, ...]
    clause: str | Sentence
    basis: Basis
    note: Sentence | None = None
    when: Any = None
    along: str | None = None
    at_least: Any = None
    up_to: Any = None
    instead: dict[str, Any] = Field(default={})
    typical: float = Field(default=1.0, gt=0, le=1)
    shown_if: Any = None
    shown_within: float = Field(default=1.0, ge=1)
    gross: float | None = None
    may_harm: bool = False
    check: str = EVIDENCE


class DeclaredEntry(Part):
    keys: tuple[str, ...]
    settles: bool = False
    reference: str | None = None


class Rules(Part):
    """All the files of a pack for one structure, overlaid."""

    notes: dict[str, NoteEntry]
    axes: dict[str, AxisEntry]
    inputs: dict[str, str | InputEntry]
    formulas: dict[str, FormulaEntry]
    refusals: dict[str, RefusalEntry]
    notices: dict[str, NoticeEntry]
    values: dict[str, str]
    checks: dict[str, CheckEntry]
    kinds: dict[str, KindEntry]
    usual: dict[str, RangeEntry]
    declared: dict[str, DeclaredEntry]


class RuleFile(Part):
    """One file, before overlaying: an amendment need give only what it changes."""

    format: Literal["1"]
    written_for: str = "0.1.0"  # the release whose stock names it knows
    chapter: Any = None
    edition: Sentence | None = None
    documents: tuple[Sentence, ...] = ()
    include: tuple[str, ...] = ()
    notes: dict[str, Any] = Field(default={})
    axes: dict[str, Any] = Field(default={})
    inputs: dict[str, Any] = Field(default={})
    formulas: dict[str, Any] = Field(default={})
    refusals: dict[str, Any] = Field(default={})
    notices: dict[str, Any] = Field(default={})
    values: dict[str, Any] = Field(default={})
    checks: tuple[Any, ...] = ()
    kinds: dict[str, Any] = Field(default={})
    usual: dict[str, Any] = Field(default={})
    declared: dict[str, Any] = Field(default={})

    @field_validator("written_for")
    @classmethod
    def _is_a_release(cls, release: str) -> str:
        if not re.fullmatch(r"[0-9]{1,4}(\.[0-9]{1,4}){1,2}", release):
            raise BadValueError(say("rules.bad_release", release=VERSION))
        return release
