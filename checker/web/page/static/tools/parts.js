// The small pieces that the tools are built from.
import { element, say } from "../dom.js";
import { declaration, name, subscribe } from "../store.js";

export const said = (key, values) => say(`web_tools.${key}`, values);

// A text that follows the language.
export const words = (key, tag = "span", properties = {}) => element(tag, { "data-words": `web_tools.${key}`, ...properties }, said(key));

export const labelled = (key, control, ...after) => element("label", {}, element("span", {}, words(key), ...after), control);
export const row = (...children) => element("div", { className: "fields" }, ...children);
export const actions = (...children) => element("div", { className: "actions" }, ...children);
export const list = (lines, className = "") => element("ul", { className }, lines.map((line) => element("li", {}, line)));
export const badge = ({ status, outcome }) => element("b", { className: "outcome", "data-status": status }, outcome);
export const option = (value, title) => element("option", { value }, title);
export const stem = () => name().replace(/\.\w+$/, "") || "geocheck";

export function form(action, submit, ...children) {
  const onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
  return element("form", { onsubmit }, ...children, actions(element("button", { className: "primary" }, words(action))));
}

// The choice is kept if it is still offered.
export function offer(select, options) {
  const chosen = select.value;
  select.replaceChildren(...options);
  if ([...select.options].some((one) => one.value === chosen)) select.value = chosen;
}

// On a narrow screen each row becomes a card, whose cells carry their headings.
export function table(headings, rows) {
  const cells = (cells) => element("tr", {}, cells.map((cell, index) => element("td", { "data-heading": headings[index] }, cell)));
  const head = element("tr", {}, headings.map((heading) => element("th", { scope: "col" }, heading)));
  return element("table", {}, element("thead", {}, head), element("tbody", {}, rows.map(cells)));
}

// A browser's own file control speaks the browser's language, not the page's.
export function fileChooser(key, properties, chosen = () => {}) {
  const input = element("input", { type: "file", hidden: true, ...properties });
  const names = element("small");
  const chooser = { files: [] };
  input.onchange = () => {
    chooser.files = [...input.files];
    input.value = ""; // so that a file can be chosen again once it is mended
    names.textContent = key ? chooser.files.map((file) => file.name).join(", ") : "";
    chosen(chooser.files);
  };
  const action = properties.webkitdirectory ? "choose_folder" : properties.multiple ? "choose_files" : "choose_file";
  const title = key && words(key, "span", { id: `${properties.id}-title` });
  const open = element("button", { type: "button", onclick: () => input.click(), "aria-describedby": title?.id }, words(action));
  chooser.node = element("div", { className: "chooser" }, title, element("div", {}, open, names), input);
  return chooser;
}

// Holds what was found of one state of the design, and says so once the design is another.
export function findingsOfDesign() {
  const stale = words("stale", "p", { className: "stale", hidden: true });
  const body = element("fieldset", { className: "found" });
  let subject = null;
  const mark = () => {
    body.disabled = subject !== null && subject !== declaration();
    stale.hidden = !body.disabled;
  };
  subscribe(mark);
  function show(ofDesign, ...children) {
    subject = ofDesign;
    body.replaceChildren(...element("div", {}, ...children).childNodes);
    mark();
  }
  return { nodes: [stale, body], show, clear: () => show(null) };
}
