// The declared points on the drawing. They are dragged, or moved with the arrow keys, and rewritten as they were typed.
import { valueAt } from "./paths.js";
import { change, declaration } from "./store.js";
import { shape } from "./vectors.js";

const FINEST_MM = 0.2; // on the paper
const DRAG_PIXELS = 3;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };
const ONWARD = { PageDown: 1, PageUp: -1 };

// The power of ten, in the coordinate's own unit, by which it moves.
const exponentOf = ({ scale }, paper) => Math.ceil(Math.log10(FINEST_MM / paper.scale / scale) - 1e-9);

function written(coordinate, value, before) {
  if (typeof before === "number") return Number(value.toFixed(9));
  const needed = String(Number(value.toFixed(6))).split(".")[1]?.length ?? 0;
  let places = Math.max(coordinate.places, needed);
  if (places === 3 && Math.abs(value) >= 1) places = 4; // 1.200 could be read as 1200
  return (Number(value.toFixed(6)) + 0).toFixed(places).replace(".", coordinate.mark) + coordinate.suffix;
}

export class Points {
  isHeld = false;
  onrelease = () => {};
  #points = [];
  #handles = new Map();
  #current = null;
  #gesture = {};

  constructor(overlay, readout) {
    this.band = shape("polyline", { class: "band" });
    [this.lines, this.layer] = [shape("g"), shape("g")];
    Object.assign(this, { overlay, readout });
    overlay.append(this.lines, this.band, this.layer);
  }

  // Gives how many can be moved. A handle that stays is kept, and with it the focus.
  show(points, paper, declared) {
    this.paper = paper;
    const placed = (point) => ({ ...point, key: JSON.stringify(point.path), at: point.coordinates.map((one) => one.metres), typed: valueAt(declared, point.path) });
    this.#points = points.map(placed).filter((point) => Array.isArray(point.typed));
    this.#keep(this.#points.filter((point) => paper.holds(point.at)));
    this.dropOutdated();
    const lines = [...Map.groupBy(this.#points, (point) => point.line).values()];
    this.lines.replaceChildren(...lines.map((line) => shape("polyline", { class: "declared", points: paper.points(line.map((point) => point.at)) })));
    return this.#handles.size;
  }

  // A point that was changed elsewhere has no handle until the drawing has followed.
  dropOutdated() {
    const isAsDrawn = (point) => JSON.stringify(valueAt(declaration(), point.path)) === JSON.stringify(point.typed);
    this.#keep(this.#points.filter((point) => this.#handles.has(point.key) && isAsDrawn(point)));
  }

  #keep(points) {
    const keys = new Set(points.map((point) => point.key));
    for (const [key, handle] of this.#handles) if (!keys.has(key)) this.#handles.delete(key) && handle.remove();
    if (!keys.has(this.#current)) [this.#current, this.readout.textContent] = [points[0]?.key, ""];
    points.forEach((point) => this.#place(point));
  }

  #place(point, at = point.at, typed = point.typed) {
    const handle = this.#handles.get(point.key) ?? this.#handle(point.key);
    const label = `${point.name}: ${typed.join("; ")}`;
    handle.setAttribute("transform", `translate(${this.paper.at(at)})`);
    handle.ariaLabel = handle.firstChild.textContent = label;
    handle.tabIndex = point.key === this.#current ? 0 : -1;
    if (handle === document.activeElement) this.readout.textContent = label;
  }

  #handle(key) {
    const attributes = { class: "point", role: "application", "aria-describedby": "points-help", "data-point": JSON.parse(key).join(".") };
    const handle = shape("g", attributes, shape("title"), shape("circle", { class: "reach", r: 3.2 }), shape("circle", { r: 1.1 }));
    const point = () => this.#points.find((one) => one.key === key);
    handle.onpointerdown = (event) => event.button === 0 && this.#drag(point(), handle, event);
    handle.onkeydown = (event) => this.#press(point(), event);
    handle.onfocus = () => {
      this.#handles.get(this.#current)?.setAttribute("tabindex", -1);
      [this.#current, this.#gesture] = [key, {}];
      this.#place(point());
    };
    handle.onblur = () => (this.readout.textContent = "");
    this.#handles.set(key, handle);
    this.layer.append(handle);
    return handle;
  }

  // By whole steps, so that a coordinate keeps its last digits, and one that does not move keeps its text.
  #moved(point, steps) {
    const values = point.coordinates.map((one, axis) => point.at[axis] / one.scale + steps[axis] * 10 ** exponentOf(one, this.paper));
    return {
      at: values.map((value, axis) => value * point.coordinates[axis].scale),
      typed: values.map((value, axis) => (steps[axis] ? written(point.coordinates[axis], value, point.typed[axis]) : point.typed[axis])),
    };
  }

  // The two ends of a closed outline move together.
  #commit(point, moved, gesture) {
    const line = this.#points.filter((one) => one.line === point.line);
    const ends = [line[0], line.at(-1)];
    for (const one of ends.every((end) => String(end.at) === String(point.at)) ? new Set([point, ...ends]) : [point]) {
      Object.assign(one, moved);
      change(one.path, moved.typed, gesture);
      this.#place(one);
    }
  }

  #press(point, event) {
    if (event.ctrlKey || event.metaKey || event.altKey || this.isHeld) return;
    if (event.key in ARROWS) {
      this.#commit(point, this.#moved(point, ARROWS[event.key].map((way) => way * (event.shiftKey ? 10 : 1))), this.#gesture);
    } else if (event.key in ONWARD) {
      const keys = this.#points.map((one) => one.key).filter((key) => this.#handles.has(key));
      this.#handles.get(keys.at((keys.indexOf(point.key) + ONWARD[event.key]) % keys.length)).focus();
    } else return;
    event.preventDefault();
  }

  #drag(point, handle, down) {
    down.preventDefault();
    handle.focus({ preventScroll: true });
    handle.setPointerCapture(down.pointerId);
    const pixelsPerMetre = this.overlay.getScreenCTM().a * this.paper.scale;
    const line = this.#points.filter((one) => one.line === point.line);
    const from = declaration();
    let moved = null;
    const end = (isKept) => {
      handle.onpointermove = handle.onpointerup = handle.onpointercancel = null;
      handle.removeEventListener("keydown", escape);
      this.band.removeAttribute("points");
      this.isHeld = false;
      if (isKept && moved && declaration() === from) this.#commit(point, moved, {});
      else this.#place(point);
      this.onrelease();
    };
    const escape = (event) => event.key === "Escape" && (event.preventDefault(), end(false));
    this.isHeld = true;
    handle.addEventListener("keydown", escape);
    handle.onpointerup = () => end(true);
    handle.onpointercancel = () => end(false);
    handle.onpointermove = (event) => {
      // A shift that is slight is none: a point is easily moved straight up or along.
      const pixels = [event.clientX - down.clientX, down.clientY - event.clientY].map((shift) => (Math.abs(shift) < DRAG_PIXELS ? 0 : shift));
      moved = this.#moved(point, point.coordinates.map((one, axis) => Math.round(pixels[axis] / pixelsPerMetre / one.scale / 10 ** exponentOf(one, this.paper))));
      this.#place(point, moved.at, moved.typed);
      this.band.setAttribute("points", this.paper.points(line.map((one) => (one === point ? moved.at : one.at))));
    };
  }
}
