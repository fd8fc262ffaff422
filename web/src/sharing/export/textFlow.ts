import type { Pen } from "../../ui/pen.ts";
import type { Theme } from "../../ui/theme.ts";

/** A piece of text. With the name of a colour it is a legend's entry, and follows a sample of its curve. */
interface Item {
  label: string;
  color?: string;
  dashed?: boolean;
  faint?: boolean;
  /** `false` for points that are not joined. */
  line?: boolean;
}

/** An SVG file may be shown in a font that is up to this many times as wide as the page's, such as DejaVu Sans. */
export const OTHER_FONT = 1.1;

let ruler: CanvasRenderingContext2D | null | undefined;

export function widthOf(text: string, font: string): number {
  ruler ??= document.createElement("canvas").getContext("2d");
  return ruler ? Object.assign(ruler, { font }).measureText(text).width : 0;
}

/** Breaks items into lines of at most `width`. `draw` sets them below a corner. */
export function flow(items: Item[], width: number, font: string) {
  const em = widthOf("M", font);
  const lineHeight = 1.7 * em;
  let [x, y] = [0, lineHeight / 2];
  const placed: (Item & { indent: number; x: number; y: number })[] = [];
  for (const item of items) {
    const indent = item.color ? 2.2 * em : 0;
    const length = indent + OTHER_FONT * widthOf(item.label, font);
    if (x > 0 && x + length > width) [x, y] = [0, y + lineHeight];
    const last = placed.at(-1);
    // A line of words is one text, which stays whole in another font.
    if (last && x > 0 && !item.color) last.label += item.label;
    else placed.push({ ...item, indent, x, y });
    x += length + indent / 2;
  }

  const draw = (pen: Pen, left: number, top: number, { token }: Theme, ink = "ink") => {
    pen.save();
    pen.transform(1, 0, 0, 1, left, top);
    Object.assign(pen, {
      font,
      fillStyle: token(ink),
      textAlign: "left",
      textBaseline: "middle",
      lineWidth: 2,
    });
    for (const { label, color, dashed, faint, line, indent, x, y } of placed) {
      pen.globalAlpha = 1;
      pen.fillText(label.trimStart(), x + indent, y, width - indent);
      if (!color) continue;
      Object.assign(pen, { strokeStyle: token(color), globalAlpha: faint ? 0.4 : 1 }).setLineDash(
        dashed ? [5, 3] : [],
      );
      pen.beginPath();
      if (line === false) pen.arc(x + em, y, 1.5, 0, 2 * Math.PI);
      else for (const end of [x, x + 1.7 * em]) pen.lineTo(end, y);
      pen.stroke();
    }
    pen.restore();
  };
  return { height: items.length ? y + lineHeight / 2 : 0, draw };
}

/** Running text, broken before spaces or at other places. */
export function words(text: string, before = /(?= )/): Item[] {
  return text ? text.split(before).map((label) => ({ label })) : [];
}
