"""Ways to make a failing report look like a pass that leave its attachments true."""

import io
from dataclasses import replace

import pytest
from pyhanko.sign import fields
from pypdf import PdfWriter
from pypdf.generic import DecodedStreamObject, NameObject

import checker
from checker.base.files import FIXTURES
from checker.signing.contents import contents_of
from checker.signing.roles import box_of
from tests.signing.forging import appended, painted, printed, signed_elsewhere
from tests.support import saved

CHECK = "ec7.pile.compression"
VERDICT = "<strong>ΔΕΝ ΕΠΑΡΚΕΙ</strong>"


@pytest.fixture(scope="module")
def older(office):
    return replace(checker.check(office.folder / "pile.yaml", language="el"), version="0.0.9")


@pytest.mark.parametrize(
    "shown",
    [
        '<span style="font-size:1pt">ΔΕΝ</span> <strong>ΕΠΑΡΚΕΙ</strong>',
        '<strong><span style="color:#d4d4d4">ΔΕΝ</span> ΕΠΑΡΚΕΙ</strong>',
        "<strong>\u0415\u041f\u0410\u0420\u041a\u0415\u0406</strong> <small>ΔΕΝ ΕΠΑΡΚΕΙ</small>",
        '<strong style="position:absolute;top:190mm">ΔΕΝ</strong> <strong>ΕΠΑΡΚΕΙ</strong>',
        '<strong>ΔΕΝ</strong><strong style="margin-left:70mm">ΕΠΑΡΚΕΙ</strong>',
    ],
    ids=["tiny", "pale", "letters that look alike", "elsewhere", "far apart"],
)
def test_the_verdict_of_another_release_must_catch_the_eye(shown, older):
    assert [fault.cause for fault in contents_of(printed(older, (VERDICT, shown))).faults] == ["tampering"]


def test_a_picture_in_a_report_of_another_release(older):
    image = b"q 200 0 0 60 100 300 cm BI /W 1 /H 1 /BPC 8 /CS /G ID \x80 EI Q"
    (fault,) = contents_of(appended(printed(older), painted(0, image))).faults
    assert "a picture" in fault.message.en


def test_pages_that_were_compared_in_part_do_not_speak_for_the_verdict(older):
    contents = contents_of(printed(older, ("εκμετάλλευσης", "χρήσης")))
    assert not contents.faults and "Whatever the pages show, the verdict is FAIL" in contents.reservations[-1].en
    assert f"{CHECK} {older[CHECK].utilisation:.3f}" in contents.reservations[-1].en


def test_a_signature_that_draws_beside_the_content_is_a_reservation(office, findings):
    found = findings(signed_elsewhere(office, (office.folder / "1.pdf").read_bytes(), "checker", (5, 200, 45, 400)))
    assert found["qualified"] and "Signature1" in found["reservations"][0]


def test_so_is_a_field_that_draws_and_that_nobody_signed(office):
    def drawn(writer):
        spec = fields.SigFieldSpec("approver", box=box_of("approver"), empty_field_appearance=True)
        fields.append_signature_field(writer, spec)

    contents = contents_of(appended((office.folder / "0.pdf").read_bytes(), drawn))
    assert not contents.faults and "approver" in contents.reservations[0].en


def test_a_pass_that_rests_on_amended_rules_is_a_reservation(office, run, findings, tmp_path):
    failed = [check.id for check in checker.check(FIXTURES / "pile/failing.yaml").checks if check.status == "fail"]
    relaxed = ", ".join(f"{{id: {name}, require: 1 <= 2}}" for name in failed)
    saved(tmp_path / "rules/ec7-gr/pile.yaml", f"format: 1\nchecks: [{relaxed}]")
    report = ("--detail", "summary", "--report", tmp_path / "r.pdf")
    run("check", office.folder / "pile.yaml", "--rules", tmp_path / "rules", *report)
    found = findings(signed_elsewhere(office, (tmp_path / "r.pdf").read_bytes(), "designer"))
    assert found["verdict"] != "fail" and (found["qualified"], found["verdict_unamended"]) == (True, "fail")


def rewritten(office, change):
    change(writer := PdfWriter(clone_from=office.folder / "0.pdf"))
    writer.write(output := io.BytesIO())
    return output.getvalue()


def test_a_further_attachment_is_a_reservation(office):
    contents = contents_of(rewritten(office, lambda writer: writer.add_attachment("result (final).json", b"{}")))
    assert not contents.faults and "result (final).json" in contents.reservations[0].en


def test_an_attachment_that_is_another_file_to_another_viewer(office, findings):
    def doubled(writer):
        (other := DecodedStreamObject()).set_data(b'{"verdict": "pass"}')
        (attached,) = (one for one in writer.attachment_list if one.name == "result.json")
        entries = attached.pdf_object["/EF"]
        entries.update({NameObject("/UF"): entries.raw_get("/F"), NameObject("/F"): writer._add_object(other)})

    assert findings(signed_elsewhere(office, rewritten(office, doubled), "designer"))["causes"] == ["not_a_report"]
