// The check repeated over one input or two.
import { download, post, Refusal } from "../api.js";
import { button, element } from "../dom.js";
import { declaration, language } from "../store.js";
import { keyPicker, keysOfDesign, range } from "./keys.js";
import { actions, badge, findingsOfDesign, form, list, said, stem, table, words } from "./parts.js";
import { refusal, runner } from "./running.js";

// Seven round values about the declared one.
function suggested({ value, whole }) {
  const rough = Math.max(Math.abs(value) / 10 || 1, whole ? 1 : 0);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [5, 2, 1].find((factor) => factor * power <= rough * 1.0001);
  const from = value < 0 ? (Math.round(value / step) - 3) * step : Math.max(Math.round(value / step) - 3, value ? 1 : 0) * step;
  const typed = (number) => String(Number(number.toPrecision(10))).replace(".", language() === "el" ? "," : ".");
  return { from: typed(from), to: typed(from + 6 * step), step: typed(step) };
}

function axis(id, title, required) {
  const values = range(id);
  const picker = keyPicker(`${id}-key`, title, { required, picked: (key) => values.reset(key, key && suggested(key)) });
  function vary() {
    const { from, to, step } = values.typed();
    return picker.chosen() && `${picker.chosen().key}=${from}:${to}:${step}`;
  }
  return { nodes: [picker.node, values.node], picker, vary };
}

// The lines before the last say how far the study has got.
async function lastLineOf(response, progress) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { value } = await reader.read().catch(() => ({}));
    if (value === undefined) throw refusal(said("broken_off"));
    const lines = (rest + value).split("\n");
    rest = lines.pop();
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.errors) throw new Refusal(line.errors);
      if (line.points) return line;
      progress("points_done", line.done, line.total);
    }
  }
}

function figure({ title, image, caption }) {
  const picture = element("img", { src: `data:image/svg+xml,${encodeURIComponent(image)}`, alt: title });
  return element("figure", {}, element("h3", {}, title), picture, element("figcaption", {}, caption));
}

function saver(kind, { base64, error }) {
  const save = () => download(new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]), `${stem()}-study.${kind}`);
  return error ? element("small", {}, error) : button(said(`save_${kind}`), save);
}

function shown({ view, points, files }) {
  const rows = view.rows.map((cells, index) => cells.with(view.verdict_column, badge({ status: points[index].verdict, outcome: cells[view.verdict_column] })));
  const [map, ...curves] = view.figures.map(figure);
  map.append(list(view.governing, "plain"));
  return [
    element("p", {}, element("b", {}, view.tally)),
    actions(saver("xlsx", files.xlsx), saver("html", files.html)),
    map,
    ...curves,
    element("h3", {}, said("turns")),
    list(view.turns),
    element("h3", {}, said("points")),
    table(view.headings, rows),
    ...view.notes.map((note) => element("p", { className: "note" }, note)),
  ];
}

export function study() {
  const [loading, work, found] = [runner({ quiet: true }), runner(), findingsOfDesign()];
  const axes = [axis("study-first", "first_key", true), axis("study-second", "second_key", false)];
  const sized = keyPicker("study-size", "size_at_each", { required: false });
  const pickers = [...axes.map((one) => one.picker), sized];

  async function conduct(signal, progress) {
    const [subject, keys] = [declaration(), pickers.map((picker) => picker.chosen()).filter(Boolean)];
    found.clear();
    if (new Set(keys).size < keys.length) throw refusal(said("same_key"));
    const query = { vary: axes.map((one) => one.vary()).filter(Boolean), size: sized.chosen()?.key, progress: true };
    found.show(subject, shown(await lastLineOf(await post("study", { query, signal }), progress)));
  }

  async function load(signal) {
    const keys = await keysOfDesign(signal);
    pickers.forEach((picker) => picker.setKeys(keys));
  }

  const more = element("details", {}, words("more", "summary"), axes[1].nodes, sized.node);
  return { nodes: [form("run_study", () => work.run(conduct), axes[0].nodes, more), loading.node, work.node, ...found.nodes], follow: () => loading.run(load) };
}
