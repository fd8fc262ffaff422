// The status line: the solver's verdict on the run, or the reason why there is none.
import { computed } from "@preact/signals";
import type { Verdict } from "#bindings";
import { lagging, shot, state } from "../../platform/state/run.ts";

export const currentSummary = computed((): Omit<Verdict, "paused_headline"> => {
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
  const { tone, headline, paused_headline: paused = headline, detail } = frame.verdict;
  return { tone, headline: state.value === "paused" ? paused : headline, detail };
});
