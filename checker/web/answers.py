"""The work behind each request, done in a worker."""

import json
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from checker.audit.checking import check_submission, structure_of
from checker.audit.waivers import NO_WAIVERS, Waivers
from checker.base.language import Language, Text, say
from checker.declaration.template import commented_yaml, tidied
from checker.drawing.exhibits import Figure
from checker.engine.packs.library import Library
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, finite
from checker.intake.submissions import Submission, one_of, sections_of
from checker.reading.binding import bind
from checker.reading.problems import InvalidInputError, Path
from checker.reading.shapes import Part
from checker.reading.tree import Block, to_python
from checker.report import rounding, wording
from checker.report.presentation import Detail, Presentation
from checker.structures import structure_named

MEDIA_TYPES = {"pdf": "application/pdf", "html": "text/html; charset=utf-8"}


@dataclass(frozen=True, slots=True)
class Question:
    content: bytes
    name: str
    library: Library
    language: Language | None = None
    column: str | None = None
    report: str | None = None
    waivers: Waivers = NO_WAIVERS

    def sections(self) -> list[Submission]:
        return sections_of(self.content, self.name)

    def result(self) -> Result:
        return self.checked(one_of(self.sections(), self.column))

    def checked(self, section: Submission) -> Result:
        return check_submission(section, self.library, self.language, waivers=self.waivers)


@dataclass(frozen=True, slots=True)
class Answer:
    body: bytes
    status: int = 200
    media_type: str = "application/json"
    verdict: str | None = None
    waived: int = 0


def as_json(results: Iterable[Result]) -> Answer:
    lines = [(f"{result.to_json()}\n", result.verdict) for result in results]
    body = "".join(line for line, _ in lines).encode()
    status = 422 if any(verdict == "invalid" for _, verdict in lines) else 200
    return Answer(body, status, "application/json" if len(lines) == 1 else "application/x-ndjson")


def answered(work: Callable[[Question], Answer], question: Question) -> Answer:
    try:
        return work(question)
    except InvalidInputError as error:
        return as_json(
            [Result(source=question.name, verdict="invalid", language=question.language or "en", errors=error.problems)]
        )


def check(question: Question, detail: Detail = "full") -> Answer:
    if not (question.report or question.column):
        return as_json(map(question.checked, question.sections()))
    result = question.result()
    if result.verdict == "invalid" or not question.report:
        return as_json([result])
    from checker.report.pdf import report_bytes

    report = report_bytes(result, f".{question.report}", Presentation(detail))
    return Answer(report, 200, MEDIA_TYPES[question.report], result.verdict, len(result.waived))


def _line(check: Check, statement: Text | None, language: Language) -> dict[str, Any]:
    reason = statement or check.reason
    return {
        "id": check.id,
        "status": check.status,
        "outcome": f"{wording.MARKS[check.status]} {wording.status_word(check.status)[language]}",
        "title": check.title[language],
        "where": wording.where(check)[language],
        "comparison": wording.comparison(check, language),
        "utilisation": finite(check.utilisation),
        "utilisation_text": "" if check.utilisation is None else rounding.utilisation(check, language),
        "reason": reason[language] if reason else "",
        "missing": check.missing,
    }


def view_of(result: Result, drawings: Iterable[str]) -> dict[str, Any]:
    language, asked = result.language, wording.statements(result)
    return {
        "verdict": result.verdict,
        "headline": wording.verdict_word(result.verdict, bool(result.waived))[language],
        "meaning": wording.meaning(result)[language],
        "waived": len(result.waived),
        "drawings": list(drawings),
        "checks": [
            _line(c, asked.get(c.id), language)
            for c in sorted(result.checks, key=severity)
            if c.status != "not_applicable"
        ],
        "notices": [
            *wording.waiver_lines(result, language),
            *([say("report.amended", count=len(result.amendments))[language]] if result.amendments else []),
            *(notice[language] for notice in (*wording.remarks_on(result.amendments), *result.notices)),
            *([f"{say('report.unused')[language]}: {', '.join(result.unused)}"] if result.unused else []),
        ],
    }


def preview(question: Question) -> Answer:
    result = question.result()
    if result.verdict == "invalid" or result.structure is None:
        return as_json([result])
    exhibits = structure_named(result.structure).exhibits(result, result.language)
    drawings = next((exhibit.images for exhibit in exhibits if isinstance(exhibit, Figure)), ())
    return Answer(json.dumps(view_of(result, drawings)).encode())


def _doubtful(model: type[Part], tree: Block) -> list[Path]:
    try:
        return [path for path, doubt in bind(model, tree).doubts.items() if doubt.rival]
    except InvalidInputError:
        return []


def declaration(question: Question) -> Answer:
    sections = question.sections()
    section = one_of(sections, question.column) if question.column else sections[0]
    if section.tree is None or section.problems:
        raise InvalidInputError(*section.problems)
    structure = structure_of(section.tree)
    tree = tidied(structure.model, section.tree)
    assert isinstance(tree, Block)
    opened = {
        "structure": structure.name,
        "declaration": to_python(tree),
        "yaml": commented_yaml(structure.model, tree, question.language or "en"),
        "columns": [one.column for one in sections if one.column],
        "doubtful": _doubtful(structure.model, tree),
    }
    return Answer(json.dumps(opened).encode())
