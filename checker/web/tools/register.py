"""A folder's register in three stages, between which the client keeps what was found: survey, check, draw up."""

from dataclasses import asdict, dataclass, field, replace
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from checker.audit.waivers import shared_among
from checker.base.language import Language, Text, say
from checker.batch import jobs, register
from checker.batch.jobs import Entry
from checker.batch.stations import beside
from checker.batch.survey import Survey, survey_of_upload
from checker.engine.facts import Station
from checker.intake.extras import extra
from checker.reading.problems import InvalidInputError, Problem
from checker.web.answers import MEDIA_TYPES, Answer, Question
from checker.web.tools.common import XLSX, as_answer, verdict_view

Kept = TypeVar("Kept")
_MOST_DETAILS = 5  # that the register shows of a section


@dataclass(frozen=True, slots=True)
class Findings:
    """What the earlier stages found, gathered."""

    entries: list[Entry]
    skipped: dict[str, str] = field(default_factory=dict)
    out_of_reach: dict[str, str] = field(default_factory=dict)  # may be, or hold, a declaration


def _read(kind: type[Kept], content: bytes) -> Kept:
    try:
        return TypeAdapter(kind).validate_json(content)
    except ValidationError as error:
        path = ".".join(map(str, error.errors()[0]["loc"]))
        raise InvalidInputError(Problem(say("web_tools.not_findings"), path)) from None


def _settings(question: Question) -> jobs.Settings:
    return jobs.Settings(question.library, question.language, (), question.waivers)


def surveyed(name: str, size: int | None, question: Question) -> Answer:
    is_whole, language = size in (None, len(question.content)), question.language or "en"
    found = survey_of_upload(name, question.content, is_whole=is_whole)
    if found.declarations and not is_whole:
        found = Survey(out_of_reach={name: say("input.too_large")})
    stations = jobs.located(question.content, _settings(question)) if found.declarations else ()
    return as_answer(
        {
            "declarations": found.declarations,
            "skipped": {file: reason[language] for file, reason in found.skipped.items()},
            "out_of_reach": {file: reason[language] for file, reason in found.out_of_reach.items()},
            "stations": list(map(asdict, stations)),
        }
    )


def entries(name: str, stations: bytes, question: Question) -> Answer:
    neighbours = beside(name, _read(dict[str, list[Station]], stations))
    outcome = jobs.checked(name, question.content, _settings(question), neighbours)
    short = (replace(one, outputs=[], details=one.details[:_MOST_DETAILS]) for one in outcome.entries)
    return Answer(TypeAdapter(dict[str, list[Entry]]).dump_json({"entries": list(short)}))


def _row(entry: Entry, language: Language) -> dict[str, Any]:
    shown = ("file", "column", "section", "verdict", "check_title", "utilisation_text", "failed", "not_verified")
    fields = {name: getattr(entry, name) for name in (*shown, "amended", "details", "waivers")}
    return fields | verdict_view(entry.verdict, language, is_waived=entry.waived > 0)


def drawn_up(question: Question) -> Answer:
    found, language = _read(Findings, question.content), question.language or "en"
    # Which of the server's waivers these are, and those that match nothing here, is not for a request to see.
    shared = shared_among(use for entry in found.entries for use in entry.waiver_uses).values()
    unchecked = [*found.out_of_reach.items(), *((say("waivers.title")[language], one[language]) for one in shared)]
    rows = register.worst_first(
        [*(Entry(name, "invalid", [], details=[why]) for name, why in unchecked), *found.entries]
    )
    if not rows:
        raise InvalidInputError(Problem(say("web_tools.no_declarations", count=len(found.skipped))))
    lists = register.lists_beside(found.entries, {name: Text.same(why) for name, why in found.skipped.items()}, [])
    if question.report == "html":
        return Answer(register.register_html(rows, lists, language), 200, MEDIA_TYPES["html"])
    if question.report == "xlsx":
        with extra("workbook"):
            return Answer(register.register_workbook(rows, lists, language), 200, XLSX)
    return as_answer(
        {
            "verdict": rows[0].verdict,
            "tally": register.tally(rows, language),
            "rows": [_row(entry, language) for entry in rows],
            "lists": [
                {"title": title[language], "lines": [(file, remark[language]) for file, remark in lines]}
                for title, lines in lists.items()
            ],
        }
    )
