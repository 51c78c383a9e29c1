"""The numeric keys of a declaration, by the titles that a reader knows."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from checker.audit.checking import Excerpt
from checker.audit.fields import Field, fields_given
from checker.base.language import Language, Text, number, say
from checker.reading import shapes
from checker.reading.problems import Path, dotted
from checker.reading.shapes import Part
from checker.web.answers import Answer, Question
from checker.web.tools.common import as_answer, valid_result


def titles_along(model: Part, path: Path, *, of_all: bool = False) -> list[Text]:
    """From the outermost block inwards. An entry of a list goes by its name or number, and a coordinate by x or y."""
    titles: list[Text] = []
    value: Any = model
    for index, key in enumerate(path):
        if isinstance(value, Part):
            if (slot := shapes.Record(type(value)).slots.get(str(key))) is None:
                break
            titles.append(slot.label or Text.same(slot.key))
            value = getattr(value, slot.attribute)
        elif isinstance(value, dict) and key in value:
            titles.append(Text.same(str(key)))
            value = value[key]
        elif isinstance(value, tuple) and isinstance(key, int) and key < len(value):
            is_coordinate = len(value) == 2 and isinstance(value[key], float) and isinstance(path[index - 1], int)
            value = value[key]
            name = "xy"[key] if is_coordinate else getattr(value, "name", None) or str(key + 1)
            titles.append(say("web_tools.all_entries") if of_all else Text.same(name))
        else:
            break
    return titles


def _own_path(field: Field) -> Path:
    """A range is offered as a whole."""
    return field.path if field.whole == field.plain else field.path[:-1]


def _offered(model: Part, language: Language) -> Iterator[dict[str, Any]]:
    def entry(key: Path, fields: list[Field], *, of_all: bool) -> dict[str, Any]:
        *outer, title = (one[language] for one in titles_along(model, _own_path(fields[0]), of_all=of_all))
        shown = fields[0].unit
        values = sorted({(field.value or 0.0) / shown.scale for field in fields})
        return {
            "key": dotted(key),
            "group": next(iter(outer), ""),
            "title": " › ".join([*outer[1:], title]),
            "unit": shown.printed(language),
            "value": float(f"{values[0]:.12g}"),
            "whole": fields[0].number.whole,
            "declared": " … ".join(dict.fromkeys(number(values[end], language, 8) for end in (0, -1))),
        }

    kin: dict[Path, dict[Path, list[Field]]] = defaultdict(lambda: defaultdict(list))
    for field in fields_given(model):
        if field.path != ("claims_tolerance",):
            kin[field.whole][_own_path(field)].append(field)
    for whole, entries in kin.items():
        fields = [field for own in entries.values() for field in own]
        if len(entries) > 1 and not (fields[0].number.measure.is_coordinate and isinstance(fields[0].path[-1], int)):
            yield entry(whole, fields, of_all=True)
        yield from (entry(path, own, of_all=False) for path, own in entries.items())


def keys(question: Question) -> Answer:
    result = valid_result(question, Excerpt(frozenset()))
    assert result._calculation is not None
    return as_answer({"keys": list(_offered(result._calculation.bound.model, result.language))})
