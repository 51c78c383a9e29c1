"""geocheck check"""

import argparse
import gc
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from checker.audit.checking import check_submission, library_at
from checker.audit.waivers import NO_WAIVERS, Use, Waivers, uses_in
from checker.base.language import Language, say
from checker.cli import common
from checker.engine.packs.library import Library
from checker.engine.running.result import Result, Verdict
from checker.intake.submissions import Submission, one_of, sections_in
from checker.reading.problems import InvalidInputError
from checker.report.presentation import Presentation, presentation_of
from checker.report.terminal import report_text

if TYPE_CHECKING:
    from checker.report.checked_copy import Findings


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("check")
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    common.add_column(parser)
    common.add_format(parser)
    common.add_reports(parser)
    common.add_presentation(parser)
    common.add_language(parser)
    common.add_rules(parser)
    common.add_waivers(parser)
    parser.set_defaults(run=run)


def _wanted(file: Path, options: argparse.Namespace) -> tuple[list[Submission], Library, Waivers]:
    sections = sections_in(file)
    try:
        library, waivers = library_at(options.rules), Waivers.at(options.waivers)
    except InvalidInputError as error:
        library, waivers, sections = Library(), NO_WAIVERS, [Submission(str(file), problems=error.problems)]
    return [one_of(sections, options.column)] if options.column else sections, library, waivers


def _write_report(result: Result, path: Path, presentation: Presentation) -> None:
    from checker.report.pdf import report_bytes, unprintable_in

    if result.verdict == "invalid":
        common.tell(say("commands.not_written", file=path), result.language)
        return
    if path.suffix.lower() == ".dxf":
        from checker.report.dxf import section_dxf

        if content := section_dxf(result):
            common.write(path, content, result.language)
        else:
            common.tell(say("drawing.no_section", file=path), result.language)
        return
    common.write(path, report_bytes(result, path.suffix, presentation), result.language)
    if path.suffix.lower() == ".pdf" and (letters := unprintable_in(result)):
        common.tell(say("report.lacking_characters", characters=" ".join(letters[:20])), result.language)


def _report_names(paths: list[Path], count: int) -> list[list[Path]]:
    """For each section. Those of a workbook that has several are numbered."""
    if count == 1:
        return [paths]
    return [[path.with_stem(f"{path.stem}-{number + 1}") for path in paths] for number in range(count)]


def _write_copies(paths: list[Path], content: bytes, findings: "Findings", language: Language) -> None:
    from checker.report.checked_copy import checked_copy

    for path in paths:
        if findings:
            common.write(path, checked_copy(content, findings, language), language)
        else:
            common.tell(say("commands.not_written", file=path), language)


def run(options: argparse.Namespace) -> int:
    if options.report and len(options.files) > 1:
        raise common.refusal(say("commands.one_file_per_report"))
    common.vet_reports(options.report, options.files, further=(".xlsx", ".dxf"))
    copies = [path for path in options.report if path.suffix.lower() == ".xlsx"]
    presentation = presentation_of(options.detail, options.logo)
    verdicts: list[Verdict] = []
    uses: list[Use] = []
    findings: Findings = {}
    for file in options.files:
        sections, library, waivers = _wanted(file, options)
        if copies and sections[0].tree and not sections[0].position:
            raise common.refusal(say("workbook.copy_needs_table"), file)
        reports = _report_names([path for path in options.report if path not in copies], len(sections))
        common.vet_reports(chain(*reports), further=(".dxf",))
        for number, section in enumerate(sections):
            if verdicts and not gc.isenabled():
                gc.collect()
            result = check_submission(section, library, options.lang, waivers=waivers)
            common.show(result.to_json() if options.format == "json" else "\n" * bool(verdicts) + report_text(result))
            verdicts.append(result.verdict)
            uses += uses_in(result)
            for path in reports[number]:
                _write_report(result, path, presentation)
            if copies and section.position:
                from checker.report.checked_copy import findings_of

                findings[section.position] = list(findings_of(result, result.language))
    if copies:
        _write_copies(copies, sections[0].content, findings, result.language)
    shared = waivers.shared(uses)
    common.complain([*waivers.unmatched(uses), *shared], options.lang or result.language)
    return common.EXIT_STATUS["invalid"] if shared else common.worst_status(verdicts)
