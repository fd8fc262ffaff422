import { useEffect, useRef, useState } from "preact/hooks";
import { experimentLink } from "../platform/state/link.ts";
import { state, take } from "../platform/state/run.ts";
import { RunSummary } from "./controls/Glance.tsx";
import { isInView, showRun } from "./showRun.ts";

/** How long the end of the run stays in the preview, in milliseconds. */
const LINGER = 6000;

const isRunInView = () => isInView(".main-picture, .figure-view") || isInView(".glance");

/** Shows a run that starts while the reader has scrolled down to a panel. A click goes up to the run itself. */
export function RunPreview() {
  const run = `${take.value} ${experimentLink.value}`;
  const latest = useRef(run);
  const [isShown, setShown] = useState(false);
  const isRunning = state.value === "running";

  useEffect(() => {
    if (run !== latest.current) setShown(!isRunInView());
    latest.current = run;
  }, [run]);
  useEffect(() => {
    if (!isShown) return;
    const timer = isRunning ? undefined : setTimeout(() => setShown(false), LINGER);
    const onScroll = () => setShown(!isRunInView());
    addEventListener("scroll", onScroll, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("scroll", onScroll, true);
    };
  }, [isShown, isRunning, run]);

  if (!isShown) return null;
  // It keeps clear of the control that has started the run.
  const { top = 0 } = document.activeElement?.getBoundingClientRect() ?? {};
  return (
    <button
      type="button"
      class={top > innerHeight / 2 ? "run-preview high" : "run-preview"}
      title="Go to the run"
      onClick={showRun}
    >
      <RunSummary />
    </button>
  );
}
