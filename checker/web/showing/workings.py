"""The calculations of all the checks, as steps that cite one another. A click on the page needs no further request."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from itertools import takewhile
from typing import Any

from markupsafe import Markup

from checker.base.language import Language, say
from checker.drawing.exhibits import Heading
from checker.engine.packs.functions import ABSENT
from checker.engine.running.cases import Ledger
from checker.engine.running.companions import declared_at
from checker.engine.running.result import Check, Result, Row, Working, root_scope
from checker.engine.running.steps import Step, Term
from checker.reading.problems import Path, dotted
from checker.report import wording
from checker.report.derivation import Deriver, Equation, traced
from checker.report.key_names import KeyNames
from checker.report.row_tables import distinct_requirements, table_of_rows
from checker.report.typesetting import Typesetter, symbol, value_of

Fields = dict[str, Any]


def _forms(equation: Equation) -> list[str]:
    return [form for form in (equation.symbols, equation.numbers, Markup.escape(equation.result)) if form]


def _declared(ledger: Ledger) -> dict[Path, Path]:
    """Each key that is given, without its numbers, and where to go for it: no further than the first list."""
    found: dict[Path, Path] = {}
    for path in ledger.bound.typed:
        keys = tuple(key for key in path if isinstance(key, str))
        before_a_list = tuple(takewhile(lambda key: isinstance(key, str), path))
        found |= {keys[:end]: before_a_list[:end] for end in range(1, len(keys) + 1)}
    return found


class _Workings:
    """Typeset fields are the report's markup, in which `<a data-step="N">` leads to the step at that place."""

    def __init__(self, result: Result, language: Language) -> None:
        assert result._calculation is not None
        self.calculation, self.language = result._calculation, language
        self.names = KeyNames(result, language)
        self.deriver = Deriver(self.calculation.pack, language)
        self.deriver.in_symbols = Typesetter(self.calculation.pack, language, sign_of=self.link)
        self.declared = cache(_declared)
        self.places: dict[Step, int] = {}
        self.found: list[tuple[Step, Working]] = []
        self.working = Working(root_scope(result), (), ())  # in which the steps that are cited next were found

    def place_of(self, step: Step) -> int:
        """A step that only hands a value on is passed over, as in the report."""
        sign_of = self.deriver.sign_of
        while step.term and (source := step.term.step) and sign_of(source) == sign_of(step):
            step = source
        if step not in self.places:
            self.places[step] = len(self.found)
            self.found.append((step, self.working))
        return self.places[step]

    def link(self, step: Step) -> Markup:
        return Markup('<a data-step="{}">{}</a>').format(self.place_of(step), self.deriver.sign_of(step))

    def uses(self, terms: Iterable[Term | None], sources: Iterable[Step] = ()) -> list[int]:
        steps = (*(step for term in terms if term for step in traced(term)), *sources)
        return list(dict.fromkeys(self.place_of(step) for step in steps if step.value is not ABSENT))

    def key(self, path: Path, ledger: Ledger) -> Fields:
        for companion, own in self.calculation.companions.items():
            path = (own is ledger and declared_at(companion, path)) or path
        return {"path": dotted(path), "name": self.names.name_of(dotted(path)) or dotted(path)}

    def keys_of(self, step: Step, ledger: Ledger) -> list[Fields]:
        """For a fact: the entries that it was found for, and the declared parts that its analysis takes in whole."""
        if not (analysis := step.symbol.analysis):
            return [self.key(step.path, ledger)] if step.path else []
        declared, entries = self.declared(ledger), [item.path for item in step.where if item.path]
        parts = (declared[keys] for key in analysis.reads if (keys := tuple(key.split("."))) in declared)
        paths = [*entries, *(part for part in parts if all(entry[: len(part)] != part for entry in entries))]
        if not (paths or step.sources) and isinstance(step.value, float) and ("geometry",) in declared:
            paths = [("geometry",)]  # all that an analysis may read without saying so
        return [self.key(path, ledger) for path in dict.fromkeys(paths)]

    def step(self, step: Step, working: Working) -> Fields:
        self.working, language, is_number = working, self.language, isinstance(step.value, float)
        fields: Fields = {
            "name": step.symbol.name,
            "title": step.symbol.title[language],
            "sign": symbol(step.symbol.printed) if is_number else "",
            "value": value_of(step, language),
            "is_input": bool(step.path),
            "keys": self.keys_of(step, working.scope.calculation),
            "uses": self.uses((step.term, *step.conditions), step.sources),
        }
        if step.origin in ("input", "raised"):
            return fields | {"source": say("web_results.declared")[language]}
        shown = step if is_number else replace(step, term=None)  # only numbers have equations
        self.deriver.numbers[shown] = self.places[step]
        self.deriver.methods_told.clear()
        line = self.deriver.line(shown, working)
        source = line.source
        if (basis := step.symbol.basis) in ("assumed", "secondary"):  # the page has no footnote for the report's marks
            source = source.replace(say(f"report.mark_{basis}")[language], say(f"outcomes.{basis}")[language])
        return fields | {"source": source, "forms": _forms(line.equation), "remark": line.remark}

    def requirement(self, row: Row, working: Working) -> Fields:
        self.working = working
        need = self.deriver.requirement(working)
        return {
            "status": row.status,
            "where": wording.where(row)[self.language],
            "required": need.symbols if need else "",
            "sides": [_forms(side) for side in need.sides] if need else [],
            "sign": need.sign if need else "",
            "remark": need.remark if need else "",
            "shortfall": wording.shortfall(row, self.language),
            "uses": self.uses((working.term, *working.conditions)),
        }

    def check(self, check: Check) -> Fields:
        rows = distinct_requirements(check) or ([check] if check._working and check._working.conditions else [])
        table = table_of_rows(check, self.language)
        return {
            "requirements": [self.requirement(row, row._working) for row in rows if row._working],
            "rows": table and {"columns": list(map(_column, table.columns)), "cells": table.rows},
        }

    def steps(self) -> list[Fields]:
        return [self.step(step, working) for step, working in self.found]  # which grows as they cite others


def _column(head: str | Heading) -> Markup:
    if isinstance(head, str):
        return Markup.escape(head)
    return symbol(head.symbol) + (f" ({head.unit})" if head.unit else "")


def workings_of(result: Result, checks: Iterable[Check], language: Language) -> Fields:
    workings = _Workings(result, language)
    return {"checks": {check.id: workings.check(check) for check in checks}, "steps": workings.steps()}
