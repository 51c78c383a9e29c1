// The columns that a list can have. Each has the `keys` that lead from a row to its cell.
import { axesOf } from "./controls.js";
import { hasKinds, isCompound, isPoint, optionsOf } from "./shapes.js";

const simpleForm = (shape) => optionsOf(shape).find((option) => !isCompound(option));
export const isCellular = (slot) => Boolean(simpleForm(slot.shape)) && !hasKinds(slot.shape);

function pointColumns(shape, keys, slot) {
  return axesOf(slot?.key).map((axis, index) => {
    const headings = (slot?.headings ?? [""]).flatMap((word) => [`${word} ${axis}`, `${axis} ${word}`]);
    return { slot, keys: [...keys, index], shape: shape.item, label: slot ? `${slot.label}, ${axis}` : axis, headings };
  });
}

export function columnsOf(list, item) {
  if (isPoint(item)) return pointColumns(item, []);
  if (item.type !== "record") return [{ keys: [], shape: simpleForm(item), label: list.label, headings: list.headings }];
  return item.slots.filter(isCellular).flatMap((slot) => {
    if (isPoint(slot.shape)) return pointColumns(slot.shape, [slot.key], slot);
    return [{ slot, keys: [slot.key], shape: simpleForm(slot.shape), label: slot.label, headings: slot.headings }];
  });
}
