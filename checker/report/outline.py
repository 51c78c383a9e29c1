"""What `report_templates/outline.yaml` says of each structure: how to describe it, and which checks are details."""

import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

import yaml

from checker.base.files import TEMPLATES
from checker.base.language import YAML_LOADER, Text, printable
from checker.declaration.leaves import leaves
from checker.engine.packs.inputs import value_at
from checker.engine.running.evaluation import Calculation
from checker.engine.running.result import Check
from checker.reading.editing import path_of
from checker.reading.shapes import Part

_PLACEHOLDER = re.compile(r"\{(#?)([\w.]+)\}")


@cache
def outline() -> dict[str, Any]:
    found: dict[str, Any] = yaml.load((TEMPLATES / "outline.yaml").read_text(encoding="utf-8"), YAML_LOADER)
    return found


def is_named(check_id: str, patterns: list[str]) -> bool:
    """An earthquake's twin goes with its check."""
    return any(fnmatchcase(check_id.removesuffix("_seismic"), pattern) for pattern in patterns)


def is_detailing(check: Check) -> bool:
    """A limit on a dimension, a material or the scope of a method, as against a limit state."""
    return is_named(check.id, outline()["detailing"])


def _count(model: Part, key: str) -> Text | None:
    """An entry that has a `count` stands for so many."""
    entries = value_at(model, path_of(key))
    if not isinstance(entries, tuple) or not entries:
        return None
    return Text.same(str(sum(getattr(entry, "count", None) or 1 for entry in entries)))


def description(calculation: Calculation, structure: str) -> Iterator[Text]:
    """A sentence is said if the declaration has every key that it names, and each value that its `when` asks for."""
    model = calculation.bound.model
    declared = {".".join(map(str, leaf.path)): leaf for leaf in leaves(model)}

    def holds(key: str, wanted: str) -> bool:
        value = value_at(model, path_of(key))
        is_given = bool(value) and value != "none"
        return {"given": is_given, "absent": not is_given}.get(wanted, str(value) == wanted)

    def shown(mark: str, key: str) -> Text | None:
        return _count(model, key) if mark else declared[key].shown if key in declared else None

    for sentence in (*outline()["works"][structure], *outline()["works"]["all"]):
        values = {found[0]: shown(*found.groups()) for found in _PLACEHOLDER.finditer(sentence["en"])}
        if all(values.values()) and all(holds(*condition) for condition in sentence.get("when", {}).items()):
            yield Text(*(_filled(sentence[language], values, language) for language in ("en", "el")))


def _filled(sentence: str, values: dict[str, Text | None], language: str) -> str:
    return _PLACEHOLDER.sub(lambda found: printable(getattr(values[found[0]], language)), sentence)
