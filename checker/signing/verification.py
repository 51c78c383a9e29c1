"""All that `verify` finds of one report: its signatures and its contents together."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from asn1crypto import crl, x509

from checker.audit.waivers import NO_WAIVERS, Waivers
from checker.base.language import Language, Text, say
from checker.engine.running.result import RESULT_FORMAT, effect_fields
from checker.reading.problems import BadValueError
from checker.signing.contents import Contents, contents_of
from checker.signing.findings import Cause, Fault
from checker.signing.verifying import Signature, signatures_of


@dataclass(frozen=True, slots=True)
class Verification:
    signatures: list[Signature]
    contents: Contents | None
    own_faults: list[Fault]  # of neither the one nor the other
    were_lists_given: bool

    @property
    def causes(self) -> list[Cause]:
        faults = [fault for one in (*self.signatures, self.contents) if one for fault in one.faults]
        return sorted({fault.cause for fault in (*faults, *self.own_faults)})

    @property
    def holds(self) -> bool:
        return not self.causes

    @property
    def reservations(self) -> list[Text]:
        return self.contents.reservations if self.contents else []

    @property
    def headline(self) -> Text:
        if not self.holds:
            return say("signing.does_not_hold")
        return say("signing.holds_in_part") if self.reservations else say("signing.holds")

    def findings(self) -> list[Text]:
        found = [*(fault.message for fault in self.own_faults), *(self.contents.findings() if self.contents else ())]
        if unknown := [one.signer for one in self.signatures if not (one.is_revocation_known or one.faults)]:
            key = "signing.lists_do_not_apply" if self.were_lists_given else "signing.revocation_unknown"
            found.append(say(key, names=", ".join(dict.fromkeys(unknown))))
        return found

    def to_dict(self, language: Language) -> dict[str, Any]:
        contents, causes = self.contents, self.causes
        again = contents.again if contents else None
        return {
            "format": RESULT_FORMAT,
            "verified": self.holds,
            "qualified": self.holds and bool(self.reservations),
            "causes": causes,
            "verdict": contents.record.result["verdict"] if contents else None,
            "verdict_now": again.result.verdict if again else None,
            "verdict_unamended": again.verdict_unamended if again else None,
            "verdict_unwaived": again.verdict_unwaived if again else None,
            "waivers": [effect_fields(effect, language) for effect in again.result.waivers] if again else [],
            "waivers_confirmed": contents.are_waivers_confirmed if contents else None,
            "signatures": [_signature_fields(one, language) for one in self.signatures],
            "recalculation_agrees": bool(
                contents and all(one.cause == "unconfirmed_waivers" for one in contents.faults)
            ),
            "rules_changed": bool(again and again.rules_changed),
            "rules_amended": bool(again and again.result.amendments),
            "differences": again.differences if again else [],
            "added_checks": again.added_checks if again else [],
            "pages_compared": contents.pages.depth if contents else "none",
            "pages_differing": contents.pages.differing if contents else None,
            "reservations": [text[language] for text in self.reservations],
            "findings": [text[language] for text in self.findings()],
        }


def signature_line(signature: Signature, language: Language) -> str:
    facts = [signature.signer, say(f"signing.{signature.role or 'no_role'}")[language]]
    facts += [f"{signature.time:%Y-%m-%d %H:%M %Z}"] if signature.time else []
    facts += [say("signing.timestamped")[language]] if signature.is_timestamped else []
    said = [fault.message for fault in signature.faults] or [say("signing.valid")]
    return f"{', '.join(facts)}: {Text.joined(' ', said)[language]}"


def _signature_fields(signature: Signature, language: Language) -> dict[str, Any]:
    return {
        "signer": signature.signer,
        "role": signature.role,
        "time": signature.time.isoformat() if signature.time else None,
        "timestamped": signature.is_timestamped,
        "revocation_checked": signature.is_revocation_known,
        "causes": sorted({fault.cause for fault in signature.faults}),
        "faults": [fault.message[language] for fault in signature.faults],
    }


def verification_of(
    pdf: bytes, roots: list[x509.Certificate], lists: Sequence[crl.CertificateList], granted: Waivers = NO_WAIVERS
) -> Verification:
    signatures = signatures_of(pdf, roots, lists)
    faults = [] if signatures else [Fault("unsigned", say("signing.unsigned"))]
    try:
        return Verification(signatures, contents_of(pdf, granted), faults, bool(lists))
    except BadValueError as error:
        return Verification(signatures, None, [*faults, Fault("not_a_report", error.message)], bool(lists))
