import { Slot } from "../shell/features.tsx";
import { embed } from "../state/layout.ts";
import { experimentValues } from "../state/link.ts";
import { runInfo, shot, stale, state } from "../state/run.ts";
import { type Summary, summarize } from "./summary.ts";

function currentSummary(): Summary {
  const frame = shot.value?.frame;
  if (state.value === "error") {
    return {
      tone: "danger",
      headline: "These settings did not run.",
      detail: frame ? "The picture shows the last ones that did." : "",
    };
  }
  if (!frame || stale.value) return { tone: "neutral", headline: "Setting up the grids…", detail: "" };
  const steps = runInfo.value?.plans[Math.min(frame.position.cycle, 1)]?.length ?? 0;
  return summarize(frame, state.value === "paused", steps, experimentValues.value);
}

/** How the run is going, in words. */
export function Status() {
  return (
    <section class="status card" aria-label="Status">
      <Line />
      {embed.value !== "minimal" && <Slot name="diagnosis" />}
    </section>
  );
}

function Line() {
  const { tone, headline, detail } = currentSummary();
  return (
    <p class={`status-line ${tone}`} id="status" role="status" aria-busy={state.value === "running"}>
      <b>{headline}</b> {detail}
    </p>
  );
}
