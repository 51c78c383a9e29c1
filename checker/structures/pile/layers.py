"""The ground along a pile, from which the rules' tables give its resistance."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

from pydantic import model_validator

from checker.base.language import Text, printable, say
from checker.declaration.quantities import Length, Pressure, Strength
from checker.declaration.soil_tests import SoilTests, tests_field, untested_faults
from checker.engine import stops
from checker.engine.facts import Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.reading.binding import refuse
from checker.reading.problems import BadValueError, Path, dotted
from checker.reading.shapes import Part, about

MAX_STRATA = 200
_MEASURES = ("cone_resistance", "spt", "undrained_strength")


class Layer(Part):
    """With none of its three measures, it carries nothing."""

    name: str = about("Name", "Ονομασία")
    thickness: Length | None = about("Thickness", "Πάχος", None, above=0)
    cone_resistance: Strength | None = about(
        "Cone resistance of a coarse soil", "Αντίσταση αιχμής κώνου σε χονδρόκοκκο έδαφος", None, up_to=100
    )
    spt: float | None = about(
        "SPT blow count of a coarse soil", "Αριθμός κρούσεων SPT σε χονδρόκοκκο έδαφος", None, at_least=0, up_to=300
    )
    undrained_strength: Pressure | None = about("Undrained strength", "Αστράγγιστη διατμητική αντοχή", None)

    @model_validator(mode="after")
    def _has_one_measure(self) -> Self:
        given = [key for key in _MEASURES if getattr(self, key) is not None]
        refuse(*(BadValueError(say("input.not_both", other=given[0]), key) for key in given[1:]))
        return self


class Stratum(Layer):
    tests: SoilTests | None = tests_field()

    @model_validator(mode="after")
    def _declares_what_is_tested(self) -> Self:
        refuse(*untested_faults(self, self.tests))
        return self


class Sounding(Part):
    name: str = about("Name", "Ονομασία")
    strata: tuple[Layer, ...] = about(
        "Strata, from the head of the pile down", "Στρώσεις, από την κεφαλή του πασσάλου προς τα κάτω",
        at_least=1, up_to=MAX_STRATA,
    )  # fmt: skip


def thickness_faults(layers: Sequence[Layer], path: Path, *, may_be_endless: bool) -> Iterator[BadValueError]:
    for index, layer in enumerate(layers[:-1] if may_be_endless else layers):
        if layer.thickness is None:
            yield BadValueError(say("pile.needs_thickness"), *path, index, "thickness")


@dataclass(frozen=True, slots=True)
class Placed:
    """Its depths below the head."""

    layer: Layer
    top: float
    bottom: float


def placed(layers: Sequence[Layer]) -> Iterator[Placed]:
    top = 0.0
    for layer in layers:
        yield Placed(layer, top, top := round(top + (layer.thickness or math.inf), 9))


def _layers(scope: Scope) -> list[Item]:
    declared = scope.declaration
    path: Path = ("strata",)
    layers: Sequence[Layer] = declared.strata
    if declared.soundings:
        sounding = scope.item("test").path
        path, layers = (*sounding, "strata"), declared.soundings[sounding[-1]].strata
    return [
        Item(str(n + 1), Text.same(printable(one.layer.name)), (*path, n), one) for n, one in enumerate(placed(layers))
    ]


def _layer(scope: Scope) -> Findings:
    item = scope.item("pile_layer")
    one: Placed = item.data
    scope.use(item.path)
    reach = scope.number("z_bearing")
    if item is scope.items("pile_layer")[-1] and one.bottom < reach - 1e-9:
        raise stops.not_verified(say("pile.too_shallow", depth=reach), dotted(item.path[:-1]))
    measures = (ABSENT if (value := getattr(one.layer, key)) is None else value for key in _MEASURES)
    depths = (one.top, min(one.bottom, max(reach, one.top)))
    return Findings(dict(zip(LAYER.gives, (*depths, *measures), strict=True)))


LAYERS = Axis("pile_layer", say("pile.stratum"), "location", _layers)
LAYER = Analysis(
    "stratum",
    say("pile.as_declared"),
    gives={
        "z_top": Fact("m", "Depth of the top of the stratum", "Βάθος της οροφής της στρώσης", "z_1"),
        "z_bottom": Fact("m", "Depth to which the stratum counts", "Βάθος έως το οποίο μετρά η στρώση", "z_2"),
        "q_cone": Fact("MPa", "Measured cone resistance", "Μετρημένη αντίσταση αιχμής κώνου", "q_c,m"),
        "N_spt": Fact("", "SPT blow count", "Αριθμός κρούσεων SPT", "N"),
        "c_u": Fact("kPa", "Undrained strength", "Αστράγγιστη διατμητική αντοχή"),
    },
    run=_layer,
    needs={"z_bearing": "m"},
)
