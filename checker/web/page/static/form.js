// A form for any declaration, generated from its JSON Schema. It edits the declaration in place.
import { button, element, say } from "./dom.js";

const texts = new Proxy({}, { get: (_, key) => say(`web.${key}`) });

const LAST = ["required_factors", "attestations", "claims", "claims_tolerance"];
const isBlock = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const pathTo = (path, key) => (typeof key === "number" ? `${path}[${key}]` : path ? `${path}.${key}` : key);
const isCompound = (schema) => schema.type === "object" || schema.type === "array";

export function blank(schema) {
  if (schema.anyOf) return blank(schema.anyOf.find(isCompound) ?? schema.anyOf[0]);
  if (schema.type === "array") return Array.from({ length: schema.minItems }, () => blank(schema.items));
  if (schema.type !== "object") return "";
  const kinds = schema.properties?.kind?.enum;
  return kinds?.length === 1 ? { kind: kinds[0] } : {};
}

// Of alternatives, the one that the value has the form of.
function fitting(options, value) {
  if (Array.isArray(value)) return options.find((option) => option.type === "array");
  if (!isBlock(value)) return options.find((option) => option.enum?.includes(value)) ?? options.findLast((option) => !isCompound(option) && !option.enum);
  const blocks = options.filter((option) => option.type === "object");
  return blocks.find((option) => option.properties?.kind?.enum?.includes(value.kind)) ?? blocks[0];
}

export class Form {
  constructor(container, onChange) {
    Object.assign(this, { container, onChange, closed: new Set() });
    container.onsubmit = (event) => event.preventDefault();
  }

  show(schema, declaration) {
    Object.assign(this, { schema, declaration });
    this.container.replaceChildren(...this.members(schema, declaration, ""));
  }

  // For a change that alters which fields there are.
  reshape(change, focusOn) {
    change();
    this.show(this.schema, this.declaration);
    this.fieldAt(focusOn)?.querySelector("input, select, button")?.focus();
    this.onChange();
  }

  fieldAt(path) {
    return [...this.container.querySelectorAll("[data-path]")].find((node) => node.dataset.path === path);
  }

  // The field of a path, or of the innermost block that should hold it.
  nearestField(path) {
    for (let at = path; at; at = at.replace(/(\[\d+\]|\.?[^.[]*)$/, "")) {
      const found = this.fieldAt(at);
      if (found) return found;
    }
    return null;
  }

  // Returns the errors that belong to no field.
  showErrors(errors) {
    this.container.querySelectorAll(".error").forEach((node) => node.remove());
    this.container.querySelectorAll("[aria-invalid]").forEach((node) => node.removeAttribute("aria-invalid"));
    return errors.filter((error) => {
      const field = this.nearestField(error.path);
      if (!field) return true;
      const note = element("p", { className: "error" }, field.dataset.path === error.path ? "" : `${error.path}: `, error.message);
      if (field.tagName === "DETAILS") field.firstChild.after(note);
      else field.append(note);
      field.querySelector(":scope > label > input, :scope > label > select")?.setAttribute("aria-invalid", "true");
      for (let block = field.closest("details"); block; block = block.parentElement.closest("details")) block.open = true;
      return false;
    });
  }

  members(schema, block, path) {
    const known = schema.properties ?? {};
    const fields = Object.entries(known)
      .filter(([key]) => path || !["format", "structure"].includes(key))
      .sort(([one], [other]) => LAST.includes(one) - LAST.includes(other))
      .map(([key, inner]) => this.field(inner, block, key, path, inner.title, schema.required.includes(key)));
    const others = Object.keys(block).filter((key) => !(key in known));
    return [...fields, ...others.map((key) => this.field(schema.additionalProperties || {}, block, key, path, key, false, true))];
  }

  field(schema, owner, key, parent, title, required, removable = false) {
    const path = pathTo(parent, key);
    const remove = () => this.reshape(() => (Array.isArray(owner) ? owner.splice(key, 1) : delete owner[key]), parent);
    const shape = schema.anyOf ? (fitting(schema.anyOf, owner[key]) ?? {}) : schema;
    const choice = schema.anyOf ? this.alternatives(schema.anyOf, shape, owner, key, path, title) : null;
    const canRemove = removable || (!required && isCompound(shape));
    const removal = canRemove && owner[key] !== undefined && button(texts.remove, remove, "quiet");
    let node;
    if (isCompound(shape) && owner[key] === undefined) {
      const add = () => this.reshape(() => (owner[key] = shape.type === "array" && !required ? [blank(shape.items)] : blank(shape)), path);
      node = element("div", { className: "field" }, element("span", {}, title), button(`+ ${texts.add}`, add));
    } else if (shape.type === "array" ? Array.isArray(owner[key]) : shape.type === "object" && isBlock(owner[key])) {
      node = this.group(shape, owner[key], path, title, choice, removal);
    } else {
      const control = schema.anyOf && (shape.enum || !shape.type) ? null : this.control({ ...shape, default: schema.default }, owner, key, path);
      const label = element("label", {}, element("span", {}, title, required && " *"), control ?? choice);
      node = element("div", { className: "field" }, label, control && choice, removal);
    }
    node.dataset.path = path;
    return node;
  }

  group(shape, value, path, title, choice, removal) {
    if (shape.type === "array" && shape.minItems === shape.maxItems && !isCompound(shape.items)) {
      const parts = value.map((_, index) => this.control(shape.items, value, index, pathTo(path, index)));
      return element("div", { className: "field point" }, element("label", {}, element("span", {}, title), ...parts), removal);
    }
    const body = shape.type === "array" ? this.entries(shape, value, path, title) : this.members(shape, value, path);
    const tools = element("div", { className: "tools" }, shape.additionalProperties && this.namer(shape, value, path), choice, removal);
    const ontoggle = (event) => this.closed[event.target.open ? "delete" : "add"](path);
    return element("details", { open: !this.closed.has(path), ontoggle }, element("summary", {}, title), ...body, tools);
  }

  entries(shape, list, path, title) {
    const add = () => this.reshape(() => list.push(blank(shape.items)), pathTo(path, list.length));
    const fields = list.map((_, index) => this.field(shape.items, list, index, path, `${title} ${index + 1}`, true, true));
    return [...fields, list.length < shape.maxItems && button(`+ ${texts.add}`, add)];
  }

  namer(shape, block, path) {
    const name = element("input", { placeholder: texts.name, ariaLabel: texts.name });
    const add = () => name.value.trim() && this.reshape(() => (block[name.value.trim()] ??= blank(shape.additionalProperties)), pathTo(path, name.value.trim()));
    return element("span", {}, name, button(`+ ${texts.add}`, add));
  }

  alternatives(options, shape, owner, key, path, title) {
    const offers = options.flatMap((option) => {
      if (option.enum) return option.enum.map((word, index) => ({ label: option["x-labels"][index], value: word, is: owner[key] === word }));
      const kind = options.filter((other) => other.type === "object").length > 1 && option.properties?.kind;
      if (kind) return [{ label: kind["x-labels"].join(", "), value: { kind: kind.enum[0] }, is: option === shape }];
      return [{ label: isCompound(option) ? texts.in_detail : texts.one_value, value: isCompound(option) ? blank(option) : undefined, is: option === shape }];
    });
    const select = element("select", { ariaLabel: title }, ...offers.map((offer) => element("option", {}, offer.label)));
    select.selectedIndex = offers.findIndex((offer) => offer.is);
    select.onchange = () => {
      const { value } = offers[select.selectedIndex];
      this.reshape(() => (value === undefined ? delete owner[key] : (owner[key] = value)), path);
    };
    return select;
  }

  control(schema, owner, key, path) {
    const value = owner[key] ?? "";
    const shown = typeof value === "object" ? JSON.stringify(value) : String(value);
    const words = schema.type === "boolean" ? ["true", "false"] : (schema.enum ?? schema.examples);
    const labelOf = (word) => (schema.type === "boolean" ? texts[word] : schema["x-labels"]?.[words.indexOf(word)]) ?? word;
    let control;
    if (words) {
      const empty = element("option", { value: "" }, schema.default === undefined ? "" : `(${labelOf(String(schema.default))})`);
      const offered = [...new Set([...words, shown])].filter(Boolean);
      control = element("select", { name: path }, empty, ...offered.map((word) => element("option", { value: word }, labelOf(word))));
    } else {
      control = element("input", { name: path, spellcheck: false, placeholder: schema.default ?? schema["x-unit"] ?? "" });
    }
    control.value = shown;
    control.oninput = () => {
      if (control.value.trim() || Array.isArray(owner)) owner[key] = control.value;
      else delete owner[key];
      this.onChange();
    };
    return control;
  }
}
