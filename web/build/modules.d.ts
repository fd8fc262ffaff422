declare module "virtual:packed-wasm" {
  /** The wasm file, in xz and in base64. */
  const packed: string;
  export default packed;
}

// The package has no types of its own.
declare module "subset-font" {
  interface Options {
    targetFormat: "woff2";
    variationAxes: Record<string, { min: number; max: number }>;
    keepFeatures: string[];
  }
  export default function subsetFont(
    font: Uint8Array,
    letters: string,
    options: Options,
  ): Promise<Uint8Array>;
}
