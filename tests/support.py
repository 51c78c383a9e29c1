"""Declarations for tests."""

from functools import cache

import yaml

import checker
from checker.audit.checking import Excerpt, check_submission
from checker.base.files import FIXTURES
from checker.engine.packs.library import Library
from checker.intake.submissions import from_mapping, sections_in
from checker.reading.editing import path_of, with_value
from checker.reading.tree import from_python, to_python
from checker.reading.yaml_text import parse
from checker.report.html import report_html

DECLARATIONS = sorted(path.relative_to(FIXTURES).as_posix() for path in FIXTURES.glob("*/*.yaml"))


def declaration(fixture, changes=None):
    """A fixture as a mapping. `changes` maps keys such as `geometry.height` to values; None removes a key."""
    tree, _ = parse((FIXTURES / fixture).read_text(encoding="utf-8"))
    for key, value in (changes or {}).items():
        tree = with_value(tree, path_of(key), None if value is None else from_python(value))
    return to_python(tree)


def checked(fixture, changes=None, **options):
    """The result of a declaration that must be valid."""
    result = checker.check(declaration(fixture, changes), **options)
    assert not result.errors, [(problem.path, problem.message.en) for problem in result.errors]
    return result


def judged(fixture, changes, *check_ids):
    """The result of these checks alone, which spares the searches of the others."""
    submission = from_mapping(declaration(fixture, changes))
    result = check_submission(submission, Library(), excerpt=Excerpt(frozenset(check_ids)))
    assert not result.errors, [(problem.path, problem.message.en) for problem in result.errors]
    return result


def refused(fixture, changes=None, **options):
    """The errors of a declaration that must be invalid, by key."""
    result = checker.check(declaration(fixture, changes), **options)
    assert result.verdict == "invalid"
    return {problem.path: problem.message.en for problem in result.errors}


# These take seconds each. They are checked once, and without the bounds; each structure has others that have them.
SLOWEST = ("hillside.yaml", "fhwa-bar-mats.yaml", "geogrid-slope.yaml", "published.yaml", "river-abutment.yaml")


@cache
def result_of(fixture):
    if fixture.endswith(SLOWEST):
        (submission,) = sections_in(FIXTURES / fixture)
        return check_submission(submission, Library(), excerpt=Excerpt(None, is_bounded=False))
    return checker.check(FIXTURES / fixture)


@cache
def page_of(fixture, language):
    return report_html(result_of(fixture), language)


WALL = "reinforced_earth_wall/complete.yaml"
FAILING_WALL = "reinforced_earth_wall/failing.yaml"


def saved(path, content):
    """Write a mapping as YAML, or a text as it is."""
    path.parent.mkdir(parents=True, exist_ok=True)
    text = content if isinstance(content, str) else yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path
