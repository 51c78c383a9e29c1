"""Alter each constant and comparison of the rules in turn, and list the alterations that no case notices.

    python -m tests.mutation.run [STRUCTURE...] [--file PART_OF_A_NAME] [--cases PART_OF_A_NAME...]

A constant or cell is raised by a tenth, a comparison is reversed, and one between an input and its limit also changes
its strictness. An entry that several packs share counts as noticed if any of those that are run notices it. An
alteration that provably cannot change a verdict is excused, with the reason, in fixtures/*/harmless/*.yaml.
"""

import argparse
import time
from collections.abc import Hashable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import yaml
from tqdm import tqdm

from checker.base.files import FIXTURES
from checker.base.machine import cores
from checker.engine.packs.pack import Pack
from checker.reading.problems import BadValueError, InvalidInputError, Place
from checker.structures import structure_names
from checker.validation.cases import Case, cases_of
from tests.mutation.alterations import Mutation, mutations


@dataclass(slots=True)
class Witness:
    """A case, with what it evaluates when nothing is altered."""

    case: Case
    searches: dict[Hashable, Any] = field(default_factory=dict)
    reached: set[Hashable] = field(default_factory=set)
    seconds: float = 0.0
    last_noticed: str = ""

    def prepare(self) -> Pack:
        result = self.case.run(self.searches, quickly=True)
        if result._calculation is None or not all(c.agrees for c in self.case.comparisons(result)):
            raise SystemExit(f"{self.case.name} does not hold even with the rules unaltered")
        kept = (name for one in (result._calculation, *result._calculation.companions.values()) for name in one.kept)
        self.reached = {*kept, *(check.id for check in result.checks)}
        # An analysis may read a symbol in a calculation of its own, as the trials of a yield acceleration do.
        facts = (symbol for name, symbol in result._calculation.pack.symbols.items() if name in self.reached)
        self.reached |= {name for fact in facts if fact.analysis for name in fact.analysis.needs}
        start = time.process_time()
        self.notices()
        # An alteration may change the section, and then its bounds cost seconds.
        self.seconds = time.process_time() - start + 2 * self.case.tests_the_bounds
        return result._calculation.pack

    def notices(self) -> bool:
        try:
            result = self.case.run(dict(self.searches), quickly=True)
            return bool(result.errors) or not all(c.agrees for c in self.case.comparisons(result))
        except (BadValueError, InvalidInputError):
            return True


def is_noticed(mutation: Mutation, pack: Pack, witnesses: list[Witness]) -> bool:
    able = [witness for witness in witnesses if mutation.owner in witness.reached]
    with mutation.applied_to(pack):
        for witness in sorted(able, key=lambda w: (w.last_noticed != mutation.owner, not w.last_noticed, w.seconds)):
            if witness.notices():
                witness.last_noticed = mutation.owner
                return True
    return False


def tried(
    structures: Sequence[str], file: str, cases: Sequence[str], excused: set[str]
) -> dict[tuple[Place, str], bool]:
    """Whether each alteration is noticed."""
    noticed: dict[tuple[Place, str], bool] = {}
    for structure in structures:
        by_pack: dict[Pack, list[Witness]] = {}
        named = (one for one in cases_of(structure, "rule_cases", "reference") if any(p in one.name for p in cases))
        for witness in map(Witness, named):
            by_pack.setdefault(witness.prepare(), []).append(witness)
        for pack, witnesses in by_pack.items():
            wanted = [mutation for mutation in mutations(pack) if file in (mutation.place.file or "")]
            for mutation in tqdm(wanted, f"{structure} / {pack.code}", disable=None, leave=False):
                key = (mutation.place, mutation.name)
                if mutation.name not in excused and not noticed.get(key):
                    noticed[key] = is_noticed(mutation, pack, witnesses)
                noticed.setdefault(key, False)
    return noticed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("structures", nargs="*", metavar="STRUCTURE")
    parser.add_argument("--file", default="", help="alter only rule files whose path holds this")
    parser.add_argument("--cases", nargs="+", default=[""], help="try only the cases whose names hold one of these")
    options = parser.parse_args()
    excused = {name for path in FIXTURES.glob("*/harmless/*.yaml") for name in yaml.safe_load(path.read_text("utf-8"))}
    names = options.structures or structure_names()
    shares = [names[start :: cores()] for start in range(min(cores(), len(names)))]
    noticed: dict[tuple[Place, str], bool] = {}
    with ProcessPoolExecutor(len(shares)) as pool:
        for found in pool.map(partial(tried, file=options.file, cases=options.cases, excused=excused), shares):
            noticed |= {key: was_noticed or noticed.get(key, False) for key, was_noticed in found.items()}
    missed = [key for key, was_noticed in noticed.items() if not was_noticed and key[1] not in excused]
    for place, name in sorted(missed, key=lambda key: (key[0].file, key[0].line)):
        print(f"{place.file}:{place.line}: {name}")
    caught = sum(noticed.values())
    harmless = len(noticed) - caught - len(missed)
    print(f"{len(noticed)} alterations: {caught} noticed, {harmless} harmless, {len(missed)} unnoticed")
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main())
