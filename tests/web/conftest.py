"""A server on loopback and a browser, for all the tests of the page."""

import os
import shutil
import subprocess
import sys

import pytest

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in getattr(item, "fixturenames", ()) and not item.get_closest_marker("xdist_group"):
            item.add_marker(pytest.mark.xdist_group("page"))


@pytest.fixture(scope="session")
def address():
    command = [sys.executable, "-m", "checker", "serve", "--port", "0", "--jobs", "2"]
    environment = os.environ | {"GEOCHECK_TOKEN": ""}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, env=environment) as server:
        yield server.stdout.readline().strip()
        server.terminate()


@pytest.fixture(scope="module")
def browser():
    """It is closed after each file, as its event loop would stand in the way of any other."""
    if not CHROMIUM:
        pytest.skip("Chromium is not installed")
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-quic"])


@pytest.fixture
def page(browser, address):
    """In a Greek browser with empty storage. A script's error, or a request to another host, fails the test."""
    context, faults = browser.new_context(locale="el-GR", viewport={"width": 1440, "height": 900}), []
    page = context.new_page()
    page.set_default_timeout(120_000)
    page.on("pageerror", faults.append)
    page.on("request", lambda sent: sent.url.startswith((address, "data:", "blob:")) or faults.append(sent.url))
    page.goto(address)
    assert faults == []  # a script that does not load would otherwise show only as a long wait
    yield page
    context.close()
    assert faults == []
