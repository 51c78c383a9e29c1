// SVG elements, for what is drawn over the server's image.
export function shape(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

// How metres lie on the paper of an image, which is in mm; null if it is not drawn to scale.
export function paperOf(svg) {
  const [box, placing] = ["viewBox", "data-placing"].map((name) => new RegExp(`^<svg[^>]* ${name}="([^"]*)"`).exec(svg)?.[1].split(" ").map(Number));
  if (!placing) return null;
  const [scale, left, top, bottom] = placing;
  const at = ([x, y]) => [left + x * scale, top - y * scale];
  const holds = (point) => at(point).every((value, axis) => value >= 0 && value <= [box[2], bottom][axis]);
  return { box, bottom, scale, at, holds, points: (line) => line.map(at).join(" ") };
}
