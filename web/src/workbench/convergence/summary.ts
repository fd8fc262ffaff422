// The state of a run, in words.
import { computed } from "@preact/signals";
import type { Frame } from "#bindings";
import { experimentValues } from "../../platform/state/link.ts";
import { lagging, runInfo, shot, state } from "../../platform/state/run.ts";
import { count, formatFactor, formatNumber } from "../../ui/format.ts";
import { cause } from "./cause.ts";

interface Summary {
  tone: "good" | "warning" | "danger" | "neutral";
  headline: string;
  detail: string;
}

/** The geometric mean of the last few rates. */
function recentRate(residuals: readonly number[], cycles: number): number {
  const span = Math.min(cycles, residuals.length - 1);
  return ((residuals.at(-1) ?? 0) / (residuals.at(-1 - span) ?? 0)) ** (1 / span);
}

function pace(rate: number): string {
  const digits = -Math.log10(rate);
  if (digits > 12) return "that is as good as a direct solve";
  if (digits >= 1.15) return `each cycle gains ${formatNumber(digits, 2)} digits`;
  if (digits >= 1) return "each cycle gains a digit";
  if (digits >= 0.8) return "each cycle gains almost one digit";
  return digits > 1e-6
    ? `a digit takes ${formatNumber(1 / digits, 2)} cycles`
    : "the residual is not falling";
}

function summarize(frame: Frame, paused: boolean, steps: number, values: Record<string, string>): Summary {
  const { position, history, max_error: maxError } = frame;
  const { residuals, outcome } = history;
  const cycles = residuals.length - 1;
  const reduction = formatNumber((residuals.at(-1) ?? 0) / (residuals[0] || 1), 2);
  const spent = `${count(cycles, "cycle")} (${count(Number((history.work.at(-1) ?? 0).toPrecision(3)), "work unit")})`;
  const exact =
    maxError === undefined
      ? ""
      : ` The largest error against the exact solution is ${formatNumber(maxError)}.`;
  const [shrunk = 0, left = 0] = [residuals, history.errors].map(
    (norms) => (norms.at(-1) ?? 0) / (norms[0] || 1),
  );
  const misleading = left > 1e-4 && left > 1e4 * shrunk;
  const remark = `${misleading ? ` Yet the error is still at ${formatNumber(left, 2)} of its first value.` : ""}${exact}`;
  const neutral = (headline: string, detail: string): Summary => ({ tone: "neutral", headline, detail });

  if (position.step > 0)
    return neutral(
      `Cycle ${position.cycle + 1}, step ${position.step} of ${steps}.`,
      "Step with the arrows, or drag along the diagram.",
    );
  switch (outcome) {
    case "converged":
      return cycles === 0
        ? {
            tone: "good",
            headline: "Nothing to do:",
            detail: "the initial guess already solves the equations.",
          }
        : {
            tone: "good",
            headline: `Converged in ${spent}:`,
            detail: `${pace(recentRate(residuals, cycles))}.${remark}`,
          };
    case "stagnated":
      return {
        tone: "warning",
        headline: `Stagnated after ${spent}:`,
        detail: `round-off holds the residual at ${reduction} of its first value.${remark}`,
      };
    case "diverged": {
      const rate = recentRate(residuals, 3);
      const growth = Number.isFinite(rate)
        ? `the residual grows ${formatFactor(rate)} times a cycle`
        : "the numbers overflowed";
      return {
        tone: "danger",
        headline: `Diverged after ${count(cycles, "cycle")}:`,
        detail: `${growth}. Likely cause: ${cause(values)}.`,
      };
    }
    case "max-cycles": {
      const rate = recentRate(residuals, 5);
      const trend =
        shrunk < 1e-300
          ? "the residual has reached the smallest numbers that the computer holds"
          : rate > 1.001
            ? `the residual is growing. Likely cause: ${cause(values)}`
            : `the residual is at ${reduction} of its first value, and ${pace(rate).replace("the residual is", "is")}`;
      return { tone: "warning", headline: `Stopped at the limit of ${spent}:`, detail: `${trend}.${remark}` };
    }
    default:
      if (cycles === 0)
        return neutral(paused ? "Paused at the initial guess." : "Starting from the initial guess.", "");
      return neutral(
        paused ? `Paused after ${spent}:` : `Cycle ${cycles}:`,
        `the residual is at ${reduction} of its first value.`,
      );
  }
}

export const currentSummary = computed((): Summary => {
  const frame = shot.value?.frame;
  if (state.value === "error") {
    return {
      tone: "danger",
      headline: "These settings did not run.",
      detail: frame
        ? `The picture shows ${frame.history.link === "v=1" ? "the default experiment" : "the last ones that did"}.`
        : "",
    };
  }
  if (!frame || lagging.value) return { tone: "neutral", headline: "Setting up the grids…", detail: "" };
  const steps = runInfo.value?.plans[Math.min(frame.position.cycle, 1)]?.length ?? 0;
  return summarize(frame, state.value === "paused", steps, experimentValues.value);
});
