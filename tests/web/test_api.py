import asyncio
import json
import time

import pytest
from fastapi.testclient import TestClient

from checker.base.files import FIXTURES
from checker.engine.packs.library import Library
from checker.web import answers, documentation
from checker.web.answers import Question
from checker.web.app import application
from checker.web.desk import Desk, Settings
from tests.support import WALL, declaration

pytestmark = pytest.mark.xdist_group("api")
PILE = FIXTURES / "pile/failing.yaml"
CHECK = "/api/v1/check"


@pytest.fixture(scope="module")
def client():
    with TestClient(
        application(Settings(Library(), token="secret")), headers={"Authorization": "Bearer secret"}
    ) as client:
        yield client


def post(client, content, route=CHECK, name="failing.yaml", **options):
    return client.post(route, files={"file": (name, content)}, **options)


def test_it_returns_the_json_of_the_command(client, run, monkeypatch):
    monkeypatch.chdir(PILE.parent)
    response = post(client, PILE.read_bytes(), params={"lang": "el"})
    assert (response.status_code, response.text) == (
        200,
        run("check", PILE.name, "--format", "json", "--lang", "el")[1],
    )


def test_openapi_describes_every_route_and_every_field(client):
    described = client.get("/openapi.json").json()
    assert {path.split("/")[3] for path in described["paths"]} >= {
        "check",
        "preview",
        "declaration",
        "structures",
        "rules",
        "schema",
        "example",
    }
    assert {"200", "401", "413", "422", "503"} <= described["paths"][CHECK]["post"]["responses"].keys()
    for content in (json.dumps(declaration(WALL, {"claims": {"K_h": 0.2}})), "a: ["):
        result = post(client, content).json()
        assert documentation.Result.model_validate(result).model_dump() == result


def test_the_report(client):
    response = post(client, PILE.read_bytes(), params={"report": "html"})
    assert (response.headers["content-type"], response.headers["geocheck-verdict"]) == (
        "text/html; charset=utf-8",
        "fail",
    )
    assert "Calculation report" in response.text


def test_rules_and_schemas(client):
    assert "ec7.pile.compression" in client.get("/api/v1/rules/pile").text
    assert (
        client.get("/api/v1/schema/pile", params={"lang": "el"}).json()["properties"]["code"]["title"] == "Κανονισμός"
    )
    assert client.get("/api/v1/schema/pil").status_code == 404


def test_bad_input_is_4xx_with_its_errors(client):
    response = post(client, PILE.read_bytes() + b"bogus: 1\n", params={"report": "pdf"})
    assert (response.status_code, response.json()["errors"][0]["path"]) == (422, "bogus")
    assert client.post(CHECK, content=b"no form").status_code == 422
    assert post(client, b"x", params={"lang": "fr"}).status_code == 422


def test_a_request_can_neither_bring_rules_nor_name_a_file(client):
    assert post(client, PILE.read_bytes(), params={"rules": "rules"}).status_code == 422
    assert post(client, PILE.read_bytes(), data={"rules": "format: 1"}).status_code == 422
    assert client.post(CHECK, data={"file": str(PILE)}).status_code == 422
    assert post(client, b"", name=str(PILE)).json()["errors"][0]["message"] == "The file is empty."
    assert client.get("/static/..%2Findex.html").status_code == 404


def test_oversize_is_413_whether_or_not_it_says_its_length(client):
    for size in (2 * 1024 * 1024 + 1, 3_000_000):
        assert post(client, b" " * size).status_code == 413
    chunks = iter([b'--b\r\nContent-Disposition: form-data; name="file"; filename="x"\r\n\r\n', b" " * 3_000_000])
    assert (
        client.post(CHECK, content=chunks, headers={"content-type": "multipart/form-data; boundary=b"}).status_code
        == 413
    )


def test_the_token_guards_the_api_and_not_the_page(client):
    for headers in ({"Authorization": ""}, {"Authorization": "Bearer secre"}, {"Authorization": "Basic secret"}):
        assert (
            post(client, b"x", headers=headers).status_code
            == client.get("/api/v1/structures", headers=headers).status_code
            == 401
        )
    assert client.get("/", headers={"Authorization": ""}).status_code == 200


def test_off_loopback_a_token_is_required(run, monkeypatch):
    monkeypatch.delenv("GEOCHECK_TOKEN", raising=False)
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it went on to listen"))
    status, _, error = run("serve", "--host", "0.0.0.0")
    assert status == 2 and "GEOCHECK_TOKEN" in error


def test_a_heavy_request_blocks_no_other_and_a_full_queue_is_503(monkeypatch):
    desk = Desk(Settings(Library(), workers=2, queue=0, seconds=1))
    run = desk.workers.run

    def heavy_or_light(_, __, question, dropped):
        return run(time.sleep, 600) if question.name == "heavy" else answers.Answer(b"light")

    monkeypatch.setattr(desk.workers, "run", heavy_or_light)

    async def traffic():
        def ask(name):
            return asyncio.ensure_future(desk.ask(None, Question(b"", name, Library()), asyncio.Event().wait))

        first = ask("heavy")
        light = await ask("light")
        assert not first.done()
        second, turned_away = ask("heavy"), await ask("light")
        return light, turned_away, await first, await second, await ask("light")

    with desk.threads, desk.workers:
        responses = asyncio.run(traffic())
    assert [response.status_code for response in responses] == [200, 503, 504, 504, 200]
    assert responses[1].headers["retry-after"]
