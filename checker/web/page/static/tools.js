// The auditor's tools: one is on view at a time, and only that one follows the design.
import { byId, element, say } from "./dom.js";
import { declaration, language, subscribe } from "./store.js";
import { claims } from "./tools/claims.js";
import { compare } from "./tools/compare.js";
import { words } from "./tools/parts.js";
import { register } from "./tools/register.js";
import { size } from "./tools/size.js";
import { study } from "./tools/study.js";
import { verify } from "./tools/verify.js";

// Each gives its `nodes` and, if it works on the design, `follow`, which is called when that or the language has changed.
const TOOLS = { claims, compare, size, study, verify, register };

function shelved(name, make) {
  const { nodes, follow } = make();
  const panel = element("section", { id: `tool-${name}`, className: "tool" }, element("p", { className: "about" }, words(`${name}_about`)), nodes);
  const tab = element("button", { type: "button", id: `tool-tab-${name}`, "aria-controls": panel.id }, words(name));
  let followed = [];
  function refresh() {
    tab.hidden = Boolean(follow) && !declaration();
    if (!follow || !panel.offsetParent || (followed[0] === declaration() && followed[1] === language())) return;
    followed = [declaration(), language()];
    follow();
  }
  return { tab, panel, refresh };
}

// Until a design is open, the tools that need none stand on the start page.
export function mount(step) {
  const tools = Object.entries(TOOLS).map(([name, make]) => shelved(name, make));
  const shelf = element("div", { className: "tools" }, element("div", { className: "shelf" }, tools.map(({ tab }) => tab)), tools.map(({ panel }) => panel));
  const heading = words("audit_a_submission", "h3");
  function show(chosen) {
    for (const { tab, panel } of tools) [tab.ariaPressed, panel.hidden] = [String(tab === chosen), tab !== chosen];
    refresh();
  }
  function refresh() {
    if (declaration() && shelf.parentNode !== step) {
      step.replaceChildren(shelf);
      if (tools.every(({ panel }) => panel.hidden)) show(tools[0].tab);
    }
    tools.forEach((tool) => tool.refresh());
  }
  for (const { tab } of tools) tab.onclick = () => show(tab);
  byId("start").append(heading, shelf);
  show(null);
  new ResizeObserver(() => requestAnimationFrame(refresh)).observe(step); // it has a size once its step is on view
  subscribe((topic) => {
    if (topic === "language") document.querySelectorAll("[data-words]").forEach((node) => (node.textContent = say(node.dataset.words)));
    if (topic !== "result") refresh();
  });
}
