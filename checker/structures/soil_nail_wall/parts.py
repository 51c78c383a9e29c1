"""The nails and the facing, as they are declared."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.layers import MAX_LAYERS, LayerRun
from checker.declaration.quantities import Angle, Area, AreaPerLength, Length, SmallLength
from checker.reading.binding import refuse
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

MAX_ROWS = 60  # each row adds searches of its own

Installation = Literal["rotary", "percussive", "driven_casing", "augered", "jet_grouted", "ungrouted"]
SteelStrength = Annotated[float, Measure("MPa", 100, 2_000)]
ConcreteStrength = Annotated[float, Measure("MPa", 1, 120)]
Coating = Annotated[float, Measure("um", 0, 5_000)]


class Row(LayerRun):
    """The bar and the hole are those of `reinforcement` unless the row gives its own."""

    count: int = about("Number of rows", "Πλήθος σειρών", 1, at_least=1, up_to=MAX_LAYERS)
    horizontal_spacing: Length = about("Horizontal spacing", "Οριζόντια απόσταση", above=0, up_to=20)
    inclination: Angle = about("Inclination below the horizontal", "Κλίση κάτω από την οριζόντια", at_least=0, up_to=60)
    bar_diameter: SmallLength | None = about("Bar diameter", "Διάμετρος ράβδου", None, above=0)
    bar_area: Area | None = about("Area of the bar", "Εμβαδόν διατομής ράβδου", None, above=0)
    yield_strength: SteelStrength | None = about("Yield strength of the bar", "Όριο διαρροής ράβδου", None)
    hole_diameter: SmallLength | None = about("Hole diameter", "Διάμετρος διατρήματος", None, above=0)


class Grout(Part):
    strength: ConcreteStrength = about("Strength of the grout at 28 days", "Αντοχή ενέματος 28 ημερών")
    water_cement_ratio: float = about("Water to cement ratio", "Λόγος νερού προς τσιμέντο", above=0, up_to=2)


class Centralizers(Part):
    spacing: Length = about("Spacing of the centralizers", "Απόσταση κεντροποιητών", above=0)
    end_distance: Length = about("Centralizer to each end", "Απόσταση κεντροποιητή από κάθε άκρο")


class Nails(Part):
    kind: Literal["soil_nail"] = about("Kind of reinforcement", "Είδος οπλισμού")
    installation: Installation | None = about("Method of installation", "Μέθοδος εγκατάστασης", None)
    bar_diameter: SmallLength = about("Bar diameter", "Διάμετρος ράβδου", above=0)
    bar_area: Area | None = about("Area of the bar", "Εμβαδόν διατομής ράβδου", None, above=0)
    yield_strength: SteelStrength = about("Yield strength of the bar", "Όριο διαρροής ράβδου")
    hole_diameter: SmallLength = about("Hole diameter", "Διάμετρος διατρήματος", above=0)
    thread_length: SmallLength | None = about("Threaded length at the head", "Μήκος σπειρώματος κεφαλής", None)
    protection: Literal["grout_only", "galvanised", "epoxy", "encapsulated"] | None = about(
        "Corrosion protection", "Αντιδιαβρωτική προστασία", None
    )
    zinc_thickness: Coating | None = about("Thickness of the zinc", "Πάχος επικάλυψης ψευδαργύρου", None)
    sheath_thickness: SmallLength | None = about("Thickness of the sheath", "Πάχος περιβλήματος", None)
    grout: Grout | None = about("Grout", "Τσιμεντένεμα", None)
    centralizers: Centralizers | None = about("Centralizers", "Κεντροποιητές", None)
    layers: tuple[Row, ...] = about("Rows of nails", "Σειρές ήλων", at_least=1, up_to=MAX_ROWS)

    @model_validator(mode="after")
    def _bars_fit(self) -> Self:
        faults = {}
        for index, row in enumerate(self.layers):
            bar, hole = row.bar_diameter or self.bar_diameter, row.hole_diameter or self.hole_diameter
            # A bar is named by a rounded diameter, so its true area may be a little more than the circle's.
            if (row.bar_area or self.bar_area or 0) > 1.05 * math.pi * bar**2 / 4:
                at = ("layers", index) if row.bar_area or row.bar_diameter else ()
                faults[*at, "bar_area"] = say("soil_nail_wall.area_too_large")
            at = ("layers", index) if row.hole_diameter or row.bar_diameter else ()
            if hole < bar:
                faults[*at, "bar_diameter"] = say("input.must_not_exceed", other="hole_diameter")
            if hole >= row.horizontal_spacing:
                faults["layers", index, "horizontal_spacing"] = say("soil_nail_wall.holes_overlap")
        if sum(row.count for row in self.layers) > MAX_ROWS:
            faults["layers",] = say("input.too_many_layers", limit=MAX_ROWS)
        refuse(*(BadValueError(message, *path) for path, message in faults.items()))
        return self


class Lining(Part):
    """`steel_area` and `waler_area` hold for both directions unless the horizontal ones are given."""

    thickness: SmallLength = about("Thickness", "Πάχος", above=0)
    concrete_strength: ConcreteStrength | None = about("Strength of the concrete", "Αντοχή σκυροδέματος", None)
    yield_strength: SteelStrength = about("Yield strength of the steel", "Όριο διαρροής οπλισμού")
    steel_area: AreaPerLength = about("Steel at midspan", "Οπλισμός στο άνοιγμα", above=0)
    waler_area: Area = about("Extra bars at each head", "Πρόσθετοι οπλισμοί σε κάθε κεφαλή", 0.0)
    horizontal_steel_area: AreaPerLength | None = about(
        "Horizontal steel at midspan", "Οριζόντιος οπλισμός στο άνοιγμα", None, above=0
    )
    horizontal_waler_area: Area | None = about(
        "Extra horizontal bars at each head", "Πρόσθετοι οριζόντιοι οπλισμοί σε κάθε κεφαλή", None
    )
    cover: SmallLength | None = about("Cover of the steel", "Επικάλυψη οπλισμού", None)
    bar_diameter: SmallLength | None = about(
        "Diameter of the thickest bar", "Μέγιστη διάμετρος ράβδου οπλισμού", None, above=0, up_to=50
    )
    anchorage_length: SmallLength | None = about(
        "Anchorage of the thickest bar", "Μήκος αγκύρωσης ράβδου οπλισμού", None
    )
    bond: Literal["good", "poor"] = about("Conditions of bond", "Συνθήκες συνάφειας", "poor")
    confined: bool = about("The anchorage is confined", "Η αγκύρωση είναι περισφιγμένη", False)

    @model_validator(mode="after")
    def _holds_its_steel(self) -> Self:
        if 2 * (self.cover or 0.0) + (self.bar_diameter or 0.0) > self.thickness * (1 + 1e-9):
            raise BadValueError(say("soil_nail_wall.cover_too_thick"), "cover" if self.cover else "bar_diameter")
        return self


class Studs(Part):
    grade: Literal["A307", "A325"] = about("Grade of the studs", "Ποιότητα διατμητικών συνδέσμων")
    count: int = about("Studs on each plate", "Πλήθος συνδέσμων ανά πλάκα", at_least=1, up_to=16)
    diameter: SmallLength = about("Diameter of the shank", "Διάμετρος κορμού", above=0)
    length: SmallLength = about("Length of a stud", "Μήκος συνδέσμου", above=0)
    head_diameter: SmallLength = about("Diameter of the head", "Διάμετρος κεφαλής συνδέσμου", above=0)
    head_thickness: SmallLength = about("Thickness of the head", "Πάχος κεφαλής συνδέσμου", above=0)
    spacing: SmallLength = about("Spacing of the studs", "Απόσταση συνδέσμων")
    yield_strength: SteelStrength = about("Yield strength of the studs", "Όριο διαρροής συνδέσμων")

    @model_validator(mode="after")
    def _has_shank(self) -> Self:
        if self.head_thickness >= self.length:
            raise BadValueError(say("input.must_be_less", other="length"), "head_thickness")
        if self.count == 1 and self.spacing:
            raise BadValueError(say("soil_nail_wall.single_stud"), "spacing")
        return self


class PermanentLining(Lining):
    connection: Literal["studs", "bearing_plate"] = about("Connection to the nails", "Σύνδεση με τους ήλους", "studs")
    studs: Studs | None = about("Headed studs", "Διατμητικοί σύνδεσμοι κεφαλής", None)
    joint_spacing: Length | None = about("Spacing of vertical joints", "Απόσταση κατακόρυφων αρμών", None, above=0)
    joint_nail_spacing: Length | None = about(
        "Spacing of the nails across a joint", "Απόσταση των ήλων εκατέρωθεν του αρμού", None, above=0
    )
    joint_filter: bool | None = about("The joints keep the soil in", "Οι αρμοί συγκρατούν το έδαφος", None)


class BearingPlate(Part):
    side: SmallLength = about("Side of the plate", "Πλευρά πλάκας", above=0)
    thickness: SmallLength = about("Thickness of the plate", "Πάχος πλάκας", above=0)
    yield_strength: SteelStrength | None = about("Yield strength of the plate", "Όριο διαρροής πλάκας", None)


class Facing(Part):
    temporary: Lining | None = about("Temporary facing", "Προσωρινή επένδυση", None)
    permanent: PermanentLining | None = about("Permanent facing", "Μόνιμη επένδυση", None)
    bearing_plate: BearingPlate | None = about("Bearing plate", "Πλάκα έδρασης", None)
    exposure_category: int | None = about(
        "Exposure category of EKOS 2000", "Κατηγορία συνθηκών περιβάλλοντος κατά ΕΚΩΣ 2000", None, at_least=1, up_to=4
    )

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if not (self.temporary or self.permanent):
            raise BadValueError(say("input.one_of", keys="temporary, permanent"))
        faults, plate = [], self.bearing_plate
        if self.permanent and (studs := self.permanent.studs):
            if studs.length + (plate.thickness if plate else 0) > self.permanent.thickness:
                faults.append(BadValueError(say("soil_nail_wall.studs_protrude"), "permanent", "studs", "length"))
            if plate and studs.spacing > plate.side:
                message = say("input.must_not_exceed", other="bearing_plate.side")
                faults.append(BadValueError(message, "permanent", "studs", "spacing"))
        refuse(*faults)
        return self
