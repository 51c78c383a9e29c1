// Requests to the server. One that is refused throws a Refusal, whose `errors` are those of an invalid result.
import { byId, element, say } from "./dom.js";
import { declaration, language, upload } from "./store.js";

export class Refusal extends Error {
  constructor(errors, status) {
    super(errors[0].message);
    Object.assign(this, { errors, status });
  }
}

async function request(route, query, options) {
  const headers = byId("token").value ? { Authorization: `Bearer ${byId("token").value}` } : {};
  const given = Object.entries({ lang: language(), ...query }).filter(([, value]) => value !== undefined && value !== null);
  const parameters = new URLSearchParams(given.flatMap(([key, value]) => [value].flat().map((one) => [key, one])));
  const response = await fetch(`api/v1/${route}?${parameters}`, { ...options, headers }).catch(() => null);
  if (response?.ok) return response;
  if (response?.status === 401) byId("token").parentElement.hidden = false;
  const answer = await response?.json().catch(() => null);
  options.signal?.throwIfAborted();
  throw new Refusal(answer?.errors ?? [{ path: "", message: say("web.unreachable") }], response?.status);
}

export const get = async (route, query = {}) => (await request(route, query, {})).json();

// A file that has not been edited is checked, and embedded in its report, exactly as it came.
export const presentFile = () => upload()?.file ?? new File([JSON.stringify(declaration(), null, 1)], "declaration.json");

// Gives the Response. `files` maps each field to a File or a list of them; a list in `query` repeats its parameter.
export function post(route, { query = {}, files, signal } = {}) {
  const body = new FormData();
  for (const [field, given] of Object.entries(files ?? { file: presentFile() })) [given].flat().forEach((file) => body.append(field, file));
  return request(route, files ? query : { column: upload()?.column, ...query }, { method: "POST", body, signal });
}

// Of a Response or a Blob.
export async function download(content, name) {
  const link = element("a", { href: URL.createObjectURL(content instanceof Blob ? content : await content.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
