"""Everything that a report says, gathered for its templates."""

from collections import Counter, defaultdict
from typing import Any

from checker.base.language import Language, say
from checker.drawing.exhibits import Exhibit
from checker.engine.running.result import Check, Result
from checker.report import method
from checker.report.calculations import chapters_of, limits_of, other_cases_on_paper
from checker.report.cover import OPEN_ON_THE_COVER, WAIVERS_ON_THE_COVER, cover_drawing, room_on_cover
from checker.report.derivation import Deriver
from checker.report.factors import factors
from checker.report.input_table import inputs_of
from checker.report.key_names import KeyNames
from checker.report.media import Paper, Screen
from checker.report.outline import description
from checker.report.presentation import PLAIN, Presentation
from checker.report.ranking import governing
from checker.report.results import Sorted, by_chapter, figures, one_of_each_reason
from checker.report.wording import statements
from checker.structures import structure_named

_ON_THE_COVER, _ON_A_CROWDED_COVER = 5, 3
_DRAWING_ON_SCREEN, _FAIR_DRAWING = 90.0, 40.0  # mm


class Captions:
    """Numbers the figures and the tables, each in the order in which they are printed."""

    def __init__(self, language: Language) -> None:
        self.language, self.counts = language, Counter[str]()

    def __call__(self, kind: str) -> str:
        self.counts[kind] += 1
        return say(f"report.{kind}_number", number=self.counts[kind])[self.language]


def contents(
    result: Result, language: Language, presentation: Presentation = PLAIN, *, on_paper: bool = False
) -> dict[str, Any]:
    calculation = result._calculation
    assert calculation is not None and result.structure is not None
    structure, project = structure_named(result.structure), calculation.bound.model.project
    exhibits: dict[str | None, list[Exhibit]] = defaultdict(list)
    known = {check.id for check in result.checks}
    for exhibit in structure.exhibits(result, language):
        exhibits[exhibit.after if exhibit.after in known else None].append(exhibit)
    is_full = presentation.detail == "full"
    deriver = Deriver(calculation.pack, language, links=is_full and not on_paper)
    checks, words = Sorted.of(result), KeyNames(result, language)
    chapters = chapters_of(result, deriver, exhibits) if is_full else []
    limits = {check.id: limits_of(check, deriver) for check in checks.details}
    exempt: dict[str, list[Check]] = defaultdict(list)
    for check in checks.exempt if is_full else ():
        exempt[words(check.reason)].append(check)
    leading = governing(result)[:_ON_THE_COVER]
    waivers = sorted(result.waivers, key=lambda one: one.outcome != "applied")[:WAIVERS_ON_THE_COVER]
    room = room_on_cover(result, presentation, checks, leading, words) if on_paper else _DRAWING_ON_SCREEN
    if room < _FAIR_DRAWING and all(check.status == "pass" for check in leading[_ON_A_CROWDED_COVER:]):
        leading = leading[:_ON_A_CROWDED_COVER]
        room = room_on_cover(result, presentation, checks, leading, words)
    return {
        "result": result,
        "pack": calculation.pack,
        "structure": structure,
        "project": project,
        "is_full": is_full,
        "on_paper": on_paper,
        "medium": Paper() if on_paper else Screen(),
        "logo": presentation.logo_address,
        "words": words,
        "caption": Captions(language),
        "figures": figures,
        "one_of_each_reason": one_of_each_reason,
        "by_chapter": by_chapter,
        "checks": checks,
        "governing": leading,
        "open_on_the_cover": OPEN_ON_THE_COVER,
        "waivers_on_the_cover": waivers,
        "cover_drawing": cover_drawing(exhibits[None], room),
        "description": list(description(calculation, structure.name)),
        "drawings": exhibits[None],
        "paragraphs": method.paragraphs(checks.limit_states, structure.name, calculation.pack.code),
        "factors": factors(checks.limit_states, language),
        "limits": limits,
        "chapters": chapters,
        "other_cases_on_paper": other_cases_on_paper,
        "section_of": {section.check.id: section.number for chapter in chapters for section in chapter.sections},
        "line_of": deriver.numbers,
        "symbols": deriver.glossary(),
        "claims_tolerance": 100 * calculation.bound.model.claims_tolerance,
        "title_of": words.titles,
        "statements": statements(result, with_attested=True),
        "exempt": exempt,
        "inputs": inputs_of(calculation, language),  # last, as tables and drawings may have read further defaults
        "assumed_rules": [
            c for c in result.checks if c._rule and c.basis == "assumed" and c.status != "not_applicable"
        ],
    }
