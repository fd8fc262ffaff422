import type { ComponentChildren } from "preact";
import { diagnosis } from "../../platform/state/diagnosis.ts";
import { resolved } from "../../platform/state/link.ts";
import { lagging, runWarnings, setupDone, shot, solver, state } from "../../platform/state/run.ts";
import { Clamp } from "../../ui/Clamp.tsx";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { Diagnosis } from "./Diagnosis.tsx";
import { currentSummary } from "./summary.ts";

/** How the run is going, in words. Its height is fixed, so that the words move nothing as they come and go. */
export function Status({ children }: { children: ComponentChildren }) {
  return (
    <section class="status card" aria-label="Status" data-tone={currentSummary.value.tone}>
      <Clamp>
        <Line />
        <Setup />
        <Warnings />
        <Diagnosis />
        {children}
      </Clamp>
    </section>
  );
}

function Setup() {
  const done = setupDone.value;
  if (done === undefined || (shot.value && !lagging.value)) return null;
  return (
    <Progress label="Choosing coarse levels" progress={{ done, total: 1 }} onCancel={() => solver.cancel()} />
  );
}

/** What the run and its diagnosis have found doubtful. The warnings about the link itself stand above the field. */
function Warnings() {
  const messages = new Set([...runWarnings.value, ...(diagnosis.value?.warnings ?? [])]);
  for (const { message } of resolved.value.warnings) messages.delete(message);
  return (
    <>
      {[...messages].map((message) => (
        <Notice key={message} tone="warning">
          {message}
        </Notice>
      ))}
    </>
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
