import { defineConfig } from "vite";
import { fixedLocale } from "./web/build/fixedLocale.ts";
import { notices } from "./web/build/notices.ts";
import { packedWasm } from "./web/build/packedWasm.ts";
import { singleFile } from "./web/build/singleFile.ts";
import { trimmedFonts } from "./web/build/trimmedFonts.ts";
import { OLDEST } from "./web/src/app/oldest.ts";

export default defineConfig({
  root: "web",
  plugins: [
    fixedLocale(),
    packedWasm("web/generated/bindings_bg.wasm.xz"),
    trimmedFonts("web/generated"),
    notices(),
    singleFile(),
  ],
  publicDir: false,
  build: {
    outDir: "../dist",
    // The server reads the last page while the next is built.
    emptyOutDir: false,
    target: Object.entries(OLDEST).map(([browser, version]) => browser + version),
    assetsInlineLimit: Number.POSITIVE_INFINITY,
    chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
    cssCodeSplit: false,
    modulePreload: false,
    reportCompressedSize: false,
    rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: false } },
  },
  // Browsers refuse module workers in a page that was opened from a disk.
  worker: { format: "iife" },
  preview: { host: "127.0.0.1" },
});
