"""An auditor's round of the tools, in Greek."""

import json
import re

from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.support import declaration

KEY = b"-----BEGIN PRIVATE KEY-----\nAAAA\n-----END PRIVATE KEY-----\n"


def pile(force):
    return json.dumps(declaration("pile/complete.yaml", {"loads.0.force": force})).encode()


def upload(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def tool(page, name):
    page.locator("#tab-tools").click()
    page.locator(f"#tool-tab-{name}").click()
    return page.locator(f"#tool-{name}")


def test_claim_size_compare_and_study(page):
    page.locator("#file").set_input_files(upload("pile.json", pile("1100 kN")))
    claims = tool(page, "claims")
    page.locator("#claim-check").select_option("ec7.pile.compression")
    page.locator("#claim-value").fill("1230")
    page.keyboard.press("Enter")
    expect(claims.locator("tbody")).to_contain_text(re.compile("1230 kN.*1905 kN.*Δεν συμφωνεί"))
    claims.get_by_role("button", name="Αφαίρεση").click()
    expect(claims.locator("table")).to_have_count(0)

    size = tool(page, "size")
    page.locator("#size-key").select_option("loads[0].force")
    page.locator("#size-step").press("Enter")
    size.get_by_role("button", name="Εφαρμογή: 900 kN").click()

    compare = tool(page, "compare")
    page.locator("#compare-file").set_input_files(upload("earlier.json", pile("1100 kN")))
    expect(compare.locator("tbody").nth(1)).to_contain_text(re.compile("1100 kN900 kN$"))
    page.keyboard.press("Control+z")
    expect(compare.locator(".stale")).to_be_visible()

    study = tool(page, "study")
    page.locator("#study-first-key").select_option("loads[0].force")
    for end, value in (("from", "900"), ("to", "1000"), ("step", "100")):
        page.locator(f"#study-first-{end}").fill(value)
    page.keyboard.press("Enter")
    expect(study.locator("tbody .outcome")).to_have_text(["ΕΠΑΡΚΕΙ", "ΔΕΝ ΕΠΑΡΚΕΙ"])
    page.locator("#study-first-step").fill("0,5")
    page.keyboard.press("Enter")
    expect(study).to_contain_text("από 201")
    study.get_by_role("button", name="Διακοπή").click()
    expect(study).to_contain_text("Διακόπηκε")
    expect(study.locator("table")).to_have_count(0)


def test_a_folder_is_accounted_for_and_no_key_is_sent(page, tmp_path):
    folder, sent = tmp_path / "submission", []
    (folder / "old").mkdir(parents=True)
    files = {"a.json": pile("600 kN"), "old/<b>.bak": pile("1100 kN"), "key.pem": KEY, "notes.txt": b"notes"}
    for name, content in (files | {"more.7z": b"7z\xbc\xaf\x27\x1c"}).items():
        (folder / name).write_bytes(content)
    page.on("request", lambda request: sent.append(request.url))
    page.locator("#file").set_input_files(folder / "key.pem")
    expect(page.locator("#errors")).to_contain_text("ιδιωτικό κλειδί")

    page.locator("#tool-tab-verify").click()
    verify = page.locator("#tool-verify")
    page.locator("#verify-report").set_input_files(upload("report.pdf", b"%PDF"))
    page.locator("#verify-trust").set_input_files(folder / "key.pem")
    verify.get_by_role("button", name="Επαλήθευση").click()
    expect(verify.get_by_role("alert")).to_contain_text("ιδιωτικό κλειδί")

    page.locator("#tool-tab-register").click()
    register = page.locator("#tool-register")
    page.locator("#register-folder").set_input_files(folder)
    expect(register.locator("tbody td:first-child")).to_contain_text(["more.7z", "old/<b>.bak", "a.json"])
    expect(register.locator("details li")).to_contain_text(["key.pem", "notes.txt"])
    assert not [url for url in sent if re.search("key.pem|v1/verify|v1/declaration", url)]
    with page.expect_download() as saved:
        register.get_by_role("button", name="Λήψη βιβλίου").click()
    saved.value.save_as(tmp_path / "register.xlsx")
    assert load_workbook(tmp_path / "register.xlsx").active.max_row == 4
    register.get_by_role("button", name="old/<b>.bak").click()
    expect(register).to_be_hidden()
    tool(page, "size")
    expect(page.locator("#size-key")).to_contain_text("1100 kN")
