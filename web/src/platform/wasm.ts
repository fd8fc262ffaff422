import packed from "virtual:packed-wasm";
import { XzReadableStream } from "xz-decompress";

/** Compiles the lab's WebAssembly. Workers are sent the result, so that the file holds its bytes once. */
export async function compileWasm(): Promise<WebAssembly.Module> {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  const unpacked = new XzReadableStream(new Blob([bytes]).stream());
  return WebAssembly.compile(await new Response(unpacked).arrayBuffer());
}
