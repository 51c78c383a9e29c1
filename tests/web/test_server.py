"""The real server, on a port of loopback, and clients that leave or stall."""

import json
import os
import signal
import socket
import subprocess
import sys
from contextlib import contextmanager

import httpx
import pytest
from fastapi.testclient import TestClient

from checker.base.files import FIXTURES
from checker.engine.packs.library import Library
from checker.web.app import application
from checker.web.desk import Settings
from tests.support import declaration

pytestmark = pytest.mark.xdist_group("server")
LIGHT = (FIXTURES / "pile/complete.yaml").read_bytes()
FINE_GRID = {f"support.bolts.0.{way}_spacing": "0.5 m" for way in ("circumferential", "longitudinal")}
HEAVY = json.dumps(declaration("tunnel_wedge/supported.yaml", {"analysis.samples": 2_000_000, **FINE_GRID})).encode()
PATIENCE = 60  # ends a test that would otherwise wait for many minutes


@contextmanager
def serving():
    start = "import sys, checker.cli as c, checker.web.guard as g; g.STALL_SECONDS = 1.5; sys.exit(c.console())"
    options = ["--port", "0", "--jobs", "1", "--timeout", "900", "--allow-host", "checks.example"]
    environment = {key: value for key, value in os.environ.items() if key != "GEOCHECK_TOKEN"}
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", start, "serve", *options], env=environment, **pipes) as process:
        try:
            process.url = httpx.URL(process.stdout.readline().decode().strip() + "api/v1/check")
            yield process
        finally:
            process.kill()


@pytest.fixture(scope="module")
def server():
    with serving() as process:
        yield process


def post(server, content=LIGHT, **headers):
    return httpx.post(server.url, files={"file": ("x", content)}, headers=headers, timeout=PATIENCE, trust_env=False)


def sent(server, content, upto=None):
    request = httpx.Request("POST", server.url, files={"file": ("x", content)})
    head = "".join(f"{name}: {value}\r\n" for name, value in request.headers.items())
    client = socket.create_connection((server.url.host, server.url.port), PATIENCE)
    client.sendall((f"POST {server.url.path} HTTP/1.1\r\n{head}\r\n".encode() + request.read())[:upto])
    return client


def all_received(server):
    """The server has read whatever was sent before this."""
    assert httpx.get(server.url.join("structures"), timeout=PATIENCE, trust_env=False).status_code == 200


def test_work_is_dropped_when_its_client_leaves(server):
    clients = [sent(server, HEAVY) for _ in range(4)]
    all_received(server)
    for client in clients:
        client.close()
    assert post(server).json()["verdict"] == "pass"


def test_a_stalled_upload_and_stalled_headers_are_ended(server):
    with sent(server, LIGHT, -100) as in_body, sent(server, LIGHT, 40) as in_headers:
        assert in_body.makefile("rb").read().startswith(b"HTTP/1.1 408")
        assert in_headers.recv(100) == b""


def test_a_foreign_host_or_origin_is_refused(server):
    own = f"localhost:{server.url.port}"
    for host in ("other.example", "localhost.other.example", "other.example@localhost", "["):
        assert post(server, host=host).status_code == 403
    for origin in ("https://other.example", "null", "http://localhost:1"):
        assert post(server, host=own, origin=origin).status_code == 403
    assert post(server, host=own, origin=f"http://{own}").status_code == 200
    assert post(server, host=f"[::1]:{server.url.port}").status_code == 200
    for host in (own, "checks.example"):  # as a proxy passes it on
        assert post(server, host=host, origin="https://checks.example").status_code == 200


def test_it_stops_on_sigterm_whatever_is_under_way():
    with serving() as server, sent(server, HEAVY) as running, sent(server, HEAVY) as waiting, sent(server, LIGHT, -100):
        all_received(server)
        server.send_signal(signal.SIGTERM)
        assert running.recv(12) == waiting.recv(12) == b"HTTP/1.1 503"
        assert server.communicate(timeout=PATIENCE)[1] == b""


def test_no_upload_reaches_the_disk(monkeypatch):
    monkeypatch.setattr("tempfile.SpooledTemporaryFile.rollover", lambda _: pytest.fail("it was written to a file"))
    with TestClient(application(Settings(Library()))) as client:
        response = client.post("/api/v1/check", files={"file": ("x", LIGHT + b"#" * 1_900_000)})
    assert response.json()["verdict"] == "pass"
