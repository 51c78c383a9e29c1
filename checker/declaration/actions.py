"""Kinds of load, and the earthquake, as every structure spells them."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from checker.base.language import say
from checker.declaration.quantities import Acceleration, Fraction, SmallLength
from checker.reading.numbers import Measure
from checker.reading.problems import BadValueError
from checker.reading.shapes import Part, about

LoadKind = Literal["permanent", "variable"]
Velocity = Annotated[float, Measure("m/s", 0.01, 4)]


class Eurocode8(Part):
    acceleration: Acceleration = about("Design ground acceleration over g", "Επιτάχυνση σχεδιασμού προς g", above=0)
    soil_factor: float = about("Soil factor S", "Συντελεστής εδάφους S", at_least=1, up_to=2.5)
    behaviour_factor: float | None = about("Factor r", "Συντελεστής r", None, at_least=1, up_to=2)
    vertical_ratio: Fraction | None = about("Ratio avg/ag", "Λόγος avg/ag", None)


class Seismic(Part):
    """By EAK 2000 (`zone`), by EN 1998-5 (`en1998`) or by coefficients (`kh`, `kv`). Each one given is run."""

    zone: Literal["I", "II", "III"] | None = about(
        "Seismic zone, EAK 2000 (2003 map)", "Ζώνη σεισμικής επικινδυνότητας ΕΑΚ 2000", None
    )
    behaviour_factor: float | None = about("Behaviour factor", "Συντελεστής συμπεριφοράς", None, at_least=0.7, up_to=2)
    importance_category: Literal["S1", "S2", "S3", "S4"] | None = about(
        "Importance category, EAK 2000", "Κατηγορία σπουδαιότητας ΕΑΚ 2000", None
    )
    en1998: Eurocode8 | None = about("Earthquake by EN 1998-5", "Σεισμός κατά EN 1998-5", None)
    kh: Acceleration | None = about("Horizontal seismic coefficient", "Οριζόντιος σεισμικός συντελεστής", None)
    kv: Acceleration | None = about("Vertical seismic coefficient", "Κατακόρυφος σεισμικός συντελεστής", None, below=1)
    traffic_share: Fraction | None = about(
        "Share of variable loads in an earthquake", "Συμμετοχή μεταβλητών φορτίων στον σεισμό", None
    )

    @model_validator(mode="after")
    def _states_an_earthquake(self) -> Self:
        if not self.model_fields_set & {"zone", "en1998", "kh", "kv", "aashto"}:
            raise BadValueError(say("input.one_of", keys="zone, en1998, kh"))
        if (self.kh is None) != (self.kv is None):
            given, missing = ("kv", "kh") if self.kh is None else ("kh", "kv")
            raise BadValueError(say("input.needs", other=given), missing)
        return self


class SlidingSeismic(Seismic):
    """For works that can slide as a block. Any of these keys asks for the permanent displacement."""

    peak_acceleration: Acceleration | None = about(
        "Peak acceleration of the ground over g", "Μέγιστη εδαφική επιτάχυνση προς g", None, above=0
    )
    peak_velocity: Velocity | None = about("Peak velocity of the ground", "Μέγιστη εδαφική ταχύτητα", None)
    displacement_limit: SmallLength | None = about(
        "Tolerable permanent displacement", "Ανεκτή μόνιμη μετακίνηση", None, above=0
    )
