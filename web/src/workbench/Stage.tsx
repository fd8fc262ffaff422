import "./field/field.css";
import { experimentValues } from "../platform/state/link.ts";
import { failure, lagging, runInfo, shot, stale } from "../platform/state/run.ts";
import { CycleDiagram } from "./cycle/CycleDiagram.tsx";
import { Ladder } from "./cycle/Ladder.tsx";
import { StepView } from "./cycle/StepView.tsx";
import { Transport } from "./cycle/Transport.tsx";
import { aspectOf } from "./field/box.ts";
import { FieldCurve } from "./field/FieldCurve.tsx";
import { FieldMap } from "./field/FieldMap.tsx";
import { Section } from "./field/Section.tsx";
import { Toolbar } from "./field/Toolbar.tsx";

/** The middle of the page: the field, the ladder of grids, and the cycle with its controls. */
export function Stage() {
  return (
    <section class="stage card" aria-label="The field">
      <Toolbar />
      <Pictures />
      <div class="player">
        <Transport />
        <CycleDiagram />
      </div>
    </section>
  );
}

function Pictures() {
  const [seen, info] = [shot.value, runInfo.value];
  if (!seen || !info) return <div class="pictures" data-dimension={experimentValues.value.dim} />;
  const { frame, wish } = seen;
  const scene = { frame, info, spectral: wish.camera.view === "spectrum" };
  const line = frame.picture.raster.height === 1;
  return (
    <div
      class={lagging.value ? "pictures lagging" : "pictures"}
      data-dimension={line ? 1 : 2}
      style={{ "--aspect": scene.spectral || line ? 1 : aspectOf(info) }}
      data-link={frame.history.link}
      aria-busy={stale.value && !failure.value}
    >
      <div class="main-picture">
        {frame.before ? (
          <StepView {...scene} before={frame.before} />
        ) : line ? (
          <FieldCurve {...scene} />
        ) : (
          <FieldMap {...scene} />
        )}
        {frame.section && !line && !frame.before && !scene.spectral && (
          <Section picture={frame.picture} info={info} cuts={frame.section} />
        )}
      </div>
      <Ladder {...scene} />
    </div>
  );
}
