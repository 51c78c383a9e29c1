// The state of the page. Nothing in it is changed in place, so undoing is going back to an earlier state.
import { isBlock, valueAt, withValue } from "./paths.js";

// Begins the keys of the draft that are no part of the declaration: what a selector has put aside, or is not yet attested.
export const ASIDE = "\0";
const MOST_STEPS = 200;
const listeners = new Set();
const watchers = new Set();
const sources = new Map();
let work = { draft: null, name: "" };
let past = [];
let future = [];
let declared = null;
let lastGesture = null;
let view = null;

export const declaration = () => declared;
export const draft = () => work.draft;
export const name = () => work.name;
export const language = () => document.documentElement.lang;
export const result = () => view;
export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;
export const history = () => ({ past, work, future });

// The {file, column, columns} that the declaration was read from; `upload` only while it has not been edited.
export const source = () => (sources.has(work.source?.id) ? { ...work.source, file: sources.get(work.source.id) } : null);
export const upload = () => (work.isEdited ? null : source());

// The listener is called with "declaration", "language" or "result".
export function subscribe(listener) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

// The watcher is called whenever the draft changes, even if the declaration does not.
export const watch = (watcher) => watchers.add(watcher);

function tell(audience, topic) {
  for (const listener of audience) {
    try {
      listener(topic);
    } catch (error) {
      reportError(error);
    }
  }
}

export function setResult(latest) {
  view = latest;
  tell(listeners, "result");
}

export function setLanguage(chosen) {
  document.documentElement.lang = chosen;
  tell(listeners, "language");
}

function withoutAside(value) {
  if (Array.isArray(value)) return value.map(withoutAside);
  if (!isBlock(value)) return value;
  return Object.fromEntries(Object.entries(value).flatMap(([key, inner]) => (key.startsWith(ASIDE) ? [] : [[key, withoutAside(inner)]])));
}

const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

function become(next) {
  const latest = withoutAside(next.draft);
  const isNew = !isSame(latest, declared) || next.source !== work.source || next.name !== work.name;
  work = next;
  if (isNew) declared = latest;
  tell(watchers);
  if (isNew) tell(listeners, "declaration");
}

function advance(next, gesture = null) {
  if (work.draft && (gesture === null || gesture !== lastGesture)) past = [...past, work].slice(-MOST_STEPS);
  [future, lastGesture] = [[], gesture];
  become(next);
}

// One step of undo. Successive changes of one `gesture`, such as typing in a box or dragging a point, are one step too.
export function change(path, value, gesture = null) {
  if (isSame(valueAt(work.draft, path), value)) return;
  const changed = withValue(work.draft, path, value);
  advance({ ...work, draft: changed, at: path, isEdited: work.isEdited || !isSame(withoutAside(changed), declared) }, gesture);
}

// `from` is the {file, column, columns} that it was read from. Edits to other sections of that file are kept.
export function open(opened, openedName, from) {
  if (!from) return advance({ draft: opened, name: openedName });
  const isSameFile = source()?.file === from.file;
  const id = isSameFile ? work.source.id : `${Date.now()}-${sources.size}`;
  const edited = isSameFile ? { ...work.source.edited, [work.source.column]: work.isEdited && work.draft } : {};
  sources.set(id, from.file);
  const resumed = valueAt(edited, [from.column ?? ""]);
  advance({ draft: resumed || opened, name: openedName, isEdited: Boolean(resumed), source: { id, column: from.column, columns: from.columns, edited } });
}

export function restore(kept, file) {
  if (file) sources.set(kept.work.source.id, file);
  ({ past, future } = kept);
  become(kept.work);
}

// Each gives the path of the change that it takes back or makes again.
function travel(from, to) {
  if (!from.length) return undefined;
  const [left, reached] = [work, from.pop()];
  to.push(left);
  lastGesture = null;
  become(reached);
  return (from === past ? left : reached).at;
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
