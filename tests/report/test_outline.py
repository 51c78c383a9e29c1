"""The parts of a report, in every structure."""

import html
import io
import re
import subprocess

import pytest
from PIL import Image

from checker.engine.packs.compiling import load_pack
from checker.engine.packs.library import Library
from checker.reading import shapes
from checker.report.html import report_html
from checker.report.outline import is_named, outline
from checker.report.presentation import Presentation
from checker.report.results import Sorted, figures
from checker.report.terminal import report_text
from checker.signing import key_facts
from checker.signing.pages import compared
from checker.signing.record import recalculated, record_in
from checker.signing.viewing import pages_of
from checker.structures import structure_named, structure_names
from tests.support import FAILING_WALL, WALL, checked, declaration, result_of, saved

PILE = "pile/complete.yaml"


def part(page, name):
    markup = re.search(rf'<h2 id="{name}".*?(?=<h2|</body>)', page, re.DOTALL)[0]
    return " ".join(html.unescape(re.sub("<[^>]*>", "", markup)).split())


def test_the_parts_stand_in_their_order_and_a_summary_has_four():
    result = result_of(PILE)
    full, summary = (report_html(result, "en", Presentation(detail)) for detail in ("full", "summary"))
    assert re.findall('<h2 id="(\\w+)', full)[:5] == ["works", "method", "results", "calculations", "conclusion"]
    assert re.findall('<h2 id="(\\w+)', summary) == ["works", "method", "results", "conclusion"]
    assert result.input_sha256 in summary and 'class="line' not in summary


@pytest.mark.parametrize("fixture", [FAILING_WALL])
def test_failures_come_first_and_the_conclusion_says_by_how_much(fixture):
    page = report_html(result_of(fixture), "en")
    results = part(page, "results")
    assert results.index("Checks that are not met") < results.index("Limit states") < results.index("Limits on dim")
    assert re.search(r"Not met: .*? [\d.]+\skN > [\d.]+\skN, misses by 0.486\skN", part(page, "conclusion"))


@pytest.mark.parametrize("fixture", [WALL])
def test_what_is_attested_is_not_said_to_be_calculated(fixture):
    result = result_of(fixture)
    attested = [check for check in result.checks if check.status == "attested"]
    page = report_html(result, "en")
    assert f"attested: {len(attested)}." in page.partition("</section>")[0]
    listed = part(page, "conclusion").partition("Attested, not calculated:")[2]
    assert attested and all(check.title.en in listed for check in attested)


@pytest.mark.parametrize("fixture", [WALL])
def test_the_terminal_shows_what_governs_a_pass(fixture):
    governing = report_text(result_of(fixture)).partition("Governing checks:\n")[2]
    assert governing.split()[0] == "internal.pullout_seismic"


def test_a_factor_stands_beside_the_one_required():
    """A dry plane at 40° with 30° of friction: tan 30° / tan 40° = 0.688."""
    joint = {"dip": "40 deg", "dip_direction": "180 deg", "friction_angle": "30 deg"}
    face = {"height": "20 m", "face": {"dip": "65 deg", "dip_direction": "180 deg"}}
    changes = {"geometry": face, "joints.0": joint, "tension_crack": None, "water": "none"}
    check = checked("rock_plane/wet_crack.yaml", changes)["planar.stability"]
    assert re.fullmatch(r"0\.6881 < 1\.\d", figures(check, "en").factor)


def test_what_is_missing_is_named_in_words_and_its_key_in_the_last_annex():
    page = report_html(checked(PILE, {"attestations": None}), "el")
    assert "Δώστε: «Βεβαίωση: " in part(page, "results")
    assert "Δώστε: attestations." in part(page, "keys")


def test_the_outline_names_what_exists():
    ids = set()
    for name in structure_names():
        structure = structure_named(name)
        ids |= {id_ for code in Library().codes_for(name) for id_ in load_pack(Library(), code, structure).rules}
        for sentence in outline()["works"][name]:
            keys = [re.findall(r"\{#?([\w.]+)\}", sentence[language]) for language in ("en", "el")]
            assert sorted(keys[0]) == sorted(keys[1])
            for key in (*keys[0], *sentence.get("when", ())):
                path = [part for part in key.split(".") if not part.isdigit()]
                assert shapes.slots_at(shapes.Record(structure.model), path), (name, key)
    patterns = outline()["detailing"] + outline()["alternatives"]
    assert [one for one in patterns if not any(is_named(id_, [one]) for id_ in ids)] == []


def test_a_firms_summary_has_its_logo_its_text_and_our_fonts_and_verifies(run, tmp_path):
    own = {"firm": "Γραφείο <i>Α", "description": "First 甲.\nSecond.", "references": "Ground report 7"}
    file = saved(tmp_path / "p.yaml", declaration(PILE, {f"project.{key}": text for key, text in own.items()}))
    Image.new("RGBA", (2000, 900), "navy").save(logo := tmp_path / "logo.png")
    status, _, told = run("check", file, "--detail", "summary", "--logo", logo, "--report", pdf := tmp_path / "r.pdf")
    assert status == 0 and "fonts lack 甲" in told

    def poppler(*command):
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout

    pages = poppler("pdftotext", pdf, "-").split("\f")[:-1]
    assert "Γραφείο <i>Α" in pages[0] and "Second." in pages[1] and len(pages) <= 5
    assert len(poppler("pdfimages", "-list", pdf).splitlines()) == 3
    assert "Geocheck-Sans" in poppler("pdffonts", pdf)

    record, shown = record_in(content := pdf.read_bytes()), pages_of(pdf.read_bytes())
    again = recalculated(record)
    comparison = compared(content, shown, record, again)
    assert (comparison.depth, comparison.faults, record.other_files) == ("whole", (), ())
    assert list(key_facts.not_shown(shown, record, again.result)) == []


@pytest.mark.parametrize("kind", ["text", "GIF"])
def test_a_logo_that_is_no_png_or_jpeg_is_refused(kind, run, tmp_path):
    picture = io.BytesIO(b"<svg/>")
    if kind == "GIF":
        Image.new("RGB", (9, 9)).save(picture, kind)
    (logo := tmp_path / "logo.png").write_bytes(picture.getvalue())
    status, _, told = run("check", saved(tmp_path / "p.yaml", declaration(PILE)), "--logo", logo)
    assert status == 2 and "PNG or JPEG" in told


def test_a_proof_shows_its_lower_bound_beside_the_factor_required():
    result = result_of("reinforced_earth_wall/complete.yaml")
    lower, sign, required = figures(result["stability.bounds"], "en").factor.split()
    assert (sign, required) == ("≥", "1.4")
    assert float(lower) == pytest.approx(result.values["stability_lower_bound"].value, abs=1e-3)


def test_an_incomplete_cover_names_what_is_not_verified():
    result = checked("pile/complete.yaml", {"attestations": None})
    cover = report_html(result, "en").partition("</section>")[0].partition("Not verified:</b>")[2]
    titles = [check.title.en for check in result.checks if check.status == "not_verified"]
    assert titles and all(title in html.unescape(cover) for title in titles)


def test_a_recommendation_that_lacks_its_data_is_not_counted_as_calculated():
    checks = Sorted.of(result_of("soil_nail_wall/failing.yaml"))
    counted = {check.id for check in checks.own(checks.limit_states + checks.details)}
    assert "nail.tension" in counted and "nail.centralizers" not in counted
