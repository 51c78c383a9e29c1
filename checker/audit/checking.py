"""The whole way from a declaration to its result."""

import hashlib
import os
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, cast

from checker.audit.claims import audited
from checker.audit.declared import declared_notices, marked_as_declared
from checker.audit.doubts import doubted
from checker.audit.evidence import Evidence, notices_of
from checker.audit.neighbours import neighbours_of, station_of
from checker.audit.own_names import with_own_names
from checker.audit.usual import unusual_values
from checker.audit.waivers import NO_WAIVERS, Waivers
from checker.base.language import LANGUAGES, Language, Text, say
from checker.declaration.root import Declaration
from checker.engine.facts import Station
from checker.engine.packs.compiling import load_pack
from checker.engine.packs.library import Library
from checker.engine.packs.pack import Condition, Pack
from checker.engine.running.companions import hand_over
from checker.engine.running.evaluation import Calculation
from checker.engine.running.glancing import judge_quickly
from checker.engine.running.judging import judge_all, verdict_of
from checker.engine.running.result import Quantity, Result
from checker.engine.stops import Stop
from checker.intake.submissions import Submission, from_mapping, one_of, sections_in, sections_of
from checker.reading.binding import Bound, bind
from checker.reading.editing import path_of
from checker.reading.problems import BadValueError, InvalidInputError, Problem, dotted, unknown
from checker.reading.tree import Block, Node, Scalar, find, nearest_place
from checker.reading.words import choice_meant
from checker.structures import structure_named, structure_names
from checker.structures.structure import Structure

# Read by the program itself rather than by a rule.
_ALWAYS_USED = ("format", "structure", "code", "language", "project", "stage", "coordinates_in", "claims_tolerance")


@dataclass(frozen=True, slots=True)
class Excerpt:
    """The only checks to judge, and costly results kept from an earlier run of the same declaration."""

    check_ids: frozenset[str] | None
    searches: dict[Hashable, Any] = field(default_factory=dict)
    is_bounded: bool = True  # or else the slices stand alone, as they do in a design that already fails
    spared: frozenset[str] = frozenset()  # checks to leave out of the whole, which must have no say in the verdict
    quick_for: float | None = None  # seconds of a pass with no searches, which is only for a look while they are made


def check(
    declaration: str | os.PathLike[str] | Mapping[str, Any],
    *,
    rules: str | os.PathLike[str] | None = None,
    language: Language | None = None,
    column: str | None = None,
    waivers: str | os.PathLike[str] | None = None,
) -> Result:
    """Check one declaration, given as a file or as a mapping of the same keys.

    `rules` is a folder of amendments; `column` names the section of a workbook that has several; `waivers` is an
    authority's file of accepted deviations. Bad input raises nothing: the verdict is then `invalid`, with `errors`.
    """
    submission = (
        from_mapping(declaration)
        if isinstance(declaration, Mapping)
        else one_of(sections_in(Path(declaration)), column)
    )
    try:
        library = library_at(None if rules is None else Path(rules))
        granted = Waivers.at(None if waivers is None else Path(waivers))
    except InvalidInputError as error:
        return Result(source=submission.source, verdict="invalid", language=language or "en", errors=error.problems)
    return check_submission(submission, library, language, waivers=granted)


def library_at(folder: Path | None) -> Library:
    library = Library.with_folder(folder)
    library.refuse_strays(structure_names())
    return library


def check_submission(
    submission: Submission,
    library: Library,
    language: Language | None = None,
    *,
    excerpt: Excerpt | None = None,
    waivers: Waivers = NO_WAIVERS,
    stations: Sequence[Station] = (),
) -> Result:
    """`stations` are those of the sections in other files that may be its neighbours."""
    tree = submission.tree
    stated = _word(tree, "language", LANGUAGES) if tree else submission.language
    result = Result(
        source=submission.source,
        verdict="invalid",
        language=language or cast(Language, stated or "en"),
        errors=submission.problems,
        input_sha256=hashlib.sha256(submission.content).hexdigest() if submission.content else None,
        column=submission.column,
        _submitted=submission.content,
    )
    if tree is None:
        return result
    try:
        if carried := find(tree, ("waivers",)):
            raise InvalidInputError(Problem(say("waivers.not_declared"), "waivers", carried.place))
        structure = structure_of(tree, submission.problems)
        result = replace(result, structure=structure.name)
        calculation = _prepared(tree, structure, library, submission.problems)
        tree = with_own_names(tree, calculation.pack)
        if (
            (submission.column or stations)
            and (own := station_of(calculation, submission.column))
            and own.value is not None
        ):
            in_file = stations_in(submission.content, library) if submission.column else ()
            calculation.neighbours = neighbours_of(own, in_file, stations)
        if excerpt and excerpt.quick_for is not None:
            return _glanced_at(result, calculation, tree, waivers, excerpt.quick_for)
        if excerpt:
            calculation.searches, calculation.is_failing = excerpt.searches, not excerpt.is_bounded
        if excerpt and excerpt.check_ids is not None:
            return _partly_calculated(result, calculation, tree, excerpt.check_ids)
        return _calculated(result, calculation, tree, waivers, excerpt.spared if excerpt else frozenset())
    except InvalidInputError as error:
        return replace(result, errors=tuple(_at_its_cell(problem, submission) for problem in error.problems))
    except BadValueError as error:
        return replace(result, errors=(Problem(error.message, dotted(error.keys), nearest_place(tree, error.keys)),))


@lru_cache(maxsize=2)
def stations_in(content: bytes, library: Library) -> tuple[Station, ...]:
    """Of the valid sections of a file."""
    found = []
    for section in sections_of(content, ""):
        with suppress(InvalidInputError, BadValueError):
            if section.tree is not None:
                calculation = _prepared(section.tree, structure_of(section.tree), library, section.problems)
                found.append(station_of(calculation, section.column))
    return tuple(filter(None, found))


def _at_its_cell(problem: Problem, submission: Submission) -> Problem:
    """A key that is missing from a workbook is named at the cell that waits for it."""
    is_missing = submission.tree is not None and find(submission.tree, path_of(problem.path)) is None
    blank = submission.blanks.get(problem.path) if is_missing and problem.path else None
    return replace(problem, place=blank) if blank else problem


def _word(tree: Node, key: str, options: tuple[str, ...]) -> str | None:
    node = find(tree, (key,))
    return choice_meant(node.text, options) if isinstance(node, Scalar) else None


def _wrong_word(tree: Node, key: str, kind: Text, options: tuple[str, ...]) -> Problem:
    node = find(tree, (key,))
    if isinstance(node, Scalar):
        return Problem(unknown(kind, node.text, options), key, node.place)
    return Problem(say("input.missing", label=kind, what=", ".join(options)), key, tree.place)


def structure_of(tree: Node, earlier: tuple[Problem, ...] = ()) -> Structure:
    if not isinstance(tree, Block):
        raise InvalidInputError(Problem(say("input.expected_block"), place=tree.place))
    if name := _word(tree, "structure", structure_names()):
        return structure_named(name)
    raise InvalidInputError(*earlier, _wrong_word(tree, "structure", say("input.structure"), structure_names()))


def _prepared(tree: Node, structure: Structure, library: Library, earlier: tuple[Problem, ...]) -> Calculation:
    codes = tuple(library.codes_for(structure.name))
    code = _word(tree, "code", codes)
    pack = load_pack(library, code, structure) if code else None
    problems = list(earlier)
    if pack:
        tree = with_own_names(tree, pack)
        problems += _names_unknown_to(pack, tree, lambda: (load_pack(library, other, structure) for other in codes))
    elif find(tree, ("code",)):
        problems.append(_wrong_word(tree, "code", say("input.code"), codes))
    bound = bind(structure.model, tree, tuple(problems))
    calculation = Calculation(cast(Pack, pack), bound)
    if refused := _that_hold(calculation.pack.refusals, calculation):
        raise InvalidInputError(*(Problem(r.text, r.key, nearest_place(tree, path_of(r.key))) for r in refused))
    return calculation


def _names_unknown_to(pack: Pack, tree: Node, all_packs: Callable[[], Iterator[Pack]]) -> list[Problem]:
    """What only another code has attested is no error, so that one declaration runs under each; it is just unused."""
    attestable = [rule.id for rule in pack.rules.values() if rule.statement]
    raisable = [symbol.name for symbol in pack.symbols.values() if symbol.raisable]
    problems = []
    for key, kind, known in (
        ("attestations", "input.attestation", attestable),
        ("required_factors", "input.required_factor", raisable),
    ):
        block = find(tree, (key,))
        for typed in block.entries if isinstance(block, Block) else ():
            if (name := typed.strip()) not in known:
                calculated = key == "attestations" and name in pack.rules
                elsewhere = (other.rules[name].statement for other in all_packs() if name in other.rules)
                if key == "attestations" and any(elsewhere):
                    continue
                message = say("input.cannot_attest", check=name) if calculated else unknown(say(kind), name, known)
                problems.append(Problem(message, f"{key}.{name}", cast(Block, block).place_of(typed)))
    return problems


def _that_hold(conditions: tuple[Condition, ...], calculation: Calculation) -> list[Condition]:
    """A condition that cannot be decided is passed over: the checks that need its inputs ask for them."""
    found = []
    for condition in conditions:
        try:
            with suppress(Stop):
                if calculation.root.holds(condition.when):
                    found.append(replace(condition, text=calculation.root.filled(condition.text)))
        except BadValueError as error:
            raise InvalidInputError(Problem(error.message, condition.key, condition.when.place)) from None
    return found


def _partly_calculated(result: Result, calculation: Calculation, tree: Node, check_ids: frozenset[str]) -> Result:
    pack = calculation.pack
    if check_ids & pack.vouching_checks:  # these depend on all the others
        whole = _calculated(result, calculation, tree, NO_WAIVERS)
        return replace(whole, verdict="incomplete", checks=tuple(c for c in whole.checks if c.id in check_ids))
    judged = judge_all([rule for rule in pack.rules.values() if rule.id in check_ids], calculation, {})
    checks = marked_as_declared(judged, calculation)
    return replace(result, verdict="incomplete", code=pack.code, checks=checks, _calculation=calculation)


def _glanced_at(result: Result, calculation: Calculation, tree: Node, waivers: Waivers, seconds: float) -> Result:
    """A failure found here stands. Nothing can pass: even with no search to come, the claims are still to audit."""
    pack, accepted = calculation.pack, waivers.limits(result, calculation.bound.model.project)
    calculation.waived_up_to = tuple(accepted.values())
    unusual = unusual_values(calculation)
    judged = judge_quickly(calculation, accepted, pack.vouching_checks if unusual else (), seconds)
    weighed = judged if unusual else Evidence(calculation, tree, accepted).weighed(judged, ())
    checks = marked_as_declared(weighed, calculation)
    return replace(
        result,
        verdict="fail" if verdict_of(checks) == "fail" else "incomplete",
        code=pack.code,
        checks=checks,
        notices=(*calculation.bound.notices, *notices_of(unusual)),
        _calculation=calculation,
    )


def _calculated(
    result: Result, calculation: Calculation, tree: Node, waivers: Waivers, spared: frozenset[str] = frozenset()
) -> Result:
    pack, project = calculation.pack, calculation.bound.model.project
    accepted = waivers.limits(result, project)
    calculation.waived_up_to = tuple(accepted.values())
    unusual = unusual_values(calculation)
    judged = judge_all([rule for rule in pack.rules.values() if rule.id not in spared], calculation, accepted)
    checks = marked_as_declared(Evidence(calculation, tree, accepted).weighed(judged, unusual), calculation)
    checks += doubted(calculation, tree, {value.leaf.path for value in unusual})
    every_one = (calculation, *calculation.companions.values())
    choices = dict.fromkeys(notice.text for one in every_one for notice in _that_hold(pack.notices, one))
    notices = (*calculation.bound.notices, *notices_of(unusual), *declared_notices(checks), *choices)
    values = {}
    for name, symbol in pack.values.items():
        with suppress(Stop):
            step = calculation.root.step(symbol)
            values[name] = Quantity.of(float(step.value), step.unit)
    result = replace(
        result,
        verdict=verdict_of(checks),
        code=pack.code,
        checks=checks,
        values=MappingProxyType(values),
        unused=_unused(calculation),
        notices=notices,
        assumptions=tuple(calculation.assumptions),
        amendments=pack.amendments,
        rules_sha256=pack.sha256,
        _calculation=calculation,
    )
    return waivers.recorded_in(audited(result, calculation), project)


def _unused(calculation: Calculation) -> tuple[str, ...]:
    bound: Bound[Declaration] = calculation.bound
    for companion, own in calculation.companions.items():
        hand_over(companion, own, calculation)
    parts = calculation.parts_read | {(key,) for key in _ALWAYS_USED}

    def is_used(path: tuple[str | int, ...]) -> bool:
        plain = tuple(key for key in path if isinstance(key, str))
        taken_whole = any(keys[:end] in parts for keys in (path, plain) for end in range(1, len(keys) + 1))
        return taken_whole or path in calculation.keys_read or path[-1] == "name"

    unused = (path[:2] if path[0] == "attestations" else path for path in bound.typed if not is_used(path))
    return tuple(dict.fromkeys(map(dotted, unused)))
