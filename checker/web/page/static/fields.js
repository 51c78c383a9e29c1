// The fields of a block: those that are required, filled, usual or asked for, and a way to add each of the others.
import { formSelector, kindSelector } from "./alternatives.js";
import { control, idOf } from "./controls.js";
import { button, element, say } from "./dom.js";
import { isBlock, written } from "./paths.js";
import { blank, fitting, hasKinds, isCompound, isStructured, slotOf, suits } from "./shapes.js";
import { ASIDE } from "./store.js";
import { rowButtons, rowAdder, table, fitsATable } from "./tables.js";
import { add, at, isWanted, put, unwant } from "./view.js";

const FEW = 6; // a block of no more keys than this, none of which stands out, shows them all
const VERY_FEW = 3; // and so does any block of no more than this

const kindAround = (path) => (path.includes("reinforcement") ? at([...path.slice(0, path.lastIndexOf("reinforcement") + 1), "kind"]) : undefined);
const applies = (slot, path) => !slot.unused && suits(slot, kindAround(path));
const demandsMore = (slot) => slot.shape.type === "record" && slot.shape.slots.some((inner) => inner.required);
const title = (slot) => [slot.label, slot.required && element("span", { className: "required", "aria-hidden": "true" }, "\u00a0*")];

function isOnView(slot, path) {
  const here = [...path, slot.key];
  return Boolean(slot.required || at(here) !== undefined || isWanted(here) || (slot.common && applies(slot, path) && !demandsMore(slot)));
}

function helpOf(slot, path) {
  const isIdle = !applies(slot, path.slice(0, -1)) && at(path) !== undefined;
  return element("p", { className: "help", id: `help-${written(path)}` }, element("span", { className: "usual" }), isIdle ? say("web.not_used") : slot.help);
}

function removal(path, label) {
  const remove = () => {
    unwant(path);
    put(path, undefined, path.slice(0, -1));
  };
  return Object.assign(button(say("web.remove"), remove, "quiet"), { ariaLabel: `${say("web.remove")}: ${label}` });
}

function field(slot, path, ...controls) {
  const label = element("label", { htmlFor: idOf(path) }, title(slot));
  const notes = element("div", {}, element("div", { className: "notes" }), helpOf(slot, path));
  const node = element("div", { className: "field", "data-path": written(path), "data-required": slot.required }, label, element("div", { className: "controls" }, controls), notes);
  if (slot.required) node.querySelector("input, select")?.setAttribute("aria-required", "true");
  return node;
}

function section(slot, path, tools, ...body) {
  const heading = element(`h${Math.min(path.filter((key) => typeof key === "string").length + 1, 6)}`, {}, slot.label);
  const head = element("div", { className: "head" }, heading, tools);
  return element("div", { className: "group", role: "group", "aria-label": slot.label, "data-path": written(path), "data-required": slot.required }, head, slot.help && helpOf(slot, path), element("div", { className: "notes" }), ...body);
}

// A key that the model does not know, or a value of the wrong form: shown as it stands, so that it can be removed.
function misfit(slot, path) {
  const text = typeof at(path) === "string" ? at(path) : JSON.stringify(at(path));
  return field(slot, path, element("output", { id: idOf(path) }, text), removal(path, slot.label));
}

function cards(slot, shape, path) {
  const card = (_, index) => {
    const entry = { label: `${slot.label} (${index + 1})`, shape: shape.item };
    return section(entry, [...path, index], rowButtons(slot, shape, path, index, 0), block(shape.item, [...path, index]));
  };
  return [...(at(path) ?? []).map(card), element("div", { className: "actions" }, rowAdder(slot, shape, path, say("web.add_entry")))];
}

function member(slot, path) {
  const value = at(path) ?? undefined; // a blank, as an import leaves it, is shown as a key that is not given yet
  const shape = fitting(slot.shape, value);
  const chooser = slot.shape.type === "either" && !hasKinds(slot.shape) && formSelector(slot, path);
  if (!isCompound(shape)) {
    if (isStructured(value) && shape.type !== "series") return misfit(slot, path);
    if (chooser && shape.type === "choice" && path.length === 1) return section(slot, path, chooser);
    const isStuck = (at(path) === null || (shape.type === "series" && value !== undefined)) && !slot.required;
    return field(slot, path, !(chooser && shape.type === "choice") && control(shape, path, slot), chooser, isStuck && removal(path, slot.label));
  }
  if (value !== undefined && !(shape.type === "series" ? Array.isArray(value) : isBlock(value))) return misfit(slot, path);
  const tools = [chooser, !slot.required && (value !== undefined || !slot.common) && removal(path, slot.label)];
  if (shape.type === "record") return section(slot, path, tools, block(slot.shape, path));
  if (!fitsATable(shape)) return section(slot, path, tools, cards(slot, shape, path));
  const node = section(slot, path, tools, table(slot, shape, path, { isOnView, applies, members, adder }));
  node.append(node.querySelector(":scope > .notes")); // below, so that a note does not move the cell that is being typed in
  return node;
}

export function strays(slots, path) {
  const keys = isBlock(at(path)) ? Object.keys(at(path)) : [];
  return keys.filter((key) => !key.startsWith(ASIDE) && !slots.some((slot) => slot.key === key)).map((key) => misfit({ label: key }, [...path, key]));
}

// Single values stand side by side, above the blocks and tables.
function arranged(nodes, more) {
  const single = nodes.filter((node) => node.classList.contains("field"));
  const compound = nodes.filter((node) => !single.includes(node));
  return single.length ? [element("div", { className: "fields" }, single), more, ...compound] : [...compound, more];
}

// A slot with no key stands for the value at `path` itself.
function members(slots, path, known) {
  return arranged([...slots.map((slot) => member(slot, slot.key === undefined ? path : [...path, slot.key])), ...(known ? strays(known, path) : [])]);
}

// `offers` are {label, help, add}.
function adder(offers, text, isOpen = false) {
  if (!offers.length) return null;
  const chips = element("div", { className: "chips" }, offers.map(({ label, help, add }) => Object.assign(button(`+ ${label}`, add), { title: help ?? "" })));
  if (isOpen || offers.length === 1) return element("div", { className: "more" }, isOpen && element("p", {}, text), chips);
  return element("details", { className: "more" }, element("summary", {}, text), chips);
}

function offersAmong(slots, path) {
  const offer = (slot) => {
    const here = [...path, slot.key];
    return { ...slot, add: () => add(here, isCompound(slot.shape) || hasKinds(slot.shape) ? blank(slot.shape) : undefined) };
  };
  return slots.filter((slot) => applies(slot, path)).map(offer);
}

function block(shape, path) {
  const { slots } = fitting(shape, at(path) ?? {});
  const usable = slots.filter((slot) => applies(slot, path));
  const showsAll = usable.length <= (slots.some((slot) => slot.required || slot.common) ? VERY_FEW : FEW);
  const onView = slots.filter((slot) => isOnView(slot, path) || (showsAll && usable.includes(slot) && !isCompound(slot.shape)));
  const kind = (hasKinds(shape) || slots.some((slot) => slot.kinds)) && slotOf({ slots }, "kind");
  const isLater = (slot) => isCompound(slot.shape) && !slot.required;
  const nodes = onView.filter((slot) => slot !== kind).sort((one, other) => isLater(one) - isLater(other)).map((slot) => member(slot, [...path, slot.key]));
  if (kind) nodes.unshift(field(kind, [...path, "kind"], kindSelector(shape, path, kind.label)));
  const offers = offersAmong(slots.filter((slot) => !onView.includes(slot)), path);
  return arranged([...nodes, ...strays(slots, path)], adder(offers, say("web.more", { count: offers.length }), !nodes.length));
}

// The keys at the top of a declaration that belong to one step.
export function stepFields(slots) {
  const offers = offersAmong(slots.filter((slot) => !isOnView(slot, [])), []);
  return [...members(slots.filter((slot) => isOnView(slot, [])), []), adder(offers, say("web.optional_parts"), true)];
}
