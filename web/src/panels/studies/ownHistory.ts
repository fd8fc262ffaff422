// The residual norms of a student's own program.
import { computed } from "@preact/signals";
import { choice, setting } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import type { Series } from "../../ui/series.ts";

export const MOST_NORMS = 300;

const NUMBER = /(?<![\w.])[-+]?(?:(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?|nan|inf(?:inity)?)(?![\w.]*\w)/gi;
/** A spreadsheet's line in a language that writes 0,5. */
const DECIMAL_COMMA = /^\s*(?:\d+[;\t]\s*)?\d+,\d+(?:e[-+]?\d+)?\s*$/i;

/** Reads a list, or a log with a line for each cycle, in which the norm is the first number after any counter. */
export function readNorms(text: string): { norms: number[] } | { fault: string } {
  const lines = text.replaceAll("−", "-").split(/\r\n?|\n/);
  const numbersIn = (line: string) =>
    (line.match(NUMBER) ?? []).map((word) => Number(word.replace(/d/i, "e")));
  const filled = lines.filter((line) => numbersIn(line).length > 0);
  const hasCommas =
    filled.some((line) => DECIMAL_COMMA.test(line)) &&
    !text.includes(".") &&
    filled.length > 1 &&
    filled.every((line) => line.split(",").length <= 2) &&
    !counts(filled.map(numbersIn));
  const rows = lines
    .map((line, index) => ({
      line: index + 1,
      numbers: numbersIn(
        hasCommas || (/[;\t]/.test(line) && DECIMAL_COMMA.test(line)) ? line.replace(",", ".") : line,
      ),
    }))
    .filter(({ numbers }) => numbers.length > 0);
  const column = Number(counts(rows.map(({ numbers }) => numbers)));
  const isList = rows.length === 1 || (text.includes("[") && column === 0);
  const found = rows.flatMap(({ line, numbers }) =>
    (isList ? numbers : numbers.slice(column, column + 1)).map((norm) => ({ line, norm })),
  );
  const bad = found.find(
    ({ norm }, index) => !(norm > 0 || (norm === 0 && index > 0)) || !Number.isFinite(norm),
  );
  if (bad) return { fault: `Line ${bad.line} has no norm: a norm is a finite number above zero.` };
  if (found.length < 2)
    return { fault: "Give at least two norms: that of the initial guess, and one after a cycle." };
  if (found.length > MOST_NORMS)
    return {
      fault: `These are ${found.length} norms, and a link holds ${MOST_NORMS}. Leave out the last ones.`,
    };
  return { norms: found.map(({ norm }) => Number(norm.toPrecision(6))) };
}

/** Whether each row starts with a counter. */
function counts(rows: number[][]): boolean {
  const first = rows[0]?.[0] ?? Number.NaN;
  return (
    rows.length > 1 && first <= 1 && rows.every((row, index) => row.length > 1 && row[0] === first + index)
  );
}

export const ownNorms = computed(() => {
  const read = readNorms(setting("history"));
  return "norms" in read ? read.norms : [];
});

/** On the convergence plot. A cycle of the student's is taken to cost what one of the lab's does. */
export function ownCurve(): Series[] {
  const [norms, { work }, axis] = [ownNorms.value, history.value, choice("axis")];
  if (norms.length === 0 || axis === "time") return [];
  const cost = axis === "work" ? (work.at(-1) ?? 0) - (work.at(-2) ?? 0) : 1;
  const x = norms.map((_, cycle) => (axis === "work" ? work[cycle] : undefined) ?? cycle * cost);
  return [
    {
      label: "your residual",
      x,
      y: norms.map((norm) => norm / (norms[0] ?? 1)),
      color: "ink",
      dashed: true,
      points: norms.length <= 40,
    },
  ];
}
