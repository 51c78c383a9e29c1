// What becomes of the rest of a table, such as the lines of its strata, when only some of its columns are pasted.
import { plainWords } from "./clipboard.js";
import { isBlock } from "./paths.js";
import { at } from "./view.js";

const SPREADING = ["count", "vertical_spacing"]; // they spread one row over several levels, so new depths supersede them
const LINES = ["top", "outline"];
const PLACING = [...LINES, "thickness", "piezometric_line"];
const keysOf = (places) => places.flatMap((place) => place.column?.keys[0] ?? []);
const holds = (entry, key) => (entry?.[key] ?? undefined) !== undefined;
const placeAlone = (entry) => Object.fromEntries(Object.entries(entry).filter(([key]) => PLACING.includes(key)));

// For each pasted row, the present one that it describes: its namesake, or else the one in its place. A stratum under a
// new name is another soil, and keeps only where it lies. None, if the two tables are not of the same things.
function counterparts(present, { rows, places }) {
  const isSpread = keysOf(places).includes("depth") && present.some((entry) => holds(entry, "count"));
  if (present.length !== rows.length || !present.every(isBlock) || isSpread) return [];
  const named = places.findIndex((place) => place.column?.keys[0] === "name");
  if (named < 0) return present;
  const found = rows.map((row) => present.find((entry) => plainWords(String(entry.name ?? "")) === plainWords(row[named])));
  if (found.every((entry, index) => !entry || entry === present[index])) return found.map((entry, index) => entry ?? placeAlone(present[index]));
  return found.every(Boolean) && new Set(found).size === rows.length ? found : [];
}

// Gives the entries to paste over, the pasted rows in their order, and the unpasted keys that are `kept` and `lost`.
export function replacement({ shape, path }, layout) {
  const [present, brought, rows] = [at(path) ?? [], keysOf(layout.places), layout.rows.filter((row) => row.some(Boolean))];
  const entries = counterparts(present, { ...layout, rows });
  const unpasted = (shape.item.slots ?? []).filter(({ key }) => !brought.includes(key) && !(brought.includes("depth") && SPREADING.includes(key)));
  const countIn = (list, key) => list.filter((entry) => holds(entry, key)).length;
  const kept = unpasted.filter(({ key }) => countIn(entries, key) > 0);
  const lost = unpasted.filter(({ key }) => countIn(entries, key) < countIn(present, key));
  // Drawn strata keep their order, as it decides which lies on top.
  const isDrawn = entries.some((entry) => LINES.some((key) => holds(entry, key))) && entries.every((entry) => present.includes(entry));
  return isDrawn ? { entries: present, rows: present.map((entry) => rows[entries.indexOf(entry)]), kept, lost } : { entries, rows, kept, lost };
}
