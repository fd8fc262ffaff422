import type { Dot, SetupView } from "#bindings";
import type { TableData } from "../../ui/tableData.ts";
import { AXIS_NAMES } from "../../workbench/field/volume/view.ts";
import type { Stage } from "./position.ts";

type Column = [heading: string, value: (dot: Dot, index: number) => number | undefined];

/** The points in the picture, with what this stage and turn show of each. Unknowns are numbered from 1. */
export function tabulateDots(view: SetupView, stage: Stage, turn: number): TableData {
  const { dots, picked, turns } = view.scene;
  const isReached = (own: number | undefined) => own !== undefined && own <= turn;
  const weights = new Map(picked?.basis.length ? picked.basis : picked?.sources);
  const isSplit = turns.length > 0 && (stage === "points" || stage === "interpolation");
  const columns: (Column | false)[] = [
    ...AXIS_NAMES.slice(0, view.dimension).map((name, axis): Column => [name, (dot) => dot.position[axis]]),
    ["Unknown", ({ unknown }) => unknown + 1],
    stage === "error" && ["Smooth error", ({ error }) => error],
    isSplit && [
      "Coarse",
      ({ decided, seeded }) => (isReached(seeded) ? 1 : isReached(decided) ? 0 : undefined),
    ],
    isSplit &&
      !view.is_classical && [
        "Aggregate",
        ({ decided, aggregate }) => (isReached(decided) ? aggregate?.[0] : undefined),
      ],
    isSplit && stage === "interpolation" && ["Interpolation weight", (_, index) => weights.get(index)],
  ];
  const shown = columns.filter((column) => column !== false);
  return {
    columns: shown.map(([heading]) => heading),
    rows: dots.map((dot, index) => shown.map(([, value]) => value(dot, index) ?? Number.NaN)),
  };
}
