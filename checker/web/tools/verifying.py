"""A signed report, against the certificates and lists that came with it. Nothing is fetched."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from checker.base.language import say
from checker.intake.extras import extra
from checker.reading.problems import InvalidInputError, Place, Problem
from checker.web.answers import Answer, Question
from checker.web.tools.common import as_answer, verdict_view

Upload = tuple[bytes, str]  # its content and its name

# In PEM; or in DER, as PKCS#12, PKCS#8, PKCS#1 or SEC 1, or as encrypted PKCS#8. The page has the same test.
_PRIVATE_KEY = re.compile(
    rb"PRIVATE KEY-----|\A\x30(?:[\0-\x80]|\x81.|\x82..|\x83...)"
    rb"(?:\x02\x01[\0-\x03]|\x30.{1,3}\x06.\x2a\x86\x48\x86\xf7\x0d\x01[\x05\x0c])",
    re.DOTALL,
)


def verified(trusted: Sequence[Upload], lists: Sequence[Upload], question: Question) -> Answer:
    for content, name in (*trusted, *lists):
        if _PRIVATE_KEY.search(content) or b"PRIVATE KEY-----" in content.replace(b"\0", b""):
            raise InvalidInputError(Problem(say("web_tools.private_key"), place=Place(file=name)))
    with extra("sign"):
        from checker.signing.certificates import roots_of
        from checker.signing.revocation import lists_of
        from checker.signing.verification import signature_line, verification_of
    language, waivers = question.language or "en", question.waivers
    found = verification_of(
        question.content,
        [root for upload in trusted for root in roots_of(*upload)],
        [listing for upload in lists for listing in lists_of(*upload)],
        replace(waivers, file=waivers.file and PurePath(waivers.file).name),
    )
    fields = found.to_dict(language)
    view: dict[str, Any] = {
        "status": "fail" if not found.holds else "warning" if found.reservations else "pass",
        "outcome": found.headline[language],
        "verdict": None,  # that of a report which does not hold is not to be shown as if it did
        "signatures": [signature_line(one, language) for one in found.signatures],
    }
    if found.holds and found.contents:
        view["verdict"] = verdict_view(fields["verdict"], language, is_waived=bool(found.contents.again.result.waived))
    return as_answer(fields | {"view": view})
