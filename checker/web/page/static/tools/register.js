// The register of a whole submission, worst first.
import { download, post } from "../api.js";
import { button, byId, element } from "../dom.js";
import { openFile } from "../files.js";
import { showStep } from "../navigation.js";
import { asFile, findingsOn, named } from "./folder.js";
import { actions, badge, fileChooser, said, table } from "./parts.js";
import { runner } from "./running.js";

const small = (lines) => lines.filter(Boolean).map((line) => element("small", {}, line));

export function register() {
  const [work, found] = [runner(), element("div", { id: "register", className: "found" })];

  async function edit(file, column) {
    await openFile(file, column ?? undefined);
    showStep("results");
    byId("tab-results").focus();
  }

  function line(row, file) {
    const name = file ? element("button", { type: "button", className: "link", title: said("open_row"), onclick: () => work.run(() => edit(file, row.column)) }, row.file) : row.file;
    const findings = row.verdict === "invalid" ? row.details : [row.details.length && said("counts", row), ...row.waivers];
    return [[name, ...small([row.section])], [badge(row), ...small([row.amended && said("amended")])], [row.check_title, ...small(findings)], row.utilisation_text];
  }

  async function drawUp(files, signal, progress) {
    found.replaceChildren();
    const findings = await findingsOn(files, signal, progress);
    const ask = (signal, report) => post("register", { files: { file: asFile(findings) }, query: { report }, signal });
    const view = await (await ask(signal)).json();
    const saver = (kind) => button(said(`save_${kind}`), () => work.run(async (signal) => download(await ask(signal, kind), `register.${kind}`)));
    const checked = new Set(findings.entries.map((entry) => entry.file));
    const listed = ({ title, lines }) => {
      const items = lines.map(([file, remark]) => element("li", {}, file, ...small([remark])));
      return element("details", { open: lines.length <= 20 }, element("summary", {}, `${title}: ${lines.length}`), element("ul", {}, items));
    };
    found.replaceChildren(
      element("p", {}, element("b", {}, view.tally), " · ", said("skipped", { count: Object.keys(findings.skipped).length })),
      actions(saver("xlsx"), saver("html")),
      table(["file", "verdict", "governing", "utilisation"].map((key) => said(key)), view.rows.map((row) => line(row, checked.has(row.file) && files.get(row.file)))),
      ...view.lists.map(listed),
      element("p", { className: "note" }, said("received", { count: files.size })),
    );
  }

  const start = (files) => files.length && work.run((signal, progress) => drawUp(named(files), signal, progress));
  const choosers = [{ id: "register-folder", webkitdirectory: true }, { id: "register-files", multiple: true }].map((kind) => fileChooser(null, kind, start).node);
  return { nodes: [actions(choosers), work.node, found] };
}
