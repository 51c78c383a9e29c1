"""Which combinations of EN 1990 a list of actions gives. Their factors are in rules/ec7/combinations.yaml."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.base.language import Language, Text, number, say
from checker.declaration.choices import choice_text
from checker.declaration.eurocode import Action
from checker.drawing.exhibits import Heading, Table
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.running.evaluation import Scope
from checker.engine.running.steps import label_of
from checker.reading.problems import Path
from checker.structures.shared.tables import cell, heading, known, values_of

_LETTERS = {"permanent": "G", "prestress": "P", "variable": "Q", "accidental": "A", "seismic": "E"}


@dataclass(frozen=True, slots=True)
class Combination:
    """Its one accidental action or all its seismic ones, and its leading variable action."""

    exceptional: tuple[Item, ...] = ()
    leading: Item | None = None

    def as_item(self) -> Item:
        named = [action for action in (*self.exceptional, self.leading) if action]
        labels = [say("combinations.leading", action=a.label) if a is self.leading else a.label for a in named]
        label = Text.joined(" + ", labels) or say("combinations.permanent_only")
        return Item("+".join(action.key for action in named) or "G", label, data=self)


def action_items(actions: Sequence[Action], path: Path) -> list[Item]:
    """An action goes by the letter of its kind and its place in the list: G1, Q2."""
    tags = (f"{_LETTERS[action.kind]}{index + 1}" for index, action in enumerate(actions))
    return [Item(tag, Text.same(tag), (*path, index), actions[index]) for index, tag in enumerate(tags)]


def _combinations(scope: Scope) -> list[Item]:
    with scope.ranging_over(("action",)):
        adverse = [inner.item("action") for inner in scope.across("action") if inner.flag("adverse")]

    def of_kind(kind: str) -> tuple[Item, ...]:
        return tuple(action for action in adverse if action.data.kind == kind)

    if scope.flag("shaking"):
        found = [Combination(of_kind("seismic"))]  # inertia and dynamic thrust are parts of one earthquake
    else:
        leaders = () if scope.flag("quasi_permanent") else of_kind("variable")
        accidents = [(), *((action,) for action in of_kind("accidental"))]
        found = [Combination(accident, leader) for accident in accidents for leader in leaders or (None,)]
    return [combination.as_item() for combination in found]


def _role(scope: Scope) -> Findings:
    combination: Combination = scope.item("combination").data
    action = scope.item("action")
    if action is combination.leading:
        scope.use((*action.path, "category"))  # whatever it is, a leading action may come whole
    is_exceptional = any(action is one for one in combination.exceptional)
    return Findings({"is_leading": action is combination.leading, "is_exceptional": is_exceptional})


def _situation(scope: Scope) -> Findings:
    exceptional = scope.item("combination").data.exceptional
    return Findings({"holds_accident": any(action.data.kind == "accidental" for action in exceptional)})


COMBINATIONS = Axis(
    "combination",
    say("combinations.combination"),
    "case",
    _combinations,
    needs={"adverse": FLAG, "shaking": FLAG, "quasi_permanent": FLAG},
)
COMBINATION_FACTS = (
    Analysis(
        "role",
        say("combinations.roles"),
        gives={
            "is_leading": Fact(FLAG, "The variable action leads", "Η μεταβλητή δράση είναι η επικρατέστερη"),
            "is_exceptional": Fact(FLAG, "The action defines the situation", "Η δράση ορίζει την κατάσταση σχεδιασμού"),
        },
        run=_role,
    ),
    Analysis(
        "situation",
        say("combinations.roles"),
        gives={"holds_accident": Fact(FLAG, "Accidental combination", "Τυχηματικός συνδυασμός")},
        run=_situation,
    ),
)


@dataclass(frozen=True, slots=True)
class Side:
    """A column of design values and its sum. It takes the unfavourable actions and the favourable with these signs."""

    symbol: str
    total: float
    adverse: int = 0
    favourable: int = 0


def combination_table(scope: Scope, value: str, sides: Sequence[Side], language: Language, after: str) -> Table:
    """Each action that counts in the case where `scope` stands. `value` is the symbol of its size."""
    size = heading(scope, value, language)
    scale = shown.scale if (shown := scope.pack.symbols[value].unit) else 1.0
    rows, left_out, counted = [], [], []
    for inner in scope.across("action"):
        action, is_adverse = inner.item("action"), inner.flag("adverse")
        if not (factor := known(inner, "f_dst" if is_adverse else "f_stb")):
            left_out.append(action.key)
            continue
        counted.append(inner)
        design = factor * (known(inner, value) or 0) / scale
        signs = (side.adverse if is_adverse else side.favourable for side in sides)
        rows.append(
            [
                f"{action.key} {action.data.name or ''}".strip(),
                f"{choice_text(action.data.kind)[language]}, {_effect(is_adverse=is_adverse)[language]}",
                cell(inner, value, language),
                cell(inner, "psi", language) if action.data.kind == "variable" else "",
                number(factor, language),
                *(number(sign * design, language) if sign else "" for sign in signs),
            ]
        )
    heads = [size, Heading("psi"), Heading("f"), *(Heading(side.symbol, size.unit) for side in sides)]
    return Table(
        say("combinations.governing", case=label_of(tuple(scope.case.values())))[language],
        [*(say(f"combinations.{key}")[language] for key in ("action", "kind")), *heads],
        rows,
        say("combinations.left_out", actions=", ".join(left_out))[language] if left_out else "",
        after,
        [say("combinations.sum")[language], *[""] * 4, *(number(side.total / scale, language) for side in sides)],
        values_of(counted, (value, "f_dst", "f_stb")),
    )


def _effect(*, is_adverse: bool) -> Text:
    return say("combinations.adverse" if is_adverse else "combinations.favourable")
