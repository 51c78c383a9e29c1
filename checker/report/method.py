"""How the limit states were calculated, from `report_templates/method/`."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import yaml

from checker.base.files import TEMPLATES
from checker.base.language import YAML_LOADER, Text, say
from checker.engine.running.result import Check
from checker.report.outline import is_named


@dataclass(frozen=True, slots=True)
class Paragraph:
    title: Text
    text: Text
    checks: list[Check]

    @property
    def clauses(self) -> list[Text]:
        static = [check for check in self.checks if not check.id.endswith("_seismic")]
        return list(dict.fromkeys(check.clause for check in static or self.checks))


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
