// A declaration from a drawing.
import { post } from "./api.js";
import { open } from "./store.js";

export async function importDrawing(file) {
  open((await (await post("declaration", { files: { file } })).json()).declaration, file.name);
}
