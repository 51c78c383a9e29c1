"""The critical slip surface of a section as facts, for any structure. `slip_exhibits.py` draws it."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial

from checker.base.language import Text, say
from checker.engine import stops
from checker.engine.facts import Analysis, Fact, Findings, Value
from checker.engine.running.evaluation import Scope
from checker.ground import beyond
from checker.ground.leniency import lower_bound_on
from checker.ground.site import Ground
from checker.mechanics import slopes
from checker.mechanics.bounds.body import Body
from checker.mechanics.bounds.mechanism import Bounds
from checker.mechanics.section.probing import floats

_MOST_UNSOLVED = 0.75  # Spencer's method has no root on up to half the surfaces of a steep face
_MOST_REPEATS = 3
_NO_FACTOR = 1e-6  # where water leaves no effective stress, the iteration stops just above nil
_SAME_MINIMUM = 1.05
_CIRCLES_ERR = 1.15  # a circle that fails by more than this needs no referee
SUSPECT = 1.05  # a surface whose factor is this far below the lower bound


@dataclass(frozen=True, slots=True)
class Problem:
    """A section, with design values already in it, and the surface to calculate or the search to run.

    A search that is in doubt proves nothing, unless it has already found a factor below `fails_below`. One that passes
    is repeated beyond the base and the ends of `ground`, unless `ends_are_limits` says that another search does so.
    """

    section: slopes.Section
    ground: Ground = field(kw_only=True)  # that the section was made from
    method: slopes.Method = "bishop"
    shape: slopes.Shape = "circle"
    limits: slopes.Limits = field(default_factory=slopes.Limits)
    given: slopes.Circle | slopes.Line | None = None
    fails_below: float = 1.0
    ends_are_limits: bool = False
    outlines: tuple[slopes.Line, ...] = ()  # of the structure, for the figure
    narrow_pass: float = 1.05  # times `fails_below`: a search of free shapes that ends below this is widened
    referee: Callable[[Scope], "Ruling | None"] | None = field(default=None, compare=False)


@dataclass(frozen=True, slots=True)
class Critical:
    """The `detail` of a slip analysis."""

    problem: Problem
    slip: slopes.Slip | None
    search: slopes.Search | None = None
    beyond: float | None = None  # the least factor with the ground continued, if that was searched
    bound: float | None = None  # that counts in place of the surface's factor

    @property
    def factor(self) -> float:
        return self.bound or (self.slip.factor if self.slip else math.nan)

    def trace(self) -> slopes.Line:
        if self.slip is None:
            return ()
        return *self.slip.points, *([self.slip.crack_top] if self.slip.crack_top else [])


@dataclass(frozen=True, slots=True)
class Ruling:
    """What the bounds make of one case. `referee.py` finds it."""

    bounds: Bounds
    body: Body
    lower_of_body: float  # before what its skins and mesh gain on any surface is taken off
    searched: Critical
    seeded: Critical | None  # the search of free shapes, begun again from the mechanism
    is_elsewhere: bool  # the mechanism is one that other checks judge
    overrules: bool  # the lower bound holds for the surfaces of the slices too
    davis: float  # the factor of the searched surface, with Davis's reduced strengths
    stands_in: Callable[[Critical], bool]  # whether stability is proved in the wider or deeper section of this search

    @property
    def slices(self) -> Critical:
        return self.seeded if self.seeded and not self.seeded.factor >= self.searched.factor else self.searched

    @property
    def upper(self) -> float:
        return math.inf if self.is_elsewhere else self.bounds.upper

    def lower_on(self, found: Critical) -> float:
        return lower_bound_on(found.slip, found.problem.section, self.body, self.lower_of_body)


def slip_analysis(
    tag: str,
    problem_of: Callable[[Scope], Problem],
    needs: Mapping[str, str] | None = None,
    reads: tuple[str, ...] = (),
) -> Analysis:
    """Gives `F_tag`, which is `R_tag / E_tag`. Where nothing drives any mass, `E_tag` is 0 and `F_tag` infinite."""

    def run(scope: Scope) -> Findings:
        found, ruling = critical(scope, problem := problem_of(scope)), None
        if problem.referee and _may_be_overruled(found) and (ruling := problem.referee(scope)):
            found = _refereed(replace(found, problem=problem), ruling)
            found = replace(found, problem=_eased(scope, problem, found.factor))
        found = _looking_beyond(scope, found, ruling)
        values = _values(found)
        return Findings({f"{name}_{tag}": value for name, value in zip("FRE", values, strict=True)}, found)

    def fact(name: str, unit: str, title: Text) -> tuple[str, Fact]:
        return f"{name}_{tag}", Fact(unit, title.en, title.el, name)

    gives = (
        fact("F", "", say("slip.factor")),
        fact("R", "kN/m", say("slip.resisting")),
        fact("E", "kN/m", say("slip.driving")),
    )
    return Analysis(f"slip surface {tag}", say("slip.by_slices"), dict(gives), run, needs or {}, reads, Critical.trace)


def _eased(scope: Scope, problem: Problem, factor: float) -> Problem:
    """A failure that a waiver may accept must be as sure as a pass, so the waiver's factor takes the code's place."""
    accepted = (problem.fails_below / utilisation for utilisation in (1.0, *scope.calculation.waived_up_to))
    return replace(problem, fails_below=max((one for one in accepted if one <= factor), default=problem.fails_below))


def critical(scope: Scope, problem: Problem) -> Critical:
    """Cases that come to the same numbers share one search."""
    section, method, shape, limits = problem.section, problem.method, problem.shape, problem.limits
    if floats(section):
        raise stops.fails(say("ground.floats"))
    if problem.given is not None:
        try:
            return Critical(problem, slopes.analyse(section, problem.given, method, limits.towards))
        except slopes.SurfaceError as error:
            raise stops.missing(reason=say(f"slip.{error.fault}")) from None
    found = scope.search(
        ("slip search", section, method, shape, limits), lambda: slopes.search(section, method, shape, limits)
    )
    if surface := scope.calculation.candidates.get((shape, limits)):
        with suppress(slopes.SurfaceError):
            slip = slopes.analyse(section, surface, method, limits.towards)
            found = replace(found, slip=slip, score=slip.factor) if slip.factor < found.score else found
    stated, problem = problem, _eased(scope, problem, found.score)
    # A search errs only on the unsafe side, and one of free shapes by a few per cent: a narrow pass gets a wider one.
    is_narrow = shape == "polyline" and found.score < problem.narrow_pass * problem.fails_below
    if found.score >= problem.fails_below and (is_narrow or not found.is_settled):
        wider = widely_searched(scope, problem)
        # The wider one, settled at about the same factor, vouches for one that was still falling.
        is_settled = found.is_settled or (wider.is_settled and wider.score < _SAME_MINIMUM * found.score)
        found = replace(found, is_settled=is_settled) if found.score <= wider.score else wider
        problem = _eased(scope, stated, found.score)
    return Critical(problem, found.slip, found)


def widely_searched(scope: Scope, problem: Problem) -> slopes.Search:
    posed = (problem.section, problem.method, problem.shape, problem.limits)
    return scope.search(("slip search", *posed, "wider"), lambda: slopes.search(*posed, effort=3))


def _may_be_overruled(found: Critical) -> bool:
    return found.problem.shape == "polyline" or not _CIRCLES_ERR * found.factor < found.problem.fails_below


def _refereed(found: Critical, ruling: Ruling) -> Critical:
    """A search that missed the mechanism is begun again from it, and reports no more than the upper bound.

    One that ends well below the lower bound, or fails where stability is proved, has a surface that no ground follows.
    """
    problem = found.problem
    is_its_own = problem.shape == "polyline" and problem.section.crack == ruling.body.section.crack
    if (seeded := ruling.seeded) and seeded.problem == problem and not seeded.factor >= found.factor:
        found = replace(seeded, problem=problem)
    if found.slip is None or math.isinf(found.factor):
        return found
    if is_its_own and found.factor > ruling.upper and _could_be_one_of(problem, ruling.bounds):
        return replace(found, bound=ruling.upper)
    if not ruling.overrules or (problem.section.crack and not is_its_own):
        return found
    lower = ruling.lower_on(found)
    is_unsure = found.factor < problem.fails_below or _doubt(found) is not None
    return (
        replace(found, bound=lower)
        if lower > SUSPECT * found.factor or (is_unsure and lower >= problem.fails_below)
        else found
    )


def _could_be_one_of(problem: Problem, bounds: Bounds) -> bool:
    """The mechanism takes in the points that the search must pass below, and the ranges of its ends."""
    if bounds.mechanism is None:
        return False
    (left, foot), (right, _) = bounds.mechanism.extent
    limits, near = problem.limits, 0.1 * (right - left)

    def x_of(bound: float | slopes.Point) -> float:
        return bound[0] if isinstance(bound, tuple) else bound

    return (
        all(left - near < x < right + near and foot - near < y for x, y in limits.below)
        and not (limits.exit_between and left > x_of(limits.exit_between[1]) + near)
        and not (limits.entry_between and right < x_of(limits.entry_between[0]))
    )


def _looking_beyond(scope: Scope, found: Critical, ruling: Ruling | None) -> Critical:
    """A pass may not rest on where the section stops. It is doubted unless the ground beyond would pass as well."""
    problem, slip, search = found.problem, found.slip, found.search
    if not (slip and search and found.factor >= problem.fails_below) or problem.ends_are_limits:
        return found
    edges = {"ground.base": problem.ground.base, "ground.ends": problem.ground.ends}
    edges = {check_id: edge for check_id, edge in edges.items() if not scope.attested(check_id)}
    if not beyond.may_matter(problem.section, search, edges.get("ground.base"), edges.get("ground.ends")):
        return found
    last = found
    for _ in range(_MOST_REPEATS):
        assert last.slip is not None
        before = last.slip
        section, limits = beyond.continued(
            last.problem.section, last.problem.limits, before, down="ground.base" in edges, out="ground.ends" in edges
        )
        is_routine = last is found and problem.shape == "circle" and not any(beyond.reached(problem.section, search))
        screen = (problem.section, section, limits, problem.fails_below)
        if is_routine and scope.search(("sweep beyond", *screen), partial(beyond.is_safe_by_far, *screen)):
            return found
        last = critical(scope, replace(problem, section=section, limits=limits))
        if not (last.slip and last.search and last.slip.factor >= problem.fails_below):
            if ruling and ruling.overrules and _may_be_overruled(last) and ruling.stands_in(last):
                return found
            break
        # Each repeat at least doubles the section, so what is left to lose is less than what this one lost.
        is_clear = not any(beyond.reached(section, last.search))
        if is_clear or 2 * last.slip.factor - before.factor >= problem.fails_below:
            return replace(found, beyond=last.slip.factor)
    factor = last.slip.factor if last.slip else math.nan
    used = dict(zip(("ground.base", "ground.ends"), beyond.crossed(problem.section, last.slip), strict=True))
    if factor < problem.fails_below and not any(used.values()):
        # A failure within the section, which the first search had missed.
        return found if ruling and ruling.overrules and ruling.lower_on(last) >= problem.fails_below else last
    blamed = [check_id for check_id in edges if used[check_id]] or list(edges)
    reason = say(f"{blamed[0] if len(blamed) == 1 else 'ground.both'}_may_hide", factor=factor)
    keys = (key for check_id in blamed for key in (*edges[check_id].keys, f"attestations.{check_id}"))
    scope.doubt(stops.missing(*keys, reason=reason if last.slip else say("ground.nothing_beyond")))
    return replace(found, beyond=factor if last.slip else None)


def _values(found: Critical) -> tuple[Value | stops.Stop, ...]:
    slip = found.slip
    if found.bound and slip:
        driving = max(slip.driving, _NO_FACTOR)
        return found.bound, found.bound * driving, driving
    if doubt := _doubt(found):
        return (stops.missing(reason=doubt),) * 3
    if slip is None:
        return math.inf, 0.0, 0.0
    if slip.factor < _NO_FACTOR:
        return 0.0, 0.0, max(slip.driving, _NO_FACTOR)
    return slip.factor, slip.correction * slip.resisting, slip.driving if math.isfinite(slip.factor) else 0.0


def _doubt(found: Critical) -> Text | None:
    problem, slip, search = found.problem, found.slip, found.search
    if slip is None:
        return None if search and search.is_stable else say("slip.no_surface")
    if math.isnan(slip.factor):
        return say("slip.no_root")
    if search is None or slip.factor < problem.fails_below:
        return None
    if not search.is_settled:
        return say("slip.not_settled", factor=slip.factor)
    if search.unsolved > _MOST_UNSOLVED * (search.tried - search.undriven):
        return say("slip.mostly_unsolved", factor=slip.factor)
    return None
