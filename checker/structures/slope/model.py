"""The declaration of a slope. y is upwards; it may face either way."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from checker.base.language import say
from checker.declaration.actions import SlidingSeismic
from checker.declaration.eurocode import EurocodeChoices
from checker.declaration.quantities import (
    Coordinate,
    Fraction,
    FrictionAngle,
    Length,
    Point,
    Polyline,
    Pressure,
    UnitWeight,
)
from checker.ground.drawn import tidied
from checker.ground.model import LineLoad, StabilityOptions, Stratum, Surcharge, Terrain, Water, WeightRange
from checker.ground.placing import Placing, Site, beds_of, ground_of
from checker.ground.site import Edge, Ground
from checker.mechanics.section.continuing import NEAR
from checker.mechanics.section.lines import highest_level
from checker.mechanics.slopes import NEEDS_A_CIRCLE, Method
from checker.reading.binding import refuse
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about
from checker.structures.slope.members import Reinforcement
from checker.structures.slope.piles import Piles

Between = tuple[Coordinate, Coordinate]
_MOST_RANGES = 5
_DEPTH = 2  # heights of the ground: how deep a section with no base is searched at first


class Geometry(Terrain):
    ground: Polyline = about("Ground surface", "Επιφάνεια εδάφους", at_least=2)


class SlopeStratum(Stratum):
    """The ground is built from `weighed` copies, so nothing else meets a range."""

    unit_weight: UnitWeight | WeightRange = about("Unit weight", "Φαινόμενο βάρος")  # type: ignore[assignment]
    saturated_unit_weight: UnitWeight | WeightRange | None = about(  # type: ignore[assignment]
        "Saturated unit weight", "Κορεσμένο φαινόμενο βάρος", None
    )
    bond_strength: Pressure | None = about("Ultimate bond of grout", "Οριακή συνάφεια ενέματος–εδάφους", None)
    broken_rock: bool = about("Rock so broken that it acts as soil", "Κατακερματισμένη βραχόμαζα", False)

    @property
    def ranges(self) -> dict[str, WeightRange]:
        weights = {"unit_weight": self.unit_weight, "saturated_unit_weight": self.saturated_unit_weight}
        return {key: weight for key, weight in weights.items() if isinstance(weight, WeightRange)}

    def weighed(self, *, light: bool) -> Self:
        weights = {key: weight.min if light else weight.max for key, weight in self.ranges.items()}
        return self.model_copy(update=weights) if weights else self


class SlopeWater(Water):
    extreme_piezometric_line: Polyline | None = about(
        "Extreme piezometric line, of 50 years", "Ανώτατη πιεζομετρική γραμμή, πεντηκονταετίας", None, at_least=2
    )
    seepage: Literal["hydrostatic", "parallel"] = about(
        "Pressure below the line", "Πίεση κάτω από τη γραμμή", "hydrostatic"
    )


class TensionCrack(Part):
    depth: Length = about("Depth of the crack", "Βάθος ρωγμής", above=0)
    water_depth: Length = about("Depth of water in it", "Ύψος νερού στη ρωγμή")

    @model_validator(mode="after")
    def _holds_its_water(self) -> Self:
        if self.water_depth > self.depth * (1 + 1e-9):
            raise BadValueError(say("input.must_not_exceed", other="depth"), "water_depth")
        return self


class GivenCircle(Part):
    centre: Point = about("Centre", "Κέντρο")
    radius: Length = about("Radius", "Ακτίνα", above=0)
    between: Between | None = about("Ends of the circle, as x", "Άκρα του κύκλου, ως x", None)


class Surface(Part):
    """A circle, a polyline or a search."""

    circle: GivenCircle | None = about("Given circle", "Δεδομένος κύκλος", None)
    polyline: Polyline | None = about("Given polyline", "Δεδομένη τεθλασμένη", None, at_least=2, up_to=200)
    search: Literal["circle", "polyline"] | None = about("Search for", "Αναζήτηση", None)
    min_depth: Length | None = about("Least depth of a surface", "Ελάχιστο βάθος επιφάνειας", None)
    exit_between: Between | None = about("Range of the exit, as x", "Περιοχή εξόδου, ως x", None)
    entry_between: Between | None = about("Range of the entry, as x", "Περιοχή εισόδου, ως x", None)

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        given = [key for key in ("circle", "polyline", "search") if getattr(self, key)]
        if len(given) > 1:
            raise BadValueError(say("input.not_both", other=given[0]), given[1])
        if not given:
            raise BadValueError(say("input.one_of", keys="circle, polyline, search"))
        limits = [key for key in ("min_depth", "exit_between", "entry_between") if getattr(self, key) is not None]
        if limits and not self.search:
            raise BadValueError(say("input.not_both", other=given[0]), limits[0])
        if self.polyline and not np.diff([x for x, _ in self.line]).all():
            raise BadValueError(say("slope.upright_side"), "polyline")
        return self

    @property
    def line(self) -> Polyline:
        return tidied(self.polyline, ("polyline",)) if self.polyline else ()

    @property
    def is_circular(self) -> bool:
        return self.circle is not None or self.search == "circle"


class OldSlip(Part):
    surface: Polyline = about("Surface of the old slip", "Επιφάνεια της παλαιάς ολίσθησης", at_least=2, up_to=200)
    friction_angle: FrictionAngle = about("Residual friction angle", "Παραμένουσα γωνία τριβής", above=0)
    cohesion: Pressure = about("Residual cohesion", "Παραμένουσα συνοχή", 0.0)
    required_factor: float = about(
        "Required factor of safety", "Απαιτούμενος συντελεστής ασφάλειας", at_least=1, up_to=5
    )

    @property
    def line(self) -> Polyline:
        return tidied(self.surface, ("surface",))

    @model_validator(mode="after")
    def _has_no_upright_side(self) -> Self:
        if not np.diff([x for x, _ in self.line]).all():
            raise BadValueError(say("slope.upright_side"), "surface")
        return self


class InfiniteSlope(Part):
    depth: Length = about("Vertical depth of the plane", "Κατακόρυφο βάθος του επιπέδου", above=0)
    saturated_share: Fraction = about("Saturated share of that depth", "Κορεσμένο ποσοστό του βάθους")


class Options(StabilityOptions):
    method: Method | None = about("Method of slices", "Μέθοδος λωρίδων", None)
    surface: Surface = about("Slip surface", "Επιφάνεια ολίσθησης", Surface.model_construct(search="circle"))
    infinite_slope: InfiniteSlope | None = about("Slide parallel to the face", "Ολίσθηση παράλληλη στο πρανές", None)

    @model_validator(mode="after")
    def _method_suits_surface(self) -> Self:
        if self.method in NEEDS_A_CIRCLE and not self.surface.is_circular:
            raise BadValueError(say("slip.needs_circle"), "method")
        return self


class Slope(EurocodeChoices, Site):
    service: Literal["permanent", "temporary"] = about("Service", "Χαρακτήρας κατασκευής", "permanent")
    geometry: Geometry = about("Geometry", "Γεωμετρία")
    strata: tuple[SlopeStratum, ...] = about(
        "Strata, from the top down", "Στρώσεις, από πάνω προς τα κάτω", at_least=1, up_to=500
    )
    water: Literal["none"] | SlopeWater = about("Water", "Νερό")
    tension_crack: TensionCrack | None = about("Tension crack", "Εφελκυστική ρωγμή", None)
    surcharges: tuple[Surcharge, ...] = about("Surcharges", "Επιφορτίσεις", up_to=50)
    line_loads: tuple[LineLoad, ...] = about("Line loads", "Γραμμικά φορτία", (), up_to=50)
    seismic: Literal["none"] | SlidingSeismic = about("Earthquake", "Σεισμός")
    reinforcement: Reinforcement | None = about("Reinforcement", "Οπλισμός", None)
    piles: tuple[Piles, ...] = about("Rows of piles", "Σειρές πασσάλων", (), up_to=6)
    existing_slip: OldSlip | None = about("Earlier slide", "Παλαιά ολίσθηση", None)
    analysis: Options = about("Choices of method", "Επιλογές μεθόδου", Options.model_construct())

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        refuse(*(self.ground_faults() or (*self._member_faults(), *self._pile_faults())), *self._water_faults())
        if len(self.ranged) > _MOST_RANGES:
            raise BadValueError(say("slope.too_many_ranges", most=_MOST_RANGES), "strata")
        return self

    @cached_property
    def ranged(self) -> tuple[int, ...]:
        """The strata that have a range of weights."""
        return tuple(n for n, stratum in enumerate(self.strata) if stratum.ranges)

    def placing(self, light: tuple[int, ...] = ()) -> Placing:
        """The strata that are not `light` have their greatest weights."""
        strata = [stratum.weighed(light=n in light) for n, stratum in enumerate(self.strata)]
        surface = tidied(self.geometry.ground, ("geometry", "ground"))
        if surface[0][0] == surface[1][0] or surface[-1][0] == surface[-2][0]:
            raise BadValueError(say("slope.ends_in_a_face"), "geometry", "ground")
        span, levels = (surface[0][0], surface[-1][0]), [y for _, y in surface]
        depth = max(_DEPTH * (max(levels) - min(levels)), (span[1] - span[0]) / 4)
        beds, ends = beds_of(strata, max(levels)), Edge(("geometry.ground",), is_declared=True)
        return Placing(
            surface, span, beds, self.water, self.surcharges, self.line_loads, depth, ends, self.geometry.base
        )

    @cached_property
    def _grounds(self) -> dict[tuple[bool, tuple[int, ...]], Ground]:
        return {(False, ()): self.ground}

    def ground_with(self, *, flooded: bool, light: tuple[int, ...] = ()) -> Ground:
        if (flooded, light) not in self._grounds:
            key = "extreme_piezometric_line" if flooded else "piezometric_line"
            self._grounds[flooded, light] = ground_of(replace(self.placing(light), water_key=key), self.coordinates_in)
        return self._grounds[flooded, light]

    @property
    def has_flood(self) -> bool:
        return self.water != "none" and bool(self.water.extreme_piezometric_line)

    def grounds(self) -> tuple[Ground, ...]:
        """With each water, at the greatest weights and at the least."""
        return tuple(
            self.ground_with(flooded=flooded, light=light)
            for light in dict.fromkeys(((), self.ranged))
            for flooded in dict.fromkeys((False, self.has_flood))
        )

    def _water_faults(self) -> Iterator[BadValueError]:
        if (water := self.water) == "none":
            return
        lines = [water.piezometric_line, water.extreme_piezometric_line, *(s.piezometric_line for s in self.strata)]
        wet_crack = self.tension_crack and self.tension_crack.water_depth
        if water.ru is None and not (any(lines) or water.pore_pressures or wet_crack or self.analysis.infinite_slope):
            yield BadValueError(say("input.one_of", keys="piezometric_line, pore_pressures, ru"), "water")

    def _member_faults(self) -> Iterator[BadValueError]:
        ground = self.ground.bare.ground
        corners = np.array([x for x, _ in ground])
        for index, member in enumerate(self.reinforcement.members if self.reinforcement else ()):
            (x0, y0), (x1, y1) = sorted((member.head, member.tip))
            x = np.concatenate([[x0, x1], corners[(corners > x0) & (corners < x1)]])
            y = np.append([y0, y1], np.interp(x[2:], [x0, x1], [y0, y1]))
            is_inside = ground[0][0] - NEAR <= x0 and x1 <= ground[-1][0] + NEAR
            if not is_inside or (y > highest_level(ground, x, NEAR) + NEAR).any():
                yield BadValueError(say("slope.member_in_the_air"), "reinforcement", "members", index)

    def _pile_faults(self) -> Iterator[BadValueError]:
        for index, (x, y) in enumerate(piles.head for piles in self.piles):
            ground = self.ground.bare.ground
            lowest, highest = (float(highest_level(line, x)) for line in (self.ground.bare.base, ground))
            if not (ground[0][0] + NEAR < x < ground[-1][0] - NEAR and lowest + NEAR < y <= highest + NEAR):
                yield BadValueError(say("slope.pile_in_the_air"), "piles", index, "head")
