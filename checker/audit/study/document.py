"""A study as a page to read or print, or a workbook."""

from checker.audit.study import charts, tables
from checker.audit.study.points import Study
from checker.base.language import Language
from checker.report.html import render

_MOST_ROWS = 1_000  # more make a PDF slow, and belong in a workbook


def study_html(study: Study, language: Language) -> str:
    return render(
        "study.html",
        language,
        study=study,
        tally=tables.tally(study),
        conditions=list(tables.conditions(study)),
        turns=tables.turn_lines(study),
        verdicts=charts.verdict_map(study, language),
        numbers=charts.numbers_of(study),
        curves=charts.curves(study, language),
        rows=tables.rows(study, language) if len(study.points) <= _MOST_ROWS else [],
        figures=len(tables.varied(study)) + len(tables.found(study)),
    )


def study_report(study: Study, suffix: str, language: Language) -> bytes:
    from checker.report.pdf import pdf_of

    if suffix == ".xlsx":
        return tables.study_workbook(study, language)
    page = study_html(study, language)
    return pdf_of(page) if suffix == ".pdf" else page.encode()
