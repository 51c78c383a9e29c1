// The value of one input at which the design only just passes.
import { post } from "../api.js";
import { button, element } from "../dom.js";
import { withValue } from "../paths.js";
import { change, declaration, draft } from "../store.js";
import { keyPicker, keysOfDesign, range } from "./keys.js";
import { actions, badge, findingsOfDesign, form, said } from "./parts.js";
import { runner } from "./running.js";

const finding = (one) => (one.title ? element("p", { className: "obstacle" }, badge(one), " ", one.title, element("small", {}, one.text)) : element("p", {}, one.text));

export function size() {
  const [loading, work, found, limits] = [runner({ quiet: true }), runner(), findingsOfDesign(), range("size")];
  const picker = keyPicker("size-key", "sized_key", { picked: (key) => limits.reset(key) });

  function apply(answer) {
    change([], answer.changes.reduce((changed, { path, value }) => withValue(changed, path, value), draft()));
    const told = element("p", { role: "status", tabIndex: -1 }, said("applied", answer.view));
    found.show(declaration(), told);
    told.focus();
  }

  async function find(signal) {
    const subject = declaration();
    found.clear();
    const answer = await (await post("size", { query: { vary: picker.chosen().key, ...limits.typed() }, signal })).json();
    const { view } = answer;
    const offered = answer.changes.length > 0 && actions(button(said("apply", view), () => apply(answer), "primary"), element("span", {}, said("with_value", view), " ", badge(view)));
    found.show(subject, view.findings.map(finding), offered);
  }

  return {
    nodes: [form("find", () => work.run(find), picker.node, limits.node), loading.node, work.node, ...found.nodes],
    follow: () => loading.run(async (signal) => picker.setKeys(await keysOfDesign(signal))),
  };
}
