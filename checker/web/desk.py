"""What every route that calculates needs: the question that a request asks, and the desk that has it answered."""

import asyncio
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import PureWindowsPath
from typing import Annotated

from fastapi import Depends, Query, Request, UploadFile
from fastapi.responses import Response
from starlette.exceptions import HTTPException
from starlette.types import Receive

from checker.audit.waivers import NO_WAIVERS, Waivers
from checker.base.language import Language, say
from checker.batch import MEGABYTES
from checker.batch.workers import DroppedError, UnfinishedError, Workers
from checker.engine.packs.library import Library
from checker.reading.decoding import MAX_BYTES
from checker.web import answers
from checker.web.answers import Answer, Question
from checker.web.guard import refusal

Lang = Annotated[Language, Query(description="Language of the texts")]


@dataclass(frozen=True, slots=True)
class Settings:
    library: Library
    workers: int = 2
    queue: int = 32
    seconds: float = 120
    token: str | None = None
    megabytes: int = MEGABYTES
    hosts: frozenset[str] | None = None  # the names that it answers to beside loopback's; None for any
    waivers: Waivers = NO_WAIVERS


async def _departure(receive: Receive) -> None:
    while (await receive())["type"] != "http.disconnect":
        pass


class Desk:
    """Takes questions while there is room, and hands them to the workers."""

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.room = settings.workers + settings.queue
        self.threads = ThreadPoolExecutor(self.room)
        self.workers = Workers(settings.workers, settings.seconds, settings.megabytes)

    async def ask(self, work: Callable[[Question], Answer], question: Question, receive: Receive) -> Response:
        def job(dropped: threading.Event) -> Answer:
            return self.workers.run(answers.answered, work, question, dropped=dropped)

        return await self.attend(job, question, receive)

    async def attend(self, job: Callable[[threading.Event], Answer], question: Question, receive: Receive) -> Response:
        """`receive` has given the whole request, so all that it can still tell is that the client has left."""
        language = question.language or "en"
        if len(question.content) > MAX_BYTES:
            return refusal(413, say("input.too_large"), language)
        if not self.room:
            return refusal(503, say("web.busy"), language, {"Retry-After": "5"})
        self.room -= 1
        dropped, departure = threading.Event(), asyncio.ensure_future(_departure(receive))
        departure.add_done_callback(lambda _: dropped.set())
        try:
            answer = await asyncio.wrap_future(self.threads.submit(job, dropped))
        except DroppedError:
            return refusal(503, say("web.stopping"), language, {"Retry-After": "5"})
        except UnfinishedError as error:
            return refusal(504, error.message, language)
        finally:
            departure.cancel()
            self.room += 1
        headers = {"Geocheck-Verdict": answer.verdict} if answer.verdict else {}
        headers |= {"Geocheck-Waived": str(answer.waived)} if answer.waived else {}
        return Response(answer.body, answer.status, headers, answer.media_type)


async def _desk(request: Request) -> Desk:
    desk: Desk = request.app.state.desk
    return desk


AtDesk = Annotated[Desk, Depends(_desk)]


async def _holds_only_what_is_declared(request: Request) -> bool:
    declared = request.scope["route"].dependant
    fields = [name for name, _ in (await request.form()).multi_items()]
    own_fields = {field.alias for field in declared.body_params} - {"file"}
    parameters = {"lang", "column", "report", *(parameter.alias for parameter in declared.query_params)}
    return [name for name in fields if name not in own_fields] == ["file"] and parameters >= request.query_params.keys()


async def _question(
    request: Request,
    desk: AtDesk,
    file: UploadFile,
    lang: Language | None = None,
    column: Annotated[str | None, Query(description="The section to take from a workbook")] = None,
) -> Question:
    if not await _holds_only_what_is_declared(request):
        raise HTTPException(422, say("web.only_a_file")[lang or "en"])
    name = PureWindowsPath(file.filename or "").name or "declaration"
    return Question(await file.read(), name, desk.settings.library, lang, column, waivers=desk.settings.waivers)


Asked = Annotated[Question, Depends(_question)]
