// SVG elements, for what is drawn over the server's image.
const MARGIN_MM = 8;
const SLACK_MM = 1;
const MOST_WIDENING = 1.5; // widths of the paper, on each side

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
  const [edge, width, foot, scale, left, top, bottom] = placing;
  const at = ([x, y]) => [left + x * scale, top - y * scale];
  let reach = [0, 0, box[2], bottom];
  const holds = (point) => at(point).every((value, axis) => value >= reach[axis] && value <= reach[2 + axis]);
  const drawn = { x: edge, width, height: foot };
  const isDrawn = (point) => at(point)[0] > edge - SLACK_MM && at(point)[0] < edge + width + SLACK_MM && at(point)[1] < foot + SLACK_MM;

  function widen(points) {
    const most = MOST_WIDENING * box[2];
    const near = points.map(at).filter((place) => place.every((value) => value > -most && value < box[2] + most));
    const [low, high] = [
      [0, 1].map((axis) => Math.min(0, ...near.map((place) => place[axis] - MARGIN_MM))),
      [0, 1].map((axis) => Math.max(box[2 + axis], ...near.map((place) => place[axis] + MARGIN_MM))),
    ];
    reach = [...low, ...high];
    box.splice(0, 4, ...low, high[0] - low[0], high[1] - low[1]);
  }
  return { box, bottom, scale, at, holds, drawn, isDrawn, widen, points: (line) => line.map(at).join(" ") };
}
