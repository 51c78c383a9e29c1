// The work and its history, in the browser's storage. A tab keeps its own; a new tab takes up the latest of any.
import * as store from "./store.js";

const [WORK, FILE, LANGUAGE] = ["geocheck.work", "geocheck.file", "geocheck.language"];
const PAUSE_MS = 400;
const ROOM = 1_000_000; // characters, for the history and again for the file
const SHELVES = ["sessionStorage", "localStorage"];
let timer = null;
let keptFile = null;

// A browser may refuse storage altogether, or have no room left.
function write(shelf, key, value) {
  try {
    window[shelf].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

function read(shelf, key) {
  try {
    return JSON.parse(window[shelf].getItem(key));
  } catch {
    return null;
  }
}

export const keptLanguage = () => read("localStorage", LANGUAGE);
export const keepLanguage = (language) => write("localStorage", LANGUAGE, language);

async function keepFile({ id, file }) {
  keptFile = id;
  if (file.size > ROOM) return;
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join("");
  SHELVES.forEach((shelf) => write(shelf, FILE, { id, name: file.name, content: btoa(bytes) }));
}

function keepWork() {
  clearTimeout(timer);
  timer = null;
  const { past, work, future } = store.history();
  let room = ROOM;
  const nearest = (steps) => steps.slice(steps.findLastIndex((step) => (room -= JSON.stringify(step).length) < 0) + 1);
  const kept = { work, past: nearest(past), future: nearest(future) };
  return SHELVES.map((shelf) => write(shelf, WORK, kept) || write(shelf, WORK, { work, past: [], future: [] })).includes(true);
}

function resume() {
  const shelf = SHELVES.find((one) => read(one, WORK)?.work?.draft);
  if (!shelf) return;
  const [kept, file] = [read(shelf, WORK), read(shelf, FILE)];
  const isItsFile = file && file.id === kept.work.source?.id;
  store.restore(kept, isItsFile && new File([Uint8Array.from(atob(file.content), (letter) => letter.charCodeAt(0))], file.name));
}

// Takes up what was kept, and keeps every change from then on. `report` is told whether that succeeds.
export function keep(report) {
  let isKept = true;
  const save = () => report((isKept = keepWork()));
  store.watch(() => {
    timer ??= setTimeout(save, PAUSE_MS);
    if (store.source() && store.source().id !== keptFile) keepFile(store.source()).catch(() => {});
  });
  addEventListener("pagehide", () => timer && save());
  addEventListener("beforeunload", (event) => {
    if (timer) save();
    if (!isKept) event.preventDefault();
  });
  resume();
}

export function forget() {
  clearTimeout(timer);
  timer = null;
  SHELVES.forEach((shelf) => [WORK, FILE].forEach((key) => write(shelf, key, null)));
  location.reload();
}
