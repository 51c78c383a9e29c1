// The shapes of the server's description of a form: number, words, choice, series, record and either.
import { isBlock } from "./paths.js";
import { ASIDE } from "./store.js";

export const optionsOf = (shape) => shape.options ?? [shape];
export const slotOf = (record, key) => record?.slots?.find((slot) => slot.key === key);
export const isPoint = (shape) => shape.type === "series" && shape.item.coordinate === true && shape.longest === 2;
export const isChoices = (shape) => shape.type === "series" && shape.item.type === "choice";
export const isCompound = (shape) => shape.type === "record" || (shape.type === "series" && !isPoint(shape) && !isChoices(shape));
export const isStructured = (value) => typeof value === "object" && value !== null;
export const kindsOf = (record) => slotOf(record, "kind")?.shape.choices ?? [];
export const hasKinds = (shape) => shape.type === "either" && shape.options.every((option) => kindsOf(option).length);
export const suits = (slot, kind) => !slot.kinds || !kind || slot.kinds.includes(kind);

// Of alternatives, the one that the value has the form of.
export function fitting(shape, value) {
  const options = optionsOf(shape);
  if (hasKinds(shape)) return options.find((option) => kindsOf(option).some((kind) => kind.value === value?.kind)) ?? options[0];
  const ofType = (type) => options.find((option) => option.type === type);
  if (isStructured(value)) return ofType(Array.isArray(value) ? "series" : "record") ?? options[0];
  return options.find((option) => option.choices?.some((choice) => choice.value === String(value))) ?? ofType("number") ?? options[0];
}

export function blank(shape) {
  if (shape.type === "series") return Array.from({ length: isChoices(shape) ? 0 : Math.max(shape.shortest, 1) }, () => blank(shape.item));
  return shape.type === "record" || hasKinds(shape) ? {} : "";
}

// The value under another kind. What that kind has no use for is put aside, and comes back with a kind that has.
export function refitted(value, from, to, kind) {
  if (Array.isArray(value)) return to.item ? value.map((item) => refitted(item, from?.item, to.item, kind)) : value;
  if (!isBlock(value) || !to.slots) return value;
  const entries = Object.entries(value).map(([stored, inner]) => {
    const key = stored.replace(ASIDE, "");
    const [before, after] = [slotOf(from, key), slotOf(to, key)];
    if (stored !== key && key in value) return [stored, inner];
    if (after && suits(after, kind)) return [key, refitted(inner, before?.shape, after.shape, kind)];
    return [before || after ? ASIDE + key : stored, inner];
  });
  return Object.fromEntries(entries);
}
