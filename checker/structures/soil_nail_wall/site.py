"""The ground, the drainage, the works and the tests, as they are declared."""

from typing import Annotated, Literal

from checker.declaration import ground
from checker.declaration.quantities import Force, Length, Percent, Pressure, SmallLength
from checker.ground import model
from checker.reading.numbers import Measure
from checker.reading.shapes import Part, about
from checker.structures.soil_nail_wall.parts import ConcreteStrength

LargeShare = Annotated[float, Measure("%", 0, 1_000)]
Surface = Annotated[float, Measure("m2", 0, 1_000)]

GroundType = Literal[
    "limestone", "phyllite", "chalk", "soft_dolomite", "fissured_dolomite", "weathered_sandstone", "weathered_shale",
    "weathered_schist", "basalt", "slate",
    "sand", "sand_and_gravel", "deep_sand_and_gravel", "silty_sand", "silty_sand_fill", "clayey_silty_sand", "silt",
    "residual_soil", "colluvium", "dense_moraine",
    "silty_clay", "clayey_silt", "loess", "soft_clay", "stiff_clay", "stiff_silty_clay", "calcareous_sandy_clay",
]  # fmt: skip
MAY_BE_SOFT: tuple[GroundType, ...] = ("soft_clay", "silty_clay", "clayey_silt")


class Stratum(model.Stratum):
    bond_strength: Pressure | None = about("Ultimate bond", "Οριακή τάση συνάφειας", None, up_to=5_000)
    tested_bond_strength: Pressure | None = about(
        "Least bond in pull-out tests", "Ελάχιστη συνάφεια δοκιμών εξόλκευσης", None, up_to=5_000
    )
    ground_type: GroundType | None = about("Type of ground", "Τύπος εδάφους", None)
    spt: float | None = about("SPT blow count", "Αριθμός κρούσεων SPT", None, at_least=0, up_to=300)
    fines: Percent | None = about("Fines", "Λεπτόκοκκα", None)
    plasticity_index: LargeShare | None = about("Plasticity index", "Δείκτης πλαστιμότητας", None)
    liquidity_index: float | None = about("Liquidity index", "Δείκτης υδαρότητας", None, at_least=-5, up_to=10)


class Chemistry(ground.Chemistry):
    organic_content: Percent | None = about("Organic matter", "Οργανικά", None)
    stray_currents: bool | None = about("There are stray currents", "Υπάρχουν ρεύματα διαφυγής", None)


class Strips(Part):
    width: Length = about("Width of a drainage strip", "Πλάτος στραγγιστικής λωρίδας", above=0)
    spacing: Length = about("Spacing of the strips", "Απόσταση λωρίδων", above=0)
    start_depth: Length = about("Depth of the top of the strips", "Βάθος του άνω άκρου των λωρίδων")
    toe_outlet: bool = about("The strips discharge at the toe", "Οι λωρίδες εκβάλλουν στον πόδα")


class Weepholes(Part):
    diameter: SmallLength = about("Diameter of a weephole", "Διάμετρος ανακουφιστικής οπής", above=0)
    area_served: Surface = about("Area of face for each", "Επιφάνεια παρειάς ανά οπή", above=0)


class Drainage(Part):
    strips: Strips | None = about("Drainage strips", "Στραγγιστικές λωρίδες", None)
    weepholes: Weepholes | None = about("Weepholes", "Ανακουφιστικές οπές", None)
    crest_ditch: bool | None = about("A crest ditch is dug first", "Η τάφρος οφρύος προηγείται της εκσκαφής", None)
    drain_spacing: Length | None = about("Spacing of drilled drains", "Απόσταση αποστραγγιστικών οπών", None, above=0)


class Construction(Part):
    overdig: Length | None = about("Floor of a lift below its row", "Δάπεδο εργασίας κάτω από τη σειρά ήλων", None)
    uncertain_ground: bool = about("The ground is very uncertain", "Μεγάλη αβεβαιότητα εδαφικών συνθηκών", True)
    bench_width: Length | None = about("Width of the working bench", "Πλάτος δαπέδου εργασίας", None)
    small_rig: bool = about("Small drilling rigs are used", "Χρησιμοποιούνται μικρά διατρητικά μηχανήματα", False)
    shotcrete_strength: ConcreteStrength | None = about(
        "Strength of the shotcrete before the next lift", "Αντοχή σκυροδέματος πριν από την επόμενη εκσκαφή", None
    )


class Deformation(Part):
    limit: SmallLength | None = about("Allowed movement of the crest", "Ανεκτή μετακίνηση στέψης", None, above=0)
    nearest_structure: Length | None = about(
        "Crest to the nearest structure", "Απόσταση πλησιέστερης κατασκευής από τη στέψη", None
    )


class LoadTests(Part):
    """Loads are shares of the allowable bond load. Movements are the greatest of any test of their kind."""

    verification_load: LargeShare | None = about("Load of the verification tests", "Φορτίο δοκιμών επαλήθευσης", None)
    proof_load: LargeShare | None = about("Load of the proof tests", "Φορτίο δοκιμών αποδοχής", None)
    proof_share: Percent | None = about("Share of the nails proof tested", "Ποσοστό ήλων με δοκιμή αποδοχής", None)
    creep_10_min: SmallLength | None = about("Creep from 1 to 10 minutes", "Ερπυσμός από 1 έως 10 λεπτά", None)
    creep_60_min: SmallLength | None = about("Creep from 6 to 60 minutes", "Ερπυσμός από 6 έως 60 λεπτά", None)
    proof_creep_10_min: SmallLength | None = about(
        "Creep of a proof test from 1 to 10 minutes", "Ερπυσμός δοκιμής αποδοχής από 1 έως 10 λεπτά", None
    )
    proof_creep_60_min: SmallLength | None = about(
        "Creep of a proof test from 6 to 60 minutes", "Ερπυσμός δοκιμής αποδοχής από 6 έως 60 λεπτά", None
    )
    greatest_load: Force | None = about("Greatest load on a working nail", "Μέγιστο φορτίο σε λειτουργικό ήλο", None)
