"""The shear that a pile can carry across a slip, by the limit equilibrium of the pressures on it."""

from functools import lru_cache

import numpy as np

from checker.mechanics.section.lines import Array
from checker.mechanics.section.model import PileRow, Shaft

_LEVER_WEIGHT = 1e-4  # of diagrams with the same shear, the one with the least moment at the slip is taken


def _arms(shaft: Shaft) -> Array:
    """From each depth up to the middle of each stretch, over the length."""
    depths = np.array(shaft.depths)
    return np.asarray((depths[:, None] - (depths[:-1] + depths[1:]) / 2) / depths[-1])


def _limits(shaft: Shaft) -> tuple[Array, Array, Array]:
    """The rows that give the shear and then the moment at each depth, their limits, and those of the forces.

    Forces are shares of the sum of the grips.
    """
    grips, arms = np.array(shaft.grips), _arms(shaft)
    most = np.repeat([[shaft.shear], [shaft.moment / shaft.depths[-1]]], len(arms), axis=1)
    most[:, -1] = 0  # the toe is free
    return np.vstack([arms > 0, np.maximum(arms, 0)]), most.ravel() / grips.sum(), grips / grips.sum()


def _diagram(shaft: Shaft, node: int) -> Array:
    """The force on each stretch, balanced and within every limit, that gives the greatest shear at one depth."""
    from scipy.optimize import Bounds, LinearConstraint, milp

    if (force := sum(shaft.grips)) <= 0:
        return np.zeros(len(shaft.grips))
    rows, most, grips = _limits(shaft)
    gain = rows[node] - _LEVER_WEIGHT * rows[len(shaft.depths) + node]
    found = milp(-gain, constraints=LinearConstraint(rows, -most, most), bounds=Bounds(-grips, grips))
    return np.asarray(force * found.x if found.success and rows[node] @ found.x > 1e-9 else 0 * grips)


def plainest_diagram(shaft: Shaft, node: int) -> Array:
    """Many diagrams give that shear and its moment, most of them in zigzags. This one has the least forces."""
    from scipy.optimize import Bounds, LinearConstraint, milp

    forces, force = _diagram(shaft, node), sum(shaft.grips)
    if not forces.any():
        return forces
    rows, most, grips = _limits(shaft)
    low, high, kept = -most, most.copy(), [node, len(shaft.depths) + node]
    low[kept], high[kept] = (rows[kept] @ forces / force + slack for slack in (-1e-9, 1e-9))
    within = LinearConstraint(np.hstack([rows, -rows]), low, high)
    cost = np.tile(1 + 0.01 * _arms(shaft)[node] ** 2, 2)
    found = milp(cost, constraints=within, bounds=Bounds(0, np.tile(grips, 2)))
    return np.asarray(force * np.subtract(*np.split(found.x, 2)) if found.success else forces)


@lru_cache(maxsize=64)
def _capacities(shaft: Shaft) -> tuple[Array, Array]:
    """At each of its depths, the greatest shear and its lever."""
    arms = _arms(shaft) * shaft.depths[-1]
    shears, levers = np.zeros(len(arms)), np.zeros(len(arms))
    for n in range(1, len(arms) - 1):
        above = _diagram(shaft, n)[:n]
        if (shear := above.sum()) > 0:
            shears[n], levers[n] = shear, max(arms[n, :n] @ above, 0.0) / shear
    return shears, levers


def resistance(row: PileRow, level: Array) -> tuple[Array, Array]:
    """The force per metre run on a mass that slips at these levels, and how far above the slip it acts."""
    shears, levers = _capacities(row.shaft)
    depths, depth = row.shaft.depths, row.top - level
    force = np.interp(depth, depths, shears)
    return row.share * force, np.interp(depth, depths, shears * levers) / np.maximum(force, 1e-300)
