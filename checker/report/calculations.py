"""The worked checks: each limit state for its governing case, and each detailing limit in one line."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice

from markupsafe import Markup

from checker.base.language import Language, say
from checker.drawing.exhibits import Exhibit, Table
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Result, Row
from checker.report.derivation import Derivation, Deriver, Requirement
from checker.report.outline import is_detailing, is_named, outline
from checker.report.results import by_chapter, is_calculated, one_of_each_reason
from checker.report.row_tables import cases_of, distinct_requirements, plot_of_rows, table_of_cases, table_of_rows

PART = 4  # of the report
_PLOTS = 2  # of a chapter's gravest checks


@dataclass(frozen=True, slots=True)
class Section:
    number: str
    check: Check
    derivations: list[tuple[Row, Derivation]]
    without_figures: list[Row]  # one for each reason
    other_cases: Table | None
    exhibits: Sequence[Exhibit]


@dataclass(frozen=True, slots=True)
class Chapter:
    number: str
    title: str
    sections: list[Section]
    plots: list[Markup]


def _saying(row: Row) -> object:
    return row.location, row.reason


def chapters_of(result: Result, deriver: Deriver, following: Mapping[str | None, Sequence[Exhibit]]) -> list[Chapter]:
    """A detailing limit is worked too if it is missed, or has a drawing."""
    language = deriver.language

    def is_worked(check: Check) -> bool:
        if check.grade == "information" and is_named(check.id, outline()["alternatives"]):
            return bool(following.get(check.id))
        is_wanted = is_calculated(check) and (not is_detailing(check) or check.status in ("fail", "waived"))
        return check._rule is not None and (is_wanted or bool(following.get(check.id)))

    told: set[object] = set()

    def without_figures(check: Check) -> list[Row]:
        """Beside figures, a place that passes for a reason that has been given before is not named again."""
        bare = (row for row in check.rows if row.reason and not row.demand and row.status != "not_applicable")
        new = (row for row in bare if not (row.status == "pass" and check.demand and _saying(row) in told))
        rows = one_of_each_reason(new)
        told.update(map(_saying, rows))
        return rows

    def section(number: str, check: Check) -> Section:
        shown = (*following.get(None, ()), *following.get(check.id, ()))
        deriver.tabulated.update(*(one.values for one in shown if isinstance(one, Table)))
        derivations = [(row, deriver.derive(row._working)) for row in distinct_requirements(check) if row._working]
        return Section(
            number,
            check,
            derivations,
            without_figures(check),
            table_of_rows(check, language),
            following.get(check.id, ()),
        )

    return [
        Chapter(
            f"{PART}.{at}",
            title,
            [section(f"{PART}.{at}.{n}", check) for n, check in enumerate(checks, 1)],
            list(islice(filter(None, (plot_of_rows(c, language) for c in sorted(checks, key=severity))), _PLOTS)),
        )
        for at, (title, checks) in enumerate(by_chapter(filter(is_worked, result.checks), language).items(), 1)
    ]


def other_cases_on_paper(chapter: Chapter, language: Language) -> list[Table]:
    """Checks that are made once in each of the same cases share a table, as do those with the same figures."""
    alike: dict[object, list[Section]] = defaultdict(list)
    for section in chapter.sections:
        if section.other_cases:
            alike[cases_of(section.check) or section.number].append(section)
    tables = []
    for sections in alike.values():
        checks = {f"{one.number}\N{EN SPACE}{one.check.title[language]}": one.check for one in sections}
        if len(sections) > 1:
            tables.append(table_of_cases(say("report.by_case", chapter=chapter.title)[language], checks, language))
        elif own := sections[0].other_cases:
            title = next(iter(checks))
            if twin := next(
                (table for table in tables if (table.columns, table.rows) == (own.columns, own.rows)), None
            ):
                tables[tables.index(twin)] = replace(twin, title=twin.title + say("report.semicolon")[language] + title)
            else:
                tables.append(replace(own, title=title))
    return tables


def limits_of(check: Check, deriver: Deriver) -> list[Requirement]:
    """Those of a detailing check, each at its governing place."""
    found = (deriver.in_one_line(row._working) for row in distinct_requirements(check) if row._working)
    return [limit for limit in found if limit]
