"""The `geocheck` command. Each module here adds one subcommand through its `add_to`."""

import argparse
import gc
import io
import logging
import os
import sys
from collections.abc import Sequence

from checker.base.forking import allow_forking
from checker.base.language import LANGUAGES, Language, say
from checker.base.version import VERSION
from checker.cli import (
    batch,
    check,
    diff,
    explain,
    helping,
    importing,
    new,
    rules,
    schema,
    serve,
    sign,
    size,
    study,
    validate,
    verify,
)
from checker.cli.common import EXIT_STATUS, complain, discard_output
from checker.reading.problems import InvalidInputError, Problem

_COMMANDS = (check, explain, new, importing, rules, schema, diff, size, study, sign, verify, batch, serve, validate)


def _parser(language: Language) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="geocheck")
    parser.add_argument("--version", action="version", version=f"geocheck {VERSION}")
    parser.add_argument("--lang", dest="first_lang", choices=LANGUAGES)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.add_to(commands)
    helping.explain(parser, language)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    options = _parser(helping.language_of_help(sys.argv[1:] if arguments is None else arguments)).parse_args(arguments)
    options.lang = getattr(options, "lang", None) or options.first_lang
    language: Language = options.lang or "en"
    if debugging := bool(os.environ.get("GEOCHECK_DEBUG")):
        logging.basicConfig()
    else:  # libraries log what we report in our own words
        logging.getLogger().addHandler(logging.NullHandler())
        logging.captureWarnings(True)
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except InvalidInputError as error:
        complain(error.problems, language)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        discard_output()
    except Exception as error:
        if debugging:
            raise
        complain([Problem(say("commands.internal_error", error=repr(error)))], language)
    else:
        return status
    return EXIT_STATUS["invalid"]


def console() -> int:
    """`main` as a process of its own. A check keeps nearly all that it makes, so collecting only costs time."""
    if sys.argv[1:2] == ["check"]:
        gc.disable()
        allow_forking()
    status = main()
    gc.freeze()  # nor need it be swept up on the way out
    return status
