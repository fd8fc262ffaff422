import { readFileSync, statSync, writeFileSync } from "node:fs";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const range = (first: number, last: number) =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index)).join("");

const FONTS = [
  // Inter keeps every letter, but only the weights and features that the page uses, which halves it.
  {
    name: "inter",
    source: "node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
    letters: range(0, 0x22ff),
    options: {
      variationAxes: { wght: { min: 400, max: 700 } },
      keepFeatures: ["kern", "tnum", "ccmp", "mark"],
    },
  },
  // Brackets and roots grow only in a font for mathematics, and many phones have none. This one keeps the upright,
  // italic and bold letters and the common signs. A rarer sign comes from the system's fonts.
  {
    name: "math",
    source: "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2",
    letters: [
      range(0x20, 0x7e) + range(0x391, 0x3a9) + range(0x1d400, 0x1d467) + range(0x1d6fc, 0x1d71b),
      "\u00a0ℎℓℝℤℕℂ𝒪±×·−∓∘∗⊕⊗∑∏∫∪∩∖≤≥≠≈∼≃≡∝≪≫≲→←↦⇒⟹⟺⟶∈∉⊂⊆∀∃⊥⊤′″‴⁗…⋯⋮⋱⋅⟨⟩⌊⌋⌈⌉∣‖√∇∂∞ˆ˜¯˙\u0302\u20d7⏟‾",
    ].join(""),
    options: { keepFeatures: ["dtls"], noHinting: true },
  },
];

const written = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Writes the page's fonts into a folder, without the parts that it does not use. */
export function trimmedFonts(folder: string): Plugin {
  return {
    name: "trimmed-fonts",
    async buildStart() {
      for (const { name, source, letters, options } of FONTS) {
        const path = `${folder}/${name}.woff2`;
        if (written(path) > Math.max(written(source), written("web/build/trimmedFonts.ts"))) continue;
        const whole = readFileSync(source);
        writeFileSync(path, await subsetFont(whole, letters, { targetFormat: "woff2", ...options }));
      }
    },
  };
}
