"""What the subcommands share: options, exit status, and the writing of files."""

import argparse
import os
import re
import sys
from collections.abc import Iterable, Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.base.files import write_atomically
from checker.base.language import LANGUAGES, Language, Text, printable, say
from checker.batch import MEGABYTES
from checker.drawing.cad import is_ours
from checker.engine.running.result import VERDICTS_WORST_FIRST, Verdict
from checker.intake.attached import LARGEST_PDF
from checker.intake.extras import extra
from checker.reading.decoding import read_file
from checker.reading.problems import InvalidInputError, Place, Problem, unknown
from checker.reading.words import choose
from checker.report.presentation import DETAILS
from checker.report.terminal import problem_line
from checker.structures import structure_named, structure_names
from checker.structures.structure import Structure

if TYPE_CHECKING:
    Commands = argparse._SubParsersAction[argparse.ArgumentParser]
else:
    Commands = argparse._SubParsersAction

EXIT_STATUS: dict[Verdict, int] = {"pass": 0, "fail": 1, "invalid": 2, "incomplete": 3}


def worst_status(verdicts: Iterable[Verdict]) -> int:
    return EXIT_STATUS[min(verdicts, key=VERDICTS_WORST_FIRST.index)]


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES)


def add_rules(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--rules", type=Path, metavar="DIR")


def add_waivers(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--waivers", type=Path, metavar="FILE")


def add_reports(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--report", type=Path, action="append", default=[], metavar="OUT")


def add_presentation(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--detail", choices=DETAILS, default="full")
    parser.add_argument("--logo", type=Path, metavar="FILE")


def add_column(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--column", metavar="HEADING")


def add_search(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--step")
    parser.add_argument("--from", dest="low", metavar="VALUE")
    parser.add_argument("--to", dest="high", metavar="VALUE")


def whole(text: str) -> int:
    if not text.isdecimal():
        raise argparse.ArgumentTypeError("give a whole number")
    return int(text)


def _positive(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 1_000_000:
        raise argparse.ArgumentTypeError("give a whole number above zero")
    return int(text)


def add_workers(parser: argparse.ArgumentParser, seconds: int) -> None:
    parser.add_argument("--jobs", type=_positive, metavar="N")
    parser.add_argument("--timeout", type=_positive, default=seconds, metavar="SECONDS")
    parser.add_argument("--memory", type=_positive, default=MEGABYTES, metavar="MB")


def add_trust(parser: argparse.ArgumentParser, required: bool) -> None:
    repeatable: dict[str, Any] = {"type": Path, "action": "append", "default": []}
    parser.add_argument("--trust", required=required, metavar="CA.pem", **repeatable)
    parser.add_argument("--crl", metavar="LIST.crl", **repeatable)


def add_format(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--format", choices=("text", "json"), default="text")


def structures_asked(name: str | None) -> list[Structure]:
    """The one that is named, or all."""
    if name is None:
        return [structure_named(known) for known in structure_names()]
    if chosen := choose(name, structure_names()):
        return [structure_named(chosen)]
    raise InvalidInputError(Problem(unknown(say("input.structure"), name, structure_names())))


def refusal(message: Text, path: Path | None = None) -> InvalidInputError:
    return InvalidInputError(Problem(message, place=Place(file=None if path is None else str(path))))


def show(text: str) -> None:
    """A reader that has stopped listening, such as `head`, must not cost the report or the exit status."""
    try:
        print(text, flush=True)
    except BrokenPipeError:
        discard_output()


def discard_output() -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def complain(problems: Iterable[Problem], language: Language) -> None:
    for problem in problems:
        print(problem_line(problem, language), file=sys.stderr)


def tell(message: Text, language: Language) -> None:
    print(printable(message[language]), file=sys.stderr)


def vet_output(path: Path, suffixes: tuple[str, ...], inputs: Iterable[Path] = ()) -> None:
    """Refuse an output before any work is done for it."""
    if path.suffix.lower() not in suffixes:
        raise refusal(say("commands.suffix", known=", ".join(suffixes)), path)
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise refusal(say("commands.would_overwrite_input"), path)


def vet_new(path: Path, force: bool, inputs: Iterable[Path] = ()) -> None:
    """A declaration that is there may hold somebody's work."""
    vet_output(path, (".yaml", ".yml", ".xlsx"), inputs)
    if path.exists() and not force:
        raise refusal(say("commands.exists"), path)


def write(path: Path, content: bytes, language: Language) -> None:
    try:
        write_atomically(path, content)
    except OSError as error:
        raise refusal(say("commands.cannot_write", cause=error.strerror), path) from error
    tell(say("commands.written", file=path), language)


def vet_reports(paths: Iterable[Path], inputs: Sequence[Path] = (), *, further: tuple[str, ...] = ()) -> None:
    for path in paths:
        vet_output(path, (".pdf", ".html", ".htm", *further), inputs)
        if path.suffix.lower() == ".xlsx":
            with extra("workbook"):
                import_module("openpyxl")
        if path.suffix.lower() == ".dxf":
            with extra("dxf"):
                import_module("ezdxf")
            if path.exists() and not is_ours(read_file(path, 2**20)):
                raise refusal(say("drawing.would_overwrite"), path)
        if _is_signed(path):
            raise refusal(say("commands.would_overwrite_signed"), path)


def _is_signed(path: Path) -> bool:
    """A signature's dictionary is never compressed, as it must give its own place in the file."""
    try:
        content = read_file(path, LARGEST_PDF)
    except InvalidInputError:
        return False
    return content.startswith(b"%PDF") and re.search(rb"/ByteRange\s*\[", content) is not None


def write_pages(paths: Iterable[Path], template: str, language: Language, **values: object) -> None:
    from checker.report.html import render
    from checker.report.pdf import pdf_of

    for path in paths:
        page = render(template, language, **values)
        write(path, pdf_of(page) if path.suffix.lower() == ".pdf" else page.encode(), language)


def read_pdf(path: Path) -> bytes:
    content = read_file(path, LARGEST_PDF)
    if len(content) > LARGEST_PDF:
        raise refusal(say("signing.too_large"), path)
    return content
