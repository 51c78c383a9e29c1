"""Long work stops where it says that it can, once nobody waits for it. Its process then stays fit for the next."""

from collections.abc import Callable


class Abandoned(BaseException):
    """No fault of the calculation, so nothing that catches those may catch it."""


_is_unwanted: Callable[[], bool] = bool


def abandon_when(is_unwanted: Callable[[], bool]) -> None:
    global _is_unwanted
    _is_unwanted = is_unwanted


def stop_if_unwanted() -> None:
    if _is_unwanted():
        raise Abandoned
