// The programs that exported files are meant for.
import { execFileSync, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { test } from "@playwright/test";
import { findProgram } from "../browsers.ts";

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

const READ_CSV = `
import csv, io, json, sys
texts = json.load(sys.stdin)
rows = lambda text: [row for row in csv.reader(io.StringIO(text.lstrip("\\ufeff"), newline=""), strict=True)]
print(json.dumps([rows(text)[:-1] for text in texts]))`;

/** The rows that Python's csv module reads from each text, without the comment on the last line. */
export function parseCsvs(texts: string[]): string[][][] {
  return JSON.parse(python(READ_CSV, JSON.stringify(texts)));
}

export function parseCsv(text: string): string[][] {
  return parseCsvs([text])[0] ?? [];
}

export function python(script: string, input: string): string {
  return execFileSync(PYTHON, ["-c", script], { input, encoding: "utf8", maxBuffer: 1 << 28 });
}

/** The PNG that librsvg makes of an SVG file. */
export function rasterize(svg: Buffer, width: number): Buffer {
  return execFileSync(findProgram("RSVG_CONVERT", ["rsvg-convert"]), ["-w", `${width}`], { input: svg });
}

/** Sets tables in an article with pdfLaTeX. Gives its errors, and its warnings of anything that leaves the page. */
export function latexFaults(tables: string[], size = "10pt", preamble = ""): string[] {
  const body = `\\listoftables\\clearpage\n${tables.join("\\clearpage\n")}`;
  const source = `\\documentclass[${size}]{article}${preamble}\\begin{document}${body}\\end{document}`;
  writeFileSync(test.info().outputPath("tables.tex"), source);
  const run = () =>
    spawnSync(findProgram("PDFLATEX", ["pdflatex"]), ["-interaction=nonstopmode", "tables"], {
      cwd: test.info().outputDir,
      encoding: "utf8",
    });
  // A second run reads the widths of a long table back, and the captions from the list of tables.
  if (source.includes("longtable")) run();
  const { status, stdout } = run();
  const faults = stdout.match(/^(!|Overfull|Missing character|.*Float too large).*/gm) ?? [];
  return [...(status === 0 ? [] : [`pdfLaTeX ended with status ${status}`]), ...faults];
}
