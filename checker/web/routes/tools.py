"""The auditor's tools: claims, comparison, sizing, studies, verification and a folder's register."""

from dataclasses import replace
from functools import partial
from pathlib import PureWindowsPath
from typing import Annotated, Literal

from fastapi import APIRouter, File, Query, Request, UploadFile
from fastapi.responses import Response

from checker.audit.study.plan import Request as StudyRequest
from checker.web import documentation
from checker.web.desk import Asked, AtDesk
from checker.web.progress import Progress
from checker.web.tools import claims, comparing, keys, register, sizing, studying, verifying

router = APIRouter(responses=documentation.CALCULATION, tags=["tools"])

Step = Annotated[str | None, Query(description="The step of the sizing; a bare number is in the key's usual unit")]
Low = Annotated[str | None, Query(alias="from", description="The least value to try")]
High = Annotated[str | None, Query(alias="to", description="The greatest value to try")]
Name = Annotated[str, Query(max_length=2_000, description="Its path within the submission. Only a label")]


async def _upload(file: UploadFile) -> verifying.Upload:
    return await file.read(), PureWindowsPath(file.filename or "").name


@router.post("/keys")
async def numeric_keys(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """The `keys` that can be sized or studied: each with its `key`, `group`, `title`, `unit` and `value`."""
    return await desk.ask(keys.keys, asked, request.receive)


@router.post("/claims")
async def judged_claims(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """The `claims` beside our values, and under `subjects` each check's `rows`, `sides` and `symbols` to claim."""
    return await desk.ask(claims.claims, asked, request.receive)


@router.post("/diff")
async def diff(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    old: Annotated[UploadFile, File(description="The earlier submission; `file` is the new one")],
    old_column: Annotated[str | None, Query(description="Its section, if it is a workbook")] = None,
    report: Literal["pdf", "html"] | None = None,
) -> Response:
    """The JSON of `geocheck diff`, with its wording under `view`; or its report."""
    content, name = await _upload(old)
    earlier = replace(asked, content=content, name=name, column=old_column)
    return await desk.ask(partial(comparing.compared, earlier), replace(asked, report=report), request.receive)


@router.post("/size")
async def size(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    vary: Annotated[str, Query(description="A numeric key")],
    step: Step = None,
    low: Low = None,
    high: High = None,
) -> Response:
    """The JSON of `geocheck size`, its wording under `view`, and the `changes` that apply the value found."""
    return await desk.ask(partial(sizing.sized, vary, (step, low, high)), asked, request.receive)


@router.post("/study")
async def study(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    vary: Annotated[list[str], Query(description="KEY=FROM:TO:STEP, once or twice")],
    link: Annotated[tuple[str, ...], Query(description="KEY=FACTOR*KEY")] = (),
    show: Annotated[tuple[str, ...], Query(description="A figure, named as in a claim")] = (),
    size: Annotated[str | None, Query(description="A key to size at every point")] = None,
    step: Step = None,
    low: Low = None,
    high: High = None,
    report: Literal["pdf", "html", "xlsx"] | None = None,
    progress: Annotated[bool, Query(description="Lines of `done` and `total` come before the JSON")] = False,
) -> Response:
    """The JSON of `geocheck study`, with its wording and charts under `view` and its `files`; or one such file.

    A study may have 400 points, each with the server's limits of time and memory.
    """
    asked = replace(asked, report=report)
    job = partial(studying.conducted, StudyRequest(vary, link, size, (step, low, high), (), show), asked, desk.workers)
    if progress and not report:
        return Progress(desk, job, asked)
    return await desk.attend(partial(job, lambda *_: None), asked, request.receive)


@router.post("/verify")
async def verify(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    trust: Annotated[list[UploadFile], File(description="Certificates to trust, in PEM or DER. No private key")],
    crl: Annotated[list[UploadFile] | None, File(description="Revocation lists")] = None,
) -> Response:
    """The JSON of `geocheck verify` for the signed report in `file`, with its wording under `view`."""
    trusted, lists = [await _upload(one) for one in trust], [await _upload(one) for one in crl or ()]
    return await desk.ask(partial(verifying.verified, trusted, lists), asked, request.receive)


@router.post("/register/survey")
async def survey_a_file(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    name: Name,
    size: Annotated[int | None, Query(description="Its whole size, if only its two ends are sent")] = None,
) -> Response:
    """Puts a file under `declarations`, `skipped` or `out_of_reach`, and gives the `stations` of its sections."""
    return await desk.ask(partial(register.surveyed, name, size), asked, request.receive)


@router.post("/register/entries")
async def check_a_file(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    name: Name,
    stations: Annotated[UploadFile | None, File(description="JSON: the `stations` of all the files, by name")] = None,
) -> Response:
    """The register's `entries` for one declaration, one for each section, checked beside its neighbours."""
    known = await stations.read() if stations else b"{}"
    return await desk.ask(partial(register.entries, name, known), asked, request.receive)


@router.post("/register")
async def draw_up_the_register(
    request: Request, desk: AtDesk, asked: Asked, report: Literal["html", "xlsx"] | None = None
) -> Response:
    """The register of `geocheck batch`. `file` is JSON with the gathered `entries`, `skipped` and `out_of_reach`."""
    return await desk.ask(register.drawn_up, replace(asked, report=report), request.receive)
