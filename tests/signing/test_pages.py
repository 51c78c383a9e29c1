"""A report's pages against its attachments."""

import io
import json
import subprocess
import sys
from dataclasses import replace

import pytest
from pyhanko.pdf_utils import generic
from pyhanko.sign import fields
from pypdf import PdfWriter

import checker
from checker.base.files import FIXTURES
from checker.report import rounding
from checker.signing.roles import box_of
from tests.signing.forging import appended, painted, printed, signed_elsewhere
from tests.support import declaration, saved

OTHER_FONTS = ('"Geocheck Sans",', '"DejaVu Serif",')
TITLE = declaration("pile/failing.yaml")["project"]["title"]
CHECK = "ec7.pile.compression"


@pytest.fixture(scope="module")
def result(office):
    return checker.check(office.folder / "pile.yaml", language="el")


@pytest.fixture(scope="module")
def older(result):
    return replace(result, version="0.0.9", rules_sha256="0123456789abcdef" * 4)


@pytest.fixture
def judged(office, findings):
    return lambda pdf: findings(signed_elsewhere(office, pdf, "designer"))


def test_an_honest_report_is_compared_whole(office, findings):
    found = findings(office.folder / "3.pdf")
    assert [found[key] for key in ("verified", "qualified", "causes", "pages_compared")] == [True, False, [], "whole"]


def retouches(result):
    return {
        "project": (TITLE, "Another project"),
        "verdict": ("ΔΕΝ ΕΠΑΡΚΕΙ", "ΕΠΑΡΚΕΙ"),
        "utilisation": (rounding.utilisation(result[CHECK], "el"), "0,871"),
        "covered": ("</body>", '<div style="position:fixed;top:0;width:100%;height:70%;background:#fff"></div></body>'),
    }


@pytest.mark.parametrize("what", ["project", "verdict", "utilisation", "covered"])
@pytest.mark.parametrize("claim", ["nothing", "other fonts", "another release"])
def test_retouched_pages_whatever_the_report_claims(what, claim, result, older, judged):
    made = older if claim == "another release" else result
    found = judged(printed(made, retouches(result)[what], *[OTHER_FONTS] * (claim == "other fonts")))
    assert (found["verified"], found["causes"]) == (False, ["tampering"])


def test_the_least_mark_on_a_late_page_is_found_and_cannot_be_signed(office, judged, sign, tmp_path):
    pdf = appended((office.folder / "0.pdf").read_bytes(), painted(3, b"0 g 5 400 0.8 0.8 re f"))
    found = judged(pdf)
    assert (found["causes"], found["pages_differing"]) == (["tampering"], [4])
    (tmp_path / "marked.pdf").write_bytes(pdf)
    assert "see page 4" in sign(tmp_path / "marked.pdf", "designer", "designer")


def test_a_lost_page_and_a_report_without_its_note_of_the_fonts(office, judged):
    for kept, causes in ((None, []), (-1, ["tampering"])):
        writer = PdfWriter(clone_from=office.folder / "0.pdf")
        writer.metadata = {"/Producer": "Another program"}
        if kept:
            writer.remove_page(len(writer.pages) - 1, clean=True)
        writer.write(output := io.BytesIO())
        assert judged(output.getvalue())["causes"] == causes


def test_a_fail_is_not_taken_for_the_pass_that_its_greek_ends_with(judged):
    passing = replace(checker.check(FIXTURES / "pile/complete.yaml", language="el"), version="0.0.9")
    assert judged(printed(passing, ("ΕΠΑΡΚΕΙ", "ΔΕΝ ΕΠΑΡΚΕΙ")))["causes"] == ["tampering"]


@pytest.mark.parametrize(
    "change",
    [
        lambda record: record.update(checks=[], values={}),
        lambda record: record.update(checks=[one for one in record["checks"] if one["status"] != "fail"]),
    ],
)
def test_a_result_without_its_checks_agrees_with_nothing(change, result, older, judged):
    for made in (result, older):
        assert "tampering" in judged(printed(made, record=change))["causes"]


def test_a_changed_row_or_wording_of_the_attached_result(result, judged):
    for change in (lambda r: r["checks"][0]["rows"][-1].update(utilisation=0.01), lambda r: r.update(notices=["Fine"])):
        assert judged(printed(result, record=change))["causes"] == ["tampering"]


def test_another_release_may_reword_lay_out_and_lack_checks(older, office, judged, verify, sign, tmp_path):
    lacking = next(check for check in older.checks if check.status == "not_applicable")
    made = replace(older, checks=tuple(check for check in older.checks if check is not lacking))
    pdf = printed(made, ("εκμετάλλευσης", "χρήσης"), ("<h2 ", '<h2 style="break-before:page" '), detail="full")
    found = judged(pdf)
    assert [found[key] for key in ("verified", "qualified", "added_checks")] == [True, True, [lacking.id]]
    (tmp_path / "older.pdf").write_bytes(pdf)
    status, out = verify(sign(tmp_path / "older.pdf", "designer", "designer"))
    assert status == 0 and out.startswith("VERIFIED WITH RESERVATIONS") and "Not compared: all other text" in out


def test_a_corrected_result_is_no_tampering_and_is_not_signed(older, judged, sign, tmp_path):
    checks = tuple(replace(check, utilisation=1.5) if check.id == CHECK else check for check in older.checks)
    (tmp_path / "older.pdf").write_bytes(pdf := printed(replace(older, checks=checks)))
    found = judged(pdf)
    assert (found["verified"], found["causes"]) == (False, ["corrected_rules"])
    assert found["differences"][0].startswith(f"{CHECK}.utilisation: 1.5 →")
    assert "would not verify" in sign(tmp_path / "older.pdf", "designer", "designer")


def test_another_releases_search_may_end_a_little_elsewhere(older, judged):
    checks = tuple(replace(c, utilisation=c.utilisation * 1.005) if c.id == CHECK else c for c in older.checks)
    found = judged(printed(replace(older, checks=checks)))
    assert found["qualified"] and f"{CHECK}.utilisation" in found["reservations"][-1]


def test_a_machine_whose_last_digits_differ(result, judged):
    """A side that is printed one digit off is excused only if the attached numbers differ too."""
    one_off = (f"{result[CHECK].capacity.value:.0f}", f"{result[CHECK].capacity.value + 1:.0f}")

    def on_the_edge(record):
        next(one for one in record["checks"] if one["id"] == CHECK)["capacity"]["value"] *= 1.00001

    found = judged(printed(result, one_off, record=on_the_edge))
    assert [found[key] for key in ("verified", "qualified", "pages_compared")] == [True, True, "key_facts"]
    assert judged(printed(result, one_off))["causes"] == ["tampering"]


def test_a_machine_with_other_fonts_and_a_character_that_no_font_has(office, judged, run, tmp_path, monkeypatch):
    title = "Mountain PASS 隧道 \U00013000 Ağa office " + "x" * 90
    file = saved(tmp_path / "pile.yaml", declaration("pile/failing.yaml", {"project.title": title}))
    check = ["check", file, "--detail", "summary", "--report"]
    run(*check, tmp_path / "here.pdf")
    found = judged((tmp_path / "here.pdf").read_bytes())
    assert (found["verified"], found["qualified"]) == (True, False)
    serif = '<match><edit name="family" mode="assign_replace"><string>DejaVu Serif</string></edit></match>'
    fonts = f"<fontconfig><dir>/usr/share/fonts</dir><cachedir>{tmp_path}</cachedir>{serif}</fontconfig>"
    with monkeypatch.context() as patch:
        patch.setenv("FONTCONFIG_FILE", str(saved(tmp_path / "fonts.conf", fonts)))
        subprocess.run([sys.executable, "-m", "checker", *check, tmp_path / "there.pdf"], check=False)
    found = judged((tmp_path / "there.pdf").read_bytes())
    assert [found[key] for key in ("verified", "qualified", "pages_compared")] == [True, True, "words"], found


def test_one_word_changed_under_other_fonts(result, judged):
    found = judged(printed(result, OTHER_FONTS, (result.assumptions[0].el[:20], "λάσπη"), detail="full"))
    assert found["causes"] == ["tampering"] and "λάσπη" in json.dumps(found, ensure_ascii=False)


def test_a_report_from_a_workbook_with_amended_rules(run, judged, tmp_path):
    run("new", "pile", "-o", tmp_path / "pile.xlsx")
    saved(tmp_path / "rules/ec7-gr/pile.yaml", f"format: 1\nchecks: [{{id: {CHECK}, require: 1 <= 2}}]")
    report = ("--detail", "summary", "--report", tmp_path / "r.pdf")
    run("check", tmp_path / "pile.xlsx", "--rules", tmp_path / "rules", *report)
    found = judged((tmp_path / "r.pdf").read_bytes())
    assert [found[key] for key in ("verified", "qualified", "rules_amended")] == [True, False, True]


@pytest.mark.parametrize(
    ("box", "page", "holds"),
    [
        ((0, 0, 595, 842), 0, False),
        ((50, 600, 550, 800), 1, False),
        ((*box_of("checker")[:3], 800), 0, False),
        (box_of("designer"), 0, False),
        (box_of("checker"), 0, True),
        ((2, 300, 40, 400), 1, True),
    ],
    ids=["page one", "page two", "out of its box", "over another", "in its box", "in the margin"],
)
def test_a_later_signature_hides_nothing(box, page, holds, office, findings):
    found = findings(signed_elsewhere(office, (office.folder / "1.pdf").read_bytes(), "checker", box, page))
    assert found["causes"] == ([] if holds else ["tampering"])


def note(writer):
    entries = {"/Subtype": generic.pdf_name("/FreeText"), "/Contents": generic.pdf_string("PASS")}
    writer.register_annotation(
        writer.find_page_for_modification(0)[0], writer.add_object(generic.DictionaryObject(entries))
    )


def layers(writer):
    writer.root["/OCProperties"] = generic.DictionaryObject()
    writer.update_root()


def empty_field(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("cover", box=(50, 600, 550, 800)))


@pytest.mark.parametrize("change", [note, layers, empty_field])
def test_what_was_laid_over_the_pages_before_signing(change, office, judged):
    assert judged(appended((office.folder / "0.pdf").read_bytes(), change))["causes"] == ["tampering"]


def test_a_box_that_other_software_signed_in_is_taken(office, sign, tmp_path):
    pdf = signed_elsewhere(office, (office.folder / "0.pdf").read_bytes(), "checker", box_of("checker"))
    (tmp_path / "taken.pdf").write_bytes(pdf)
    assert "already signed" in sign(tmp_path / "taken.pdf", "approver", "checker")
