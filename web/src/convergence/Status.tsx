import { useLayoutEffect, useRef } from "preact/hooks";
import { Slot } from "../shell/features.tsx";
import { embed } from "../state/layout.ts";
import { dragging } from "../state/link.ts";
import { state } from "../state/run.ts";
import { currentSummary } from "./summary.ts";

/** How the run is going, in words. */
export function Status() {
  const card = useRef<HTMLElement>(null);
  const held = dragging.value;
  useLayoutEffect(() => (held && card.current ? keepFromShrinking(card.current) : undefined), [held]);
  return (
    <section class="status card" aria-label="Status" ref={card}>
      <Line />
      {embed.value !== "minimal" && <Slot name="diagnosis" />}
    </section>
  );
}

/** The words come and go in a drag, and the pictures would be resized each time. Returns the way to undo it. */
function keepFromShrinking(element: HTMLElement): () => void {
  const observer = new ResizeObserver(([entry]) => {
    element.style.minHeight = `${entry?.borderBoxSize[0]?.blockSize ?? 0}px`;
  });
  observer.observe(element);
  return () => {
    observer.disconnect();
    element.style.minHeight = "";
  };
}

function Line() {
  const { tone, headline, detail } = currentSummary.value;
  return (
    <p class={`status-line ${tone}`} id="status" role="status" aria-busy={state.value === "running"}>
      <b>{headline}</b> {detail}
    </p>
  );
}
