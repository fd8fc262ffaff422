import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Plotted } from "./ranges.ts";
import type { TableData } from "./tableData.ts";

/** A plot, field or table on the screen, as Export sees it. */
export interface Figure {
  title: string;
  /** The picture with its axes, on a transparent background. A table has none. */
  canvas?(): HTMLCanvasElement | null | undefined;
  /** A line plot's data, from which it can be drawn at any size. */
  plotted?: Plotted;
  /** The curves' names, with CSS colours. */
  legend?: { label: string; color: string; dashed?: boolean; line?: boolean }[];
  table(): TableData;
}

const mounted = signal<{ current: Figure }[]>([]);

/** Every figure that is mounted, oldest first. */
export const figures = {
  get value(): Figure[] {
    return mounted.value.map((entry) => entry.current);
  },
};

/** Lists a figure in `figures` while the component is mounted. */
export function useFigure(figure: Figure): void {
  const entry = useRef(figure);
  entry.current = figure;
  useEffect(() => {
    mounted.value = [...mounted.peek(), entry];
    return () => {
      mounted.value = mounted.peek().filter((other) => other !== entry);
    };
  }, []);
}
