"""A pressure that is linear between given depths, with its exact integrals."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

_THINNEST = 1e-6


class Strip(NamedTuple):
    top: float
    bottom: float
    upper: float  # the pressure at its top
    lower: float

    def at(self, depth: float) -> float:
        return self.upper + (self.lower - self.upper) * (depth - self.top) / (self.bottom - self.top)


@dataclass(frozen=True, slots=True)
class Load:
    """The sum of its strips. The pressure may jump from one to the next."""

    strips: tuple[Strip, ...]

    def _above(self, depth: float) -> Iterator[Strip]:
        for strip in self.strips:
            if strip.bottom <= depth:
                yield strip
            elif strip.top < depth:
                yield Strip(strip.top, depth, strip.upper, strip.at(depth))

    def between(self, top: float, bottom: float, cuts: Iterable[float] = ()) -> list[Strip]:
        """Its strips between two depths, parted at the `cuts` too."""
        depths = (top, bottom, *cuts)
        return [
            Strip(upper, lower, strip.at(upper), strip.at(lower))
            for strip in self.strips
            for upper, lower in pairwise(
                sorted({strip.top, strip.bottom, *(depth for depth in depths if strip.top < depth < strip.bottom)})
            )
            if lower - upper > _THINNEST and top <= upper and lower <= bottom
        ]

    def force(self, depth: float) -> float:
        """Of all that lies above the depth: the shear there, in a beam that is free at the top."""
        return math.fsum((bottom - top) * (upper + lower) / 2 for top, bottom, upper, lower in self._above(depth))

    def moment(self, depth: float) -> float:
        """Of all that lies above the depth, about it: the bending moment there."""
        return math.fsum(
            (bottom - top) * ((upper + lower) * (depth - bottom) / 2 + (2 * upper + lower) * (bottom - top) / 6)
            for top, bottom, upper, lower in self._above(depth)
        )

    def positive_part(self) -> "Load":
        parts = []
        for top, bottom, upper, lower in self.strips:
            if upper * lower < 0:
                zero = top + (bottom - top) * upper / (upper - lower)
                parts.append(Strip(top, zero, upper, 0) if upper > 0 else Strip(zero, bottom, 0, lower))
            elif upper + lower > 0:
                parts.append(Strip(top, bottom, upper, lower))
        return Load(tuple(parts))

    def turning_points(self, depth: float, reaction: float = 0.0) -> list[float]:
        """Every depth down to this one at which the moment, or the shear less a `reaction`, can be greatest.

        No strips may overlap.
        """
        found = [0.0]
        for top, bottom, upper, lower in self._above(depth):
            gradient, shear = (lower - upper) / (bottom - top), self.force(top) - reaction
            distances = [-upper / gradient] if gradient else []
            if (square := upper**2 - 2 * gradient * shear) >= 0:
                # This form of the quadratic's roots keeps its digits when the gradient all but vanishes.
                half_sum = -(upper + math.copysign(math.sqrt(square), upper)) / 2
                distances += [shear / half_sum] if half_sum else []
                distances += [2 * half_sum / gradient] if gradient else []
            found += [*(top + distance for distance in distances if 0 < distance < bottom - top), bottom]
        return sorted(found)
