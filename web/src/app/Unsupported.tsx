import { OLDEST } from "./oldest.ts";

/** The smallest module that uses a SIMD instruction: a function that returns `i8x16.splat(0)`. */
const SIMD_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** The first thing that the lab needs and this browser lacks. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly !== "object") return "WebAssembly";
  if (!WebAssembly.validate(Uint8Array.from(SIMD_PROBE))) return "WebAssembly SIMD";
  if (typeof Worker !== "function") return "Web Workers";
  return undefined;
}

export function Unsupported({ reason }: { reason: string }) {
  return (
    <main class="unsupported card stack">
      <h1>Multigrid Lab cannot run here</h1>
      <p>{reason}</p>
      <p class="muted">
        It works in Chrome and Edge from version {OLDEST.chrome}, Firefox from {OLDEST.firefox} and Safari
        from {OLDEST.safari}, unless a security mode turns WebAssembly off. This address will open the same
        experiment there.
      </p>
    </main>
  );
}
