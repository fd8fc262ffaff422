/** Diverging maps run from blue to red, which colour-blind readers can tell apart, and fade into the page at zero. */
const STOPS = {
  diverging: "123f86 2b6cb8 6ba3d6 b9d5ea f8f8f7 f8cdb0 ea9166 c94c33 86181d",
  divergingDark: "c4e0ff 72aef5 3d74bd 27436e 1b1f29 6a3328 b85634 ef9058 ffd9b0",
  // Viridis, by van der Walt and Smith (CC0).
  sequential: "440154 472d7b 3b528b 2c728e 21918c 28ae80 5ec962 addc30 fde725",
};

export type Palette = "diverging" | "sequential";

/** An odd count, so that zero has a colour of its own. */
export const SHADES = 255;

const tables = new Map<string, Uint32Array>();

/** The colours of a palette from low to high, as pixels of an `ImageData`. */
export function shades(palette: Palette, dark: boolean): Uint32Array {
  const name = palette === "diverging" && dark ? "divergingDark" : palette;
  const table = tables.get(name) ?? interpolate(STOPS[name].split(" "));
  tables.set(name, table);
  return table;
}

function interpolate(stops: string[]): Uint32Array {
  const bytes = new Uint8ClampedArray(4 * SHADES).fill(255);
  const channel = (stop: number, index: number) =>
    Number.parseInt(stops[stop]?.slice(2 * index, 2 * index + 2) ?? "0", 16);
  for (let shade = 0; shade < SHADES; shade++) {
    const position = (shade / (SHADES - 1)) * (stops.length - 1);
    const [below, share] = [Math.floor(position), position % 1];
    for (const index of [0, 1, 2]) {
      bytes[4 * shade + index] = (1 - share) * channel(below, index) + share * channel(below + 1, index);
    }
  }
  return new Uint32Array(bytes.buffer);
}
