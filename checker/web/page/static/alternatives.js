// The selectors that change which fields there are. What the other form cannot hold is put aside, never erased.
import { selector } from "./controls.js";
import { say } from "./dom.js";
import { isBlock, written } from "./paths.js";
import { blank, fitting, isCompound, kindsOf, optionsOf, refitted } from "./shapes.js";
import { ASIDE, change } from "./store.js";
import { at, want } from "./view.js";

const FORMS = { number: "web.one_value", record: "web.in_detail", series: "web.in_detail" };

export function switchTo(shape, path, option, word) {
  const owner = path.findLastIndex((key) => typeof key === "string");
  const shelf = [...path.slice(0, owner), `${ASIDE}${written(path.slice(owner))}:`];
  const [left, gesture] = [fitting(shape, at(path)), {}];
  const value = option?.type === "choice" ? word : option && (at([...shelf, option.type]) ?? (isCompound(option) ? blank(option) : undefined));
  want(path);
  if (left.type !== "choice") change([...shelf, left.type], at(path), gesture);
  change(path, value ?? (typeof path.at(-1) === "number" ? "" : undefined), gesture);
}

// Between words such as `none`, one value, and a block.
export function formSelector(slot, path) {
  const [shape, value] = [slot.shape, at(path)];
  const offers = shape.options.flatMap((option) => (option.choices ?? [{ value: option.type, label: say(FORMS[option.type]) }]).map((choice) => ({ ...choice, option })));
  const now = fitting(shape, value);
  const chosen = now.type === "choice" ? String(value ?? "") : now.type;
  const choose = (word) => switchTo(shape, path, offers.find((offer) => offer.value === word)?.option, word);
  const select = selector(path, slot.label, offers, chosen, choose, { byDefault: slot.default, required: slot.required || now.type === "number" });
  if (now.type === "number") Object.assign(select, { id: `form-${written(path)}`, name: "", ariaLabel: say("web.form_of", { label: slot.label }) });
  return select;
}

// `shape` and `path` are those of the block that has the kind.
export function kindSelector(shape, path, label) {
  const value = isBlock(at(path)) ? at(path) : {};
  const choose = (kind) => change(path, refitted({ ...value, kind }, fitting(shape, value), fitting(shape, { kind }), kind));
  return selector([...path, "kind"], label, optionsOf(shape).flatMap(kindsOf), String(value.kind ?? ""), choose, { required: true });
}
