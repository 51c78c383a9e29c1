import dataclasses
import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

import checker
from checker.base.files import FIXTURES, write_atomically
from tests.support import DECLARATIONS, FAILING_WALL, WALL, declaration, result_of, saved


@pytest.fixture
def files(tmp_path):
    return {
        0: FIXTURES / WALL,
        1: FIXTURES / FAILING_WALL,
        2: saved(tmp_path / "bad.yaml", "structure: [\x1b"),
        3: saved(tmp_path / "open.yaml", declaration(WALL, {"attestations": None})),
    }


@pytest.mark.parametrize(("given", "status"), [([0], 0), ([0, 3], 3), ([3, 1], 1), ([1, 2], 2)])
def test_the_exit_status_is_the_worst_and_json_has_a_line_for_each_file(given, status, files, run):
    found, out, _ = run("check", *(files[n] for n in given), "--format", "json")
    verdicts = ["pass", "fail", "invalid", "incomplete"]
    assert found == status
    assert [json.loads(line)["verdict"] for line in out.splitlines()] == [verdicts[n] for n in given]


def test_the_terminal_shows_the_verdict_then_failures_then_what_is_missing(tmp_path, run):
    signed = {"attestations": None, "project.title": "\x1b[2J", "soils.reinforced.ph": None}
    _, out, _ = run("check", saved(tmp_path / "w.yaml", declaration(FAILING_WALL, signed)))
    assert out.startswith("FAIL")
    assert 0 < out.index("internal.pullout_seismic") < out.index("Supply: soils.reinforced.ph")


def test_control_characters_do_not_reach_the_terminal(tmp_path, run):
    _, out, _ = run("check", saved(tmp_path / "w.yaml", declaration(WALL, {"\x1b[2J\u202e": 1})))
    assert "Unknown key" in out
    assert not {"\x1b", "\u202e"} & set(out)


def test_the_same_input_gives_the_same_json_and_an_immutable_result(afresh):
    result = checker.check(FIXTURES / WALL)
    assert result.to_json() == result_of(WALL).to_json()
    rupture = next(check for check in result.to_dict()["checks"] if check["id"] == "internal.rupture")
    assert (rupture["clause"], rupture["case"], rupture["location"]) == ("OMOE 10.7.2.1", "A", "layer 10")
    assert rupture["capacity"] == {"value": pytest.approx(35.5), "unit": "kN"}
    with pytest.raises(dataclasses.FrozenInstanceError):
        result.checks[0].status = "pass"
    with pytest.raises(TypeError):
        result.values["base_pressure"] = None


def test_reports_are_written_for_valid_input_alone(files, tmp_path, run):
    report = tmp_path / "new" / "r.html"
    assert run("check", files[1], "--report", report, "--lang", "el")[0] == 1
    written = report.read_text("utf-8")
    assert "ΔΕΝ ΕΠΑΡΚΕΙ" in written
    assert run("check", files[2], "--report", report)[0] == 2
    assert report.read_text("utf-8") == written


def test_a_closed_pipe_costs_neither_the_report_nor_the_exit_status(tmp_path):
    command = [
        sys.executable,
        "-m",
        "checker",
        "check",
        FIXTURES / "pile/failing.yaml",
        "--report",
        tmp_path / "r.html",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        process.stdout.close()
    assert (process.returncode, (tmp_path / "r.html").is_file()) == (1, True)


def test_bad_usage_is_told_plainly(files, tmp_path, run):
    for arguments, cause in (
        (("check", files[0], "--report", tmp_path / "r.doc"), "must end in"),
        (("check", files[0], files[1], "--report", tmp_path / "r.pdf"), "one declaration"),
        (("check", files[0], "--report", files[2] / "r.html"), "cannot be written"),
        (("new", "reinforced_earth_wall", "-o", files[2]), "exists"),
        (("new", "reinforced_earth_wal"), "nearest known"),
        (("rules", "--code", "omoee"), "nearest known"),
    ):
        status, _, error = run(*arguments)
        assert status == 2
        assert cause in error


def test_an_interrupted_write_leaves_the_old_file(tmp_path, monkeypatch):
    path = saved(tmp_path / "r.html", "old")

    def interrupted(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(os, "fsync", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, b"new")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("r.html", "old")]


def test_rules_lists_clause_and_basis(run):
    assert "Reinforcement rupture [OMOE 10.7.2.1; code]" in run("rules")[1]


def test_the_schema_accepts_every_fixture_and_refuses_a_stray_key(run):
    validator = jsonschema.Draft202012Validator(json.loads(run("schema")[1]))
    validator.check_schema(validator.schema)
    for fixture in DECLARATIONS:
        given = json.loads(json.dumps(yaml.safe_load((FIXTURES / fixture).read_text("utf-8")), default=str))
        assert validator.is_valid(given), fixture
        assert not validator.is_valid({**given, "stray": 1})
