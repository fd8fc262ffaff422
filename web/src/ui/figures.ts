import { signal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Plotted } from "./ranges.ts";
import type { Box } from "./raster.ts";
import type { Bracketed, TableData, Watch } from "./tableData.ts";
import type { Theme } from "./theme.ts";

/** What a plot or table cannot know about its own exports, and so is told by its parent. */
export interface Exported {
  /** The link that reopens this figure, if the page's own link would not. */
  link?(): string;
  /** A sentence that a reader of the export needs beside the title, such as the cycle that a field is of. */
  note?: string;
  /** The numbers themselves, if the picture is reduced or interpolated to fit the screen. */
  exactTable?(how: Watch): Promise<TableData>;
  /** The table for LaTeX, if it differs from the one for CSV. */
  printed?(): TableData | Bracketed;
}

/** A picture that can be drawn at any size. */
export interface Drawing {
  /** Draws it with its axes. Returns the area that the figure's SVG marks cover, if it has any. */
  draw(
    context: CanvasRenderingContext2D,
    size: { width: number; height: number },
    look: Theme,
  ): Box | undefined;
  /** The height at which it fills a width. */
  heightAt(width: number, rem: number): number;
}

/** A plot, field or table on the screen, as Export sees it. A table has neither `plotted` nor `drawing`. */
export interface Figure extends Exported {
  title: string;
  /** The picture on the page. Its parent also holds the SVG of any marks over it. */
  canvas?(): HTMLCanvasElement | null | undefined;
  /** A line plot's data, from which it can be drawn at any size. */
  plotted?: Plotted;
  drawing?: Drawing;
  table(): TableData;
}

const mounted = signal<{ current: Figure }[]>([]);

/** Every figure that is mounted, oldest first, as it was last rendered. */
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
