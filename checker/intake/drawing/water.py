"""Piezometric lines from the layers of water."""

from collections.abc import Sequence

import numpy as np
from shapely import LineString

from checker.intake.drawing import lines
from checker.intake.drawing.sheet import Points, Stroke, listed, note
from checker.intake.drawing.surface import Earth, chains_by_layer

_SYMBOL = 0.04  # of the width: anything narrower is the triangle that marks a level, or its dashes
_CONTINUED = 0.1


def _is_in_the_air(chain: Points, earth: Earth) -> bool:
    """As the sample of a legend is: short, and above all the ground."""
    is_short = _SYMBOL * earth.width < np.ptp(chain[:, 0]) < 0.15 * earth.width
    return bool(is_short and chain[:, 1].min() > earth.surface[:, 1].max() + earth.gap)


def water_line(strokes: Sequence[Stroke], earth: Earth) -> Points | None:
    """Pieces are joined across their gaps, and where lines overlap the highest counts."""
    layers = chains_by_layer(strokes, earth.gap)
    chains = [chain for own in layers.values() for chain in own]
    if len(chains) > 1 and (samples := [chain for chain in chains if _is_in_the_air(chain, earth)]):
        chains = [chain for chain in chains if not any(chain is one for one in samples)]
        earth.notes += [note("no_water_line", layers=listed(layers))] if chains else []
    wide = [chain for chain in chains if np.ptp(chain[:, 0]) > _SYMBOL * earth.width]
    covered = sum(float(np.ptp(chain[:, 0])) for chain in wide)
    dashes = [chain for chain in chains if len(chain) == 2 or lines.runs_one_way(chain)]
    if covered < 0.25 * earth.width < sum(float(np.ptp(chain[:, 0])) for chain in dashes):
        wide = dashes
    elif wide:  # where a line is inferred, it is dashed
        spans = [(chain[:, 0].min(), chain[:, 0].max()) for chain in wide]
        loose = [one for one in dashes if not any(start <= one[:, 0].mean() <= end for start, end in spans)]
        wide += [one for one in loose if np.ptp(one[:, 0]) > np.ptp(one[:, 1]) / 2]
    if not wide:
        earth.notes += [note("no_water_line", layers=listed(layers))] if layers else []
        return None
    line = lines.envelope(list(map(LineString, wide)))
    if covered > 1.1 * np.ptp(line[:, 0]):
        earth.notes.append(note("highest_water", layers=listed(layers)))
    starts, stops = np.array(sorted((chain[:, 0].min(), chain[:, 0].max()) for chain in wide)).T
    if (bridged := (starts[1:] - np.maximum.accumulate(stops)[:-1]).max(initial=0)) > _CONTINUED * earth.width:
        earth.notes.append(note("bridged", layers=listed(layers), length=round(float(bridged), 2)))
    (left, _), (right, _) = earth.surface[[0, -1]]
    ends = [line[0, 0], line[-1, 0]]
    for side, (x, y), edge in ((0, line[0], left), (1, line[-1], right)):
        short = (edge - x) * (1 if side else -1)
        if 0 < short <= _CONTINUED * earth.width and y < lines.level_at(earth.surface, x) - earth.gap:
            ends[side] = edge
            if short > earth.gap:
                earth.notes.append(note("continued", layer=listed(layers), length=round(float(short), 2)))
    return lines.simplified(lines.between(line, *ends))
