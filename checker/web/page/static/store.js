// The state of the page. A declaration is never changed in place, so undoing is going back to an earlier one.
import { valueAt, withValue } from "./paths.js";

const MOST_STEPS = 200;
const listeners = new Set();
let work = { declaration: null, name: "" };
let past = [];
let future = [];
let lastGesture = null;
let view = null;

export const declaration = () => work.declaration;
export const name = () => work.name;
export const upload = () => work.upload ?? null;
export const language = () => document.documentElement.lang;
export const result = () => view;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;

// The listener is called with "declaration", "language" or "result".
export function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announce(topic) {
  for (const listener of listeners) {
    try {
      listener(topic);
    } catch (error) {
      reportError(error);
    }
  }
}

export function setResult(latest) {
  view = latest;
  announce("result");
}

export function setLanguage(chosen) {
  document.documentElement.lang = chosen;
  announce("language");
}

function advance(next, gesture = null) {
  if (work.declaration && (gesture === null || gesture !== lastGesture)) past = [...past, work].slice(-MOST_STEPS);
  [work, future, lastGesture] = [next, [], gesture];
  announce("declaration");
}

// One step of undo. Successive changes of one `gesture`, such as typing in a box or dragging a point, are one step too.
export function change(path, value, gesture = null) {
  if (JSON.stringify(valueAt(work.declaration, path)) === JSON.stringify(value)) return;
  advance({ ...work, upload: undefined, declaration: withValue(work.declaration, path, value) }, gesture);
}

// `upload` is the {file, column} that it was read from.
export function open(opened, openedName, openedUpload) {
  advance({ declaration: opened, name: openedName, upload: openedUpload });
}

function travel(from, to) {
  if (!from.length) return;
  to.push(work);
  [work, lastGesture] = [from.pop(), null];
  announce("declaration");
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
