// One slice of a box, seen flat, is drawn as a rectangle of its own.
import type { GridInfo, Picture, RunInfo } from "#bindings";
import { type Axis, axesWithin } from "../../../ui/box/projection.ts";
import { formatNumber } from "../../../ui/format.ts";
import { type PlaneInfo, placesAlong } from "../box.ts";
import { AXIS_NAMES, FREQUENCY_NAMES } from "./view.ts";

export function isPeriodic({ periodic, is_z_periodic }: RunInfo, axis: Axis): boolean {
  return axis === 2 ? is_z_periodic : periodic[axis];
}

/** The run as it is seen on a picture's flat slice, whose own axes take the place of x and y. */
export function onSlice(info: RunInfo, { slices }: Picture): PlaneInfo {
  if (!slices) return info;
  const { normal, cut } = slices;
  const [across, up] = axesWithin(normal);
  const flat = (grid: GridInfo): GridInfo => {
    if (grid.cells.length < 3) return { ...grid, points: [] };
    const cells = [across, up, normal].map((axis) => grid.cells[axis] ?? 1);
    const [xs = [], ys = [], zs = []] = cells.map((count) =>
      placesAlong(1, count + Number(!grid.is_centred), !grid.is_centred),
    );
    const isMarked = grid.points.length > 0 && zs.some((z) => Math.abs(z - (cut?.[normal] ?? -1)) < 1e-9);
    return {
      ...grid,
      cells,
      points: isMarked ? ys.flatMap((y) => xs.map((x): [number, number] => [x, y])) : [],
    };
  };
  return {
    ...info,
    grids: info.grids.map(flat),
    lengths: [info.lengths[across], info.lengths[up], info.lengths[normal]],
    periodic: [isPeriodic(info, across), isPeriodic(info, up)],
    slice: {
      axes: [across, up],
      name: cut
        ? ` at ${AXIS_NAMES[normal]} = ${formatNumber(cut[normal] * info.lengths[normal])}`
        : `, strongest over ${FREQUENCY_NAMES[normal]}`,
    },
  };
}
