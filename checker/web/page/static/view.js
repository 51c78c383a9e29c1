// What the form has on view beyond the values themselves, and the ways in which its controls change the draft.
import { parsed, valueAt, written } from "./paths.js";
import { change, draft } from "./store.js";

const wanted = new Set();
let drawForm = () => {};
let isTyping = false;

export const at = (path) => valueAt(draft(), path);
export const plain = (path) => written(path.filter((key) => typeof key === "string"));
export const isWanted = (path) => wanted.has(written(path)) || wanted.has(plain(path));
export const wantNothing = () => wanted.clear();
export const isBeingTyped = () => isTyping;
export const onRedraw = (draw) => (drawForm = draw);
export const redraw = () => drawForm();

// Keeps an empty field on view, with the blocks that hold it. Says whether that is news.
export function want(path) {
  const [keys, before] = [parsed(path), wanted.size];
  keys.forEach((_, index) => wanted.add(written(keys.slice(0, index + 1))));
  return wanted.size > before;
}

export function unwant(path) {
  for (const name of wanted) if (written(parsed(name).slice(0, path.length)) === written(path)) wanted.delete(name);
}

// For a change that its own box already shows, so the form is not drawn again.
export function typed(action) {
  isTyping = true;
  try {
    action();
  } finally {
    isTyping = false;
  }
}

export const fieldAt = (path) => document.querySelector(`#steps [data-path="${CSS.escape(written(path))}"]`);

export function focusOn(path) {
  const field = path.length ? fieldAt(path) : document.querySelector(".editing:not([hidden]) > .more");
  (field?.querySelector("input, select, textarea") ?? field?.querySelector("button, summary"))?.focus();
}

export function put(path, value, thenFocus = path) {
  if (JSON.stringify(at(path)) === JSON.stringify(value)) redraw();
  else change(path, value);
  focusOn(thenFocus);
}

// Brings a field on view, with the value that it has unless another is given.
export function add(path, value = at(path)) {
  want(path);
  put(path, value);
}

export const coordinateUnit = () => (typeof at(["coordinates_in"]) === "string" ? at(["coordinates_in"]) : "m");

// Coordinates are bare numbers, so the unit that their boxes show is declared with the first of them.
export const declareCoordinates = (gesture) => change(["coordinates_in"], coordinateUnit(), gesture);
