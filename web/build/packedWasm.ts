import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const name = "virtual:packed-wasm";

/** Offers the compressed wasm file as a module whose default export is its bytes in base64. */
export function packedWasm(path: string): Plugin {
  return {
    name: "packed-wasm",
    resolveId: (id) => (id === name ? `\0${name}` : null),
    load(id) {
      if (id !== `\0${name}`) return null;
      return `export default "${readFileSync(path, "base64")}";`;
    },
  };
}
