"""Differential settlement between the sections of a workbook or a folder."""

import json
from functools import partial

import pytest
from openpyxl import load_workbook

from checker.audit.checking import Excerpt, check_submission, stations_in
from checker.audit.neighbours import next_to, recorded_stations
from checker.batch import jobs
from checker.engine.facts import Station
from checker.engine.packs.library import Library
from checker.intake.submissions import from_mapping, sections_in
from checker.intake.workbook.template import template_workbook
from checker.structures import structure_named
from tests.support import WALL, declaration, saved

CHECKS = Excerpt(frozenset({"settlement.differential", "external.differential_settlement"}))
MODULUS = "soils.foundation.constrained_modulus"
AT_THE_FACE = 0.24  # m MPa: about half of 161 kPa over 3 m


def section(name, modulus):
    changes = {"project.section": name, "soils.foundation.thickness": "3 m", MODULUS: modulus}
    return declaration(WALL, changes)


def beside(own, *others):
    stations = [one for other in others for one in stations_in(from_mapping(other).content, Library())]
    return check_submission(from_mapping(own), Library(), excerpt=CHECKS, stations=stations)


def test_only_the_nearest_of_the_same_works_are_neighbours():
    own = Station("A", "own", 100, 0.1)
    others = [Station("A", str(at), at, 0.1) for at in (60, 80, 100, 130, 150)] + [Station("B", "B", 101, 0.1)]
    assert [one.name for one in next_to(own, others)] == ["80", "130"]


def test_the_calculated_ratio_takes_the_place_of_the_declared_one():
    result = beside(section("Χ.Θ. 1+990", "2 MPa"), section("km 2+010,0", "20 MPa"))
    check = result["external.differential_settlement"]
    assert (check.status, result["settlement.differential"].status) == ("pass", "pass")
    assert check.demand.value == pytest.approx(100 * AT_THE_FACE * (1 / 2 - 1 / 20) / 20, rel=0.02)
    again = check_submission(
        from_mapping(section("Χ.Θ. 1+990", "2 MPa")),
        Library(),
        excerpt=CHECKS,
        stations=recorded_stations(json.loads(result.to_json())),
    )
    assert again.to_json() == result.to_json()


def test_a_neighbour_with_no_stiffness_hides_no_excess_and_proves_nothing():
    own, unknown = section("0+010", "2 MPa"), section("0+020", None)
    assert beside(own, unknown, section("0+000", "20 MPa"))["external.differential_settlement"].status == "not_verified"
    del own["settlement"]
    check = beside(own, unknown, section("0+030", "2 MPa"))["external.differential_settlement"]
    assert check.missing == ("settlement.differential",)


def test_another_alignment_or_a_stretch_is_no_neighbour():
    other = section("0+011", "20 MPa") | {"settlement": {"alignment": "left"}}
    result = beside(section("0+010", "2 MPa"), other, section("0+012 to 0+050", "20 MPa"))
    assert result["settlement.differential"].status == "not_applicable"


def test_the_columns_of_a_workbook_see_one_another(tmp_path):
    path, tree = tmp_path / "wall.xlsx", from_mapping(section("0+000", "2 MPa")).tree
    path.write_bytes(template_workbook(structure_named("reinforced_earth_wall").model, tree, {}, "en"))
    sheet = load_workbook(path).active
    for row in sheet.iter_rows():
        own = {"project.section": "0+010", MODULUS: "20 MPa"}.get(row[0].value, row[4].value)
        sheet.cell(row[0].row, 6, own if row[0].row > 1 else "second")
    sheet.parent.save(path)
    results = [check_submission(one, Library(), excerpt=CHECKS) for one in sections_in(path)]
    assert [result["settlement.differential"].status for result in results] == ["warning"] * 2
    assert results[0]["external.differential_settlement"].missing == ("attestations.external.differential_settlement",)
    assert recorded_stations(results[0].to_dict()) == []


def test_a_batch_compares_its_files_and_repeats_one_whose_neighbour_changes(
    tmp_path, run, monkeypatch, workers_in_this_process
):
    monkeypatch.setattr(jobs, "check_submission", partial(check_submission, excerpt=CHECKS))

    def differential():
        run("batch", tmp_path / "in", "--out", tmp_path / "out", "--jobs", 1)
        checks = json.loads((tmp_path / "out/a.yaml.json").read_text())["checks"]
        return next(check for check in checks if check["id"] == "settlement.differential")

    saved(tmp_path / "in/a.yaml", section("0+000", "2 MPa"))
    saved(tmp_path / "in/b.yaml", section("0+005", "20 MPa"))
    assert differential()["status"] == "warning"
    assert "% to 0+005, against a limit of 1 %" in (tmp_path / "out/register.html").read_text("utf-8")
    (tmp_path / "in/b.yaml").unlink()
    assert differential()["status"] == "not_applicable"
