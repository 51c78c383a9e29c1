"""Editing a declaration on the page, in a Greek browser."""

import pytest
import yaml
from playwright.sync_api import expect
from pypdf import PdfReader

import checker
from checker.base.language import say
from checker.structures import structure_names
from tests.support import declaration, saved

LAYERS = """α/α\tΒάθος (cm)\tΠλήθος\tSv [m]\tΜήκος (m)\tΟριζόντια απόσταση
1\t37,5\t4\t0,75\t6,5\t0,375
2\t337,5\t6\t0,75\t6,125\t{spacing}
"""
CAD_LIST = """LWPOLYLINE  Layer: "ΕΔΑΦΟΣ"
  at point  X= -25.000  Y=   0.000  Z=   0.000
  at point  X=   1.125  Y=   0.000  Z=   0.000
  at point  X=  50.000  Y=   8.250  Z=   0.000
"""


def box(page, key):
    return page.locator(f"[name='{key}']")


def held(page):
    return page.evaluate("import('./static/store.js').then((store) => store.declaration())")


def paste(control, text):
    control.focus()
    control.evaluate(
        """(control, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            control.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
        }""",
        text,
    )


def downloaded(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.path()


def start(page, structure, step):
    page.select_option("#example", structure)
    expect(page.locator("#file-name")).to_have_text(f"{structure}.yaml")
    page.click(f"#tab-{step}")


@pytest.fixture
def form(page):
    """The page with nothing calculated."""
    page.route("**/api/v1/preview/**", lambda route: route.abort())
    page.route("**/api/v1/usual?*", lambda route: route.abort())
    return page


def test_from_a_pasted_table_to_a_passing_wall(page):
    searches = []
    page.route("**/preview/whole*", lambda route: searches.append(route))  # held back until the design is final
    start(page, "reinforced_earth_wall", "structure")
    paste(box(page, "reinforcement.layers[0].depth"), LAYERS.format(spacing="πυκνά"))
    spacing = box(page, "reinforcement.layers[1].horizontal_spacing")
    expect(spacing).to_have_attribute("aria-invalid", "true")
    expect(page.locator("[data-path='reinforcement.layers'] .error")).to_contain_text("Οριζόντια απόσταση 2")
    expect(page.locator("#tab-structure .badge.bad")).to_have_text("1")
    spacing.fill("0,375")
    assert held(page)["reinforcement"]["layers"][1] == {
        "depth": "337,5 cm",
        "count": "6",
        "vertical_spacing": "0,75 m",
        "length": "6,1250 m",
        "horizontal_spacing": "0,375 m",
    }

    page.click("#tab-attestations")
    ticks = page.locator(".attestations [type=checkbox]")
    ticks.first.click()
    expect(page.locator("#attester")).to_be_focused()
    assert "attestations" not in held(page)
    page.keyboard.insert_text("<b>Α. Μελετητής</b>")
    page.keyboard.press("Tab")
    for number in range(ticks.count()):
        page.keyboard.insert_text(f"Τεχνική έκθεση, §{number + 1}")
        if number == ticks.count() - 1:
            page.unroute("**/preview/whole*")
        page.keyboard.press("Enter")
    expect(page.locator("#verdict")).to_have_class("pass")
    written = yaml.safe_load(downloaded(page, "#save-declaration").read_text(encoding="utf-8"))
    assert {one["by"] for one in written["attestations"].values()} == {"<b>Α. Μελετητής</b>"}


def test_no_selector_erases_and_undo_outlives_a_reload(form):
    start(form, "reinforced_earth_wall", "structure")
    box(form, "geometry.height").fill("9")
    steel = held(form)
    assert steel["geometry"]["height"] == "9 m"
    box(form, "reinforcement.kind").select_option("geogrid")
    box(form, "reinforcement.layers[0].length").fill("7")
    run = {"depth": "0.375 m", "count": "10", "vertical_spacing": "0.75 m", "length": "7 m"}
    assert held(form)["reinforcement"] == {"kind": "geogrid", "layers": [run]}
    form.click("#tab-loads")
    box(form, "seismic").select_option("none")

    form.reload()
    box(form, "seismic").select_option("record")
    form.click("#tab-structure")
    box(form, "reinforcement.kind").select_option("steel_strip")
    longer = steel["reinforcement"] | {"layers": [run | {"horizontal_spacing": "0.375 m"}]}
    assert held(form) == steel | {"reinforcement": longer}
    start(form, "pile", "structure")
    for _ in range(7):
        form.click("#undo")
    expect(box(form, "geometry.height")).to_have_value("7,5")
    expect(form.locator("#undo")).to_be_disabled()
    form.keyboard.press("Control+y")
    assert held(form) == steel


def test_a_pile_by_the_keyboard_alone(page):
    def tab_to(selector, key="Tab"):
        target = page.locator(selector)
        target.wait_for()
        for _ in range(40):
            if target.evaluate("(node) => node === document.activeElement"):
                return
            page.keyboard.press(key)
        pytest.fail(f"{selector} is out of reach")

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    tab_to(f"#structures button >> nth={structure_names().index('pile')}")
    press("Enter")
    expect(page.locator("#tab-project")).to_be_focused()
    press("ArrowRight", "ArrowRight", "ArrowRight")
    tab_to("[name='loads[0].force']")
    press("Alt+Enter", *"5000", "Shift+Tab", "ArrowDown", "Tab", "Alt+ArrowUp")
    assert held(page)["loads"][0] == {"force": "5000 kN", "kind": "permanent"}
    expect(page.locator("#verdict")).to_have_class("fail")
    press("Alt+Delete")
    assert [load["force"] for load in held(page)["loads"]] == ["900 kN", "300 kN"]
    press("Control+z", "Control+z")
    assert [load["force"] for load in held(page)["loads"]] == ["900 kN", "5000 kN", "300 kN"]
    with page.expect_download() as download:
        press("Control+s")
    assert checker.check(download.value.path()).verdict == "fail"


def test_a_number_that_may_be_thousands_is_asked_about(page, tmp_path):
    english = declaration("pile/complete.yaml", {"project": {"title": "Pier", "titel": "x"}, "attestations": {}})
    page.set_input_files("#file", saved(tmp_path / "pier.yaml", english))
    stray = page.locator("[data-path='project.titel']")
    expect(stray).to_contain_text("«title»")
    stray.get_by_role("button").click()
    page.click("#tab-loads")
    box(page, "loads[0].force").fill("1.200")
    expect(page.locator("[data-path='loads'] .error")).to_contain_text("δεκαδικός ή χιλιάδες")
    page.get_by_role("button", name="1200", exact=True).click()
    assert held(page)["loads"][0]["force"] == "1200 kN"

    page.click("#reports summary")
    report = PdfReader(downloaded(page, "[data-report=pdf][data-detail=summary]"))
    assert report.attachments["declaration.yaml"] == [downloaded(page, "#save-declaration").read_bytes()]
    page.set_input_files("#file", saved(tmp_path / "q.yaml", "a: 1\n\tb: 2"))
    expect(page.locator("#errors")).to_contain_text("q.yaml, γραμμή 2")
    expect(page.locator("#file-name")).to_have_text("pier.yaml")
    page.set_input_files("#file", saved(tmp_path / "key.pem", "-----BEGIN PRIVATE KEY-----"))
    expect(page.locator("#errors")).to_contain_text(say("web_tools.not_sent").el)


def test_no_other_edit_settles_the_doubt_of_a_file(page, tmp_path):
    changes = {"project": {"title": "Pier"}, "attestations": {}, "language": "el", "loads[0].force": "1.200 kN"}
    page.set_input_files("#file", saved(tmp_path / "pier.yaml", declaration("pile/complete.yaml", changes)))
    box(page, "language").select_option("en")
    expect(page.locator("#meaning")).to_contain_text(say("web.undecided").el)
    page.click("#to-the-error")
    expect(box(page, "loads[0].force")).to_be_focused()

    page.select_option("#example", "blank:pile")
    expect(page.locator("#meaning")).to_have_text(f"Έργο: {say('web.to_be_given').el}")
    assert held(page).keys() == {"format", "structure", "code", "language"}


def test_points_and_strata_as_they_are_pasted(form):
    start(form, "slope", "ground")
    first = box(form, "geometry.ground[0][0]")
    paste(first, CAD_LIST)
    expect(box(form, "geometry.ground[2][1]")).to_have_value("8,2500")
    assert held(form)["geometry"]["ground"] == [["-25.0000", "0.000"], ["1.1250", "0.000"], ["50.0000", "8.2500"]]
    paste(first, "x\ty\n(cm)\t(m)\n0\t0,5\n1.200\t4\n")
    expect(box(form, "geometry.ground[0][1]")).to_have_value("0,5")
    assert held(form)["geometry"]["ground"] == [["0 cm", "0,5"], ["? 1.200 cm", "4"]]

    paste(first, "0,0\n10,5\n")  # two points, or two numbers
    form.locator("dialog.paste > label select").select_option(",")
    expect(form.locator("dialog.paste th")).to_have_count(2)
    form.click("dialog.paste .primary")
    assert held(form)["geometry"]["ground"] == [["0", "0"], ["10", "5"]]

    paste(
        box(form, "strata[0].name"),
        'Στρώση\tγ (t/m3)\t"φ΄\n(°)"\tΑντοχή\tΠηγή\nάμμος\t1,9\t32\t–\tΓ1\nμάργα\t2\t25\t20\tΓ2',
    )
    form.get_by_label("Περιεχόμενο της στήλης Αντοχή").select_option(label="Συνοχή")
    form.click("dialog.paste .primary")
    sand = {"name": "άμμος", "unit_weight": "1,9 t/m3", "friction_angle": "32 deg"}
    marl = {"name": "μάργα", "unit_weight": "2 t/m3", "friction_angle": "25 deg", "cohesion": "20 kPa"}
    marl["top"] = [[-25, 2], [50, 3]]  # the example's
    assert held(form)["strata"] == [sand, marl]

    name = box(form, "strata[0].name")
    paste(name, "Στρώση\tφ (%)\tc t/m2\nΜάργα\t40\t3\nάμμος\t60\t0")  # by name, and each unit as it is headed
    sand |= {"friction_angle": "60 %", "cohesion": "0 t/m2"}
    marl |= {"name": "Μάργα", "friction_angle": "40 %", "cohesion": "3 t/m2"}
    expect(box(form, "strata[1].name")).to_have_value("Μάργα")
    assert held(form)["strata"] == [sand, marl]
    paste(name, "Στρώση\tγ\tφ\nιλύς\t18\t26\nτύρφη\t12\t15")  # other soils inherit no strength
    expect(form.locator("dialog.paste .unusual")).to_have_text("Με την αντικατάσταση χάνονται και: Συνοχή.")
    form.fill("#pasted", "Στρώση\tγ′\nιλύς\t8")  # buoyant
    expect(form.get_by_label("Περιεχόμενο της στήλης γ′")).to_have_value("-1")


def test_every_value_of_every_example_has_a_named_control_on_a_narrow_screen(form):
    def keys_of(value, key):
        if isinstance(value, dict):
            return [found for name, inner in value.items() for found in keys_of(inner, f"{key}.{name}".lstrip("."))]
        if isinstance(value, list) and not key.endswith("covers"):
            return [found for index, inner in enumerate(value) for found in keys_of(inner, f"{key}[{index}]")]
        return [] if isinstance(value, list) or key in ("format", "structure") else [key]

    form.set_viewport_size({"width": 390, "height": 800})
    for structure in structure_names():
        start(form, structure, "project")
        expect(box(form, "project.title")).to_have_value(held(form)["project"]["title"])
        names, widest = form.evaluate(
            """() => [
                [...document.querySelectorAll(".editing [name]")].filter((c) => c.ariaLabel || c.labels.length).map((c) => c.name),
                Math.max(...[...document.querySelectorAll("[id^=tab-]")].slice(0, 4).map((tab) => tab.click() ?? document.documentElement.scrollWidth)),
            ]"""  # noqa: E501
        )
        assert (set(keys_of(held(form), "")) - set(names), widest) == (set(), 390), structure


def test_each_section_of_a_workbook_keeps_its_edits(form, tmp_path):
    rows = ["key;P1;P2", "format;1;1", "structure;pile;pile", "code;ec7;ec7", "pile.length;18 m;20 m"]
    form.set_input_files("#file", saved(tmp_path / "piles.csv", "\n".join(rows)))
    form.click("#tab-structure")
    length = box(form, "pile.length")
    length.fill("19")
    form.select_option("#column", "P2")
    expect(length).to_have_value("20")
    form.reload()
    form.select_option("#column", "P1")
    expect(length).to_have_value("19")
    form.on("dialog", lambda question: question.accept())
    form.click("#forget")
    expect(form.locator("#start")).to_be_visible()
    assert "piles" not in form.evaluate("JSON.stringify([localStorage, sessionStorage])")
