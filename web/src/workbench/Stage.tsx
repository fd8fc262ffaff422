import "./field/field.css";
import { experimentValues } from "../platform/state/link.ts";
import { seesBox } from "../platform/state/pointer.ts";
import { failure, lagging, runInfo, shot, stale } from "../platform/state/run.ts";
import { CycleDiagram } from "./cycle/CycleDiagram.tsx";
import { Ladder } from "./cycle/Ladder.tsx";
import { StepView } from "./cycle/StepView.tsx";
import { Transport } from "./cycle/Transport.tsx";
import { aspectOf } from "./field/box.ts";
import { FieldCurve } from "./field/FieldCurve.tsx";
import { FieldMap } from "./field/FieldMap.tsx";
import { FieldSurface, seesSurface } from "./field/FieldSurface.tsx";
import { Magnification } from "./field/Magnification.tsx";
import { capitalized, pictureName } from "./field/naming.ts";
import { Section } from "./field/Section.tsx";
import { Success, showsSuccess } from "./field/Success.tsx";
import { boxOverlays, describe, fitResolution, type Scene } from "./field/scene.ts";
import { Toolbar } from "./field/Toolbar.tsx";
import { FieldBox } from "./field/volume/FieldBox.tsx";
import { onSlice } from "./field/volume/flat.ts";
import { SliceBar } from "./field/volume/SliceBar.tsx";

/** The middle of the page: the field, the ladder of grids, and the cycle with its controls. */
export function Stage() {
  return (
    <section class="stage card" aria-label="The field">
      <Toolbar />
      <Pictures />
      <SliceBar />
      <div class="player">
        <Transport />
        <CycleDiagram />
      </div>
    </section>
  );
}

function Pictures() {
  const [seen, info] = [shot.value, runInfo.value];
  if (!seen || !info) {
    // The room is kept, so that the first picture moves nothing.
    return (
      <div class="pictures" data-dimension={experimentValues.value.dim}>
        <div class="main-picture" />
        <div class="ladder" />
      </div>
    );
  }
  const { frame, wish } = seen;
  const scene = { frame, info, spectral: wish.camera.view === "spectrum" };
  const line = frame.picture.raster.height === 1;
  const { slices } = frame.picture;
  const [isBox, flat] = [slices && seesBox.value, onSlice(info, frame.picture)];
  const isSurface = seesSurface.value && !slices && !scene.spectral;
  const isMap = !frame.before && !line && !isBox && !isSurface;
  return (
    <div
      class={`pictures ${lagging.value ? "lagging" : ""} ${showsSuccess.value ? "solved" : ""}`}
      data-dimension={line ? 1 : slices ? 3 : 2}
      style={{ "--aspect": scene.spectral || line || slices ? 1 : aspectOf(info) }}
      data-link={frame.history.link}
      aria-busy={stale.value && !failure.value}
    >
      <div class="main-picture">
        {!isMap && <Magnification />}
        {frame.before ? (
          <StepView {...scene} before={frame.before} />
        ) : line ? (
          <FieldCurve {...scene} />
        ) : isBox ? (
          <MainBox {...scene} />
        ) : isSurface ? (
          <MainSurface {...scene} />
        ) : (
          <FieldMap {...scene} info={flat} />
        )}
        {!isMap && <Success />}
        {frame.section && !line && !isBox && !frame.before && !scene.spectral && (
          <Section picture={frame.picture} info={flat} cuts={frame.section} />
        )}
      </div>
      <Ladder {...scene} />
    </div>
  );
}

function MainBox({ frame, info, spectral }: Scene) {
  const { picture } = frame;
  return (
    <FieldBox
      fill
      hideTitle
      {...{ picture, info, spectral }}
      title={capitalized(pictureName(picture, spectral))}
      description={describe(frame, picture)}
      scale={frame.scale}
      overlays={boxOverlays.value}
      onResize={fitResolution}
    />
  );
}

function MainSurface({ frame, info }: Scene) {
  const { picture, scale } = frame;
  const title = capitalized(pictureName(picture, false));
  return (
    <FieldSurface hideTitle {...{ title, picture, info, scale }} description={describe(frame, picture)} />
  );
}
