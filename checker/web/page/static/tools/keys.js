// Picking a numeric key of the design by its title, with a range of values for it.
import { post } from "../api.js";
import { element } from "../dom.js";
import { labelled, offer, option, row, said } from "./parts.js";

const plain = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ς", "σ");

export const keysOfDesign = async (signal) => (await (await post("keys", { signal })).json()).keys;

export function keyPicker(id, title, { required = true, picked = () => {} } = {}) {
  let keys = [];
  const select = element("select", { id, required, onchange: () => picked(chosen()) });
  const search = element("input", { id: `${id}-search`, type: "search", oninput: () => narrow() });
  const chosen = () => keys.find((one) => one.key === select.value);

  function fill() {
    const sought = plain(search.value).split(/\s+/);
    const found = keys.filter((one) => sought.every((word) => plain(`${one.group} ${one.title} ${one.key}`).includes(word)));
    const options = (own) => own.map((one) => option(one.key, `${one.title}: ${one.declared} ${one.unit}`));
    const groups = [...new Set(found.map((one) => one.group))].flatMap((label) => {
      const own = options(found.filter((one) => one.group === label));
      return label ? [element("optgroup", { label }, own)] : own;
    });
    offer(select, [option("", said(required ? "choose" : "none")), ...groups]);
    return found;
  }

  function narrow() {
    const before = select.value;
    const found = fill();
    if (search.value.trim() && !select.value) select.value = found[0]?.key ?? "";
    if (select.value !== before) picked(chosen());
  }

  function setKeys(offered) {
    const before = select.value;
    keys = offered;
    fill();
    if (select.value !== before) picked(chosen());
  }

  const node = row(labelled(title, select), labelled("search", search));
  node.classList.add("picker");
  return { node, chosen, setKeys };
}

export function range(id) {
  const units = Array.from({ length: 3 }, () => element("small"));
  const boxes = Object.fromEntries(["from", "to", "step"].map((end) => [end, element("input", { id: `${id}-${end}`, autocomplete: "off" })]));
  const node = row(Object.entries(boxes).map(([end, box], index) => labelled(end, box, units[index])));
  node.classList.add("range");
  // Without `values` the boxes are left for the server to fill.
  function reset(key, values) {
    units.forEach((unit) => (unit.textContent = key?.unit ? ` [${key.unit}]` : ""));
    for (const [end, box] of Object.entries(boxes)) {
      Object.assign(box, { value: values?.[end] ?? "", required: Boolean(values), disabled: !key, placeholder: key && !values ? said("automatic") : "" });
    }
  }
  reset();
  return { node, reset, typed: () => Object.fromEntries(Object.entries(boxes).map(([end, box]) => [end, box.value.trim() || undefined])) };
}
