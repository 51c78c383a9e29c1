"""A result as the page shows it."""

from functools import partial
from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response

from checker.web import documentation
from checker.web.desk import Asked, AtDesk
from checker.web.showing import views

router = APIRouter(responses=documentation.CALCULATION)


@router.post("/preview/quick")
async def quick(
    request: Request, desk: AtDesk, asked: Asked, worked: Annotated[bool, Query(description="With `workings`")] = False
) -> Response:
    """As `/preview/whole`, with no search: checks that need one are `pending`. The verdict is `pending` or `fail`."""
    return await desk.ask(partial(views.quick, is_worked=worked), asked, request.receive)


@router.post("/preview/whole")
async def whole(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """As `/preview`, with the other `figures`, the declared `points`, and the `workings` of every check."""
    return await desk.ask(views.whole, asked, request.receive)
