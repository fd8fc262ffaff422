import { computed } from "@preact/signals";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { runInfo, shot } from "../../platform/state/run.ts";
import { cycleToEnter, seek } from "../../platform/state/transport.ts";
import { prepare } from "../../ui/mapDrawing.ts";
import { theme } from "../../ui/theme.ts";
import { useDrag } from "../../ui/useDrag.ts";
import { useSize } from "../../ui/useSize.ts";
import { drawDiagram, layOut, type Plan } from "./diagram.ts";

const step = computed(() => shot.value?.frame.position.step ?? 0);
const stepTitle = computed(() => shot.value?.frame.explanation?.title);
/** As text, so that another run with the same cycle draws nothing again. */
const planText = computed(() => JSON.stringify(runInfo.value?.plans[Math.min(cycleToEnter.value, 1)] ?? []));
const plan = computed<Plan>(() => JSON.parse(planText.value));
const namesText = computed(() => runInfo.value?.grids.map(({ name }) => name).join() ?? "h");

/** The path of the cycle through the grids. It is also the slider that moves through the steps. */
export function CycleDiagram() {
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(root);
  const [look, steps, done] = [theme.value, plan.value, step.value];
  const names = namesText.value;
  const layout = useMemo(() => layOut(steps, names.split(","), size, look.rem), [steps, names, size, look]);
  const entered = useRef(0);

  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (context) drawDiagram(context, layout, size.width, done, look);
  }, [layout, done]);

  const scrub = (event: PointerEvent) => {
    const x = event.clientX - (root.current?.getBoundingClientRect().left ?? 0);
    const next = layout.stops.findIndex((stop) => stop.x + layout.unit / 2 >= x);
    seek({ cycle: entered.current, step: next < 0 ? steps.length : next });
  };
  const drag = useDrag({
    onStart(press) {
      entered.current = cycleToEnter.value;
      scrub(press);
    },
    onMove: scrub,
  });
  const jump = (event: KeyboardEvent) => {
    if (event.key !== "Home" && event.key !== "End") return;
    event.preventDefault();
    seek({ cycle: cycleToEnter.value, step: event.key === "Home" ? 0 : steps.length });
  };
  const title = stepTitle.value;

  return (
    <div
      class="diagram draggable"
      ref={root}
      role="slider"
      tabIndex={0}
      title="Drag to step through the cycle. Dots are sweeps, and squares are direct solves."
      aria-label="Step of the cycle"
      aria-valuemin={0}
      aria-valuemax={steps.length}
      aria-valuenow={done}
      aria-valuetext={title ? `Step ${done} of ${steps.length}: ${title}` : "Between cycles"}
      {...drag}
      onKeyDown={jump}
    >
      <canvas ref={canvas} />
    </div>
  );
}
