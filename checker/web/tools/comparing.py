"""What changed from another submission to this one."""

from typing import Any

from checker.audit.comparing import Difference, InputChange, difference
from checker.base.language import Language, Text, say
from checker.engine.running.result import Check
from checker.reading.editing import path_of
from checker.report import rounding
from checker.web.answers import MEDIA_TYPES, Answer, Question
from checker.web.tools.common import as_answer, status_view, valid_result, verdict_view
from checker.web.tools.keys import titles_along


def _outcome(check: Check | None, language: Language) -> dict[str, str] | None:
    if check is None:
        return None
    used = "" if check.utilisation is None else rounding.utilisation(check, language)
    return status_view(check.status, language) | {"utilisation": used}


def _title(changes: Difference, change: InputChange) -> Text:
    calculation = (changes.new if change.new else changes.old)._calculation
    assert calculation is not None
    return Text.joined(" › ", titles_along(calculation.bound.model, path_of(change.key))) or change.label


def _view(changes: Difference, language: Language) -> dict[str, Any]:
    absent = say("audit.absent")
    return {
        "old": verdict_view(changes.old.verdict, language),
        "new": verdict_view(changes.new.verdict, language),
        "inputs": [
            {"path": one.key, "title": _title(changes, one)[language]}
            | {"old": (one.old or absent)[language], "new": (one.new or absent)[language]}
            for one in changes.inputs
        ],
        "checks": [
            {"title": one.title[language], "old": _outcome(one.old, language), "new": _outcome(one.new, language)}
            for one in changes.checks
        ],
    }


def compared(old: Question, new: Question) -> Answer:
    changes = difference(valid_result(old), valid_result(new))
    language = changes.new.language
    if not new.report:
        return as_answer(changes.to_dict(language) | {"view": _view(changes, language)})
    from checker.report.html import render
    from checker.report.pdf import pdf_of

    page = render("difference.html", language, changes=changes)
    return Answer(pdf_of(page) if new.report == "pdf" else page.encode(), 200, MEDIA_TYPES[new.report])
