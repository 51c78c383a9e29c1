// A declaration from a drawing: the user picks the section, its unit, the structure and what each layer is.
import { get, post } from "./api.js";
import { button, element, present, say } from "./dom.js";
import { openImported } from "./imported.js";
import { showStep } from "./navigation.js";

const STRUCTURES = ["slope", "reinforced_earth_wall", "soil_nail_wall", "reinforced_slope", "embedded_wall"];
const UNITS = ["m", "cm", "mm", "dm", "km", "ft", "in"];
const ROLES = ["ground", "design", "soil", "fill", "base", "water", "flood", "member", "anchor", "prop", "pile", "wall", "load", "ignore"];

const word = (key, values) => say(`web_import.${key}`, values);
const image = (svg, alt) => element("img", { alt, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
const labelled = (text, control) => element("label", {}, element("span", {}, text), control);

function select(name, options, value, choose) {
  const control = element("select", { name, onchange: () => choose(control.value) }, options.map(([key, text]) => element("option", { value: key }, text)));
  return Object.assign(control, { value });
}

// A drawing is often larger than a request may be, but packs to a tenth.
async function packed(file) {
  return new File([await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).blob()], file.name);
}

class Import {
  choices = { structure: "slope" };
  roles = new Map();
  view = {};

  constructor(name, structures) {
    this.name = name;
    const titles = STRUCTURES.map((key) => [key, structures.find((one) => one.name === key).title]);
    this.unit = select("unit", [["", word("choose_unit")], ...UNITS.map((unit) => [unit, unit])], "", (unit) => this.choose({ unit: unit || undefined }));
    this.stretch = element("input", { name: "exaggeration", inputMode: "decimal", value: "1", size: 4, onchange: () => this.read() });
    const asOne = ({ target }) => this.choose({ section: target.checked ? "all" : undefined });
    this.whole = Object.assign(labelled(word("as_one"), element("input", { type: "checkbox", onchange: asOne })), { hidden: true });
    this.sections = element("fieldset", { className: "import-sections", hidden: true });
    this.layers = element("fieldset", { className: "import-layers", hidden: true });
    this.picture = element("div", { className: "import-picture" });
    this.status = element("p", { role: "status" });
    this.notes = element("div", { className: "import-notes" });
    this.accept = button(word("open"), () => this.finish(), "primary");
    const settings = element("div", { className: "import-settings" },
      labelled(word("structure"), select("structure", titles, "slope", (structure) => this.choose({ structure }))),
      labelled(word("unit"), this.unit),
      labelled(word("exaggeration"), this.stretch),
      this.whole);
    this.dialog = element("dialog", { id: "import", "aria-labelledby": "import-title", onclose: () => this.remove() },
      element("h2", { id: "import-title" }, word("title", { name })),
      element("div", { className: "import-body" },
        this.sections,
        element("div", { className: "import-choices" }, settings, this.layers),
        element("div", { className: "import-outcome" }, this.status, this.picture, this.notes)),
      element("footer", {}, element("small", {}, word("blanks")), button(word("cancel"), () => this.dialog.close()), this.accept));
    document.body.append(this.dialog);
    this.dialog.showModal();
  }

  choose(changes) {
    Object.assign(this.choices, changes);
    this.read();
  }

  tell(text, isFault = false) {
    Object.assign(this.status, { textContent: text, className: isFault ? "error" : "" });
  }

  async read() {
    this.pending?.abort();
    const { signal } = (this.pending = new AbortController());
    const exaggeration = Number(this.stretch.value.replace(",", "."));
    this.accept.disabled = true;
    if (!(exaggeration >= 0.01 && exaggeration <= 1000)) return this.tell(word("bad_exaggeration"), true);
    this.tell(word("reading"));
    this.picture.ariaBusy = "true";
    const query = { ...this.choices, exaggeration, layer: [...this.roles].map(([layer, role]) => `${layer}=${role}`) };
    try {
      const view = await (await post("drawing", { query, files: { file: await this.file }, signal })).json();
      if (!signal.aborted) this.show(view);
    } catch (error) {
      if (!signal.aborted) this.show({ ...this.view, image: null, declaration: null, obstacle: error.status === 413 ? word("too_large") : error.message });
    }
  }

  show(view) {
    const { sections = [], layers = [], notes = [] } = (this.view = view);
    // Another role for a layer may leave fewer sections than the one that was picked.
    if (this.choices.section > Math.max(sections.length, 1)) return this.choose({ section: undefined });
    const focused = this.dialog.contains(document.activeElement) && document.activeElement.id;
    this.tell(view.obstacle ?? "", true);
    this.unit.value = this.choices.unit ?? view.unit ?? "";
    this.sections.hidden = sections.length < 2;
    this.sections.replaceChildren(element("legend", {}, word("sections")), ...sections.map((section, index) => this.thumbnail(section, index + 1)));
    this.whole.hidden = sections.length < 2 && this.choices.section !== "all";
    this.layers.hidden = !layers.length;
    this.layers.replaceChildren(element("legend", {}, word("layers")), ...layers.map((layer, index) => this.layer(layer, index)));
    this.picture.ariaBusy = "false";
    this.picture.replaceChildren(...present([view.image && image(view.image, word("picture"))]));
    this.notes.replaceChildren(...(notes.length ? [element("h3", {}, word("notes")), element("ul", {}, notes.map((note) => element("li", {}, note)))] : []));
    this.accept.disabled = !view.declaration;
    if (focused) document.getElementById(focused)?.focus();
  }

  thumbnail(section, number) {
    const choice = element("input", {
      id: `import-section-${number}`, type: "radio", name: "section", checked: number === this.view.section, onchange: () => this.choose({ section: number }),
    });
    return element("label", {}, section.image && image(section.image, ""), element("span", {}, choice, section.title || word("section", { number })));
  }

  layer({ name, role, hidden }, index) {
    const control = select("role", [...(role ? [] : [""]), ...ROLES].map((key) => [key, word(`role_${key || "unknown"}`)]), role ?? "", (chosen) => {
      this.roles.set(name, chosen);
      this.read();
    });
    control.id = `import-layer-${index}`;
    return labelled([name, hidden && element("small", {}, ` (${word("hidden")})`)], control);
  }

  finish() {
    this.dialog.close();
    openImported(this.view.declaration, this.name.replace(/\.dxf$/i, ".yaml"), this.view.image);
    showStep("ground");
  }

  remove() {
    this.pending?.abort();
    this.dialog.remove();
  }
}

export async function importDrawing(file) {
  const structures = await get("structures");
  document.getElementById("import")?.close();
  const session = new Import(file.name, structures);
  session.file = packed(file);
  await session.read();
}
