"""The steps behind a check, in the order in which a reader needs them. A step is printed once and then cited."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from markupsafe import Markup, escape

from checker.base.language import Language, Text, say
from checker.base.symbols import in_greek
from checker.base.units import Unit
from checker.engine.packs.functions import ABSENT, OPPOSITE
from checker.engine.packs.pack import Pack, Symbol
from checker.engine.running.result import Working
from checker.engine.running.steps import Step, Term, label_of
from checker.report.rounding import DIGITS, digits_for_operands, digits_for_sides
from checker.report.typesetting import SIGNS, Typesetter, breadth, symbol, value_of

_TERMS_TRACED = 3
_MOST_SOURCES_CITED = 8  # of an analysis; all that it reads has its line, and a long list of them tells nothing
_LONG = 72


@dataclass(frozen=True, slots=True)
class Equation:
    """`symbols = numbers = result`; a form that would only repeat its neighbour is empty."""

    symbols: Markup
    numbers: Markup
    result: str

    @property
    def is_long(self) -> bool:
        """Too long to share a line with its title, and with its own numbers."""
        return max(breadth(self.symbols), breadth(self.numbers)) > _LONG


@dataclass(slots=True)
class Line:
    number: int
    title: str
    source: str  # clause, basis and case
    name: Markup
    equation: Equation
    remark: Markup = field(default_factory=Markup)


@dataclass(frozen=True, slots=True)
class Requirement:
    symbols: Markup
    sides: list[Equation]
    sign: str  # as the two sides in fact compare
    remark: Markup


@dataclass(frozen=True, slots=True)
class Derivation:
    cited: list[tuple[Markup, str, int]]  # symbol, value, number of an earlier line
    lines: list[Line]
    requirement: Requirement | None


def _is_comparison(term: Term) -> bool:
    return term.op in OPPOSITE and not isinstance(term.args[0].value, str)


def _telling(condition: Term) -> Iterator[Term]:
    """The parts of a condition that a reader could not see at a glance: comparisons of numbers and of choices."""
    if condition.op in ("and", "or"):
        for part in condition.args:
            yield from _telling(part)
    elif (condition.op in OPPOSITE or condition.op == "in") and any(condition.steps()):
        yield condition


def _is_numeric(comparison: Term) -> bool:
    return isinstance(comparison.args[0].value, float)


def _reasons(conditions: tuple[Term, ...]) -> list[Term]:
    return [part for condition in conditions if condition.value for part in _telling(condition)]


def traced(term: Term) -> Iterator[Step]:
    """The operands that a reader is led to."""
    if term.step:
        yield term.step
    # The terms of a long sum are all found alike, so the first stands for them.
    for argument in term.args[:1] if len(term.places) > _TERMS_TRACED else term.args:
        yield from traced(argument)


def _original(step: Step) -> Step:
    """The step whose value this one only hands on. A new sign stays if a choice or an assumption led to it."""
    while step.term and (source := step.term.step):
        is_telling = step.symbol.assumes or _reasons(step.conditions) or step.origin != "formula"
        is_renamed = source.symbol.printed != step.symbol.printed
        if is_renamed and (is_telling or source.unit != step.unit or not isinstance(step.value, float)):
            break
        step = source
    return step


def _shown_by(step: Step) -> object:
    """Cases in which a formula has the same operands share one line. So do those in which an analysis does."""
    operands = tuple((operand.symbol.name, operand.value) for operand in step.operands())
    return step.symbol.name, step.value, operands


def _governing_places(term: Term) -> Iterator[Text]:
    if term.op in ("max_over", "min_over") and any(step.where for step in term.steps()):
        yield label_of(term.places[0])
    for argument in term.args[:1] if term.places else term.args:
        yield from _governing_places(argument)


class Deriver:
    """With `links`, each symbol leads to its line or to the list of symbols. With `literally`, none is passed over."""

    def __init__(self, pack: Pack, language: Language, *, links: bool = False, literally: bool = False) -> None:
        self.pack, self.language, self.links = pack, language, links
        self.in_symbols = Typesetter(pack, language) if literally else Typesetter(pack, language, sign_of=self.sign_of)
        self.numbers: dict[Step, int] = {}
        self.derived: dict[object, Step] = {}  # by all that a line shows
        self.methods_told: set[Text] = set()
        self.signs: dict[str, Symbol] = {}
        self.tabulated: set[tuple[str, object]] = set()
        self.forms_told: set[tuple[str, Markup]] = set()
        self.in_plain_symbols = Typesetter(pack, language, sign_of=lambda step: symbol(_original(step).symbol.printed))

    def sign_of(self, step: Step) -> Markup:
        step = _original(step)
        definition = self.signs[step.symbol.name] = step.symbol
        if not self.links:
            return symbol(definition.printed)
        target = f"line-{self.numbers[step]}" if step in self.numbers else f"symbol-{definition.name}"
        tip = f"{definition.title[self.language]}: {value_of(step, self.language)}"
        return Markup('<a href="#{}" title="{}">{}</a>').format(target, tip, symbol(definition.printed))

    def glossary(self) -> list[list[Symbol]]:
        """The symbols printed so far, the Latin and then the Greek. Those of one sign and title stand together."""
        alike: dict[tuple[str, Text], list[Symbol]] = {}
        for one in sorted(self.signs.values(), key=lambda one: (in_greek(one.printed).casefold(), one.name)):
            alike.setdefault((one.printed, one.title), []).append(one)
        return list(alike.values())

    def form_of(self, step: Step) -> tuple[str, Markup]:
        return step.symbol.name, self.in_plain_symbols(step.term) if step.term else Markup()

    def needs_no_line(self, step: Step, *, is_tabulated: bool, is_repeated: bool) -> bool:
        """A table stands for what an analysis gives, and for all that follows from formulas that were worked before."""
        if is_tabulated and (step.term is None or step.term.step):
            return True
        return (is_tabulated or is_repeated) and step.origin != "table" and self.form_of(step) in self.forms_told

    def derive(self, working: Working) -> Derivation:
        first_new = len(self.derived) + 1
        lines: list[Line] = []
        cited: dict[int, Step] = {}
        passed: set[Step] = set()
        spared: set[Step] = set()

        def visit(handed: Step, *, is_repeated: bool = False, is_cited: bool = True) -> None:
            step = _original(handed)
            if step not in self.numbers and (twin := self.derived.get(_shown_by(step))):
                self.numbers[step] = self.numbers[twin]
            if step in self.numbers:
                if self.numbers[step] < first_new and is_cited and isinstance(step.value, float):
                    cited[self.numbers[step]] = step
                return
            if step in passed or step.value is ABSENT or (step.path and not (step.term and any(step.term.steps()))):
                return  # inputs stand in their own table
            terms = [*_reasons(step.conditions), *([step.term] if step.term else [])]
            is_printed = isinstance(step.value, float) or step.origin == "fact"
            operands = (*step.sources, *(found for term in terms if is_printed for found in traced(term)))
            is_tabulated = any((one.symbol.name, one.value) in self.tabulated for one in (handed, step))
            if self.needs_no_line(step, is_tabulated=is_tabulated, is_repeated=is_repeated):
                if step not in spared:
                    spared.add(step)
                    for operand in operands:
                        is_formula = bool(step.term and not step.term.step)
                        visit(operand, is_repeated=is_repeated or is_formula, is_cited=False)
                return
            passed.add(step)
            for operand in operands:
                visit(operand, is_cited=step.origin != "fact" or len(operands) <= _MOST_SOURCES_CITED)
            if is_printed:
                self.forms_told.add(self.form_of(step))
                self.derived[_shown_by(step)] = step
                self.numbers[step] = len(self.derived)
                lines.append(self.line(step, working))

        for term in (*_reasons(working.conditions), *([working.term] if working.term else [])):
            for operand in traced(term):
                visit(operand)
        times = Counter(step.symbol.printed for step in cited.values())
        earlier = [
            (self.sign_of(step), self.cited_value(step, working, times[step.symbol.printed] > 1), number)
            for number, step in sorted(cited.items())
        ]
        return Derivation(earlier, lines, self.requirement(working))

    def cited_value(self, step: Step, working: Working, has_namesake: bool) -> str:
        own = tuple(item for item in step.where if has_namesake and item not in (*working.case, *working.location))
        value, whose = value_of(step, self.language), label_of(own)[self.language]
        return f"{value} [{whose}]" if whose else value

    def equation(self, term: Term, shown: Unit, digits: int = DIGITS) -> Equation:
        result = shown.amount(term.number, self.language, digits)
        symbols = self.in_symbols(term)
        numbers = Typesetter(self.pack, self.language, digits_for_operands(term, shown, digits))(term)
        is_plain = term.step is not None or (len(term.args) == 1 and term.places and term.args[0].step)
        return Equation(
            Markup() if symbols == escape(result) else symbols,
            Markup() if is_plain or numbers in (symbols, escape(result)) else numbers,
            result,
        )

    def line(self, step: Step, working: Working) -> Line:
        language, definition = self.language, step.symbol
        elsewhere = tuple(item for item in step.where if item not in (*working.case, *working.location))
        source = [definition.clause, label_of(elsewhere)]
        if definition.basis in ("assumed", "secondary"):
            source.insert(1, say(f"report.mark_{definition.basis}"))
        if step.origin == "default" and not step.operands():
            source.insert(0, say("report.default"))
        if step.term:
            equation = self.equation(step.term, step.unit)
        else:
            equation = Equation(Markup(), Markup(), value_of(step, language))
        name = Markup()
        if isinstance(step.value, float):
            name, self.signs[definition.name] = symbol(definition.printed), definition
        title, origin = definition.title[language], Text.joined(" · ", source)[language]
        return Line(self.numbers[step], title, origin, name, equation, self.remark(step))

    def remark(self, step: Step) -> Markup:
        language = self.language
        if analysis := step.symbol.analysis:
            is_new = analysis.method not in self.methods_told
            self.methods_told.add(analysis.method)
            return escape(analysis.method[language] if is_new else "")
        if step.origin == "table" and (table := step.symbol.table):
            if table.interpolation:
                place = "; ".join(value_of(source, language) for source in step.sources)
                return escape(say(f"report.interpolated_{table.interpolation}", entries=place)[language])
            entries = ", ".join(value_of(source, language) for source in step.sources)
            return escape(say("report.from_table", entries=entries)[language] if entries else "")
        places = Text.joined("; ", dict.fromkeys(_governing_places(step.term))) if step.term else None
        where = escape(say("report.governed_by", place=places)[language] if places else "")
        return Markup("; ").join(part for part in (self.because(step.conditions), where) if part)

    def because(self, conditions: tuple[Term, ...]) -> Markup:
        reasons = Markup(", ").join(
            self.values_in(term.args[0]) if term.op == "in" else self.in_symbols(term) for term in _reasons(conditions)
        )
        return Markup("{} {}").format(say("report.because")[self.language], reasons) if reasons else Markup()

    def requirement(self, working: Working) -> Requirement | None:
        term, shown = working.term, working.unit
        if term is None:
            return None
        because = self.because(tuple(c for c in working.conditions if c.expression != term.expression))
        if shown is None:
            is_plain = term.value and not any(map(_is_numeric, _telling(term)))
            return Requirement(Markup() if is_plain else self.as_required(term), [], "", self.values_in(term))
        if not _is_comparison(term):
            return Requirement(Markup(), [self.equation(term, shown)], "", because)
        digits = digits_for_sides(term, shown)
        sign = SIGNS[term.op if term.value else OPPOSITE[term.op]]
        return Requirement(
            self.as_required(term), [self.equation(side, shown, digits) for side in term.args], sign, because
        )

    def in_one_line(self, working: Working) -> Requirement | None:
        """For a limit that is not worked: a side that is a formula's symbol is followed by that formula.

        Its numbers are put in if the line has room for them. A value that need only be positive stands alone.
        """
        need = self.requirement(working)
        if not (need and need.sign and working.term and working.unit):
            return need
        digits, sides, term = digits_for_sides(working.term, working.unit), [], working.term
        for side, plain in zip(term.args, need.sides, strict=True):
            formula = _original(side.step).term if side.step else None
            sides.append(self.equation(formula, working.unit, digits) if formula and formula.args else plain)
        if sum(breadth(side.symbols) + breadth(side.numbers) for side in sides) > _LONG:
            sides = [replace(side, numbers=Markup()) if side.symbols else side for side in sides]
        only_exists = term.value and term.op == ">" and not term.args[1].value and not any(term.args[1].steps())
        return replace(need, sides=sides[:1], sign="") if only_exists else replace(need, sides=sides)

    def as_required(self, term: Term) -> Markup:
        """The requirement as its rule states it, whether or not it is met."""
        return self.in_symbols(Term(term.expression, True, term.args, term.step))

    def values_in(self, term: Term) -> Markup:
        language = self.language
        return escape("; ".join(f"{step.symbol.title[language]}: {value_of(step, language)}" for step in term.steps()))
