import { useLayoutEffect, useRef } from "preact/hooks";
import type { SetupView } from "#bindings";
import { pickPlace } from "../../platform/state/pointer.ts";
import type { Pixel } from "../../ui/box/projection.ts";
import { useFigure } from "../../ui/figures.ts";
import { prepare } from "../../ui/mapDrawing.ts";
import { type Theme, theme } from "../../ui/theme.ts";
import { useDrag } from "../../ui/useDrag.ts";
import { useSize } from "../../ui/useSize.ts";
import { angles, turnBox } from "../../workbench/field/volume/view.ts";
import { drawStage } from "./drawing.ts";
import { type Layout, layOut } from "./layout.ts";
import { Pencil } from "./pencil.ts";
import { inWhole, moveLens, stage, turn } from "./position.ts";
import { tabulateDots } from "./table.ts";

/** In pixels: around the picture, and the shortest drag. */
const MARGIN = 10;
const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** A level's points and connections. A click or an arrow key picks a point, and a drag moves the lens or turns a box. */
export function SetupPicture({ view, description }: { view: SetupView; description: string }) {
  const [area, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const grabbed = useRef<{ press: PointerEvent; from: Pixel; angles: typeof angles.value }>(undefined);
  const size = useSize(area);
  const { dots, lens, picked, level } = view.scene;
  const layout = layOut(lens, view.dimension, size, MARGIN, angles.value);
  const [look, shown, turns] = [theme.value, stage.value, turn.value];

  const draw = (context: CanvasRenderingContext2D, layout: Layout, look: Theme) => {
    const { frame } = layout;
    context.save();
    context.beginPath();
    if (frame)
      context.rect(
        frame.left - MARGIN,
        frame.top - MARGIN,
        frame.width + 2 * MARGIN,
        frame.height + 2 * MARGIN,
      );
    if (frame) context.clip();
    drawStage(new Pencil(context, dots, layout, look), view, shown, turns);
    context.restore();
  };
  useLayoutEffect(() => {
    const context = prepare(canvas.current, size);
    if (context) draw(context, layout, look);
  });
  const fitted = (size: { width: number; height: number }) =>
    layOut(lens, view.dimension, size, MARGIN, angles.peek());
  useFigure({
    title: `The set-up of level ${level}`,
    note: description,
    canvas: () => canvas.current,
    drawing: {
      draw: (context, size, look) => void draw(context, fitted(size), look),
      heightAt: (width) => (fitted({ width, height: width }).frame?.height ?? 0.8 * width) + 2 * MARGIN,
    },
    table: () => tabulateDots(view, shown, turns),
  });

  /** Picks the point whose offset from a pixel costs least. */
  const pick = ([x, y]: Pixel, cost: (dx: number, dy: number) => number) => {
    let best = { cost: Number.POSITIVE_INFINITY, place: dots[picked?.dot ?? 0]?.place };
    for (const { place } of dots) {
      const [left, top] = layout.to(place);
      if (cost(left - x, top - y) < best.cost) best = { cost: cost(left - x, top - y), place };
    }
    if (best.place) pickPlace(inWhole(lens, best.place));
  };
  const drag = (event: PointerEvent, isHeld: boolean) => {
    const start = grabbed.current;
    if (!start) return;
    if (!isHeld) grabbed.current = undefined;
    const [dx, dy] = [event.clientX - start.press.clientX, event.clientY - start.press.clientY];
    const { frame } = layout;
    if (!isHeld && Math.hypot(dx, dy) < MARGIN && angles.peek() === start.angles)
      pick(start.from, Math.hypot);
    else if (frame && !isHeld)
      moveLens(lens.zoom, inWhole(lens, [0.5 - dx / frame.width, 0.5 + dy / frame.height]));
    else if (!frame && (!isHeld || Math.hypot(dx, dy) >= MARGIN)) {
      const [around, down] = [start.angles.turn - dx / 2, start.angles.tilt + dy / 2];
      turnBox(
        { turn: around - 360 * Math.round(around / 360), tilt: Math.max(-90, Math.min(90, down)) },
        isHeld,
      );
    }
  };
  const dragging = useDrag({
    onStart(press, element) {
      const { left, top } = element.getBoundingClientRect();
      grabbed.current = { press, from: [press.clientX - left, press.clientY - top], angles: angles.peek() };
    },
    onMove: (event) => drag(event, true),
    onEnd: (release) => (release ? drag(release, false) : turnBox(angles.peek(), false)),
  });
  const onKeyDown = (event: KeyboardEvent) => {
    const [arrow, own] = [ARROWS[event.key], dots[picked?.dot ?? 0]];
    if (!arrow || !own) return;
    event.preventDefault();
    pick(layout.to(own.place), (dx, dy) => {
      const ahead = dx * arrow[0] + dy * arrow[1];
      return ahead > 0.5 ? ahead + 2 * Math.abs(dx * arrow[1] - dy * arrow[0]) : Number.POSITIVE_INFINITY;
    });
  };

  return (
    <div class="setup-picture" data-dimension={view.dimension} ref={area}>
      <canvas
        ref={canvas}
        class="draggable"
        role="img"
        tabIndex={0}
        aria-label={`${description} The arrow keys pick another point.`}
        onKeyDown={onKeyDown}
        {...dragging}
      />
    </div>
  );
}
