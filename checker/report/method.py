"""How the limit states were calculated, from `report_templates/method/`, and the factors that were in fact used."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from checker.base.files import TEMPLATES
from checker.base.language import YAML_LOADER, Language, Text, say
from checker.engine.packs.functions import ABSENT
from checker.engine.running.result import Check
from checker.engine.running.steps import Step, upstream
from checker.report.outline import is_named
from checker.report.typesetting import value_of

_FACTOR = re.compile(r"(gamma|psi|xi|FS?|f|K_FI)(_.*)?")


@dataclass(frozen=True, slots=True)
class Paragraph:
    title: Text
    text: Text
    checks: list[Check]

    @property
    def also_in_earthquake(self) -> bool:
        return len({check.id.endswith("_seismic") for check in self.checks}) > 1

    @property
    def clauses(self) -> list[Text]:
        return list(dict.fromkeys(check.clause for check in self.checks if not check.id.endswith("_seismic")))


@dataclass(frozen=True, slots=True)
class Factor:
    printed: str
    title: Text
    clause: Text
    values: dict[str, list[str]]  # each with the cases that take it


def _steps(checks: Sequence[Check]) -> set[Step]:
    terms = (row._working.term for check in checks for row in check.rows if row._working)
    return upstream(step for term in terms if term for step in term.steps())


@cache
def _written() -> list[dict[str, Any]]:
    files = sorted((TEMPLATES / "method").glob("*.yaml"))
    return [entry for file in files for entry in yaml.load(file.read_text(encoding="utf-8"), YAML_LOADER)]


def written_for(structure: str, code: str) -> list[dict[str, Any]]:
    return [one for one in _written() if structure in one["structures"] and code in one.get("codes", [code])]


def paragraphs(checks: Sequence[Check], structure: str, code: str) -> list[Paragraph]:
    """In the order of the checks. Those that none is written for, such as an authority's own, are named in the last."""
    found = [
        Paragraph(Text(**entry["title"]), Text(**entry["text"]), covered)
        for entry in written_for(structure, code)
        if (covered := [check for check in checks if is_named(check.id, entry["checks"])])
    ]
    order = [check.id for check in checks]
    found.sort(key=lambda paragraph: order.index(paragraph.checks[0].id))
    told = {check.id for paragraph in found for check in paragraph.checks}
    if others := [check for check in checks if check.id not in told]:
        titles = Text.joined("; ", (check.title for check in others))
        found.append(Paragraph(say("report.other_checks"), Text(f"{titles.en}.", f"{titles.el}."), others))
    return found


def _is_a_factor(step: Step) -> bool:
    """A pure number that the code states, or that the declaration raises."""
    if (
        not isinstance(step.value, float)
        or step.value is ABSENT
        or str(step.unit)
        or not _FACTOR.fullmatch(step.symbol.printed)
    ):
        return False
    is_stated = step.origin == "formula" and step.term is not None and not any(step.term.steps())
    return is_stated or step.origin == "raised" or (step.origin == "table" and not any(s.path for s in step.sources))


def factors(checks: Sequence[Check], order: Sequence[str], language: Language) -> list[Factor]:
    """In the `order` of the pack's symbols."""
    rank = {name: index for index, name in enumerate(order)}
    found: dict[str, Factor] = {}
    for step in sorted(filter(_is_a_factor, _steps(checks)), key=lambda s: (rank[s.symbol.name], s.label[language])):
        symbol = step.symbol
        factor = found.setdefault(symbol.name, Factor(symbol.printed, symbol.title, symbol.clause, {}))
        cases = factor.values.setdefault(value_of(step, language), [])
        if step.label and step.label[language] not in cases:
            cases.append(step.label[language])
    return list(found.values())
