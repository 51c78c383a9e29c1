"""What the server tells the form."""

import json

import pytest

from checker.base.language import catalogue
from checker.engine.packs.compiling import load_pack
from checker.engine.packs.library import Library
from checker.intake.submissions import sections_of
from checker.reading import shapes
from checker.reading.binding import bind
from checker.structures import structure_named, structure_names
from checker.web import answers
from checker.web.answers import Question
from checker.web.forms import layout
from checker.web.forms.answers import usual_ranges
from checker.web.forms.description import Form
from tests.support import WALL, declaration


def keys_in(shape, keys):
    for option in shapes.options_of(shape):
        if isinstance(option, shapes.Series):
            yield from keys_in(option.item, keys)
        for key, slot in option.slots.items() if isinstance(option, shapes.Record) else ():
            yield (*keys, key)
            yield from keys_in(slot.shape, (*keys, key))


def test_the_layout_and_the_help_name_only_keys_that_exist():
    every = [
        keys for name in structure_names() for keys in keys_in(shapes.Record(structure_named(name).model), (name,))
    ]
    endings = {".".join(keys[start:]) for keys in every for start in range(len(keys))}
    by_kind = (f"{structure}.reinforcement.{key}" for structure, key in layout.KINDS)
    assert {*catalogue("fields"), *layout.COMMON, *layout.HEADINGS, *by_kind} - endings == set()


@pytest.mark.parametrize("name", structure_names())
def test_every_field_has_a_written_line_of_help(name):
    every = keys_in(shapes.Record(structure_named(name).model), (name,))
    assert [".".join(keys) for keys in every if not layout.entry_for(catalogue("fields"), keys)] == []


@pytest.mark.parametrize(("code", "unused"), [("omoe", {"aashto"}), ("fhwa", {"category", "drainage"})])
def test_a_key_that_only_another_code_reads_is_not_offered(code, unused):
    wall = structure_named("reinforced_earth_wall")
    packs = {name: load_pack(Library(), name, wall) for name in ("omoe", "fhwa")}
    slots = {slot["key"]: slot for slot in Form(wall, packs[code], tuple(packs.values()), "el").described()["slots"]}
    seismic = {slot["key"]: slot for slot in slots["seismic"]["shape"]["options"][1]["slots"]}
    watched = {key: (slots | seismic)[key] for key in ("aashto", "category", "drainage", "facing", "strata", "kh")}
    assert {key for key, slot in watched.items() if slot.get("unused")} == unused


def test_a_usual_range_follows_the_kind_of_ground_and_is_given_for_an_empty_field_too():
    strata = [{"name": name, "unit_weight": "20 kN/m3", "friction_angle": "40 deg"} for name in ("άργιλος", "άμμος")]
    strata[0]["thickness"] = "5 m"
    content = json.dumps(declaration(WALL, {"strata": strata, "soils.foundation.thickness": "5 m"})).encode()
    ranges = json.loads(usual_ranges(Question(content, "wall.json", Library(), "el")).body)
    assert ranges["strata[0].friction_angle"] == {"text": "Συνήθως έως 35°.", "outside": True}
    assert ranges["strata[1].friction_angle"] == {"text": "Συνήθως έως 45°.", "outside": False}
    assert ranges["strata[0].undrained_strength"] == {"text": "Συνήθως έως 300\xa0kPa.", "outside": False}


def opened(content):
    return json.loads(answers.declaration(Question(content.encode(), "slope.json", Library())).body)


def test_saving_neither_raises_a_doubt_about_a_number_nor_hides_one():
    slope = {
        "structure": "slope",
        "language": "el",
        "geometry": {"ground": [[1.125, "1.200"]]},
        "seismic": {"kh": 1.125},
    }
    tree = sections_of(opened(json.dumps(slope))["yaml"].encode(), "slope.yaml")[0].tree
    certain, doubtful = tree.entries["geometry"].entries["ground"].items[0].items
    assert (certain.text, doubtful.text, doubtful.exact) == ("1.1250", "1.200", False)
    assert tree.entries["seismic"].entries["kh"].text == "1.1250"


def test_short_forms_open_as_the_tables_that_they_stand_for():
    slope = declaration("slope/complete.yaml", {"surcharges": "κανένα"})
    ground = slope["geometry"]["ground"]
    slope["geometry"]["ground"] = "\n".join(f"{x} {y}" for x, y in ground)
    found = opened(json.dumps(slope))["declaration"]
    model = bind(structure_named("slope").model, sections_of(json.dumps(found).encode(), "")[0].tree).model
    assert (found["surcharges"], len(found["geometry"]["ground"])) == ([], len(ground))
    assert model.geometry.ground == tuple((float(x), float(y)) for x, y in ground)
