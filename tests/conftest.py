import os

# The tests run in several processes, whose numerical threads would only fight for the cores.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")

import gc
import logging
import pickle
import re

import pytest
from hypothesis import settings

from checker.batch.workers import Workers
from checker.cli import main
from checker.engine.running.cases import Case
from checker.structures import structure_names
from tests.kept import keep_searches, search_afresh
from tests.support import DECLARATIONS, FAILING_WALL, WALL

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=15, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def no_swallowed_error(request, caplog):
    """The engine turns a fault in an analysis into `not_verified`; no test may pass by that."""
    yield
    if not request.node.get_closest_marker("provokes_error"):
        logged = [r for r in caplog.get_records("call") if r.name == "geocheck" and r.levelno >= logging.ERROR]
        assert not logged, logged[0].exc_text


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """The tests of one structure, or else of one file, run in one process, which then has their searches at hand.

    The long groups are begun first, so that the processes end together.
    """
    structures = re.compile("|".join(sorted(structure_names(), key=len, reverse=True)))

    def group_of(item):
        if (folder := item.path.parent.name) == "signing":
            return folder
        fixtures = [one for one in item.function.__code__.co_consts if one in DECLARATIONS and folder != "web"]
        if found := structures.search(" ".join([item.nodeid, *fixtures])):
            return found[0]
        has_the_wall = any(value is WALL or value is FAILING_WALL for value in vars(item.module).values())
        return "reinforced_earth_wall" if has_the_wall else f"{folder}.{item.path.stem}"

    for item in items:
        if not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group(group_of(item)))
    items.sort(key=lambda item: item.path.parent.name not in ("signing", "web", "workbook"))


def pytest_configure(config):
    config.addinivalue_line("markers", "provokes_error: the test makes an analysis raise")


@pytest.fixture
def run(capsys):
    """The command, in this process: its exit status, standard output and standard error."""

    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return command


@pytest.fixture(autouse=True, scope="session")
def searches_are_kept():
    with pytest.MonkeyPatch.context() as patch:
        keep_searches(patch)
        yield


@pytest.fixture
def afresh(monkeypatch):
    """No search is taken from another test, or left for one."""
    search_afresh(monkeypatch)


@pytest.fixture
def slices_alone(monkeypatch):
    """No bounds are sought, as in a design that fails. They cost seconds, and depend on a mesh in their last digits."""
    monkeypatch.setattr(Case, "already_fails", lambda scope: True)


@pytest.fixture
def workers_in_this_process(monkeypatch):
    """Each new worker costs a second. Work and answer still go through a pickle."""

    def work_here(_, work, arguments, go_on):
        work, arguments = pickle.loads(pickle.dumps((work, arguments)))
        return pickle.loads(pickle.dumps(work(*arguments)))

    monkeypatch.setattr(Workers, "_on_a_worker", work_here)


def pytest_runtest_logfinish():
    """The kept results are millions of objects. Between tests little else is alive, so each is looked at just once."""
    if gc.get_count()[0] > 200_000:
        gc.collect(0)
        gc.freeze()


gc.set_threshold(2_000_000)
