"""Columns of rock that topple or slide on a stepped base (Goodman and Bray, 1976), per metre of the face.

Columns are numbered from the toe. Lengths run along their bases and up their sides.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from checker.mechanics.rock.vectors import TINY

Mode = Literal["stable", "toppling", "sliding"]
MOST_COLUMNS = 5_000
GREATEST_FACTOR = 20.0
_STRIDE = 1.1  # of the factor, in looking for the first at which the toe needs holding


@dataclass(frozen=True, slots=True)
class Column:
    height: float
    upper_arm: float  # the height at which the column above leans on it
    lower_arm: float  # and at which it leans on the one below
    is_loaded: bool  # it lies behind the crest


@dataclass(frozen=True)
class Stack:
    """Angles are in degrees. The crest is at the first column that reaches `height`."""

    height: float
    face: float
    top: float  # the rise of the ground behind the crest
    tilt: float  # the dip of each base, which is square to the columns
    base: float  # the overall dip of the steps
    width: float

    def _rise(self, angle: float) -> float:
        return self.width * math.tan(math.radians(angle - self.tilt))

    @property
    def step(self) -> float:
        return self._rise(self.base)

    @cached_property
    def crest(self) -> int:
        each = self.width * math.sin(math.radians(self.face)) / math.cos(math.radians(self.face - self.tilt))
        return math.ceil(self.height / each - 1e-6)

    @cached_property
    def count(self) -> float:
        """Infinite if the base never reaches the ground behind the crest."""
        gain, loss = self._rise(self.face) - self.step, self.step - self._rise(self.top)
        return self.crest + math.ceil(self.crest * gain / loss - 1e-6) - 1 if loss > TINY else math.inf

    @cached_property
    def columns(self) -> tuple[Column, ...]:
        front, back, found, height = self._rise(self.face), -self._rise(self.top), [], 0.0
        for number in range(1, int(self.count) + 1):
            height += (front if number <= self.crest else -back) - self.step
            # Neighbours touch only as far up as the lower of their tops.
            upper = height if number < self.crest else height - max(back, 0.0)
            lower = height - front if number <= self.crest else height + min(back, 0.0)
            found.append(Column(height, upper, lower, number >= self.crest))
        return tuple(found)


@dataclass(frozen=True, slots=True)
class Actions:
    unit_weight: float
    surcharge: float = 0.0
    kh: float = 0.0
    weight_factor: float = 1.0


@dataclass(frozen=True, slots=True)
class Thrust:
    """What a column passes to the one below it."""

    weight: float  # with its load
    toppling: float | None  # None where it leans on nothing
    sliding: float

    @property
    def force(self) -> float:
        return max(self.toppling or 0.0, self.sliding, 0.0)

    @property
    def mode(self) -> Mode:
        return "stable" if self.force <= 0 else "sliding" if self.force == self.sliding else "toppling"


def gravity_on(stack: Stack, actions: Actions) -> tuple[float, float]:
    """The force on a unit of weight: down the base of a column, and square to it."""
    sin, cos = math.sin(math.radians(stack.tilt)), math.cos(math.radians(stack.tilt))
    return actions.weight_factor * sin + actions.kh * cos, actions.weight_factor * cos - actions.kh * sin


def load_on(stack: Stack, actions: Actions) -> float:
    """On each column behind the crest."""
    top = math.radians(stack.top)
    return actions.surcharge * stack.width * math.cos(top) / math.cos(math.radians(stack.top - stack.tilt))


def thrusts(stack: Stack, actions: Actions, side: float, base: float) -> Iterator[Thrust]:
    """From the top down, with these coefficients of friction, whose product is less than 1."""
    (along, across), load, width = gravity_on(stack, actions), load_on(stack, actions), stack.width
    above = 0.0
    for column in reversed(stack.columns):
        own, carried = actions.unit_weight * column.height * width, load * column.is_loaded
        weight = own + carried
        moment = above * (column.upper_arm - side * width)
        moment += (own / 2 + carried) * column.height * along - weight * width * across / 2
        toppling = moment / column.lower_arm if column.lower_arm > TINY else None
        if toppling is None and moment > 0:  # only a force at its very top could hold it
            toppling = moment / column.height
        thrust = Thrust(weight, toppling, above - weight * (base * across - along) / (1 - side * base))
        above = thrust.force
        yield thrust


def _stands(stack: Stack, actions: Actions, side: float, base: float) -> bool:
    """No force is left for the toe, nor for a column whose base lies above the top of the next."""
    pairs = zip(reversed(stack.columns), thrusts(stack, actions, side, base), strict=True)
    return not any(thrust.force > 0 and column.lower_arm <= TINY for column, thrust in pairs)


def least_factor(side: float, base: float) -> float:
    """Below this factor the columns lock one another, and the method has no answer."""
    return math.sqrt(side * base) * 1.001


def factor_of_safety(stack: Stack, actions: Actions, side: float, base: float) -> float | None:
    """That divides both frictions and just frees the toe. None if no friction within the method's range holds it."""

    def stands(factor: float) -> bool:
        return _stands(stack, actions, side / factor, base / factor)

    least = max(least_factor(side, base), 0.01)
    low = high = max(1.0, least)
    while stands(high):
        if (low := high) >= GREATEST_FACTOR:
            return GREATEST_FACTOR
        high = min(high * _STRIDE, GREATEST_FACTOR)
    while not stands(low):
        if (high := low) <= least:
            return None
        low = max(low / _STRIDE, least)
    for _ in range(24):
        middle = (low + high) / 2
        low, high = (middle, high) if stands(middle) else (low, middle)
    return low
