// The control for one value: a box with its unit, a list of choices, or ticks.
import { button, element, present, say } from "./dom.js";
import { held, isUndecided, readings, shown } from "./numbers.js";
import { written } from "./paths.js";
import { isChoices, isPoint, isStructured } from "./shapes.js";
import { change, language } from "./store.js";
import { at, coordinateUnit, declareCoordinates, put, typed, want } from "./view.js";

const LONG_TEXTS = ["project.description", "project.geology", "project.references"];

export const signOf = (shape) => (shape.coordinate ? coordinateUnit() : (shape.sign ?? ""));
export const axesOf = (key) => (String(key).endsWith("between") ? ["x₁", "x₂"] : ["x", "y"]);
export const idOf = (path) => `field-${written(path)}`;
const naming = (path, label) => ({ id: idOf(path), name: written(path), "aria-label": label });
const asText = (value) => (isStructured(value) ? JSON.stringify(value) : String(value ?? ""));

// Everything typed between entering a box and leaving it is one step of undo.
export function onTyping(box, write) {
  let gesture = {};
  box.onfocus = () => (gesture = {});
  box.oninput = () => typed(() => write(gesture));
  return box;
}

function write(path, value, gesture) {
  want(path);
  // A point keeps both its places, however it is filled.
  const isListed = typeof path.at(-1) === "number";
  if (isListed && typeof path.at(-2) === "string" && at(path.slice(0, -1)) === undefined) change(path.slice(0, -1), ["", ""], gesture);
  change(path, value || (isListed ? "" : undefined), gesture);
}

function question(path, shape) {
  const [value, both] = [at(path), readings(at(path))];
  if (!both || !(isUndecided(value) || both.mark === "," || language() === "el")) return [];
  const offer = (reading) => button(shown(reading, shape, language()).text, () => put(path, reading));
  return [say("web.which_number"), offer(both.decimal), offer(both.whole)];
}

function numberBox(shape, path, label, byDefault) {
  const now = () => shown(isStructured(at(path)) ? asText(at(path)) : at(path), shape, language());
  const placeholder = shown(byDefault, shape, language()).text;
  const box = element("input", { ...naming(path, label), value: now().text, placeholder, spellcheck: false, autocomplete: "off" });
  const sign = element("span", { className: "unit", id: `unit-${written(path)}` }, signOf(shape));
  const asked = element("span", { className: "question", role: "status" });
  const refresh = () => {
    sign.hidden = !now().inUnit;
    asked.replaceChildren(...question(path, shape));
  };
  onTyping(box, (gesture) => {
    if (shape.coordinate) declareCoordinates(gesture);
    write(path, held(box.value, shape.unit, language()), gesture);
    refresh();
  });
  refresh();
  return element("span", { className: "number" }, element("span", { className: "box" }, box, sign), asked);
}

function textBox(path, label) {
  const isLong = LONG_TEXTS.includes(written(path)) || asText(at(path)).includes("\n");
  const box = element(isLong ? "textarea" : "input", { ...naming(path, label), value: asText(at(path)), autocomplete: "off" });
  return onTyping(box, (gesture) => write(path, box.value.trim() && box.value, gesture));
}

// `choices` are {value, label}. A value that is none of them is shown as it stands.
export function selector(path, label, choices, value, onChoice, { byDefault, required } = {}) {
  const fallback = choices.find((choice) => choice.value === byDefault)?.label;
  const none = !(required && value) && { value: "", label: fallback ? `(${fallback})` : "" };
  const stray = value !== "" && !choices.some((choice) => choice.value === value) && { value, label: value };
  const options = present([none, stray, choices]).map((choice) => element("option", { value: choice.value }, choice.label));
  const select = element("select", naming(path, label), options);
  select.value = value;
  select.title = select.selectedOptions[0]?.text ?? "";
  select.onchange = () => onChoice(select.value);
  return select;
}

function ticks(shape, path, label, required) {
  const chosen = Array.isArray(at(path)) ? at(path) : [];
  const strays = chosen.filter((value) => !shape.item.choices.some((choice) => choice.value === value)).map((value) => ({ value, label: asText(value) }));
  const tick = ({ value, label: word }) => {
    const next = chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value];
    const onchange = () => write(path, next.length || required ? next : undefined, null);
    return element("label", {}, element("input", { type: "checkbox", id: idOf([...path, asText(value)]), checked: chosen.includes(value), onchange }), word);
  };
  return element("span", { className: "ticks", role: "group", "aria-label": label }, [...shape.item.choices, ...strays].map(tick));
}

// `label` names it for a screen reader, where no label stands beside it.
export function control(shape, path, { label, default: byDefault, required, key } = {}) {
  const value = at(path);
  if (shape.type === "number") return numberBox(shape, path, label, byDefault);
  if (shape.type === "choice") return selector(path, label, shape.choices, asText(value), (chosen) => write(path, chosen, null), { byDefault, required });
  if (isChoices(shape) && typeof value !== "string") return ticks(shape, path, label, required);
  if (isPoint(shape) && typeof value !== "string") {
    const end = (axis, index) => element("span", { "data-path": written([...path, index]) }, numberBox(shape.item, [...path, index], `${label}, ${axis}`, axis));
    return element("span", { className: "point" }, axesOf(key).map(end));
  }
  return textBox(path, label);
}
