"""Reading and checking a declaration."""

from dataclasses import replace
from functools import partial
from typing import Literal

from fastapi import APIRouter, Request
from fastapi.responses import Response

from checker.report.presentation import Detail
from checker.web import answers, documentation
from checker.web.desk import Asked, AtDesk

router = APIRouter(responses=documentation.CALCULATION)


@router.post("/check", responses=documentation.CHECK)
async def check(
    request: Request, desk: AtDesk, asked: Asked, report: Literal["pdf", "html"] | None = None, detail: Detail = "full"
) -> Response:
    """Check a declaration in YAML, JSON or a workbook. The JSON is that of `geocheck check --format json`."""
    return await desk.ask(partial(answers.check, detail=detail), replace(asked, report=report), request.receive)


@router.post("/preview")
async def preview(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """The `verdict`, `drawings` (SVG), `checks` and `notices` of a declaration, worded for display."""
    return await desk.ask(answers.preview, asked, request.receive)


@router.post("/declaration")
async def declaration(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """A file's `structure`, its `declaration` as JSON, the same as commented `yaml`, and a workbook's `columns`.

    `doubtful` has the path of each number that may be a decimal or thousands.
    """
    return await desk.ask(answers.declaration, asked, request.receive)
