import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { dragging } from "../../platform/state/link.ts";
import { lagging, setupDone, shot, solver, state } from "../../platform/state/run.ts";
import { Progress } from "../../ui/Progress.tsx";
import { Diagnosis } from "./Diagnosis.tsx";
import { currentSummary } from "./summary.ts";

/** How the run is going, in words. */
export function Status({ children }: { children: ComponentChildren }) {
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => (card.current ? noteHeight(card.current) : undefined), []);
  return (
    <section class="status card" aria-label="Status" data-held={dragging.value} ref={card}>
      <Line />
      <Setup />
      <Diagnosis />
      {children}
    </section>
  );
}

/** Keeps the element's latest height in `--height`. Returns the way to stop. */
function noteHeight(element: HTMLElement): () => void {
  const observer = new ResizeObserver(([entry]) => {
    element.style.setProperty("--height", `${entry?.borderBoxSize[0]?.blockSize ?? 0}px`);
  });
  observer.observe(element);
  return () => observer.disconnect();
}

function Setup() {
  const done = setupDone.value;
  if (done === undefined || (shot.value && !lagging.value)) return null;
  return (
    <Progress label="Choosing coarse levels" progress={{ done, total: 1 }} onCancel={() => solver.cancel()} />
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
