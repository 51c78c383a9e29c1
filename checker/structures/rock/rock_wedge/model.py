"""The declaration of a rock slope out of which two joints may cut a wedge."""

import math
from collections.abc import Callable, Iterator
from typing import Literal

from checker.base.language import say
from checker.declaration.ground import Water
from checker.mechanics.rock.blocks import Excavation
from checker.mechanics.rock.equilibrium import Load
from checker.mechanics.rock.slabs import PlanarCut
from checker.mechanics.rock.slope_wedges import WedgeCut
from checker.mechanics.rock.vectors import dot, line
from checker.reading.problems import BadValueError
from checker.reading.shapes import about
from checker.structures.rock.model import ExternalLoad, JointSet, Plane
from checker.structures.rock.slope import THE_FACE, RockSlope, SlopeGeometry


class Geometry(SlopeGeometry):
    height_along: Literal["intersection", "trace"] = about("The height is the rise of", "Το ύψος μετριέται κατά μήκος")
    upper: Plane = about("Upper surface", "Άνω επιφάνεια", Plane.model_construct(dip=0.0, dip_direction=0.0))


class WedgeWater(Water):
    saturated: bool = about("The slope is saturated", "Το πρανές είναι κορεσμένο", False)
    extreme_saturated: bool = about(
        "The slope is saturated in the 50-year extreme",
        "Το πρανές είναι κορεσμένο με την ανώτατη στάθμη 50ετίας",
        False,
    )


class RockWedge(RockSlope):
    geometry: Geometry = about("Geometry", "Γεωμετρία")
    joints: tuple[JointSet, ...] = about("Joint set", "Οικογένεια ασυνεχειών", at_least=2, up_to=8)
    water: Literal["none", "by_joint"] | WedgeWater = about("Water", "Νερό")
    external_loads: tuple[ExternalLoad, ...] = about("External loads", "Εξωτερικά φορτία", (), up_to=4)

    @property
    def top_angle(self) -> float:
        upper, face = self.geometry.upper, self.geometry.face
        turn = math.radians(upper.dip_direction - face.dip_direction)
        return math.degrees(math.atan(math.tan(math.radians(upper.dip)) * math.cos(turn)))

    def excavations(self, limit: Callable[[str], float]) -> dict[str, Excavation]:
        geometry, face, upper = self.geometry, self.geometry.face, self.geometry.upper
        weight = self.water.unit_weight if isinstance(self.water, WedgeWater) and self.water.saturated else 0.0
        wedges = WedgeCut(
            geometry.height, geometry.height_along == "trace", face.dip, face.dip_direction, upper.dip,
            upper.dip_direction, wetted_height=math.inf, water_weight=weight, persistence=self.persistence(),
        )  # fmt: skip
        slope = math.tan(math.radians(self.top_angle))
        slabs = PlanarCut(
            geometry.height, face.dip, face.dip_direction,
            wetted_height=math.inf, water_weight=weight, upper_slope=slope, obliquity=self.obliquity(wedges, limit),
        )  # fmt: skip
        return {"wedge": wedges, "plane": slabs}

    def external(self, *, on_slab: bool) -> Iterator[Load]:
        """A slab as long as the slope is high shares a force; a longer one may hardly feel it."""
        along = line(0.0, self.geometry.face.dip_direction + 90)
        for load in self.external_loads:
            force = load.vector()
            if on_slab:
                force = (force - along * dot(force, along)) / self.geometry.height
            yield Load(THE_FACE, load.kind == "variable", force, may_miss=on_slab)

    def faults(self) -> Iterator[BadValueError]:
        yield from super().faults()
        if self.geometry.upper.dip >= self.geometry.face.dip:
            yield BadValueError(say("input.must_be_less", other="geometry.face.dip"), "geometry", "upper", "dip")
