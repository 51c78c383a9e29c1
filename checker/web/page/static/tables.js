// A list as a table: a row to an entry, with whatever does not fit a cell in a row below it.
import { switchTo } from "./alternatives.js";
import { columnsOf, isCellular } from "./columns.js";
import { control, idOf, signOf } from "./controls.js";
import { button, byId, element, say } from "./dom.js";
import { askWhatToPaste, pasteInto } from "./pasting.js";
import { isBlock, written } from "./paths.js";
import { ASIDE } from "./store.js";
import { blank, isChoices, isCompound, isPoint, isStructured, optionsOf } from "./shapes.js";
import { add, at, isWanted, put, redraw, want } from "./view.js";

const FIRST_ROWS = 40;
const ROW_KEYS = { "Alt+ArrowUp": "up", "Alt+ArrowDown": "down", "Alt+Enter": "insert", "Alt+Delete": "delete" };
const SIGNS = { up: "↑", down: "↓", insert: "+", delete: "×" };
const unfolded = new Set();

export const fitsATable = ({ item }) => item.type !== "record" || item.slots.every((slot) => isCellular(slot) || !slot.required);

function rowActions(slot, shape, path, index, keys = []) {
  const rows = at(path) ?? [];
  const become = (next, focus) => {
    want(next.length ? [...path, focus] : path);
    put(path, next.length || slot.required ? next : undefined, next.length ? [...path, focus, ...keys] : path);
  };
  const swap = (other) => other in rows && (() => become(rows.with(index, rows[other]).with(other, rows[index]), other));
  return {
    up: swap(index - 1),
    down: swap(index + 1),
    insert: rows.length < shape.longest && (() => become(rows.toSpliced(index + 1, 0, blank(shape.item)), index + 1)),
    delete: () => become(rows.toSpliced(index, 1), Math.min(index, rows.length - 2)),
  };
}

// In a table they are left out of the way of Tab, since each has its keys.
export function rowButtons(slot, shape, path, index, tabIndex = -1) {
  const actions = rowActions(slot, shape, path, index);
  const one = ([keys, name]) => {
    const label = say(`web.row_${name}`, { row: index + 1 });
    const properties = { type: "button", tabIndex, title: label, "aria-label": label, "aria-keyshortcuts": tabIndex ? keys : undefined };
    return element("button", { ...properties, disabled: !actions[name], onclick: actions[name] || null }, SIGNS[name]);
  };
  return element("span", { className: "row-buttons" }, Object.entries(ROW_KEYS).map(one));
}

export function rowAdder(slot, shape, path, text = say("web.add_row")) {
  const { insert } = rowActions(slot, shape, path, (at(path)?.length ?? 0) - 1);
  const isUnstated = slot.required && !shape.shortest && !at(path);
  return [insert && button(`+ ${text}`, insert), isUnstated && button(say("web.there_are_none"), () => put(path, []))];
}

function cell(column, rowPath, label) {
  const path = [...rowPath, ...column.keys];
  const isBelow = isStructured(at(path)) && !isChoices(column.shape);
  const content = isBelow ? element("small", {}, say("web.see_below")) : control(column.shape, path, { ...column.slot, label });
  return element("td", { className: column.shape.type, "data-path": isBelow ? undefined : written(path), "data-required": column.slot?.required }, content);
}

// The blocks and lists of one entry, and the values that it gives in detail.
function partsBelow(slot, item, path, form) {
  if (isPoint(item)) return { slots: [], offers: [] };
  const all = item.slots ?? [{ label: slot.label, shape: item, required: true }];
  const pathOf = ({ key }) => (key ? [...path, key] : path);
  const isShown = (one) => (isCellular(one) ? one.shape.type !== "series" && isStructured(at(pathOf(one))) : at(pathOf(one)) !== undefined || isWanted(pathOf(one)));
  const offer = (one) => {
    const detailed = optionsOf(one.shape).find(isCompound);
    const bring = () => {
      unfolded.delete(written(path));
      if (isCellular(one)) switchTo(one.shape, pathOf(one), detailed);
      add(pathOf(one), at(pathOf(one)) ?? blank(detailed));
    };
    return { label: isCellular(one) ? `${one.label}, ${say("web.in_detail")}` : one.label, help: one.help, add: bring };
  };
  const others = all.filter((one) => !isShown(one) && optionsOf(one.shape).some(isCompound) && form.applies(one, path));
  return { slots: all.filter(isShown), offers: others.map(offer) };
}

function rowsOf(slot, shape, path, index, columns, form) {
  const [here, name] = [[...path, index], written([...path, index])];
  const { slots, offers } = partsBelow(slot, shape.item, here, form);
  const hasStrays = shape.item.slots && isBlock(at(here)) && Object.keys(at(here)).some((key) => !key.startsWith(ASIDE) && !shape.item.slots.some((one) => one.key === key));
  const label = say("web.row_parts", { row: index + 1 });
  const onclick = () => {
    if (!unfolded.delete(name)) unfolded.add(name);
    redraw();
  };
  const unfold = offers.length > 0 && element("button", { type: "button", id: `parts-${name}`, title: label, "aria-label": label, "aria-expanded": unfolded.has(name), onclick }, "⋯");
  const cells = columns.map((column) => cell(column, here, `${column.label} ${index + 1}`));
  const buttons = rowButtons(slot, shape, path, index);
  if (unfold) buttons.prepend(unfold);
  const row = element("tr", { "data-row": index, "data-path": columns[0].keys.length ? name : undefined }, element("th", { scope: "row" }, String(index + 1)), cells, element("td", { className: "buttons" }, buttons));
  if (!slots.length && !hasStrays && !unfolded.has(name)) return [row];
  const below = element("div", {}, form.members(slots, here, shape.item.slots), unfolded.has(name) && form.adder(offers, label, true));
  return [row, element("tr", { className: "below" }, element("td"), element("td", { colSpan: columns.length + 1 }, below))];
}

function heading({ label, slot, shape }) {
  const sign = signOf(shape) && element("span", { className: "unit" }, signOf(shape));
  return element("th", { scope: "col", title: slot?.help }, label, slot?.required && element("span", { className: "required", "aria-hidden": "true" }, "\u00a0*"), sign);
}

function grid(slot, shape, path, { columns, possible, count }, form) {
  const body = element("tbody", {}, Array.from({ length: count }, (_, index) => rowsOf(slot, shape, path, index, columns, form)).flat());
  const help = element("p", { className: "help cell-help", id: `cell-help-${written(path)}` });
  const whenInCell = (action) => (event) => {
    const place = event.target.closest("td[data-path]");
    if (place?.parentElement.parentElement === body) action(event, Number(place.parentElement.dataset.row), columns[place.cellIndex - 1], place);
  };
  body.addEventListener("focusin", whenInCell((event, row, column, place) => {
    const usual = element("span", { className: "usual" }, place.dataset.usual ?? "");
    help.replaceChildren(usual, column.slot?.help ?? "", element("span", { className: "keys" }, say("web.table_keys")));
    event.target.setAttribute("aria-details", help.id);
  }));
  body.onkeydown = whenInCell((event, row, column) => {
    const step = event.target.type === "text" && { Enter: event.shiftKey ? -1 : 1, ArrowDown: 1, ArrowUp: -1 }[event.key];
    const action = ROW_KEYS[`${event.altKey ? "Alt+" : ""}${event.key}`];
    if (!action && !step) return;
    event.preventDefault();
    if (action) return void (rowActions(slot, shape, path, row, column.keys)[action] || null)?.();
    const next = byId(idOf([...path, row + step, ...column.keys]));
    next?.focus();
    next?.select();
  });
  body.onpaste = whenInCell((event, row, column) => pasteInto({ slot, shape, path, columns, possible, row, column: columns.indexOf(column) }, event));
  const head = element("thead", {}, element("tr", {}, element("td"), columns.map(heading), element("td")));
  return [element("div", { className: "scroller" }, element("table", { "aria-label": slot.label, className: columns.length < 3 ? "narrow" : "" }, head, body)), help];
}

// `form` gives the ways of the fields around it, which a row below an entry follows.
export function table(slot, shape, path, form) {
  const rows = at(path) ?? [];
  const all = columnsOf(slot, shape.item);
  const isUsed = (column) => !column.slot || Array.from({ length: rows.length || 1 }).some((_, index) => form.isOnView(column.slot, [...path, index]));
  const columns = all.filter(isUsed);
  const possible = all.filter((column) => columns.includes(column) || form.applies(column.slot, path));
  const isWhole = rows.length <= FIRST_ROWS || rows.some((_, index) => index >= FIRST_ROWS && isWanted([...path, index]));
  const offers = [...new Set(possible.filter((column) => !columns.includes(column)).map((column) => column.slot))].map((one) => ({ ...one, add: () => add([...path, 0, one.key]) }));
  const actions = [
    !isWhole && button(say("web.all_rows", { count: rows.length }), () => add([...path, FIRST_ROWS])),
    ...rowAdder(slot, shape, path),
    button(say("web.paste"), () => askWhatToPaste({ slot, shape, path, columns, possible, row: 0, column: 0 })),
    rows.length > 0 && form.adder(offers, say("web.more_columns", { count: offers.length })),
  ];
  const content = rows.length ? grid(slot, shape, path, { columns, possible, count: isWhole ? rows.length : FIRST_ROWS }, form) : [element("p", { className: "help" }, at(path) || !slot.required ? say("web.no_rows") : "")];
  return [...content, element("div", { className: "actions" }, actions)];
}
