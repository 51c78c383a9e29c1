"""The answers from which the page shows a result: a quick one after each edit, and then the whole."""

import gc
import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import Any

from checker.audit.checking import Excerpt, check_submission
from checker.base.language import Text, say
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.running.result import Check, Result, root_scope
from checker.intake.submissions import one_of
from checker.report import wording
from checker.report.key_names import KeyNames
from checker.report.ranking import governing
from checker.report.results import by_chapter
from checker.structures import structure_named
from checker.web.answers import Answer, Question, as_json, view_of
from checker.web.showing import overlay
from checker.web.showing.workings import workings_of

Fields = dict[str, Any]
QUICK_SECONDS = 0.3  # of half a second; reading, drawing and the browser take the rest


def _figures(exhibits: Iterable[Exhibit]) -> list[Fields]:
    drawn = (one for one in exhibits if isinstance(one, Figure) and one.images)
    return [{"title": one.title, "images": list(one.images), "check": one.after} for one in drawn]


def _more_of(check: Check, result: Result, names: KeyNames, statements: Mapping[str, Text]) -> Fields:
    language, structure = result.language, structure_named(result.structure or "")
    if check.id in root_scope(result).calculation.pending:
        outcome = f"… {say('web_results.pending')[language]}"
        return {"status": "pending", "outcome": outcome, "reason": "", "clause": check.clause[language]}
    basis = "" if check.basis == "code" else f" · {say(f'outcomes.{check.basis}')[language]}"
    return {
        "clause": check.clause[language] + basis,
        "why": names(statements.get(check.id) or check.reason),
        "keys": [{"path": key, "name": names.name_of(key) or key} for key in check.missing],
        "surface": overlay.surface_of(check, result, structure),
        "failing": overlay.failing_members(check, result, structure),
    }


def _view(result: Result, exhibits: Iterable[Exhibit], *, is_worked: bool) -> Fields:
    language, figures = result.language, _figures(exhibits)
    view, names = view_of(result, figures[0]["images"]), KeyNames(result, language)
    asked = wording.statements(result)
    shown = [result[line["id"]] for line in view["checks"]]
    view["checks"] = [line | _more_of(result[line["id"]], result, names, asked) for line in view["checks"]]
    ids = {check.id for check in shown}
    rules, pending = root_scope(result).pack.rules, root_scope(result).calculation.pending
    in_order = (replace(c, _rule=rules.get(c.id)) for c in result.checks if c.id in ids)
    return view | {
        "chapters": [
            {"title": title, "checks": [check.id for check in checks]}
            for title, checks in by_chapter(in_order, language).items()
        ],
        "governing": [check.id for check in governing(result)],
        "figures": figures[1:],
        "points": overlay.declared_points(result, language),
        "workings": workings_of(result, (c for c in shown if c.id not in pending), language) if is_worked else None,
    }


@contextmanager
def _without_collections() -> Iterator[None]:
    """One sweep of the garbage collector through the loaded packs can take as long as the whole quick pass."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@_without_collections()
def quick(question: Question, *, is_worked: bool = False) -> Answer:
    section, hurry = one_of(question.sections(), question.column), Excerpt(None, quick_for=QUICK_SECONDS)
    result = check_submission(section, question.library, question.language, excerpt=hurry, waivers=question.waivers)
    if result.verdict == "invalid" or result.structure is None:
        return as_json([result])
    language = result.language
    view = _view(result, islice(structure_named(result.structure).exhibits(result, language), 1), is_worked=is_worked)
    if result.verdict != "fail":
        view |= {"verdict": "pending", "headline": say("web.working")[language], "meaning": ""}
    return Answer(json.dumps(view | {"pending": True}).encode())


def whole_view(result: Result) -> Fields:
    exhibits = structure_named(result.structure or "").exhibits(result, result.language)
    return _view(result, exhibits, is_worked=True) | {"pending": False}


def whole(question: Question) -> Answer:
    result = question.result()
    if result.verdict == "invalid" or result.structure is None:
        return as_json([result])
    return Answer(json.dumps(whole_view(result)).encode())
