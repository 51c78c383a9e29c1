"""An answer that is long in coming, with lines before it that say how far the work has got."""

import asyncio
import json
import threading
from collections.abc import Callable
from functools import partial

from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from checker.web.answers import Answer, Question
from checker.web.desk import Desk

Job = Callable[[Callable[[int, int], object], threading.Event], Answer]
_GLANCE_SECONDS = 0.2


class Progress(Response):
    """What is refused before the work begins has its own status. After that, an error is the last line of a 200."""

    def __init__(self, desk: Desk, job: Job, question: Question) -> None:
        super().__init__()
        self.desk, self.job, self.question = desk, job, question
        self.state: dict[str, int] | None = None

    def _tell(self, done: int, total: int) -> None:
        self.state = {"done": done, "total": total}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        work = asyncio.ensure_future(self.desk.attend(partial(self.job, self._tell), self.question, receive))
        try:
            while self.state is None and not work.done():
                await asyncio.wait([work], timeout=_GLANCE_SECONDS)
            if self.state is None:
                return await work.result()(scope, receive, send)
            headers = [(b"content-type", b"application/x-ndjson"), (b"x-accel-buffering", b"no")]
            await send({"type": "http.response.start", "status": 200, "headers": headers})
            told = None
            while told != self.state or not work.done():
                if told != (told := self.state):
                    line = f"{json.dumps(told)}\n".encode()
                    await send({"type": "http.response.body", "body": line, "more_body": True})
                await asyncio.wait([work], timeout=_GLANCE_SECONDS)
            await send({"type": "http.response.body", "body": bytes(work.result().body).rstrip() + b"\n"})
        finally:
            work.cancel()
