// What the server says about the values, set at their fields: errors, keys that a check needs, and usual ranges.
import { byId, element, say } from "./dom.js";
import { isUndecided } from "./numbers.js";
import { parsed } from "./paths.js";
import { at, fieldAt } from "./view.js";

const OWN_CONTROLS = "input:not([type=checkbox]), select, textarea";
const all = (selector) => byId("steps").querySelectorAll(`.editing :is(${selector})`);

// The field of a key, or else that of the innermost block that should hold it.
export function nearestField(path) {
  for (let end = path.length; end > 0; end -= 1) {
    const found = fieldAt(path.slice(0, end));
    if (found) return found;
  }
  return null;
}

// Where the server would speak of the keys and marks of a file, the page has words of its own.
export function messageOf(error) {
  const path = parsed(error.path ?? "");
  if (at(path) === undefined && fieldAt(path)?.dataset.required === "true") return say("web.to_be_given");
  return isUndecided(at(path)) ? say("web.undecided") : error.message;
}

// Such as "Strata › Cohesion 2", from the labels on the page.
export function placeOf(error) {
  const field = nearestField(parsed(error.path ?? ""));
  const own = field?.matches(".field, td") && (field.querySelector(OWN_CONTROLS)?.ariaLabel ?? field.querySelector("label")?.textContent);
  return [field?.closest(".group")?.ariaLabel, own].filter(Boolean).join(" › ");
}

// A cell has no room, so its notes stand under its table, with the name of the cell.
function note(field, className, text) {
  const isInTable = field.matches("td, tr[data-row], .point > span");
  const holder = isInTable ? field.parentElement.closest(".group, .field") : field;
  const control = field.matches(".group") ? null : field.querySelector(OWN_CONTROLS);
  const place = field.matches("tr[data-row]") ? say("web.row", { row: Number(field.dataset.row) + 1 }) : isInTable && control?.ariaLabel;
  const line = element("p", { className, id: `${className}-${field.dataset.path}` }, place && `${place}: `, text);
  (holder.querySelector(":scope > .notes") ?? holder.querySelector(".notes"))?.append(line);
  field.classList.add(`has-${className}`);
  if (control && className === "error" && !field.matches("tr[data-row]")) control.ariaInvalid = "true";
}

function describeControls() {
  for (const control of all(OWN_CONTROLS)) {
    const ids = ["unit", "error", "needed", "unusual", "help"].map((kind) => `${kind}-${control.name}`).filter(byId);
    control.setAttribute("aria-describedby", ids.join(" "));
  }
}

export function showMarks({ errors, needed, ranges }) {
  all(".notes, .field .usual").forEach((node) => node.replaceChildren());
  all("[aria-invalid]").forEach((node) => (node.ariaInvalid = null));
  all(".has-error, .has-needed, .has-unusual").forEach((node) => node.classList.remove("has-error", "has-needed", "has-unusual"));
  for (const error of errors) {
    const field = nearestField(parsed(error.path ?? ""));
    if (field) note(field, "error", messageOf(error));
  }
  for (const path of needed.map(parsed)) if (at(path) === undefined && fieldAt(path)) note(fieldAt(path), "needed", say("web.needed"));
  for (const field of all(".field, td[data-path]")) {
    const range = ranges[field.dataset.path];
    field.dataset.usual = range?.text ?? "";
    field.querySelector(".usual")?.replaceChildren(field.dataset.usual);
    if (range?.outside) note(field, "unusual", field.matches("td") ? `${say("web.unusual")} ${range.text}` : say("web.unusual"));
  }
  describeControls();
}

export const stillNeeded = (needed) => needed.filter((key) => at(parsed(key)) === undefined);
