"""No `not_verified` can be written without its way out. test_cases.py holds every case to the same."""

import ast

import pytest

from checker.base.files import RULES
from checker.engine.packs.compiling import load_pack
from checker.engine.packs.library import Library
from checker.engine.packs.pack import Outcome
from checker.structures import structure_named, structure_names
from checker.structures.pile import results
from tests.dead_ends import dead_ends, is_a_way_out, says_what_is_lacking
from tests.support import DECLARATIONS, checked, judged, result_of, saved

PACKAGE = RULES.parent / "checker"
# The theories know no structure's keys, so the engine names those behind their angles unless a structure does.
THEORIES = "common/earth_pressure"
# No one key is to blame when a search does not settle, so the engine names those that the search read.
LEFT_TO_THE_ENGINE = ("engine/", "ground/stability.py", "structures/reinforced_slope/slips.py")
SIGNED = {"by": "The designer (example)", "reference": "Technical report 2"}
SAND, NAILS, PILE = "embedded_wall/sand.yaml", "soil_nail_wall/eurocode.yaml", "pile/load_tests.yaml"


def stops_in(pack):
    """Each place where the pack withholds a pass, with the keys that it names."""
    for entry in (*pack.symbols.values(), *pack.rules.values()):
        for branch in entry.branches:
            if isinstance(branch.then, Outcome) and branch.then.status == "not_verified":
                yield (branch.when or entry).place, (*branch.then.supply, *branch.then.revise)
    for rule in pack.rules.values():
        yield from ((doubt.when.place, (*doubt.supply, *doubt.revise)) for doubt in rule.unproved_if)


@pytest.mark.parametrize("name", structure_names())
def test_every_stop_of_a_pack_names_keys_that_exist(name):
    structure, faults = structure_named(name), set()
    for code in Library().codes_for(name):
        pack = load_pack(Library(), code, structure)
        for place, keys in stops_in(pack):
            is_named = keys or THEORIES in place.file
            if not (is_named and all(is_a_way_out(key, pack, structure.model) for key in keys)):
                faults.add((place.file, place.line, keys))
    assert sorted(faults) == []


def test_every_stop_in_python_names_keys():
    keys_start_at = {"stops.missing": 0, "stops.not_verified": 1}
    calls = [
        (path.relative_to(PACKAGE).as_posix(), node.lineno, len(node.args) > keys_start_at[ast.unparse(node.func)])
        for path in PACKAGE.rglob("*.py")
        if not path.relative_to(PACKAGE).as_posix().startswith(LEFT_TO_THE_ENGINE)
        and "stops." in path.read_text("utf-8")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func) in keys_start_at
    ]
    assert len(calls) > 10
    assert [(file, line) for file, line, has_keys in calls if not has_keys] == []


@pytest.mark.parametrize("fixture", DECLARATIONS)
def test_a_fixture_has_no_dead_end(fixture):
    assert dead_ends(result_of(fixture)) == []
    assert says_what_is_lacking(result_of(fixture))


@pytest.mark.parametrize(
    ("fixture", "fault", "check_id", "key", "remedy"),
    [
        (
            SAND,
            {"seismic": {"kh": 0.01, "kv": 0}, "wall.weight": None},
            "embedment.depth_seismic",
            "wall.weight",
            "8 kPa",
        ),
        (
            SAND,
            {"code": "ciria104", "analysis": {"methods": ["burland_potts"]}},
            "ciria.method",
            "analysis.methods",
            ["gross_pressure"],
        ),
        (
            SAND,
            {"earth_pressure.wall_friction.passive": "35 deg"},
            "embedment.rotation",
            "earth_pressure.wall_friction",
            {"active": "20 deg", "passive": "20 deg"},
        ),
        (SAND, {"strata.0.sealing": True}, "water.retained_level", "attestations.water.retained_level", SIGNED),
        (NAILS, {"design_approach": "DA-1"}, "nail.tension", "design_approach", "DA-2*"),
        (PILE, {"code": "ec7", "design_approach": "DA-3"}, "ec7.pile.compression", "design_approach", "DA-2"),
    ],
)
def test_what_is_named_ends_it(fixture, fault, check_id, key, remedy):
    stopped = judged(fixture, fault, check_id)[check_id]
    assert (stopped.status, key in stopped.missing) == ("not_verified", True)
    mended = {"attestations": {check_id: remedy}} if key.startswith("attestations.") else {key: remedy}
    assert judged(fixture, fault | mended, check_id)[check_id].status in ("pass", "attested")


@pytest.mark.parametrize(
    "requirement",
    [
        "sqrt(1 - L / 1 m) > 0",
        {"L > 1 m": {"not_verified": {"en": "Out of range.", "el": "Εκτός πεδίου."}}, "otherwise": "L > 0"},
    ],
)
def test_an_amendment_that_names_nothing_is_given_the_keys_behind_it(tmp_path, requirement):
    own = {"id": "own", "title": {"en": "Own", "el": "Δικός"}, "clause": "C", "basis": "code", "require": requirement}
    saved(tmp_path / "ec7-gr/pile.yaml", {"format": 1, "checks": [own]})
    stopped = checked("pile/complete.yaml", rules=tmp_path)["own"]
    assert (stopped.status, stopped.missing) == ("not_verified", ("pile.length",))
    assert stopped.reason.en.endswith("Revise: pile.length")


@pytest.mark.provokes_error
def test_an_error_of_the_program_names_keys_and_asks_to_be_reported(monkeypatch):
    monkeypatch.setattr(results, "_reading", None)
    result = checked(PILE)
    assert (result.verdict, dead_ends(result)) == ("incomplete", [])
    assert "Please report it" in result["ec7.pile.compression"].reason.en
