"""The declaration of an embedded wall. Depths are below its top; the origin is the foot of its face."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from checker.base.language import Text, say
from checker.declaration.actions import Seismic
from checker.declaration.eurocode import EurocodeChoices
from checker.declaration.quantities import (
    Angle,
    Force,
    FrictionAngle,
    Length,
    LineForce,
    LineMoment,
    Pressure,
    SmallLength,
    UnitWeight,
)
from checker.ground.drawn import tidied
from checker.ground.model import LineLoad, StabilityOptions, Stratum, Surcharge, WallWater
from checker.ground.placing import Placing, Site, beds_of
from checker.ground.shorthand import Banked
from checker.ground.stiffness import Stiff
from checker.ground.surface import Sides, sides_of
from checker.mechanics.section.continuing import NEAR
from checker.mechanics.section.lines import highest_level, level_of
from checker.mechanics.section.model import Point
from checker.reading.binding import refuse
from checker.reading.editing import path_of
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about
from checker.structures.embedded_wall.vertical import Vertical, vertical_of
from checker.structures.shared.anchors import MAX_ROWS, Anchor, anchor_faults

Moment = Annotated[float, Measure("kNm", 0, 1e7)]
Rigidity = Annotated[float, Measure("kN*m2", 1, 1e11)]
LineRigidity = Annotated[float, Measure("kN*m2/m", 1, 1e11)]
LineStiffness = Annotated[float, Measure("kN/m/m", 1, 1e10)]
SubgradeModulus = Annotated[float, Measure("kN/m3", 10, 1e8)]
WallMaterial = Literal["steel_sheet_pile", "steel_section", "precast_concrete", "cast_in_place_concrete"]
Theory = Literal["ec7_annex_c", "rankine", "coulomb", "caquot_kerisel", "chen"]
CiriaMethod = Literal["gross_pressure", "strength_factor", "burland_potts", "embedment_factor", "net_pressure"]

_NOT_MODELLED = {
    **dict.fromkeys(("prop", "struts", "anchor", "tiebacks", "supports"), say("embedded_wall.declare_supports")),
    **dict.fromkeys(("berm", "berms", "berm_width"), say("embedded_wall.draw_berms")),
}
_THICKEST = 1.2  # m: a wall, as people draw their water round it
REACH = 4  # lengths of the wall: how far the ground is laid out on each side and below


class WallPart(Part):
    refused_keys: ClassVar[Mapping[str, Text]] = _NOT_MODELLED | dict.fromkeys(
        ("props", "anchors"), say("embedded_wall.declare_supports")
    )


class Geometry(WallPart, Banked):
    height: Length = about("Retained height", "Ύψος αντιστήριξης", at_least=0.1, up_to=100)
    embedment: Length = about("Embedment below the formation", "Βάθος έμπηξης", above=0, up_to=200)
    backslope: Angle | None = about(
        "Rise of the retained ground", "Κλίση εδάφους πίσω από τον τοίχο", None, at_least=0, up_to=60
    )
    front_slope: Angle | None = about(
        "Fall of the ground in front", "Κατωφέρεια εδάφους μπροστά από τον τοίχο", None, at_least=0, up_to=60
    )

    @property
    def length(self) -> float:
        return self.height + self.embedment

    @model_validator(mode="after")
    def _bench_has_a_slope(self) -> Self:
        """Alone it might be meant as a berm."""
        if self.bench_width and not self.front_slope:
            raise BadValueError(say("input.needs", other="bench_width"), "front_slope")
        return self


class Construction(WallPart):
    overdig: Length | None = about("Unplanned excavation", "Απρόβλεπτη υπερεκσκαφή", None, up_to=10)
    level_control: bool = about(
        "The formation level is reliably controlled", "Η στάθμη εκσκαφής ελέγχεται αξιόπιστα", False
    )
    support_clearance: Length | None = about(
        "Depth of each dig below the next support", "Βάθος κάθε εκσκαφής κάτω από την επόμενη στήριξη", None, up_to=100
    )


class Prop(Part):
    """A level of props, per metre run of the wall."""

    depth: Length = about("Depth", "Βάθος")
    resistance: LineForce | None = about("Design resistance", "Αντοχή σχεδιασμού", None, above=0)
    stiffness: LineStiffness | None = about("Stiffness", "Δυσκαμψία", None)
    prestress: LineForce = about("Preload", "Προφόρτιση", 0.0)


class Lagging(Part):
    bending_resistance: LineMoment = about(
        "Design bending resistance per metre of height", "Ροπή αντοχής σχεδιασμού ανά μέτρο ύψους", above=0
    )


class Piles(Part):
    diameter: Length = about("Diameter", "Διάμετρος", above=0, up_to=5)
    spacing: Length = about("Spacing, centre to centre", "Αξονική απόσταση", above=0)
    bending_resistance: Moment | None = about("Design bending resistance of a pile", "Ροπή αντοχής πασσάλου", None)
    shear_resistance: Force | None = about("Design shear resistance of a pile", "Τέμνουσα αντοχής πασσάλου", None)
    bending_stiffness: Rigidity | None = about("Bending stiffness of a pile", "Δυσκαμψία πασσάλου", None)


class HeadLoad(Part):
    permanent: LineForce = about("Permanent", "Μόνιμο", 0.0)
    variable: LineForce = about("Variable", "Μεταβλητό", 0.0)


class Wall(WallPart):
    material: WallMaterial = about("Material", "Υλικό")
    piles: Piles | None = about("Piles, if the wall is a row of them", "Πάσσαλοι πασσαλότοιχου", None)
    bending_resistance: LineMoment | None = about("Design bending resistance", "Ροπή αντοχής σχεδιασμού", None)
    shear_resistance: LineForce | None = about("Design shear resistance", "Τέμνουσα αντοχής σχεδιασμού", None)
    bending_stiffness: LineRigidity | None = about("Bending stiffness", "Δυσκαμψία του τοίχου", None)
    lagging: Lagging | None = about("Lagging between soldier piles", "Πέτασμα μεταξύ των πασσάλων", None)
    weight: Pressure | None = about("Weight per area of the face", "Ίδιο βάρος ανά m² όψης", None, above=0, up_to=200)
    head_load: HeadLoad | None = about("Vertical load on the head", "Κατακόρυφο φορτίο στην κεφαλή", None)
    settles: bool | None = about("The wall settles under its load", "Ο τοίχος καθιζάνει υπό το φορτίο του", None)
    stiff: bool | None = about(
        "The wall is stiff under nearby loads", "Ο τοίχος είναι δύσκαμπτος έναντι γειτονικών φορτίων", None
    )
    bearing_resistance: LineForce | None = about(
        "Characteristic toe and shaft resistance", "Χαρακτηριστική αντίσταση αιχμής και πλευρικής τριβής", None
    )
    toe_in_rock: bool = about("The toe bears on rock", "Ο πόδας εδράζεται σε βράχο", False)

    @model_validator(mode="after")
    def _states_each_resistance_once(self) -> Self:
        refuse(
            *(
                BadValueError(say("input.not_both", other=f"piles.{key}"), key)
                for key in ("bending_resistance", "shear_resistance", "bending_stiffness")
                if getattr(self, key) is not None and getattr(self.piles, key, None) is not None
            )
        )
        if self.piles is None and (self.lagging or self.material == "steel_section"):
            raise BadValueError(say("input.needs", other="lagging" if self.lagging else "steel_section"), "piles")
        return self


class WallFriction(Part):
    active: FrictionAngle = about("Wall friction, active side", "Γωνία τριβής τοίχου, ενεργητική πλευρά")
    passive: FrictionAngle = about("Wall friction, passive side", "Γωνία τριβής τοίχου, παθητική πλευρά")


class WallStratum(Stiff, Stratum):
    critical_state_angle: FrictionAngle | None = about(
        "Critical-state friction angle", "Γωνία τριβής κρίσιμης κατάστασης", None
    )
    wall_friction: WallFriction | None = about("Wall friction in this stratum", "Τριβή τοίχου στο στρώμα", None)
    sealing: bool | None = about("It holds water back", "Πρακτικά αδιαπέρατο", None)
    dry_unit_weight: UnitWeight | None = about("Dry unit weight", "Ξηρό φαινόμενο βάρος", None)
    subgrade_modulus: SubgradeModulus | None = about("Subgrade modulus", "Δείκτης εδάφους", None)

    @model_validator(mode="after")
    def _is_a_soil(self) -> Self:
        faults = []
        if not self.friction_angle and self.undrained_strength is None:
            faults.append(BadValueError(say("embedded_wall.frictionless"), "friction_angle"))
        if (self.dry_unit_weight or 0) > self.unit_weight:
            faults.append(BadValueError(say("input.must_not_exceed", other="unit_weight"), "dry_unit_weight"))
        refuse(*faults)
        return self


class Groundwater(WallWater):
    seepage: bool | None = about("Water flows round the toe", "Υπόγεια ροή γύρω από τον πόδα", None)
    excavation: Literal["narrow", "wide"] = about("Width of the excavation", "Εύρος της εκσκαφής", "narrow")
    allowable_gradient: float | None = about(
        "Allowable exit gradient", "Επιτρεπόμενη υδραυλική κλίση εξόδου", None, above=0, up_to=1
    )

    @model_validator(mode="after")
    def _has_both_levels(self) -> Self:
        if self.depth_behind is not None and self.depth_in_front is None:
            raise BadValueError(say("input.needs", other="depth_behind"), "depth_in_front")
        return self


class EarthPressure(Part):
    theory: Theory = about("Earth pressure theory", "Θεωρία ωθήσεων γαιών", "ec7_annex_c")
    wall_friction: WallFriction | None = about("Wall friction", "Τριβή τοίχου", None)
    adhesion: float | None = about("Adhesion over cohesion", "Λόγος πρόσφυσης προς συνοχή", None, at_least=0, up_to=2)
    undrained_adhesion: float = about(
        "Adhesion over undrained strength", "Λόγος πρόσφυσης προς αστράγγιστη αντοχή", 0.0, at_least=0, up_to=2
    )
    tension_crack: Literal["water_filled", "dry"] = about("Tension crack", "Εφελκυστική ρωγμή", "water_filled")
    minimum_pressure: Literal["equivalent_fluid", "none"] = about(
        "Minimum active pressure in cohesive soil", "Ελάχιστη ενεργητική ώθηση σε συνεκτικό έδαφος", "equivalent_fluid"
    )


class Serviceability(Part):
    displacement: SmallLength | None = about(
        "Displacement, from a separate analysis", "Μετακίνηση, από χωριστή ανάλυση", None
    )
    limit: SmallLength = about("Allowable displacement", "Επιτρεπόμενη μετακίνηση", above=0)
    reference: str | None = about("Supporting document", "Έγγραφο τεκμηρίωσης", None)

    @model_validator(mode="after")
    def _names_its_source(self) -> Self:
        if self.displacement is not None and self.reference is None:
            raise BadValueError(say("input.needs", other="displacement"), "reference")
        return self


class Options(StabilityOptions):
    methods: tuple[CiriaMethod, ...] = about("Methods of CIRIA 104", "Μέθοδοι του CIRIA 104", (), up_to=5)


class EmbeddedWall(EurocodeChoices, Site):
    refused_keys: ClassVar[Mapping[str, Text]] = _NOT_MODELLED

    service: Literal["permanent", "temporary"] = about("Service of the wall", "Χρήση του τοίχου", "permanent")
    geometry: Geometry = about("Geometry", "Γεωμετρία")
    construction: Construction = about("Construction", "Κατασκευή", Construction())
    wall: Wall = about("Wall", "Τοίχος")
    anchors: tuple[Anchor, ...] = about("Anchors", "Αγκύρια", (), up_to=MAX_ROWS)
    props: tuple[Prop, ...] = about("Props", "Αντηρίδες", (), up_to=MAX_ROWS)
    strata: tuple[WallStratum, ...] = about("Strata", "Εδαφικά στρώματα", at_least=1, up_to=30)
    water: Literal["none"] | Groundwater = about("Water", "Νερό")
    surcharges: tuple[Surcharge, ...] = about("Surcharges", "Επιφορτίσεις", up_to=50)
    line_loads: tuple[LineLoad, ...] = about("Line loads", "Γραμμικά φορτία", (), up_to=50)
    seismic: Literal["none"] | Seismic = about("Earthquake", "Σεισμός")
    earth_pressure: EarthPressure = about("Earth pressure", "Ωθήσεις γαιών", EarthPressure())
    serviceability: Serviceability | None = about("Serviceability", "Λειτουργικότητα", None)
    analysis: Options = about("Choices of method", "Επιλογές μεθόδου", Options())

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        refuse(*(self.ground_faults() or self._misfits()))
        return self

    @cached_property
    def sides(self) -> Sides:
        """A berm that is drawn against the wall lifts the foot of the face."""
        geometry, reach = self.geometry, REACH * self.geometry.length
        drawn = tidied(geometry.ground, ("geometry", "ground")) if geometry.ground else ()
        berm = float(level_of(drawn, -NEAR / 2)) if drawn and drawn[0][0] < -NEAR else 0.0
        face = (0.0, berm if NEAR < berm < geometry.height else 0.0), (0.0, geometry.height)
        in_front, behind = geometry.banks
        return sides_of(geometry.ground, face, (in_front, behind), (-reach, reach), self.coordinates_in)

    @cached_property
    def supports(self) -> tuple[Anchor | Prop, ...]:
        """In the order of their installation."""
        declared: tuple[Anchor | Prop, ...] = (*self.anchors, *self.props)
        return tuple(sorted(declared, key=lambda support: support.depth))

    def head_of(self, anchor: Anchor) -> Point:
        return 0.0, self.geometry.height - anchor.depth

    def placing(self) -> Placing:
        geometry, sides, water = self.geometry, self.sides, self.water
        depths = () if water == "none" else (water.depth_in_front, water.depth_behind)
        levels = [geometry.height - depth for depth in depths if depth is not None]
        return Placing(
            sides.surface,
            sides.span,
            beds_of(self.strata, geometry.height),
            water,
            self.surcharges,
            self.line_loads,
            depth=geometry.embedment + REACH * geometry.length,
            ends=geometry.ends,
            base=geometry.base,
            load_origin=0.0,
            water_line=sides.water_line(*levels) if levels else (),
            cutoff=self.cutoff,
        )

    @cached_property
    def cutoff(self) -> float:
        """Water that changes this near the wall steps at it. A field does so between its nearest points."""
        points = () if self.water == "none" else self.water.pore_pressures or ()
        beside = [point.x for point in points if point.y > -self.geometry.embedment]
        gap = max(min((side * x for x in beside if side * x > 0), default=0.0) for side in (-1, 1))
        return min(max(gap + _THICKEST / 4, _THICKEST / 2), self.geometry.length / 4)

    @cached_property
    def behind(self) -> Vertical:
        return vertical_of(self.ground, self.cutoff, self.geometry.height, self.geometry.length, 0.0)

    @cached_property
    def in_front(self) -> Vertical:
        return vertical_of(self.ground, -self.cutoff, self.geometry.height, self.geometry.length, self.geometry.height)

    @cached_property
    def undug(self) -> Vertical:
        """In front, before the dig: the strata above the formation are those behind the wall."""
        height = self.geometry.height
        above = ((top, min(bottom, height), n) for top, bottom, n in self.behind.stretches if top < height)
        return replace(self.in_front, stretches=(*above, *self.in_front.stretches))

    def _misfits(self) -> Iterator[BadValueError]:
        yield from anchor_faults(self, self.geometry.height)
        for index, prop in enumerate(self.props):
            if prop.depth > self.geometry.height:
                yield BadValueError(say("input.must_not_exceed", other="geometry.height"), "props", index, "depth")
        section, sides = self.ground.bare, (self.behind, self.in_front)
        if highest_level(section.base, 0.0) > -self.geometry.embedment - NEAR:
            yield BadValueError(say("embedded_wall.toe_in_base"), *path_of(self.ground.base.keys[0]))
        has_lines = any(stratum.piezometric_line for stratum in self.strata)
        if self.water != "none" and not (section.piezometric_line or has_lines or self.water.ru is not None):
            keys = "depth_behind, piezometric_line, pore_pressures, ru"
            yield BadValueError(say("input.one_of", keys=keys), "water")
        table = min(side.level for side in sides)
        soaked = {n for side in sides for _, bottom, n in side.stretches if side.heads.get(n, table) < bottom}
        for index in sorted(soaked):
            stratum = self.strata[index]
            if (stratum.saturated_unit_weight or stratum.unit_weight) <= section.water_unit_weight:
                yield BadValueError(say("embedded_wall.floats"), "strata", index, "unit_weight")
