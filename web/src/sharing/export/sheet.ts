// Lays figures out on a slide, with a heading and the link, or alone at the width of a paper's column.
import { type Capture, capture, record } from "../../ui/capture.ts";
import { Chart } from "../../ui/chart.ts";
import type { Figure } from "../../ui/figures.ts";
import type { Box } from "../../ui/raster.ts";
import { legendOf } from "../../ui/series.ts";
import { type Theme, theme } from "../../ui/theme.ts";
import { drawOverlay } from "./overlay.ts";
import type { Paper, Size } from "./paper.ts";
import { flow, words } from "./textFlow.ts";

export type Format = "slide" | "paper";

/** In units of which the type has 12 to the em. At 85 mm that makes it 8 points. */
const WIDTHS: Record<Format, number> = { slide: 800, paper: 360 };
const MARGINS: Record<Format, number> = { slide: 16, paper: 5 };
const SLIDE_HEIGHT = 450;
const STRIP_HEIGHT = 64;
/** A line plot's height over its width, on paper. */
const PLOT_SHAPE = 0.66;
/** A slide shows this many characters of its link. The file's metadata have all of it. */
const LONGEST_LINK = 250;
const REM = 16;

export interface Sheet {
  format: Format;
  /** The heading, the note under it and the link are drawn on a slide only. */
  heading: string;
  note: string;
  link: string;
  figures: Figure[];
  /** A canvas of the page, to go under the figures. */
  strip?: HTMLCanvasElement | null;
}

/** Draws a sheet on the paper that `paperOf` makes for its size. Every figure is laid out anew for its place. */
export async function drawSheet<Made extends Paper>(
  sheet: Sheet,
  paperOf: (size: Size) => Made,
): Promise<Made> {
  const { format, figures, strip, link } = sheet;
  const look = lookOf(format);
  const [margin, family] = [MARGINS[format], look.token("font")];
  const width = WIDTHS[format] - 2 * margin;
  const onSlide = (text: string, font: string, before?: RegExp) =>
    flow(words(format === "slide" ? text : "", before), width, font);
  const heading = onSlide(sheet.heading, `600 16px ${family}`);
  const note = onSlide(sheet.note, look.font);
  const address = link.length > LONGEST_LINK ? `${link.slice(0, LONGEST_LINK)}…` : link;
  const footer = onSlide(`Multigrid Lab #${address}`, `10px ${family}`, /(?=[&+,])/);

  const share = width / figures.length;
  const top = margin + heading.height + note.height;
  const end = SLIDE_HEIGHT - margin / 2 - footer.height;
  const bottom = strip ? end - STRIP_HEIGHT : end;
  const cells = figures.map((figure, index) => {
    const title = flow(words(figures.length > 1 ? figure.title : ""), share, look.font);
    const legend = flow(legendOf(figure.plotted?.series ?? []), share, look.font);
    const height = Math.floor(
      format === "slide"
        ? bottom - top - title.height - legend.height
        : (figure.drawing?.heightAt(share, REM) ?? PLOT_SHAPE * share),
    );
    const box = { left: margin + index * share, top: top + title.height, width: Math.floor(share), height };
    const size = { width: box.width, height };
    const chart = figure.plotted && new Chart(document.createElement("div"), size, look, figure.plotted);
    return { figure, title, legend, box, chart };
  });
  const lowest = Math.max(...cells.map(({ box, legend }) => box.top + box.height + legend.height));
  const size = {
    width: WIDTHS[format],
    height: format === "slide" ? SLIDE_HEIGHT : Math.ceil(lowest + margin),
  };
  const paper = paperOf(size);
  const { pen } = paper;
  // A chart lays itself out in a microtask.
  const [diagram] = strip ? await capture([strip], paper.density) : await Promise.resolve([]);

  // Nothing is awaited from here on, so the page is never painted in the colours for paper.
  document.documentElement.toggleAttribute("data-on-paper", format === "paper");
  try {
    pen.fillStyle = look.token("surface");
    pen.beginPath();
    pen.rect(0, 0, size.width, size.height);
    pen.fill();
    heading.draw(pen, margin, margin / 2, look);
    note.draw(pen, margin, margin / 2 + heading.height, look, "muted");
    for (const { figure, title, legend, box, chart } of cells) {
      title.draw(pen, box.left + margin, top, look);
      drawFigure(paper, figure, chart, box, look);
      legend.draw(pen, box.left, box.top + box.height, look);
    }
    if (strip && diagram) {
      const own = { width: strip.clientWidth, height: strip.clientHeight };
      const scale = Math.min(width / own.width, STRIP_HEIGHT / own.height);
      pen.save();
      pen.transform(scale, 0, 0, scale, (size.width - scale * own.width) / 2, bottom);
      place(paper, diagram, own);
      pen.restore();
    }
    footer.draw(pen, margin, end, look, "muted");
  } finally {
    document.documentElement.removeAttribute("data-on-paper");
    for (const { chart } of cells) chart?.destroy();
  }
  return paper;
}

/** The page's theme at a fixed size. Each colour is looked up when it is used. */
function lookOf(format: Format): Theme {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim() || name;
  return { dark: format === "slide" && theme.value.dark, rem: REM, token, font: `12px ${token("font")}` };
}

function drawFigure(paper: Paper, figure: Figure, chart: Chart | undefined, box: Box, look: Theme): void {
  const { pen } = paper;
  pen.save();
  pen.transform(1, 0, 0, 1, box.left, box.top);
  let marked = chart?.trace(pen);
  if (figure.drawing) {
    const { context, ...drawn } = record(box, paper.density);
    marked = figure.drawing.draw(context, box, look);
    place(paper, drawn, box);
  }
  const canvas = figure.canvas?.();
  if (canvas && marked) drawOverlay(pen, canvas, marked);
  pen.restore();
}

/** Puts a bitmap on the paper, and its labels over it as text. */
function place(paper: Paper, { bitmap, labels }: Capture, size: Size): void {
  paper.bitmap(bitmap, size);
  for (const write of labels) write(paper.pen);
}
