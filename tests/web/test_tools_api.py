"""The routes of the auditor's tools give what the commands give."""

import base64
import io
import json
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import httpx
import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12
from openpyxl import load_workbook

import checker
from checker.audit.waivers import Waivers
from checker.batch.survey import survey_of_upload
from checker.engine.packs.library import Library
from checker.web.answers import Question, answered
from checker.web.tools import register, verifying
from tests.support import declaration

pytestmark = pytest.mark.xdist_group("page")
RELEASED = Path(__file__).parent.parent / "released/format_1"
BEARING = "ec7.pile.compression"
PASSING, FAILING = "pile/complete.yaml", "pile/failing.yaml"


def encoded(fixture, changes=None):
    return json.dumps(declaration(fixture, changes or {})).encode()


@pytest.fixture(scope="module")
def ask(address):
    def asked(route, content, status=200, files=(), **query):
        parts = [("file", ("d.json", content)), *files]
        response = client.post(f"api/v1/{route}", files=parts, params=query)
        assert response.status_code == status, response.text
        return response

    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        yield asked


@pytest.fixture
def command(run, tmp_path, monkeypatch):
    def json_of(name, content, *options):
        monkeypatch.chdir(tmp_path)
        Path("d.json").write_bytes(content)
        return json.loads(run(name, "d.json", *options, "--format", "json")[1])

    return json_of


def message(response):
    return response.json()["errors"][0]["message"]


def test_keys_go_by_their_titles(ask):
    keys = {one["key"]: one for one in ask("keys", encoded(PASSING)).json()["keys"]}
    assert (keys["pile.length"]["value"], keys["pile.length"]["unit"]) == (20, "m")
    assert keys["loads[1].force"]["title"].startswith("Offices › ")
    assert keys["loads.force"]["declared"] == "60 … 900"


def test_claims_are_judged_even_beside_one_that_cannot_be_read(ask):
    # 1.35 × 600 + 1.5 × (250 + 0.5 × 60) = 1230 kN
    claims = {f"{BEARING}.demand": "1230 kN", f"{BEARING}.utilisation": "0.50", f"{BEARING}.capacity": "much"}
    answer = ask("claims", encoded(PASSING, {"claims": claims})).json()
    assert [one["status"] for one in answer["claims"]] == ["invalid", "pass", "fail"]
    subject = next(one for one in answer["subjects"] if one["id"] == BEARING)
    assert answer["claims"][1]["title"].startswith(subject["title"])
    owners = [BEARING, *(f"{BEARING}@{row['name']}" for row in subject["rows"])]
    offered = {f"{owner}.{one['name']}": f"1 {one['unit']}" for owner in owners for one in subject["symbols"]}
    assert len(checker.check(declaration(PASSING, {"claims": offered})).claims) == len(offered) > 10


def test_diff(ask, command, tmp_path):
    old, new = encoded(PASSING), encoded(PASSING, {"loads.0.force": "1100 kN", "pile.length": "2000 cm"})
    (tmp_path / "new.json").write_bytes(new)
    answer = ask("diff", new, files=[("old", ("old.json", old))]).json()
    assert [(one["old"], one["new"]) for one in answer["view"]["inputs"]] == [("600 kN", "1100 kN")]
    assert (answer["view"]["old"]["status"], answer["view"]["new"]["status"]) == ("pass", "fail")
    assert answer["checks"] == command("diff", old, "new.json")["checks"]
    assert ask("diff", old, 422, [("old", ("broken.yaml", b"a: ["))]).json()["errors"][0]["file"] == "broken.yaml"


def test_size_gives_a_value_that_passes_and_cannot_be_misread(ask, command):
    content = encoded(PASSING, {"resistance.model_factor": "1,9", "language": "el"})
    answer = ask("size", content, vary="model_factor", step="0,067").json()
    (change,), _ = answer.pop("changes"), answer.pop("view")
    assert answer == command("size", content, "--vary", "model_factor", "--step", "0,067")
    assert change["value"] == f"{answer['value']['value']:.4f}".replace(".", ",")
    assert checker.check(declaration(PASSING, {".".join(change["path"]): change["value"]})).verdict == "pass"
    assert "--from" not in message(ask("size", content, 422, vary="model_factor", step="-1"))


def test_a_study_tells_its_progress_and_brings_its_workbook(ask):
    lines = ask("study", encoded(PASSING), vary="loads[0].force=900:1000:100", progress=True).text.splitlines()
    *progress, study = map(json.loads, lines)
    assert progress[-1] == {"done": 2, "total": 2}
    assert [point["verdict"] for point in study["points"]] == ["pass", "fail"]
    sheet = load_workbook(io.BytesIO(base64.b64decode(study["files"]["xlsx"]["base64"]))).active
    assert [row[:2] for row in sheet.values][1:] == [(900, "PASS"), (1000, "FAIL")]
    assert "400" in message(ask("study", encoded(PASSING), 422, vary="loads[0].force=1:401:1", progress=True))
    assert "lenght" in message(ask("study", encoded(PASSING), 422, vary="lenght=1:2:1"))


def test_verify_believes_only_the_certificates_that_it_is_given(ask):
    trust = [("trust", ("root.pem", (RELEASED / "root.pem").read_bytes()))]
    answer = ask("verify", (RELEASED / "signed.pdf").read_bytes(), files=trust).json()
    assert [one["faults"] for one in answer["signatures"]] == [[]] * len(answer["view"]["signatures"]) != []
    unsigned = ask("verify", b"%PDF-1.7", files=trust).json()
    assert (unsigned["verified"], unsigned["view"]["status"], unsigned["view"]["verdict"]) == (False, "fail", None)
    assert "no certificate" in message(ask("verify", b"%PDF", 422, [("trust", ("root.pem", b"root"))]))
    assert "trust" in message(ask("verify", b"%PDF", 422))


def test_verify_accepts_no_private_key(ask):
    key, root = ec.generate_private_key(ec.SECP256R1()), (RELEASED / "root.pem").read_bytes()
    bare, locked = serialization.NoEncryption(), serialization.BestAvailableEncryption(b"secret")
    pem, der, form = serialization.Encoding.PEM, serialization.Encoding.DER, serialization.PrivateFormat.PKCS8
    for content in (
        root + key.private_bytes(pem, form, bare),
        key.private_bytes(der, form, bare),
        key.private_bytes(der, form, locked),
        pkcs12.serialize_key_and_certificates(b"k", key, None, None, locked),
    ):
        assert "private key" in message(ask("verify", b"%PDF", 422, [("trust", ("root.pem", content))]))


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "checker.signing.certificates", None)
    monkeypatch.setitem(sys.modules, "checker.intake.workbook.sheets", None)
    question = Question(b'{"entries": [], "out_of_reach": {"a": "b"}}', "r.json", Library(), report="xlsx")
    assert b"[sign]" in answered(lambda asked: verifying.verified([], [], asked), question).body
    assert b"[workbook]" in answered(register.drawn_up, question).body


def zipped(name, content):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr(name, content)
    return file.getvalue()


def test_the_ends_of_a_large_file_never_clear_an_archive():
    for member, is_skipped in (("notes.txt", False), ("[Content_Types].xml", True)):
        whole = zipped(member, b"x" * 3_000)
        found = survey_of_upload("large", whole[:1_000] + whole[-1_000:], is_whole=False)
        assert (bool(found.skipped), bool(found.out_of_reach)) == (is_skipped, not is_skipped)


def test_the_register_accounts_for_every_file(ask):
    files = {
        "a.yaml": encoded(PASSING),
        "old/renamed.bak": encoded(FAILING),
        "broken.yaml": b"a: [",
        "more.zip": zipped("b.yaml", "a"),
        "notes.txt": b"notes",
        ".git/config": b"",
    }
    found = {"entries": [], "skipped": {}, "out_of_reach": {}}
    for name, content in files.items():
        survey = ask("register/survey", content, name=name).json()
        found["skipped"] |= survey["skipped"]
        found["out_of_reach"] |= survey["out_of_reach"]
        if survey["declarations"]:
            found["entries"] += ask("register/entries", content, name=name).json()["entries"]
    view = ask("register", json.dumps(found)).json()
    assert [(row["file"], row["verdict"]) for row in view["rows"]] == [
        ("more.zip", "invalid"),
        ("broken.yaml", "invalid"),
        ("old/renamed.bak", "fail"),
        ("a.yaml", "pass"),
    ]
    assert [file for file, _ in view["lists"][0]["lines"]] == [".git/", "notes.txt"]
    assert load_workbook(io.BytesIO(ask("register", json.dumps(found), report="xlsx").content)).active.max_row == 5
    assert ask("register/survey", files["a.yaml"], name="a.yaml", size=3_000_000).json()["out_of_reach"]
    for nothing in ('{"entries": []}', '{"entries": [{"file": "a", "verdict": "fine"}]}', "["):
        ask("register", nothing, 422)


def test_one_waiver_does_not_pass_two_files_of_a_register():
    content = encoded(PASSING, {"loads.4.force": "1400 kN", "loads.4.direction": "compression"})
    project = declaration(PASSING)["project"]
    terms = {"check": "ec7.pile.compression_seismic", "max_utilisation": 2, "by": "The authority", "reference": "No 14"}
    granted = {"format": 1, "waivers": [{"project": project["title"], "section": project["section"], **terms}]}
    question = Question(content, "", Library(), waivers=Waivers.read(json.dumps(granted).encode(), "waivers.yaml"))
    entries = [json.loads(register.entries(name, b"{}", question).body)["entries"][0] for name in ("a.yaml", "b.yaml")]

    def verdict(entries):
        findings = replace(question, content=json.dumps({"entries": entries}).encode())
        return json.loads(register.drawn_up(findings).body)["verdict"]

    assert (verdict(entries[:1]), verdict(entries)) == ("pass", "invalid")
