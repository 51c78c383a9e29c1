// The shell: opening, saving, the steps and the language.
import { download, get, post } from "./api.js";
import { byId, element, say } from "./dom.js";
import { Form } from "./form.js";
import { importDrawing } from "./import.js";
import { STEPS, showStep } from "./navigation.js";
import * as results from "./results.js";
import * as store from "./store.js";
import * as tools from "./tools.js";

let own = null;
const form = new Form(byId("step-project"), () => store.change([], (own = structuredClone(form.declaration))));
const guarded = (action) => (event) => action(event).catch((error) => byId("errors").replaceChildren(element("li", {}, error.message)));

async function openFile(file) {
  if (/\.dxf$/i.test(file.name)) return importDrawing(file);
  store.open((await (await post("declaration", { files: { file } })).json()).declaration, file.name, { file });
}

async function showTexts() {
  document.querySelectorAll("[data-text]").forEach((node) => (node.textContent = say(node.dataset.text)));
  const offered = (await get("structures")).map((one) => element("option", { value: one.name }, one.title));
  byId("example").replaceChildren(element("option", { value: "" }, say("web.choose")), ...offered);
}

store.subscribe(async (topic) => {
  if (topic === "result") return form.showErrors(store.result()?.errors ?? []);
  if (topic === "language") showTexts();
  if (!store.declaration() || (topic === "declaration" && store.declaration() === own)) return;
  byId("work").hidden = false;
  form.show(await get(`schema/${store.declaration().structure}`), structuredClone(store.declaration()));
});
results.mount(byId("pane"));
results.mountAll(byId("step-results"));
tools.mount(byId("step-tools"));
STEPS.forEach((step) => (byId(`tab-${step}`).onclick = () => showStep(step)));
showStep("project");
byId("language").onclick = () => store.setLanguage(store.language() === "el" ? "en" : "el");
byId("token").onchange = guarded(showTexts);
byId("file").onchange = guarded(({ target }) => openFile(target.files[0]));
byId("example").onchange = guarded(async ({ target }) => store.open(await get(`example/${target.value}`), target.value));
byId("save-declaration").onclick = guarded(async () => download(new Blob([(await (await post("declaration")).json()).yaml]), "declaration.yaml"));
byId("save-report").onclick = guarded(async () => download(await post("check", { query: { report: "pdf" } }), "report.pdf"));
store.setLanguage((new URLSearchParams(location.search).get("lang") ?? navigator.language).startsWith("el") ? "el" : "en");
