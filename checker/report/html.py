"""Self-contained HTML pages from `report_templates/`."""

from functools import cache
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from checker.base.files import TEMPLATES
from checker.base.language import Language, Text, number, printable, say
from checker.base.version import VERSION
from checker.engine.running.result import Result
from checker.report import rounding, wording
from checker.report.contents import contents
from checker.report.media import Screen
from checker.report.presentation import PLAIN, Presentation
from checker.report.typesetting import symbol


def file_name(result: Result) -> str:
    return PurePath(result.source or "").name


@cache
def _environment(language: Language, folder: Path) -> Environment:
    def shown(value: object) -> object:
        if isinstance(value, Markup):
            return value
        return "" if value is None else printable(value[language] if isinstance(value, Text) else str(value))

    environment = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        finalize=shown,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        language=language,
        medium=Screen(),
        semicolon=say("report.semicolon")[language],
        say=say,
        wording=wording,
        rounding=rounding,
        symbol=symbol,
        file_name=file_name,
        number=number,
        version=VERSION,
    )
    environment.filters["link"] = quote
    return environment


def render(template: str, language: Language, folder: Path = TEMPLATES, /, **values: Any) -> str:
    return _environment(language, folder).get_template(template).render(values)


def report_html(
    result: Result, language: Language | None = None, presentation: Presentation = PLAIN, *, on_paper: bool = False
) -> str:
    """`on_paper` is for the PDF, which has no use for folds or for links from symbols."""
    result._must_be_whole()
    language = language or result.language
    return render("report.html", language, **contents(result, language, presentation, on_paper=on_paper))
