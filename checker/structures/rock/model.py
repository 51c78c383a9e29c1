"""The keys that every rock structure has, and what each must tell the shared analyses."""

import math
from collections.abc import Callable, Iterator
from typing import Annotated, ClassVar, Literal, Self

import numpy as np
from pydantic import model_validator

from checker.base.language import Text, say
from checker.declaration.actions import LoadKind, Seismic
from checker.declaration.eurocode import ConsequenceClass, EurocodeChoices
from checker.declaration.ground import Water
from checker.declaration.quantities import Angle, Force, Fraction, FrictionAngle, Length, Pressure, Strength, UnitWeight
from checker.declaration.root import Declaration
from checker.mechanics.rock.blocks import Blocks, Excavation, Surface
from checker.mechanics.rock.equilibrium import Works
from checker.mechanics.rock.vectors import Floats, line, pole
from checker.reading.binding import refuse
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

Dip = Annotated[float, Measure("deg", 0, 90)]
Azimuth = Annotated[float, Measure("deg", 0, 360)]
Plunge = Annotated[float, Measure("deg", -90, 90)]


class Plane(Part):
    dip: Dip = about("Dip", "Κλίση")
    dip_direction: Azimuth = about("Dip direction", "Διεύθυνση κλίσης")


class Scatter(Part):
    """Standard deviations about the declared values."""

    dip: Angle = about("Dip", "Κλίση", 0.0, at_least=0, up_to=30)
    dip_direction: Angle = about("Dip direction", "Διεύθυνση κλίσης", 0.0, at_least=0, up_to=60)
    friction_angle: Angle = about("Friction angle", "Γωνία τριβής", 0.0, at_least=0, up_to=15)
    cohesion: Pressure = about("Cohesion", "Συνοχή", 0.0)
    jrc: float = about("Coefficient JRC", "Συντελεστής JRC", 0.0, at_least=0, up_to=10)
    water_pressure: Pressure = about("Water pressure", "Πίεση νερού", 0.0)

    @model_validator(mode="after")
    def _scatters_something(self) -> Self:
        if not any(value for _, value in self):
            raise BadValueError(say("rock.no_deviation"))
        return self


class JointSet(Plane):
    """Mohr-Coulomb as it stands; Patton with `roughness_angle`; Barton-Bandis with `jrc` and `jcs`."""

    friction_angle: FrictionAngle = about(
        "Friction angle (residual, if JRC is given)", "Γωνία τριβής (παραμένουσα, αν δίνεται JRC)"
    )
    cohesion: Pressure = about("Cohesion", "Συνοχή", 0.0, up_to=10_000)
    roughness_angle: Angle | None = about(
        "Roughness angle (Patton)", "Γωνία τραχύτητας (Patton)", None, at_least=0, up_to=45
    )
    jrc: float | None = about("Roughness coefficient JRC", "Συντελεστής τραχύτητας JRC", None, at_least=0, up_to=20)
    jcs: Strength | None = about("Wall strength JCS", "Αντοχή τοιχωμάτων JCS", None, above=0, up_to=500)
    block_length: Length | None = about(
        "Length in situ, to scale JRC and JCS to", "Επί τόπου μήκος για την αναγωγή των JRC και JCS", None, at_least=0.1
    )
    waviness: Angle | None = about("Waviness angle", "Γωνία κυμάτωσης", None, at_least=0, up_to=30)
    persistence: Length | None = about(
        "Persistence: greatest length of a joint", "Εμμονή: μέγιστο μήκος ασυνέχειας", None, at_least=0.1
    )
    water_pressure: Pressure | None = about("Mean water pressure", "Μέση πίεση νερού", None)
    extreme_water_pressure: Pressure | None = about(
        "Mean water pressure, 50-year extreme", "Μέση πίεση νερού, ανώτατη 50ετίας", None
    )
    scatter: Scatter | None = about("Standard deviation", "Τυπική απόκλιση", None)

    @model_validator(mode="after")
    def _has_one_criterion(self) -> Self:
        if self.jrc is None:
            needing = {
                "jcs": self.jcs,
                "block_length": self.block_length,
                "scatter.jrc": self.scatter and self.scatter.jrc,
            }
            refuse(*(BadValueError(say("input.needs", other=key), "jrc") for key, value in needing.items() if value))
        elif self.jcs is None:
            raise BadValueError(say("input.needs", other="jrc"), "jcs")
        else:
            rivals = {
                "cohesion": self.cohesion,
                "roughness_angle": self.roughness_angle,
                "scatter": self.scatter and self.scatter.cohesion,
            }
            refuse(*(BadValueError(say("rock.not_with_jrc"), key) for key, value in rivals.items() if value))
        return self


class ExternalLoad(Part):
    force: Force = about("Force", "Δύναμη", above=0)
    plunge: Plunge = about("Plunge, positive downwards", "Βύθιση, θετική προς τα κάτω")
    trend: Azimuth = about("Trend", "Διεύθυνση")
    kind: LoadKind = about("Kind of action", "Είδος δράσης")

    def vector(self) -> Floats:
        return self.force * line(self.plunge, self.trend)


class Rock(Part):
    unit_weight: UnitWeight = about("Unit weight", "Φαινόμενο βάρος", at_least=10)


class Sampling(Part):
    samples: int | None = about("Number of samples", "Πλήθος δειγμάτων", None, at_least=100, up_to=2_000_000)
    seed: int | None = about("Seed of the random numbers", "Αρχική τιμή τυχαίων αριθμών", None, at_least=0, up_to=1e9)
    truncation: float | None = about(
        "Truncation of the distributions, in standard deviations",
        "Όριο αποκοπής των κατανομών, σε τυπικές αποκλίσεις",
        None,
        at_least=2,
        up_to=10,
    )


class RockDeclaration(EurocodeChoices, Declaration):
    is_per_metre: ClassVar[bool] = False

    rock: Rock = about("Rock", "Πέτρωμα")
    joints: tuple[JointSet, ...] = about("Joint set", "Οικογένεια ασυνεχειών", at_least=1, up_to=8)
    water: Literal["none", "by_joint"] | Water = about("Water", "Νερό")
    seismic: Literal["none"] | Seismic = about("Earthquake", "Σεισμός")
    consequence_class: ConsequenceClass | None = about("Consequence class", "Κατηγορία συνεπειών", None)
    target_probability: Fraction | None = about(
        "Greatest probability of failure accepted", "Μέγιστη αποδεκτή πιθανότητα αστοχίας", None, above=0
    )
    analysis: Sampling | None = about("Probabilistic analysis", "Πιθανοτική ανάλυση", None)

    def excavations(self, limit: Callable[[str], float]) -> dict[str, Excavation]:
        """By mechanism, the one that the structure is named for first; with the usual water. `limit` reads the pack."""
        raise NotImplementedError

    def poles(self) -> Floats:
        return np.stack([pole(joint.dip, joint.dip_direction) for joint in self.joints])

    def persistence(self) -> tuple[float, ...]:
        lengths = tuple(joint.persistence or math.inf for joint in self.joints)
        return lengths if min(lengths) < math.inf else ()

    def works(self, surface: Surface) -> Works:
        """Bolts and shotcrete are only laid out: the rules give them their strength and weight."""
        raise NotImplementedError

    def zones(self) -> dict[str, Text]:
        """The parts of the excavation by which probabilities are counted, in the order of `Surface.zone`."""
        raise NotImplementedError

    def name_of(self, block: Blocks, excavation: Excavation) -> tuple[str, Text]:
        """The key of a block, and its label."""
        raise NotImplementedError

    def trend_of_quake(self, block: Blocks) -> float | None:
        """None if every trend is to be tried."""
        return None

    def faults(self) -> Iterator[BadValueError]:
        for index, joint in enumerate(self.joints):
            wet = (
                joint.water_pressure or joint.extreme_water_pressure or (joint.scatter and joint.scatter.water_pressure)
            )
            if wet and self.water == "none":
                yield BadValueError(say("rock.declared_dry"), "joints", index)

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        refuse(*self.faults())
        return self


def joint_names(sets: tuple[int, ...]) -> str:
    return "+".join(f"J{index + 1}" for index in sets)
