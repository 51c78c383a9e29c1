"""For a single block: the least favourable actions and position of the bolts, and the support that it needs."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.rock.bolts import Placings
from checker.mechanics.rock.equilibrium import Balance, Body, Lining, Situation, balance_of
from checker.mechanics.rock.vectors import Floats, size

_MOST_SHARE = 2.0**30


@dataclass(frozen=True, slots=True)
class Worst:
    balance: Balance
    arrangement: Floats
    shifts: tuple[Floats, ...]  # of each pattern of bolts
    pulls: tuple[Floats, ...]
    mean_factor: float  # with the pull of the bolts averaged over all positions
    bare_factor: float  # with no support


def least_favourable(body: Body, situation: Situation, grids: Sequence[Placings]) -> Worst:
    """The actions and each grid in turn take their worst, until none changes."""
    arrangements = situation.arrangements(body.works.loads)
    pulls = [grid.mean_pull for grid in grids]
    factors = balance_of(body, situation, arrangements, pulls).factor
    mean = bare = float(factors.min())
    if grids or body.works.linings:
        bare = float(balance_of(body, situation, arrangements, pulls, share=0.0).factor.min())
    places = [int(grid.pulls.sum(axis=0).argmin()) for grid in grids]
    for _ in range(5 if grids else 0):
        pulls = [grid.pulls[:, [place]] for grid, place in zip(grids, places, strict=True)]
        factors = balance_of(body, situation, arrangements, pulls).factor
        chosen, least, before = arrangements[:, [factors.argmin()]], factors.min(), list(places)
        for index, grid in enumerate(grids):
            trials = balance_of(body, situation, chosen, [*pulls[:index], grid.pulls, *pulls[index + 1 :]]).factor
            if trials.min() < least * (1 - 1e-9):
                least, places[index] = trials.min(), int(trials.argmin())
                pulls[index] = grid.pulls[:, [places[index]]]
        if places == before:
            break
    chosen = arrangements[:, [factors.argmin()]]
    shifts = tuple(grid.shifts[:, [place]] for grid, place in zip(grids, places, strict=True))
    return Worst(balance_of(body, situation, chosen, pulls), chosen, shifts, tuple(pulls), mean, bare)


@dataclass(frozen=True, slots=True)
class Sizing:
    needed: float
    provided: float
    body: Body  # with a unit pressure on it, if it had no support
    share: float  # of that body's support, which just holds it


def support_forces(body: Body, situation: Situation, worst: Worst) -> Sizing:
    """The force that just holds the block, in the direction of the support that it has, and that support's force.

    With no support the direction is square to the surface. The first is infinite if no force that way would do.
    """
    provided = trial = float(size(worst.balance.passive + worst.balance.prestress)[0])
    if worst.bare_factor >= 1:
        return Sizing(0.0, provided, body, 0.0)
    arrangements = situation.arrangements(body.works.loads)
    if not provided:
        everywhere = Lining(np.ones(len(body.blocks.exposed), dtype=bool), pressure=1.0)
        body = replace(body, works=replace(body.works, linings=(*body.works.linings, everywhere)))
        trial = float(size(body.works.surface.inward @ body.blocks.exposed)[0])

    def holds(share: float) -> bool:
        return bool(balance_of(body, situation, arrangements, worst.pulls, share).factor.min() >= 1)

    low, high = 0.0, 1.0
    while not holds(high):
        low, high = high, 2 * high
        if high > _MOST_SHARE:
            return Sizing(np.inf, provided, body, np.inf)
    while high - low > 1e-6 * high > 1e-15:
        middle = (low + high) / 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return Sizing(high * trial, provided, body, high)
