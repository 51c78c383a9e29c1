"""The cause of a slip in YAML, in words that a parser does not have."""

import re
from collections.abc import Iterator

import yaml

from checker.base.language import Text, say
from checker.reading.problems import Place, Problem, clipped

_KEY = r"\s*(?:- +)?([^\W\d][\w.]{0,60})"
_SLIPS = {
    "input.no_space": re.compile(rf"{_KEY} ?:(?!//)(\S.*)"),
    "input.equals": re.compile(rf"{_KEY} {{0,9}}= {{0,9}}(.*)"),
    "input.wrong_dash": re.compile(r"\s*([–—−•·]) ?([^\W\d].*|[{\[].*)"),
    "input.not_a_comment": re.compile(r"\s*(```|//)(.*)"),
    "input.tight_dash": re.compile(r"\s*(-)([^\W\d].*|[{\[].*)"),
}
_NO_COLON = re.compile(rf"{_KEY}(?:[ ;·：]+([^:#]+))?")


def slip_in(line: str) -> Text | None:
    for name, pattern in _SLIPS.items():
        if found := pattern.fullmatch(line[:200].partition(" #")[0].rstrip()):
            return say(name, key=found[1], value=clipped(found[2]))
    return None


def _at_the_line(line: str) -> Text | None:
    if "\t" in line:
        return say("input.tab")
    return say("input.curly_quotes") if re.search("[“”‘’„]", line) else None


def _cause(error: yaml.YAMLError, lines: list[str], start: int, index: int) -> tuple[Text, int]:
    """`start` is the line on which the part that the parser was reading began."""
    context, problem = getattr(error, "context", None) or "", getattr(error, "problem", None) or ""
    if own := _at_the_line(lines[index]):
        return own, index
    if "flow" in context or "quoted scalar" in context:
        return say("input.unclosed"), start
    before = next((n for n in range(index - 1, -1, -1) if lines[n].partition("#")[0].strip()), index)
    for suspect in (start, index, before) if "simple key" in context else (index, before):
        if found := _NO_COLON.fullmatch(lines[suspect][:200].partition(" #")[0].rstrip()):
            return say("input.no_colon", key=found[1], value=clipped(found[2] or "")), suspect
    if "mapping values" in problem and re.search(r": .*:( |$)", lines[index][:2000].partition(" #")[0]):
        return say("input.colon_in_text"), index
    if "mapping values" in problem or "block" in context:
        return say("input.indentation"), index
    return say("input.syntax"), index


def syntax_problems(error: yaml.YAMLError, text: str, file: str | None) -> Iterator[Problem]:
    """A parser stops at the line after a slip, or later still; and whoever made one slip has often made it again."""
    lines = text.split("\n")
    mark, begun = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    control = re.search("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]", text)
    index = min(mark.line, len(lines) - 1) if mark else text.count("\n", 0, control.start() if control else 0)
    start = min(begun.line, index) if begun else index
    slips = [(number, slip) for number, line in enumerate(lines[:5_000]) if (slip := slip_in(line))][:50]
    if not any(number <= index for number, _ in slips):
        message, number = _cause(error, lines, start, index)
        yield Problem(message, place=Place(number + 1, file))
    yield from (Problem(slip, place=Place(number + 1, file)) for number, slip in slips)
