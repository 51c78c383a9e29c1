"""The application. A request brings its declaration; it can name no file, rules or waivers, and nothing is kept."""

import pkgutil
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import import_module
from pathlib import Path

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse, Response
from fastapi.security import HTTPBearer
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException
from starlette.formparsers import MultiPartParser

from checker.base.files import TEMPLATES
from checker.base.language import LANGUAGES, Language, Text, catalogue, say
from checker.base.version import VERSION
from checker.engine.packs.compiling import load_pack
from checker.report.html import render
from checker.structures import structure_named, structure_names
from checker.web import routes
from checker.web.desk import Desk, Lang, Settings
from checker.web.guard import MAX_BODY, Guard, refusal

MultiPartParser.spool_max_size = MAX_BODY  # so that no upload is ever written to a temporary file
_PAGE = Path(__file__).parent / "page"


def _texts() -> dict[Language, dict[str, str]]:
    names = ["outcomes", *sorted(file.stem for file in (TEMPLATES / "texts").glob("web*.yaml"))]
    texts = {f"{name}.{key}": text for name in names for key, text in catalogue(name).items()}
    return {language: {key: text[language] for key, text in texts.items()} for language in LANGUAGES}


def application(settings: Settings) -> FastAPI:
    for name in structure_names():  # so that a faulty amendment is refused before anything is served
        for code in settings.library.codes_for(name):
            load_pack(settings.library, code, structure_named(name))
    desk = Desk(settings)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        with desk.threads, desk.workers:
            yield

    # The stock documentation pages load their scripts from another host, so only /openapi.json is served.
    app = FastAPI(title="geocheck", version=VERSION, docs_url=None, redoc_url=None, lifespan=lifespan)
    app.add_middleware(Guard, token=settings.token, hosts=settings.hosts)
    app.state.desk, app.state.workers = desk, desk.workers
    for module in pkgutil.iter_modules(routes.__path__):
        router = import_module(f"{routes.__name__}.{module.name}").router
        app.include_router(router, prefix="/api/v1", dependencies=[Depends(HTTPBearer(auto_error=False))])
    app.mount("/static", StaticFiles(directory=_PAGE / "static"))

    @app.get("/", include_in_schema=False)
    def page(lang: Lang = "en") -> HTMLResponse:
        return HTMLResponse(render("index.html", lang, _PAGE, texts=_texts()))

    @app.exception_handler(HTTPException)
    def http_error(_: Request, error: HTTPException) -> Response:
        return refusal(error.status_code, Text.same(error.detail), headers=dict(error.headers or {}))

    @app.exception_handler(RequestValidationError)
    def bad_request(_: Request, error: RequestValidationError) -> Response:
        return refusal(422, Text.same("; ".join(f"{one['loc'][-1]}: {one['msg']}" for one in error.errors())))

    @app.exception_handler(Exception)
    def own_error(request: Request, error: Exception) -> Response:
        language: Language = "el" if request.query_params.get("lang") == "el" else "en"
        return refusal(500, say("commands.internal_error", error=type(error).__name__), language)

    return app
