"""A sizing in words for people, and in fields for programs."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from checker.audit.sizing import Sizing
from checker.base.language import Text, say
from checker.engine.running.result import RESULT_FORMAT, Check, Quantity


def _bound(sizing: Sizing) -> str | None:
    if not (sizing.found and sizing.beyond):
        return None
    return "least" if sizing.beyond.value < sizing.found.value else "greatest"


def sizing_fields(sizing: Sizing) -> dict[str, Any]:
    search = sizing.search

    def amount(value: float) -> dict[str, Any]:
        return asdict(Quantity.of(float(f"{value:.12g}"), search.unit))

    return {
        "format": RESULT_FORMAT,
        "field": search.key,
        "declared": amount(sizing.declared.value),
        "step": amount(search.step),
        "from": amount(search.first * search.step),
        "to": amount(search.last * search.step),
        "value": amount(sizing.found.value) if sizing.found else None,
        "bound": _bound(sizing),
        "governing": sizing.beyond.obstacles[0].id if sizing.beyond else None,
        "verdict": sizing.found.result.verdict if sizing.found else None,
    }


def sizing_findings(sizing: Sizing, name: Text) -> Iterator[Text | Check]:
    """Sentences, each followed by the checks that it speaks of. `name` is what the key is called in them."""
    search, step = sizing.search, sizing.search.step
    amounts = {"declared": search.declared, "low": search.first * step, "high": search.last * step, "step": step}
    words = {"key": name} | {word: search.unit.text(value, 8) for word, value in amounts.items()}
    if sizing.found is None:
        yield say("audit.no_value", **words)
        yield from sizing.declared.obstacles
        return
    if sizing.beyond is None:
        yield say("audit.unbounded", **words)
    else:
        yield say(f"audit.{_bound(sizing)}", value=search.unit.text(sizing.found.value, 8), **words)
        yield say("audit.one_step_on", value=search.unit.text(sizing.beyond.value, 8))
        yield from sizing.beyond.obstacles
    if left := sum(check.status == "not_verified" for check in sizing.found.result.checks):
        yield say("audit.still_incomplete", count=left)
