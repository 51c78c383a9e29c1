"""Certificates and revocation lists as files."""

from asn1crypto import pem

LARGEST = 100 * 1024 * 1024  # a national authority's list runs to tens of megabytes


def ders_in(content: bytes, kind: str) -> list[bytes]:
    """From DER, or from PEM as any editor saves it, where other kinds may stand beside it."""
    text = content.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    return [der for name, _, der in pem.unarmor(text, multiple=True) if name == kind] if pem.detect(text) else [content]
