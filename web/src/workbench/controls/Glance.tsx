import { useEffect, useRef } from "preact/hooks";
import { choice, link } from "../../platform/state/link.ts";
import { shot } from "../../platform/state/run.ts";
import { useSize } from "../../ui/useSize.ts";
import { currentSummary } from "../convergence/summary.ts";
import { Thumbnail } from "../field/Thumbnail.tsx";

/** On a narrow screen the picture scrolls away as the controls come, so a small copy stays above them. */
export function Glance() {
  const root = useRef<HTMLDivElement>(null);
  const shown = useSize(root).width > 0;
  return (
    <div class="glance" ref={root} aria-hidden="true">
      {shown && (choice("figure") === "none" ? <RunSummary /> : <FigureCopy />)}
    </div>
  );
}

/** A small picture of the field, and the status line. */
export function RunSummary() {
  const { headline, detail } = currentSummary.value;
  return (
    <>
      <Thumbnail
        picture={shot.value?.frame.picture}
        spectral={shot.value?.wish.camera.view === "spectrum"}
        label="The field"
      />
      <p>
        <b>{headline}</b> {detail}
      </p>
    </>
  );
}

/** How long after a change the figure may still be redrawn, and how often it is copied meanwhile. In milliseconds. */
const [PATIENCE, INTERVAL] = [5000, 60];

/** The first plot of the figure that has taken the field's place. */
function FigureCopy() {
  const copy = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const until = performance.now() + PATIENCE;
    const timer = setInterval(() => {
      const source = document.querySelector<HTMLCanvasElement>(".figure-view canvas");
      if (copy.current && source?.width && source.height) {
        const { width, height } = source;
        Object.assign(copy.current, { width, height }).getContext("2d")?.drawImage(source, 0, 0);
      }
      if (performance.now() > until) clearInterval(timer);
    }, INTERVAL);
    return () => clearInterval(timer);
  }, [link.value]);
  return <canvas class="copy" ref={copy} />;
}
