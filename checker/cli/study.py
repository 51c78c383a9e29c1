"""geocheck study"""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from checker.audit.checking import library_at
from checker.base.language import Language, printable, say
from checker.base.machine import cores
from checker.cli import common
from checker.intake.submissions import one_of, sections_in
from checker.reading.problems import BadValueError

if TYPE_CHECKING:
    from checker.audit.study.points import Study


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("study")
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--vary", required=True, action="append", metavar="FIELD=FROM:TO:STEP")
    parser.add_argument("--link", action="append", default=[], metavar="FIELD=FACTOR*FIELD")
    parser.add_argument("--show", action="append", default=[], metavar="NAME")
    parser.add_argument("--size", metavar="FIELD")
    parser.add_argument("--for", dest="size_for", action="append", default=[], metavar="CHECK")
    common.add_search(parser)
    common.add_column(parser)
    common.add_format(parser)
    parser.add_argument("--report", "-o", "--output", type=Path, action="append", default=[], metavar="OUT")
    common.add_workers(parser, seconds=600)
    common.add_language(parser)
    common.add_rules(parser)
    parser.set_defaults(run=run)


def _lines(study: "Study", language: Language) -> Iterator[str]:
    from checker.audit.study import tables

    rows = tables.rows(study, language, by_name=True)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield from ("  ".join(map(str.ljust, row, widths)).rstrip() for row in rows)
    yield from ("", *(line[language] for line in (tables.tally(study), *tables.conditions(study))))
    yield from ("", f"{say('study.turns')[language]}:")
    yield from (f"  {line[language]}" for line in tables.turn_lines(study, by_name=True))


def run(options: argparse.Namespace) -> int:
    from checker.audit.study.document import study_report
    from checker.audit.study.plan import Request, planned
    from checker.audit.study.tables import study_fields
    from checker.base.progress import progress_bar
    from checker.batch.studying import studied
    from checker.batch.workers import Workers

    common.vet_reports(options.report, [options.file], further=(".xlsx",))
    search = (options.step, options.low, options.high)
    request = Request(options.vary, options.link, options.size, search, options.size_for, options.show)
    submission = one_of(sections_in(options.file), options.column)
    try:
        plan = planned(submission, library_at(options.rules), request, options.lang)
    except BadValueError as error:
        raise common.refusal(error.message) from None
    workers, language = Workers(options.jobs or cores(), options.timeout, options.memory), plan.language
    with progress_bar(len(plan.places), unit=" points") as bar, workers:
        study = studied(plan, workers, bar.update)
    if options.format == "json":
        common.show(json.dumps(study_fields(study, language), allow_nan=False))
    else:
        common.show("\n".join(map(printable, _lines(study, language))))
    for path in options.report:
        common.write(path, study_report(study, path.suffix.lower(), language), language)
    return common.EXIT_STATUS["invalid"] if all(point.verdict == "invalid" for point in study.points) else 0
