// Who signed a report, and whether it holds.
import { post } from "../api.js";
import { element } from "../dom.js";
import { badge, fileChooser, form, list, said, words } from "./parts.js";
import { refusal, runner } from "./running.js";
import { MOST_BYTES, refuseKeys } from "./secrets.js";

const SIGNING = "geocheck sign report.pdf --key designer.p12 --role designer -o signed.pdf";

export function verify() {
  const [work, found] = [runner(), element("div", { id: "verification", className: "found" })];
  const forget = () => {
    work.drop();
    found.replaceChildren();
  };
  const report = fileChooser("signed_report", { id: "verify-report", accept: ".pdf" }, forget);
  const trust = fileChooser("trusted", { id: "verify-trust", multiple: true }, forget);
  const lists = fileChooser("lists", { id: "verify-lists", multiple: true }, forget);

  async function look(signal) {
    found.replaceChildren();
    if (!report.files.length || !trust.files.length) throw refusal(said("verify_needs"));
    const files = { file: report.files, trust: trust.files, crl: lists.files };
    const all = Object.values(files).flat();
    await refuseKeys(all);
    if (all.reduce((bytes, file) => bytes + file.size, 0) > MOST_BYTES) throw refusal(said("too_large"));
    const { view, findings } = await (await post("verify", { files, signal })).json();
    const listed = (key, lines) => (lines.length ? [element("h3", {}, said(key)), list(lines)] : []);
    found.replaceChildren(
      element("p", { className: "headline" }, badge(view), " ", report.files[0].name),
      view.verdict ? element("p", {}, said("design_verdict"), " ", badge(view.verdict)) : "",
      ...listed("signatures", view.signatures),
      ...listed("findings", findings),
    );
  }

  const signing = element("aside", {}, words("signing", "h3"), words("signing_about", "p"), element("pre", {}, SIGNING));
  return { nodes: [form("verify", () => work.run(look), report.node, trust.node, lists.node), work.node, found, signing] };
}
