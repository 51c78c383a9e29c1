"""What a report shows of a slip analysis: the figure, the slices and the forces of the reinforcement."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from markupsafe import Markup

from checker.base.language import Language, Text, say
from checker.drawing import svg
from checker.drawing.exhibits import Exhibit, Figure
from checker.engine.facts import Analysis
from checker.engine.running.judging import severity
from checker.engine.running.result import Result, Row, scope_of
from checker.engine.running.steps import label_of
from checker.engine.stops import Stop
from checker.ground.drawing import SectionDrawing
from checker.ground.slip_tables import (
    NIL,
    fixed,
    groups_of,
    has_sums,
    member_table,
    ratio_of,
    slice_table,
    sums_table,
)
from checker.ground.stability import Critical
from checker.mechanics import slopes

Shown = dict[object, Text]  # each surface, with the title of the check that shows it


def slip_exhibits(
    result: Result,
    check_id: str,
    analysis: Analysis,
    language: Language,
    *,
    tables: bool = True,
    drawn: bool = True,
    row: Row | None = None,
    shown: Shown | None = None,
) -> Iterator[Exhibit]:
    """For the governing row of a check, unless another is given; nothing if it was not calculated.

    A surface that is in `shown` is only referred to; any other is added to it.
    """
    check = next((check for check in result.checks if check.id == check_id), None)
    if check is None or (scope := scope_of(row or check)) is None:
        return
    try:
        found: Critical = scope.detail(analysis)
    except Stop:
        return
    title = say("slip.figure", check=check.title)
    if row and (case := label_of(tuple(scope.case.values()))):
        title = Text.joined("", (title, Text.same(" ("), case, Text.same(")")))
    if shown is not None and (slip := found.slip) and has_sums(slip):
        first = shown.setdefault((slip.method, tuple(slip.points), slip.resisting, slip.driving, drawn), check.title)
        if first != check.title:
            told = Text.joined(" ", (say("slip.same_as", check=first), *_bound(found, slip), *_search(found)))
            yield replace(sums_table(slip, language, check_id), title=title[language], caption=told[language])
            return
    yield from surface_exhibits(found, title, check_id, language, tables=tables, drawn=drawn)


def twin_exhibits(
    result: Result, check_id: str, analysis: Analysis, language: Language, shown: Shown | None = None
) -> Iterator[Exhibit]:
    """Of a check and its twin in an earthquake, which is drawn only if it is the graver or is not met."""
    pair = [check for check in result.checks if check.id in (check_id, f"{check_id}_seismic")]
    for check in pair:
        is_drawn = check.id == check_id or check.status != "pass" or check is min(pair, key=severity)
        yield from slip_exhibits(result, check.id, analysis, language, drawn=is_drawn, shown=shown)


def surface_exhibits(
    found: Critical, title: Text, after: str, language: Language, *, tables: bool, drawn: bool
) -> Iterator[Exhibit]:
    """Without the drawing, the first table tells of the surface. Without the tables, only their sums are given."""
    if (slip := found.slip) is None:
        return
    if has_sums(slip) and max(slip.driving, slip.resisting) < NIL and not found.bound:
        yield Figure(title[language], [], say("slip.sliver", factor=slip.factor)[language], after)
        return
    groups = groups_of(slip, found.problem.section) if tables and has_sums(slip) else []
    parts = (*_bound(found, slip), *_surface(slip), *_search(found), *_conditions(found.problem.section, slip))
    told = Text.joined(" ", parts)[language]
    if drawn or not has_sums(slip):
        caption = f"{told} {ratio_of(slip)[language]}" if has_sums(slip) and not groups else told
        yield Figure(title[language], [_drawing(found, slip, groups, language)], caption, after)
    elif not groups:
        yield replace(sums_table(slip, language, after), title=title[language], caption=told)
    if groups:
        table = slice_table(found.problem, slip, groups, language, after)
        yield table if drawn else replace(table, title=title[language], caption=f"{told} {table.caption}")
        yield from member_table(slip, language, after)


def _drawing(found: Critical, slip: slopes.Slip, groups: Sequence[slice], language: Language) -> Markup:
    ground = found.problem.ground
    drawing = SectionDrawing(found.problem.section, ground.names, language, slip.points, 0.25, ground.beds)
    drawing.canvas.height, drawing.canvas.margin = 85, 8
    drawing.ground()
    if found.search:
        drawing.trials(found.search, slip.factor)
    drawing.canvas.lines(found.problem.outlines, svg.Pen(width=0.9))
    drawing.surface(slip, say("slip.critical") if found.search else say("slip.declared"), groups)
    drawing.loads()
    return drawing.drawn()


def _length(value: float, places: int = 3) -> Text:
    return Text(fixed(value, "en", places), fixed(value, "el", places))


def _point(point: slopes.Point, places: int = 3) -> Text:
    x, y = (_length(value, places) for value in point)
    return Text(f"({x.en}, {y.en})", f"({x.el}; {y.el})")


def _bound(found: Critical, slip: slopes.Slip) -> Iterator[Text]:
    if found.bound:
        yield say(
            "bounds.capped" if found.bound < slip.factor else "bounds.overruled", bound=found.bound, factor=slip.factor
        )


def _surface(slip: slopes.Slip) -> Iterator[Text]:
    if slip.method in ("spencer", "morgenstern_price") and slip.side_ratio is None:
        yield say("slip.any_side_forces")
    else:
        yield say(f"slip.{slip.method}", ratio=slip.side_ratio or 0.0, correction=slip.correction)
    if slip.circle and slip.circle.between:
        left, right = map(_length, slip.circle.between)
        centre, radius = _point(slip.circle.centre), _length(slip.circle.radius)
        yield say("slip.circle", centre=centre, radius=radius, left=left, right=right)
    elif len(slip.vertices) <= 16:
        yield say("slip.polyline", points=Text.joined(" ", map(_point, slip.vertices)))
    yield say("slip.depth", depth=slip.depth)
    if slip.crack_top:
        yield say("slip.crack", x=_length(slip.crack_top[0]))


def _search(found: Critical) -> Iterator[Text]:
    if (search := found.search) is None:
        return
    limits = found.problem.limits

    def place(bound: float | slopes.Point) -> Text:
        if isinstance(bound, tuple):
            return _point(bound, 1)
        return Text.joined("", (Text.same("x = "), _length(bound, 1)))

    stated = [say("slip.min_depth", depth=float(limits.min_depth))] if limits.min_depth else []
    for key, bounds in (("slip.exit_between", limits.exit_between), ("slip.entry_between", limits.entry_between)):
        if bounds:
            stated.append(say(key, first=place(bounds[0]), last=place(bounds[1])))
    for key, points in (("slip.passing_below", limits.below), ("slip.passing_above", limits.above)):
        if points:
            stated.append(say(key, points=Text.joined(" ", map(place, points[:6]))))
    yield say("slip.tried" if search.unsolved else "slip.all_solved", tried=search.tried, unsolved=search.unsolved)
    yield say("slip.limits", limits=Text.joined(", ", stated)) if stated else say("slip.no_limits")
    if search.on_limit:
        yield say("slip.on_limit")
    if found.beyond is not None:
        yield say("ground.repeated", factor=found.beyond)


def shaking_of(section: slopes.Section) -> Text:
    return say("slip.earthquake", kh=float(section.kh), fv=1 + float(section.kv))


def _conditions(section: slopes.Section, slip: slopes.Slip) -> Iterator[Text]:
    if section.kh or section.kv:
        yield shaking_of(section)
    if section.members and not any(cut.force >= NIL for cut in slip.forces):
        yield say("slip.none_cut")
    members = [section.members[cut.member] for cut in slip.forces]
    for passive, tangent in dict.fromkeys((member.passive, member.tangent) for member in members):
        direction = say("slip.tangent") if tangent else say("slip.along")
        yield say("slip.passive", direction=direction) if passive else say("slip.active", direction=direction)
    for cut in slip.pile_forces:
        yield say("slip.pile_force", n=cut.row + 1, at=_point(cut.at), force=cut.force, lever=_length(cut.lever))
    if slip.tension_share > 0.02:
        yield say("slip.tension", share=round(100 * slip.tension_share))
