"""What the page is told of a drawing, in a worker."""

import json
import re
import zlib
from dataclasses import replace
from typing import Any

from checker.base.language import Language, Text
from checker.intake.drawing.entities import LARGEST_DRAWING, sheet_of
from checker.intake.drawing.importing import Choices, imported, picked, refuse_other_structure, surveyed
from checker.intake.drawing.pictures import picture, thumbnail
from checker.intake.drawing.sheet import refusal
from checker.reading.problems import InvalidInputError
from checker.reading.tree import to_python
from checker.web.answers import Answer, Question

_MOST_THUMBNAILS = 200


def _unpacked(content: bytes) -> bytes:
    """A drawing is often larger than a request may be, but packs to a tenth."""
    if not content.startswith(b"\x1f\x8b"):
        return content
    try:
        return zlib.decompressobj(wbits=31).decompress(content, LARGEST_DRAWING + 1)
    except zlib.error:
        raise refusal("not_dxf") from None


def _worded(texts: list[Text], language: Language) -> list[str]:
    """Without the options of the command, for which the page has controls."""
    return [re.sub(r" \(--[^)]*\)", "", text[language]) for text in texts]


def drawing(question: Question, choices: Choices) -> Answer:
    """What stands in the way of a declaration is no error of the request, as another choice may end it."""
    language = question.language or "en"
    refuse_other_structure(choices.structure)
    survey = surveyed(sheet_of(_unpacked(question.content)), choices)
    view: dict[str, Any] = {
        "sections": [
            {"title": section.title, "image": thumbnail(section, survey.roles) if n < _MOST_THUMBNAILS else None}
            for n, section in enumerate(survey.sections)
        ],
        "layers": [
            {"name": layer, "role": role, "hidden": layer in survey.sheet.hidden}
            for layer, role in survey.roles.items()
        ],
    }
    try:
        choices = replace(choices, section=choices.section or "1")
        view["section"] = picked(survey, choices.section) + 1
        found = imported(survey, choices, question.name, language)
    except InvalidInputError as error:
        view |= {
            "obstacle": _worded([error.problems[0].message], language)[0],
            "notes": _worded(survey.notes, language),
        }
    else:
        view |= {"unit": found.unit, "image": picture(found.understood, survey.roles, language)}
        view |= {"notes": _worded(found.notes, language), "declaration": to_python(found.declaration)}
    return Answer(json.dumps(view).encode())
