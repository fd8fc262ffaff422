// Figures as a picture that explains itself: a heading, the axes, the legends and the experiment's link.
import { type Capture, capture } from "../../ui/capture.ts";
import { Chart } from "../../ui/chart.ts";
import type { Figure } from "../../ui/figures.ts";
import type { Box } from "../../ui/raster.ts";
import { type Theme, theme } from "../../ui/theme.ts";
import { overlayOf } from "./overlay.ts";
import { canvasPaper, type Paper } from "./paper.ts";
import { SvgPaper } from "./svg.ts";
import { flow, words } from "./textFlow.ts";

/** In units of which the page's type has 16 to the em. */
export const SLIDE = { width: 800, height: 450 };
const MARGIN = 16;
/** Pixels to a unit: 1920 × 1080. */
const DENSITY = 2.4;

export interface Slide {
  heading: string;
  /** A line under the heading. */
  note: string;
  figures: Figure[];
  /** A picture under the figures. */
  strip?: HTMLCanvasElement | null;
  link: string;
}

export async function toPng(slide: Slide): Promise<Blob> {
  const paper = canvasPaper(SLIDE, DENSITY);
  await drawSlide(paper, slide, DENSITY);
  const blob = await new Promise<Blob | null>((resolve) => paper.canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not encode the picture.");
  return blob;
}

export async function toSvg(slide: Slide): Promise<string> {
  const paper = new SvgPaper(SLIDE);
  await drawSlide(paper, slide, DENSITY);
  return paper.toString();
}

export async function drawSlide(paper: Paper, slide: Slide, density: number): Promise<void> {
  const { figures, strip, link } = slide;
  const { pen } = paper;
  const family = theme.value.token("font");
  const look: Theme = { ...theme.value, rem: 16, font: `12px ${family}` };
  const [ink, muted] = [look.token("ink"), look.token("muted")];
  const width = SLIDE.width - 2 * MARGIN;
  const heading = flow(words(slide.heading), width, `600 16px ${family}`, ink);
  const note = flow(words(slide.note), width, look.font, muted);
  const address = `Multigrid Lab #${link.length > 250 ? `${link.slice(0, 250)}…` : link}`;
  const footer = flow(words(address, /(?=[&+,])/), width, `10px ${family}`, muted);

  const maps = [...figures.map((figure) => !figure.plotted && figure.canvas?.()), strip].filter(
    (map) => !!map,
  );
  if (maps.some((map) => !map.clientWidth)) throw new Error("This figure is not drawn yet.");
  const captures = await capture(
    maps,
    density * Math.max(1, ...maps.map((map) => 300 / Math.max(map.clientHeight, map.clientWidth))),
  );
  const drawMap = (map: HTMLCanvasElement, box: Box) => fit(paper, map, captures[maps.indexOf(map)], box);

  pen.fillStyle = look.token("surface");
  pen.beginPath();
  pen.rect(0, 0, SLIDE.width, SLIDE.height);
  pen.fill();
  heading.draw(pen, MARGIN, MARGIN / 2);
  note.draw(pen, MARGIN, MARGIN / 2 + heading.height);
  const top = MARGIN + heading.height + note.height;
  const end = SLIDE.height - MARGIN / 2 - footer.height;
  const bottom = strip ? end - 64 : end;
  const share = width / figures.length;
  for (const [index, figure] of figures.entries()) {
    const left = MARGIN + index * share;
    const title = flow(words(figures.length > 1 ? figure.title : ""), share, look.font, ink);
    const legend = flow(figure.legend ?? [], share, look.font, ink);
    const box = {
      left,
      top: top + title.height,
      width: share,
      height: bottom - top - title.height - legend.height,
    };
    const canvas = figure.canvas?.();
    title.draw(pen, left + (figures.length > 1 ? MARGIN : 0), top);
    if (figure.plotted) await plot(paper, figure, box, look);
    else if (canvas) await drawMap(canvas, box);
    legend.draw(pen, left, bottom - legend.height);
  }
  if (strip) await drawMap(strip, { left: MARGIN, top: bottom, width, height: end - bottom });
  footer.draw(pen, MARGIN, end);
}

/** A line plot, laid out anew for its box. */
async function plot(paper: Paper, { plotted, canvas }: Figure, box: Box, look: Theme): Promise<void> {
  if (!plotted) return;
  const size = { width: Math.floor(box.width), height: Math.floor(box.height) };
  const chart = new Chart(document.createElement("div"), size, look, plotted);
  // It lays itself out in a microtask.
  await new Promise((resume) => setTimeout(resume));
  paper.pen.save();
  paper.pen.transform(1, 0, 0, 1, box.left, box.top);
  const [inside, shown] = [chart.trace(paper.pen), canvas?.()];
  const overlay = shown && overlayOf(shown, inside);
  if (overlay) await paper.markup(overlay.svg, overlay.box);
  paper.pen.restore();
  chart.destroy();
}

/** Any other picture, as it is laid out on the screen, scaled into the middle of its box. */
async function fit(
  paper: Paper,
  canvas: HTMLCanvasElement,
  captured: Capture | undefined,
  box: Box,
): Promise<void> {
  const { clientWidth: width, clientHeight: height } = canvas;
  const scale = Math.min(box.width / width, box.height / height);
  const [left, top] = [
    box.left + (box.width - scale * width) / 2,
    box.top + (box.height - scale * height) / 2,
  ];
  paper.pen.save();
  paper.pen.transform(scale, 0, 0, scale, left, top);
  paper.bitmap(captured?.bitmap ?? canvas, { left: 0, top: 0, width, height });
  for (const write of captured?.labels ?? []) write(paper.pen);
  const overlay = overlayOf(canvas);
  if (overlay) await paper.markup(overlay.svg, overlay.box);
  paper.pen.restore();
}
