"""What is on a sheet besides a section, and the ways in which files are written."""

import io
import math
from itertools import pairwise

import ezdxf
import numpy as np
import pytest
import shapely

from checker.intake.drawing import entities
from checker.intake.drawing.roles import role_of
from checker.reading.problems import InvalidInputError
from tests.drawings.drafting import (
    GROUND,
    OPEN_LINES,
    OUTLINES,
    SOILS,
    assert_soils,
    closed,
    content_of,
    document,
    moved,
    read,
)

PLAIN = read(OPEN_LINES)[0]
FRAME = closed([(-10, -30), (90, -30), (90, 25), (-10, 25)])


def section_of(declaration):
    return declaration["geometry"], [(one.get("top"), one.get("outline")) for one in declaration["strata"]]


def refusal(drawing, **choices):
    with pytest.raises(InvalidInputError) as error:
        read(drawing, **choices)
    return " ".join(problem.message.en for problem in error.value.problems)


NAMES = {
    "ground": "GROUND_SURFACE|ΕΔΑΦΟΣ|Φυσικό έδαφος|EDAFOS|fysiko_edafos|C-TOPO|Terrain|ΣΤΑΘΜΗ ΕΔΑΦΟΥΣ|Φ.Ε.",
    "design": "Τελική επιφάνεια|PROPOSED GROUND|ΕΚΣΚΑΦΗ",
    "water": "GWT|WaterTable|Groundwater|ΝΕΡΟ|Υδροφόρος ορίζοντας|YDROFOROS|Υ.Υ.Ο.|ΣΥΥ|Στάθμη υδάτων|stathmi_nerou",
    "flood": "Ανώτατη στάθμη|FLOOD",
    "soil": "Άργιλος|ARGILOS|ΑΜΜΟΣ|Ιλύς|Brachos|ROCK SURFACE|CLAY_BASE|ΕΠΙΧΩΜΑ|Στρώση 2|Υπόβαθρο|Water-bearing sand",
    "fill": "Reinforced fill|ΟΠΛΙΣΜΕΝΟ ΕΠΙΧΩΜΑ",
    "base": "BASE|Βάση",
    "member": "NAILS|SOIL NAILS|ΗΛΟΙ|HLOI|Ηλώσεις|Γεωπλέγματα|ΟΠΛΙΣΜΟΣ|GEOGRID|ROCK BOLTS",
    "anchor": "Αγκύρια|AGKYRIA|GROUND ANCHORS",
    "prop": "STRUTS|Αντηρίδες",
    "wall": "ΤΟΙΧΟΣ|SHEET PILE|Πασσαλότοιχος|TOIXOS",
    "pile": "ΠΑΣΣΑΛΟΙ|Piles",
    "load": "ΦΟΡΤΙΑ|Surcharge",
    "ignore": "DIMENSIONS|ΔΙΑΣΤΑΣΕΙΣ|Κείμενα|ΚΑΝΝΑΒΟΣ|Defpoints|ΠΙΝΑΚΙΔΑ|Γεωτρήσεις|Επιφάνεια ολίσθησης|CLAY-TEXT",
    None: "0|A7",
}


@pytest.mark.parametrize("role", NAMES)
def test_layers_are_known_by_name(role):
    assert {name: role_of(name) for name in NAMES[role].split("|") if role_of(name) != role} == {}


@pytest.mark.parametrize("form", ["utf-8", "escapes", "1253", "1253 under 1252", "binary", "R12"])
def test_greek_names(form):
    lines = [({"GROUND": "ΕΔΑΦΟΣ", "marl top": "Μάργα"}.get(layer, layer), points) for layer, points in OPEN_LINES]
    drawing = document(lines, version="R2010" if form in ("utf-8", "binary") else "R2000")
    if form == "binary":
        drawing.write(stream := io.BytesIO(), fmt="bin")
        content = stream.getvalue()
    elif form == "R12":
        lines = [(layer, ends) for layer, points in lines for ends in pairwise(points)]
        body = "".join(f"0\nLINE\n8\n{n}\n10\n{a[0]}\n20\n{a[1]}\n11\n{b[0]}\n21\n{b[1]}\n" for n, (a, b) in lines)
        content = f"0\nSECTION\n2\nENTITIES\n{body}0\nENDSEC\n0\nEOF\n".replace("\n", "\r\n").encode("cp1253")
    else:
        drawing.encoding = "cp1253" if "1253" in form else "cp1252"
        content = content_of(drawing)
        content = content.replace(b"ANSI_1253", b"ANSI_1252") if "under" in form else content
        assert (b"\\U+" in content) == (form == "escapes")
    declaration, notes = read(content)
    assert declaration["strata"][1]["name"] == "Μάργα" and "No layer is named" not in notes
    assert section_of(declaration) == section_of(PLAIN)


def test_curves_and_blocks():
    drawing = document([OPEN_LINES[-1]])
    space = drawing.modelspace()
    space.add_lwpolyline(
        [(0, 0, 0), (20, 0, math.tan(math.pi / 16)), (20 + 50**0.5, 10 - 50**0.5, 0)],
        "xyb",
        dxfattribs={"layer": "GROUND"},
    )
    space.add_spline([(20 + 50**0.5, 10 - 50**0.5), (33, 8), (40, 10)], dxfattribs={"layer": "GROUND"})
    space.add_line((70, 10), (40, 10), dxfattribs={"layer": "ground"})
    space.add_arc((35, 55), 65, 235, 305, dxfattribs={"layer": "rock"})
    drawing.blocks.new("inner").add_circle((0, 0), 1)
    drawing.blocks.new("outer").add_blockref("inner", (1, 0))
    space.add_blockref("outer", (55, 3), dxfattribs={"layer": "peat", "xscale": -4, "yscale": 2})
    declaration, _ = read(drawing)
    surface = shapely.LineString(declaration["geometry"]["ground"])
    on_the_bulge = (20 + 10 * math.sin(0.4), 10 - 10 * math.cos(0.4))
    assert max(surface.distance(shapely.Point(at)) for at in (on_the_bulge, (33, 8))) < 0.005
    _, rock, peat = declaration["strata"]
    assert min(y for _, y in rock["top"]) == pytest.approx(-10, abs=0.02)
    lens = shapely.Polygon(peat["outline"])
    assert (lens.area, lens.centroid.x) == pytest.approx((math.pi * 8, 51), rel=0.003)


@pytest.mark.parametrize("along", [(1, 0), (0, 1), (0.6, 0.8)])
def test_a_section_in_an_upright_plane(along):
    lines = [(layer, [(x * along[0], x * along[1], z) for x, z in points]) for layer, points in OPEN_LINES]
    assert section_of(read(lines)[0]) == section_of(PLAIN)


def test_upright_sections_one_behind_another():
    lines = [("GROUND", [(x, y, z * y / 20) for x, z in GROUND]) for y in (20, 40)]
    assert read(lines, section="2")[0]["geometry"]["ground"][-1] == [70, 20]


@pytest.mark.parametrize(("header", "said"), [(4, "is doubtful"), (0, "does not state"), (1, "is doubtful")])
def test_a_header_that_is_wrong_or_silent_is_not_believed(header, said):
    declaration, notes = read(document(OPEN_LINES, header))
    assert section_of(declaration) == section_of(PLAIN) and said in notes


@pytest.mark.parametrize("header", [0, 6])
def test_the_user_chooses_between_likely_units(header):
    drawing = content_of(document(moved(OPEN_LINES, (1000, 1000)), header))
    assert "--unit): in cm it is 700 m wide and 150 m high; in mm it is 70 m" in refusal(drawing)
    assert section_of(read(drawing, unit="mm")[0]) == section_of(PLAIN)
    assert "No section has such a size" in refusal(drawing, unit="m")


def test_exaggerated_heights():
    declaration, _ = read(moved(OPEN_LINES, (1, 5)), exaggeration=5)
    assert section_of(declaration) == section_of(PLAIN) and "divided by 5" in declaration["project"]["references"]


@pytest.mark.parametrize("lines", [OPEN_LINES, OUTLINES, [("0", points) for _, points in OPEN_LINES[:3]]])
def test_sections_in_rows_and_columns(lines):
    places = [(0, 0), (90, 0), (0, -40), (90, -40)]
    drawing = document([line for place in places for line in moved(lines, shift=place)])
    for number, (x, y) in enumerate(places):
        drawing.modelspace().add_text(f"Διατομή Δ{number + 11}", dxfattribs={"insert": (x + 5, y + 12)})
    content = content_of(drawing)
    assert "Section 4: Διατομή Δ14; x from 90 to 160" in refusal(content)
    assert "--section N" in refusal(content, section="5")
    for asked in ("3", "δ13"):
        declaration, _ = read(content, section=asked)
        assert declaration["project"]["section"] == "Διατομή Δ13"
        assert section_of(declaration) == section_of(read(moved(lines, shift=places[2]))[0])


@pytest.mark.parametrize("layer", ["0", "A7"])
@pytest.mark.parametrize("lines", [OPEN_LINES, OUTLINES])
def test_frames_grids_legends_and_annotations_change_nothing(layer, lines):
    grid = [[(x, -15), (x, 15)] for x in range(0, 71, 10)] + [[(0, y), (70, y)] for y in range(-15, 16, 5)]
    title = [closed([(60, -30), (90, -30), (90, -22), (60, -22)]), [(60, -26), (90, -26)]]
    legend = ("rock", closed([(80, 15), (83, 15), (83, 17), (80, 17)]))
    drawing = document([*lines, legend, *((layer, points) for points in (FRAME, *grid, *title)), ("DIM", GROUND[:2])])
    drawing.modelspace().add_linear_dim((0, 14), (0, 0), (70, 10)).render()
    declaration, notes = read(drawing)
    assert section_of(declaration) == section_of(read(lines)[0])
    assert all(
        words in notes for words in (f"grids on {layer}", "DIMENSION (1)", "section: DIM", "any section, on rock")
    )


def test_a_box_of_soil_is_no_frame():
    lens, box = shapely.Polygon([(9, -9), (20, -8), (30, -9), (20, -10)]), shapely.box(0, -12, 70, 0)
    lines = [("A", closed([*GROUND[1:], (70, 0)])), ("B", list(box.exterior.coords)), ("C", list(lens.exterior.coords))]
    assert_soils(read(lines)[0], {"A": shapely.Polygon([*GROUND[1:], (70, 0)]), "B": box - lens, "C": lens})


def test_hidden_layers_are_named_and_may_be_asked_for():
    drawing = document(OUTLINES)
    drawing.layers.add("clay lens").freeze()
    drawing.layers.add("rock").off()
    declaration, notes = read(drawing)
    assert len(declaration["strata"]) == 2 and "frozen or switched off: clay lens, rock" in notes
    assert_soils(read(drawing, layers={"CLAY LENS": "soil", "rock": "soil"})[0], SOILS)
    assert "rock" in refusal(drawing, layers={"rokc": "soil"})


def test_the_user_says_what_a_layer_is():
    lines = [("A", GROUND), ("B", [(0, -2), (70, 3)]), ("C", [(0, -5), (70, -3)])]
    assert len(read(lines)[0]["strata"]) == 3
    declaration, _ = read(lines, layers={"B": "water", "C": "ignore"})
    assert len(declaration["strata"]) == 1 and declaration["water"] == {"piezometric_line": [[0, -2], [70, 3]]}


def test_broken_files():
    whole = content_of(OPEN_LINES)
    looped = document(OPEN_LINES)
    looped.blocks.new("loop").add_blockref("loop", (0, 0))
    looped.modelspace().add_blockref("loop", (0, 0))
    for content, said in (
        (b"", "not a DXF"),
        (b"format: 1", "not a DXF"),
        (b"AC1032\0\0", "DWG"),
        (whole[: len(whole) // 2], "stops before its end"),
        (whole.replace(b"\n70.0\n", b"\nseventy\n"), "damaged"),
        (whole.replace(b"\n70.0\n", b"\nnan\n"), "no number"),
        (b" " * (entities.LARGEST_DRAWING + 1), "larger than 30 MB"),
        (content_of(ezdxf.new()), "no lines"),
        (content_of(looped), "nested blocks"),
        (content_of([("TEXT", GROUND)]), "NAME=ground"),
        (content_of([("GROUND", [(0, 0), (0, 10)])]), "NAME=ground"),
    ):
        assert said in refusal(content)


def test_a_long_survey_is_thinned_to_what_a_declaration_holds():
    x = np.linspace(0, 700, 6000)
    declaration, notes = read([("GROUND", np.column_stack([x, x / 5 + 0.003 * (-1) ** np.arange(6000)]).tolist())])
    assert len(declaration["geometry"]["ground"]) <= 5000 and "thinned" in notes
