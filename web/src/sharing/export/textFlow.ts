/** A piece of text. With a colour it is a legend's entry, and follows a sample of its curve. */
interface Item {
  label: string;
  color?: string;
  dashed?: boolean;
  /** `false` for points that are not joined. */
  line?: boolean;
}

/** Breaks items into lines of at most `width`. `draw` sets them at the origin, and moves it below them. */
export function flow(
  context: CanvasRenderingContext2D,
  items: Item[],
  width: number,
  font: string,
  ink: string,
) {
  context.font = font;
  const em = context.measureText("M").width;
  const lineHeight = 1.7 * em;
  let [x, y] = [0, lineHeight / 2];
  const placed = items.map((item) => {
    const indent = item.color ? 2.2 * em : 0;
    const length = indent + context.measureText(item.label).width;
    if (x > 0 && x + length > width) [x, y] = [0, y + lineHeight];
    const place = { ...item, indent, x, y };
    x += length + indent / 2;
    return place;
  });
  const height = items.length ? y + lineHeight / 2 : 0;

  const draw = () => {
    Object.assign(context, { font, fillStyle: ink, textBaseline: "middle", lineWidth: 2 });
    for (const { label, color, dashed, line, indent, x, y } of placed) {
      context.fillText(x ? label : label.trimStart(), x + indent, y, width - indent);
      if (!color) continue;
      context.strokeStyle = color;
      context.setLineDash(dashed ? [5, 3] : []);
      const dot = `M${x + em} ${y}a1.5 1.5 0 1 0 0-.01`;
      context.stroke(new Path2D(line === false ? dot : `M${x} ${y}h${1.7 * em}`));
    }
    context.translate(0, height);
  };
  return { height, draw };
}
