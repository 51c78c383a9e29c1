// One table of everything that a person must confirm. Nothing is attested until its own box is ticked.
import { idOf, onTyping } from "./controls.js";
import { announce, button, byId, element, say } from "./dom.js";
import { isBlock, written } from "./paths.js";
import { ASIDE, change, language } from "./store.js";
import { at, put } from "./view.js";

const PREFIX = "attestations.";
const NAME = [`${ASIDE}attester`];
const statements = new Map(); // as the checks last worded them, by language and id
let asked = [];
let listed = []; // a row keeps its place while the table is filled in

const given = () => (isBlock(at(["attestations"])) ? at(["attestations"]) : {});
const attester = () => String(at(NAME) ?? Object.values(given())[0]?.by ?? "");
const draftOf = (id) => [`${ASIDE}references`, id];
export const awaited = () => asked.filter((id) => !(id in given()));

export function forgetAttestations() {
  [asked, listed] = [[], []];
  statements.clear();
}

// Says whether the table must be drawn again.
export function takeChecks({ checks, pending }) {
  const before = JSON.stringify([asked, [...statements]]);
  const wanted = checks.flatMap((check) => (check.missing ?? []).filter((key) => key.startsWith(PREFIX)).map((key) => [key.slice(PREFIX.length), check]));
  for (const [id, check] of wanted) if (check.id === id && check.reason && !(id in given())) statements.set(language() + id, check.reason);
  asked = [...new Set([...(pending ? asked : []), ...wanted.map(([id]) => id)])];
  if (!pending) listed = listed.filter((id) => asked.includes(id) || id in given());
  return before !== JSON.stringify([asked, [...statements]]);
}

function attest(id) {
  const [by, reference] = [attester().trim(), String(at(draftOf(id)) ?? "").trim()];
  if (by && reference) change(["attestations", id], { by, reference });
  else {
    byId(by ? idOf(["attestations", id, "reference"]) : "attester").focus();
    announce(say(by ? "web.reference_first" : "web.name_first"));
  }
  return id in given();
}

function withdraw(id) {
  const gesture = {};
  change(NAME, attester(), gesture);
  change(draftOf(id), given()[id]?.reference, gesture);
  change(Object.keys(given()).length > 1 ? ["attestations", id] : ["attestations"], undefined, gesture);
}

function row(id, rule = { title: id, statement: "" }, next) {
  const [path, isAttested] = [["attestations", id], id in given()];
  const box = (key, held, label) => {
    const input = element("input", { id: idOf([...path, key]), name: written([...path, key]), value: String(at(held) ?? ""), placeholder: label, "aria-label": `${label}: ${rule.title}`, autocomplete: "off" });
    return onTyping(input, (gesture) => change(held, input.value || undefined, gesture));
  };
  const reference = box("reference", isAttested ? [...path, "reference"] : draftOf(id), say("web.reference"));
  reference.onkeydown = (event) => {
    if (event.key === "Enter" && (isAttested || attest(id)) && next) byId(idOf(["attestations", next, "reference"])).focus();
  };
  const tick = element("input", { type: "checkbox", id: idOf(path), checked: isAttested, "aria-label": `${say("web.i_attest")}: ${rule.title}`, "aria-describedby": `statement-${id}` });
  tick.onchange = () => (isAttested ? withdraw(id) : (tick.checked = attest(id)));
  const statement = statements.get(language() + id) ?? (rule.statement.includes("{") ? "" : rule.statement);
  return element(
    "tr",
    { className: isAttested ? "attested" : "", "data-path": written(path) },
    element("th", { scope: "row" }, rule.title, element("p", { id: `statement-${id}` }, statement), element("div", { className: "notes" })),
    element("td", {}, reference, isAttested && box("by", [...path, "by"], say("web.attested_by"))),
    element("td", {}, element("label", {}, tick, element("span", {}, say("web.i_attest")))),
  );
}

// `rules` gives the title and the statement of each check that can be attested.
export function attestationTable(rules) {
  listed = [...new Set([...listed, ...Object.keys(given()), ...asked])];
  if (!listed.length) return [element("p", { className: "help", "data-path": "attestations" }, say("web.nothing_to_attest"))];
  const name = element("input", { id: "attester", value: attester(), autocomplete: "name" });
  const renamed = () => Object.fromEntries(Object.entries(given()).map(([id, one]) => [id, { ...one, by: attester().trim() }]));
  const rename = button(say("web.name_in_all"), () => put(["attestations"], renamed()), "quiet");
  const offerRenaming = () => (rename.hidden = !attester().trim() || Object.values(given()).every((one) => one?.by === attester().trim()));
  onTyping(name, (gesture) => change(NAME, name.value, gesture));
  name.addEventListener("input", offerRenaming);
  offerRenaming();
  const headings = ["web.statement", "web.reference", "web.i_attest"].map((key) => element("th", { scope: "col" }, say(key)));
  const rows = listed.map((id, index) => row(id, rules[id], listed[index + 1]));
  return [
    element("div", { className: "attester", "data-path": "attestations" }, element("label", { htmlFor: name.id }, say("web.attested_by")), name, rename, element("div", { className: "notes" })),
    element("p", { className: "help" }, say("web.how_to_attest")),
    element("table", { className: "attestations" }, element("thead", {}, element("tr", {}, headings)), element("tbody", {}, rows)),
  ];
}
