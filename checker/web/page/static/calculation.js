// The calculation of one check. Each symbol unfolds its own step beneath the line in which it stands.
import { button, element, present, say } from "./dom.js";
import { reveal } from "./navigation.js";

const TAGS = new Set(["span", "sub", "sup"]);
const parser = new DOMParser();

// The server's markup is built anew from its texts and these few tags, so nothing else in it can reach the page.
function typeset(markup, link = null) {
  function rebuilt(node) {
    if (node.nodeType === Node.TEXT_NODE) return node.data;
    const children = [...node.childNodes].flatMap(rebuilt);
    if (link && node.dataset?.step) return link(Number(node.dataset.step), children);
    return TAGS.has(node.localName) ? element(node.localName, { className: node.className }, children) : children;
  }
  return [...parser.parseFromString(`<body>${markup}`, "text/html").body.childNodes].flatMap(rebuilt);
}

const joined = (parts, between) => parts.flatMap((part, index) => (index ? [between, part].flat() : part));
const chain = (forms) => joined(forms.map((form, index) => element("span", { className: "form" }, index > 0 && "= ", form)), " ");
const fold = (summary, content, key, unfolded) =>
  element("details", { open: unfolded.has(key), ontoggle: ({ target }) => unfolded[target.open ? "add" : "delete"](key) }, element("summary", { "data-focus": key }, summary), content);

export const keyButton = ({ path, name }) => Object.assign(button(say("web_results.go_to", { name }), () => reveal(path), "quiet to-input"), { value: path });

// A line, and under it the steps that were unfolded from it. `unfolded` holds their trails, to outlive a new result.
function unfolding(trail, uses, steps, unfolded, write) {
  const [beneath, links] = [element("div", { className: "beneath" }), new Map()];
  const trailOf = (place) => `${trail}/${steps[place].name}#${uses.filter((one) => steps[one].name === steps[place].name).indexOf(place)}`;
  function show() {
    const open = [...links.keys()].filter((place) => unfolded.has(trailOf(place)));
    links.forEach((controls, place) => controls.forEach((control) => (control.ariaExpanded = String(open.includes(place)))));
    beneath.replaceChildren(...open.map((place) => stepBlock(steps[place], trailOf(place), steps, unfolded)));
  }
  function link(place, content) {
    const [step, key] = [steps[place], trailOf(place)];
    const onclick = () => (unfolded.delete(key) || unfolded.add(key), show());
    const control = element("button", { type: "button", className: "symbol", title: `${step.title}: ${step.value}`, "data-focus": key, "data-symbol": step.name, onclick }, content);
    links.set(place, [...(links.get(place) ?? []), control]);
    return control;
  }
  const line = write((markup) => typeset(markup, link));
  const named = ({ sign, title, value }) => (sign ? [...typeset(sign), ` = ${value}`] : `${title}: ${value}`);
  const others = uses.filter((place) => !links.has(place)).map((place) => link(place, named(steps[place])));
  show();
  return present([line, others.length > 0 && element("div", { className: "others" }, others), beneath]);
}

function stepBlock(step, trail, steps, unfolded) {
  const write = (set) => [
    element("div", { className: "label" }, step.title, " ", element("small", {}, step.source)),
    element("div", { className: "equation" }, chain([...(step.sign ? [set(step.sign)] : []), ...(step.forms?.map(set) ?? [step.value])])),
    step.remark && element("div", { className: "remark" }, set(step.remark)),
    step.keys.length > 0 && element("div", {}, step.keys.map(keyButton)),
  ].filter(Boolean);
  return element("div", { className: "step", "data-step": step.name }, unfolding(trail, step.uses, steps, unfolded, write));
}

function requirementBlock(need, index, steps, unfolded) {
  const write = (set) => [
    need.where && element("div", { className: "label" }, need.where),
    need.required && element("div", { className: "equation" }, `${say("web_results.required")}: `, set(need.required)),
    element("div", { className: "equation" }, joined(need.sides.map((forms) => chain(forms.slice(need.required && forms.length > 1 ? 1 : 0).map(set))), element("b", {}, ` ${need.sign} `))),
    (need.remark || need.shortfall) && element("div", { className: "remark" }, set(need.remark), " ", need.shortfall),
  ].filter(Boolean);
  return element("div", { className: "requirement" }, unfolding(String(index), need.uses, steps, unfolded, write));
}

function inputsOf(requirements, steps) {
  const [reached, inputs] = [new Set(requirements.flatMap((need) => need.uses)), new Map()];
  for (const place of reached) {
    const step = steps[place];
    step.uses.forEach((next) => reached.add(next));
    step.keys.forEach((key) => (step.is_input || !inputs.has(key.path)) && inputs.set(key.path, { ...key, value: step.is_input ? step.value : "" }));
  }
  return [...inputs.values()].sort((a, b) => a.name.localeCompare(b.name));
}

function tableOf({ columns, cells }) {
  const head = element("tr", {}, columns.map((column) => element("th", { scope: "col" }, typeset(column))));
  const rows = cells.map((row) => element("tr", {}, row.map((cell) => element("td", {}, cell))));
  return element("div", { className: "cases", tabIndex: 0 }, element("table", {}, element("thead", {}, head), element("tbody", {}, rows)));
}

export function calculation({ requirements, rows }, steps, unfolded) {
  const inputs = inputsOf(requirements, steps);
  const input = ({ path, name, value }) => element("li", {}, Object.assign(keyButton({ path, name }), { textContent: name }), value);
  return present([
    requirements.map((need, index) => requirementBlock(need, index, steps, unfolded)),
    requirements.some((need) => need.uses.length) && element("small", {}, say("web_results.click_symbol")),
    inputs.length > 0 && fold(say("web_results.inputs", { count: inputs.length }), element("ul", { className: "inputs" }, inputs.map(input)), "inputs", unfolded),
    rows && fold(say("web_results.all_cases", { count: rows.cells.length }), tableOf(rows), "cases", unfolded),
  ]);
}
