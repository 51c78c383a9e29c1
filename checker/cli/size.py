"""geocheck size"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from checker.audit.checking import check_submission, library_at
from checker.audit.sizing import Sizing, search_for, size
from checker.audit.sizing_output import sizing_fields, sizing_findings
from checker.base.language import Language, Text, printable
from checker.cli import common
from checker.intake.submissions import one_of, sections_in
from checker.reading.problems import BadValueError, InvalidInputError
from checker.report.terminal import outcome_line


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("size")
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--vary", required=True, metavar="FIELD")
    common.add_search(parser)
    common.add_column(parser)
    common.add_format(parser)
    common.add_language(parser)
    common.add_rules(parser)
    parser.set_defaults(run=run)


def _lines(sizing: Sizing, language: Language) -> Iterator[str]:
    for found in sizing_findings(sizing, Text.same(sizing.search.key)):
        yield found[language] if isinstance(found, Text) else f"  {outcome_line(found, language)}"


def run(options: argparse.Namespace) -> int:
    from tqdm import tqdm

    library, submission = library_at(options.rules), one_of(sections_in(options.file), options.column)
    result = check_submission(submission, library, options.lang)
    if result.errors:
        raise InvalidInputError(*result.errors)
    assert result._calculation is not None
    try:
        search = search_for(result._calculation.bound.model, options.vary, (options.step, options.low, options.high))
        with tqdm(disable=None, delay=2, leave=False, unit=" values") as bar:
            sizing = size(submission, result, library, search, bar.update)
    except BadValueError as error:
        raise common.refusal(error.message) from None
    text = "\n".join(map(printable, _lines(sizing, result.language)))
    print(json.dumps(sizing_fields(sizing)) if options.format == "json" else text)
    return 0 if sizing.found else 1
