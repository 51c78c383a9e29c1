"""Revocation lists and OCSP answers: those in a report, and those that the user brings.

A list that has run out still tells of every revocation before it. Path validation sets such a list aside and passes
the certificate, so the lists are read here.
"""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from asn1crypto import crl, ocsp, x509
from cryptography import x509 as checked
from cryptography.exceptions import UnsupportedAlgorithm
from pyhanko.pdf_utils.reader import PdfFileReader

from checker.base.language import say
from checker.reading.decoding import read_file
from checker.reading.problems import InvalidInputError, Place, Problem
from checker.signing.armour import LARGEST, ders_in


def lists_of(content: bytes, file: str) -> list[crl.CertificateList]:
    found = []
    try:
        for der in ders_in(content, "X509 CRL") or [b""]:
            checked.load_der_x509_crl(der)
            found.append(crl.CertificateList.load(der))
    except ValueError:
        raise InvalidInputError(Problem(say("signing.bad_list"), place=Place(file=file))) from None
    return found


def lists_in(paths: Sequence[Path]) -> list[crl.CertificateList]:
    return [listing for path in paths for listing in lists_of(read_file(path, LARGEST), str(path))]


def is_signed_by(listing: crl.CertificateList, issuer: x509.Certificate) -> bool:
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        key: Any = checked.load_der_x509_certificate(issuer.dump()).public_key()
        return checked.load_der_x509_crl(listing.dump()).is_signature_valid(key)
    return False


def _concerns(listing: crl.CertificateList, certificate: x509.Certificate, issuer: x509.Certificate | None) -> bool:
    """Without the issuer's certificate, the names must do."""
    if listing.issuer != certificate.issuer:
        return False
    if issuer is not None and issuer.subject == certificate.issuer:
        return is_signed_by(listing, issuer)
    return bool(listing.authority_key_identifier in (None, certificate.authority_key_identifier))


@dataclass(slots=True)
class Revocations:
    lists: list[crl.CertificateList] = field(default_factory=list)
    answers: list[ocsp.OCSPResponse] = field(default_factory=list)
    certificates: list[x509.Certificate] = field(default_factory=list)  # that came with them

    def add_embedded(self, reader: PdfFileReader) -> None:
        """Of every revision, so that a later one cannot take a list away."""
        for revision in range(reader.total_revisions):
            root = reader.get_historical_resolver(revision).root
            store = root["/DSS"] if "/DSS" in root else {}  # noqa: SIM401
            for key, kind, kept in (
                ("/CRLs", crl.CertificateList, self.lists),
                ("/OCSPs", ocsp.OCSPResponse, self.answers),
                ("/Certs", x509.Certificate, self.certificates),
            ):
                kept += [kind.load(stream.get_object().data) for stream in (store[key] if key in store else ())]  # noqa: SIM401
        for signature in reader.embedded_signatures:
            self.certificates += [signature.signer_cert, *signature.other_embedded_certs]
            self.lists += [choice.chosen for choice in signature.signed_data["crls"] or () if choice.name == "crl"]
            for attribute in signature.signer_info["signed_attrs"] or ():
                if attribute["type"].native == "adobe_revocation_info_archival":
                    self.lists += attribute["values"][0]["crl"] or ()
                    self.answers += attribute["values"][0]["ocsp"] or ()

    def statements(
        self, certificate: x509.Certificate, issuer: x509.Certificate | None
    ) -> Iterator[tuple[datetime, datetime | None, str | None]]:
        """When each was made; since when the certificate is revoked, if it is; and why."""
        for listing in self.lists:
            if _concerns(listing, certificate, issuer):
                made = listing["tbs_cert_list"]["this_update"].native
                entries = checked.load_der_x509_crl(listing.dump())
                if (entry := entries.get_revoked_certificate_by_serial_number(certificate.serial_number)) is None:
                    if not listing.delta_crl_indicator_value:
                        yield made, None, None
                    continue
                notes = {type(extension.value): extension.value for extension in entry.extensions}
                reason = notes[checked.CRLReason].reason.name if checked.CRLReason in notes else None
                lost = [notes[checked.InvalidityDate].invalidity_date_utc] if checked.InvalidityDate in notes else []
                yield made, None if reason == "remove_from_crl" else min([entry.revocation_date_utc, *lost]), reason
        # An answer's signature is not checked, so it is believed only when it says "revoked".
        for answer in self.answers:
            for one in answer.response_data["responses"] if answer["response_status"].native == "successful" else ():
                name, status = one["cert_id"], one["cert_status"]
                if (
                    status.name == "revoked"
                    and name["serial_number"].native == certificate.serial_number
                    and name["issuer_name_hash"].native
                    == hashlib.new(name["hash_algorithm"]["algorithm"].native, certificate.issuer.dump()).digest()
                ):
                    yield (
                        one["this_update"].native,
                        status.chosen["revocation_time"].native,
                        status.chosen["revocation_reason"].native,
                    )

    def revoked_since(self, certificate: x509.Certificate, issuer: x509.Certificate | None) -> datetime | None:
        """A suspension ends with a later list that no longer has it; a revocation never ends."""
        said = list(self.statements(certificate, issuer))
        cleared = [made for made, since, _ in said if since is None]
        return min(
            (
                since
                for made, since, reason in said
                if since and not (reason == "certificate_hold" and any(later > made for later in cleared))
            ),
            default=None,
        )

    def speak_of(self, certificate: x509.Certificate, issuer: x509.Certificate | None) -> bool:
        """Some list or answer is about it, whatever it says."""
        answers = (one for one in self.answers if one["response_status"].native == "successful")
        serials = {
            one["cert_id"]["serial_number"].native for answer in answers for one in answer.response_data["responses"]
        }
        return certificate.serial_number in serials or any(_concerns(one, certificate, issuer) for one in self.lists)
