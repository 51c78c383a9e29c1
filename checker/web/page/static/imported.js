// What a drawing gave, shown until its blanks are filled and the section can be calculated.
import { element, say } from "./dom.js";
import { parsed, valueAt } from "./paths.js";
import { ASIDE, declaration, draft, open } from "./store.js";

// The draft holds only a picture's number, as the picture itself would crowd the history out of the browser's storage.
const KEY = `${ASIDE}picture`;
const pictures = new Map();

export function openImported(declared, name, svg) {
  const number = Date.now();
  pictures.set(number, `data:image/svg+xml,${encodeURIComponent(svg)}`);
  open({ ...declared, [KEY]: number }, name);
}

export const importNumber = () => draft()?.[KEY];

export const sketch = element("img", { id: "imported", hidden: true });

export function showSketch(isWanted) {
  const source = isWanted && pictures.get(importNumber());
  Object.assign(sketch, { hidden: !source, alt: say("web_import.picture") }, source && source !== sketch.src && { src: source });
}

export const areBlanks = (errors) => errors.every((error) => error.path && valueAt(declaration(), parsed(error.path)) == null);
