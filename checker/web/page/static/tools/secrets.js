// A signing key must not leave this machine, so files are looked at before they are sent.
import { said } from "./parts.js";
import { refusal } from "./running.js";

export const MOST_BYTES = 2 * 1024 * 1024;
// As PKCS#12, PKCS#8, PKCS#1 or SEC 1; or as encrypted PKCS#8. The server has the same test.
const DER_KEY = /^\x30(?:[\0-\x80]|\x81.|\x82..|\x83...)(?:\x02\x01[\0-\x03]|\x30.{1,3}\x06.\x2a\x86\x48\x86\xf7\x0d\x01[\x05\x0c])/s;

// Its `text`, in whatever encoding as far as Latin letters go, and whether it `holdsKey`.
export async function glanceAt(file) {
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES).arrayBuffer());
  const text = new TextDecoder("latin1").decode(bytes).replaceAll("\0", "");
  return { text, holdsKey: DER_KEY.test(String.fromCharCode(...bytes.subarray(0, 32))) || text.includes("PRIVATE KEY-----") };
}

export async function refuseKeys(files) {
  for (const file of files) if ((await glanceAt(file)).holdsKey) throw refusal(said("not_sent"), file.name);
}
