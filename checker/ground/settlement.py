"""Settlement as facts, for any fill. Its formulas and checks are in rules/common/settlement.yaml."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from checker.base.language import Text, printable, say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.naming import names_kind
from checker.engine.running.evaluation import Scope
from checker.engine.running.laws import law_of
from checker.ground.compression import Profile, Strain, Stretch, profile_of, soil_of
from checker.ground.loading import Loading
from checker.ground.site import Ground
from checker.mechanics.movements.consolidation import still_to_come, time_until
from checker.mechanics.movements.half_space import added_stress
from checker.reading.problems import dotted

_STRESSES = {
    "sigma_initial": Fact("kPa", "Initial effective stress at mid-depth", "Αρχική ενεργός τάση στο μέσο", "sigma'_0"),
    "sigma_added": Fact("kPa", "Added stress at mid-depth", "Πρόσθετη τάση στο μέσο", "Delta_sigma"),
}
_THICKNESS = {"h_compressed": Fact("m", "Thickness that is compressed", "Συμπιεζόμενο πάχος", "h_i")}
_SHARE = {"s_stratum": Fact("mm", "Compression of the stratum", "Συμπίεση του στρώματος", "s_i")}
_PROFILE = {
    "x_settled": Fact("m", "Its distance from the toe", "Απόστασή της από τον πόδα", "x_s"),
    "z_settled": Fact("m", "Depth of the compressed ground", "Βάθος του συμπιεζόμενου εδάφους", "Z"),
    "s_face": Fact("mm", "Settlement at the face", "Καθίζηση στην όψη", "s_f"),
    "fill_is_endless": Fact(FLAG, "The fill rises without end", "Το επίχωμα ανέρχεται απεριόριστα"),
}
_SURVEY = {
    "has_stiffness": Fact(FLAG, "The stiffness of the ground is declared", "Δηλώνεται η συμπιεστότητα του εδάφους"),
    "has_consolidation": Fact(FLAG, "A stratum consolidates slowly", "Κάποιο στρώμα στερεοποιείται αργά"),
    "has_open_underside": Fact(FLAG, "A stratum drains at its underside", "Κάποιο στρώμα στραγγίζει προς τα κάτω"),
    "has_firm_base": Fact(FLAG, "The ground has a declared base", "Δηλώνεται υπόβαθρο"),
}
_NAMED = {
    "is_named_fine": Fact(FLAG, "It is named as fine or organic soil", "Περιγράφεται ως λεπτόκοκκο ή οργανικό έδαφος"),
    "is_named_firm": Fact(FLAG, "It is named as coarse or hard ground", "Περιγράφεται ως χονδρόκοκκο ή σκληρό έδαφος"),
}
_KINDS = (("fine", "organic"), ("coarse", "hard_soil", "rock", "bound"))
_BESIDE = {"has_neighbours": Fact(FLAG, "There are neighbouring sections", "Υπάρχουν γειτονικές διατομές")}
_NEIGHBOUR = {
    "l_neighbour": Fact("m", "Distance to that section", "Απόσταση από τη διατομή αυτή", "l"),
    "s_neighbour": Fact("mm", "Settlement at its face", "Καθίζηση στην όψη της", "s_f,n"),
}
_KEYS_OF_TIME = ("consolidation_coefficient", "drains_below")
_TIME = {"t_consolidation": Fact("years", "Time of consolidation", "Χρόνος στερεοποίησης", "t_U")}
_LEFT = {"s_residual": Fact("mm", "Settlement still to come", "Καθίζηση που απομένει", "s_r")}


def _survey(is_founded: Callable[[Scope], bool], scope: Scope) -> Findings:
    ground: Ground = scope.declaration.ground
    soils = [soil_of(bed) for bed in ground.beds if is_founded(scope)]
    values = (
        any(soil.has_stiffness for soil in soils),
        any(soil.consolidation_coefficient for soil in soils),
        any(soil.drains_below for soil in soils),
        ground.base.is_declared,
    )
    return Findings(dict(zip(_SURVEY, values, strict=True)))


def _item(ground: Ground, bed: int, stretch: Stretch | None = None) -> Item:
    return Item(dotted(ground.beds[bed].path), ground.names[bed], ground.beds[bed].path, stretch)


def _named(scope: Scope) -> Findings:
    name = next(bed.name.en for bed in scope.declaration.ground.beds if bed.path == scope.item("compressed").path)
    found = (any(names_kind(name, scope.pack.kinds[kind]) for kind in kinds) for kinds in _KINDS)
    return Findings(dict(zip(_NAMED, found, strict=True)))


def _neighbours(scope: Scope) -> list[Item]:
    named = ((one.station.name, one) for one in scope.calculation.neighbours)
    return [Item(name, Text.same(printable(name)), data=one) for name, one in named]


def _beside(scope: Scope) -> Findings:
    """Apart from the survey, which is made before the neighbours are sought."""
    return Findings({"has_neighbours": bool(scope.calculation.neighbours)})


def _neighbour(scope: Scope) -> Findings:
    other = scope.item("neighbour").data
    unknown = stops.missing("settlement.chainage", reason=say("movements.neighbour_unknown"))
    settlement = unknown if other.station.value is None else other.station.value
    return Findings({"l_neighbour": other.distance, "s_neighbour": settlement})


@dataclass(frozen=True, slots=True)
class Settling:
    axes: tuple[Axis, ...]
    analyses: tuple[Analysis, ...]
    profile: Analysis  # its detail is a `Profile`


def settling(
    loading_of: Callable[[Scope], Loading],
    needs: Mapping[str, str],
    is_founded: Callable[[Scope], bool] = lambda _: True,
) -> Settling:
    """A structure that is not founded on the ground stands on another, which settles for both."""

    def run(scope: Scope) -> Findings:
        if not scope.logging_to(None).flag("has_stiffness"):
            raise stops.not_applicable(say("movements.no_stiffness"))
        loading = loading_of(scope)

        def strain_of(bed: int) -> Strain:
            at_bed = scope.at(compressed=_item(loading.ground, bed))
            return law_of(at_bed, "epsilon_v", tuple(_STRESSES))

        def is_slow(bed: int) -> bool:
            return scope.logging_to(None).at(compressed=_item(loading.ground, bed)).flag("consolidates_slowly")

        with scope.ranging_over(("compressed",)):
            found = profile_of(loading, scope.number("k_influence"), strain_of, is_slow)
        values = (round(found.greatest.x, 2), found.greatest.depth, found.at_face.settlement, loading.rises_for_ever)
        return Findings(dict(zip(_PROFILE, values, strict=True)), found)

    def strata(scope: Scope) -> list[Item]:
        found: Profile = scope.detail(profile)
        return [_item(found.loading.ground, one.bed, one) for one in found.greatest.stretches]

    def middle(scope: Scope) -> Findings:
        found: Profile = scope.detail(profile)
        stretch, x = scope.item("compressed").data, np.array([found.greatest.x])
        depth = np.array([stretch.top + stretch.bottom]) / 2
        before = found.loading.initial_stress(x, found.greatest.level - depth)
        values = (float(before[0]), float(added_stress(found.loading.strips, x, depth)[0]))
        return Findings(dict(zip(_STRESSES, values, strict=True)) | {"h_compressed": stretch.bottom - stretch.top})

    def share(scope: Scope) -> Findings:
        scope.number("epsilon_v")  # so that the report works one slice through
        return Findings({"s_stratum": scope.item("compressed").data.settlement})

    def duration(scope: Scope) -> Findings:
        found: Profile = scope.detail(profile)
        if not (deposits := next(filter(None, map(found.deposits, (found.greatest, *found.verticals))), [])):
            raise stops.not_applicable(say("movements.settles_at_once"))
        return Findings({"t_consolidation": time_until(deposits, scope.number("U_sought"))})

    def residual(scope: Scope) -> Findings:
        found: Profile = scope.detail(profile)
        time = scope.number("t_waiting")
        return Findings({"s_residual": max(still_to_come(found.deposits(one), time) for one in found.verticals)})

    by_slices, terzaghi, drawn = say("movements.by_slices"), say("movements.by_terzaghi"), say("ground.from_section")
    slow = {"consolidates_slowly": FLAG}
    needs = {**needs, **slow, "has_stiffness": FLAG, "epsilon_v": "", "k_influence": ""}
    place = ("settlement.chainage", "settlement.alignment")
    profile = Analysis("profile of settlement", by_slices, _PROFILE, run, needs, place)
    timed = tuple(f"{at}.{key}" for at in ("strata", "soils.foundation") for key in _KEYS_OF_TIME)
    analyses = (
        profile,
        Analysis("stiffness of the ground", drawn, _SURVEY, partial(_survey, is_founded)),
        Analysis("kind of the stratum", drawn, _NAMED, _named),
        Analysis("stresses in the stratum", say("movements.by_half_space"), _STRESSES | _THICKNESS, middle),
        Analysis("compression of the stratum", by_slices, _SHARE, share, {"epsilon_v": "", "k_influence": ""}),
        Analysis("time of consolidation", terzaghi, _TIME, duration, {"U_sought": ""}, timed),
        Analysis("residual settlement", terzaghi, _LEFT, residual, {"t_waiting": "years", **slow}, timed),
        Analysis("sections beside", say("movements.from_neighbour"), _BESIDE, _beside),
        Analysis("neighbouring section", say("movements.from_neighbour"), _NEIGHBOUR, _neighbour),
    )
    axes = (
        Axis("compressed", say("bearing.bed"), "location", strata, key="strata"),
        Axis("neighbour", say("movements.neighbour"), "location", _neighbours),
    )
    return Settling(axes, analyses, profile)
