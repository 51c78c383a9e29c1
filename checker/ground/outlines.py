"""The ground as shapes for a CAD drawing: each soil closed, and the surface, the base, the water and the loads."""

from collections.abc import Iterator

import numpy as np

from checker.base.language import Language
from checker.drawing.cad import Shape
from checker.ground.drawing import region_shapes
from checker.ground.placing import Site
from checker.mechanics.section.columns import columns_of
from checker.mechanics.section.lines import part_of
from checker.mechanics.section.model import Line, Section

_LOADS_ABOVE = 0.5  # m


def ground_shapes(site: Site, shown: object, language: Language) -> Iterator[Shape]:
    """`shown` is the section that its first figure draws a part of."""
    import shapely

    ground = site.ground
    section = shown if isinstance(shown, Section) else ground.section()
    left, right = section.ground[0][0], section.ground[-1][0]

    def across(line: Line) -> Line:
        return part_of(line, left, right)

    for index, whole in enumerate(region_shapes(columns_of(section), len(section.regions))):
        bed = ground.beds[index] if index < len(ground.beds) else None
        name = bed.name[language] if bed else str(index + 1)
        part = "soil" if bed and (bed.is_natural or bed.path[-1] == "retained") else "fill"
        for piece in (piece for piece in shapely.get_parts(whole) if piece.area > 1e-4):
            ring = np.round(shapely.get_coordinates(piece.exterior.simplify(2e-4))[:-1], 4)
            yield Shape(part, ring.tolist(), True, name, index + 1)
        if line := section.regions[index].piezometric_line:
            yield Shape("own_water", across(line), False, name, index + 1)
    yield Shape("ground", section.ground)
    if ground.base.is_declared:
        yield Shape("base", across(section.base))
    if section.piezometric_line:
        yield Shape("water", across(section.piezometric_line))
    for line in {other.bare.piezometric_line for other in site.grounds()} - {ground.bare.piezometric_line, ()}:
        yield Shape("flood", across(line))
    for start, end in dict.fromkeys(
        (max(load.start, left), min(load.end, right)) for load in ground.section().strip_loads
    ):
        if start < end:
            first, *_, last = under = part_of(section.ground, start, end)
            yield Shape("load", [first, *((x, y + _LOADS_ABOVE) for x, y in under), last])
