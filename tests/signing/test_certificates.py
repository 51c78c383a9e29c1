"""Purposes, revocation and time."""

import io
import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import crl, ocsp, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.serialization import Encoding
from cryptography.x509.ocsp import OCSPCertStatus, OCSPResponderEncoding, OCSPResponseBuilder
from cryptography.x509.oid import ExtendedKeyUsageOID as Purpose
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore

from checker.signing.certificates import is_for_signing, trusted_roots
from checker.signing.revocation import lists_in
from checker.signing.verifying import signatures_of
from tests.signing.forging import clock, sealed, signed_elsewhere
from tests.signing.keys import certified, stored


def ago(days):
    return datetime.now(UTC) - timedelta(days=days)


def listing(authority, *revoked, since=3, made=1, until=-5, reason=None):
    builder = x509.CertificateRevocationListBuilder(authority.certificate.subject, ago(made), ago(until))
    for holder in revoked:
        entry = x509.RevokedCertificateBuilder(holder.certificate.serial_number, ago(since))
        builder = builder.add_revoked_certificate(
            (entry.add_extension(x509.CRLReason(reason), False) if reason else entry).build()
        )
    return builder.sign(authority.key, hashes.SHA256()).public_bytes(Encoding.DER)


def with_store(pdf, **data):
    DocumentSecurityStore.add_dss(output := io.BytesIO(pdf), None, **data)
    return output.getvalue()


@pytest.fixture
def report(office):
    return (office.folder / "0.pdf").read_bytes()


@pytest.fixture
def doubts(office):
    root = asn1.Certificate.load(office.root.certificate.public_bytes(Encoding.DER))

    def of(pdf, *lists):
        signatures = signatures_of(pdf, [root], [crl.CertificateList.load(one) for one in lists])
        assert signatures
        return " ".join(fault.message.en for one in signatures for fault in one.faults)

    return of


@pytest.fixture
def veteran(office):
    """With a certificate old enough for dates in the past."""
    return stored(office, "veteran", certified("Veteran", office.root, (-50, 50)))


@pytest.mark.parametrize(
    ("purposes", "may"),
    [
        ([Purpose.SERVER_AUTH, Purpose.CLIENT_AUTH], False),
        ([Purpose.SERVER_AUTH, Purpose.EMAIL_PROTECTION], False),
        ([Purpose.CODE_SIGNING], False),
        ([Purpose.TIME_STAMPING], False),
        ([Purpose.CLIENT_AUTH, Purpose.EMAIL_PROTECTION], True),
        ([x509.ObjectIdentifier("1.3.6.1.5.5.7.3.36")], True),
    ],
)
def test_purposes(purposes, may, office):
    certificate = certified("Holder", office.root, purposes=purposes).certificate
    assert is_for_signing(asn1.Certificate.load(certificate.public_bytes(Encoding.DER))) == may


def test_a_web_server_is_no_signer(office, report, findings, sign):
    stored(office, "server", certified("www.example", office.root, purposes=[Purpose.SERVER_AUTH]))
    assert findings(signed_elsewhere(office, report, "server"))["causes"] == ["distrust"]
    assert "not one for signing" in sign(office.folder / "0.pdf", "server", "designer")


def test_digital_signature_alone_is_enough_unless_it_names_a_host(office, report, findings):
    for host, causes in ((None, []), ("www.example", ["distrust"])):
        stored(office, "plain", certified("Plain", office.root, commits=False, host=host))
        assert findings(signed_elsewhere(office, report, "plain"))["causes"] == causes


def test_a_revoked_key_by_a_given_list_and_by_an_embedded_one(office, findings, sign, tmp_path):
    (tmp_path / "list.crl").write_bytes(
        revoking := listing(office.root, office.holders["designer"], since=0.5, made=0.1)
    )
    once = office.folder / "1.pdf"
    (tmp_path / "stored.pdf").write_bytes(with_store(once.read_bytes(), crls=[crl.CertificateList.load(revoking)]))
    for found in (findings(once, "--crl", tmp_path / "list.crl"), findings(tmp_path / "stored.pdf")):
        assert found["causes"] == ["distrust"] and "revoked" in found["signatures"][0]["faults"][0]
    assert "revoked" in sign(office.folder / "0.pdf", "designer", "designer", "--crl", tmp_path / "list.crl")
    assert "revoked" in sign(tmp_path / "stored.pdf", "checker", "checker")
    assert "no revocation list" in sign(once, "checker", "checker", "--crl", office.folder / "root.pem")


@pytest.mark.parametrize("encoding", ["ascii", "utf-8-sig", "utf-16"])
def test_a_root_and_its_list_in_one_file_as_editors_save_it(encoding, office, tmp_path):
    both = (office.root.certificate, x509.load_der_x509_crl(listing(office.root)))
    text = "".join(one.public_bytes(Encoding.PEM).decode() for one in both)
    (tmp_path / "both.pem").write_text(text, encoding, newline="\r\n")
    found = (*trusted_roots([tmp_path / "both.pem"]), *lists_in([tmp_path / "both.pem"]))
    assert [one.dump() for one in found] == [one.public_bytes(Encoding.DER) for one in both]


def test_which_lists_count(office, report, veteran, doubts):
    pdf = signed_elsewhere(office, report, "veteran")
    assert "revoked" in doubts(pdf, listing(office.root, veteran, made=2, until=1))  # though it has run out
    assert doubts(pdf, listing(office.root, office.holders["checker"])) == ""
    assert doubts(pdf, listing(certified("Test root"), veteran)) == ""  # another's, under the same name
    cleared = listing(office.root, made=0.5)
    suspended = listing(office.root, veteran, reason=x509.ReasonFlags.certificate_hold)
    assert "revoked" in doubts(pdf, suspended) and doubts(pdf, suspended, cleared) == ""
    assert "revoked" in doubts(pdf, listing(office.root, veteran), cleared)


def test_an_embedded_ocsp_answer(office, report, veteran, doubts):
    root = office.root
    revoked = (OCSPCertStatus.REVOKED, ago(1), None, ago(2), None)
    builder = OCSPResponseBuilder().add_response(veteran.certificate, root.certificate, hashes.SHA1(), *revoked)
    answer = builder.responder_id(OCSPResponderEncoding.HASH, root.certificate).sign(root.key, hashes.SHA256())
    answers = [ocsp.OCSPResponse.load(answer.public_bytes(Encoding.DER))]
    assert "revoked" in doubts(with_store(signed_elsewhere(office, report, "veteran"), ocsps=answers))


def test_a_revoked_authority_takes_its_signers_with_it(office, report, doubts):
    branch = certified("Branch", office.root, (-50, 50), is_authority=True)
    stored(office, "member", certified("Member", branch), branch)
    pdf = signed_elsewhere(office, report, "member")
    assert doubts(pdf) == "" and "Branch is revoked" in doubts(pdf, listing(office.root, branch))


def test_only_a_trusted_timestamp_from_before_the_revocation_saves_a_signature(office, report, veteran, doubts):
    revoking = listing(office.root, veteran)
    before, after = (signed_elsewhere(office, report, "veteran", timestamper=clock(office, ago(n))) for n in (4, 2))
    assert doubts(before, revoking) == "" and "revoked" in doubts(after, revoking)
    assert "revoked" in doubts(before, listing(office.root, veteran, office.holders["clock"]))
    own_clock = signed_elsewhere(office, report, "veteran", timestamper=clock(office, ago(4), "veteran"))
    assert "revoked" in doubts(own_clock, revoking)


def test_document_and_archive_timestamps_outlive_certificates(office, report, doubts):
    stored(office, "old", certified("Old", office.root, (-60, -40)))
    stored(office, "old clock", certified("Old clock", office.root, (-60, -20), purposes=[Purpose.TIME_STAMPING]))
    bare = signed_elsewhere(office, report, "old")
    assert doubts(sealed(bare, clock(office, ago(50)))) == ""
    assert "expired" in doubts(sealed(bare, clock(office, ago(30))))
    old_clock = clock(office, ago(50), "old clock")
    for pdf in (sealed(bare, old_clock), signed_elsewhere(office, report, "old", timestamper=old_clock)):
        assert "expired" in doubts(pdf) and "expired" in doubts(sealed(pdf, clock(office, ago(10))))
        assert doubts(sealed(pdf, clock(office, ago(30)))) == ""


def test_sign_warns_and_with_roots_refuses_a_stranger(office, run, sign, tmp_path):
    options = ("--key", office.folder / "designer.p12", "--role", "designer", "-o", tmp_path / "warned.pdf")
    end = f"{office.holders['designer'].certificate.not_valid_after_utc:%Y-%m-%d}"
    assert f"when its certificate ends, on {end}" in run("sign", office.folder / "0.pdf", *options)[2]
    trust = ("--trust", office.folder / "root.pem")
    assert "not trusted" in sign(office.folder / "0.pdf", "stranger", "designer", *trust)
    assert "needs --timestamp" in sign(office.folder / "0.pdf", "designer", "designer", "--long-term")


@contextmanager
def authority(office):
    """A timestamp service and a revocation list on loopback. Asked as a proxy, it answers the same."""

    class Service(BaseHTTPRequestHandler):
        def answer(self, kind, content):
            self.server.asked.append(self.path)
            self.send_response(200)
            self.send_header("Content-Type", kind)
            self.end_headers()
            self.wfile.write(content)

        def do_GET(self):
            self.answer("application/pkix-crl", listing(office.root, *self.server.revoked, since=0.5, made=0.1))

        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.answer("application/timestamp-reply", clock(office).request_tsa_response(request).dump())

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Service) as server:
        server.url, server.asked, server.revoked = f"http://127.0.0.1:{server.server_port}/", [], []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.shutdown()


def test_a_named_timestamp_service(office, sign, verify, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with authority(office) as service:
        signed = sign(office.folder / "0.pdf", "designer", "designer", "--timestamp", service.url)
    assert "timestamped: The signature is valid" in verify(signed)[1]


def test_long_term_signatures_in_turn_through_a_proxy(office, sign, findings, monkeypatch, tmp_path):
    with authority(office) as service, authority(office) as proxy:
        for name in ("no_proxy", "NO_PROXY"):
            monkeypatch.delenv(name, raising=False)
        monkeypatch.setenv("http_proxy", proxy.url)
        holder = stored(office, "listed", certified("Listed", office.root, list_at=f"{service.url}root.crl"))
        options = ("--timestamp", service.url, "--long-term", "--trust", office.folder / "root.pem")
        first = sign(office.folder / "1.pdf", "listed", "checker", *options).rename(tmp_path / "first.pdf")
        second = sign(first, "approver", "approver", *options).rename(tmp_path / "second.pdf")
        proxy.revoked.append(holder)
        assert "revoked" in sign(office.folder / "0.pdf", "listed", "checker", *options)
    assert (service.asked, set(proxy.asked)) == ([], {service.url, f"{service.url}root.crl"})
    found = findings(second)
    assert (found["verified"], found["qualified"]) == (True, False)
    assert [(one["timestamped"], one["revocation_checked"]) for one in found["signatures"]] == [(True, True)] * 3
    assert len(PdfFileReader(io.BytesIO(second.read_bytes())).embedded_timestamp_signatures) == 2
