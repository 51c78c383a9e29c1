"""The loads of a pile, and the results that its resistance in compression or in tension rests on."""

from dataclasses import dataclass

from checker.base.language import Text, printable, say
from checker.engine import stops
from checker.engine.facts import FLAG, Analysis, Axis, Fact, Findings, Item
from checker.engine.packs.functions import ABSENT
from checker.engine.running.evaluation import Scope
from checker.structures.pile.model import BaseAndShaft, Profile, Resistance
from checker.structures.shared.combinations import action_items


@dataclass(frozen=True, slots=True)
class Reading:
    """One result: a total, or a base and a shaft."""

    total: float = ABSENT
    base: float = ABSENT
    shaft: float = ABSENT


def _source(scope: Scope) -> str:
    """The key that speaks for this sense of load. A test in compression says nothing of tension."""
    resistance: Resistance = scope.declaration.resistance
    is_pushed = scope.word("sense") == "compression"
    if is_pushed and resistance.load_tests and not scope.is_at("evidence"):
        return "load_tests"
    if not is_pushed and resistance.tension_tests:
        return "tension_tests"
    if resistance.unit_resistances:
        return "unit_resistances"
    if scope.declaration.strata or scope.declaration.soundings:
        return "strata" if scope.declaration.strata else "soundings"
    if any(is_pushed or isinstance(profile, Profile) for profile in resistance.profiles):
        return "profiles"
    if is_pushed:
        raise stops.missing("resistance.load_tests", reason=say("pile.no_compression_results"))
    raise stops.missing("resistance.tension_tests", reason=say("pile.no_tension_results"))


def _reading(result: float | BaseAndShaft, sense: str) -> Reading:
    if not isinstance(result, BaseAndShaft):
        return Reading(result)
    if isinstance(result, Profile) and sense == "tension":
        return Reading(result.shaft if result.shaft_in_tension is None else result.shaft_in_tension)
    return Reading(base=result.base, shaft=result.shaft)


def _tests(scope: Scope) -> list[Item]:
    key = _source(scope)
    if key == "unit_resistances":
        return [Item("1", say("pile.profile_n", n=1), ("resistance", key), Reading())]
    if key == "strata":
        return [Item("1", say("pile.profile_n", n=1), (key,), Reading())]
    if key == "soundings":
        soundings = enumerate(scope.declaration.soundings)
        return [Item(str(n + 1), Text.same(printable(one.name)), (key, n), Reading()) for n, one in soundings]
    label = "pile.profile_n" if key == "profiles" else "pile.test_n"
    return [
        Item(str(index + 1), say(label, n=index + 1), ("resistance", key, index), _reading(result, scope.word("sense")))
        for index, result in enumerate(getattr(scope.declaration.resistance, key))
    ]


def _evidence(scope: Scope) -> Findings:
    tests = scope.items("test")
    source, profiles = _source(scope), scope.declaration.resistance.profiles
    is_pulled, is_tabulated = scope.word("sense") == "tension", source in ("strata", "soundings")
    if is_pulled and (is_tabulated or (source == "profiles" and any(p.shaft_in_tension is None for p in profiles))):
        scope.assume(say("pile.same_shaft"))
    return Findings(
        {
            "n": len(tests),
            "measured": source in ("load_tests", "tension_tests"),
            "from_units": source in ("unit_resistances", "strata"),
            "split": tests[0].data.total is ABSENT,
        }
    )


def _result(scope: Scope) -> Findings:
    test = scope.item("test")
    if test.path[0] == "soundings":
        base = scope.number("R_b_strata") if scope.word("sense") == "compression" else ABSENT
        return Findings({"R_total": ABSENT, "R_b": base, "R_s": scope.number("R_s_strata")})
    scope.use(test.path)
    return Findings({"R_total": test.data.total, "R_b": test.data.base, "R_s": test.data.shaft})


LOADS = Axis(
    "action",
    say("combinations.action"),
    "location",
    lambda scope: action_items(scope.declaration.loads, ("loads",)),
    key="loads",
)
TESTS = Axis("test", say("pile.result"), "location", _tests)
EVIDENCE = Analysis(
    "evidence",
    say("pile.as_declared"),
    gives={
        "n": Fact("", "Number of tested piles or of profiles", "Πλήθος δοκιμών ή εδαφικών τομών"),
        "measured": Fact(FLAG, "The resistance is measured", "Η αντοχή έχει μετρηθεί"),
        "from_units": Fact(FLAG, "Unit resistances are used", "Η αντοχή προκύπτει από μοναδιαίες αντιστάσεις"),
        "split": Fact(FLAG, "Base and shaft are known apart", "Η αιχμή και η πλευρική τριβή είναι γνωστές χωριστά"),
    },
    run=_evidence,
)
RESULT = Analysis(
    "result",
    say("pile.as_declared"),
    gives={
        "R_total": Fact("kN", "Declared resistance", "Δηλωμένη αντοχή", "R_u"),
        "R_b": Fact("kN", "Base resistance", "Αντίσταση αιχμής"),
        "R_s": Fact("kN", "Shaft resistance", "Αντίσταση πλευρικής τριβής"),
    },
    run=_result,
    needs={"R_b_strata": "kN", "R_s_strata": "kN"},
)
