"""The declaration of verifications whose actions and resistances were calculated elsewhere."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.eurocode import MAX_ACTIONS, Action, CombinedActions
from checker.declaration.quantities import Force, LineForce, LineMoment, Pressure, SmallLength
from checker.declaration.root import Declaration
from checker.reading.binding import refuse
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

Moment = Annotated[float, Measure("kNm", 0, 1e10)]

UNITS = {
    "force": "kN", "line_force": "kN/m", "moment": "kNm", "line_moment": "kNm/m", "pressure": "kPa",
    "displacement": "mm",
}  # fmt: skip
_RESISTANCE_KINDS = {
    "STR": ("material",),
    "GEO": ("bearing", "sliding", "passive", "anchorage"),
    "EQU": ("friction", "undrained"),
    "UPL": ("friction", "undrained", "anchorage", "tension_pile"),
}


class Amount(Part):
    """One quantity, under the key that says what it is."""

    force: Force | None = about("Force", "Δύναμη", None, above=0)
    line_force: LineForce | None = about("Force per metre", "Δύναμη ανά μέτρο", None, above=0)
    moment: Moment | None = about("Moment", "Ροπή", None, above=0)
    line_moment: LineMoment | None = about("Moment per metre", "Ροπή ανά μέτρο", None, above=0)
    pressure: Pressure | None = about("Pressure or stress", "Πίεση ή τάση", None, above=0)
    displacement: SmallLength | None = about("Displacement", "Μετακίνηση", None, above=0)

    @property
    def quantity(self) -> str:
        return next(key for key in UNITS if getattr(self, key) is not None)

    @property
    def size(self) -> float:
        return float(getattr(self, self.quantity))

    @model_validator(mode="after")
    def _is_one_quantity(self) -> Self:
        given = [key for key in UNITS if getattr(self, key) is not None]
        if not given:
            raise BadValueError(say("limit_state.no_quantity", keys=", ".join(UNITS)))
        if given[1:]:
            raise BadValueError(say("input.not_both", other=given[0]), given[1])
        return self


class GroundAmount(Amount):
    """An amount that may depend on the strength of the ground."""

    with_m2: Amount | None = about("Value with strengths of set M2", "Τιμή με αντοχές της ομάδας M2", None)

    def refuse_gain(self, *, helps: bool) -> None:
        """Weaker ground never improves a verification."""
        if self.with_m2 is None:
            return
        if self.with_m2.quantity != self.quantity:
            raise BadValueError(say("limit_state.other_quantity", key=self.quantity), "with_m2")
        if self.with_m2.size > self.size if helps else self.with_m2.size < self.size:
            raise BadValueError(say("limit_state.weaker_ground_helps"), "with_m2")


class Effect(GroundAmount, Action):
    favourable: bool = about("The action is favourable", "Η δράση είναι ευνοϊκή", False)
    origin: Literal["structural", "geotechnical"] | None = about("Origin of the action", "Προέλευση της δράσης", None)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.favourable and self.kind in ("accidental", "seismic"):
            raise BadValueError(say("limit_state.never_favourable"), "favourable")
        if self.with_m2 and self.origin != "geotechnical":
            raise BadValueError(say("limit_state.not_from_ground"), "with_m2")
        self.refuse_gain(helps=self.favourable)
        return self


class Resistance(GroundAmount):
    kind: Literal["material", "bearing", "sliding", "passive", "anchorage", "friction", "undrained", "tension_pile"] = (
        about("Kind of resistance", "Είδος αντίστασης")
    )
    material_factor: float | None = about(
        "Partial factor of the material", "Επιμέρους συντελεστής υλικού", None, at_least=1, up_to=10
    )
    on_rock: bool = about("The foundation bears on rock", "Η θεμελίωση εδράζεται σε βράχο", False)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        self.refuse_gain(helps=True)
        if self.with_m2 and self.with_m2.size == self.size:  # DA-3 would be left with no factor on it at all
            raise BadValueError(say("limit_state.not_weakened"), "with_m2")
        return self


class Verification(Part):
    name: str = about("Name", "Ονομασία")
    limit_state: Literal["STR", "GEO", "EQU", "UPL", "HYD", "SLS"] = about("Limit state", "Οριακή κατάσταση")
    combination: Literal["characteristic", "frequent", "quasi_permanent"] | None = about(
        "Combination for serviceability", "Συνδυασμός λειτουργικότητας", None
    )
    actions: tuple[Effect, ...] = about("Actions", "Δράσεις", at_least=1, up_to=MAX_ACTIONS)
    resistance: Resistance | None = about("Characteristic resistance", "Χαρακτηριστική αντίσταση", None)
    limit: Amount | None = about("Limit for serviceability", "Όριο λειτουργικότητας", None)

    @property
    def quantity(self) -> str:
        return self.actions[0].quantity

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        refuse(*self._quantity_faults(), *self._state_faults())
        return self

    def _quantity_faults(self) -> Iterator[BadValueError]:
        amounts: dict[tuple[str | int, ...], Amount | None] = {("actions", n): a for n, a in enumerate(self.actions)}
        amounts |= {("resistance",): self.resistance, ("limit",): self.limit}
        for path, amount in amounts.items():
            if amount and amount.quantity != self.quantity:
                yield BadValueError(say("limit_state.other_quantity", key=self.quantity), *path, amount.quantity)
        if all(action.favourable for action in self.actions):
            yield BadValueError(say("limit_state.nothing_adverse"), "actions")

    def _state_faults(self) -> Iterator[BadValueError]:
        state = self.limit_state
        out_of_place = say("limit_state.out_of_place", state=state)
        kinds = _RESISTANCE_KINDS.get(state, ())
        if self.resistance and not kinds:
            yield BadValueError(out_of_place, "resistance")
        elif self.resistance and self.resistance.kind not in kinds:
            message = say("limit_state.other_kind", state=state, kinds=", ".join(kinds))
            yield BadValueError(message, "resistance", "kind")
        if state == "SLS":
            for index, action in enumerate(self.actions):
                if action.kind in ("accidental", "seismic"):
                    yield BadValueError(out_of_place, "actions", index, "kind")
            return
        yield from (BadValueError(out_of_place, key) for key in ("limit", "combination") if getattr(self, key))
        if self.quantity == "displacement":
            yield BadValueError(out_of_place, "actions", 0, "displacement")


class LimitStates(CombinedActions, Declaration):
    water: Literal["none", "in_actions"] = about("Water", "Νερό")
    verifications: tuple[Verification, ...] = about("Verifications", "Έλεγχοι", at_least=1, up_to=30)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        refuse(*self.earthquake_faults(action for one in self.verifications for action in one.actions))
        return self
