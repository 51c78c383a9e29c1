"""The register of a batch, worst first: a page, a workbook, and JUnit XML for pipelines."""

import io
import math
import re
import zipfile
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from xml.etree import ElementTree

from checker.base.language import Language, Text, printable, say
from checker.batch.jobs import Entry
from checker.batch.outputs import Remark, Saved, Shelf
from checker.engine.running.result import VERDICTS_WORST_FIRST
from checker.reading.problems import Problem
from checker.report.html import render
from checker.report.terminal import place_of
from checker.report.wording import verdict_word

# An incomplete design is no pass, so a pipeline must not take it for a skipped test.
_JUNIT_TAGS = {"invalid": "error", "fail": "failure", "incomplete": "failure"}
Lists = dict[Text, list[tuple[str, Text]]]  # under each heading, files and what is said of them


def worst_first(entries: list[Entry]) -> list[Entry]:
    def rank(entry: Entry) -> tuple[int, float]:
        unknown = math.inf if entry.verdict == "fail" else 0.0
        return VERDICTS_WORST_FIRST.index(entry.verdict), -(unknown if entry.utilisation is None else entry.utilisation)

    return sorted(entries, key=rank)


def tally(entries: list[Entry], language: Language) -> str:
    counts = Counter(verdict_word(e.verdict, e.verdict == "pass" and e.waived > 0) for e in worst_first(entries))
    return ", ".join(f"{word[language]}: {count}" for word, count in counts.items())


def remarks_on_amendments(entries: list[Entry]) -> list[tuple[str, Text]]:
    """Each once, with the structure that it concerns."""
    return list(dict.fromkeys((e.structure, Text.same(remark)) for e in entries for remark in e.on_amendments))


def lists_beside(
    entries: list[Entry], skipped: dict[str, Text], on_waivers: list[tuple[str, Text]], remarks: Sequence[Remark] = ()
) -> Lists:
    lists = {
        say("waivers.title"): on_waivers,
        say("movements.register"): [
            (f"{e.file} · {e.section}", Text.same(line)) for e in entries for line in e.settlements
        ],
        say("rules.remarks"): remarks_on_amendments(worst_first(entries)),
        say("batch.skipped"): sorted(skipped.items()),
        say("batch.outputs"): [(r.file, r.message) for r in remarks],
    }
    return {heading: files for heading, files in lists.items() if files}


def register_html(entries: list[Entry], lists: Lists, language: Language) -> bytes:
    return render("register.html", language, entries=entries, lists=lists, tally=tally(entries, language)).encode()


def register_workbook(entries: list[Entry], lists: Lists, language: Language) -> bytes:
    from checker.intake.workbook.sheets import BOLD, new_sheet, put_row, saved

    keys = ("batch.file", "report.section", "batch.structure", "batch.verdict", "batch.governing", "batch.check_id")
    keys_after = ("report.utilisation", "outcomes.fail", "outcomes.not_verified", "report.amendments", "batch.details")
    headings = [say(key)[language] for key in (*keys, *keys_after, "waivers.title")]
    sheet = new_sheet(say("batch.sheet")[language], headings, (30, 36, 22, 20, 36, 28, 15, 14, 16, 16, 90, 90))
    for row, entry in enumerate(entries, 2):
        verdict = verdict_word(entry.verdict, entry.waived > 0)[language]
        amended = say("report.yes" if entry.amended else "report.no")[language]
        findings = (next(iter(entry.details), ""), " ".join(entry.waivers))
        figures = (entry.utilisation, entry.failed, entry.not_verified, amended, *findings)
        put_row(
            sheet,
            row,
            (entry.file, entry.section, entry.structure, verdict, entry.check_title, entry.check_id, *figures),
        )
        sheet.cell(row, 4).font = BOLD
        is_barely_over = entry.utilisation is not None and 1 < entry.utilisation < 1.001
        sheet.cell(row, 7).number_format = "0.000000000" if is_barely_over else "0.000"
    sheet.freeze_panes, sheet.auto_filter.ref = "B2", sheet.dimensions
    for heading, files in lists.items():
        more = new_sheet(heading[language], (headings[0], say("batch.remark")[language]), (60, 100), beside=sheet)
        for row, (file, remark) in enumerate(files, 2):
            put_row(more, row, (file, remark[language]))
    return saved(sheet)


def junit_xml(entries: list[Entry], lists: Lists, language: Language) -> bytes:
    tags = Counter(_JUNIT_TAGS.get(entry.verdict) for entry in entries)
    counts = {"tests": str(len(entries)), "failures": str(tags["failure"]), "errors": str(tags["error"])}
    suites = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(suites, "testsuite", counts, name="geocheck")
    for entry in entries:
        name = printable(f"{entry.file} {entry.section}".strip())
        case = ElementTree.SubElement(suite, "testcase", classname=entry.structure or "unreadable", name=name)
        if tag := _JUNIT_TAGS.get(entry.verdict):
            details = [printable(line) for line in entry.details]
            ElementTree.SubElement(case, tag, type=entry.verdict, message=next(iter(details), "")).text = "\n".join(
                details
            )
        if entry.waivers:
            ElementTree.SubElement(case, "system-out").text = "\n".join(map(printable, entry.waivers))
    if said := [f"{title[language]}: {file}: {text[language]}" for title in lists for file, text in lists[title]]:
        ElementTree.SubElement(suite, "system-out").text = "\n".join(map(printable, said))
    ElementTree.indent(suites)
    xml: bytes = ElementTree.tostring(suites, "utf-8", xml_declaration=True)
    return xml


def _is_untouched_workbook(content: bytes) -> bool:
    """Any program that saves it again moves the date of its last change away from that of its making."""
    with suppress(zipfile.BadZipFile, KeyError, ValueError), zipfile.ZipFile(io.BytesIO(content)) as archive:
        properties = archive.read("docProps/core.xml").decode()
        made, changed = map(datetime.fromisoformat, re.findall(r">(\d{4}-[^<]+)<", properties))
        return ">openpyxl<" in properties and abs((changed - made).total_seconds()) < 3
    return False


class Register:
    """Its three files in the output folder."""

    def __init__(self, out: Path, language: Language) -> None:
        self.shelf, self.language = Shelf(out, "/register"), language
        if not self.shelf.stamp:  # release 0.1.0 stamped its results, and not its register
            self.shelf.adopt("junit.xml", lambda xml: bool(re.search(rb'<testsuite [^>]*name="geocheck"', xml)))
        if not self.shelf.stamp and self.shelf.own:
            self.shelf.adopt(
                "register.html", lambda page: b'content="geocheck ' in page and page.rstrip().endswith(b"</html>")
            )
            self.shelf.adopt("register.xlsx", _is_untouched_workbook)

    def withdraw(self) -> Saved:
        """However a run ends, it must not leave the register of the one before to speak for it."""
        unfinished = Entry("batch", "invalid", [], details=[say("batch.unfinished")[self.language]])
        return self.shelf.save({"junit.xml": junit_xml([unfinished], {}, self.language)})

    def publish(
        self,
        entries: list[Entry],
        skipped: dict[str, Text],
        remarks: list[Remark],
        unmatched: list[Problem],
        shared: list[Problem],
    ) -> Saved:
        """`unmatched` and `shared` are the waivers that name no section, and those that cover several."""
        on_waivers = [(f"{place_of(p.place)} {p.path}", p.message) for p in (*shared, *unmatched)]
        lists = lists_beside(entries, skipped, on_waivers, remarks)
        entries, language = worst_first(entries), self.language
        unwritten = [Entry(r.file, "invalid", [], details=[r.message[language]]) for r in remarks if r.is_error]
        misused = [Entry(place_of(p.place), "invalid", [], details=[p.message[language]]) for p in shared]
        files = {"register.html": register_html(entries, lists, language)}
        with suppress(ModuleNotFoundError):
            files["register.xlsx"] = register_workbook(entries, lists, language)
        return self.shelf.save(files | {"junit.xml": junit_xml([*unwritten, *misused, *entries], lists, language)})
