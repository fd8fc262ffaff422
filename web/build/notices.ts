import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";
import { bundledPackages, linkedCrates, type Package } from "./packages.ts";

/** Puts the licence of everything that the page contains into the page, since it travels alone. */
export function notices(): Plugin {
  return {
    name: "notices",
    transformIndexHtml: () => [
      {
        tag: "script",
        attrs: { type: "text/plain", id: "notices" },
        children: noticeText(),
        injectTo: "body",
      },
    ],
  };
}

function noticeText(): string {
  const holders = new Map<string, string[]>([
    [mitLicense("The Rust Project Contributors"), ["The Rust standard library"]],
  ]);
  for (const item of [...linkedCrates(), ...bundledPackages()]) {
    const text = licenseText(item);
    holders.set(text, [...(holders.get(text) ?? []), `${item.name} ${item.version}`]);
  }
  const own = `Multigrid Lab is offered under MIT OR Apache-2.0, at your option.\n\n${read("LICENSE-MIT")}`;
  const others = [...holders].map(([text, names]) => `This file contains ${names.join(", ")}:\n\n${text}`);
  return `\n${[own, ...others].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}

/** A package's own licence and notice files. Where it offers a choice that includes MIT, that is taken. */
function licenseText({ name, license, authors, folder }: Package): string {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const mitSuffices = /\bMIT\b/.test(license) && !license.includes("AND");
  const mit = mitSuffices ? files.filter((file) => /mit/i.test(file)) : [];
  const chosen = mit.length > 0 ? mit : files;
  if (chosen.length > 0) return chosen.map((file) => read(join(folder, file))).join("\n\n");
  if (mitSuffices) return mitLicense(authors.join(", ") || `The authors of ${name}`);
  if (license === "Apache-2.0") return read("LICENSE-APACHE");
  throw new Error(`${name} is under ${license}, but comes without the text of that licence`);
}

function mitLicense(holder: string): string {
  return read("LICENSE-MIT").replace(/^Copyright .*$/m, () => `Copyright (c) ${holder}`);
}

function read(path: string): string {
  return readFileSync(path, "utf8").replaceAll("\r", "").trim();
}
