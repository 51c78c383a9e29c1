"""Check spoiled declarations, and list those that give a traceback, a hang or a pass that nothing explains.

    python -m tests.spoiling.run [--count 10000] [--first 0] [--seed 1] [--keep DIR]

A file depends only on the seed and its number. A spoiled file that still says what an earlier one said is not
calculated again, and the structures that need no slope search are drawn more often.
"""

import argparse
import logging
import signal
import sys
import traceback
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from logging.handlers import BufferingHandler
from pathlib import Path
from random import Random

from checker import Result
from checker.audit.checking import Excerpt, check_submission, structure_of
from checker.base.files import FIXTURES
from checker.engine.packs.library import Library
from checker.engine.running.result import Verdict
from checker.intake.submissions import Submission, sections_of
from checker.intake.workbook.template import template_workbook
from checker.reading.tree import Block
from checker.report.html import report_html
from checker.report.terminal import report_text
from tests.spoiling.explaining import explanation, understood
from tests.spoiling.spoilers import TEXT, WORKBOOK

_WEIGHTS = {"pile": 12, "limit_state": 12, "rock_plane": 8, "rock_wedge": 8, "tunnel_wedge": 3}  # others have 1
_SHARE_OF_WORKBOOKS = 0.25
_SECONDS = 60  # of processor time, so that a busy machine makes no hang


class Hang(BaseException):
    """No `except Exception` of the program may swallow it."""


@dataclass(frozen=True, slots=True)
class Trial:
    name: str
    content: bytes
    outcome: str
    fault: str | None = None


@contextmanager
def _watched() -> Iterator[None]:
    def stop(*_: object) -> None:
        raise Hang

    swallowed = BufferingHandler(1000)
    swallowed.setLevel(logging.ERROR)
    logging.getLogger("geocheck").addHandler(swallowed)
    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, _SECONDS)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        logging.getLogger("geocheck").removeHandler(swallowed)
    if swallowed.buffer:
        raise RuntimeError(swallowed.format(swallowed.buffer[0]))


@cache
def _original(fixture: Path, as_workbook: bool) -> bytes:
    if not as_workbook:
        return fixture.read_bytes()
    tree = sections_of(fixture.read_bytes(), fixture.name)[0].tree
    assert isinstance(tree, Block)
    return template_workbook(structure_of(tree).model, tree, {}, "en")


class Trials:
    def __init__(self, seed: int) -> None:
        self.seed = seed
        self.fixtures = sorted(FIXTURES.glob("*/*.yaml"))
        self.weights = [_WEIGHTS.get(fixture.parent.name, 1) for fixture in self.fixtures]
        self.verdicts: dict[str, Verdict] = {}

    def result(self, section: Submission) -> Result:
        read = check_submission(section, Library(), excerpt=Excerpt(frozenset()))
        if read.verdict == "invalid":
            report_text(read), read.to_json()
            return read
        if (design := repr(understood(read))) not in self.verdicts:
            whole = check_submission(section, Library())
            report_text(whole), whole.to_json(), whole.verdict == "invalid" or report_html(whole)
            self.verdicts[design] = whole.verdict
        return replace(read, verdict=self.verdicts[design])

    def outcome(self, original: bytes, content: bytes) -> tuple[str, str | None]:
        results = [self.result(section) for section in sections_of(content, "spoiled")]
        if others := [result.verdict for result in results if result.verdict != "pass"]:
            return others[0], None
        reasons = [explanation(self.result(sections_of(original, "original")[0]), result) for result in results]
        return (f"pass: {reasons[0]}", None) if all(reasons) else ("unexplained pass", "nothing explains the pass")

    def drawn(self, number: int) -> tuple[Path, Random]:
        dice = Random(f"{self.seed} {number}")
        return dice.choices(self.fixtures, self.weights)[0], dice

    def trial(self, number: int) -> Trial:
        fixture, dice = self.drawn(number)
        as_workbook = dice.random() < _SHARE_OF_WORKBOOKS
        kind, spoil = dice.choice(list((WORKBOOK if as_workbook else TEXT).items()))
        original = _original(fixture, as_workbook)
        content = spoil(original, dice)
        name = f"{number} {fixture.parent.name} {fixture.stem}, {kind}.{'xlsx' if as_workbook else 'yaml'}"
        try:
            with _watched():
                return Trial(name, content, *self.outcome(original, content))
        except Hang:
            return Trial(name, content, "hang", traceback.format_exc(-4))
        except Exception:
            return Trial(name, content, "traceback", traceback.format_exc(-4))


def trials(numbers: Iterable[int], seed: int = 1) -> Iterator[Trial]:
    return map(Trials(seed).trial, numbers)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    for option, default in (("--count", 10_000), ("--first", 0), ("--seed", 1)):
        parser.add_argument(option, type=int, default=default)
    parser.add_argument("--keep", type=Path, metavar="DIR", help="save the files that show a fault")
    options = parser.parse_args()
    outcomes, faults = Counter[str](), 0
    for trial in trials(range(options.first, options.first + options.count), options.seed):
        outcomes[trial.outcome] += 1
        if trial.fault:
            faults += 1
            print(f"{trial.name}: {trial.fault}", flush=True)
            if options.keep:
                options.keep.mkdir(parents=True, exist_ok=True)
                (options.keep / trial.name).write_bytes(trial.content)
    print("\n".join(f"{count:6} {outcome}" for outcome, count in outcomes.most_common()))
    return int(faults > 0)


if __name__ == "__main__":
    sys.exit(main())
