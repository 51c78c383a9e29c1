// Pasting into a table: at once where every column has its place, and otherwise through a dialog that asks.
import { post } from "./api.js";
import { cellsOf, layoutOf, plainWords, separatorIn } from "./clipboard.js";
import { signOf } from "./controls.js";
import { announce, button, element, say } from "./dom.js";
import { decimalMarkOf, held, isBare } from "./numbers.js";
import { withValue } from "./paths.js";
import { replacement } from "./replacing.js";
import { blank, isChoices, isPoint } from "./shapes.js";
import { change, language } from "./store.js";
import { at, declareCoordinates, focusOn, want } from "./view.js";

const SEPARATORS = { "": "web.parted_as_found", ",": "web.parted_by_commas", " +": "web.parted_by_spaces" };
const PREVIEW_ROWS = 5;

function valueOf(text, { column: { shape }, unit }, decimalMark) {
  if (/^[-–—]?$/.test(text)) return undefined;
  const chosen = (choices, word) => choices.find(({ value, label }) => [value, label].map(plainWords).includes(plainWords(word)))?.value ?? word;
  if (isChoices(shape)) return text.split(/\s*[,;]\s*/).map((word) => chosen(shape.item.choices, word));
  if (shape.type === "choice") return chosen(shape.choices, text);
  if (shape.type !== "number") return text;
  const isOwn = !unit || unit === signOf(shape);
  return held(text, isOwn ? shape.unit : unit, language(), decimalMark);
}

// A table with headings, or a line pasted at its start, takes the place of the rows. Other cells overwrite those they fall on.
function replacesAll({ shape, row, column }, { rows, places, hasHeadings }) {
  return hasHeadings || (isPoint(shape.item) && !row && !column && rows.length > 1 && places.length > 1);
}

const namesOf = (slots) => slots.map((slot) => slot.label).join(" · ");

function apply(target, layout, replaces) {
  const [{ shape, path }, { places }] = [target, layout];
  const { entries, rows, kept = [] } = replaces ? replacement(target, layout) : { entries: at(path) ?? [], rows: layout.rows };
  const start = replaces ? 0 : target.row;
  let list = entries;
  const numbers = rows.flatMap((row) => row.filter((_, index) => places[index].column?.shape.type === "number"));
  const [decimalMark, gesture] = [decimalMarkOf(numbers), {}];
  rows.forEach((row, offset) => {
    let entry = list[start + offset] ?? blank(shape.item);
    places.forEach((place, index) => {
      if (!place.column) return;
      const { keys } = place.column;
      const isListed = typeof keys.at(-1) !== "string";
      if (isListed && keys.length > 1 && !Array.isArray(entry[keys[0]])) entry = withValue(entry, [keys[0]], ["", ""]);
      entry = withValue(entry, keys, valueOf(row[index], place, decimalMark) ?? (isListed ? "" : undefined));
    });
    list = list.toSpliced(start + offset, 1, entry);
  });
  if (places.some((place) => place.column?.shape.coordinate)) declareCoordinates(gesture);
  want(path);
  change(path, list, gesture);
  focusOn([...path, start, ...(places.find((place) => place.column)?.column.keys ?? [])]);
  announce(say(kept.length ? "web.pasted_beside" : replaces ? "web.pasted_in_place" : "web.pasted", { count: rows.length, names: namesOf(kept) }));
}

// Lists of points that come from no spreadsheet are read by the server, as they are in a declaration.
async function read(text, target, separator = "") {
  const cells = cellsOf(text, separator || separatorIn(text));
  const isOneColumn = cells.every((row) => row.length === 1 && (isBare(row[0]) || !/\d/.test(row[0])) && !/\d\s+\d/.test(row[0]));
  const isListing = isPoint(target.shape.item) && !separator && !isOneColumn && (/[XΧ] ?=/i.test(text) || cells.length === 1 || cells[0].length === 1) && !text.includes("\t");
  if (isListing) return layoutOf(await (await post("points", { files: { file: new File([text], "points.txt") } })).json(), { ...target, column: 0 });
  const layout = layoutOf(cells, target);
  // 1,5 may be one number or a point.
  const mayBePoints = isPoint(target.shape.item) && isOneColumn && !target.column && cells.every(([cell]) => !cell || cell.includes(","));
  return { ...layout, isClear: layout.isClear && !mayBePoints };
}

export async function pasteInto(target, event) {
  const text = event.clipboardData.getData("text/plain");
  if (!/[\t\n]/.test(text.trimEnd()) && !(isPoint(target.shape.item) && /[XΧ] ?=|[;()]|\d,\S+ +\S+,/i.test(text))) return;
  event.preventDefault();
  const layout = await read(text, target).catch(() => null);
  const replaces = layout && replacesAll(target, layout);
  if (layout?.isClear && !(replaces && replacement(target, layout).lost.length)) apply(target, layout, replaces);
  else askWhatToPaste(target, text, replaces);
}

function placeChooser(place, index, { possible }, onChange) {
  const options = [element("option", { value: -1 }, say("web.leave_out")), ...possible.map((column, value) => element("option", { value }, column.label))];
  const select = element("select", { "aria-label": say("web.column_holds", { column: place.title || index + 1 }) }, options);
  const unit = element("input", { "aria-label": say("web.unit_of", { column: place.title || index + 1 }), value: place.unit, size: 6, oninput: () => (place.unit = unit.value.trim()) });
  const showUnit = () => Object.assign(unit, { hidden: place.column?.shape.type !== "number", placeholder: place.column ? signOf(place.column.shape) : "" });
  select.value = possible.indexOf(place.column);
  select.onchange = () => {
    place.column = possible[select.value] ?? null;
    showUnit();
    onChange();
  };
  return element("th", { scope: "col" }, element("div", {}, place.title), select, showUnit());
}

export function askWhatToPaste(target, text = "", isWholeTable = false) {
  let layout = null;
  const box = element("textarea", { id: "pasted", value: text, rows: 5, wrap: "off", spellcheck: false });
  const separator = element("select", {}, Object.entries(SEPARATORS).map(([value, key]) => element("option", { value }, say(key))));
  const replaces = element("input", { type: "checkbox", checked: isWholeTable || (!target.row && !target.column), onchange: judge });
  const loss = element("p", { className: "unusual", role: "status" });
  const [preview, fault] = [element("div", { className: "scroller" }), element("p", { className: "error", role: "alert" })];
  const accept = button(say("web.paste_these"), take, "primary");

  function take() {
    dialog.close();
    apply(target, layout, replaces.checked);
  }

  function judge() {
    const chosen = layout?.places.flatMap((place) => place.column ?? []) ?? [];
    const isDouble = new Set(chosen).size < chosen.length;
    if (layout) fault.textContent = isDouble ? say("web.column_twice") : "";
    const lost = layout && replaces.checked ? replacement(target, layout).lost : [];
    loss.textContent = lost.length ? say("web.would_be_lost", { names: namesOf(lost) }) : "";
    accept.disabled = isDouble || !chosen.length || !layout.rows.length;
  }

  async function show() {
    const asked = [box.value, separator.value].join();
    judge((layout = null));
    const found = box.value.trim() ? await read(box.value, target, separator.value).catch((error) => error) : null;
    if (asked !== [box.value, separator.value].join()) return;
    [layout, fault.textContent] = found instanceof Error ? [null, found.message] : [found, ""];
    const head = element("tr", {}, layout?.places.map((place, index) => placeChooser(place, index, target, judge)));
    const rows = layout?.rows.slice(0, PREVIEW_ROWS).map((row) => element("tr", {}, row.map((cell) => element("td", {}, cell))));
    preview.replaceChildren(element("table", {}, layout && element("caption", {}, say("web.rows_found", { count: layout.rows.length })), head, rows));
    judge();
  }

  const dialog = element(
    "dialog",
    { className: "paste", "aria-labelledby": "paste-title", onclose: () => dialog.remove() },
    element("h2", { id: "paste-title" }, target.slot.label),
    element("label", { htmlFor: box.id }, say(isPoint(target.shape.item) ? "web.paste_points_here" : "web.paste_here")),
    box,
    element("label", {}, say("web.parted"), " ", separator),
    preview,
    fault,
    element("label", {}, replaces, " ", say("web.replace_rows")),
    loss,
    element("div", { className: "actions" }, accept, button(say("web.cancel"), () => dialog.close())),
  );
  box.oninput = separator.onchange = show;
  document.body.append(dialog);
  dialog.showModal();
  show();
}
