"""What the tools share."""

import json
from typing import Any

from checker.audit.checking import Excerpt, check_submission
from checker.base.language import Language
from checker.engine.running.result import Result
from checker.engine.stops import Status
from checker.intake.submissions import Submission, one_of
from checker.reading.problems import InvalidInputError
from checker.report import wording
from checker.web.answers import Answer, Question

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def as_answer(fields: dict[str, Any]) -> Answer:
    return Answer(json.dumps(fields, allow_nan=False).encode())


def section_of(question: Question) -> Submission:
    return one_of(question.sections(), question.column)


def valid_result(question: Question, excerpt: Excerpt | None = None) -> Result:
    """With no waiver, as the commands `diff` and `size` have none."""
    result = check_submission(section_of(question), question.library, question.language, excerpt=excerpt)
    if result.errors:
        raise InvalidInputError(*result.errors)
    return result


def status_view(status: Status, language: Language) -> dict[str, str]:
    return {"status": status, "outcome": f"{wording.MARKS[status]} {wording.status_word(status)[language]}"}


def verdict_view(verdict: str, language: Language, *, is_waived: bool = False) -> dict[str, str]:
    status = "waived" if is_waived and verdict == "pass" else verdict
    return {"status": status, "outcome": wording.verdict_word(verdict, is_waived)[language]}
