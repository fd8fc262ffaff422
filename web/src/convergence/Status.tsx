import { Slot } from "../shell/features.tsx";
import { embed } from "../state/layout.ts";
import { state } from "../state/run.ts";
import { currentSummary } from "./summary.ts";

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
  const { tone, headline, detail } = currentSummary.value;
  return (
    <p class={`status-line ${tone}`} id="status" role="status" aria-busy={state.value === "running"}>
      <b>{headline}</b> {detail}
    </p>
  );
}
