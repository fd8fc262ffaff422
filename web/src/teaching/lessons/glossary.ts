// The terms of `lessons/glossary.md`, and their links from a lesson's text.
import { computed, signal } from "@preact/signals";
import { type ProseBlock, type ProsePiece, readProse } from "#bindings";
import { file } from "./course.ts";

export interface Term {
  /** The term, and then its other names. */
  names: string[];
  definition: ProseBlock[];
}

export const GLOSSARY_LINK = "lesson=glossary";
/** How the target of a link to a term starts. The term's first name follows. */
export const TERM = "term:";

/** The first name of the term whose definition is open. */
export const openTerm = signal<string>();

export const terms = computed(() => {
  const found: Term[] = [];
  for (const block of readProse(file("glossary"))) {
    const heading =
      block.kind === "heading" && block.number === 2 && block.pieces.map(({ text }) => text).join("");
    if (heading) found.push({ names: heading.split(", "), definition: [] });
    else found.at(-1)?.definition.push(block);
  }
  return found;
});

const index = computed(() => {
  const byName = new Map(
    terms.value.flatMap((term) => term.names.map((name) => [name.toLowerCase(), { term, name }])),
  );
  const longestFirst = [...byName.keys()].sort((a, b) => b.length - a.length);
  const names = longestFirst.map((name) => name.replace(/[^\p{L}\d \-'’]/gu, ".")).join("|") || "(?!)";
  return { byName, pattern: new RegExp(`(?<![\\p{L}-])(${names})(?:e?s)?(?![\\p{L}-])`, "giu") };
});

/** The blocks with a link at the first use of each term that is not yet in `linked`. Those terms are added to it. */
export function withTerms(blocks: ProseBlock[], linked: Set<Term>): ProseBlock[] {
  return blocks.map((block) => ({
    ...block,
    pieces:
      block.kind === "heading"
        ? block.pieces
        : joined(block.pieces).flatMap((piece) => linkTerms(piece, linked)),
    blocks: withTerms(block.blocks, linked),
  }));
}

/** Joins the words of consecutive lines, since a term may be broken between them. */
function joined(pieces: ProsePiece[]): ProsePiece[] {
  const result: ProsePiece[] = [];
  for (const piece of pieces) {
    const last = result.at(-1);
    if (last?.kind === "words" && piece.kind === "words") last.text += piece.text;
    else result.push({ ...piece });
  }
  return result;
}

/** Only plain words are linked. A term in italics is being defined. */
function linkTerms(piece: ProsePiece, linked: Set<Term>): ProsePiece[] {
  if (piece.kind !== "words") return [piece];
  const parts: ProsePiece[] = [];
  let done = 0;
  for (const { 0: text, 1: written = "", index: at } of piece.text.matchAll(index.value.pattern)) {
    const { term, name = "" } = index.value.byName.get(written.toLowerCase()) ?? {};
    const isOtherWord = name === name.toUpperCase() && written !== name;
    if (!term || linked.has(term) || isOtherWord) continue;
    linked.add(term);
    parts.push(
      { ...piece, text: piece.text.slice(done, at) },
      { ...piece, kind: "link", text, target: TERM + term.names[0] },
    );
    done = at + text.length;
  }
  return [...parts, { ...piece, text: piece.text.slice(done) }];
}
