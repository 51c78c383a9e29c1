"""A study, which is planned in one worker, spread over all, and worded in one."""

import base64
import threading
from collections.abc import Callable
from functools import partial
from importlib import import_module
from itertools import count
from typing import Any

from checker.audit.study import charts, tables
from checker.audit.study.document import study_report
from checker.audit.study.plan import Plan, Request, planned
from checker.audit.study.points import Study
from checker.base.language import say
from checker.batch.studying import studied
from checker.batch.workers import Workers
from checker.intake.extras import extra
from checker.reading.problems import BadValueError, InvalidInputError, Problem
from checker.web.answers import MEDIA_TYPES, Answer, Question, answered
from checker.web.tools.common import XLSX, as_answer, section_of

MOST_POINTS = 400  # the server is shared, and the command is there for more


def _need_workbooks() -> None:
    with extra("workbook"):
        import_module("openpyxl")


def _plan(request: Request, question: Question) -> Plan | tuple[Problem, ...]:
    """Or else its faults, as no error of ours crosses a worker's pipe."""
    try:
        if question.report == "xlsx":
            _need_workbooks()
        plan = planned(section_of(question), question.library, request, question.language)
    except InvalidInputError as error:
        return error.problems
    except BadValueError as error:
        return (Problem(error.message),)
    if (points := len(plan.places)) > MOST_POINTS:
        return (Problem(say("web_tools.too_many_points", count=points, most=MOST_POINTS)),)
    return plan


def _refused(problems: tuple[Problem, ...], _: Question) -> Answer:
    raise InvalidInputError(*problems)


def _view(study: Study) -> dict[str, Any]:
    language, numbers = study.plan.language, charts.numbers_of(study)
    figures = [charts.verdict_map(study, language), *charts.curves(study, language)]
    headings, *rows = tables.rows(study, language)
    return {
        "tally": tables.tally(study)[language],
        "turns": [line[language] for line in tables.turn_lines(study)],
        "notes": [line[language] for line in (*tables.conditions(study), say("study.no_report"))],
        "figures": [{"title": one.title, "image": one.images[0], "caption": one.caption} for one in figures],
        "governing": [f"{numbers[check_id]}. {title[language]}" for check_id, title in study.governing.items()],
        "headings": headings,
        "rows": rows,
        "verdict_column": len(tables.varied(study)) + len(tables.found(study)),
    }


def _files(study: Study) -> dict[str, Any]:
    """Nothing is kept, so they come with the answer, or the study would have to be run again for each."""

    def encoded(suffix: str) -> dict[str, str]:
        return {"base64": base64.b64encode(study_report(study, suffix, study.plan.language)).decode()}

    try:
        _need_workbooks()
    except InvalidInputError as error:
        return {"html": encoded(".html"), "xlsx": {"error": error.problems[0].message[study.plan.language]}}
    return {"html": encoded(".html"), "xlsx": encoded(".xlsx")}


def _worded(study: Study, question: Question) -> Answer:
    language = study.plan.language
    if kind := question.report:
        return Answer(study_report(study, f".{kind}", language), 200, XLSX if kind == "xlsx" else MEDIA_TYPES[kind])
    return as_answer(tables.study_fields(study, language) | {"view": _view(study), "files": _files(study)})


def conducted(
    request: Request, question: Question, workers: Workers, tell: Callable[[int, int], object], dropped: threading.Event
) -> Answer:
    """This runs in a thread of the server, and only hands out the work. `tell` is given the points done, and all."""
    plan = workers.run(_plan, request, question, dropped=dropped)
    if not isinstance(plan, Plan):
        return answered(partial(_refused, plan), question)
    done, total = count(1), len(plan.places)
    tell(0, total)
    study = studied(plan, workers, lambda: tell(next(done), total), dropped)
    return workers.run(answered, partial(_worded, study), question, dropped=dropped)
