"""How one check or symbol of a result was found, from the top down to the inputs."""

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from checker.audit.naming import checks_named, not_found, symbols_named
from checker.base.language import Language, Text, say
from checker.engine.packs.functions import ABSENT
from checker.engine.packs.pack import Branch, Formula, Symbol, formulas_of
from checker.engine.running.addresses import FIELDS, row_labelled
from checker.engine.running.evaluation import Scope
from checker.engine.running.judging import severity
from checker.engine.running.result import Check, Quantity, Result, Row, root_scope
from checker.engine.running.steps import Step, Term, upstream
from checker.engine.stops import Stop
from checker.reading.problems import BadValueError, dotted
from checker.report import wording
from checker.report.definitions import Definition, of_rule, of_symbol
from checker.report.derivation import Deriver, traced
from checker.report.plain import plain
from checker.report.terminal import findings_on, place_of
from checker.report.typesetting import value_of

_DIGITS = 5


@dataclass(frozen=True, slots=True)
class Stage:
    """One check or symbol, in one case."""

    definition: Definition
    outcome: str  # its value or status, in words
    value: Quantity | None = None
    case: str = ""
    formula: str = ""  # the branch that counted
    numbers: str = ""
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Explanation:
    subject: Stage
    claims: list[str]  # the names under which it can be claimed
    steps: list[Stage]
    is_cut_short: bool = False


@dataclass(frozen=True, slots=True)
class _Unfound:
    """A symbol that has no value, and why."""

    symbol: Symbol
    reason: Text
    scope: Scope | None = field(default=None, compare=False)


Found = Step | _Unfound


def _chosen(branches: tuple[Branch, ...], conditions: tuple[Term, ...]) -> Branch:
    """Of the branches that give a formula, each one's condition is on record up to the first that held."""
    giving = [branch for branch in branches if isinstance(branch.then, Formula)]
    return giving[len(conditions) - bool(conditions and conditions[-1].value)]


def _operands(terms: Iterable[Term | None]) -> list[Step]:
    return [step for term in terms if term for step in traced(term)]


def _behind(row: Row) -> list[Step]:
    working = row._working
    return _operands((working.term, working.factor, *working.conditions)) if working else []


def _found_in(scope: Scope, symbol: Symbol) -> Found:
    """Raises `BadValueError` if the symbol differs along an axis on which the scope does not stand."""
    try:
        return scope.step(symbol.name)
    except Stop as stop:
        return _Unfound(symbol, stop.explained(), scope)


class _Explainer:
    def __init__(self, result: Result, depth: int | None) -> None:
        self.result, self.depth = result, depth
        self.language: Language = result.language
        self.root = root_scope(result)
        self.pack, self.calculation = self.root.pack, self.root.calculation
        self.deriver = Deriver(self.pack, self.language, literally=True)
        from checker.report.contents import contents  # every command loads this module, and few need a report

        contents(result, self.language)  # its tables and drawings print symbols that no check asks for
        self.evaluated = set(self.calculation.kept)

    def named(self, typed: str) -> list[Explanation]:
        checks = checks_named({check.id: check.title for check in self.result.checks}, typed)
        found = [self.check(self.result[name]) for name in checks]
        found = found or [self.symbol(symbol) for symbol in self.symbols(typed)]
        return found or self.addressed(typed)

    def symbols(self, typed: str) -> list[Symbol]:
        """What this report can have printed comes before what another might."""
        found = symbols_named(self.pack, typed)
        return [symbol for symbol in found if symbol.name == typed or symbol.name in self.evaluated] or found

    def addressed(self, typed: str) -> list[Explanation]:
        """As a claim names it: `CHECK@CASE, LOCATION.NAME`, with or without the case and the name."""
        for owner, name in (typed.rpartition(".")[::2], (typed, "")):
            check_id, at, labels = (part.strip() for part in owner.partition("@"))
            check = next((check for check in self.result.checks if check.id == check_id), None)
            if check is None:
                continue
            if name in ("", "status", *FIELDS):
                return [self.check(check, row_labelled(check, labels) if at else check, owner)]
            local = self.pack.symbols.get(f"{check.id}:{name}")
            symbols = [local] if local else self.symbols(name)
            if symbols := [one for one in symbols if one.name.rpartition(":")[0] in ("", check.id)]:
                row = row_labelled(check, labels) if at else check
                return [self.symbol(symbol, [(owner, row)]) for symbol in symbols]
        raise not_found(typed, [self.pack])

    def check(self, check: Check, row: Row | None = None, address: str = "") -> Explanation:
        row, rule, language = row or check, check._rule, self.language
        definition = of_rule(rule, self.pack, language) if rule else Definition(check.id, "", check.title[language])
        outcome = ": ".join(filter(None, (wording.status_word(row.status)[language], findings_on(row, language))))
        subject = Stage(definition, outcome, case=wording.where(row)[language])
        fields = ["status", *(name for name in FIELDS if getattr(row, name) is not None)]
        claims = [f"{address or check.id}.{name}" for name in fields if rule]
        working = row._working
        operands: list[Found] = []
        if working and working.term:
            need = self.deriver.requirement(working)
            sides = [" = ".join(filter(None, (plain(s.numbers), s.result))) for s in need.sides] if need else []
            subject = replace(subject, numbers=f" {need.sign} ".join(sides) if need else "")
            operands += _behind(row)
        elif rule:
            formulas = (*(condition.when for condition in rule.unless), *formulas_of(rule.branches))
            operands += self.tried(formulas, working.scope if working else self.root)
        return self.explanation(subject, claims, operands)

    def symbol(self, symbol: Symbol, rows: list[tuple[str, Row]] | None = None) -> Explanation:
        found, address = self.instance(symbol, rows)
        names = [f"values.{name}" for name, target in self.pack.values.items() if target == symbol.name and not rows]
        claims = [*([address] if address else []), *names]
        return self.explanation(self.stage(found), claims, self.operands(found))

    def instance(self, symbol: Symbol, rows: list[tuple[str, Row]] | None) -> tuple[Found, str | None]:
        """Its value where it matters most, and the name that a claim would give it there."""
        owner, _, name = symbol.name.rpartition(":")
        if not rows and symbol.name not in self.evaluated:
            return _Unfound(symbol, say("explain.not_needed")), None
        if not (rows or owner):
            with suppress(BadValueError):
                return _found_in(self.root, symbol), name
        for address, row in rows or self.rows_for(symbol):
            is_hidden = not owner and f"{address.partition('@')[0]}:{name}" in self.pack.symbols
            with suppress(BadValueError):
                if row._working and not is_hidden:
                    return _found_in(row._working.scope, symbol), f"{address}.{name}"
        return self.first_kept(symbol), None

    def rows_for(self, symbol: Symbol) -> list[tuple[str, Row]]:
        """The governing rows: the gravest of those that rest on the symbol first, then others that may know it."""

        def rank(check: Check) -> tuple[object, ...]:
            is_read = any(step.symbol is symbol for step in upstream(_behind(check)))
            is_shown = check._rule is not None and symbol.name in check._rule.show
            return not (is_read or is_shown), check.grade != "binding", severity(check)

        owner = symbol.name.rpartition(":")[0]
        checks = (c for c in self.result.checks if c.id == owner or (not owner and c._working and c._working.term))
        return [(check.id, check) for check in sorted(checks, key=rank)]

    def first_kept(self, symbol: Symbol) -> Found:
        kept = [one for cases in self.calculation.kept.get(symbol.name, {}).values() for one in cases.values()]
        stop = next((one.explained() for one in kept if isinstance(one, Stop)), say("explain.not_needed"))
        return next((one for one in kept if isinstance(one, Step)), _Unfound(symbol, stop))

    def tried(self, formulas: Iterable[Formula], scope: Scope) -> Iterator[Found]:
        """What a calculation that stopped had asked for."""
        for part in (part for formula in formulas for part in formula.expression.walk()):
            if part.op == "symbol" and part.name in self.evaluated and part.name in self.pack.symbols:
                try:
                    yield _found_in(scope, self.pack.symbols[part.name])
                except BadValueError:
                    yield self.first_kept(self.pack.symbols[part.name])

    def operands(self, found: Found) -> list[Found]:
        if isinstance(found, _Unfound):
            return list(self.tried(formulas_of(found.symbol.branches), found.scope)) if found.scope else []
        # A search reads the same symbols for every layer and load, so the first stands for them.
        sources = {step.symbol: step for step in reversed(found.sources)}
        return [*_operands((found.term, *found.conditions)), *reversed(sources.values())]

    def explanation(self, subject: Stage, claims: list[str], operands: list[Found]) -> Explanation:
        waiting, seen = deque((one, 1) for one in operands), dict[Found, None]()
        while waiting and (self.depth is None or waiting[0][1] <= self.depth):
            found, level = waiting.popleft()
            if found not in seen:
                seen[found] = None
                waiting += ((operand, level + 1) for operand in self.operands(found))
        steps = list(map(self.stage, seen))
        return Explanation(subject, claims, steps, any(found not in seen for found, _ in waiting))

    def stage(self, found: Found) -> Stage:
        language, definition = self.language, of_symbol(found.symbol, self.language)
        if isinstance(found, _Unfound):
            return Stage(definition, "–", remarks=[found.reason[language]])
        step = found
        if step.value is ABSENT:
            return Stage(definition, say("explain.absent")[language], case=step.label[language])
        value = Quantity.of(step.value, step.unit) if isinstance(step.value, float) else None
        stage = Stage(definition, value_of(step, language, _DIGITS), value, step.label[language])
        remarks = [self.declared(step)] if step.path else []
        if step.term:
            branch = _chosen(step.symbol.branches, step.conditions)
            assert isinstance(branch.then, Formula)
            numbers = plain(self.deriver.equation(step.term, step.unit, _DIGITS).numbers) if value else ""
            stage = replace(stage, formula=branch.then.source, numbers=numbers)
            remarks += [f"{say('report.because')[language]} {branch.when.source}"] if branch.when else []
        elif step.origin in ("table", "fact"):
            remarks.append(plain(self.deriver.remark(step)))
        return replace(stage, remarks=list(filter(None, remarks)))

    def declared(self, step: Step) -> str:
        typed = self.calculation.bound.typed.get(step.path)
        if step.origin == "default":
            return say("explain.default", key=dotted(step.path))[self.language]
        given = f": {typed.text} ({place_of(typed.place)})" if typed else ""
        return say("explain.declared", entry=dotted(step.path) + given)[self.language]


def explained(result: Result, name: str, depth: int | None = None) -> list[Explanation]:
    """One for each thing that bears the name. Raises `BadValueError`, with the nearest names, if none does."""
    return _Explainer(result, depth).named(name.strip())
