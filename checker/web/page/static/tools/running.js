// One piece of work at a time: that it runs, how far it has got, a way to cancel it, and why it failed.
import { Refusal } from "../api.js";
import { element } from "../dom.js";
import { said, words } from "./parts.js";

export const refusal = (message, file) => new Refusal([{ message, file }]);
export const errorLine = ({ file, cell, line, path, message }) => {
  const place = file === "declaration.json" ? "" : [file, cell ?? line].filter(Boolean).join(":");
  return [place, path, message].filter(Boolean).join(": ");
};

// A `quiet` one serves work that the user did not ask for, so it cannot be cancelled and does not say that it has ended.
export function runner({ quiet = false } = {}) {
  let present = null;
  const bar = element("progress", { "aria-hidden": "true" });
  const state = element("span", { role: "status" });
  const [count, clock] = [element("span"), element("small", { "aria-hidden": "true" })];
  const cancel = element("button", { type: "button", hidden: quiet, onclick: () => present.abort() }, words("cancel"));
  const busy = element("span", { className: "busy", hidden: true }, bar, count, clock, cancel);
  const errors = element("ul", { className: "error", role: "alert" });

  function progress(key, done, total) {
    Object.assign(bar, { max: total || 1, value: done });
    count.textContent = said(key, { done, total });
  }

  function end(key, origin) {
    if (document.activeElement === cancel) origin?.focus();
    [present, busy.hidden, state.textContent] = [null, true, key && !quiet ? said(key) : ""];
    state.className = key === "finished" ? "unseen" : "";
  }

  // `work` is given the signal and `progress`. Work that is still under way is dropped.
  async function run(work) {
    present?.abort();
    const [own, origin, start] = [(present = new AbortController()), document.activeElement, Date.now()];
    const timer = setInterval(() => (clock.textContent = said("seconds", { count: Math.round((Date.now() - start) / 1000) })), 1000);
    bar.removeAttribute("value");
    errors.replaceChildren();
    [busy.hidden, state.className, state.textContent, count.textContent, clock.textContent] = [false, "", said("running"), "", ""];
    try {
      await work(own.signal, (...told) => own.signal.aborted || progress(...told));
      if (present === own) end("finished", origin);
    } catch (error) {
      if (present !== own) return;
      end(own.signal.aborted ? "cancelled" : null, origin);
      const lines = error.status === 413 ? [said("too_large")] : (error.errors?.map(errorLine) ?? [error.message]);
      if (!own.signal.aborted) errors.replaceChildren(...lines.map((line) => element("li", {}, line)));
      own.abort();
    } finally {
      clearInterval(timer);
    }
  }

  function drop() {
    present?.abort();
    errors.replaceChildren();
    end(null);
  }

  return { node: element("div", {}, element("div", { className: "running" }, state, busy), errors), run, drop };
}
