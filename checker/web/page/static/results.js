// The pane beside the steps, with the verdict, the drawing and the governing checks; and the step with all the checks.
import { checkLine, checkList, openCheck } from "./checks.js";
import { button, element, present, say } from "./dom.js";
import { mountDrawing } from "./drawing.js";
import { follow, recalculate } from "./following.js";
import { areBlanks, importNumber } from "./imported.js";
import { messageOf, placeOf } from "./marks.js";
import { reveal, showStep } from "./navigation.js";
import { declaration, result, subscribe } from "./store.js";

const MOST_GOVERNING = 6;
let lastGoverning = [];

const worded = (error) => [placeOf(error), messageOf(error)].filter(Boolean).join(": ");

function verdictOf(view) {
  if (!view) return { kind: "pending", headline: say("web.working"), meaning: "" };
  if (view.unfinished) return { kind: "invalid", headline: say("web_results.unfinished"), meaning: view.errors[0].message };
  if (view.errors && areBlanks(view.errors)) return { kind: "incomplete", headline: say("web_import.to_fill", { count: view.errors.length }), meaning: worded(view.errors[0]) };
  if (view.errors) return { kind: "invalid", headline: say("outcomes.verdict_invalid"), meaning: worded(view.errors[0]) };
  const count = view.checks.filter((check) => check.status === "pending").length;
  const waiting = say(count ? "web_results.still_pending" : "web_results.last_checks", { count });
  const kind = view.waived && view.verdict === "pass" ? "waived" : view.verdict;
  return { kind, headline: view.headline, meaning: view.pending ? waiting : view.meaning };
}

function governing(view) {
  const byId = new Map(view.checks.map((check) => [check.id, check]));
  if (!view.pending) lastGoverning = view.governing;
  // Until the searches end, those that governed before keep their places, behind any that fail.
  const ids = new Set([...view.governing.filter((id) => byId.get(id).status === "fail"), ...lastGoverning, ...view.governing]);
  const ranked = [...ids].flatMap((id) => byId.get(id) ?? []).slice(0, MOST_GOVERNING);
  const unverified = view.checks.filter((check) => check.status === "not_verified");
  const line = (check) => element("li", { className: check.status, "data-governing": check.id }, checkLine(check, () => openCheck(check.id)));
  const first = unverified.find((check) => check.missing.some((key) => !key.startsWith("attestations.")));
  return present([
    ranked.length > 0 && element("h3", {}, say("web_results.governing")),
    element("ul", { className: "checks" }, ranked.map(line)),
    element(
      "p",
      { className: "onward" },
      button(say("web_results.all_checks", { count: view.checks.length }), () => showStep("results"), "quiet"),
      unverified.length > 0 && button(say("web_results.unverified", { count: unverified.length }), () => (first ? openCheck(first.id) : showStep("attestations")), "quiet"),
    ),
  ]);
}

// The figures of an earlier declaration stay, faded, so that the page does not jump; its verdict never does.
function showing(holder, show) {
  subscribe((topic) => {
    if (topic !== "result") return;
    const view = result();
    holder.classList.toggle("stale", !view?.checks?.length || Boolean(view.errors));
    const design = `${declaration()?.structure} ${importNumber()}`;
    if (holder.dataset.design !== design) holder.replaceChildren();
    holder.dataset.design = design;
    if (view && !view.errors) show(view);
  });
}

export function mount(pane) {
  const [verdict, meaning] = [element("strong", { id: "verdict" }), element("span", { id: "meaning" })];
  const again = button("", recalculate);
  const mend = Object.assign(button("", () => reveal(result().errors[0].path)), { id: "to-the-error" });
  const head = element("div", { id: "verdict-box" }, element("div", { role: "status" }, verdict, meaning), again, mend);
  const [drawing, summary] = [element("div", { id: "drawing" }), element("div", { id: "governing" })];
  pane.replaceChildren(head, drawing, summary);
  subscribe((topic) => {
    if (topic !== "result") return;
    const view = result();
    const shown = verdictOf(view);
    head.className = verdict.className = shown.kind;
    head.classList.toggle("busy", !view || Boolean(view.pending));
    if (verdict.textContent !== shown.headline) verdict.textContent = shown.headline;
    meaning.textContent = shown.meaning;
    Object.assign(again, { hidden: !view?.unfinished, textContent: say("web_results.again") });
    Object.assign(mend, { hidden: !view?.errors?.[0].path, textContent: say("web_results.to_the_field") });
  });
  showing(summary, (view) => {
    const focused = summary.querySelector("[data-governing]:focus-within")?.dataset.governing;
    summary.replaceChildren(...governing(view));
    if (focused) summary.querySelector(`[data-governing="${CSS.escape(focused)}"] button`)?.focus({ preventScroll: true });
  });
  mountDrawing(drawing);
  follow();
}

export function mountAll(step) {
  const holder = element("div", { id: "checks" });
  step.append(holder);
  showing(holder, checkList(holder));
}
