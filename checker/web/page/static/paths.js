// A path is a list of keys and indices; the server writes it as "ground.strata[0].name".
const NAMED = /^(attestations|claims|required_factors)\.(.+?)(?:\.(by|reference))?$/;

export const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const written = (path) => path.map((key, index) => (typeof key === "number" ? `[${key}]` : index ? `.${key}` : key)).join("");
export const valueAt = (root, path) => path.reduce((value, key) => (typeof value === "object" && value && Object.hasOwn(value, key) ? value[key] : undefined), root);

export function parsed(path) {
  if (Array.isArray(path)) return path;
  const named = NAMED.exec(path); // their keys are check ids, which hold dots
  if (named) return named.slice(1).filter(Boolean);
  return [...path.matchAll(/\[(\d+)\]|[^.[\]]+/g)].map(([key, index]) => (index ? Number(index) : key));
}

// A copy of `root` with the value at `path` replaced, or removed if it is undefined. What is unchanged is shared.
export function withValue(root, [key, ...rest], value) {
  if (key === undefined) return value;
  if (value === undefined && valueAt(root, [key, ...rest]) === undefined) return root;
  const inner = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === "number") return (Array.isArray(root) ? root : []).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]));
  const copy = { ...(isBlock(root) ? root : {}), [key]: inner };
  if (inner === undefined) delete copy[key];
  return copy;
}
