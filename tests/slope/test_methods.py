"""The slices against closed forms and against statics."""

import math
from dataclasses import replace

import numpy as np
import pytest

from checker.mechanics.section.probing import regions_along, stresses_at
from checker.mechanics.slopes import (
    Circle,
    Crack,
    Material,
    Member,
    PointLoad,
    Region,
    Section,
    StripLoad,
    SurfaceError,
    analyse,
)

METHODS = ("fellenius", "bishop", "janbu_simplified", "janbu_corrected", "spencer", "morgenstern_price")
SOIL = Material(20, 25, 10)
SLOPE = Section(((-30, 0), (0, 0), (20, 10), (60, 10)), ((-30, -15), (60, -15)), (Region(SOIL),))
CUT = replace(SLOPE, ground=((-30, 0), (0, 0), (0, 10), (60, 10)))
DEEP = Circle((6, 20), 24)
PLANE = ((0, 0), (10, 10))


def level(y):
    return ((-30, y), (60, y))


def of(section, *materials, tops=()):
    return replace(section, regions=tuple(map(Region, materials, ((), *tops))))


def test_prandtl_surface_of_chen_and_shao():
    """Chen & Shao (1988), Slide2 problem 25, as transcribed in xslope. No declaration has weightless soil."""
    section = Section(
        ((-3, 0), (0, 0), (5.7735, 10), (20, 10)),
        ((-3, -2), (20, -2)),
        (Region(Material(1e-6, 0, 49)),),
        strip_loads=(StripLoad(5.7735, 15.7735, 149.31),),
    )
    x = (0.7735, 7.60363, 8.19195, 8.76187, 9.30904, 9.8293, 10.3187, 10.7735, 15.7735)
    y = (1.33975, 3.16987, 3.35537, 3.59144, 3.87628, 4.20772, 4.58325, 5, 10)
    assert analyse(section, tuple(zip(x, y, strict=True)), "spencer").factor == pytest.approx(1.051, rel=0.015)


@pytest.mark.parametrize("method", METHODS[2:])
def test_on_a_plane_every_force_method_gives_the_rigid_block(method):
    wedge = replace(SLOPE, point_loads=(PointLoad(25, 80, outward=30),))
    along, across = math.sin(math.atan(1 / 3)), math.cos(math.atan(1 / 3))
    normal, shear = 1080 * across - 30 * along, 1080 * along + 30 * across
    block = (10 * math.sqrt(1000) + normal * math.tan(math.radians(25))) / shear
    assert analyse(wedge, ((0, 0), (30, 10)), method).factor == pytest.approx(block, rel=1e-5)


@pytest.mark.parametrize("method", ["fellenius", "bishop", "spencer", "morgenstern_price"])
def test_with_no_friction_every_moment_method_gives_the_closed_form(method):
    half_angle = math.radians(60)
    section = replace(of(SLOPE, Material(20, 0, 30)), ground=level(0), strip_loads=(StripLoad(0, 50, 100),))
    exact = 30 * 2 * half_angle * 10**2 / (100 * (10 * math.sin(half_angle)) ** 2 / 2)
    assert analyse(section, Circle((0, 5), 10), method).factor == pytest.approx(exact, rel=2e-3)


def test_bishop_takes_the_width_of_a_slice_and_not_its_length():
    """With the length, as Katachanaki (2016) prints the formula, this circle gives 1.68."""
    section = replace(of(SLOPE, Material(20, 25, 20)), ground=((-30, 0), (0, 0), (10, 10), (60, 10)))
    factors = [analyse(section, Circle((0, 15), 15), method).factor for method in METHODS[:2]]
    assert factors == pytest.approx([1.39, 1.44], abs=0.006)


@pytest.mark.parametrize("ground", [SLOPE, CUT], ids=["slope", "vertical face"])
@pytest.mark.parametrize("method", ["bishop", "janbu_simplified"])
@pytest.mark.parametrize("water", [4, 10, 30])
def test_still_water_acts_as_buoyancy(ground, method, water):
    drowned = replace(ground, piezometric_line=level(water))
    buoyant = of(ground, SOIL, replace(SOIL, unit_weight=20 - 9.81), tops=[level(water)])
    assert analyse(drowned, DEEP, method).factor == pytest.approx(analyse(buoyant, DEEP, method).factor, rel=4e-3)


def test_water_holds_only_the_part_of_a_face_above_the_exit():
    plane = ((0, 3), (10, 10))
    drowned, buoyant = replace(CUT, piezometric_line=level(14)), of(CUT, replace(SOIL, unit_weight=10.19))
    assert analyse(drowned, plane, "janbu_simplified").factor == pytest.approx(
        analyse(buoyant, plane, "janbu_simplified").factor
    )


@pytest.mark.parametrize("method", METHODS[4:])
def test_the_forces_on_the_whole_mass_balance(method):
    nail = Member((8, 4), (36, -1), 90, passive=True)
    section = replace(SLOPE, kh=0.1, kv=-0.05, members=(nail,), piezometric_line=level(3), crack=Crack(2, 1))
    slip = analyse(section, ((-4, 0), (3, -3), (17, 0), (29, 10)), method)
    table = slip.slices
    sin, cos = np.sin(np.radians(table.angle)), np.cos(np.radians(table.angle))
    normal, shear = table.effective_normal + table.pore_pressure * table.length, table.strength / slip.factor
    assert (normal * cos + shear * sin).sum() == pytest.approx(table.down.sum(), rel=1e-5)
    assert (shear * cos - normal * sin).sum() == pytest.approx(table.outward.sum(), abs=0.01)
    assert slip.resisting == pytest.approx(table.strength.sum())


@pytest.mark.parametrize("method", METHODS)
def test_the_shares_of_slices_and_members_add_up_to_the_two_sums(method):
    nails = (Member((8, 4), (36, -1), 90, passive=True), Member((12, 6), (40, 3), 60))
    section = replace(SLOPE, kh=0.1, kv=-0.05, members=nails, piezometric_line=level(3), crack=Crack(2, 1))
    slip = analyse(section, DEEP, method)
    shares, (passive, active) = slip.shares, slip.forces
    assert shares.resisting.sum() + passive.resisting == pytest.approx(slip.resisting, rel=1e-4)
    assert shares.driving.sum() + passive.driving + active.driving == pytest.approx(slip.driving, rel=1e-4)
    assert (shares.side_down.sum(), shares.side_outward.sum()) == pytest.approx((0, 0), abs=0.01)
    if "janbu" not in method:
        assert active.driving == pytest.approx(-60 * math.cos(math.radians(active.angle)), rel=0.05)


def test_an_earthquake_acts_at_the_centre_of_gravity_of_layered_ground():
    """The moment of a circular segment of half-chord a about the centre is 2 a³ / 3."""
    section = replace(of(SLOPE, Material(15, 0, 40), Material(22, 0, 40), tops=[level(-2)]), ground=level(0), kh=0.2)
    moment = 0.2 * 2 / 3 * (15 * 75**1.5 + 7 * 51**1.5)
    exact = 40 * math.radians(120) * 100 / moment
    assert analyse(section, Circle((0, 5), 10), "bishop").factor == pytest.approx(exact, rel=3e-3)


def test_a_base_on_a_boundary_takes_the_soil_above():
    section = of(SLOPE, SOIL, Material(20, 8), Material(20, 40, 90), tops=[level(-1), level(-1.5)])
    table = analyse(section, ((-3, 0), (0, -1.5), (15, -1.5), (27, 10)), "spencer").slices
    assert set(table.region[np.abs(table.angle) < 1e-6]) == {1}


def test_a_steep_exit_in_frictional_soil_has_no_factor():
    section = of(CUT, Material(20, 40))
    assert math.isnan(analyse(section, ((-2, 0), (-1, -4), (12, 10)), "janbu_simplified", "left").factor)


def test_an_active_force_that_cancels_the_drive_gives_no_negative_factor():
    anchored = replace(CUT, members=(Member((0, 5), (30, 5), 5000),))
    assert analyse(anchored, PLANE, "janbu_simplified", "left").factor == math.inf


def test_a_variable_load_is_left_off_where_it_would_help():
    toe = StripLoad(-9, 0, 50)
    bare, held, optional = (
        analyse(replace(SLOPE, strip_loads=loads), DEEP, "bishop").factor
        for loads in ((), (toe,), (replace(toe, only_where_adverse=True),))
    )
    assert optional == pytest.approx(bare, rel=1e-3)
    assert held > 1.1 * bare


def test_a_line_load_exactly_on_the_entry_counts():
    def factor(x):
        return analyse(replace(CUT, point_loads=(PointLoad(x, 500),)), PLANE, "janbu_simplified").factor

    assert factor(10) == pytest.approx(factor(5))
    assert factor(10.001) > 1.05 * factor(10)


@pytest.mark.parametrize(
    ("member", "force"),
    [
        (Member((0, 5), (12, 5), 500, ((0, 0), (12, 24))), 119),
        (Member((0, 5), (12, 5), 500, ((0, 0), (12, 24)), head_strength=5), 30),
        (Member((0, 5), (5.9, 5), 500, min_anchorage=1), 0),
        (Member((6, 5), (12, 5), 500), 0),
        (Member((12, 5), (1, 5), 500, ((0, 10), (11, 10))), 40),  # its head is behind the surface
    ],
)
@pytest.mark.parametrize("surface", [PLANE, Circle((-7066.0678, 7076.0678), 10_000, (0, 10))], ids=["plane", "arc"])
def test_the_force_of_a_member(member, force, surface):
    slip = analyse(replace(CUT, members=(member,)), surface, "janbu_simplified", "left")
    assert sum(cut.force for cut in slip.forces) == pytest.approx(force, abs=0.3)


def test_bond_and_overburden_follow_the_strata():
    section = replace(of(CUT, SOIL, Material(22, 30), tops=[level(4)]), piezometric_line=level(2))
    assert np.ravel(regions_along(section, (0, 7), (8, 1))) == pytest.approx([0, 5, 0, 5, 10, 1])
    stresses = stresses_at(section, 5, [7, 1]).effective
    assert stresses == pytest.approx([60, 120 + 66 - 9.81])


@pytest.mark.parametrize(
    ("surface", "fault"),
    [
        (Circle((0, 50), 10), "misses_ground"),
        (Circle((10, 4), 12), "leaves_ground"),
        (Circle((6, 20), 24, (2, 20)), "leaves_ground"),
        (((0, 0), (15, 2)), "leaves_ground"),
        (((-9, 0), (10, -16), (40, 10)), "below_base"),
    ],
)
def test_a_surface_that_bounds_no_mass_is_refused(surface, fault):
    with pytest.raises(SurfaceError, match=fault):
        analyse(SLOPE, surface, "spencer")
