"""Worker processes with limits of time and memory. Each has a pipe of its own, so stopping one disturbs no other."""

import multiprocessing
import os
import queue
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from typing import Any, Self, TypeVar

from checker.base.abandoning import Abandoned, abandon_when
from checker.base.language import say
from checker.batch import MEGABYTES
from checker.reading.problems import BadValueError

Answer = TypeVar("Answer")

_START_SECONDS = 120
_GLANCE_SECONDS = 0.05
_GRACE_SECONDS = 3  # for dropped work to stop by itself; a new worker takes about as long to warm up


class UnfinishedError(BadValueError):
    """The work ran out of time or memory, or its process died."""


class DroppedError(Exception):
    """Nobody waits for the answer any longer, or the workers are closing."""


def _limit_memory(megabytes: int) -> None:
    if sys.platform == "linux":  # elsewhere this limit is absent, or leaves mapped memory out
        import resource

        with suppress(ValueError):  # a tighter limit is already in force
            resource.setrlimit(resource.RLIMIT_DATA, (megabytes * 1024 * 1024,) * 2)


def _leave_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Connection, megabytes: int) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what an interruption means
    if not os.environ.get("GEOCHECK_DEBUG"):  # a library's warning or progress bar would garble the parent's output
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
    threading.Thread(target=_leave_with_parent, daemon=True).start()
    _limit_memory(megabytes)
    abandon_when(pipe.poll)  # all that is sent to a busy worker is the None that drops its work
    with suppress(EOFError, OSError):
        pipe.send((None, None))
        while True:
            if (order := pipe.recv()) is None:
                continue
            work, arguments = order
            try:
                pipe.send((work(*arguments), None))
            except Abandoned:
                pipe.send((None, None))
            except MemoryError:
                pipe.send((None, MemoryError()))
            except Exception as error:
                pipe.send((None, RuntimeError(repr(error))))


def _hold_interruptions() -> None:
    """For the processes that this thread starts: Ctrl-C reaches them too, and may come before they can ignore it."""
    if sys.platform != "win32" and threading.current_thread() is not threading.main_thread():
        resource_tracker.ensure_running()  # starting it would lift the hold
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})


class _Worker:
    def __init__(self, megabytes: int) -> None:
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self.process: BaseProcess = context.Process(target=_serve, args=(theirs, megabytes), daemon=True)
        _hold_interruptions()
        self.process.start()
        theirs.close()

    def answer(self, seconds: float, go_on: Callable[[], None]) -> Any:
        deadline = time.monotonic() + seconds
        while not self.pipe.poll(_GLANCE_SECONDS):
            go_on()
            if time.monotonic() > deadline:
                raise TimeoutError
        answer, error = self.pipe.recv()
        if error:
            raise error
        return answer

    def stop(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


class Workers:
    """`run` may be called from many threads; each waits for a free worker."""

    def __init__(self, count: int, seconds: float, megabytes: int = MEGABYTES) -> None:
        # The work is spread over processes; threads within each would only fight for the same cores.
        for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
            os.environ.setdefault(name, "1")
        self.count, self.seconds, self.megabytes = count, seconds, megabytes
        self.is_closed = False
        self._seats = threading.Semaphore(count)
        self._line: list[object] = []
        self._idle: queue.LifoQueue[_Worker] = queue.LifoQueue()
        self._stopping: set[_Worker] = set()

    def run(self, work: Callable[..., Answer], *arguments: Any, dropped: threading.Event | None = None) -> Answer:
        """Setting `dropped` ends the work, whether it waits or runs."""

        def go_on() -> None:
            if self.is_closed or (dropped and dropped.is_set()):
                raise DroppedError

        self._take_a_seat(go_on)
        try:
            go_on()
            answer: Answer = self._on_a_worker(work, arguments, go_on)
        except TimeoutError:
            raise UnfinishedError(say("batch.too_slow", seconds=float(self.seconds))) from None
        except MemoryError:
            raise UnfinishedError(say("batch.too_big", megabytes=self.megabytes)) from None
        except (EOFError, OSError):
            go_on()
            raise UnfinishedError(say("batch.died", megabytes=self.megabytes)) from None
        finally:
            self._seats.release()
        return answer

    def _take_a_seat(self, go_on: Callable[[], None]) -> None:
        """In the order of arrival."""
        self._line.append(ticket := object())
        try:
            while self._line[0] is not ticket or not self._seats.acquire(timeout=_GLANCE_SECONDS):
                go_on()
                if self._line[0] is not ticket:
                    time.sleep(_GLANCE_SECONDS / 5)
        finally:
            self._line.remove(ticket)

    def _on_a_worker(self, work: Callable[..., Any], arguments: tuple[Any, ...], go_on: Callable[[], None]) -> Any:
        try:  # a warm worker that is about to be free is quicker than a new one
            worker, is_new = self._idle.get(block=bool(self._stopping), timeout=_GRACE_SECONDS / 3), False
        except queue.Empty:
            worker, is_new = _Worker(self.megabytes), True
        try:
            if is_new:
                worker.answer(_START_SECONDS, go_on)
            worker.pipe.send((work, arguments))
            answer = worker.answer(self.seconds, go_on)
        except DroppedError:
            self._take_back(worker)
            raise
        except BaseException:
            worker.stop()
            raise
        self._idle.put(worker)
        return answer

    def _take_back(self, worker: _Worker) -> None:
        """A worker whose work was dropped is kept, with all that it has loaded, if it stops soon enough."""

        def go_on() -> None:
            if self.is_closed:
                raise DroppedError

        self._stopping.add(worker)
        try:
            worker.pipe.send(None)
            worker.answer(min(_GRACE_SECONDS, self.seconds), go_on)
            self._idle.put(worker)
        except Exception:
            worker.stop()
        finally:
            self._stopping.remove(worker)

    def close(self) -> None:
        """Drop all work, that which runs and that which is to come."""
        self.is_closed = True

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()
        for _seat in range(self.count):  # each busy worker is stopped by the thread that waits for it
            self._seats.acquire()
        while not self._idle.empty():
            self._idle.get().stop()
        self._seats.release(self.count)
