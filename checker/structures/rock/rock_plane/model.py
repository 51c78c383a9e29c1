"""The declaration of a rock slope that may slide on one joint."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import ClassVar, Literal, Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.actions import LoadKind
from checker.declaration.ground import Water
from checker.declaration.quantities import Length, LineForce, Offset
from checker.mechanics.rock.blocks import Excavation
from checker.mechanics.rock.equilibrium import Load
from checker.mechanics.rock.faces import Crack
from checker.mechanics.rock.slabs import PlanarCut
from checker.mechanics.rock.slope_wedges import WedgeCut
from checker.mechanics.rock.vectors import line
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about
from checker.structures.rock.model import Plunge
from checker.structures.rock.slope import THE_FACE, RockSlope


class TensionCrack(Part):
    """With neither `distance` nor `depth`, it stands where a dry crack is worst."""

    distance: Offset | None = about(
        "Distance behind the crest; negative in the face", "Απόσταση πίσω από τη στέψη· αρνητική στο μέτωπο", None
    )
    depth: Length | None = about("Depth of the crack below the crest", "Βάθος της ρωγμής από τη στέψη", None, above=0)
    water_depth: Length | None = about("Depth of water in the crack", "Ύψος νερού στη ρωγμή", None)
    extreme_water_depth: Length | None = about("Depth of water, 50-year extreme", "Ανώτατο ύψος νερού 50ετίας", None)

    @model_validator(mode="after")
    def _has_one_position(self) -> Self:
        if self.distance is not None and self.depth is not None:
            raise BadValueError(say("input.not_both", other="distance"), "depth")
        return self


class JointWater(Water):
    wetted_height: Length | None = about(
        "Wetted height of a joint with no crack", "Διαβρεχόμενο ύψος ασυνέχειας χωρίς ρωγμή", None
    )
    extreme_wetted_height: Length | None = about(
        "Wetted height, 50-year extreme", "Ανώτατο διαβρεχόμενο ύψος 50ετίας", None
    )


class LoadPerMetre(Part):
    force: LineForce = about("Force", "Δύναμη", above=0)
    plunge: Plunge = about("Angle below the horizontal", "Γωνία κάτω από την οριζόντια")
    sense: Literal["outwards", "inwards"] = about("Its horizontal part acts", "Φορά οριζόντιας συνιστώσας", "outwards")
    kind: LoadKind = about("Kind of action", "Είδος δράσης")


class RockPlane(RockSlope):
    is_per_metre: ClassVar[bool] = True

    tension_crack: TensionCrack | None = about("Tension crack", "Εφελκυστική ρωγμή", None)
    water: Literal["none", "by_joint"] | JointWater = about("Water", "Νερό")
    external_loads: tuple[LoadPerMetre, ...] = about("External loads", "Εξωτερικά φορτία", (), up_to=4)

    def excavations(self, limit: Callable[[str], float]) -> dict[str, Excavation]:
        height, face, given, crack = self.geometry.height, self.geometry.face, self.tension_crack, None
        if given:
            crack = Crack(given.distance, given.depth, math.inf if given.water_depth is None else given.water_depth)
        water = self.water if isinstance(self.water, JointWater) else JointWater()
        wetted, weight = (0.0, 0.0) if self.water == "none" else (water.wetted_height or 0.0, water.unit_weight)
        wedges = WedgeCut(
            height, False, face.dip, face.dip_direction,
            crack=crack, wetted_height=wetted, water_weight=weight, persistence=self.persistence(),
        )  # fmt: skip
        obliquity = self.obliquity(wedges, limit)
        slabs = PlanarCut(height, face.dip, face.dip_direction, crack, wetted, weight, obliquity=obliquity)
        return {"plane": slabs, **({"whole": replace(slabs, is_whole=True)} if crack else {}), "wedge": wedges}

    def external(self, *, on_slab: bool) -> Iterator[Load]:
        """The level of a load is not declared, and a wedge narrows from its full width to nothing."""
        for load in self.external_loads:
            trend = self.geometry.face.dip_direction + (180 if load.sense == "inwards" else 0)
            force = load.force * line(load.plunge, trend)
            yield Load(THE_FACE, load.kind == "variable", force, per_metre=True, may_miss=not on_slab)

    def faults(self) -> Iterator[BadValueError]:
        yield from super().faults()
        height, crack = self.geometry.height, self.tension_crack
        for key in ("wetted_height", "extreme_wetted_height"):
            wetted = getattr(self.water, key, None)
            if wetted and crack:
                yield BadValueError(say("input.not_both", other="tension_crack"), "water", key)
            elif wetted and wetted > height:
                yield BadValueError(say("input.must_not_exceed", other="geometry.height"), "water", key)
        if crack is None:
            return
        if self.water == "none" and (crack.water_depth or crack.extreme_water_depth):
            yield BadValueError(say("rock.declared_dry"), "tension_crack")
        if crack.depth is not None and crack.depth >= height:
            yield BadValueError(say("input.must_be_less", other="geometry.height"), "tension_crack", "depth")
        crest = height * math.tan(math.radians(90 - self.geometry.face.dip))
        if crack.distance is not None and crack.distance + crest < 1e-3:
            yield BadValueError(say("rock_plane.crack_before_toe"), "tension_crack", "distance")
        if crack.distance is None and crack.depth is None and crest < 1e-3:
            yield BadValueError(say("input.one_of", keys="distance, depth"), "tension_crack")
