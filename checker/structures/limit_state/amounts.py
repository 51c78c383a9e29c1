"""The verifications, their actions, and each amount under a symbol of its own dimension."""

from checker.base.language import Text, say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.reading.problems import Path, dotted
from checker.structures.limit_state.model import UNITS, Amount, GroundAmount, Verification
from checker.structures.shared.combinations import action_items

_LONGEST_LABEL = 40
_TYPED_RESISTANCES = {f"R_k_{key}": unit for key, unit in UNITS.items() if key != "displacement"}


def _verifications(scope: Scope) -> list[Item]:
    """Those of the limit state being checked. STR and GEO share one inequality."""
    items = []
    for index, one in enumerate(scope.declaration.verifications):
        if scope.word("state") == ("ULS" if one.limit_state in ("STR", "GEO") else one.limit_state):
            scope.use(("verifications", index, "limit_state"))
            label = one.name if len(one.name) <= _LONGEST_LABEL else one.name[: _LONGEST_LABEL - 1] + "…"
            items.append(Item(one.name, Text.same(label), ("verifications", index), one))
    return items


def _actions(scope: Scope) -> list[Item]:
    verification = scope.item("verification")
    return action_items(verification.data.actions, (*verification.path, "actions"))


def _quantity(scope: Scope) -> Findings:
    verification: Verification = scope.item("verification").data
    return Findings({f"in_{key}": key == verification.quantity for key in UNITS})


def _sizes(scope: Scope, letter: str, amount: Amount, path: Path, *, weakened: bool) -> Findings:
    scope.use((*path, amount.quantity))
    if weakened:
        path = (*path, "with_m2")
        if not (isinstance(amount, GroundAmount) and amount.with_m2):
            raise stops.missing(dotted(path), reason=say("limit_state.needs_m2"))
        scope.use(path)
        amount = amount.with_m2
    return Findings({f"{letter}_{key}": amount.size if key == amount.quantity else ABSENT for key in UNITS})


def _action_size(scope: Scope) -> Findings:
    action = scope.item("action")
    if action.data.quantity == "displacement":
        scope.number("F_k_displacement")
    return _sizes(scope, "F", action.data, action.path, weakened=scope.flag("action_with_m2"))


def _resistance_size(scope: Scope) -> Findings:
    item = scope.item("verification")
    verification: Verification = item.data
    key = "limit" if verification.limit_state == "SLS" else "resistance"
    if amount := getattr(verification, key):
        if key == "resistance":
            scope.number(f"R_k_{amount.quantity}")
        return _sizes(scope, "R", amount, (*item.path, key), weakened=scope.flag("resistance_with_m2"))
    if verification.limit_state in ("EQU", "UPL", "HYD"):
        return Findings({f"R_{quantity}": ABSENT for quantity in UNITS})
    raise stops.missing(dotted((*item.path, key)))


VERIFICATIONS = Axis("verification", say("limit_state.verification"), "location", _verifications, key="verifications")
ACTIONS = Axis("action", say("combinations.action"), "location", _actions, key="verifications.actions")
QUANTITY = Analysis(
    "quantity",
    say("limit_state.as_declared"),
    gives={
        f"in_{key}": Fact(FLAG, f"The amounts are in {unit}", f"Τα μεγέθη είναι σε {unit}")
        for key, unit in UNITS.items()
    },
    run=_quantity,
)
ACTION_SIZE = Analysis(
    "action_size",
    say("limit_state.as_declared"),
    gives={f"F_{key}": Fact(unit, "Value of the action", "Τιμή της δράσης", "F") for key, unit in UNITS.items()},
    run=_action_size,
    needs={"action_with_m2": FLAG, "F_k_displacement": UNITS["displacement"]},
)
RESISTANCE_SIZE = Analysis(
    "resistance_size",
    say("limit_state.as_declared"),
    gives={f"R_{key}": Fact(unit, "Resistance or limit", "Αντίσταση ή όριο", "R") for key, unit in UNITS.items()},
    run=_resistance_size,
    needs={"resistance_with_m2": FLAG} | _TYPED_RESISTANCES,
)
