import type { Picture } from "#bindings";
import { seesBox } from "../../platform/state/pointer.ts";
import { HeatMap } from "../../ui/HeatMap.tsx";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { Tex } from "../../ui/Tex.tsx";
import { coloured } from "../field/colouring.ts";
import { fieldExport, frameExport } from "../field/exported.ts";
import { curveAxes, curves, lowEdge } from "../field/FieldCurve.tsx";
import { axesOf, describeMode } from "../field/FieldMap.tsx";
import { FieldSurface, seesSurface } from "../field/FieldSurface.tsx";
import { LowFrequencies } from "../field/LowFrequencies.tsx";
import { GridPoints, PointsKey } from "../field/marks.tsx";
import { pictureName, quantityName } from "../field/naming.ts";
import { fitResolution, type Scene } from "../field/scene.ts";
import { FieldBox } from "../field/volume/FieldBox.tsx";
import { onSlice } from "../field/volume/flat.ts";
import { StepCurves } from "./StepCurves.tsx";

/** One step of a cycle: the field before it and after it, in words and as a formula. */
export function StepView({ before, ...scene }: Scene & { before: Picture }) {
  const { frame, info } = scene;
  const { position, picture: after } = frame;
  const plan = info.plans[Math.min(position.cycle, 1)] ?? [];
  const [level, action] = plan[position.step - 1] ?? [0, "solve"];
  if (!frame.explanation) return null;
  const { title, sentence, formula } = frame.explanation;
  // Two pictures can be compared by eye only on one scale, which needs them to be in the same units.
  const [first, second] = [before, after].map(({ quantity }) =>
    ["residual", "right-hand-side", "tau"].includes(quantity),
  );
  const locked = after.level === 0 && before.quantity === after.quantity ? frame.scale : undefined;
  // A difference would vanish on the scale of its terms.
  const scale =
    first === second && action !== "subtract"
      ? (locked ?? Math.max(before.largest, after.largest))
      : undefined;
  const seen = (picture: Picture) => (seesBox.value ? info : onSlice(info, picture));
  return (
    <div class="step">
      <div class="step-pictures">
        {after.raster.height === 1 && scale !== undefined ? (
          <StepCurves {...scene} before={before} reach={scale} />
        ) : (
          <>
            <Side {...scene} info={seen(before)} when="Before" picture={before} scale={scale} />
            <Side {...scene} info={seen(after)} when="After" picture={after} scale={scale} />
          </>
        )}
      </div>
      {after.raster.height > 1 && !scene.spectral && !seesBox.value && !seesSurface.value && (
        <PointsKey info={seen(after)} level={level} />
      )}
      <div class="step-words" aria-live="polite">
        <h2>{title}</h2>
        <div>
          <Tex>{formula}</Tex>
        </div>
        <p>{sentence}</p>
      </div>
    </div>
  );
}

function Side({
  when,
  picture,
  scale,
  info,
  spectral,
}: Scene & { when: string; picture: Picture; scale?: number }) {
  const title = `${when}: ${pictureName(picture, false)}${spectral ? " (spectrum)" : (info.slice?.name ?? "")}`;
  if (picture.slices && seesBox.value)
    return <FieldBox fill compact {...{ title, picture, info, spectral, scale }} onResize={fitResolution} />;
  if (picture.raster.height === 1) {
    return (
      <LinePlot
        title={title}
        height="fill"
        {...curveAxes(picture, info, spectral, scale ?? picture.largest)}
        series={curves(picture, info, spectral, { label: pictureName(picture, spectral) })}
        exported={frameExport()}
        markers={spectral ? lowEdge(info) : undefined}
      />
    );
  }
  if (seesSurface.value && !spectral) return <FieldSurface compact {...{ title, picture, info, scale }} />;
  return (
    <HeatMap
      fill
      compact
      title={title}
      {...coloured(picture, spectral, scale)}
      {...axesOf(info, spectral)}
      barLabel={spectral ? "amplitude" : quantityName(picture)}
      exported={fieldExport(picture)}
      readout={spectral ? describeMode : undefined}
      onResize={fitResolution}
    >
      {spectral ? (
        <LowFrequencies info={info} level={picture.level} />
      ) : (
        <GridPoints info={info} level={picture.level} />
      )}
    </HeatMap>
  );
}
