// Which step is on view, and the way to a key's control.
import { byId } from "./dom.js";
import { parsed, written } from "./paths.js";

export const STEPS = ["project", "ground", "structure", "loads", "attestations", "results", "tools"];

export function showStep(name) {
  for (const step of STEPS) {
    byId(`step-${step}`).hidden = step !== name;
    Object.assign(byId(`tab-${step}`), { ariaSelected: String(step === name), tabIndex: step === name ? 0 : -1 });
  }
}

// `path` is a list of keys and indices, or written as the server does.
export function reveal(path) {
  const field = document.querySelector(`[data-path="${CSS.escape(written(parsed(path)))}"]`);
  showStep(field?.closest("[role=tabpanel]").id.replace("step-", "") ?? "project");
  field?.querySelector("input, select, button")?.focus();
}
