// What the exports of a run's picture hold: its own link, and the unknowns behind its pixels.
import { type Frame, type Key, type Picture, resolve, type View } from "#bindings";
import { runJob } from "../../platform/client/pool.ts";
import { type Changes, choice, iteration, setting } from "../../platform/state/link.ts";
import { shot } from "../../platform/state/run.ts";
import { linkShowing, pauseAt } from "../../platform/state/screen.ts";
import type { FieldRequest } from "../../platform/worker/jobs/field.ts";
import { tabulateSlices } from "../../ui/box/BoxPlot.tsx";
import { axesWithin, triple } from "../../ui/box/projection.ts";
import type { Exported } from "../../ui/figures.ts";
import { count } from "../../ui/format.ts";
import { tabulateRaster } from "../../ui/raster.ts";
import type { Series } from "../../ui/series.ts";
import type { TableData, Watch } from "../../ui/tableData.ts";
import { placesAlong } from "./box.ts";
import { valuesOf } from "./colouring.ts";
import { quantityName } from "./naming.ts";
import { isPeriodic } from "./volume/flat.ts";
import { AXIS_NAMES, FREQUENCY_NAMES } from "./volume/view.ts";

/** The frame that a picture belongs to. */
export interface Origin {
  frame: Frame;
  view: View;
  /** The keys that differ from the page's, if the picture is not the live run's. */
  keys?: Changes;
}

/** The keys of the page that decide how a field looks. */
const LOOK: readonly Key[] = [
  "title",
  "speed",
  "scale",
  "overlay",
  "section",
  "surface",
  "slice",
  "point-x",
  "point-y",
  "point-z",
  "turn",
  "tilt",
];

function onStage(): Origin | undefined {
  const seen = shot.peek();
  return seen && { frame: seen.frame, view: seen.wish.camera.view };
}

/** The link and the note of any plot of a frame's fields. */
export function frameExport(origin = onStage()): Exported {
  if (!origin) return {};
  const { frame, view, keys } = origin;
  const { cycle, step } = frame.position;
  // The Operators panel marks its point on the field.
  const panel = !keys && setting("panel") === "operators" ? "operators" : null;
  const unit = keys ? resolve(frame.history.link).iteration : iteration.value;
  return {
    link: () => linkShowing(frame.history.link, LOOK, { view, panel, at: pauseAt(frame), ...keys }),
    note: step ? `At step ${step} of ${unit} ${cycle + 1}.` : `After ${count(cycle, unit)}.`,
  };
}

/** The same for a map, a surface or a box, with the table of its unknowns or of its modes. */
export function fieldExport(picture: Picture, origin = onStage()): Exported {
  if (!origin) return {};
  const table = origin.view === "spectrum" ? modes : unknowns;
  return { ...frameExport(origin), exactTable: (how) => table(picture, requestFor(picture, origin), how) };
}

/** The unknowns or the modes behind a picture in 1D. */
export function exactCurve(picture: Picture, origin = onStage()): Series["exact"] {
  if (!origin) return undefined;
  return async (how) => {
    const request = requestFor(picture, origin);
    if (origin.view !== "spectrum") {
      const { values } = await runJob("fieldUnknowns", request, how);
      return { x: values.filter((_, at) => at % 4 === 0), y: values.filter((_, at) => at % 4 === 3) };
    }
    const { picture: full, info } = await runJob("fieldSpectrum", request, how);
    const [y, start] = [valuesOf(full), info.periodic[0] ? -1 : 0];
    return { x: placesAlong(1 - start, y.length, true).map((at) => start + at), y };
  };
}

function requestFor(picture: Picture, { frame, view }: Origin): FieldRequest {
  const position = picture === frame.first ? { cycle: 0, step: 0 } : frame.position;
  return { link: frame.history.link, position, view, isBefore: picture === frame.before };
}

/** One row for each unknown, in the order of the matrix's rows. A flat slice of a box has only its own unknowns. */
async function unknowns(picture: Picture, request: FieldRequest, how: Watch): Promise<TableData> {
  const flat = choice("slice") === "box" ? undefined : picture.slices;
  const { values, info } = await runJob("fieldUnknowns", request, how);
  const entry = (unknown: number, column: number) => values[4 * unknown + column] ?? Number.NaN;
  const all = Uint32Array.from({ length: values.length / 4 }, (_, unknown) => unknown);
  const { normal = 0, cut } = flat ?? {};
  const isOnSlice = (unknown: number) =>
    Math.abs(entry(unknown, normal) / info.lengths[normal] - (cut?.[normal] ?? Number.NaN)) < 1e-9;
  // A slice may lie on a Dirichlet side, or between the points of a cloud.
  const listed = cut && all.some(isOnSlice) ? all.filter(isOnSlice) : all;
  const hasZ = picture.slices || all.some((unknown) => entry(unknown, 2) !== 0);
  const columns = hasZ ? [0, 1, 2, 3] : [0, 1, 3];
  return {
    columns: columns.map((column) => AXIS_NAMES[column] ?? quantityName(picture)),
    rows: {
      length: listed.length,
      slice: (from, to) =>
        Array.from(listed.subarray(from, to), (unknown) => columns.map((column) => entry(unknown, column))),
    },
  };
}

/** One row for each mode. In 3D the rows are those of the walls, which show the strongest mode behind each point. */
async function modes({ slices: seen }: Picture, request: FieldRequest, how: Watch): Promise<TableData> {
  const isBox = choice("slice") === "box";
  const { picture, info } = await runJob("fieldSpectrum", request, how);
  const axes = triple((axis) => ({
    label: `${FREQUENCY_NAMES[axis]}/π`,
    range: [isPeriodic(info, axis) ? -1 : 0, 1] as const,
  }));
  const rasters = triple((normal) => {
    const raster = picture.slices?.rasters[normal] ?? picture.raster;
    return { ...raster, values: valuesOf({ ...picture, raster }) };
  });
  if (seen && isBox) return tabulateSlices({ rasters }, axes, "amplitude");
  const normal = seen?.normal ?? 2;
  const [across, up] = axesWithin(normal);
  return tabulateRaster(rasters[normal], axes[across], axes[up], "amplitude");
}
