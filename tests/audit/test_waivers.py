"""The pile carries 1.35 · 900 + 1.5 · 300 = 1665 kN against 1364 / 1.3 = 1049 kN: 1.587."""

import json
from xml.etree import ElementTree

import pytest
from fastapi.testclient import TestClient
from openpyxl import load_workbook

import checker
from checker.audit.waivers import Waivers
from checker.engine.packs.library import Library
from checker.report.html import report_html
from checker.web.app import application
from checker.web.desk import Settings
from tests.ground.sites import CUTTING, ROCK, SAND, SOFT, level
from tests.support import checked, declaration, refused, saved

PILE, CHECK = "pile/failing.yaml", "ec7.pile.compression"
VOUCHED = {"by": "Test Designer", "reference": "Ground report 3"}
FAILING = {
    "project": {"title": "Γέφυρα Γ1", "section": "Χ.Θ. 2+450"},
    "resistance.model_factor": 1.3,
    "attestations": dict.fromkeys(("ec7.pile.evidence", "ec7.pile.other_limit_states"), VOUCHED),
}
SOUND = FAILING | {"loads[0].force": "400 kN"}
WAIVER = {
    "project": "Γέφυρα Γ1",
    "section": "Χ.Θ. 2+450",
    "check": CHECK,
    "max_utilisation": 1.6,
    "by": "Head of <b>Works",
    "reference": "Decision 14/7",
}
RULES = "ec7-gr/pile.yaml"


@pytest.fixture
def pile(tmp_path):
    return saved(tmp_path / "pile.yaml", declaration(PILE, FAILING))


@pytest.fixture
def waivers(tmp_path):
    def written(*changes, name="waivers.yaml"):
        entries = [{k: v for k, v in (WAIVER | change).items() if v is not None} for change in changes or [{}]]
        return saved(tmp_path / name, {"format": 1, "waivers": entries})

    return written


def test_a_waived_check_keeps_its_figures(waivers):
    result = checked(PILE, FAILING, waivers=waivers())
    assert (result.verdict, result[CHECK].status) == ("pass", "waived")
    assert result[CHECK].utilisation == pytest.approx(1665 * 1.3 / 1364, rel=1e-3)
    (entry,) = result.to_dict()["waivers"]
    assert entry.items() >= (WAIVER | {"outcome": "applied", "utilisation": result[CHECK].utilisation}).items()
    cover = report_html(result).partition("</section>")[0]
    for shown in ("with waivers", "utilisation 1.587; accepted up to 1.6 by Head of &lt;b&gt;Works (Decision 14/7)"):
        assert shown in cover
    assert "Every binding check" not in cover


@pytest.mark.parametrize(
    ("change", "outcomes"),
    [
        ({"max_utilisation": 1.58}, ["exceeded"]),
        ({"check": "ec7.pile.tension"}, ["not_needed"]),
        ({"check": "ec7.pile.compresion"}, ["unknown_check"]),
        ({"input_sha256": "0123456789ab"}, ["other_file"]),
        ({"section": "Χ.Θ. 2+45"}, []),
        ({"section": None}, []),
        ({"project": "Γέφυρα Γ2"}, []),
    ],
)
def test_what_a_waiver_does_not_reach(waivers, change, outcomes):
    result = checked(PILE, FAILING, waivers=waivers(change))
    assert (result.verdict, [effect.outcome for effect in result.waivers]) == ("fail", outcomes)
    assert result.other_waivers == 1 - len(outcomes)


def test_names_are_alike_if_they_look_alike_and_a_digest_may_be_short(waivers):
    digest = checked(PILE, FAILING).input_sha256[:12]
    change = {"section": " X.Θ.  2+450", "input_sha256": digest, "max_utilisation": "159 %"}
    assert checked(PILE, FAILING, waivers=waivers(change)).verdict == "pass"


def own_check(tmp_path, **keys):
    about = {"id": "own", "title": {"en": "T", "el": "Τ"}, "clause": "C", "basis": "code"}
    saved(tmp_path / "rules" / RULES, {"format": 1, "checks": [about | keys]})
    return tmp_path / "rules"


DOUBT = {"when": "true", "en": "Doubtful.", "el": "Αμφίβολο."}


@pytest.mark.parametrize(
    ("keys", "status", "verdict"),
    [
        ({"require": "1.6 <= 1"}, "waived", "pass"),
        ({"require": "1.6000001 <= 1"}, "fail", "fail"),
        ({"require": "1.1 <= 1 and 1.7 <= 1"}, "fail", "fail"),
        ({"require": "1.1 <= 1 and 1 <= 0"}, "fail", "fail"),
        ({"require": {"fail": {"en": "It overturns.", "el": "Ανατρέπεται."}}}, "fail", "fail"),
        ({"require": "1.1 <= 1 and sqrt(-1) <= 1"}, "not_verified", "incomplete"),
        ({"require": "1.1 <= 1", "unproved_if": [DOUBT]}, "not_verified", "incomplete"),
        ({"attest": {"en": "So it is.", "el": "Έτσι είναι."}}, "not_verified", "incomplete"),
        ({"require": "1.1 <= 1", "grade": "advisory"}, "warning", "pass"),
    ],
)
def test_only_a_sure_figure_within_the_limit_is_covered(tmp_path, waivers, keys, status, verdict):
    result = checked(PILE, SOUND, rules=own_check(tmp_path, **keys), waivers=waivers({"check": "own"}))
    assert (result["own"].status, result.verdict, bool(result.waived)) == (status, verdict, status == "waived")


def test_a_figure_just_beyond_its_waiver_is_not_rounded_into_it(tmp_path, waivers, run):
    options = ("--rules", own_check(tmp_path, require="1.60004 <= 1"), "--waivers", waivers({"check": "own"}))
    assert (
        "utilisation 1.60004; accepted up to 1.6 "
        in run("check", saved(tmp_path / "pile.yaml", declaration(PILE, SOUND)), *options)[1]
    )


def test_a_wrong_claim_is_not_waived(waivers):
    file = waivers({}, {"check": "audit.claims"})
    for claimed, verdict in (("pass", "fail"), ("fail", "pass")):
        assert checked(PILE, FAILING | {"claims": {f"{CHECK}.status": claimed}}, waivers=file).verdict == verdict


def test_a_declaration_cannot_carry_one():
    assert "--waivers" in refused(PILE, {"waivers": [WAIVER]})["waivers"]


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ([{"by": "…"}], "waivers[0].by"),
        ([{"reference": None}], "waivers[0].reference"),
        ([{"max_utilisation": 0.9}], "waivers[0].max_utilisation"),
        ([{"max_utilisation": 120}], "waivers[0].max_utilisation"),
        ([{"input_sha256": "abc"}], "waivers[0].input_sha256"),
        ([{}, {"max_utilisation": 2}], CHECK),
    ],
)
def test_a_faulty_file_is_refused_with_its_line(waivers, changes, path):
    (error,) = checker.check(declaration(PILE), waivers=waivers(*changes)).errors
    assert (error.path, error.place.file[-12:], bool(error.line)) == (path, "waivers.yaml", True)


def test_the_command(pile, waivers, run):
    status, out, error = run("check", pile, "--waivers", waivers({}, {"section": "Km 9"}))
    assert (status, out.split("  ")[0]) == (0, "PASS with waivers")
    assert "1665 kN > 1049 kN; utilisation 1.587" in out
    assert "waivers.yaml:9: ec7.pile.compression: The waiver matches nothing" in error


def test_two_sections_of_one_name_do_not_share_a_waiver(tmp_path, pile, waivers, run):
    files = [saved(tmp_path / "in" / name, f"# {name}\n" + pile.read_text("utf-8")) for name in "ab"]
    for command in (("check", *files), ("batch", tmp_path / "in", "--out", tmp_path / "out", "--jobs", 1)):
        status, _, error = run(*command, "--waivers", waivers())
        assert (status, "covers several declarations" in error) == (2, True)
    assert ElementTree.parse(tmp_path / "out/junit.xml").getroot().get("errors") == "1"


def test_a_batch(tmp_path, waivers, run, workers_in_this_process):
    saved(tmp_path / "in/pile.yaml", declaration(PILE, FAILING))
    file, out = waivers({}, {"section": "Km 9"}, name="in/decisions.yaml"), tmp_path / "out"
    command = ("batch", tmp_path / "in", "--out", out, "--jobs", 1, "--waivers", file)
    for _ in ("afresh", "from its stamps"):
        status, said, error = run(*command)
        assert (status, error.count("matches nothing")) == (0, 1)
        assert "PASS with waivers: 1" in said and "decisions.yaml: The file of waivers." in said
    cells = " ".join(
        str(cell) for sheet in load_workbook(out / "register.xlsx") for row in sheet.values for cell in row
    )
    for text in (cells, *((out / name).read_text("utf-8") for name in ("register.html", "junit.xml"))):
        assert "utilisation 1.587; accepted up to 1.6" in text and "matches nothing" in text
    waivers({"max_utilisation": 1.1}, name="in/decisions.yaml")
    assert run(*command)[0] == 1


def test_the_server(pile, waivers):
    granted = Waivers.at(waivers({}, {"section": "Km 9", "reference": "Not for this client"}))
    upload = {"file": ("pile.yaml", pile.read_bytes())}
    with TestClient(application(Settings(Library(), workers=1, waivers=granted))) as client:
        view = client.post("/api/v1/preview", files=upload).json()
        page = client.post("/api/v1/check?report=html", files=upload)
        result = client.post("/api/v1/check", files=upload).text
    assert (view["headline"], view["checks"][0]["status"]) == ("PASS with waivers", "waived")
    assert "utilisation 1.587" in view["notices"][0]
    assert (page.headers["Geocheck-Verdict"], page.headers["Geocheck-Waived"]) == ("pass", "1")
    assert json.loads(result)["waivers"][0]["outcome"] == "applied"
    assert "Not for this client" not in page.text + result + str(view)


def test_a_waiver_does_not_vouch_for_an_unusual_value(tmp_path, waivers):
    """It is within its waiver only by a base resistance of 35 MPa."""
    rules = own_check(tmp_path, require="11000 kN <= max_over(test, R_b)", for_each=["sense=compression"])
    result = checked(
        PILE,
        SOUND | {"resistance.profiles": [{"base": "10000 kN", "shaft": "900 kN"}]},
        rules=rules,
        waivers=waivers({"check": "own"}),
    )
    assert (result["own"].status, result.verdict) == ("waived", "incomplete")
    assert "own" in result["ground.evidence"].reason.en


@pytest.mark.parametrize(("below", "status"), [(SOFT, "not_verified"), (ROCK, "waived")])
def test_a_waived_slip_is_searched_as_hard_as_one_that_passes(tmp_path, waivers, below, status):
    """The section ends just above the second stratum. Within it the factor lies between 1.5 and 3."""
    changes = CUTTING | {
        "project": FAILING["project"],
        "strata": [SAND | {"cohesion": "15 kPa"}, below | {"top": level(-2)}],
        "geometry.base": level(-1.5),
        "analysis": {"surface": {"search": "circle"}},
        "required_factors": {"FS_static": 3},
    }
    file = waivers({"check": "slope.own_search", "max_utilisation": 2})
    check = checked("slope/plane.yaml", changes, waivers=file)["slope.own_search"]
    assert (check.status, 1.5 < check.factor_of_safety < 3) == (status, True)
