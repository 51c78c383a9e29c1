// The values that a submitted calculation states, beside ours.
import { post } from "../api.js";
import { element } from "../dom.js";
import { isBlock } from "../paths.js";
import { change, declaration } from "../store.js";
import { badge, form, labelled, offer, option, row, said, table } from "./parts.js";
import { runner } from "./running.js";

const stated = () => (isBlock(declaration().claims) ? declaration().claims : {});

export function claims() {
  let subjects = [];
  const loading = runner({ quiet: true });
  const [check, place, figure] = ["check", "case", "figure"].map((name) => element("select", { id: `claim-${name}`, required: name === "figure" }));
  const [value, unit] = [element("input", { id: "claim-value", required: true, autocomplete: "off" }), element("small")];
  const judged = element("div", { id: "claims-judged", className: "found", "aria-live": "polite" });
  const subject = () => subjects.find((one) => one.id === check.value);
  const chosen = () => subject() && [...subject().sides, ...subject().symbols].find((one) => one.name === figure.value);

  figure.onchange = () => (unit.textContent = chosen()?.sign ? ` [${chosen().sign}]` : "");
  check.onchange = () => {
    const group = (key) => element("optgroup", { label: said(key) }, subject()[key].map((one) => option(one.name, one.title)));
    offer(place, [option("", said("governing_row")), ...subject().rows.map((one) => option(one.name, one.title))]);
    offer(figure, ["sides", "symbols"].filter((key) => subject()[key].length).map(group));
    place.disabled = !subject().rows.length;
    figure.onchange();
  };

  function add() {
    const owner = [check.value, place.value].filter(Boolean).join("@");
    const typed = value.value.trim();
    const isBare = /^[-+−–]?[\d\s.,]+(e[-+]?\d+)?$/i.test(typed);
    value.value = "";
    change(["claims", owner ? `${owner}.${figure.value}` : figure.value], isBare ? `${typed} ${chosen().unit}`.trim() : typed);
  }

  function remove(name) {
    const left = Object.entries(stated()).filter(([typed]) => typed.trim() !== name);
    check.focus();
    change(["claims"], left.length ? Object.fromEntries(left) : undefined);
  }

  function line(claim) {
    const removal = element("button", { type: "button", className: "quiet", onclick: () => remove(claim.name), "aria-label": `${said("remove")}: ${claim.title}` }, said("remove"));
    const reason = claim.status !== "pass" && element("small", {}, claim.reason);
    return [[claim.title, reason], claim.claimed ?? String(stated()[claim.name] ?? ""), claim.calculated, claim.difference, [badge(claim), " ", removal]];
  }

  async function load(signal) {
    judged.ariaBusy = "true";
    const answer = await post("claims", { signal }).then(
      (response) => response.json(),
      (error) => {
        if (!signal.aborted) judged.replaceChildren();
        throw error;
      },
    );
    subjects = answer.subjects;
    offer(check, subjects.map((one) => option(one.id, one.title)));
    check.onchange();
    const headings = ["figure", "claimed", "calculated", "difference", "verdict"].map((key) => said(key));
    judged.replaceChildren(...(answer.claims.length ? [table(headings, answer.claims.map(line))] : []), element("p", { className: "note" }, answer.note));
    judged.ariaBusy = "false";
  }

  const fields = [row(labelled("check", check), labelled("case", place)), row(labelled("figure", figure), labelled("claimed", value, unit))];
  fields.forEach((one) => one.classList.add("picker"));
  return { nodes: [form("add_claim", add, fields), loading.node, judged], follow: () => loading.run(load) };
}
