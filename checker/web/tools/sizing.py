"""The value of one key that only just passes, and the changes that put it in the declaration."""

from collections.abc import Iterator
from typing import Any

from checker.audit.sizing import Search, Sizing, Texts, search_for, size
from checker.audit.sizing_output import sizing_fields, sizing_findings
from checker.base.language import Language, Text, say
from checker.reading import thousands
from checker.reading.numbers import NumberReader
from checker.reading.problems import BadValueError, InvalidInputError, Problem
from checker.report import wording
from checker.report.terminal import findings_on
from checker.web.answers import Answer, Question
from checker.web.tools.common import as_answer, section_of, status_view, valid_result, verdict_view


def _as_typed(value: float, search: Search, numbers: NumberReader) -> str:
    """With the file's own decimal mark, and so that it cannot be read as thousands."""
    digits = thousands.beyond_doubt(f"{value / search.unit.scale:.12g}")
    return f"{digits.replace('.', ',' if ',' in (numbers.marks or ()) else '.')} {search.unit}".rstrip()


def _findings(sizing: Sizing, language: Language) -> Iterator[dict[str, Any]]:
    for found in sizing_findings(sizing, sizing.search.fields[0].label):
        if isinstance(found, Text):
            yield {"text": found[language]}
        else:
            title = Text.joined(" › ", (found.title, wording.where(found)))[language]
            yield {"title": title, "text": findings_on(found, language)} | status_view(found.status, language)


def sized(key: str, texts: Texts, question: Question) -> Answer:
    section, result = section_of(question), valid_result(question)
    assert result._calculation is not None
    bound, language = result._calculation.bound, result.language
    try:
        search = search_for(bound.model, key, texts)
        sizing = size(section, result, question.library, search)
    except BadValueError as error:
        message = say("web_tools.bad_range") if error.message == say("audit.bad_range") else error.message
        raise InvalidInputError(Problem(message)) from None
    view: dict[str, Any] = {"findings": list(_findings(sizing, language))}
    changes = []
    if (found := sizing.found) and sizing.beyond:
        view |= {"value": search.unit.amount(found.value, language, 8)} | verdict_view(found.result.verdict, language)
        view["findings"] += [{"text": say("web_tools.claims_remain")[language]}] if bound.model.claims else []
        typed = _as_typed(found.value, search, bound.numbers)
        changes = [{"path": field.path, "value": typed} for field in search.fields]
    return as_answer(sizing_fields(sizing) | {"changes": changes, "view": view})
