"""Deviations that an authority has accepted: its file of them, and what each does to a result."""

import hashlib
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import field_validator

from checker.base.language import Text, say
from checker.base.units import LATIN_LOOKALIKES
from checker.declaration.placeholders import names_something
from checker.declaration.root import Project
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, Waiver, WaiverEffect
from checker.reading.binding import bind
from checker.reading.decoding import decode, read_file
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError, InvalidInputError, Place, Problem, unknown
from checker.reading.shapes import Part, about
from checker.reading.tree import nearest_place
from checker.reading.yaml_text import parse


class _Entry(Part):
    project: str = about("Title of the project", "Τίτλος του έργου")
    section: str | None = about("Section", "Διατομή", None)
    check: str = about("Id of the check", "Κωδικός ελέγχου")
    max_utilisation: Annotated[float, Measure(also=("%",))] = about(
        "Greatest utilisation accepted", "Μέγιστη αποδεκτή εκμετάλλευση", at_least=1, up_to=10
    )
    by: str = about("Who decided", "Ποιος αποφάσισε")
    reference: str = about("Document of the decision", "Έγγραφο της απόφασης")
    input_sha256: str | None = about("SHA-256 of the declaration", "SHA-256 της δήλωσης", None)

    @field_validator("by", "reference")
    @classmethod
    def _names_something(cls, text: str) -> str:
        if not names_something(text):
            raise BadValueError(say("waivers.nameless"))
        return text

    @field_validator("input_sha256")
    @classmethod
    def _is_a_digest(cls, text: str) -> str:
        if not re.fullmatch("[0-9a-f]{12,64}", text.lower()):
            raise BadValueError(say("waivers.bad_digest"))
        return text.lower()


class _File(Part):
    format: Literal["1"] = about("Format of the file", "Μορφή αρχείου")
    waivers: tuple[_Entry, ...] = about("Waivers", "Παρεκκλίσεις")


def _as_read(name: str | None) -> str:
    """Names that look alike on a page are alike: `Χ.Θ.` is typed with a Greek Chi or a Latin X."""
    return " ".join(unicodedata.normalize("NFC", name or "").upper().translate(LATIN_LOOKALIKES).split())


def _subject(waiver: Waiver) -> tuple[str, str, str]:
    return _as_read(waiver.project), _as_read(waiver.section), waiver.check


def _overlap(one: Waiver, other: Waiver) -> bool:
    digests = zip(one.input_sha256 or "", other.input_sha256 or "", strict=False)
    return _subject(one) == _subject(other) and all(mine == theirs for mine, theirs in digests)


class Use(NamedTuple):
    """A waiver named a declaration."""

    position: int  # in the file of waivers
    source: str
    is_applied: bool


def uses_in(result: Result) -> list[Use]:
    source = " ".join(filter(None, (result.source, result.column)))
    return [Use(effect._position, source, effect.outcome == "applied") for effect in result.waivers]


def shared_among(uses: Iterable[Use]) -> dict[int, Text]:
    """By position. A section's name is the submitter's word, so one that two declarations bear must not pass both."""
    covered = defaultdict(list)
    for use in dict.fromkeys(uses):
        if use.is_applied:
            covered[use.position].append(use.source)
    return {at: say("waivers.shared", files=", ".join(sources)) for at, sources in covered.items() if len(sources) > 1}


@dataclass(frozen=True, slots=True)
class Waivers:
    """One file of them."""

    entries: tuple[Waiver, ...] = ()
    file: str | None = None

    @staticmethod
    def at(path: Path | None) -> "Waivers":
        return Waivers() if path is None else Waivers.read(read_file(path), str(path))

    @staticmethod
    def read(content: bytes, file: str) -> "Waivers":
        tree, problems = parse(decode(content, file), file)
        entries = tuple(
            Waiver(**dict(entry), line=nearest_place(tree, ("waivers", index)).line)
            for index, entry in enumerate(bind(_File, tree, tuple(problems)).model.waivers)
        )
        earlier: dict[object, list[Waiver]] = defaultdict(list)
        for waiver in entries:
            if first := next((one for one in earlier[_subject(waiver)] if _overlap(one, waiver)), None):
                problems.append(Problem(say("waivers.twice", line=first.line), waiver.check, Place(waiver.line, file)))
            earlier[_subject(waiver)].append(waiver)
        if problems:
            raise InvalidInputError(*problems)
        return Waivers(entries, file)

    @property
    def sha256(self) -> str:
        return hashlib.sha256(repr(self.entries).encode()).hexdigest()

    def naming(self, project: Project, column: str | None) -> list[int]:
        """The positions of those for one section, which goes by its own name or by its column of a workbook."""
        names = {_as_read(name) for name in (project.section, column) if name} or {""}
        return [
            position
            for position, waiver in enumerate(self.entries)
            if _as_read(waiver.project) == _as_read(project.title) and _as_read(waiver.section) in names
        ]

    def limits(self, result: Result, project: Project) -> dict[str, float]:
        """The greatest utilisation that is accepted, by check."""
        own = (self.entries[position] for position in self.naming(project, result.column))
        loosest_first = sorted(own, key=lambda waiver: -waiver.max_utilisation)
        return {waiver.check: waiver.max_utilisation for waiver in loosest_first if _is_for(waiver, result)}

    def recorded_in(self, result: Result, project: Project) -> Result:
        """The result, with what each waiver for its section did."""
        own = self.naming(project, result.column)
        effects = tuple(replace(_effect(self.entries[position], result), _position=position) for position in own)
        return replace(result, waivers=effects, other_waivers=len(self.entries) - len(own))

    def unmatched(self, uses: Iterable[Use]) -> list[Problem]:
        named = {use.position for use in uses}
        return [
            self._problem(say("waivers.unmatched", section=_section_of(waiver)), waiver)
            for position, waiver in enumerate(self.entries)
            if position not in named
        ]

    def shared(self, uses: Iterable[Use]) -> list[Problem]:
        return [self._problem(message, self.entries[position]) for position, message in shared_among(uses).items()]

    def _problem(self, message: Text, waiver: Waiver) -> Problem:
        return Problem(message, waiver.check, Place(waiver.line, self.file))


NO_WAIVERS = Waivers()


def _section_of(waiver: Waiver) -> str:
    return " · ".join(filter(None, (waiver.project, waiver.section)))


def _is_for(waiver: Waiver, result: Result) -> bool:
    return (result.input_sha256 or "").startswith(waiver.input_sha256 or "")


def _effect(waiver: Waiver, result: Result) -> WaiverEffect:
    check = next((check for check in result.checks if check.id == waiver.check), None)
    if not _is_for(waiver, result):
        return WaiverEffect(waiver, "other_file", say("waivers.other_file"))
    if check is None:
        nearest = unknown(say("rules.check"), waiver.check, (check.id for check in result.checks))
        return WaiverEffect(waiver, "unknown_check", Text.joined(" ", (nearest, say("waivers.no_effect"))))
    return _effect_on(check, waiver)


def _effect_on(check: Check, waiver: Waiver) -> WaiverEffect:
    if check.status == "fail" and check.utilisation is None:
        return WaiverEffect(waiver, "not_coverable", say("waivers.no_utilisation"))
    if check.status == "fail":
        return WaiverEffect(waiver, "exceeded", say("waivers.exceeded"), check)
    if check.status == "not_verified":
        exceeding = [row for row in check.rows if row.status != "pass" and (row.utilisation or 0) >= 1]
        return WaiverEffect(
            waiver, "not_coverable", say("waivers.not_verified"), min(exceeding, key=severity, default=None)
        )
    if check.status == "waived":
        return WaiverEffect(waiver, "applied", say("waivers.applied"), check)
    return WaiverEffect(waiver, "not_needed", say("waivers.not_needed"))
