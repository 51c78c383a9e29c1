// The verdict, the drawing and the checks, after every change.
import { post } from "./api.js";
import { element, say } from "./dom.js";
import { declaration, result, setResult, subscribe } from "./store.js";

const PAUSE_MS = 350;

export function mount(pane) {
  let timer, asking;
  async function calculate({ signal }) {
    const view = await post("preview", { signal }).then((response) => response.json()).catch(({ errors }) => ({ verdict: "invalid", errors }));
    if (!signal.aborted) setResult(view);
  }
  subscribe((topic) => {
    if (topic === "result") {
      const view = result();
      const verdict = view ? (view.headline ?? say(`outcomes.verdict_${view.verdict}`)) : say("web.working");
      const image = (svg) => element("img", { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: declaration().structure });
      pane.replaceChildren(element("strong", { id: "verdict", role: "status" }, verdict), element("div", { id: "drawing" }, (view?.drawings ?? []).map(image)));
    } else if (declaration()) {
      clearTimeout(timer);
      asking?.abort();
      setResult(null);
      timer = setTimeout(calculate, PAUSE_MS, (asking = new AbortController()));
    }
  });
}

export function mountAll(step) {
  subscribe(() => step.replaceChildren(...(result()?.checks ?? []).map((check) => element("p", { "data-check": check.id }, `${check.title}: ${check.outcome} ${check.utilisation_text}`))));
}
