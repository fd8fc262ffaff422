// A pen that writes SVG.
import type { Pen } from "../../ui/pen.ts";
import type { Paper, Size } from "./paper.ts";
import { stamp } from "./stamp.ts";
import { OTHER_FONT, widthOf } from "./textFlow.ts";

type Attributes = Record<string, string | number | undefined>;

const ANCHORS: Partial<Record<CanvasTextAlign, string>> = { center: "middle", right: "end", end: "end" };
/** From the place of a line to its baseline, in em. Many editors ignore `dominant-baseline`. */
const DROPS: Partial<Record<CanvasTextBaseline, number>> = { top: 0.78, middle: 0.3, bottom: -0.22 };

const short = (value: number) => Number(value.toFixed(2));

function element<Tag extends keyof SVGElementTagNameMap>(tag: Tag, attributes: Attributes) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) made.setAttribute(name, `${value}`);
  return made;
}

interface About {
  link: string;
  /** The pixels across the whole image at which its bitmaps are drawn. */
  pixels: number;
  /** Its width in print. */
  millimetres?: number;
}

export class SvgPaper implements Paper, Pen {
  readonly pen = this;
  readonly density: number;
  strokeStyle: Pen["strokeStyle"] = "#000";
  fillStyle: Pen["fillStyle"] = "#000";
  globalAlpha = 1;
  lineWidth = 1;
  lineJoin: CanvasLineJoin = "miter";
  lineCap: CanvasLineCap = "butt";
  font = "10px sans-serif";
  textAlign: CanvasTextAlign = "start";
  textBaseline: CanvasTextBaseline = "alphabetic";
  private dashes: number[] = [];
  private path = "";
  private readonly root: SVGSVGElement;
  /** The group that takes the next shape. */
  private group: SVGElement;
  private readonly saved: object[] = [];

  constructor({ width, height }: Size, { link, pixels, millimetres }: About) {
    const length = (units: number) => (millimetres ? `${short((units * millimetres) / width)}mm` : units);
    const size = { width: length(width), height: length(height), viewBox: `0 0 ${width} ${height}` };
    this.root = element("svg", { ...size, "xml:space": "preserve" });
    this.root.appendChild(element("metadata", {})).textContent = stamp(link);
    this.density = pixels / width;
    this.group = this.root;
  }

  toString(): string {
    // XML has no place for control characters, which a title may hold.
    const text = new XMLSerializer().serializeToString(this.root).replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
    return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
  }

  save(): void {
    const { path: _, ...state } = this;
    this.saved.push(state);
  }

  restore(): void {
    Object.assign(this, this.saved.pop());
  }

  transform(...matrix: number[]): void {
    this.enter({ transform: `matrix(${matrix.map((entry) => Number(entry.toFixed(4))).join(" ")})` });
  }

  clip(): void {
    const id = `clip${this.root.querySelectorAll("clipPath").length}`;
    this.group.appendChild(element("clipPath", { id })).append(element("path", { d: this.path }));
    this.enter({ "clip-path": `url(#${id})` });
  }

  setLineDash(lengths: number[]): void {
    this.dashes = lengths;
  }

  beginPath(): void {
    this.path = "";
  }

  moveTo(x: number, y: number): void {
    this.path += `M${short(x)} ${short(y)}`;
  }

  lineTo(x: number, y: number): void {
    this.path += `${this.path ? "L" : "M"}${short(x)} ${short(y)}`;
  }

  arc(x: number, y: number, radius: number): void {
    const half = (way: number) => `a${short(radius)} ${short(radius)} 0 1 0 ${2 * way * short(radius)} 0`;
    this.moveTo(x + radius, y);
    this.path += half(-1) + half(1);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.moveTo(x, y);
    this.path += `h${short(width)}v${short(height)}h${short(-width)}z`;
  }

  stroke(): void {
    this.shape(this.outline());
  }

  private outline(): Attributes {
    return {
      fill: "none",
      stroke: String(this.strokeStyle),
      "stroke-width": short(this.lineWidth),
      "stroke-linejoin": this.lineJoin,
      "stroke-linecap": this.lineCap === "butt" ? undefined : this.lineCap,
      "stroke-dasharray": this.dashes.map(short).join(" ") || undefined,
    };
  }

  fill(): void {
    this.shape({ fill: String(this.fillStyle) });
  }

  fillText(text: string, x: number, y: number, widest = Number.POSITIVE_INFINITY): void {
    // librsvg ignores `textLength`, so a text that is too wide is narrowed by a transform about its anchor.
    const squeeze = widest / (OTHER_FONT * widthOf(text, this.font));
    const transform = `matrix(${squeeze.toFixed(4)} 0 0 1 ${short(x * (1 - squeeze))} 0)`;
    this.write(text, x, y, { fill: String(this.fillStyle), ...(squeeze < 1 && { transform }) });
  }

  strokeText(text: string, x: number, y: number): void {
    this.write(text, x, y, this.outline());
  }

  bitmap(canvas: HTMLCanvasElement, { width, height }: Size): void {
    const image = this.group.appendChild(element("image", { width, height, preserveAspectRatio: "none" }));
    image.setAttributeNS("http://www.w3.org/1999/xlink", "xlink:href", canvas.toDataURL());
  }

  private write(text: string, x: number, y: number, paint: Attributes): void {
    if (!text) return;
    const [, weight, size = "10"] = this.font.match(/(?:(\d00|bold) )?([\d.]+)px/) ?? [];
    const label = element("text", {
      x: short(x),
      y: short(y + Number(size) * (DROPS[this.textBaseline] ?? 0)),
      "font-family": "Inter, Helvetica, Arial, sans-serif",
      "font-size": size,
      "font-weight": weight,
      "text-anchor": ANCHORS[this.textAlign],
      opacity: this.globalAlpha < 1 ? this.globalAlpha : undefined,
      ...paint,
    });
    this.group.appendChild(label).textContent = text;
  }

  private shape(attributes: Attributes): void {
    const opacity = this.globalAlpha < 1 ? this.globalAlpha : undefined;
    if (this.path) this.group.append(element("path", { d: this.path, opacity, ...attributes }));
  }

  private enter(attributes: Attributes): void {
    this.group = this.group.appendChild(element("g", attributes));
  }
}
