"""Geogrids and geotextiles, as every structure spells them. The figures are the product's: none has a default."""

from typing import Annotated, Literal

from checker.declaration.quantities import Fraction, LineForce
from checker.reading.numbers import Measure
from checker.reading.shapes import Part, about

Reduction = Annotated[float, Measure("", 1, 20)]


class ReductionFactors(Part):
    creep: Reduction | None = about("Factor for creep", "Συντελεστής ερπυσμού", None)
    damage: Reduction | None = about("Factor for installation damage", "Συντελεστής φθοράς τοποθέτησης", None)
    environment: Reduction | None = about("Factor for the environment", "Συντελεστής περιβάλλοντος", None)
    material: Reduction | None = about("Factor for the material", "Συντελεστής υλικού", None)


class GeosyntheticGrade(Part):
    """What may change from layer to layer. A layer that gives none takes that of `reinforcement`."""

    tensile_strength: LineForce | None = about(
        "Short-term tensile strength", "Βραχυχρόνια εφελκυστική αντοχή", None, above=0, up_to=5000
    )
    coverage: Fraction | None = about("Share of the plan area covered", "Λόγος κάλυψης σε κάτοψη", None, above=0)


class Geosynthetic(GeosyntheticGrade):
    polymer: Literal["polyester", "polypropylene", "polyethylene", "other"] | None = about("Polymer", "Πολυμερές", None)
    reduction_factors: ReductionFactors | None = about("Reduction factors", "Μειωτικοί συντελεστές αντοχής", None)
    sliding_coefficient: Fraction | None = about(
        "Friction along a layer over that of the fill", "Λόγος τριβής διεπιφάνειας προς τριβή επιχώματος", None, above=0
    )
    pullout_factor: float | None = about(
        "Pull-out resistance factor F*", "Συντελεστής αντίστασης εξόλκευσης F*", None, above=0, up_to=2
    )
    scale_factor: Fraction | None = about(
        "Scale correction factor for pull-out", "Συντελεστής κλίμακας για την εξόλκευση", None, above=0
    )
