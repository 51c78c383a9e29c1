// Text from a spreadsheet as rows of cells, with what its headings say about each column.
import { beginsAsNumber } from "./numbers.js";

const ROW_NUMBERS = ["#", "α α", "s n"];
const WITH_UNIT = /^(.*?)\s*([[(][^[(]*[\])]|,\s*[^\s,]+|[%°]|(?<=\s)(?:[cm]?m|ft|[kMG]Pa|[kM]N|(?:[kM]N|t|kgf?)\/\S+))$/;
const BUOYANT = /^(γ|gamma)\s*['’′´`΄]/i; // φ′ and c′ are the φ and c of a table, but γ′ is not its γ
const CELL = (separator) => new RegExp(`(?:"((?:[^"]|"")*)"(?=${separator}|\\n)|(.*?))(${separator}|\\n)`, "gy");

export const plainWords = (text) => text.normalize("NFKD").replace(/[\p{M}'’′´`΄]/gu, "").toLowerCase().replaceAll("ς", "σ").replace(/[^\p{L}\p{N}#]+/gu, " ").trim();
export const separatorIn = (text) => (text.includes("\t") || !text.includes(";") ? "\t" : ";");

// Empty rows and columns at the end are dropped. Those at the start stay, or the values would move.
export function cellsOf(text, separator) {
  const lines = text.replace(/\r\n?/g, "\n");
  const rows = [[]];
  for (const [, quoted, bare, end] of `${separator === " +" ? lines.replace(/^ +| +$/gm, "") : lines}\n`.matchAll(CELL(separator))) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? bare).replace(/\s+/g, " ").trim());
    if (end === "\n") rows.push([]);
  }
  const filled = rows.slice(0, rows.findLastIndex((row) => row.some(Boolean)) + 1);
  const width = Math.max(0, ...filled.map((row) => row.findLastIndex(Boolean) + 1));
  return filled.map((row) => Array.from({ length: width }, (_, index) => row[index] ?? ""));
}

const unitIn = (text) => text.replace(/^[[(]\s*|\s*[\])]$/g, "").replace(/^[-–—]$/, "");

function columnNamed(words, columns) {
  const wanted = BUOYANT.test(words) ? "buoyant unit weight" : plainWords(words);
  const namesOf = (column) => (column.headings ?? []).map(plainWords);
  const exact = columns.filter((column) => namesOf(column).some((name) => name.replaceAll(" ", "") === wanted.replaceAll(" ", "")));
  const begun = columns.filter((column) => wanted.length > 3 && namesOf(column).some((name) => name.startsWith(`${wanted} `)));
  // As in "Depth z": two names of one column.
  const twice = columns.filter((column) => namesOf(column).some((name) => wanted.startsWith(`${name} `) && namesOf(column).includes(wanted.slice(name.length + 1))));
  const found = [exact, begun, twice].find((some) => some.length);
  return wanted && found?.length === 1 ? found[0] : null;
}

function headingOf(text, columns) {
  const [, words, unit] = WITH_UNIT.exec(text) ?? [];
  // Names are compared without their signs, so a heading that ends in (%) would match as a whole, and lose its unit.
  const whole = unit !== undefined && !plainWords(unit) ? null : columnNamed(text, columns);
  if (whole || unit === undefined) return { column: whole, unit: "" };
  return { column: columnNamed(words, columns), unit: unitIn(unit.replace(/^,\s*/, "")) };
}

// Gives the rows of values, and for each pasted column its `title`, `column` and `unit`. Columns without headings
// follow those on view, from `first`. It `isClear` if every column has one place to go.
export function layoutOf(all, { columns, possible, column: first }) {
  const cells = all.slice(all.findIndex((row) => row.some(Boolean)));
  const [top = [], second = []] = cells;
  const isWords = (row) => row.some(Boolean) && !row.some(beginsAsNumber);
  const headings = top.map((text) => headingOf(text, possible));
  const overNumbers = top.some((text, index) => /\p{L}/u.test(text) && cells.slice(1).some((row) => beginsAsNumber(row[index])));
  const hasHeadings = cells.length > 1 && isWords(top) && (overNumbers || headings.every((heading) => heading.column));
  if (!hasHeadings) {
    const places = top.map((_, index) => ({ title: "", column: columns[first + index] ?? null, unit: "" }));
    return { rows: all, places, hasHeadings, isClear: places.length > 0 && places.every((place) => place.column) };
  }
  const isUnits = (text, index) => !text || headings[index].column?.shape.type === "number" || !headings[index].column || !unitIn(text);
  const hasUnits = cells.length > 2 && isWords(second) && second.every(isUnits);
  const places = headings.map(({ column, unit }, index) => ({ title: top[index], column, unit: (hasUnits && unitIn(second[index])) || unit }));
  const isPlaced = ({ title, column }) => (column ? places.filter((place) => place.column === column).length === 1 : ROW_NUMBERS.includes(plainWords(title)));
  return { rows: cells.slice(hasUnits ? 2 : 1).filter((row) => row.some(Boolean)), places, hasHeadings, isClear: places.every(isPlaced) };
}
