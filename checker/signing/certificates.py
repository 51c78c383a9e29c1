"""Whether a certificate may sign documents, and may be believed at a given time."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from pathlib import Path

from asn1crypto import x509

from checker.base.language import Text, say
from checker.reading.decoding import read_file
from checker.reading.problems import InvalidInputError, Place, Problem
from checker.signing.armour import LARGEST, ders_in
from checker.signing.revocation import Revocations

_FOR_DOCUMENTS = {
    "1.3.6.1.5.5.7.3.36",  # RFC 9336
    "1.3.6.1.4.1.311.10.3.12",  # Microsoft's
    "1.2.840.113583.1.1.5",  # Adobe's
}
_FOR_PERSONS = {"1.3.6.1.5.5.7.3.4", "2.5.29.37.0"}  # mail; any purpose
_WEB_SERVER, _WEB_CLIENT = "1.3.6.1.5.5.7.3.1", "1.3.6.1.5.5.7.3.2"


def name_on(certificate: x509.Certificate) -> str:
    subject = certificate.subject.native
    return str(subject.get("common_name") or certificate.subject.human_friendly)


def roots_of(content: bytes, file: str) -> list[x509.Certificate]:
    try:
        found = [root for root in map(x509.Certificate.load, ders_in(content, "CERTIFICATE")) if root.subject.native]
    except (ValueError, TypeError):
        found = []
    if not found:
        raise InvalidInputError(Problem(say("signing.bad_roots"), place=Place(file=file)))
    return found


def trusted_roots(paths: Sequence[Path]) -> list[x509.Certificate]:
    return [root for path in paths for root in roots_of(read_file(path, LARGEST), str(path))]


def tops_of(certificates: Iterable[x509.Certificate]) -> list[x509.Certificate]:
    """Those that none of the others issued. Taken as roots, they leave all to be checked but the trust itself."""
    known = list(certificates)
    issuers = {(one.subject.hashable, key) for one in known for key in (None, one.key_identifier)}
    return [
        one for one in known if one.self_issued or (one.issuer.hashable, one.authority_key_identifier) not in issuers
    ]


def is_for_signing(certificate: x509.Certificate) -> bool:
    usage = certificate.key_usage_value.native if certificate.key_usage_value else set()
    purposes = {purpose.dotted for purpose in certificate.extended_key_usage_value or ()}
    if not usage & {"digital_signature", "non_repudiation"}:
        return False
    if not purposes:  # a web server's is then known by its host names
        return "non_repudiation" in usage or not any(
            name.name in ("dns_name", "ip_address") for name in certificate.subject_alt_name_value or ()
        )
    if purposes & _FOR_DOCUMENTS:
        return True
    # Some identity cards have one certificate, both to log in and to sign.
    is_personal = bool(purposes & _FOR_PERSONS) or (_WEB_CLIENT in purposes and "non_repudiation" in usage)
    return is_personal and _WEB_SERVER not in purposes


def is_in_force(certificate: x509.Certificate, at: datetime) -> bool:
    return bool(certificate.not_valid_before <= at <= certificate.not_valid_after)


def revoked_in(chain: Sequence[x509.Certificate], known: Revocations, at: datetime) -> Iterator[Text]:
    """`chain` runs from the top down."""
    for issuer, certificate in zip([None, *chain], chain, strict=False):
        since = None if certificate.self_issued else known.revoked_since(certificate, issuer)
        if since and since <= at:
            yield say("signing.revoked", name=name_on(certificate), day=f"{since:%Y-%m-%d}")
