// Between what a box shows and what the declaration holds. Numbers stay texts: only the server reads them.
const BARE = /^[-+−–]?\s*(?:\d[\d\s'’.,]*|[.,]\d+)(?:e[-+]?\d+)?$/i;
const THREE_PLACES = /^([-+−–]?\s*[1-9]\d{0,2})([.,])(\d{3})(?![\d.,]|e[-+]?\d|\s*[vh]?\s*:)(.*)$/i;
const LEADING = /^[-+−–]?[\d.,]+/;
const UNDECIDED = "? "; // the server refuses a number so marked

export const isBare = (text) => BARE.test(text.trim());
export const beginsAsNumber = (text) => /^[-+−–]?[.,]?\d/.test(text.trim());
export const isUndecided = (value) => String(value).startsWith(UNDECIDED) && THREE_PLACES.test(String(value).slice(UNDECIDED.length));
const unmarked = (value) => (isUndecided(value) ? value.slice(UNDECIDED.length) : String(value));
export const undecided = (value) => (readings(value) ? UNDECIDED + unmarked(value) : value);

// 1.200 and 1,200 may be a decimal or a thousand and more; these are the two, each written beyond doubt.
export function readings(value) {
  const found = typeof value === "string" && THREE_PLACES.exec(unmarked(value));
  if (!found) return null;
  const [, before, mark, after, rest] = found;
  return { mark, decimal: `${before}${mark}${after}0${rest}`, whole: `${before}${after}${rest}` };
}

// The decimal mark that some numbers show, if they all show the same.
export function decimalMarkOf(texts) {
  const marks = new Set();
  for (const text of texts.filter((one) => !readings(one))) {
    const found = LEADING.exec(text)?.[0].match(/[.,]/g) ?? [];
    const isGrouped = found.length > 1 && found[0] === found.at(-1);
    if (found.length) marks.add(isGrouped ? { ".": ",", ",": "." }[found[0]] : found.at(-1));
  }
  return marks.size === 1 ? [...marks][0] : null;
}

// A bare number takes `unit`. The server questions 1,200 in any file, but 1.200 only in one that it knows to be Greek.
export function held(typed, unit, language, decimalMark = null) {
  const text = unit && isBare(typed) ? `${typed.trim()} ${unit}` : typed.trim();
  const doubt = readings(text);
  if (!doubt) return text;
  if (doubt.mark === decimalMark) return doubt.decimal;
  return doubt.mark === "." && (language === "el" || decimalMark === ",") ? undecided(text) : text;
}

// The text of a box, and whether it is in the box's own unit, which then stands beside it.
export function shown(value, { unit = "", sign = "" }, language) {
  if (value === undefined || value === null || value === "") return { text: "", inUnit: true };
  const whole = typeof value === "number" ? (readings(String(value))?.decimal ?? String(value)) : unmarked(value);
  const own = [unit, sign].find((one) => one && whole.endsWith(one) && isBare(whole.slice(0, -one.length)));
  const text = own ? whole.slice(0, -own.length).trim() : whole;
  const takesComma = language === "el" && /^-?\d+\.\d+(?![\d.,])/.test(text) && !readings(text);
  return { text: takesComma ? text.replace(".", ",") : text, inUnit: Boolean(own) || (!unit && isBare(text)) };
}
