// Which step is on view, how each is marked, and the way to a key's control.
import { byId, element, say } from "./dom.js";
import { nearestField } from "./marks.js";
import { parsed } from "./paths.js";
import { fieldAt, plain, redraw, want } from "./view.js";

export const STEPS = ["project", "ground", "structure", "loads", "attestations", "results", "tools"];
let stepsByKey = {};

export const useSteps = (steps) => (stepsByKey = steps);
export const stepOf = (path) => (Object.hasOwn(stepsByKey, parsed(path)[0]) ? stepsByKey[parsed(path)[0]] : "project");
const stepOnView = () => STEPS.find((step) => !byId(`step-${step}`).hidden);

export function showStep(name) {
  if (name !== stepOnView() && byId("steps").getBoundingClientRect().top < 0) byId("steps").scrollIntoView();
  for (const step of STEPS) {
    byId(`step-${step}`).hidden = step !== name;
    Object.assign(byId(`tab-${step}`), { ariaSelected: String(step === name), tabIndex: step === name ? 0 : -1 });
  }
  byId("next").hidden = STEPS.indexOf(name) >= STEPS.indexOf("results");
  history.replaceState(null, "", `#${name}`);
}

export function badge(step, className, sign, meaning) {
  byId(`tab-${step}`).querySelector(".badge")?.remove();
  if (sign) byId(`tab-${step}`).append(element("span", { className: `badge ${className}`, role: "img", title: meaning, "aria-label": meaning }, String(sign)));
}

export function markStep(step, errors, lacking) {
  badge(step, errors ? "bad" : "doubt", errors || lacking, say(errors ? "web.errors_in_step" : "web.lacking_in_step", { count: errors || lacking }));
}

// `path` is a list of keys and indices, or written as the server does. Without indices it means the first entry.
export function reveal(path) {
  const keys = parsed(path);
  if (!fieldAt(keys) && want(keys)) redraw();
  showStep(stepOf(keys));
  const inAnyEntry = () => [...document.querySelectorAll(".editing [data-path]")].find((node) => plain(parsed(node.dataset.path)) === plain(keys));
  const target = fieldAt(keys) ?? (keys.some(Number.isInteger) ? null : inAnyEntry()) ?? nearestField(keys);
  (target?.querySelector("input, select, textarea") ?? target?.querySelector("button"))?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: target.offsetHeight > innerHeight / 2 ? "start" : "center", inline: "nearest" });
}

export function mountSteps() {
  const moveTo = (index) => {
    const step = STEPS.at(index % STEPS.length);
    showStep(step);
    byId(`tab-${step}`).focus();
  };
  STEPS.forEach((step, index) => {
    byId(`tab-${step}`).onclick = () => showStep(step);
    byId(`tab-${step}`).onkeydown = (event) => {
      const to = { ArrowRight: index + 1, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
      if (to === undefined || event.altKey) return;
      event.preventDefault();
      moveTo(to);
    };
  });
  byId("next").onclick = () => moveTo(STEPS.indexOf(stepOnView()) + 1);
  showStep(STEPS.find((step) => location.hash === `#${step}`) ?? STEPS[0]);
}
