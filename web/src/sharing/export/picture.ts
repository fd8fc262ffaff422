// A figure on the page as a PNG or SVG file.
import { setting } from "../../platform/state/link.ts";
import { screenLink } from "../../platform/state/screen.ts";
import type { Figure } from "../../ui/figures.ts";
import { magnification } from "../../workbench/field/Magnification.tsx";
import { canvasPaper } from "./paper.ts";
import { drawSheet, type Format, type Sheet } from "./sheet.ts";
import { stampPng } from "./stamp.ts";
import { SvgPaper } from "./svg.ts";

/** The width of a column of a paper, in millimetres. */
const COLUMN = 85;
/** The pixels across a picture: a slide in full HD, and a column at 600 dots per inch. */
const PIXELS: Record<Format, number> = { slide: 1920, paper: 2008 };

/** The link that reopens a figure. */
export function linkOf(figure: Figure): string {
  return figure.link?.() ?? screenLink();
}

/** A figure's title, after the experiment's. */
export function headingOf({ title }: Figure): string {
  return [setting("title"), title].filter(Boolean).join(": ");
}

/** The PNG of a figure in `figures` that has a `canvas`, `width` pixels across. Its metadata hold its link. */
export async function figurePng(
  figure: Figure,
  format: Format = "slide",
  width = PIXELS[format],
): Promise<Blob> {
  const sheet = sheetOf(figure, format);
  const { canvas } = await drawSheet(sheet, (size) => canvasPaper(size, width / size.width));
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not encode the picture.");
  return stampPng(png, sheet.link, format === "paper" ? (1000 * width) / COLUMN : undefined);
}

export async function figureSvg(figure: Figure, format: Format): Promise<string> {
  const sheet = sheetOf(figure, format);
  const about = {
    link: sheet.link,
    pixels: PIXELS[format],
    millimetres: format === "paper" ? COLUMN : undefined,
  };
  return String(await drawSheet(sheet, (size) => new SvgPaper(size, about)));
}

function sheetOf(figure: Figure, format: Format): Sheet {
  const magnified = figure.canvas?.()?.closest(".main-picture") && magnification.value;
  const note = [figure.note, magnified && `${magnified}.`].filter(Boolean).join(" ");
  return { format, heading: headingOf(figure), note, figures: [figure], link: linkOf(figure) };
}
