"""The declaration of a pile. Loads and resistances are those of one pile."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.eurocode import MAX_ACTIONS, Action, CombinedActions
from checker.declaration.ground import Water
from checker.declaration.quantities import Force, Length, Pressure, UnitWeight
from checker.declaration.root import Declaration
from checker.reading.binding import refuse
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about
from checker.structures.pile.layers import MAX_STRATA, Sounding, Stratum, thickness_faults

PlanArea = Annotated[float, Measure("m2", 0, 10_000)]
_MAX_RESULTS = 100


class Pile(Part):
    installation: Literal["driven", "bored", "cfa"] = about("Type of pile", "Τύπος πασσάλου")
    diameter: Length | None = about("Diameter", "Διάμετρος", None, at_least=0.05, up_to=15)
    length: Length | None = about("Length", "Μήκος", None, at_least=0.5, up_to=200)
    stiff_cap: bool = about(
        "The cap passes load from weak to strong piles", "Ο κεφαλόδεσμος ανακατανέμει τα φορτία των πασσάλων", False
    )


class Load(Action):
    force: Force = about("Axial force at the head", "Αξονική δύναμη στην κεφαλή", above=0)
    direction: Literal["compression", "tension"] | None = about("Direction", "Φορά", None)


class BaseAndShaft(Part):
    base: Force = about("Base resistance", "Αντίσταση αιχμής")
    shaft: Force = about("Shaft resistance", "Αντίσταση πλευρικής τριβής")


class Profile(BaseAndShaft):
    shaft_in_tension: Force | None = about(
        "Shaft resistance in tension", "Αντίσταση πλευρικής τριβής σε εφελκυσμό", None
    )


class ShaftPart(Part):
    length: Length = about("Length of shaft", "Μήκος τμήματος κορμού", above=0, up_to=200)
    friction: Pressure = about("Unit shaft resistance", "Μοναδιαία πλευρική τριβή", up_to=5_000)
    friction_in_tension: Pressure | None = about(
        "Unit shaft resistance in tension", "Μοναδιαία πλευρική τριβή σε εφελκυσμό", None, up_to=5_000
    )


class UnitResistances(Part):
    """Characteristic values, which take a model factor in place of the correlation factors."""

    base: Pressure = about("Unit base resistance", "Μοναδιαία αντίσταση αιχμής", up_to=100_000)
    shaft: tuple[ShaftPart, ...] = about("Shaft, by stratum", "Κορμός, ανά στρώση", at_least=1, up_to=_MAX_RESULTS)


class Resistance(Part):
    """Ultimate resistances, one for each tested pile or each profile: a total, or base and shaft apart."""

    load_tests: tuple[Force | BaseAndShaft, ...] = about(
        "Static load tests in compression", "Στατικές δοκιμαστικές φορτίσεις σε θλίψη", (), up_to=_MAX_RESULTS
    )
    tension_tests: tuple[Force, ...] = about(
        "Static load tests in tension", "Στατικές δοκιμαστικές φορτίσεις σε εφελκυσμό", (), up_to=_MAX_RESULTS
    )
    profiles: tuple[Force | Profile, ...] = about(
        "Resistances calculated at ground profiles", "Υπολογιστικές αντοχές στις εδαφικές τομές", (), up_to=_MAX_RESULTS
    )
    unit_resistances: UnitResistances | None = about(
        "Characteristic unit resistances", "Χαρακτηριστικές μοναδιαίες αντιστάσεις", None
    )
    model_factor: float | None = about(
        "Model factor on calculated resistances", "Συντελεστής προσομοιώματος υπολογιστικών αντοχών", None,
        at_least=1, up_to=5,
    )  # fmt: skip
    calculated_with_m2: bool = about(
        "The profiles are calculated with strengths of set M2", "Οι τομές υπολογίστηκαν με αντοχές της ομάδας M2", False
    )

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if self.profiles and self.unit_resistances:
            raise BadValueError(say("input.not_both", other="profiles"), "unit_resistances")
        for key, results in (("load_tests", self.load_tests), ("profiles", self.profiles)):
            if len({isinstance(result, BaseAndShaft) for result in results}) > 1:
                raise BadValueError(say("pile.mixed_results"), key)
        return self


class Block(Part):
    """The ground that would be lifted with one pile."""

    area: PlanArea = about("Plan area for each pile", "Επιφάνεια κάτοψης ανά πάσσαλο", above=0)
    depth: Length = about("Depth of the block", "Βάθος του στερεού", above=0, up_to=200)
    unit_weight: UnitWeight = about("Total unit weight of the ground", "Ολικό φαινόμενο βάρος του εδάφους")
    side_resistance: Force | None = about(
        "Shear resistance of the sides for each pile", "Διατμητική αντίσταση των παρειών ανά πάσσαλο", None
    )


class Groundwater(Water):
    depth: Length = about("Depth of the water level below the head", "Βάθος στάθμης νερού από την κεφαλή")


class PileFoundation(CombinedActions, Declaration):
    pile: Pile = about("Pile", "Πάσσαλος")
    loads: tuple[Load, ...] = about("Loads", "Φορτία", at_least=1, up_to=MAX_ACTIONS)
    water: Literal["none"] | Groundwater = about("Groundwater", "Υπόγειο νερό")
    resistance: Resistance = about("Ultimate resistance", "Οριακή αντοχή", Resistance.model_construct())
    strata: tuple[Stratum, ...] = about(
        "Stratum", "Στρώση",
        (), up_to=MAX_STRATA,
    )  # fmt: skip
    soundings: tuple[Sounding, ...] = about("Soundings", "Ερευνητικές τομές", (), up_to=_MAX_RESULTS)
    block: Block | None = about("Block of ground against uplift", "Εδαφικό στερεό έναντι ανύψωσης", None)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        faults = [*self.earthquake_faults(self.loads), *self._source_faults()]
        if self.block and self.pile.length and self.block.depth > self.pile.length:
            faults.append(BadValueError(say("input.must_not_exceed", other="pile.length"), "block", "depth"))
        units = self.resistance.unit_resistances
        if units and self.pile.length and sum(part.length for part in units.shaft) > self.pile.length * (1 + 1e-9):
            too_long = say("input.must_not_exceed", other="pile.length")
            faults.append(BadValueError(too_long, "resistance", "unit_resistances", "shaft"))
        refuse(*faults)
        return self

    def _source_faults(self) -> Iterator[BadValueError]:
        resistance = self.resistance
        calculations = {
            "resistance.profiles": resistance.profiles,
            "resistance.unit_resistances": resistance.unit_resistances,
            "strata": self.strata,
            "soundings": self.soundings,
        }
        given = [key for key, source in calculations.items() if source]
        if not (given or resistance.load_tests or resistance.tension_tests):
            keys = "load_tests, tension_tests, profiles, unit_resistances; strata, soundings"
            yield BadValueError(say("input.one_of", keys=keys), "resistance")
        yield from (BadValueError(say("input.not_both", other=given[0]), key) for key in given[1:])
        if given and not resistance.profiles:
            needed = say("input.needs", other=given[0])
            yield from (
                BadValueError(needed, "pile", key) for key in ("diameter", "length") if not getattr(self.pile, key)
            )
        if resistance.calculated_with_m2 and (self.strata or self.soundings):
            yield BadValueError(say("input.not_both", other=given[-1]), "resistance", "calculated_with_m2")
        yield from thickness_faults(self.strata, ("strata",), may_be_endless=True)
        for index, sounding in enumerate(self.soundings):
            yield from thickness_faults(sounding.strata, ("soundings", index, "strata"), may_be_endless=False)
