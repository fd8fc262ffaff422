import { readFileSync, statSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const SOURCE = "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";

const written = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Writes Inter with only the weights and features that the page uses, which halves it. Every letter stays. */
export function trimmedFont(path: string): Plugin {
  return {
    name: "trimmed-font",
    async buildStart() {
      if (written(path) > Math.max(written(SOURCE), written("web/build/trimmedFont.ts"))) return;
      const letters = Array.from({ length: 0x2300 }, (_, code) => String.fromCharCode(code)).join("");
      const trimmed = await subsetFont(readFileSync(SOURCE), letters, {
        targetFormat: "woff2",
        variationAxes: { wght: { min: 400, max: 700 } },
        keepFeatures: ["kern", "tnum", "ccmp", "mark"],
      });
      writeFileSync(path, trimmed);
    },
  };
}
