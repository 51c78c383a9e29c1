"""Declarations as they arrive: a file, its bytes, or a mapping."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path, PurePath
from typing import Any

from checker.base.language import say
from checker.intake.attached import LARGEST_PDF, PDF_MARK, declaration_in
from checker.intake.workbook.opening import suffix_of_table
from checker.reading.decoding import decode, read_file, refuse_oversize
from checker.reading.problems import InvalidInputError, Place, Problem
from checker.reading.tree import Block, Node, from_python, to_python
from checker.reading.yaml_text import parse


@dataclass(frozen=True, slots=True)
class Submission:
    """One declaration. It has no tree if it could not be read."""

    source: str | None
    content: bytes = b""
    tree: Node | None = None
    problems: tuple[Problem, ...] = ()
    column: str | None = None  # of a workbook
    blanks: Mapping[str, Place] = field(default_factory=dict)  # where a workbook has room for the keys that it lacks
    position: tuple[int, int] | None = None  # the numbers of its sheet and its column
    language: str | None = None  # that a text states, for the errors of one that has no tree


def from_mapping(mapping: Mapping[str, Any]) -> Submission:
    try:
        tree = from_python(mapping)
    except InvalidInputError as error:
        return Submission(None, problems=error.problems)
    return Submission(None, json.dumps(to_python(tree)).encode(), tree)


def _of_text(content: bytes, source: str) -> Submission:
    text = decode(content, source)
    try:
        tree, problems = parse(text, source)
        submission = Submission(source, content, tree, tuple(problems))
    except InvalidInputError as error:
        stated = re.search(r"""(?im)^[ "]{0,9}language[ "']{0,9}[:=][ "']{0,9}(el|en)\b""", text)
        submission = Submission(
            source, content, problems=error.problems, language=stated[1].lower() if stated else None
        )
    if PurePath(source).suffix.lower() in (".csv", ".tsv") and not isinstance(submission.tree, Block):
        raise InvalidInputError(Problem(say("workbook.no_table"), place=Place(file=source)))
    return submission


def sections_of(content: bytes, source: str) -> list[Submission]:
    """One declaration, or one for each column of a workbook. A report gives the one that it was made from."""
    try:
        column = None
        if content.startswith(PDF_MARK):
            content, column = declaration_in(content, source)
        if PurePath(source).suffix.lower() in (".dxf", ".dwg"):
            raise InvalidInputError(Problem(say("drawing.import_first"), place=Place(file=source)))
        refuse_oversize(content, source)
        if not suffix_of_table(content):
            return [_of_text(content, source)]
        from checker.intake.workbook.reading import columns_of

        columns = columns_of(content, source)
    except InvalidInputError as error:
        return [Submission(source, content, problems=error.problems)]
    wanted = [one for one in columns if one.name == column] or columns
    return [Submission(source, content, c.tree, tuple(c.problems), c.name, c.blanks, c.position) for c in wanted]


def sections_in(path: Path) -> list[Submission]:
    try:
        is_a_report = read_file(path, len(PDF_MARK)).startswith(PDF_MARK)
        return sections_of(read_file(path, LARGEST_PDF) if is_a_report else read_file(path), str(path))
    except InvalidInputError as error:
        return [Submission(str(path), problems=error.problems)]


def one_of(sections: list[Submission], column: str | None = None) -> Submission:
    named = [section for section in sections if column in (None, section.column) or section.tree is None]
    if len(named) == 1:
        return named[0]
    source, known = sections[0].source, ", ".join(section.column or "–" for section in sections)
    return Submission(source, problems=(Problem(say("workbook.which_column", known=known), place=Place(file=source)),))
