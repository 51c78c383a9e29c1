"""The claims of a declaration beside our values, and the figures that may be claimed."""

from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from checker.base.language import Language, Text, localised, say
from checker.base.units import Unit
from checker.engine.running.addresses import FIELDS, look_up
from checker.engine.running.result import Check, Claim, Result
from checker.engine.running.steps import Step, upstream
from checker.reading.editing import with_value
from checker.reading.problems import BadValueError, InvalidInputError
from checker.report import typesetting, wording
from checker.web.answers import Answer, Question
from checker.web.tools.common import as_answer, section_of, status_view


def _title(step: Step) -> Text:
    sign = typesetting.symbol(step.symbol.printed).striptags()
    return Text.joined(", ", dict.fromkeys((step.symbol.title, Text.same(sign))))


def _figure(name: str, title: Text, shown: Unit, language: Language) -> dict[str, str]:
    return {"name": name, "title": title[language], "unit": str(shown), "sign": shown.printed(language)}


def _steps_behind(check: Check) -> set[Step]:
    working = check._working
    terms = (working.term, working.factor) if working else ()
    return upstream(step for term in terms if term for step in term.steps())


def _symbols(result: Result, owner: str, steps: Iterable[Step]) -> list[dict[str, str]]:
    """Those that have one numeric value under that name."""
    found = []
    for name in {step.symbol.name.rpartition(":")[2] for step in steps}:
        with suppress(BadValueError):
            figure = look_up(result, f"{owner}.{name}" if owner else name)
            if figure.step and not figure.field and isinstance(figure.value, float | int):
                found.append(_figure(name, _title(figure.step), figure.unit, result.language))
    titles = Counter(one["title"] for one in found)
    found = [one | {"title": f"{one['title']} ({one['name']})"} if titles[one["title"]] > 1 else one for one in found]
    return sorted(found, key=lambda one: (one["title"].casefold(), one["name"]))


def _subjects(result: Result) -> Iterator[dict[str, Any]]:
    """What depends on no case, then each check that was calculated."""
    language = result.language
    behind = {check.id: _steps_behind(check) for check in result.checks}
    general = [step for steps in behind.values() for step in steps if not step.where and ":" not in step.symbol.name]
    title = say("web_tools.general")[language]
    yield {"id": "", "title": title, "rows": [], "sides": [], "symbols": _symbols(result, "", general)}
    for check in result.checks:
        figures = {field: look_up(result, f"{check.id}.{field}") for field in FIELDS}
        sides = [
            _figure(field, say(f"web_tools.{field}"), figure.unit, language)
            for field, figure in figures.items()
            if isinstance(figure.value, float | int)
        ]
        places = dict.fromkeys(wording.where(row) for row in check.rows if row._working)
        rows = [{"name": place.en, "title": place[language]} for place in places if place and len(places) > 1]
        if sides:
            symbols = _symbols(result, check.id, behind[check.id])
            yield {"id": check.id, "title": check.title[language], "rows": rows, "sides": sides, "symbols": symbols}


def _name_in_words(result: Result, name: str) -> Text:
    try:
        figure = look_up(result, name)
    except BadValueError:
        return Text.same(name)
    own = say(f"web_tools.{figure.field}") if figure.field else _title(figure.step) if figure.step else None
    if own is None:
        return Text.same(name)
    place = [wording.where(figure.row)] if figure.row else []
    return Text.joined(" › ", (*([figure.check.title] if figure.check else []), *place, own))


def _claim_view(result: Result, claim: Claim) -> dict[str, Any]:
    language = result.language
    agreement = say(f"web_tools.claim_{claim.status}")[language]
    return status_view(claim.status, language) | {
        "outcome": f"{wording.MARKS[claim.status]} {agreement}",
        "name": claim.name,
        "title": _name_in_words(result, claim.name)[language],
        "claimed": claim.claimed_text[language],
        "calculated": claim.calculated_text[language],
        "difference": "" if claim.difference is None else localised(f"{100 * claim.difference:+.1f} %", language),
        "reason": claim.reason[language],
    }


def claims(question: Question) -> Answer:
    """A claim that cannot be read makes the declaration invalid, but the others are still set beside our values."""
    section = section_of(question)
    result = question.checked(section)
    faulty = {one.path.removeprefix("claims."): one.message for one in result.errors if one.path.startswith("claims.")}
    if faulty:
        for name in faulty:
            section = replace(section, tree=with_value(section.tree, ("claims", name), None))
        result = question.checked(section)
    if result._calculation is None:
        raise InvalidInputError(*result.errors)
    language, tolerance = result.language, 100 * result._calculation.bound.model.claims_tolerance
    unread = [
        {"name": name, "title": _name_in_words(result, name)[language], "reason": message[language]}
        | {"status": "invalid", "outcome": say("web_tools.claim_invalid")[language]}
        for name, message in faulty.items()
    ]
    return as_answer(
        {
            "claims": [*unread, *(_claim_view(result, claim) for claim in result.claims)],
            "note": say("audit.note", tolerance=tolerance)[language],
            "subjects": list(_subjects(result)),
        }
    )
