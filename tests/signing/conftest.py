"""One short report signed by three."""

import json
from functools import cache, lru_cache
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.x509.oid import ExtendedKeyUsageOID

from checker.cli import main
from checker.signing import pages
from checker.signing.viewing import Page
from tests.signing.keys import certified, stored
from tests.support import declaration, saved

PASSPHRASE = "δοκιμή 123"
NAMES = {"designer": "Δοκιμαστικός Μελετητής", "checker": "Test <b>Checker", "approver": "Δοκιμαστική Υπηρεσία"}


@pytest.fixture(scope="session")
def printing_is_kept():
    """Most tests have the same report printed again and looked at, and sign with the same keys."""
    with pytest.MonkeyPatch.context() as patch:
        for name in ("pdf_of", "pages_of"):
            patch.setattr(pages, name, lru_cache(maxsize=8)(getattr(pages, name)))
        patch.setattr(Page, "_pixels", lru_cache(maxsize=32)(Page._pixels))
        patch.setattr(serialization, "load_der_private_key", cache(serialization.load_der_private_key))
        yield


@pytest.fixture(scope="session")
def office(tmp_path_factory, printing_is_kept):
    folder = tmp_path_factory.mktemp("office")
    root = certified("Test root", days=(-100, 100))
    holders = {role: certified(name, root) for role, name in NAMES.items()}
    holders |= {
        "stranger": certified("Stranger", certified("Test root")),
        "expired": certified("Expired", root, (-9, -2)),
    }
    holders["clock"] = certified("Test clock", root, (-99, 99), purposes=[ExtendedKeyUsageOID.TIME_STAMPING])
    office = SimpleNamespace(folder=folder, root=root, holders=holders, names=NAMES, passphrase=PASSPHRASE)
    for name, holder in holders.items():
        stored(office, name, holder)
    (folder / "root.pem").write_bytes(root.certificate.public_bytes(serialization.Encoding.PEM))
    saved(folder / "pile.yaml", declaration("pile/failing.yaml"))
    report = ["--lang", "el", "--detail", "summary", "--report", str(folder / "0.pdf")]
    assert main(["check", str(folder / "pile.yaml"), *report]) == 1
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GEOCHECK_KEY_PASSPHRASE", PASSPHRASE)
        for n, role in enumerate(NAMES):
            options = ["--key", folder / f"{role}.p12", "--role", role, "-o", folder / f"{n + 1}.pdf"]
            assert main(["sign", str(folder / f"{n}.pdf"), *map(str, options)]) == 0
    return office


@pytest.fixture(autouse=True)
def passphrase(monkeypatch):
    monkeypatch.setenv("GEOCHECK_KEY_PASSPHRASE", PASSPHRASE)


@pytest.fixture
def verify(office, run, tmp_path):
    def verified(pdf):
        (tmp_path / "v.pdf").write_bytes(pdf if isinstance(pdf, bytes) else pdf.read_bytes())
        status, out, _ = run("verify", tmp_path / "v.pdf", "--trust", office.folder / "root.pem")
        assert out.startswith("VERIFIED" if status == 0 else "NOT VERIFIED")
        return status, out

    return verified


@pytest.fixture
def sign(office, run, tmp_path):
    def signed(pdf, key, role, *options):
        status, _, error = run(
            "sign", pdf, "--key", office.folder / f"{key}.p12", "--role", role, "-o", tmp_path / "s.pdf", *options
        )
        assert status == 0 or not (tmp_path / "s.pdf").exists()
        return tmp_path / "s.pdf" if status == 0 else error

    return signed


@pytest.fixture
def findings(office, run, tmp_path):
    def found(pdf, *options):
        (tmp_path / "v.pdf").write_bytes(pdf if isinstance(pdf, bytes) else pdf.read_bytes())
        status, out, _ = run(
            "verify", tmp_path / "v.pdf", "--trust", office.folder / "root.pem", "--format", "json", *options
        )
        assert status == (0 if json.loads(out)["verified"] else 1)
        return json.loads(out)

    return found
