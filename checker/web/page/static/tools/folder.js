// Takes the files of a submission through the server one by one. Each ends as entries, as skipped, or as out of reach.
import { post, Refusal } from "../api.js";
import { said } from "./parts.js";
import { errorLine } from "./running.js";
import { glanceAt, MOST_BYTES } from "./secrets.js";

const TAIL = 256 * 1024; // a zip file lists its contents at its end
const AT_ONCE = Math.min(4, navigator.hardwareConcurrency || 2);
const TRIES = 12;

export const asFile = (value) => new File([JSON.stringify(value)], "register.json");

// By their paths within the folder. Two of one name must not hide one another.
export function named(files) {
  const found = new Map();
  for (const file of files) {
    const path = file.webkitRelativePath ? file.webkitRelativePath.replace(/^[^/]*\//, "") : file.name;
    found.set(found.has(path) ? `${found.size}/${path}` : path, file);
  }
  return new Map([...found].sort(([one], [other]) => (one < other ? -1 : 1)));
}

async function asked(route, options) {
  for (let tries = 1; ; tries++) {
    try {
      return await (await post(route, options)).json();
    } catch (error) {
      if (error.status !== 503 || tries === TRIES) throw error;
      await new Promise((resolve) => setTimeout(resolve, 5000));
    }
  }
}

export async function findingsOn(files, signal, progress) {
  const [skipped, outOfReach, stations, entries] = [new Map(), new Map(), new Map(), new Map()];
  const programs = []; // folders that are skipped whole

  async function each(stage, names, work) {
    let [next, done] = [0, 0];
    async function lane() {
      while (next < names.length) {
        const name = names[next++];
        await work(name, files.get(name)).catch((error) => {
          if (signal.aborted || [401, 403].includes(error.status)) throw error;
          outOfReach.set(name, error instanceof Refusal ? error.errors.map(errorLine).join(" ") : said("unreadable"));
        });
        progress(stage, ++done, names.length);
      }
    }
    progress(stage, 0, names.length);
    await Promise.all(Array.from({ length: AT_ONCE }, lane));
  }

  async function survey(name, whole) {
    if (programs.some((folder) => name.startsWith(folder))) return;
    const { text, holdsKey } = await glanceAt(whole);
    if (holdsKey) return (/structure/i.test(text) ? outOfReach : skipped).set(name, said("not_sent"));
    const file = whole.size > MOST_BYTES ? new File([whole.slice(0, MOST_BYTES - TAIL), whole.slice(-TAIL)], whole.name) : whole;
    const found = await asked("register/survey", { files: { file }, query: { name, size: whole.size }, signal });
    for (const [path, reason] of Object.entries(found.skipped)) {
      if (path !== name && !skipped.has(path)) programs.push(path);
      skipped.set(path, reason);
    }
    for (const [path, reason] of Object.entries(found.out_of_reach)) outOfReach.set(path, reason);
    if (found.declarations.length) stations.set(name, found.stations);
  }

  await each("surveying", [...files.keys()], survey);
  const declarations = [...files.keys()].filter((name) => stations.has(name));
  const places = asFile(Object.fromEntries([...stations].filter(([, own]) => own.length)));
  await each("checking", declarations, async (name, file) => {
    const beside = stations.get(name).length ? places : [];
    entries.set(name, (await asked("register/entries", { files: { file, stations: beside }, query: { name }, signal })).entries);
  });
  return { entries: declarations.flatMap((name) => entries.get(name) ?? []), skipped: Object.fromEntries(skipped), out_of_reach: Object.fromEntries(outOfReach) };
}
