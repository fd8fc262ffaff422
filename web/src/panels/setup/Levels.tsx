import { useLayoutEffect, useRef } from "preact/hooks";
import type { SetupLevel, SetupView, Sparsity } from "#bindings";
import { count, formatNumber } from "../../ui/format.ts";
import { prepare } from "../../ui/mapDrawing.ts";
import { type Theme, theme } from "../../ui/theme.ts";
import { useSize } from "../../ui/useSize.ts";
import { angles } from "../../workbench/field/volume/view.ts";
import { COARSE } from "./drawing.ts";
import { layOut } from "./layout.ts";
import { goTo, stage } from "./position.ts";

type Draw = (context: CanvasRenderingContext2D, side: number, look: Theme) => void;

/** Every level's points and sparsity pattern. A click shows that level. */
export function Levels({ view }: { view: SetupView }) {
  return (
    <ol class="setup-levels" aria-label="Levels">
      {view.levels.map((level, index) => (
        <li key={index}>
          <button
            type="button"
            aria-pressed={index === view.scene.level}
            onClick={() => goTo(index, stage.value)}
          >
            <Square draw={points(level, view.dimension)} />
            <Square draw={pattern(level.sparsity)} />
            <span>
              <b>Level {index}:</b> {count(level.size.unknowns, "row")},{" "}
              {formatNumber(level.size.nonzeros / level.size.unknowns, 2)}{" "}
              {level.size.nonzeros === level.size.unknowns ? "entry" : "entries"} per row
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}

/** Where a matrix has its entries. */
export function Pattern({ sparsity }: { sparsity: Sparsity }) {
  return (
    <figure class="setup-pattern">
      <Square draw={pattern(sparsity)} />
      <figcaption class="muted">
        The sparsity pattern: negative couplings are blue, and positive ones orange.
      </figcaption>
    </figure>
  );
}

function Square({ draw }: { draw: Draw }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [{ width }, look] = [useSize(canvas), theme.value];
  useLayoutEffect(() => {
    const context = prepare(canvas.current, { width, height: width });
    if (context) draw(context, width, look);
  });
  return <canvas class="setup-square" ref={canvas} />;
}

function pattern({ side, cells }: Sparsity): Draw {
  return (context, width, look) => {
    const size = width / side;
    ["series-1", "series-2", "ink"].forEach((colour, kind) => {
      context.fillStyle = look.token(colour);
      for (const cell of cells[kind] ?? [])
        context.fillRect(
          (cell % side) * size,
          Math.floor(cell / side) * size,
          Math.max(1, 0.9 * size),
          Math.max(1, 0.9 * size),
        );
    });
  };
}

function points({ lens, places }: SetupLevel, dimension: number): Draw {
  const seen = angles.value;
  return (context, width, look) => {
    const { to } = layOut(lens, dimension, { width, height: width }, 3, seen);
    const size = Math.max(
      1.25,
      Math.min(4, (0.6 * width) / (places[0].length + places[1].length) ** (1 / Math.min(dimension, 2))),
    );
    ["line-strong", COARSE].forEach((colour, kind) => {
      context.fillStyle = look.token(colour);
      for (const [x, y] of places[kind]?.map(to) ?? [])
        context.fillRect(x - size / 2, y - size / 2, size, size);
    });
  };
}
