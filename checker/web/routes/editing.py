"""What the page's form asks for."""

from typing import Any

from fastapi import APIRouter, Request
from fastapi.responses import Response

from checker.engine.packs.compiling import load_pack
from checker.web import documentation
from checker.web.desk import Asked, AtDesk, Lang
from checker.web.forms import answers
from checker.web.forms.description import Form
from checker.web.routes.lookups import Named

router = APIRouter()


@router.get("/form/{structure}", responses=documentation.LOOKUP)
def form(desk: AtDesk, named: Named, code: str = "", lang: Lang = "en") -> dict[str, Any]:
    """The keys with their steps, units and help, and whether the code has a use for each."""
    library = desk.settings.library
    packs = tuple(load_pack(library, offered, named) for offered in library.codes_for(named.name))
    return Form(named, next((pack for pack in packs if pack.code == code), packs[0]), packs, lang).described()


@router.post("/usual", responses=documentation.CALCULATION)
async def usual(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """For each numeric key of a declaration that has a usual range, its `text` and whether the value lies `outside`."""
    return await desk.ask(answers.usual_ranges, asked, request.receive)


@router.post("/points", responses=documentation.CALCULATION)
async def points(request: Request, desk: AtDesk, asked: Asked) -> Response:
    """The x and y of each point in a text, such as a CAD program lists."""
    return await desk.ask(answers.pasted_points, asked, request.receive)
