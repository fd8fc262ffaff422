import { type ComponentChild, h } from "preact";
import table from "../../../crates/experiment/data/tex.json" with { type: "json" };

/** Sets a small subset of TeX in MathML: scripts, \frac, \sqrt, \text, and the commands in `table`. */
export function Tex({ children, block }: { children: string; block?: boolean }) {
  const tokens =
    children.match(
      /\\(?:text|math(?:rm|bf|cal|bb)|operatorname)\{[^}]*\}|\\[a-zA-Z]+|\\.|\d+(?:\.\d+)?|\S/gu,
    ) ?? [];
  return h("math", { display: block ? "block" : undefined }, row(tokens, undefined));
}

const named = (rows: string[]) =>
  new Map(rows.flatMap((row) => row.split(" ")).map((pair) => pair.split(":") as [string, string]));

const LETTERS = named(table.letters);
const SIGNS = named(table.signs);
const FUNCTIONS = named(table.functions);
const ACCENTS = named(table.accents);
const SPACES = named(table.spaces);

/** Unicode's script and double-struck A, and the capitals that it keeps elsewhere. */
const ALPHABETS: Record<string, [number, string]> = {
  mathcal: [0x1d49c, "ℬℰℱℋℐℒℳℛ"],
  mathbb: [0x1d538, "ℂℍℕℙℚℝℤ"],
};

function styled(style: string, words: string): ComponentChild {
  const [first, elsewhere = ""] = ALPHABETS[style] ?? [];
  const capital = (plain: string) =>
    [...elsewhere].find((sign) => sign.normalize("NFKC") === plain) ??
    String.fromCodePoint((first ?? 65) + plain.charCodeAt(0) - 65);
  const weight = style === "mathbf" ? { fontWeight: "bold" } : undefined;
  return h("mi", { mathvariant: "normal", style: weight }, words.replace(/[A-Z]/g, capital));
}

function row(tokens: string[], end: "}" | undefined): ComponentChild {
  const items: ComponentChild[] = [];
  while (tokens.length > 0 && tokens[0] !== "}") items.push(scripted(tokens));
  if (tokens.shift() !== end) items.push(fault("an unmatched brace"));
  return h("mrow", null, ...items);
}

function scripted(tokens: string[]): ComponentChild {
  const base = atom(tokens);
  const scripts: Record<string, ComponentChild> = {};
  while (tokens[0] === "_" || tokens[0] === "^") scripts[tokens.shift() ?? ""] = atom(tokens);
  const { _: below, "^": above } = scripts;
  if (below && above) return h("msubsup", null, base, below, above);
  return below || above ? h(below ? "msub" : "msup", null, base, below ?? above) : base;
}

function atom(tokens: string[]): ComponentChild {
  const token = tokens.shift();
  if (token === undefined) return fault("a missing argument");
  if (token === "{") return row(tokens, "}");
  if (token.startsWith("\\")) return command(token.slice(1), tokens);
  if (/^\d/.test(token)) return h("mn", null, token);
  return /\p{L}/u.test(token) ? letter(token) : sign(token.replace("-", "−").replace("'", "′"));
}

/** As in TeX, \frac12 is a half. */
function argument(tokens: string[]): ComponentChild {
  const [, digit, rest] = tokens[0]?.match(/^(\d)(\d+)$/) ?? [];
  if (digit && rest) tokens.splice(0, 1, digit, rest);
  return atom(tokens);
}

function command(name: string, tokens: string[]): ComponentChild {
  const [, style, words] = name.match(/^(\w+)\{(.*)\}$/) ?? [];
  if (style === "text") return h("mtext", null, words?.replaceAll(" ", "\u00a0"));
  if (style) return styled(style, words ?? "");
  if (/^[td]?frac$/.test(name)) return h("mfrac", null, argument(tokens), argument(tokens));
  if (/^math(rm|bf|cal|bb)$/.test(name)) return styled(name, tokens.shift() ?? "");
  if (name === "sqrt") return h("msqrt", null, atom(tokens));
  if (name === "left" || name === "right") return atom(tokens);
  if (ACCENTS.has(name)) return h("mover", { accent: "true" }, atom(tokens), sign(ACCENTS.get(name)));
  if (SPACES.has(name) || name === " ") return h("mspace", { width: SPACES.get(name) ?? "0.28em" });
  if (SIGNS.has(name)) return sign(SIGNS.get(name));
  if (LETTERS.has(name)) return letter(LETTERS.get(name) ?? "");
  if (!FUNCTIONS.has(name)) return fault(`the unknown command \\${name}`);
  // A function stands a little apart from a bare argument.
  const bare = !/^[(^_]/.test(tokens[0] ?? "(");
  return h("mo", { lspace: "0.08em", rspace: bare ? "0.17em" : "0" }, name);
}

/** Shows in the formula, and fails any browser test that draws it. */
function fault(cause: string): ComponentChild {
  console.error(`A formula has ${cause}.`);
  return h("merror", null, h("mtext", null, cause));
}

function letter(text: string): ComponentChild {
  return h("mi", { mathvariant: /[Α-Ω∇∂]/.test(text) ? "normal" : undefined }, text);
}

function sign(text = ""): ComponentChild {
  const tight = /[/|‖]/.test(text) ? "0" : undefined;
  return h("mo", { stretchy: "false", lspace: tight, rspace: tight }, text);
}
