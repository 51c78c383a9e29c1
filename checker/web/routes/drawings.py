"""Starting a declaration from a drawing."""

from functools import partial
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request
from fastapi.responses import Response
from starlette.exceptions import HTTPException

from checker.intake.drawing.importing import Choices
from checker.intake.drawing.roles import roles_typed
from checker.reading.problems import InvalidInputError
from checker.web import documentation, drawings
from checker.web.desk import Asked, AtDesk

router = APIRouter(responses=documentation.CALCULATION)


@router.post("/drawing")
async def drawing(
    request: Request,
    desk: AtDesk,
    asked: Asked,
    layer: Annotated[list[str], Query(default_factory=list, description="NAME=ROLE")],
    structure: str = "slope",
    section: str | None = None,
    unit: Literal["m", "cm", "mm", "dm", "km", "ft", "in"] | None = None,
    exaggeration: Annotated[float, Query(ge=0.01, le=1000)] = 1.0,
) -> Response:
    """The `sections` and `layers` of a DXF file, which may be gzipped; and of one section, the first unless another
    is named, the `notes` with either its `declaration`, `unit` and `image` or the `obstacle` to them."""
    try:
        choices = Choices(structure, section, unit, exaggeration, roles_typed(layer))
    except InvalidInputError as error:
        raise HTTPException(422, error.problems[0].message[asked.language or "en"]) from None
    return await desk.ask(partial(drawings.drawing, choices=choices), asked, request.receive)
