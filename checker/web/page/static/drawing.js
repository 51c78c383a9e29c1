// The section, with the critical surface, the failing members and the points over it; or another figure of the result.
import { button, element, present, say } from "./dom.js";
import { importNumber, showSketch, sketch } from "./imported.js";
import { Points } from "./points.js";
import { declaration, result, subscribe } from "./store.js";
import { paperOf, shape } from "./vectors.js";

const marks = shape("svg", { "aria-hidden": "true" }); // which cuts them off above the legend
const backdrop = shape("image");
const overlay = shape("svg", { role: "group", class: "overlay" }, backdrop, marks);
const images = element("div", { className: "images" });
const legend = element("ul", { className: "legend" });
const choice = element("select", { id: "figure", onchange: () => pick(choice.value) });
const help = element("small", { id: "points-help" });
const readout = element("output", { id: "point-place" });
const points = new Points(overlay, readout);
const enlarge = button("", () => setLarge(!isLarge()));
let holder, shown, shownFor, structure, imported;
let figureTitle = "";
let chosenCheck = null;

const isLarge = () => holder.classList.contains("large");

function setLarge(wanted) {
  holder.classList.toggle("large", wanted);
  render();
  images.scrollIntoView({ block: "nearest", inline: "center" });
}

// Enlarged, the paper grows to take in the points that the section's drawing leaves out.
function frame(paper, view) {
  const [, , width, height] = paper.box;
  if (isLarge()) {
    paper.widen(view.points.map((point) => point.coordinates.map((one) => one.metres)));
    Object.entries({ href: images.querySelector("img").src, width, height }).forEach(([name, value]) => backdrop.setAttribute(name, value));
  }
  overlay.setAttribute("viewBox", paper.box.join(" "));
  Object.entries({ width, height: paper.bottom }).forEach(([name, value]) => marks.setAttribute(name, value));
}

// That of the open check, or else the gravest.
function surfaced(view) {
  const found = view.checks.filter((check) => check.surface?.length);
  const ranked = view.governing.flatMap((id) => found.filter((check) => check.id === id));
  return found.find((check) => check.id === chosenCheck) ?? ranked[0] ?? found.find((check) => check.status === "not_verified");
}

function mark(view, paper) {
  const critical = paper && surfaced(view);
  const failures = paper ? view.checks.filter((check) => check.failing?.length) : [];
  const own = failures.filter((check) => check.id === chosenCheck);
  const failing = new Set((own.length ? own : failures).flatMap((check) => check.failing.map(paper.points)));
  const line = (kind, at) => shape("polyline", { class: kind, points: at });
  // Where the surface leaves the ground that is drawn it is only dotted, and its own figure is offered.
  const leaves = Boolean(critical) && !critical.surface.every(paper.isDrawn);
  const surface = critical && line("surface", paper.points(critical.surface));
  const within = () => shape("svg", { ...paper.drawn, viewBox: `${paper.drawn.x} 0 ${paper.drawn.width} ${paper.drawn.height}` }, surface);
  marks.replaceChildren(...present([[...failing].map((at) => line("failing", at)), leaves ? [line("beyond", paper.points(critical.surface)), within()] : surface]));
  const whole = leaves && view.figures.find((figure) => figure.check === critical.id);
  const showWhole = () => {
    pick(whole.title);
    choice.focus();
  };
  const key = (kind, ...content) => element("li", { className: `key-${kind}` }, content);
  legend.replaceChildren(
    ...present([critical && key("surface", `${say("web_results.surface")}: ${critical.title}, ${critical.comparison}`, whole && button(say("web_results.whole_surface"), showWhole, "quiet")), failing.size > 0 && key("failing", `${say("web_results.failing")}: ${(own.length ? own : failures).map((check) => check.title).join(" · ")}`)]),
  );
}

function showImages(drawings, alt) {
  const sources = drawings.map((svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`);
  const old = [...images.querySelectorAll("img")];
  if (old.length === sources.length) return old.forEach((image, index) => Object.assign(image, { alt }, image.src !== sources[index] && { src: sources[index] }));
  old.forEach((image) => image.remove());
  images.prepend(...sources.map((src) => element("img", { src, alt, draggable: false })));
}

function render() {
  const view = shown;
  const figure = view.figures.find((one) => one.title === figureTitle);
  const titles = [...new Set(view.figures.map((one) => one.title))];
  choice.replaceChildren(element("option", { value: "" }, say("web_results.section")), ...titles.map((title) => element("option", { value: title, selected: title === figureTitle }, title)));
  choice.ariaLabel = say("web_results.figure");
  overlay.ariaLabel = say("web_results.section");
  const drawings = figure?.images ?? view.drawings;
  const paper = figure ? null : paperOf(drawings[0]);
  showImages(drawings, figure?.title ?? say("web_results.section"));
  overlay.toggleAttribute("hidden", !paper);
  if (paper) frame(paper, view);
  mark(view, paper);
  help.textContent = points.show(paper ? view.points : [], paper, shownFor) ? say("web_results.points_help") : "";
  enlarge.textContent = say(isLarge() ? "web_results.reduce" : "web_results.enlarge");
}

function pick(title) {
  figureTitle = title;
  if (shown && !points.isHeld) render();
}

// A check shows its own figure; but its failing members are marked on the section.
export function showCheck(id) {
  chosenCheck = id;
  const isMarked = shown?.checks.find((check) => check.id === id)?.failing?.length;
  pick((id && !isMarked && shown?.figures.find((figure) => figure.check === id)?.title) || "");
}

function update() {
  const view = result();
  const isCurrent = Boolean(view && !view.errors);
  holder.classList.toggle("stale", !isCurrent);
  if (structure !== declaration()?.structure) [shown, figureTitle, structure] = [null, "", declaration()?.structure];
  if (imported !== importNumber()) [shown, imported] = [null, importNumber()];
  if (isCurrent) [shown, shownFor] = [view, declaration()];
  holder.hidden = !shown;
  showSketch(!shown);
  if (isCurrent && !points.isHeld) render();
  else points.dropOutdated();
}

export function mountDrawing(into) {
  holder = into;
  images.append(overlay);
  holder.append(element("div", { className: "bar" }, choice, enlarge), element("div", { className: "sheet" }, images), legend, readout, help);
  holder.hidden = true;
  holder.before(sketch);
  holder.onkeydown = (event) => event.key === "Escape" && !event.defaultPrevented && isLarge() && setLarge(false);
  points.onrelease = update;
  subscribe((topic) => topic === "result" && update());
}
