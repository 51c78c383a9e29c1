"""The working under the figure of a wedge can be done again from its printed numbers."""

import math
import re

import numpy as np
import pytest

from checker.drawing.exhibits import Figure
from checker.structures.rock.rock_wedge import STRUCTURE as SLOPE
from checker.structures.rock.tunnel_wedge import STRUCTURE as TUNNEL
from tests.support import result_of

NUMBER = r"(-?[\d.]+)"


def captions(structure, fixture):
    figures = (one for one in structure.exhibits(result_of(fixture), "en") if isinstance(one, Figure))
    return [figure.caption.replace("−", "-") for figure in figures]


def numbers(pattern, caption):
    return np.array(re.findall(pattern.replace("#", NUMBER), caption), dtype=float)


@pytest.mark.parametrize(
    ("structure", "fixture"),
    [
        (SLOPE, "rock_wedge/saturated.yaml"),
        (TUNNEL, "tunnel_wedge/unsupported.yaml"),
        (TUNNEL, "tunnel_wedge/supported.yaml"),
    ],
)
def test_the_corners_give_the_volume_and_the_areas(structure, fixture):
    caption = captions(structure, fixture)[2]
    first, *others = numbers(r"\(#, #, #\)", caption)
    (volume,) = numbers("(?:/ 3 =|holds) # m³", caption)
    assert abs(np.linalg.det(others - first)) / 6 == pytest.approx(volume, rel=0.02)
    triangles = numbers("½ · # · # · sin #° = # m²", caption)
    for one, other, angle, area in triangles:
        assert one * other * math.sin(math.radians(angle)) / 2 == pytest.approx(area, rel=0.002)
    faces = numbers("# of # m²", caption)
    assert all(left <= whole for left, whole in faces)
    assert len(triangles) + len(faces) == (2 if structure is SLOPE else 3)


def test_the_section_names_the_parts_with_no_support():
    assert captions(TUNNEL, "tunnel_wedge/supported.yaml")[0].endswith("With no support: floor.")
