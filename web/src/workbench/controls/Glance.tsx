import { useRef } from "preact/hooks";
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
      {shown && <Content />}
    </div>
  );
}

function Content() {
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
