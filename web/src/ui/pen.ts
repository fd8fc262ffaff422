/** The part of a canvas's context that an SVG file can follow too. */
export interface Pen
  extends Pick<
    CanvasRenderingContext2D,
    | "strokeStyle"
    | "fillStyle"
    | "globalAlpha"
    | "lineWidth"
    | "lineJoin"
    | "lineCap"
    | "font"
    | "textAlign"
    | "textBaseline"
  > {
  save(): void;
  restore(): void;
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  setLineDash(lengths: number[]): void;
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  /** Whole circles only. */
  arc(x: number, y: number, radius: number, from: number, to: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  stroke(): void;
  fill(): void;
  clip(): void;
  fillText(text: string, x: number, y: number, widest?: number): void;
  strokeText(text: string, x: number, y: number): void;
}
