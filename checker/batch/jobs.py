"""The work for one file, done in a worker: its outputs, and its lines of the register."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from checker.audit.checking import check_submission, stations_in
from checker.audit.waivers import NO_WAIVERS, Use, Waivers, uses_in
from checker.base.language import Language, Text, say
from checker.engine.facts import Station
from checker.engine.packs.library import Library
from checker.engine.running.result import Result, Verdict
from checker.intake.submissions import sections_of
from checker.reading.problems import InvalidInputError, Place, Problem
from checker.report import rounding, wording
from checker.report.presentation import PLAIN, Presentation
from checker.report.ranking import governing
from checker.report.terminal import outcome_line, problem_line


@dataclass(frozen=True, slots=True)
class Settings:
    library: Library
    language: Language | None
    reports: tuple[str, ...]  # suffixes
    waivers: Waivers = NO_WAIVERS
    presentation: Presentation = PLAIN


@dataclass(frozen=True, slots=True)
class Entry:
    """One section, as the register shows it."""

    file: str
    verdict: Verdict
    outputs: list[str]
    section: str = ""
    structure: str = ""
    check_id: str = ""
    check_title: str = ""
    utilisation: float | None = None
    utilisation_text: str = ""
    failed: int = 0
    not_verified: int = 0
    amended: bool = False
    details: list[str] = field(default_factory=list)  # errors, or what fails and what is missing
    waived: int = 0
    waivers: list[str] = field(default_factory=list)  # what each that names the section did
    waiver_uses: list[Use] = field(default_factory=list)
    on_amendments: list[str] = field(default_factory=list)
    settlements: list[str] = field(default_factory=list)  # against each neighbour
    column: str | None = None  # of a workbook


@dataclass(frozen=True, slots=True)
class Outcome:
    entries: list[Entry]
    outputs: dict[str, bytes]
    is_final: bool = True  # trying again would give the same


def _entry(name: str, result: Result, outputs: list[str], language: Language) -> Entry:
    if result._calculation is None:
        details = [problem_line(problem, language) for problem in result.errors]
        section, structure = result.column or "", result.structure or ""
        return Entry(name, "invalid", outputs, section, structure, details=details, column=result.column)
    project = result._calculation.bound.model.project
    top = next(iter(governing(result)), None)
    failed, unverified = ([c for c in result.checks if c.status == status] for status in ("fail", "not_verified"))
    return Entry(
        name,
        result.verdict,
        outputs,
        " · ".join(dict.fromkeys(part for part in (project.title, project.section, result.column) if part)),
        result.structure or "",
        top.id if top else "",
        top.title[language] if top else "",
        top.utilisation if top else None,
        rounding.utilisation(top, language) if top else "",
        len(failed),
        len(unverified),
        bool(result.amendments),
        [outcome_line(check, language) for check in (*failed, *unverified)],
        len(result.waived),
        [wording.waiver_line(effect, language) for effect in result.waivers],
        uses_in(result),
        [remark[language] for remark in wording.remarks_on(result.amendments)],
        list(_differential_settlements(result, language)),
        result.column,
    )


def _differential_settlements(result: Result, language: Language) -> Iterator[str]:
    for row in (row for check in result.checks if check.id == "settlement.differential" for row in check.rows):
        if row.demand and row.capacity:
            ratio, limit = round(row.demand.value, 3), row.capacity.value
            line = say("movements.between", other=row.location, ratio=ratio, limit=limit)
            yield f"{wording.MARKS[row.status]} {line[language]}"


def _outcome(name: str, results: Iterable[Result], settings: Settings, numbered: bool = False) -> Outcome:
    outputs: dict[str, bytes] = {}
    entries, is_final = [], True
    for number, result in enumerate(results, 1):
        stem = f"{name}.{number}" if numbered else name
        own = {f"{stem}.json": result.to_json().encode() + b"\n"}
        entry = _entry(name, result, [], settings.language or "en")
        for suffix in settings.reports if result.verdict != "invalid" else ():
            from checker.report.pdf import report_bytes

            try:
                own[stem + suffix] = report_bytes(result, suffix, settings.presentation)
            except InvalidInputError as error:
                entry = replace(
                    entry, verdict="invalid", details=[problem_line(p, result.language) for p in error.problems]
                )
                is_final = False
        entries.append(replace(entry, outputs=list(own)))
        outputs |= own
    return Outcome(entries, outputs, is_final)


def located(content: bytes, settings: Settings) -> tuple[Station, ...]:
    try:
        return stations_in(content, settings.library)
    except Exception:  # checking it will say why
        return ()


def checked(name: str, content: bytes, settings: Settings, stations: Sequence[Station] = ()) -> Outcome:
    try:
        sections = sections_of(content, name)
        results = (
            check_submission(one, settings.library, settings.language, waivers=settings.waivers, stations=stations)
            for one in sections
        )
        return _outcome(name, results, settings, len(sections) > 1)
    except MemoryError:
        raise
    except Exception as error:  # one file must not stop the others
        return unfinished(name, say("commands.internal_error", error=repr(error)), settings)


def unfinished(name: str, reason: Text, settings: Settings) -> Outcome:
    problem = Problem(reason, place=Place(file=name))
    result = Result(source=name, verdict="invalid", language=settings.language or "en", errors=(problem,))
    return replace(_outcome(name, [result], settings), is_final=False)
