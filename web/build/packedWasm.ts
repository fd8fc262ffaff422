import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Plugin } from "vite";

const name = "virtual:packed-wasm";

/**
 * Offers a wasm file as a module whose default export is its bytes, gzipped and in base64.
 * Base64 hides repetition from a server's compression, so the bytes are compressed first.
 */
export function packedWasm(path: string): Plugin {
  return {
    name: "packed-wasm",
    resolveId: (id) => (id === name ? `\0${name}` : null),
    load(id) {
      if (id !== `\0${name}`) return null;
      return `export default "${gzipSync(readFileSync(path), { level: 9 }).toString("base64")}";`;
    },
  };
}
