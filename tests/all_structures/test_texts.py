"""No text is missing from either language."""

import re

import pytest
import yaml

from checker.base.files import RULES, TEMPLATES
from checker.base.language import say

PACKAGE = RULES.parent / "checker"
SOURCES = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.html"), *TEMPLATES.rglob("*.html")]
FILES = sorted([*RULES.rglob("*.yaml"), *TEMPLATES.rglob("*.yaml"), *PACKAGE.rglob("*.yaml")])


def bilingual(value):
    if isinstance(value, dict) and value.keys() & {"en", "el"}:
        yield value
    elif isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from bilingual(item)


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.relative_to(RULES.parent).as_posix())
def test_both_languages_say_it(path):
    for text in bilingual(yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader))):
        assert text.get("en") and text.get("el"), text
        assert text.keys() <= {"en", "el", "when", "key", "supply", "revise"}, f"a comma has cut the text short: {text}"
        assert set(re.findall(r"\{\w+\}", text["en"])) == set(re.findall(r"\{\w+\}", text["el"])), text
        if len(re.findall(r"\b[a-z]{3,}\b", re.sub(r"\{\w+\}", "", text["en"]))) > 2:
            assert re.search("[α-ω]", text["el"]), text
        for word in re.findall(r"\b[Α-ΩΆ-Ώ]{2,}\b", text["el"]):
            assert not re.search("[ΆΈΉΊΌΎΏ]", word), word


def test_every_text_that_is_asked_for_exists():
    keys = {
        key for path in SOURCES for key in re.findall(r"""say\(\s*["'](\w+\.\w+)["']\s*[,)]""", path.read_text("utf-8"))
    }
    assert len(keys) > 100
    for key in sorted(keys):
        assert say(key).el
