"""Outcomes that end a calculation before it has a number."""

from collections.abc import Iterable
from typing import Literal

from checker.base.language import NO_TEXT, Text, say

Status = Literal["fail", "not_verified", "waived", "warning", "pass", "attested", "information", "not_applicable"]
WORST_FIRST: tuple[Status, ...] = (
    "fail", "not_verified", "waived", "warning", "attested", "pass", "information", "not_applicable",
)  # fmt: skip


class Stop(Exception):
    """Every check that needs the value takes this status, with this reason.

    `not_verified` is ended by supplying what is `missing`, or by another value of a key to `revise`.
    """

    def __init__(
        self,
        status: Status,
        reason: Text,
        missing: Iterable[str] = (),
        *,
        revise: Iterable[str] = (),
        is_gap: bool = False,
    ) -> None:
        super().__init__(reason.en)
        self.status = status
        self.reason = reason
        self.missing = tuple(missing)
        self.revise = tuple(key for key in revise if key not in self.missing)
        self.is_gap = is_gap  # nothing is wrong, but the declaration or a table gives no value

    @property
    def keys(self) -> tuple[str, ...]:
        return *self.missing, *self.revise

    @property
    def is_dead_end(self) -> bool:
        return self.status == "not_verified" and not self.keys

    def revising(self, keys: Iterable[str]) -> "Stop":
        return Stop(self.status, self.reason, self.missing, revise=keys, is_gap=self.is_gap)

    def explained(self) -> Text:
        asked = (("outcomes.supply", self.missing), ("outcomes.revise", self.revise))
        requests = Text.joined(". ", (say(text, keys=", ".join(keys)) for text, keys in asked if keys))
        return Text.joined(" ", (self.reason, requests))


class Postponed(Exception):
    """The check is judged again after all the others."""

    has_failed = False  # in a case that could be judged


class Deferred(Exception):
    """A quick pass has come to a search. This is no `Stop`, for a rule may take another way round one of those."""


def missing(*keys: str, reason: Text = NO_TEXT) -> Stop:
    return Stop("not_verified", reason, keys, is_gap=True)


def not_verified(reason: Text, *revise: str) -> Stop:
    """The method is out of its range, or a search did not converge, for these keys as they are declared."""
    return Stop("not_verified", reason, revise=revise)


def fails(reason: Text) -> Stop:
    """The mechanism has no equilibrium."""
    return Stop("fail", reason)


def not_applicable(reason: Text) -> Stop:
    return Stop("not_applicable", reason)


def worst(stops: list[Stop]) -> Stop:
    """The gravest of several, with every key that those like it ask for."""
    status = min((stop.status for stop in stops), key=WORST_FIRST.index)
    alike = [stop for stop in stops if stop.status == status]
    reason = next((stop.reason for stop in alike if stop.reason), NO_TEXT)
    keys = dict.fromkeys(key for stop in alike for key in stop.missing)
    revise = dict.fromkeys(key for stop in alike for key in stop.revise)
    return Stop(status, reason, keys, revise=revise, is_gap=all(stop.is_gap for stop in alike))
