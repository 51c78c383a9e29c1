// What differs between the design on screen and another submission.
import { download, post, presentFile } from "../api.js";
import { button, element } from "../dom.js";
import { reveal } from "../navigation.js";
import { declaration, upload } from "../store.js";
import { actions, badge, fileChooser, findingsOfDesign, form, labelled, option, row, said, stem, table, words } from "./parts.js";
import { refusal, runner } from "./running.js";
import { refuseKeys } from "./secrets.js";

const outcome = (check) => (check ? [badge(check), " ", check.utilisation] : "–");

function changes(heading, subject, rows) {
  const headings = [subject, "before", "after"].map((key) => said(key));
  return [element("h3", {}, said(heading)), rows.length ? table(headings, rows) : element("p", {}, said("nothing_changed"))];
}

export function compare() {
  const [work, found] = [runner(), findingsOfDesign()];
  const order = element("select", { id: "compare-order" }, ["earlier", "later"].map((value) => words(value, "option", { value })));
  const column = element("select", { id: "compare-column", disabled: true });
  const other = fileChooser("other_file", { id: "compare-file" }, () => work.run(open));

  async function open(signal) {
    found.clear();
    column.replaceChildren();
    await refuseKeys(other.files);
    const { columns } = await (await post("declaration", { files: { file: other.files[0] }, signal })).json();
    column.replaceChildren(...columns.map((name) => option(name, name)));
    column.disabled = columns.length < 2;
    if (columns.includes(upload()?.column)) column.value = upload().column;
    await show(signal);
  }

  async function show(signal) {
    found.clear();
    if (!other.files.length) throw refusal(said("other_file"));
    await refuseKeys(other.files);
    const subject = declaration();
    const sides = [
      { file: other.files[0], column: column.value || undefined, title: [other.files[0].name, column.value].join(" ") },
      { file: presentFile(), column: upload()?.column, title: said("on_screen") },
    ];
    const [old, now] = order.value === "earlier" ? sides : sides.toReversed();
    const ask = (signal, report) => post("diff", { files: { file: now.file, old: old.file }, query: { column: now.column, old_column: old.column, report }, signal });
    const { view } = await (await ask(signal)).json();
    const save = () => work.run(async (signal) => download(await ask(signal, "pdf"), `${stem()}-changes.pdf`));
    found.show(
      subject,
      table([said("before"), said("after")], [[[badge(view.old), element("small", {}, old.title)], [badge(view.new), element("small", {}, now.title)]]]),
      changes("changed_inputs", "input", view.inputs.map((one) => [button(one.title, () => reveal(one.path), "link"), one.old, one.new])),
      changes("changed_checks", "check", view.checks.map((one) => [one.title, outcome(one.old), outcome(one.new)])),
      actions(button(said("save_pdf"), save)),
    );
  }

  return { nodes: [form("compare", () => work.run(show), other.node, row(labelled("other_is", order), labelled("section", column))), work.node, ...found.nodes], follow() {} };
}
