// The text of lessons and captions. `$…$` is TeX, and `[0.119](measured)` is a claim that the tests check.

export type Piece =
  | { kind: "words"; text: string }
  | { kind: "math"; text: string; punctuation: string }
  | { kind: "claim"; text: string; source: string };

export function parse(markup: string): Piece[] {
  const pieces = markup
    .replace(/\s+/g, " ")
    .matchAll(/\$([^$]+)\$([.,:;?]?)|\[([^\]]+)\]\(([^)]+)\)|[^$[]+/g);
  return Array.from(pieces, ([words, math, punctuation = "", claim, source = ""]): Piece => {
    if (math) return { kind: "math", text: math, punctuation };
    return claim ? { kind: "claim", text: claim, source } : { kind: "words", text: words };
  });
}

/** Marks a template as markup, in which a backslash is TeX's. */
export const text = String.raw;
