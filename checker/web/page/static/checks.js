// All the checks, by chapter. One at a time is open, and stays so from one result to the next.
import { calculation, keyButton } from "./calculation.js";
import { element, present, say } from "./dom.js";
import { showCheck } from "./drawing.js";
import { quickWorkings, wantWorkings } from "./following.js";
import { showStep } from "./navigation.js";
import { result } from "./store.js";

const FULL_SCALE = 1.25;
let opened = null;
let unfolded = new Set();
let list, shown;

export function checkLine(check, onclick) {
  const used = check.utilisation_text ? Math.min((check.utilisation ?? FULL_SCALE) / FULL_SCALE, 1) : null;
  const meter = used !== null && element("span", { className: "meter" }, element("span", { style: `width: ${100 * used}%` }));
  return element(
    "button",
    { type: "button", className: "check", onclick },
    element("span", { className: "title" }, check.title, " ", element("small", {}, [check.where, check.comparison].filter(Boolean).join(": "))),
    element("span", { className: "used" }, meter, check.utilisation_text),
    element("span", { className: "outcome" }, check.outcome),
  );
}

function detailOf(check) {
  const worked = shown.workings?.checks[check.id];
  const isAwaited = check.status === "pending" || !worked;
  return element(
    "div",
    { className: "calculation" },
    element("p", { className: "clause" }, check.clause),
    isAwaited ? element("p", {}, say("web.working")) : calculation(worked, shown.workings.steps, unfolded),
  );
}

function entry(check) {
  const line = checkLine(check, () => choose(opened === check.id ? null : check.id));
  line.ariaExpanded = String(opened === check.id);
  line.dataset.focus = check.id;
  const keys = check.keys ?? [];
  const why = (check.why || keys.length > 0) && element("p", { className: "why" }, check.why, " ", keys.map(keyButton));
  return element("li", { className: check.status, "data-check": check.id }, line, why, opened === check.id && detailOf(check));
}

function render() {
  const focused = list.contains(document.activeElement) && document.activeElement.dataset.focus;
  const byId = new Map(shown.checks.map((check) => [check.id, check]));
  const notices = shown.notices.length > 0 && element("ul", { id: "notices" }, shown.notices.map((notice) => element("li", {}, notice)));
  const chapter = ({ title, checks }) => [element("h3", {}, title), element("ul", { className: "checks" }, checks.map((id) => entry(byId.get(id))))];
  list.replaceChildren(...present([notices, ...shown.chapters.map(chapter)]));
  if (focused) list.querySelector(`[data-focus="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

async function completeWorkings() {
  const view = shown;
  if (!opened || view.workings || view !== result()) return;
  view.workings = await quickWorkings();
  if (view === shown) render();
}

function choose(id) {
  [opened, unfolded] = [id, new Set()];
  wantWorkings(id !== null);
  showCheck(id);
  render();
  completeWorkings();
}

export function openCheck(id) {
  showStep("results");
  choose(id);
  const line = list.querySelector(`[data-check="${CSS.escape(id)}"] .check`);
  line?.focus({ preventScroll: true });
  line?.scrollIntoView({ block: "center" });
}

// Gives the function that shows a result in `holder`.
export function checkList(holder) {
  list = holder;
  return (view) => {
    shown = view;
    render();
    completeWorkings();
  };
}
