import { defineConfig } from "vite";
import { notices } from "./web/build/notices.ts";
import { packedWasm } from "./web/build/packedWasm.ts";
import { singleFile } from "./web/build/singleFile.ts";
import { trimmedFont } from "./web/build/trimmedFont.ts";

export default defineConfig({
  plugins: [
    packedWasm("web/generated/bindings_bg.wasm.xz"),
    trimmedFont("web/generated/inter.woff2"),
    notices(),
    singleFile(),
  ],
  publicDir: false,
  build: {
    // The oldest supported: each has both WebAssembly SIMD and MathML.
    target: ["chrome109", "firefox115", "safari16.4"],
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
