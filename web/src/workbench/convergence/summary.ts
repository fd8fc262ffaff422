// The state of a run, in words.
import { computed } from "@preact/signals";
import type { Frame } from "#bindings";
import { experimentValues } from "../../platform/state/link.ts";
import { lagging, runInfo, shot, state } from "../../platform/state/run.ts";
import { count, formatFactor, formatNumber } from "../../ui/format.ts";
import { countsSweeps, inUnits, workUnits } from "./unit.ts";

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

/** What is known of the algebraic error once the run has ended, as sentences that each start with a space. */
function accuracy({ estimated_error: error, hidden_error: hidden, held_from: held, history }: Frame): string {
  if (error === undefined)
    return hidden === undefined
      ? ""
      : ` Yet the error is still at ${formatNumber(hidden, 2)} of its first value.`;
  const wentOn =
    held === undefined || history.outcome === "max-cycles"
      ? ""
      : ` The residual alone would have ended the run at cycle ${held}, before the answer was accurate.`;
  return ` The estimated error is ${formatNumber(error, 2)}, relative to the solution.${wentOn}`;
}

function summarize(frame: Frame, paused: boolean, steps: number, values: Record<string, string>): Summary {
  const { position, history, max_error: maxError, split_error: split } = frame;
  const { residuals, outcome } = history;
  const cycles = residuals.length - 1;
  const reduction = formatNumber((residuals.at(-1) ?? 0) / (residuals[0] || 1), 2);
  const work = history.work.at(-1) ?? 0;
  const cost = countsSweeps.value && work === cycles ? "" : ` (${workUnits(work)})`;
  const spent = count(cycles, "cycle") + cost;
  const parts = split
    ? ` (algebraic ${formatNumber(split[0], 2)}, discretization ${formatNumber(split[1], 2)})`
    : "";
  const exact =
    maxError === undefined
      ? ""
      : ` The largest error against the exact solution is ${formatNumber(maxError)}${parts}.`;
  const remark = accuracy(frame) + exact;
  // A pass of full multigrid is no cycle, and its gain is over a guess that it has dropped.
  const cycled = values.fmg === "1" ? residuals.slice(1) : residuals;
  const left = `the residual is at ${reduction} of its first value`;
  const neutral = (headline: string, detail: string): Summary => ({ tone: "neutral", headline, detail });

  if (position.step > 0)
    return neutral(
      `Cycle ${position.cycle + 1}, step ${position.step} of ${steps}.`,
      "Step with the arrows, or drag along the diagram.",
    );
  switch (outcome) {
    case "converged":
      if (cycles === 0)
        return {
          tone: frame.is_inaccurate ? "warning" : "good",
          headline: "Nothing to do:",
          detail: `the initial guess already meets the tolerance.${remark}`,
        };
      if (frame.is_void)
        return {
          tone: "warning",
          headline: "Nothing was solved:",
          detail: "full multigrid started at the solution, zero.",
        };
      return {
        tone: frame.is_inaccurate ? "warning" : "good",
        headline: `${frame.is_inaccurate ? "Met the tolerance" : "Converged"} in ${spent}:`,
        detail: `${cycled.length > 1 ? pace(recentRate(cycled, cycles)) : "the pass of full multigrid met the tolerance"}.${remark}`,
      };
    case "stagnated":
      return {
        tone: "warning",
        headline: `Stagnated after ${spent}:`,
        detail: `round-off holds the residual at ${reduction} of its first value.${remark}`,
      };
    case "diverged": {
      const rate = recentRate(residuals, 3);
      const growth =
        !Number.isFinite(rate) || residuals.at(-1) === Number.MAX_VALUE
          ? values.problem === "nonlinear"
            ? "the residual no longer has a finite value"
            : "the numbers overflowed"
          : rate > 1
            ? `the residual grows ${formatFactor(rate)} times a cycle`
            : `the residual has grown to ${reduction} times its first value`;
      return {
        tone: "danger",
        headline: `Diverged after ${count(cycles, "cycle")}:`,
        detail: `${growth}.`,
      };
    }
    case "max-cycles": {
      const rate = recentRate(cycled, 5);
      const trend =
        (residuals.at(-1) ?? 0) < 1e-300 * (residuals[0] ?? 0)
          ? "the residual has reached the smallest numbers that the computer holds"
          : cycled.length < 2
            ? `after the pass of full multigrid, ${left}`
            : rate > 1.001
              ? `${left}, and is growing`
              : `${left}, and ${pace(rate).replace("the residual is", "is")}`;
      return { tone: "warning", headline: `Stopped at the limit of ${spent}:`, detail: `${trend}.${remark}` };
    }
    default:
      if (cycles === 0)
        return neutral(paused ? "Paused at the initial guess." : "Starting from the initial guess.", "");
      return neutral(paused ? `Paused after ${spent}:` : `Cycle ${cycles}:`, `${left}.`);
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
  const values = experimentValues.value;
  const steps = runInfo.value?.plans[Math.min(frame.position.cycle, 1)]?.length ?? 0;
  const { tone, headline, detail } = summarize(frame, state.value === "paused", steps, values);
  return { tone, headline: inUnits(headline), detail: inUnits(detail) };
});
