"""From a drawing to a report on the page, in Greek."""

import gzip

import httpx
from playwright.sync_api import expect
from pypdf import PdfReader

from checker.intake.drawing.entities import LARGEST_DRAWING
from tests.drawings.drafting import GROUND, content_of, document, moved


def sheet():
    """Two sections in millimetres under a silent header. The second has a water table on a layer of no telling name."""
    lines = [("ΕΔΑΦΟΣ", GROUND), ("Μάργα", [(28, 4), (70, 6)])]
    lines += moved([*lines, ("&amp Β7", [(0, -4), (70, -1)])], shift=(100, 0))
    drawing = document(moved(lines, (1000, 1000)), units=0)
    for x, title in ((0, "Διατομή Α"), (100_000, "Διατομή Β")):
        drawing.modelspace().add_text(title, dxfattribs={"insert": (x, 12_000)})
    padding = b"999\n" + b"remark " * 30 + b"\n"  # it is larger than a request may be
    return padding * 50 + content_of(drawing).replace(b"  0\nEOF", padding * 12_000 + b"  0\nEOF")


def test_from_a_drawing_to_a_report(page):
    page.route("**/api/v1/preview/whole*", lambda route: route.abort())  # the report calculates it all
    page.set_input_files("#file", {"name": "όρυγμα.dxf", "mimeType": "image/vnd.dxf", "buffer": sheet()})
    dialog = page.get_by_role("dialog")
    accept = dialog.get_by_role("button", name="Άνοιγμα της διατομής")
    expect(dialog.get_by_role("status")).to_contain_text("δεν δηλώνει τη μονάδα του. Επιλέξτε τη μονάδα:")
    expect(accept).to_be_disabled()
    expect(dialog.locator(".import-sections img")).to_have_count(2)
    dialog.get_by_label("Μονάδα του σχεδίου").select_option("mm")
    expect(accept).to_be_enabled()
    dialog.get_by_label("Διατομή Α").press("ArrowRight")
    expect(dialog).to_contain_text("Εδάφη: στρώση 1, Μάργα, &amp Β7")
    expect(dialog.get_by_label("Διατομή Β")).to_be_focused()
    dialog.get_by_label("&amp Β7").select_option("water")
    expect(dialog).to_contain_text("Εδάφη: στρώση 1, Μάργα.")
    expect(dialog).to_contain_text("TEXT (2)")
    accept.click()

    expect(page.locator("[name='strata[1].name']")).to_have_value("Μάργα")
    expect(page.locator("[name='strata[1].unit_weight']")).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#verdict")).to_have_text("Κενά προς συμπλήρωση: 8")
    expect(page.get_by_role("img", name="Η διατομή όπως διαβάστηκε")).to_be_visible()
    for index in (0, 1):
        for key, value in (("unit_weight", "19,5"), ("friction_angle", "22"), ("cohesion", "1")):
            page.locator(f"[name='strata[{index}].{key}']").fill(value)
    page.click("#tab-loads")
    page.locator("[name='seismic']").select_option("none")
    page.get_by_role("button", name="Δεν υπάρχουν").click()
    with page.expect_download() as download:
        page.click("#save-report")
    text = " ".join(" ".join(sheet.extract_text().split()) for sheet in PdfReader(download.value.path()).pages)
    assert all(words in text for words in ("Διατομή Β", "Μάργα", "Σχέδιο όρυγμα.dxf, με μονάδα mm", "19,5"))


def test_the_route_refuses_what_is_no_drawing_or_no_choice(address):
    def posted(content, **query):
        return httpx.post(
            f"{address}api/v1/drawing", params=query, files={"file": ("a.dxf", content)}, timeout=90, trust_env=False
        )

    whole = content_of([("GROUND", GROUND)])
    for answer, said in (
        (posted(gzip.compress(b" " * (LARGEST_DRAWING + 9), 1)), "larger than 30 MB"),
        (posted(b"\x1f\x8bnot packed"), "not a DXF"),
        (posted(whole, layer="GROUND=sky"), "ignore"),
        (posted(whole, structure="pile"), "embedded_wall"),
    ):
        assert answer.status_code == 422 and said in answer.text
    assert "no face" in posted(whole, structure="embedded_wall").json()["obstacle"]
