"""The drawing on page one, as large as the rest of that page allows."""

import re
from collections.abc import Iterable, Sequence

from markupsafe import Markup

from checker.base.language import Language, say
from checker.drawing.exhibits import Exhibit, Figure
from checker.drawing.svg import PAGE_WIDTH
from checker.engine.running.result import Check, Result
from checker.report import fitting, wording
from checker.report.key_names import KeyNames
from checker.report.presentation import Presentation
from checker.report.results import Sorted

WAIVERS_ON_THE_COVER, OPEN_ON_THE_COVER = 3, 8
_ROOM, _LEAST = 143.0, 24.0  # mm for the drawing on a cover that has no lists, and the least that is of any use
_HEADING, _LOGO, _LINE = 8.0, 14.0, 4.4
_LEAST_SCALE_OF_LEGEND = 0.7  # below which it could not be read, and is cut off
_SIZE = re.compile(r'width="([\d.]+)mm" height="([\d.]+)mm" viewBox="[^"]*"(?: data-placing="[^"]* ([\d.]+)")?')
# Verification takes any number of three decimals on page one for a utilisation.
_LIKE_A_UTILISATION = re.compile(r"<text [^>]*>[^<]*\d[.,]\d{3}[^<]*</text>")


def _height(text: str, points: float, millimetres: float) -> float:
    """Of a paragraph of this size of type and this width."""
    em = points * fitting.POINT
    return 1.1 + 1.35 * em * len(fitting.lines_of_prose(text, millimetres / em))


def _height_of_row(check: Check, language: Language) -> float:
    outcome = 1 + (check.status != "pass") + check._is_declared  # lines
    return max(_height(f"{check.title[language]} {wording.where(check)[language]}", 7.3, 48), 1.1 + 3.5 * outcome)


def room_on_cover(
    result: Result, presentation: Presentation, checks: Sorted, leading: Sequence[Check], words: KeyNames
) -> float:
    """The millimetres that the texts of varying length leave."""
    assert result._calculation is not None
    project, language = result._calculation.bound.model.project, words.language
    facts = filter(None, (project.section, project.client, project.reference, project.revision, project.date))
    notices = list(map(words, result.notices))
    for lead, listed in (
        ("report.what_is_open", checks.unverified[: OPEN_ON_THE_COVER + 1]),
        ("report.what_warns", checks.warnings),
        ("report.what_is_unchecked", checks.unchecked),
    ):
        notices += ["; ".join([say(lead)[language], *(check.title[language] for check in listed)])] * bool(listed)
    lines = 3 * min(len(result.waivers), WAIVERS_ON_THE_COVER) + 2 * bool(result.amendments) + 2 * bool(result.unused)
    return (
        _ROOM
        - _height(project.title[:160], 17, 0.88 * PAGE_WIDTH)
        - sum(_height(fact[:90], 8.5, 130) for fact in facts)
        - sum(_height(notice, 8, 168) for notice in notices)
        - sum(_height_of_row(check, language) for check in leading)
        - _LINE * (lines + 2 * (result.verdict != "pass" or bool(result.waived)))
        - _HEADING * (bool(notices or result.amendments or result.unused) + bool(result.waivers))
        - _LOGO * bool(presentation.logo or project.firm)
    )


def cover_drawing(drawings: Iterable[Exhibit], room: float) -> Markup:
    image = next((one.images[0] for one in drawings if isinstance(one, Figure) and one.images), "")
    if room < _LEAST or not (size := _SIZE.search(image)):
        return Markup()
    width, height = map(float, size.groups()[:2])
    if size[3] and room < _LEAST_SCALE_OF_LEGEND * height:
        height = float(size[3])
    scale = min(1.0, room / height, PAGE_WIDTH / width)
    fitted = f'width="{scale * width:.1f}mm" height="{scale * height:.1f}mm" viewBox="0 0 {width} {height}"'
    smaller = _SIZE.sub(fitted, str(image), count=1)
    return Markup(re.sub(r"\s*\(1:[\d.,]+\)", "", _LIKE_A_UTILISATION.sub("", smaller)))
