import { choice, experimentSetting } from "../../platform/state/link.ts";
import { history } from "../../platform/state/run.ts";
import type { Series } from "../../ui/series.ts";
import { pins } from "../compare/pins.ts";
import { ESTIMATES, ladder, peakOf } from "./names.ts";
import { isWithheld, latest } from "./state.ts";

const WITH_PINS = ["series-2", "ink", "muted"] as const;

/** The residuals that the predicted factors would give, for the convergence plot. */
export function slopes(): Series[] {
  const prediction = latest.value;
  const { residuals, work, seconds } = history.value;
  // A pass of full multigrid is no cycle, so the slopes start after it.
  const first = experimentSetting("fmg") === "1" ? 1 : 0;
  const last = residuals.length - 1;
  if (!prediction?.applies || prediction.omits || isWithheld(prediction) || last <= first) return [];

  const along = { cycles: [...residuals.keys()], work, time: seconds }[choice("axis")];
  const [start = 0, end = 0] = [along[first], along[last]];
  const level = (residuals[first] ?? 1) / (residuals[0] ?? 1);
  // Far enough to leave the plot, whose axes run ahead of the data.
  const cycles = Array.from({ length: 33 }, (_, index) => (index / 32) * (2 * (last - first) + 10));
  const slope = (label: string, factor: number | undefined, style: Partial<Series>): Series[] => {
    if (!factor) return [];
    const x = cycles.map((cycle) => start + (cycle * (end - start)) / (last - first));
    const y = cycles.map((cycle) => Math.min(1e30, Math.max(1e-30, level * factor ** cycle)));
    const tabulated = () => ({
      x: along,
      y: along.map((_, cycle) => (cycle < first ? Number.NaN : level * factor ** (cycle - first))),
    });
    const name = label === "predicted" ? label : `${label} prediction`;
    return [{ label, name, x, y, tabulated, dashed: true, clipped: true, ...style }];
  };

  // With pins on the plot, the palette is theirs. The prediction is one of the residual, and takes that curve's colour.
  const hasPins = pins.value.length > 0;
  const perStep = prediction.newton_step ?? prediction.accelerated;
  if (perStep !== undefined) return slope("predicted", perStep, { color: hasPins ? "series-2" : "series-3" });
  // The first view stays calm: the other slopes come with the panel.
  const shown = ladder(prediction).slice(0, choice("panel") === "fourier" ? undefined : 1);
  return shown.flatMap((estimate, index) => {
    const { label, color: own } = ESTIMATES[estimate];
    const color = hasPins ? WITH_PINS[index] : own;
    return slope(label, peakOf(prediction, estimate)?.value, { color, faint: index > 0 });
  });
}
