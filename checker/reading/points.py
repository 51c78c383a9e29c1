"""Points as they are pasted: from two columns of a spreadsheet, or from the listing of a drawing."""

import re

from checker.base.language import say
from checker.reading import shapes
from checker.reading.problems import BadValueError, clipped
from checker.reading.tree import Listing, Scalar

_NUMBER = r"[-+−–±]?\d[\d.,]*(?:[eE][-+]?\d+)?"
_LABELLED = re.compile(rf"\b[XΧ] ?= *({_NUMBER})[\s;]+[YΥΨ] ?= *({_NUMBER})(?:[\s;]+[ZΖ] ?= *({_NUMBER}))?", re.I)
_HEADING = re.compile(r"[xχ]\W*(?:([cm]?m|ft)\W+)?[yzυψ]\W*(?:([cm]?m|ft)\W*)?", re.I)


def is_point(shape: shapes.Shape | None) -> bool:
    return (
        isinstance(shape, shapes.Series)
        and isinstance(shape.item, shapes.Number)
        and shape.item.measure.is_coordinate
        and shape.longest == 2
    )


def is_polyline(shape: shapes.Shape | None) -> bool:
    return isinstance(shape, shapes.Series) and is_point(shape.item)


def _point(numbers: list[str], source: Scalar, typed: str, *, exact: bool) -> Listing:
    """A drawing's third coordinate must be nought, or the section does not lie in its plane."""
    is_flat = len(numbers) == 2 or (len(numbers) == 3 and re.fullmatch(r"[-+−]?0+(?:[.,]0*)?", numbers[2]))
    if not is_flat or not all(re.fullmatch(_NUMBER, number) for number in numbers):
        raise BadValueError(say("input.not_a_point", text=clipped(typed)))
    return Listing([Scalar(number, source.place, exact, doubt=source.doubt) for number in numbers[:2]], source.place)


def point_in(source: Scalar, text: str | None = None) -> Listing:
    typed = (source.text if text is None else text).strip().strip("()[],;").strip()
    if labelled := _LABELLED.search(typed):
        return _point([number.rstrip(",") for number in labelled.groups() if number], source, typed, exact=True)
    if len(apart := re.split(r"[\s;]+", typed)) > 1:
        return _point([number.rstrip(",") for number in apart], source, typed, exact=False)
    # With commas between them, 1,5,0 may be (1.5, 0) or (1, 5, 0).
    numbers = typed.split(",") if "." in typed or typed.count(",") == 1 else []
    return _point(numbers, source, typed, exact=True)


def _records(text: str) -> list[str]:
    if _LABELLED.search(text):  # the rest of such a listing is the layer, the area and the like
        if re.search(r"(?i)\b(bulge|radius|center)\b", text):
            raise BadValueError(say("input.arc_in_points"))
        labelled = [found[0] for found in _LABELLED.finditer(text)]
        if len(labelled) < len(re.findall(r"(?i)\b[XΧ] ?=", text)):
            raise BadValueError(say("input.not_a_point", text=clipped(_LABELLED.sub("", text).strip())))
        return labelled
    if re.search(r"\)[\s,;]*\(", text):
        return re.split(r"\)[\s,;]*\(", text)
    if len(lines := [line for line in text.splitlines() if line.strip()]) > 1:
        return lines[1:] if _HEADING.fullmatch(lines[0].strip()) else lines
    if ";" in text:
        return text.strip().rstrip(";").split(";")
    pairs = text.split()
    if len(pairs) > 2 and len(pairs) % 2 == 0 and "." not in text:  # or else half as many, with decimal commas
        raise BadValueError(say("input.not_a_point", text=clipped(text)))
    return pairs


def points_in(source: Scalar) -> Listing:
    records = _records(source.text)
    if len(records) > shapes.MAX_ITEMS:
        raise BadValueError(say("input.list_length", count=len(records), shortest=2, longest=shapes.MAX_ITEMS))
    points = [point_in(source, record) for record in records]
    if heading := _HEADING.fullmatch(source.text.strip().splitlines()[0].strip() if records else ""):
        for point in points:
            for number, unit in zip(point.items, heading.groups(heading[1] or heading[2]), strict=True):
                if unit and isinstance(number, Scalar):
                    number.text += f" {unit}"
    return Listing([*points], source.place)
