// After each edit, a quick answer and then the whole one. The store never holds that of an earlier declaration.
import { post } from "./api.js";
import { declaration, setResult, subscribe } from "./store.js";

const QUICK_AFTER_MS = 40;
const WHOLE_AFTER_MS = 300;

let asking = new AbortController();
let quickUnderWay = Promise.resolve();
let warmFor = "";
let isWorked = false;

const pause = (ms) => new Promise((resume) => setTimeout(resume, ms));

async function answer(route, options) {
  try {
    return await (await post(`preview/${route}`, options)).json();
  } catch (error) {
    return { verdict: "invalid", errors: error.errors ?? [{ path: "", message: String(error) }], unfinished: error.status !== 422 };
  }
}

export async function recalculate() {
  asking.abort();
  const { signal } = (asking = new AbortController());
  setResult(null);
  await pause(QUICK_AFTER_MS);
  await quickUnderWay; // one at a time, and never cut short: typing takes one worker, and keeps it warm
  if (signal.aborted) return;
  // With new rules both are asked at once, so that two workers load them, and one is free while the other searches.
  const rules = `${declaration().structure} ${declaration().code}`;
  const early = rules !== warmFor && answer("whole", { signal });
  warmFor = rules;
  const quick = await (quickUnderWay = answer("quick", { query: { worked: isWorked } }));
  if (signal.aborted) return;
  setResult(quick);
  if (quick.errors) return asking.abort();
  if (!early && quick.checks.some((check) => check.status === "pending")) await pause(WHOLE_AFTER_MS);
  if (signal.aborted) return;
  const whole = await (early || answer("whole", { signal }));
  if (!signal.aborted) setResult(whole);
}

// While a calculation is open, the quick answers bring their workings too.
export const wantWorkings = (isWanted) => (isWorked = isWanted);

// Of the present declaration, for a check that is opened while the searches are still under way.
export async function quickWorkings() {
  const { signal } = asking;
  const view = await answer("quick", { query: { worked: true } });
  return signal.aborted ? null : view.workings;
}

export function follow() {
  subscribe((topic) => topic !== "result" && declaration() && recalculate());
}
