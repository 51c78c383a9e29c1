"""What the form asks of a worker."""

import json
import math
from typing import Any

from checker.audit.checking import structure_of
from checker.audit.fields import Field, fields_of
from checker.audit.usual import usual_range
from checker.base.language import Language, say
from checker.engine.packs.compiling import load_pack
from checker.engine.packs.functions import compare
from checker.engine.running.evaluation import Calculation
from checker.intake.submissions import one_of
from checker.reading.binding import bind
from checker.reading.decoding import decode
from checker.reading.points import points_in
from checker.reading.problems import BadValueError, InvalidInputError, Problem, dotted, unknown
from checker.reading.thousands import beyond_doubt
from checker.reading.tree import Listing, Scalar
from checker.reading.words import choice_meant
from checker.web.answers import Answer, Question


def _range_of(field: Field, calculation: Calculation, language: Language) -> dict[str, Any] | None:
    least, most = usual_range(calculation, field.path)
    ends = {
        name: field.unit.amount(end, language, 3)
        for name, end in (("least", least), ("most", most))
        if end is not None and math.isfinite(end)
    }
    is_outside = field.path in calculation.bound.typed and any(
        end is not None and compare(sign, field.value or 0.0, end) for sign, end in (("<", least), (">", most))
    )
    return {"text": say(f"web.usual_{'_'.join(ends)}", **ends)[language], "outside": is_outside} if ends else None


def usual_ranges(question: Question) -> Answer:
    section = one_of(question.sections(), question.column)
    if section.tree is None:
        raise InvalidInputError(*section.problems)
    structure = structure_of(section.tree)
    bound = bind(structure.model, section.tree, section.problems)
    codes = tuple(question.library.codes_for(structure.name))
    typed = bound.typed["code",].text
    if not (code := choice_meant(typed, codes)):
        raise InvalidInputError(Problem(unknown(say("input.code"), typed, codes), "code"))
    calculation = Calculation(load_pack(question.library, code, structure), bound)
    fields = [field for field in fields_of(bound.model, or_left_out=True) if not field.number.measure.is_coordinate]
    try:
        ranges = {dotted(field.path): _range_of(field, calculation, question.language or "en") for field in fields}
    except BadValueError as error:
        raise InvalidInputError(Problem(error.message)) from None
    return Answer(json.dumps({path: found for path, found in ranges.items() if found}).encode())


def pasted_points(question: Question) -> Answer:
    try:
        points = points_in(Scalar(decode(question.content)))
    except BadValueError as error:
        raise InvalidInputError(Problem(error.message)) from None
    rows = [
        [beyond_doubt(end.text) if end.exact else end.text for end in point.items if isinstance(end, Scalar)]
        for point in points.items
        if isinstance(point, Listing)
    ]
    return Answer(json.dumps(rows).encode())
