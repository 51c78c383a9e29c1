// Opening a file or an example, and saving the declaration and its reports.
import { download, get, post } from "./api.js";
import { announce, say } from "./dom.js";
import { importDrawing } from "./import.js";
import { undecided } from "./numbers.js";
import { valueAt, withValue } from "./paths.js";
import * as store from "./store.js";
import { refuseKeys } from "./tools/secrets.js";

const stem = () => [store.name().replace(/\.\w{2,4}$/, "") || store.declaration().structure, store.source()?.columns.length > 1 && store.source().column].filter(Boolean).join(" ");

function replaceWith(...opened) {
  const before = store.declaration() && store.name();
  store.open(...opened);
  if (before && before !== store.name()) announce(say("web.replaced", { name: before }));
}

// `column` is the section of a workbook; by default its first.
export async function openFile(file, column) {
  await refuseKeys([file]);
  if (/\.dxf$/i.test(file.name)) return importDrawing(file);
  const { declaration, columns, doubtful } = await (await post("declaration", { files: { file }, query: { column } })).json();
  // The doubt is written into the number, or an edit elsewhere, such as of the language, could settle it unasked.
  const marked = doubtful.reduce((draft, path) => withValue(draft, path, undecided(valueAt(draft, path))), declaration);
  return replaceWith(marked, file.name, { file, columns, column: column ?? columns[0] });
}

// A blank takes none of the example's values, so none can be left in a real design by oversight.
export async function openExample(structure, isBlank) {
  const example = await get(`example/${structure}`);
  const { format, code, language } = example;
  replaceWith(isBlank ? { format, structure, code, language } : example, `${structure}.yaml`);
}

const asYaml = async () => new File([(await (await post("declaration")).json()).yaml], `${stem()}.yaml`);

export async function saveDeclaration() {
  const file = await asYaml();
  await download(file, file.name);
}

// The report holds its declaration: the file as it came, or else the YAML that saving gives.
export async function saveReport(report, detail) {
  const stated = store.declaration().language;
  const query = { report, detail, lang: ["el", "en"].includes(stated) ? stated : store.language() };
  const name = `${stem()}${detail === "summary" ? `-${say("web.summary_suffix")}` : ""}.${report}`;
  await download(await post("check", { query, files: store.upload() ? undefined : { file: await asYaml() } }), name);
}
