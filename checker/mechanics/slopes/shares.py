"""What each slice, member and pile adds to the two sums whose ratio is the factor of safety of one surface."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.section.lines import Array, Indices, Mask
from checker.mechanics.slopes.methods import NEEDS_A_CIRCLE, Method, Solution
from checker.mechanics.slopes.slices import Loads, Slices


@dataclass(frozen=True, slots=True, eq=False)
class Shares:
    """Of each slice, without its members and piles. The side forces are net, and nil unless the method finds them."""

    down: Array
    outward: Array
    moment: Array
    side_down: Array
    side_outward: Array
    resisting: Array
    driving: Array


class Sums:
    """The equation of a method, term by term. `normal` and `strength` are those of the bases, at the root."""

    def __init__(self, slices: Slices, method: Method, found: Solution, normal: Array, strength: Array) -> None:
        self.slices, self.found, self.normal, self.strength = slices, found, normal, strength
        self.is_of_shear = method in ("spencer", "morgenstern_price")
        self.is_clipped = method == "fellenius"
        factor = float(found.factor[0] if found.correction is None else found.factor[0] / found.correction[0])
        self.mobilised = 1 / factor if factor > 0 else 0.0
        # A force counts by its part along the base, times this.
        self.leverage, self.per_moment = np.ones(slices.cos.shape[1]), 0.0
        if method in NEEDS_A_CIRCLE:
            assert slices.surfaces.pivot is not None
            x, y, radius = (float(array[0, 0]) for array in slices.surfaces.pivot)
            arm = (slices.middle_x - x) * slices.sin + (y - slices.middle_y) * slices.cos
            self.leverage = (arm if self.is_clipped else (y - slices.middle_y) / slices.cos)[0] / radius
            self.per_moment = 1 / radius
        elif not self.is_of_shear:
            self.leverage = 1 / slices.cos[0]

    def _driving(self, loads: Loads, cells: Indices | slice = slice(None)) -> Array:
        along = loads.down * self.slices.sin[0, cells] + loads.outward * self.slices.cos[0, cells]
        return np.asarray(along * self.leverage[cells] - loads.moment * self.per_moment)

    def of_slices(self) -> Shares:
        slices, real = self.slices, self.slices.is_real[0]
        own = Loads(slices.loads.down[0].copy(), slices.loads.outward[0].copy(), slices.loads.moment[0].copy())
        sides = Loads.none(own.down)
        if self.is_of_shear and self.found.side_shear is not None:
            shear, total = self.mobilised * self.strength, self.normal + (slices.pore_pressure * slices.length)[0]
            held = self.mobilised * slices.passive.outward[0] if slices.passive else 0.0
            sides.down = self.found.side_shear[0]
            sides.outward = shear * slices.cos[0] - total * slices.sin[0] - own.outward - held
        if active := slices.active:
            own.add(Loads(active.down[0], active.outward[0], active.moment[0]), -1.0)
        strength = self.strength
        if self.is_clipped:  # a base takes no tension from the loads that the factor does not divide
            gripped = np.zeros(own.down.shape)
            if passive := slices.passive:
                gripped = (
                    self.mobilised * (slices.friction * (passive.down * slices.cos - passive.outward * slices.sin))[0]
                )
            strength = np.maximum(strength - gripped, 0) + gripped
        columns = (own.down, own.outward, own.moment, sides.down, sides.outward)
        sums = (strength * self.leverage, self._driving(own) + self._driving(sides))
        return Shares(*(column[real] for column in (*columns, *sums)))

    def of_forces(self, x: Array, y: Array, down: Array, outward: Array, is_passive: Mask) -> tuple[Array, Array]:
        """What each of some forces at points adds to the resisting sum, and to the driving one."""
        cells = self.slices.cells(x)
        loads = Loads(down, outward, self.slices.moments(cells, x, y, down, outward))
        driving = self._driving(loads, cells)[0]
        if self.is_of_shear:
            return 0 * driving, np.where(is_passive, self.mobilised, 1.0) * driving
        return np.where(is_passive, -driving, 0.0), np.where(is_passive, 0.0, driving)
