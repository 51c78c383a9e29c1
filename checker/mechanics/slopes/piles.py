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


def diagram(shaft: Shaft, node: int) -> Array:
    """The force on each stretch, balanced and within every limit, that gives the greatest shear at one depth."""
    from scipy.optimize import Bounds as Limits
    from scipy.optimize import LinearConstraint, milp

    grips, arms, length = np.array(shaft.grips), _arms(shaft), shaft.depths[-1]
    if (force := grips.sum()) <= 0:
        return 0 * grips
    above, bending = (arms > 0).astype(float), np.maximum(arms, 0)
    most = np.repeat([[shaft.shear / force], [shaft.moment / (force * length)]], len(arms), axis=1)
    most[:, -1] = 0  # the toe is free
    within = LinearConstraint(np.vstack([above, bending]), -most.ravel(), most.ravel())
    found = milp(
        _LEVER_WEIGHT * bending[node] - above[node], constraints=within, bounds=Limits(-grips / force, grips / force)
    )
    return np.asarray(force * found.x if found.success and above[node] @ found.x > 1e-9 else 0 * grips)


@lru_cache(maxsize=64)
def _capacities(shaft: Shaft) -> tuple[Array, Array]:
    """At each of its depths, the greatest shear and its lever."""
    arms = _arms(shaft) * shaft.depths[-1]
    shears, levers = np.zeros(len(arms)), np.zeros(len(arms))
    for n in range(1, len(arms) - 1):
        above = diagram(shaft, n)[:n]
        if (shear := above.sum()) > 0:
            shears[n], levers[n] = shear, max(arms[n, :n] @ above, 0.0) / shear
    return shears, levers


def resistance(row: PileRow, level: Array) -> tuple[Array, Array]:
    """The force per metre run on a mass that slips at these levels, and how far above the slip it acts."""
    shears, levers = _capacities(row.shaft)
    depths, depth = row.shaft.depths, row.top - level
    force = np.interp(depth, depths, shears)
    return row.share * force, np.interp(depth, depths, shears * levers) / np.maximum(force, 1e-300)
