import json
import os
import signal
import subprocess
import sys
import time
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from checker.batch.workers import UnfinishedError, Workers
from tests.support import declaration, saved

PASSING, FAILING = "pile/complete.yaml", "pile/failing.yaml"


@pytest.fixture
def folder(tmp_path):
    saved(
        tmp_path / "in/a.yaml", declaration(PASSING, {"project.title": '=HYPERLINK("x")<i>', "project.section": None})
    )
    saved(tmp_path / "in/deep/a.yaml", declaration(FAILING))
    return tmp_path / "in"


def stamps(out):
    return {path.relative_to(out).as_posix(): path.stat().st_mtime_ns for path in out.rglob("*.yaml.*")}


def test_bad_files_stop_nothing_and_the_register_is_worst_first(folder, run):
    saved(folder / "broken.yaml", "a: [")
    saved(folder / "huge.json", " " * 3_000_000)
    saved(folder / "~$lock.xlsx", "x")
    os.mkfifo(folder / "pipe.yaml")
    out = folder / "out"
    assert run("batch", folder, "--out", out, "--reports", "html")[0] == 2
    assert json.loads((out / "deep/a.yaml.json").read_text())["verdict"] == "fail"
    assert (out / "a.yaml.html").is_file()
    rows = list(load_workbook(out / "register.xlsx").active.iter_rows(min_row=2))
    assert [row[3].value for row in rows] == ["INVALID INPUT"] * 3 + ["FAIL", "PASS"]
    assert (rows[3][5].value, rows[3][6].value > 1) == ("ec7.pile.compression", True)
    assert (rows[4][1].value, rows[4][1].data_type) == ('=HYPERLINK("x")<i>', "s")
    page = (out / "register.html").read_text("utf-8")
    assert page.index("broken.yaml") < page.index("deep/a.yaml") < page.index("&lt;i&gt;")
    suite = ElementTree.parse(out / "junit.xml").getroot()
    assert [suite.get(name) for name in ("tests", "failures", "errors")] == ["5", "1", "3"]


def test_the_next_run_skips_only_what_has_the_same_input_and_rules(folder, run, tmp_path, workers_in_this_process):
    out = tmp_path / "out"
    command = ("batch", folder, "--out", out, "--reports", "html", "--jobs", "1")
    assert run(*command)[0] == 1
    first, register = stamps(out), (out / "register.html").read_bytes()
    status, said, _ = run(*command)
    assert (status, stamps(out), (out / "register.html").read_bytes()) == (1, first, register)
    assert "2 of 2" in said

    saved(folder / "a.yaml", "spoilt: [")
    assert "1 of 2" in run(*command)[1]
    assert not (out / "a.yaml.html").exists()  # its old report said that it passed

    saved(tmp_path / "rules/ec7-gr/pile.yaml", "format: 1")
    assert "0 of 2" in run(*command, "--rules", tmp_path / "rules")[1]


def test_an_interrupted_run_leaves_whole_files_and_is_taken_up(tmp_path, run, workers_in_this_process):
    for n in range(50):
        saved(tmp_path / f"in/{n}.yaml", declaration(PASSING))
    command = ["batch", str(tmp_path / "in"), "--out", str(out := tmp_path / "out")]
    # A shell that runs the tests in the background makes their children ignore interruptions.
    start = "import signal, sys, checker.cli as c; signal.signal(2, signal.default_int_handler); sys.exit(c.console())"
    with subprocess.Popen([sys.executable, "-c", start, *command, "--jobs", "1"], stderr=subprocess.PIPE) as process:
        while process.poll() is None and len(list(out.glob("*.json"))) < 3:
            time.sleep(0.005)
        process.send_signal(signal.SIGINT)
        assert (process.wait(60), process.stderr.read()) == (130, b"")
    done = [json.loads(path.read_text())["verdict"] for path in out.glob("*.json")]
    assert set(done) == {"pass"} and len(done) < 50
    assert not list(out.rglob("*.part"))
    assert f"PASS: 50. Files unchanged since the last run: {len(done)} of 50" in run(*command)[1]


def test_a_worker_that_hangs_or_dies_is_replaced():
    with Workers(1, seconds=1) as workers:
        with pytest.raises(UnfinishedError, match="stopped after 1 s"):
            workers.run(time.sleep, 600)
        workers.seconds = 60
        with pytest.raises(UnfinishedError, match="ended unexpectedly"):
            workers.run(os._exit, 1)
        assert workers.run(abs, -2) == 2


def test_folders_that_make_no_sense(folder, run, tmp_path):
    assert "must not be the input" in run("batch", folder, "--out", folder)[2]
    assert "not a folder" in run("batch", tmp_path / "none", "--out", tmp_path / "out")[2]
