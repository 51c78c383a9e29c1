"""Reports as a careless or dishonest hand would leave them."""

import io
import json
from dataclasses import replace
from functools import cache

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps import DummyTimeStamper

from checker.report import pdf as printing
from checker.report.html import report_html
from checker.report.presentation import Presentation


@cache
def _unlocked(content, passphrase):
    return signers.SimpleSigner.load_pkcs12_data(content, other_certs=(), passphrase=passphrase.encode())


def signer(office, name):
    return _unlocked((office.folder / f"{name}.p12").read_bytes(), office.passphrase)


def clock(office, when=None, name="clock"):
    holder = signer(office, name)
    return DummyTimeStamper(holder.signing_cert, holder.signing_key, fixed_dt=when)


def signed_elsewhere(office, pdf, name, box=None, page=0, field="Signature1", **options):
    """As other PAdES software would: a field name of its own, and no refusals."""
    metadata = signers.PdfSignatureMetadata(field, subfilter=fields.SigSeedSubFilter.PADES)
    spec = fields.SigFieldSpec(field, on_page=page, box=box)
    writer = IncrementalPdfFileWriter(io.BytesIO(pdf))
    return signers.sign_pdf(writer, metadata, signer(office, name), new_field_spec=spec, **options).getvalue()


def sealed(pdf, by):
    return signers.PdfTimeStamper(by).timestamp_pdf(IncrementalPdfFileWriter(io.BytesIO(pdf)), "sha256").getvalue()


def appended(pdf, change):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(pdf)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def painted(page, operators):
    def change(writer):
        for content, prepend in ((b"q ", True), (b" Q " + operators, False)):
            writer.add_stream_to_page(
                page, writer.add_object(generic.StreamObject(stream_data=content)), prepend=prepend
            )

    return change


def printed(result, *retouches, record=lambda _: None, detail="summary"):
    """The report of a result, with pairs of old and new text in its pages, and a change to its attached result."""
    html = report_html(result, None, Presentation(detail), on_paper=True)
    for old, new in retouches:
        assert old in html
        html = html.replace(old, new)
    declaration, attached, *rules = printing._attachments(result, Presentation(detail))
    record(fields_ := json.loads(attached.content))
    return printing.pdf_of(html, [declaration, replace(attached, content=json.dumps(fields_).encode()), *rules])
