// The steps that edit the declaration. They are drawn again after any change but typing, and keep the focus.
import { get, post } from "./api.js";
import { attestationTable, awaited, forgetAttestations, takeChecks } from "./attestations.js";
import { byId, element, present, say } from "./dom.js";
import { stepFields, strays } from "./fields.js";
import { showMarks, stillNeeded } from "./marks.js";
import { STEPS, markStep, stepOf, useSteps } from "./navigation.js";
import { parsed } from "./paths.js";
import * as store from "./store.js";
import { isBeingTyped, onRedraw, want, wantNothing } from "./view.js";

const WITH_FIELDS = ["project", "ground", "structure", "loads"];
const EDITING = [...WITH_FIELDS, "attestations"];
const SET_ON_OPENING = ["format", "structure"];
const PAUSE_MS = 600;
const forms = new Map();
let form = null;
let opened = null;
let said = { errors: [], needed: [], ranges: {} };
let timer, asking;

function mark() {
  showMarks(said);
  const countIn = (step, paths) => paths.filter((path) => path && stepOf(path) === step).length;
  for (const step of STEPS.filter((name) => name !== "results")) {
    const lacking = step === "attestations" ? awaited().length : countIn(step, stillNeeded(said.needed));
    markStep(step, countIn(step, said.errors.map((error) => error.path)), lacking);
  }
}

function keepingFocus(draw) {
  const { id, value, selectionStart, selectionEnd } = document.activeElement;
  const scrolled = [...document.querySelectorAll(".editing .scroller")].map((node) => [node.closest("[data-path]").dataset.path, node.scrollLeft]);
  draw();
  for (const [path, left] of scrolled) if (left) document.querySelector(`[data-path="${CSS.escape(path)}"] .scroller`)?.scrollTo(left, 0);
  const again = id && byId(id);
  if (!again || again === document.activeElement) return null;
  again.focus({ preventScroll: true });
  return { again, value, selectionStart, selectionEnd };
}

// If the draft is as it was, the box in use keeps the very text and caret that it had.
function draw(steps = EDITING, isUnchanged = false) {
  if (!form) return;
  const content = (step) => {
    if (step === "attestations") return attestationTable(form.attestations);
    const unknown = step === "project" ? strays(form.slots, []) : [];
    const slots = form.slots.filter((slot) => slot.step === step && !(SET_ON_OPENING.includes(slot.key) && !said.errors.some((error) => error.path === slot.key)));
    return [unknown.length > 0 && element("div", { className: "fields" }, unknown), stepFields(slots)];
  };
  const kept = keepingFocus(() => steps.forEach((step) => byId(`step-${step}`).replaceChildren(...present(content(step)))));
  if (isUnchanged && typeof kept?.selectionStart === "number") {
    kept.again.value = kept.value;
    kept.again.setSelectionRange(kept.selectionStart, kept.selectionEnd);
  }
  mark();
}

// A part of the draft that has not changed is the very same object.
function stepsChanged(before) {
  const isNew = (key) => before[key] !== store.draft()[key];
  if (isNew("coordinates_in")) return EDITING;
  const steps = Object.keys({ ...before, ...store.draft() }).filter(isNew).map((key) => (key.startsWith(store.ASIDE) ? "attestations" : stepOf([key])));
  return EDITING.filter((step) => steps.includes(step));
}

const addressOfForm = () => [store.draft().structure, String(store.draft().code ?? "").trim().toLowerCase(), store.language()];

async function show(before) {
  const [structure, code] = addressOfForm();
  const [address, identity] = [addressOfForm().join(), [structure, store.name(), store.source()?.column].join()];
  if (before && identity === opened && form && form === forms.get(address)) return draw(stepsChanged(before));
  if (identity !== opened) {
    [opened, said] = [identity, { errors: [], needed: [], ranges: {} }];
    wantNothing();
    forgetAttestations();
  }
  if (!forms.has(address)) {
    if (form?.structure !== structure) {
      form = null;
      EDITING.forEach((step) => byId(`step-${step}`).replaceChildren(say("web.loading")));
    } else draw();
    forms.set(address, { ...(await get(`form/${structure}`, { code })), structure });
    if (address !== addressOfForm().join()) return undefined;
  }
  form = forms.get(address);
  byId("structure-title").textContent = form.title;
  useSteps(Object.fromEntries(form.slots.map((slot) => [slot.key, slot.step])));
  return draw();
}

function takeResult(view) {
  const isKey = (key) => !key.startsWith("attestations.");
  const lacks = (view.checks ?? []).filter((check) => check.status === "not_verified").map((check) => check.missing);
  const missing = lacks.flat().filter(isKey);
  const needed = lacks.filter((keys) => keys.every(isKey)).flat(); // where an attestation will do, the key is only offered
  said = { ...said, errors: view.errors ?? [], needed: view.checks ? [...new Set([...(view.pending ? said.needed : []), ...needed])] : said.needed };
  const hasNewFields = [...said.errors.map((error) => error.path ?? ""), ...missing].map((key) => want(parsed(key))).includes(true);
  const hasNewRows = Boolean(view.checks) && takeChecks(view);
  draw([...(hasNewFields ? WITH_FIELDS : []), ...(hasNewRows ? ["attestations"] : [])], true);
}

// While the declaration cannot be read, the ranges stay as they last were, and no value is called unusual.
async function askRanges({ signal }) {
  const calm = () => Object.fromEntries(Object.entries(said.ranges).map(([path, { text }]) => [path, { text }]));
  const ranges = await post("usual", { signal }).then((response) => response.json()).catch(calm);
  if (signal.aborted) return;
  said = { ...said, ranges };
  if (form) mark();
}

// `report` is given any error in fetching the form.
export function mount(report) {
  let seen = null;
  onRedraw(() => draw());
  store.watch(() => {
    if (!isBeingTyped()) show(seen).catch(report);
    seen = store.draft();
  });
  store.subscribe((topic) => {
    if (topic === "result") return store.result() && takeResult(store.result());
    if (topic === "language" && store.draft()) show().catch(report);
    clearTimeout(timer);
    asking?.abort();
    if (store.draft()) timer = setTimeout(askRanges, PAUSE_MS, (asking = new AbortController()));
  });
}
