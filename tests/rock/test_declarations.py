"""What is refused, what is noticed, and what is drawn."""

import re

import pytest

from checker.report.html import report_html
from tests.support import checked, refused, result_of

PLANE, WEDGE, TUNNEL = "rock_plane/wet_crack.yaml", "rock_wedge/saturated.yaml", "tunnel_wedge/unsupported.yaml"
ANCHORED = "rock_plane/anchored.yaml"


@pytest.mark.parametrize(
    ("fixture", "changes", "key"),
    [
        (PLANE, {"tension_crack.water_depth": "4.37 m"}, "tension_crack"),
        (PLANE, {"tension_crack.extreme_water_depth": "5 m"}, "tension_crack"),
        (PLANE, {"tension_crack.distance": "-5 m"}, "tension_crack"),
        (PLANE, {"water": "none"}, "tension_crack"),
        (PLANE, {"tension_crack.distance": "-7 m"}, "tension_crack.distance"),
        (PLANE, {"tension_crack.depth": "4 m"}, "tension_crack.depth"),
        (PLANE, {"tension_crack": {"depth": "12 m"}}, "tension_crack.depth"),
        (PLANE, {"tension_crack": {}, "geometry.face.dip": "90 deg"}, "tension_crack"),
        (PLANE, {"water.wetted_height": "5 m"}, "water.wetted_height"),
        (PLANE, {"water.wetted_height": "13 m", "tension_crack": None}, "water.wetted_height"),
        (PLANE, {"joints.0.jrc": 8, "joints.0.jcs": "50 MPa"}, "joints[0].cohesion"),
        (PLANE, {"joints.0.jrc": 8}, "joints[0].jcs"),
        (PLANE, {"joints.0.jcs": "50 MPa"}, "joints[0].jrc"),
        (PLANE, {"joints.0.scatter": {"dip": "0 deg"}}, "joints[0].scatter"),
        (PLANE, {"required_factors": {"FS_static": 1.2}}, "required_factors.FS_static"),
        (ANCHORED, {"target_probability": "0.01 %"}, "target_probability"),
        (ANCHORED, {"support.bolts.0.prestress": "500 kN"}, "support.bolts[0].prestress"),
        (ANCHORED, {"support.bolts.0.free_length": "12 m"}, "support.bolts[0].free_length"),
        (WEDGE, {"geometry.upper.dip": "65 deg"}, "geometry.upper.dip"),
        (WEDGE, {"geometry.height_along": None}, "geometry.height_along"),
        (WEDGE, {"tension_crack": {"distance": "3 m"}}, "tension_crack"),
        (TUNNEL, {"geometry.section": [[0, 0], [10, 0], [5, 3], [10, 10], [0, 10]]}, "geometry.section"),
        (TUNNEL, {"coordinates_in": "mm"}, "geometry.section"),
        (TUNNEL, {"geometry.circle": {"diameter": "8 m"}}, "geometry.circle"),
        (TUNNEL, {"geometry.section": None}, "geometry"),
        (TUNNEL, {"joints.0.water_pressure": "20 kPa"}, "joints[0]"),
        (TUNNEL, {"support": None}, "support"),
        ("tunnel_wedge/supported.yaml", {"geometry.arch.rise": "5.1 m"}, "geometry.arch.rise"),
    ],
)
def test_what_the_method_cannot_model_is_refused(fixture, changes, key):
    assert key in refused(fixture, changes)


def test_a_crack_may_be_filled_to_its_rounded_depth():
    assert checked(PLANE, {"tension_crack.water_depth": "4.35 m"}).verdict == "fail"


@pytest.mark.parametrize(
    ("fixture", "changes", "words"),
    [
        (PLANE, {"tension_crack": None, "water": "none"}, "No tension crack"),
        (PLANE, {"tension_crack": {}}, "Another position"),
        (WEDGE, {"water": "by_joint"}, "no pressure on any joint"),
        (TUNNEL, {"analysis": {"least_volume": "0.1 m3"}}, "are left out"),
        ("rock_wedge/bolted.yaml", {"support.bolts.0.efficiency": "full", "analysis.samples": 100}, "count in full"),
    ],
)
def test_a_lenient_choice_is_on_the_first_page(fixture, changes, words):
    assert result_of(fixture).notices == ()
    assert [words in notice.en for notice in checked(fixture, changes).notices] == [True]


@pytest.mark.parametrize("fixture", [ANCHORED, "rock_wedge/bolted.yaml", "tunnel_wedge/supported.yaml"])
def test_the_report_has_every_exhibit(fixture):
    page = report_html(result_of(fixture), "en")
    titles = ["Stereonet", "Section and 3D view", "The methods side by side", "Design forces on the block"]
    assert [title for title in (*titles, "Factor of safety in the samples") if title not in page] == []


def test_the_methods_stand_side_by_side_under_global_factors():
    words = " ".join(re.sub("<[^>]*>", " ", report_html(result_of(TUNNEL), "en")).split())
    assert "right wall (ULU) 1.587 1.587 1.27 1.443 1.069 1.27" in words


@pytest.mark.parametrize(
    ("fixture", "changes"),
    [
        (PLANE, {"joints.0.dip": "70 deg"}),
        (PLANE, {"geometry.face.dip": "90 deg", "tension_crack": None, "water.wetted_height": "9 m"}),
        (PLANE, {"tension_crack": {"depth": "10 m", "water_depth": "1 m"}}),
        (
            ANCHORED,
            {"joints.0.dip_direction": "130 deg", "joints.1.dip_direction": "250 deg", "analysis": {"samples": 100}},
        ),
        (WEDGE, {"joints.0.dip_direction": "190 deg"}),
        (WEDGE, {"joints.0.persistence": "20 m"}),
        (TUNNEL, {"joints.0.persistence": "3 m"}),
        (WEDGE, {"geometry.face.dip_direction": "0 deg"}),
        (WEDGE, {"joints.1.dip": "45 deg", "joints.1.dip_direction": "105 deg"}),
        (TUNNEL, {"joints.0.dip": "0 deg", "joints.1.dip": "90 deg", "joints.1.dip_direction": "90 deg"}),
        (TUNNEL, {"geometry.plunge": "90 deg", "geometry.section": None, "geometry.circle": {"diameter": "6 m"}}),
    ],
)
def test_odd_geometry_is_drawn(fixture, changes):
    drawings = re.findall("<svg.*?</svg>", report_html(checked(fixture, changes), "el"))
    assert len(drawings) >= 2
    assert not re.search(r"\bnan\b|\binf\b", "".join(drawings))
