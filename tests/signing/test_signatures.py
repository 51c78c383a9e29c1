import io
import json
import socket
import subprocess
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import serialization
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import pdf_name
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.writer import PageObject
from pyhanko.sign import fields, signers
from pypdf import PdfReader

from checker.engine.packs import library
from checker.engine.packs.compiling import load_pack
from checker.signing.roles import box_of
from tests.signing.forging import appended, clock, signed_elsewhere
from tests.support import saved


def add_page(writer):
    writer.insert_page(PageObject(writer.add_object(generic.StreamObject(stream_data=b"")), (0, 0, 595, 842)))


def add_note(writer):
    note = {"/Type": pdf_name("/Annot"), "/Subtype": pdf_name("/FreeText"), "/Contents": generic.pdf_string("PASS")}
    writer.register_annotation(
        writer.find_page_for_modification(0)[0], writer.add_object(generic.DictionaryObject(note))
    )


def add_empty_field(writer):
    fields.append_signature_field(writer, fields.SigFieldSpec("cover", box=(50, 600, 550, 700)))


def swap(name, content):
    def change(writer):
        names = writer.root["/Names"]["/EmbeddedFiles"]["/Names"]
        spec = next(names[n + 1] for n in range(0, len(names), 2) if names[n + 1]["/UF"] == name)
        spec["/EF"][pdf_name("/F")] = writer.add_object(generic.StreamObject(stream_data=content))
        writer.update_container(spec)

    return change


def test_three_sign_a_failing_report_and_it_still_says_that_it_fails(office, verify, monkeypatch):
    monkeypatch.setattr(socket.socket, "connect", lambda *_: pytest.fail("it reached for the network"))
    status, out = verify(office.folder / "3.pdf")
    assert status == 0
    assert all(f"{name}, {role}," in out for role, name in office.names.items())
    assert "Verdict of the report: FAIL.\n  The recalculation agrees." in out


def test_poppler_finds_the_signatures_valid_and_the_names_in_their_boxes(office):
    def poppler(*command):
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=False).stdout

    report = poppler("pdfsig", "-nocert", office.folder / "3.pdf")
    assert report.count("Signature is Valid") == report.count("ETSI.CAdES.detached") == 3
    for (role, name), heading in zip(office.names.items(), ("Ο μελετητής", "Ο ελεγκτής", "Ο εγκρίνων"), strict=True):
        left, bottom, right, top = box_of(role)
        area = map(str, ("-x", left, "-y", 842 - top - 30, "-W", right - left, "-H", top - bottom + 30))
        text = poppler("pdftotext", "-l", "1", *area, office.folder / "3.pdf", "-")
        assert heading in text and name in text


def test_the_declaration_is_embedded_byte_for_byte(office):
    files = PdfReader(office.folder / "3.pdf").attachments
    assert files["declaration.yaml"] == [(office.folder / "pile.yaml").read_bytes()]
    assert json.loads(files["result.json"][0])["source"] == "pile.yaml"


def test_an_unsigned_report_and_a_file_that_is_none(office, verify):
    status, out = verify(office.folder / "0.pdf")
    assert status == 1 and "not signed" in out
    assert verify(b"%PDF-1.7 nothing")[0] == 1


def test_a_strangers_key(office, sign, verify):
    status, out = verify(sign(office.folder / "1.pdf", "stranger", "checker"))
    assert status == 1
    assert out.count("is valid") == out.count("not trusted") == 1


def test_an_expired_key(office, sign, verify):
    pdf = (office.folder / "0.pdf").read_bytes()
    assert "expired" in sign(office.folder / "0.pdf", "expired", "designer")
    status, out = verify(signed_elsewhere(office, pdf, "expired"))
    assert status == 1 and "expired" in out
    in_time = clock(office, datetime.now(UTC) - timedelta(days=5))
    assert verify(signed_elsewhere(office, pdf, "expired", timestamper=in_time))[0] == 0


def test_refusals_to_sign(office, sign, monkeypatch):
    assert "already signed" in sign(office.folder / "1.pdf", "checker", "designer")
    assert "not a geocheck report" in sign(office.folder / "pile.yaml", "checker", "checker")
    monkeypatch.setenv("GEOCHECK_KEY_PASSPHRASE", "hunter2")
    error = sign(office.folder / "0.pdf", "checker", "checker")
    assert "passphrase is wrong" in error and "hunter2" not in error


@pytest.mark.parametrize("where", [0.02, 0.4, 0.7])
def test_a_changed_byte(where, office, verify):
    pdf = bytearray((office.folder / "1.pdf").read_bytes())
    pdf[int(where * (office.folder / "0.pdf").stat().st_size)] ^= 1
    status, out = verify(bytes(pdf))
    assert status == 1 and "was changed" in out


@pytest.mark.parametrize("change", [add_page, add_note, add_empty_field, swap("declaration.yaml", b"other")])
def test_an_appended_change_even_if_another_signs_over_it(change, office, verify):
    changed = appended((office.folder / "1.pdf").read_bytes(), change)
    for pdf in (changed, signed_elsewhere(office, changed, "checker")):
        status, out = verify(pdf)
        assert status == 1 and "something other than a signature" in out


@pytest.mark.parametrize("tail", [b"more", b"more\n%%EOF\n"])
def test_appended_bytes(tail, office, verify):
    assert verify((office.folder / "1.pdf").read_bytes() + tail)[0] == 1


def test_attachments_swapped_before_signing(office, sign, verify, run, tmp_path):
    other = saved(tmp_path / "pile.yaml", (office.folder / "pile.yaml").read_text("utf-8") + "# other\n")
    one = appended((office.folder / "0.pdf").read_bytes(), swap("declaration.yaml", other.read_bytes()))
    both = appended(one, swap("result.json", run("check", other, "--format", "json", "--lang", "el")[1].encode()))
    for pdf, cause in ((one, "not the one that was calculated"), (both, "its pages do not show")):
        status, out = verify(signed_elsewhere(office, pdf, "designer"))
        assert status == 1 and cause in out
        (tmp_path / "swapped.pdf").write_bytes(pdf)
        assert cause in sign(tmp_path / "swapped.pdf", "designer", "designer")


def test_a_signature_and_a_document_timestamp_by_other_software(office, verify):
    pdf = signed_elsewhere(office, (office.folder / "1.pdf").read_bytes(), "approver", box_of("approver"))
    stamped = signers.PdfTimeStamper(clock(office)).timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), "sha256")
    for version in (pdf, stamped.getvalue()):
        status, out = verify(version)
        assert status == 0 and f"{office.names['approver']}, approver" in out


@pytest.mark.parametrize(
    ("addition", "status"), [("# a comment", 0), ("checks: [{id: ec7.pile.compression, require: 1 <= 2}]", 1)]
)
def test_other_rules_are_told_from_a_changed_document(addition, status, office, verify, monkeypatch):
    later = (*library._stock(), library.SourceFile("ec7-gr/pile/later.yaml", f"format: 1\n{addition}"))
    monkeypatch.setattr(library, "_stock", lambda: later)
    monkeypatch.setattr("checker.audit.checking.load_pack", load_pack.__wrapped__)
    found, out = verify(office.folder / "1.pdf")
    assert found == status
    assert "rules are another version" in out and "was changed" not in out


def test_amended_rules_travel_with_the_report(office, run, sign, verify, tmp_path):
    saved(tmp_path / "rules/ec7-gr/pile.yaml", "format: 1\nchecks: [{id: ec7.pile.compression, require: 1 <= 2}]")
    run("check", office.folder / "pile.yaml", "--rules", tmp_path / "rules", "--report", tmp_path / "r.pdf")
    status, out = verify(sign(tmp_path / "r.pdf", "designer", "designer"))
    assert status == 0 and "not the stock ones. Added or amended: ec7.pile.compression" in out


def test_a_token_whose_key_and_certificate_have_different_labels(office, run, verify, tmp_path, monkeypatch):
    import pkcs11
    from pkcs11.util.x509 import decode_x509_certificate

    module = next(Path("/usr/lib").rglob("libsofthsm2.so"), None)
    if module is None:
        pytest.skip("SoftHSM is not installed")
    monkeypatch.setenv("SOFTHSM2_CONF", str(saved(tmp_path / "hsm.conf", f"directories.tokendir = {tmp_path}\n")))
    holder = office.holders["checker"]
    encoding = (serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    (tmp_path / "key.pem").write_bytes(holder.key.private_bytes(*encoding))
    for command in (
        "--init-token --free --label card --so-pin 0000",
        f"--import {tmp_path}/key.pem --token card --label me --id 01",
    ):
        subprocess.run(["softhsm2-util", *command.split(), "--pin", "1234"], check=True, capture_output=True)
    with pkcs11.lib(str(module)).get_token(token_label="card").open(rw=True, user_pin="1234") as session:
        certificate = decode_x509_certificate(holder.certificate.public_bytes(serialization.Encoding.DER))
        session.create_object(
            {
                **certificate,
                pkcs11.Attribute.LABEL: "my certificate",
                pkcs11.Attribute.ID: b"\1",
                pkcs11.Attribute.TOKEN: True,
            }
        )
    command = (
        "sign",
        office.folder / "1.pdf",
        "--pkcs11",
        module,
        "--token",
        "card",
        "--role",
        "checker",
        "-o",
        tmp_path / "s.pdf",
    )
    assert "token cannot be used" in run(*command)[2]
    monkeypatch.setenv("GEOCHECK_KEY_PASSPHRASE", "1234")
    assert run(*command)[0] == 0
    assert verify(tmp_path / "s.pdf")[0] == 0
    for label in ("me", "my certificate"):
        assert run(*command, "--key-label", label)[0] == 0
    assert "have a certificate: my certificate" in run(*command, "--key-label", "other")[2]
