// The shell: the bar, the start, the language, and the parts that make up the page.
import { get } from "./api.js";
import { announce, button, byId, element, say } from "./dom.js";
import { openExample, openFile, saveDeclaration, saveReport } from "./files.js";
import * as form from "./form.js";
import { forget, keep, keepLanguage, keptLanguage } from "./keeping.js";
import { badge, mountSteps, showStep, stepOf } from "./navigation.js";
import * as results from "./results.js";
import * as store from "./store.js";
import * as tools from "./tools.js";

const LANGUAGES = { en: "English", el: "Ελληνικά" };
const VERDICTS = { pass: ["good", "✓"], fail: ["bad", "✗"], incomplete: ["doubt", "!"] };
const BLANK = "blank:";
const otherLanguage = () => (store.language() === "el" ? "en" : "el");

function showErrors(fault) {
  const place = (error) => [error.file, error.cell ?? (error.line && `${say("web.line")} ${error.line}`), error.path].filter(Boolean).join(", ");
  const errors = fault ? (fault.errors ?? [{ message: String(fault.message ?? fault) }]) : [];
  byId("errors").replaceChildren(...errors.map((error) => element("li", {}, place(error) && `${place(error)}: `, error.message)));
  byId("faults").hidden = !errors.length;
}

const guarded = (action) => async (event) => {
  showErrors(null);
  try {
    await action(event);
  } catch (error) {
    showErrors(error);
  }
};

async function listStructures() {
  const structures = await get("structures");
  const group = (key, prefix) => element("optgroup", { label: say(key) }, structures.map(({ name, title }) => element("option", { value: prefix + name }, title)));
  byId("example").replaceChildren(element("option", { value: "" }, say("web.new")), group("web.with_example", ""), group("web.blank", BLANK));
  const start = (name) => guarded(async () => {
    await openExample(name, byId("blank").checked);
    showStep("project");
    byId("tab-project").focus();
  });
  byId("structures").replaceChildren(...structures.map(({ name, title }) => button(title, start(name))));
}

function showTexts() {
  document.querySelectorAll("[data-text]").forEach((node) => (node.textContent = say(node.dataset.text)));
  document.querySelectorAll("[data-label]").forEach((node) => (node.ariaLabel = say(node.dataset.label)));
  document.querySelectorAll("button[data-label]").forEach((node) => (node.title = node.ariaLabel));
  Object.assign(byId("language"), { textContent: LANGUAGES[otherLanguage()], lang: otherLanguage() });
  guarded(listStructures)();
}

function showWork() {
  const { columns = [], column } = store.source() ?? {};
  byId("start").hidden = true;
  byId("work").hidden = byId("editing").hidden = false;
  byId("file-name").textContent = store.name();
  document.title = `${store.name()} · geocheck`;
  [byId("undo").disabled, byId("redo").disabled] = [!store.canUndo(), !store.canRedo()];
  byId("column").replaceChildren(...columns.map((name) => element("option", { value: name, selected: name === column }, name)));
  byId("column").hidden = columns.length < 2;
}

function showVerdict(view) {
  const [className, sign] = (view && !view.pending && VERDICTS[view.verdict]) || [];
  badge("results", view?.waived && sign === "✓" ? "doubt" : className, sign, view?.headline);
}

// The step that holds the change comes on view, unless the user is at the results.
function travel(direction) {
  const path = direction();
  if (path?.length && !path[0].startsWith(store.ASIDE) && document.querySelector(".editing:not([hidden])")) showStep(stepOf(path));
}

// By the place of the key too, so that it works on a Greek keyboard. A box outside the form keeps its own undo.
function onShortcut(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !store.draft() || document.querySelector("dialog:modal")) return;
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
  const hasOwnUndo = event.target.matches("input, textarea") && !event.target.closest(".editing");
  if (letter === "s") guarded(saveDeclaration)();
  else if (["z", "y"].includes(letter) && !hasOwnUndo) travel(letter === "y" || event.shiftKey ? store.redo : store.undo);
  else return;
  event.preventDefault();
}

async function printReport({ currentTarget: pressed }) {
  if (pressed.ariaBusy) return;
  byId("reports").open = false;
  pressed.ariaBusy = "true";
  announce(say("web.printing"));
  await saveReport(pressed.dataset.report, pressed.dataset.detail).finally(() => (pressed.ariaBusy = null));
}

// An arrow in a closed list would choose at once, and so close the work.
function openOnArrow(event) {
  if (!event.key.startsWith("Arrow") || !event.target.showPicker) return;
  event.preventDefault();
  event.target.showPicker();
}

function switchLanguage() {
  keepLanguage(otherLanguage());
  history.replaceState(null, "", location.pathname + location.hash);
  store.setLanguage(otherLanguage());
}

function firstLanguage() {
  const wishes = [new URLSearchParams(location.search).get("lang"), keptLanguage(), ...navigator.languages];
  return wishes.map((wish) => String(wish).slice(0, 2).toLowerCase()).find((wish) => wish in LANGUAGES) ?? "en";
}

document.documentElement.lang = firstLanguage();
store.watch(showWork);
store.subscribe((topic) => (topic === "language" ? showTexts() : showVerdict(topic === "result" && store.result())));
mountSteps();
form.mount(showErrors);
results.mount(byId("pane"));
results.mountAll(byId("step-results"));
tools.mount(byId("step-tools"));
showTexts();
keep((isKept) => (byId("not-kept").hidden = isKept));

byId("language").onclick = switchLanguage;
byId("token").onchange = () => store.setLanguage(store.language()); // everything is asked for again
byId("open").onclick = byId("drop").onclick = () => byId("file").click();
byId("file").onclick = ({ target }) => void (target.value = "");
byId("file").onchange = guarded(({ target }) => target.files[0] && openFile(target.files[0]));
byId("column").onchange = guarded(({ target }) => openFile(store.source().file, target.value).finally(showWork));
byId("example").onchange = guarded(({ target }) => target.value && openExample(target.value.replace(BLANK, ""), target.value.startsWith(BLANK)).finally(() => (target.value = "")));
byId("example").onkeydown = openOnArrow;
byId("undo").onclick = () => travel(store.undo);
byId("redo").onclick = () => travel(store.redo);
byId("save-declaration").onclick = guarded(saveDeclaration);
document.querySelectorAll("[data-report]").forEach((node) => (node.onclick = guarded(printReport)));
byId("reports").onkeydown = ({ key }) => void (key === "Escape" && (byId("reports").open = false));
byId("dismiss").onclick = () => showErrors(null);
byId("forget").onclick = () => confirm(say("web.forget_question")) && forget();
document.addEventListener("click", ({ target }) => target.closest("#reports") || (byId("reports").open = false));
document.addEventListener("keydown", onShortcut);
document.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length || event.defaultPrevented || event.target.matches("input[type=file]")) return;
  event.preventDefault();
  guarded(() => openFile(event.dataTransfer.files[0]))();
});
