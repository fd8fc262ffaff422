// Holds the built file to the browsers that it names, by MDN's compatibility tables. Vite lowers the syntax.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { CompatData, Identifier } from "@mdn/browser-compat-data";
import { expect, test } from "@playwright/test";
import { OLDEST } from "../web/src/app/oldest.ts";
import { builtFile } from "./fixtures.ts";

type Versions = typeof OLDEST;

const tables = (): CompatData => createRequire(import.meta.url)("@mdn/browser-compat-data");

/** What the search finds and the page does not depend on. */
const HARMLESS = [
  ".moveBefore()", // Preact asks whether it is there.
  "Error.captureStackTrace", // So does fflate.
  ".captureStackTrace()",
  ".adopt()", // Two exports of the WebAssembly.
  ".instant()",
  "restore()", // A method of the SVG pen.
  "Symbol.dispose", // wasm-bindgen's glue asks whether it is there.
  "scrollbar-width", // Without it, a scroll bar is wider.
  "scrollbar-width:thin",
  "justify-content:safe", // Without it, a displayed formula stands on the left.
  "@page", // Without these two, a printed lesson has the browser's margins, and a heading may end a page.
  "break-after:avoid",
];

function lacking(feature: Identifier | undefined, versions: Versions): string[] {
  const support = feature?.__compat?.support;
  const browsers = Object.keys(versions) as (keyof Versions)[];
  const has = (browser: keyof Versions) =>
    [support?.[browser] ?? []]
      .flat()
      .some(
        ({ version_added, version_removed, flags, prefix, alternative_name }) =>
          !(flags || prefix || alternative_name) &&
          Number(String(version_added).replace("≤", "")) <= versions[browser] &&
          !(Number(version_removed) <= versions[browser]),
      );
  return support ? browsers.filter((browser) => !has(browser)) : [];
}

/** Every entry under a table, by its own name. */
function byName(table: Identifier, found = new Map<string, Identifier[]>()): Map<string, Identifier[]> {
  for (const [name, entry] of Object.entries(table) as [string, Identifier][]) {
    if (name === "__compat") continue;
    const bare = name.replace(/_static$/, "");
    found.set(bare, [...(found.get(bare) ?? []), entry]);
    byName(entry, found);
  }
  return found;
}

/** The features in some styles and a script that one of the browsers lacks. */
function tooNew(style: string, script: string, versions: Versions): string[] {
  const { css, api, javascript, webassembly, mathml } = tables();
  const [types, members] = [
    byName(css.types as Identifier),
    byName(api, byName(javascript.builtins as Identifier)),
  ];
  const found = new Set<string>();
  // Without types, a name counts against the page only if all that goes by it is too new.
  const note = (name: string, meanings: (Identifier | undefined)[] = []) => {
    const lacks = meanings
      .filter((meaning) => meaning?.__compat)
      .map((meaning) => lacking(meaning, versions));
    if (lacks.length > 0 && lacks.every((browsers) => browsers.length > 0)) found.add(name);
  };
  const each = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), (match) => [...match]);

  style = style.replace(/url\(("[^"]*"|[^)]*)\)/g, "");
  for (const [, name = "", value = ""] of each(style, /[{;]([a-z][\w-]*):([^;{}]*)(?=[;}])/g)) {
    if (style.includes(`-webkit-${name}:${value}`)) continue;
    note(name, [css.properties?.[name]]);
    for (const [word = ""] of each(value, /(?<![\w-])[a-z][\w-]*/g))
      note(`${name}:${word}`, [css.properties?.[name]?.[word]]);
  }
  for (const [text = "", name = ""] of each(style.replace(/\{[^{}]*\}/g, ""), /:([a-z][a-z-]*)/g))
    note(text, [css.selectors?.[name]]);
  for (const [text = "", name = ""] of each(style, /@([a-z-]+)/g)) note(text, [css["at-rules"]?.[name]]);
  for (const [, name = ""] of each(style, /([a-z-]+)\(/g)) note(`${name}()`, types.get(name));
  for (const [, unit = ""] of each(style, /[: (][\d.]+([a-z]+)/g)) note(unit, [css.types?.length?.[unit]]);

  for (const [, owner = "", name = ""] of each(script, /\b([A-Z]\w{2,})\.(\w+)/g)) {
    note(`${owner}.${name}`, [javascript.builtins?.[owner]?.[name], api[owner]?.[`${name}_static`]]);
  }
  // The script's own methods may share a name with a new one of the browser's.
  for (const [, name = ""] of each(script, /[{};,](?:\w+\.)?(\w+)(?::|=(?!=)|\([^()]*\)\{)/g))
    members.delete(name);
  for (const [, name = ""] of each(script, /\.(\w{3,})\(/g)) note(`.${name}()`, members.get(name));
  for (const [, name = ""] of each(script, /(?<![.\w$])(\w{4,})\(/g)) {
    note(`${name}()`, [api[name], api.Window?.[name], javascript.builtins?.[name]]);
  }
  // SIMD, and what rustc uses by default.
  const wasm =
    "fixed-width-SIMD bulk-memory-operations multi-value reference-types non-trapping-float-to-int-conversions sign-extension-operations";
  for (const name of wasm.split(" ")) note(name, [webassembly[name]]);
  note("MathML", [mathml.elements?.math]);
  return [...found].sort();
}

test("the page uses nothing that its oldest browsers lack", () => {
  const html = readFileSync(builtFile, "utf8");
  const [, style = "", script = ""] =
    html.match(/<style>(.*?)<\/style>.*<script type="module">(.*)<\/script>/s) ?? [];
  expect(tooNew(style, script, OLDEST).filter((name) => !HARMLESS.includes(name))).toEqual([]);
});

test("the search finds each kind of feature", () => {
  const style =
    "a:has(b){zoom:.8;color:color-mix(in srgb,red,tan);text-wrap:balance;top:1rlh}@starting-style{}";
  const script = "Object.groupBy(a);b.toSorted();b.map(c);requestIdleCallback(d)";
  expect(tooNew(style, script, { chrome: 109, firefox: 115, safari: 16.3 })).toEqual(
    expect.arrayContaining(
      ":has zoom color-mix() text-wrap:balance rlh @starting-style Object.groupBy .toSorted() requestIdleCallback() fixed-width-SIMD".split(
        " ",
      ),
    ),
  );
});

test("the manual names the same browsers", () => {
  const { chrome, firefox, safari } = OLDEST;
  for (const page of ["README.md", "docs/using.md"]) {
    expect(readFileSync(page, "utf8")).toContain(
      `Chrome or Edge ${chrome}, Firefox ${firefox} or Safari ${safari}`,
    );
  }
});
