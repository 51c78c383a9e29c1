"""Every input is accounted for, and no file but our own is replaced."""

import gzip
import json
import os
import shutil
import signal
import subprocess
import sys
import time
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from openpyxl import load_workbook

from checker.base.files import FIXTURES
from checker.batch.workers import UnfinishedError, Workers
from tests.support import declaration, saved

pytestmark = pytest.mark.usefixtures("workers_in_this_process")

PASSING, FAILING = (FIXTURES / f"pile/{name}.yaml" for name in ("complete", "failing"))


@pytest.fixture
def folder(tmp_path):
    saved(tmp_path / "in/a.yaml", PASSING.read_text("utf-8"))
    return tmp_path / "in"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def batch(folder, out, run):
    return lambda *options: run("batch", folder, "--out", out, "--jobs", "1", *options)


def verdicts(out):
    return {
        path.relative_to(out).as_posix()[:-5]: json.loads(path.read_text())["verdict"] for path in out.rglob("*.json")
    }


def junit(out):
    suite = ElementTree.parse(out / "junit.xml").getroot()
    return [int(suite.get(name)) for name in ("tests", "failures", "errors")]


def test_whatever_looks_like_a_declaration_is_checked(folder, out, batch, run, tmp_path):
    text = FAILING.read_text("utf-8")
    names = ["wall.yaml.txt", "wall", "wall.yaml.bak", ".hidden/wall.yaml", ".wall.yaml"]
    for name in names:
        saved(folder / name, text)
    (folder / "notepad.txt").write_text(text, "utf-16")
    (folder / "one line.txt").write_text(json.dumps(declaration("pile/failing.yaml")))
    saved(tmp_path / "elsewhere/wall.yaml", text)
    (folder / "linked").symlink_to(tmp_path / "elsewhere")
    saved(folder / "misspelt.txt", text.replace("structure: pile", "structure: pilr"))
    saved(folder / "exported.csv", "Key;Unit;Section 1\nstructure;;pile\n")
    run("new", "pile", "-o", folder / "book.xlsx")
    (folder / "book.xlsx").rename(folder / "book.old")
    assert batch()[0] == 2
    found = verdicts(out)
    assert found.pop("book.old") != "invalid"
    failing = dict.fromkeys([*names, "notepad.txt", "one line.txt", "linked/wall.yaml"], "fail")
    assert found == {"a.yaml": "pass", "misspelt.txt": "invalid", "exported.csv": "invalid", **failing}


def test_all_else_is_listed_as_skipped(folder, out, batch):
    names = ["notes.txt", "~$a.xlsx", "__MACOSX/._a.yaml", ".settings.json", "deep/<b>plan.dxf"]
    for name in (*names, ".git/config"):
        saved(folder / name, "The structure: a pile, as drawn.")
    (folder / "again").symlink_to(folder / "deep")
    (folder / "deep/circle").symlink_to(folder)
    (folder / "up").symlink_to(folder.parent)
    status, said, _ = batch()
    assert (status, junit(out)) == (0, [1, 0, 0])
    listed = [row[0].value for row in load_workbook(out / "register.xlsx")["Skipped"].iter_rows(min_row=2)]
    assert listed == sorted([*names, ".git/", "again/", "deep/circle/", "up/"])
    for text in (said, ElementTree.parse(out / "junit.xml").findtext(".//system-out")):
        assert all(f"Skipped: {name}: " in text for name in listed)
    assert "deep/&lt;b&gt;plan.dxf" in (out / "register.html").read_text("utf-8")


def test_what_may_hide_a_declaration_is_an_error(folder, out, batch, monkeypatch):
    saved(folder / "locked/wall.yaml", FAILING.read_text("utf-8"))
    (folder / "gone").symlink_to(folder / "nowhere")
    with zipfile.ZipFile(folder / "more.zip", "w") as archive:
        archive.write(FAILING, "wall.yaml")
    iterdir = Path.iterdir

    def refusing(path):  # permissions do not bind root
        if path.name == "locked":
            raise PermissionError(13, "Permission denied")
        return iterdir(path)

    monkeypatch.setattr(Path, "iterdir", refusing)
    status, _, error = batch()
    assert (status, junit(out)) == (2, [4, 0, 3])
    assert all(cause in error for cause in ("Permission denied", "leads nowhere", "Unpack it"))


def test_archives_are_searched_to_any_ordinary_depth(folder, out, batch, tmp_path):
    saved(tmp_path / "inner/wall.txt", FAILING.read_text("utf-8"))
    saved(tmp_path / "photos/list.txt", "None yet.")
    for form in ("zip", "gztar", "xztar"):
        shutil.make_archive(folder / "more", form, tmp_path / "inner")
        shutil.make_archive(folder / "photos", form, tmp_path / "photos")
    with zipfile.ZipFile(folder / "nested.zip", "w") as archive:
        archive.write(folder / "more.tar.gz", "more.tgz")
    (folder / "wall.gz").write_bytes(gzip.compress(FAILING.read_bytes()))
    (folder / "closed.rar").write_bytes(b"Rar!\x1a\x07\x01\0")
    assert batch()[0] == 2
    held = ["more.zip", "more.tar.gz", "more.tar.xz", "nested.zip", "wall.gz", "closed.rar"]
    assert verdicts(out) == {"a.yaml": "pass", **dict.fromkeys(held, "invalid")}


def test_an_output_folder_within_the_submission_hides_no_declaration(folder, run):
    saved(folder / "checked/wall.yaml", FAILING.read_text("utf-8"))
    for _ in range(2):
        assert run("batch", folder, "--out", folder / "checked", "--jobs", "1")[0] == 1
        assert junit(folder / "checked") == [2, 1, 0]


def test_stamps_that_come_with_the_submission_are_not_believed(folder, run, tmp_path):
    saved(folder / "a.yaml", FAILING.read_text("utf-8"))
    run("batch", folder, "--out", folder / "checked", "--jobs", "1")
    for stamp in (folder / "checked/.geocheck").iterdir():
        stamp.write_text(stamp.read_text().replace('"verdict": "fail"', '"verdict": "pass"'))
    received = shutil.copytree(folder, tmp_path / "received")
    assert run("batch", received, "--out", received / "checked", "--jobs", "1")[0] == 1


def test_a_report_signed_in_place_and_a_users_files_are_kept(folder, out, batch):
    theirs = {name: name.encode() for name in (".notes.part", ".0123456789abcdef.part", "register.html")}
    draft = saved(out / ".geocheck-0123456789abcdef.part", "of a run that was killed")
    for name, content in theirs.items():
        (out / name).write_bytes(content)
    assert batch("--reports", "html")[0] == 0
    theirs["a.yaml.html"] = (out / "a.yaml.html").read_bytes() + b"signed"
    (out / "a.yaml.html").write_bytes(theirs["a.yaml.html"])
    for source, expected in ((PASSING, 0), (FAILING, 1), (FAILING, 1)):
        shutil.copy(source, folder / "a.yaml")
        status, _, error = batch("--reports", "html")
        assert status == expected and "The new output is a.yaml.new.html" in error
    assert "FAIL" in (out / "a.yaml.new.html").read_text("utf-8")
    assert 'href="./a.yaml.new.html"' in (out / "register.new.html").read_text("utf-8")
    assert len(list(out.glob("*.new*"))) == 2 and not draft.exists()
    batch()
    assert {name: (out / name).read_bytes() for name in theirs} == theirs
    assert not (out / "a.yaml.new.html").exists()


def test_anothers_file_where_a_pipeline_looks_is_an_error(out, batch):
    saved(out / "junit.xml", "<testsuites/>")
    assert batch()[0] == 2
    assert (out / "junit.xml").read_text() == "<testsuites/>" and (out / "junit.new.xml").exists()


def test_a_register_without_a_stamp_as_the_first_release_left_it_is_replaced(folder, out, batch):
    batch()
    next(path for path in (out / ".geocheck").iterdir() if "junit.xml" in path.read_text()).unlink()
    shutil.copy(FAILING, folder / "a.yaml")
    assert (batch()[0], junit(out), list(out.glob("*.new*"))) == (1, [1, 1, 0], [])


def test_a_locked_output_stops_nothing_else(folder, out, batch, monkeypatch):
    shutil.copy(FAILING, folder / "b.yaml")
    replace = Path.replace

    def locked(draft, target):
        if target.name in ("a.yaml.json", "register.html"):
            raise PermissionError(13, "In use by another program")
        return replace(draft, target)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", locked)
        status, _, error = batch("--reports", "html")
    assert (status, error.count("In use"), junit(out)) == (2, 2, [3, 1, 1])
    assert {path.name for path in out.glob("[!.]*")} == {
        "a.yaml.html",
        "b.yaml.html",
        "b.yaml.json",
        "junit.xml",
        "register.xlsx",
    }
    assert (batch("--reports", "html")[0], verdicts(out)) == (1, {"a.yaml": "pass", "b.yaml": "fail"})


def test_a_run_that_is_refused_leaves_no_old_pass(folder, out, batch):
    batch()
    (folder / "a.yaml").unlink()
    assert (batch()[0], junit(out), list(out.glob("register*"))) == (2, [1, 0, 1], [])


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_a_run_that_is_stopped_leaves_no_old_pass_and_says_nothing_of_semaphores(how, folder, out, batch):
    batch()
    for name, samples in (("b", 100), ("c", 2_000_000)):
        saved(folder / f"{name}.yaml", declaration("tunnel_wedge/supported.yaml", {"analysis.samples": samples}))
    start = "import signal, sys, checker.cli as c; signal.signal(2, signal.default_int_handler); sys.exit(c.console())"
    command = [sys.executable, "-c", start, "batch", folder, "--out", out, "--jobs", "1"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as process:
        while process.poll() is None and not (out / "b.yaml.json").exists():
            time.sleep(0.02)
        (os.killpg if how == signal.SIGINT else os.kill)(process.pid, how)  # a terminal interrupts them all
        assert process.communicate(timeout=60)[1] == b""
    assert (junit(out), list(out.glob("register*"))) == ([1, 0, 1], [])


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_a_workers_memory_is_capped(monkeypatch):
    monkeypatch.undo()
    with Workers(1, seconds=60) as workers:
        with pytest.raises(UnfinishedError, match="more than 2048 MB"):
            workers.run(eval, "len(bytes(3 * 2**30))")
        assert workers.run(eval, "len(bytes(2**28))") == 2**28
