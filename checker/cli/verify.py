"""geocheck verify"""

import argparse
import json
from pathlib import Path

from checker.audit.waivers import Waivers
from checker.base.language import Language, printable
from checker.cli import common
from checker.intake.extras import extra


def add_to(commands: common.Commands) -> None:
    parser = commands.add_parser("verify")
    parser.add_argument("report", type=Path, metavar="REPORT.pdf")
    common.add_trust(parser, required=True)
    common.add_format(parser)
    common.add_waivers(parser)
    common.add_language(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    language: Language = options.lang or "en"
    with extra("sign"):
        from checker.signing.certificates import trusted_roots
        from checker.signing.revocation import lists_in
        from checker.signing.verification import signature_line, verification_of
    pdf, roots = common.read_pdf(options.report), trusted_roots(options.trust)
    found = verification_of(pdf, roots, lists_in(options.crl), Waivers.at(options.waivers))
    if options.format == "json":
        common.show(json.dumps(found.to_dict(language)))
    else:
        lines = [
            *(signature_line(one, language) for one in found.signatures),
            *(t[language] for t in found.findings()),
        ]
        common.show("\n  ".join(map(printable, [f"{found.headline[language]}  {options.report}", *lines])))
    return 0 if found.holds else 1
