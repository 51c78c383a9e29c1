// Elements and texts. Elements are built from nodes and texts, never from markup, so a user's text stays text.

// `properties` are set as properties, except names with a hyphen ("aria-label", "data-path"), which are attributes.
export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined) continue;
    if (name.includes("-")) node.setAttribute(name, value);
    else node[name] = value;
  }
  node.append(...present(children));
  return node;
}

export const present = (children) => children.flat(Infinity).filter((child) => child !== null && child !== undefined && child !== false);
export const button = (text, onclick, className = "") => element("button", { type: "button", onclick, className }, text);
export const byId = (id) => document.getElementById(id);

const TEXTS = JSON.parse(byId("texts").textContent);

// The text `entry` of report_templates/texts/FILE.yaml, asked for as "FILE.entry", with each {name} filled in.
export function say(key, values = {}) {
  const text = TEXTS[document.documentElement.lang][key] ?? key;
  return text.replace(/\{(\w+)\}/g, (whole, name) => values[name] ?? whole);
}

let fading;

// A line that is read out, and shown for a while.
export function announce(text) {
  byId("news").textContent = text;
  clearTimeout(fading);
  fading = setTimeout(() => byId("news").replaceChildren(), 7000);
}
