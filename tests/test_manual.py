"""The examples in the manual run, and its links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest
import yaml

import checker
from checker.base.files import FIXTURES
from tests.support import FAILING_WALL, WALL, declaration, saved

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, kind):
    return re.findall(rf"```{kind}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)


def test_the_audit(tmp_path, monkeypatch, run):
    monkeypatch.chdir(tmp_path)
    saved(tmp_path / "submitted.yaml", (FIXTURES / FAILING_WALL).read_text("utf-8") + blocks("auditing.md", "yaml")[0])
    saved(tmp_path / "resubmitted.yaml", (FIXTURES / WALL).read_text("utf-8"))
    saved(tmp_path / "waivers.yaml", blocks("auditing.md", "yaml")[1])
    for command, *lines in map(str.splitlines, blocks("auditing.md", "console")):
        out = run(*shlex.split(command)[2:])[1]
        assert lines and all(line in out for line in lines), out


def test_the_start(tmp_path, monkeypatch, run):
    """Up to the PDF, which the tests of signing cover."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "fixtures").symlink_to(FIXTURES)
    commands, printed = blocks("start.md", "sh")[0].splitlines(), blocks("start.md", "text")
    told = [run(*shlex.split(command)[1:]) for command in commands][-1][2]
    assert all(line in told for line in printed[0].splitlines()), told
    assert len(checker.check("cutting.yaml").errors) == 6
    filled = yaml.safe_load(Path("cutting.yaml").read_text("utf-8")) | yaml.safe_load(blocks("start.md", "yaml")[0])
    out = run("check", saved(tmp_path / "cutting.yaml", yaml.safe_dump(filled)).name)[1]
    assert all(line in out for line in printed[1].splitlines()), out


def test_the_study(monkeypatch, run):
    monkeypatch.chdir(ROOT)
    command, *lines = blocks("studies.md", "console")[0].splitlines()
    out = run(*shlex.split(command)[2:], "--jobs", 1)[1]
    assert lines and all(line in out for line in lines), out


def test_the_ground():
    head = {"format": 1, "structure": "slope", "code": "global-factors", "project": {"title": "Cut"}, "seismic": "none"}
    result = checker.check(head | yaml.safe_load(blocks("ground.md", "yaml")[0]))
    assert (result.verdict, result.unused) == ("pass", ())


def test_the_amended_range(tmp_path):
    saved(tmp_path / "usual/rock.yaml", blocks("evidence.md", "yaml")[1])
    rough = declaration("rock_plane/wet_crack.yaml", {"joints.0.cohesion": "60 kPa"})
    assert "at most 50 kPa (Regional circular 6)" in checker.check(rough, rules=tmp_path).notices[0].en


def test_the_python_example(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks("results.md", "python")[0])
    assert '"verdict": "fail"' in capsys.readouterr().out


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
