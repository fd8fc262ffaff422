import type { Figure } from "../../ui/figures.ts";
import { theme } from "../../ui/theme.ts";
import { drawOverlay } from "./overlay.ts";
import { flow } from "./textFlow.ts";

/** A figure as a picture that explains itself: a heading, the axes, the legend and the experiment's link. */
export async function toPng(figure: Figure, heading: string, link: string): Promise<Blob> {
  const source = figure.canvas?.();
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("2d");
  if (!source?.clientWidth || !context) throw new Error("This figure is not drawn yet.");
  const { rem, token, font } = theme.value;
  const { clientWidth: width, clientHeight: height } = source;

  const words = (text: string, after: RegExp) => text.split(after).map((label) => ({ label }));
  const top = flow(context, words(heading, /(?= )/), width, `600 ${rem}px ${token("font")}`, token("ink"));
  const legend = flow(context, figure.legend ?? [], width, font, token("ink"));
  const footer = flow(
    context,
    words(shortened(`Multigrid Lab #${link}`), /(?=[&+,])/),
    width,
    font,
    token("muted"),
  );

  const scale = source.width / width;
  canvas.width = Math.round(scale * (width + 2 * rem));
  canvas.height = Math.round(scale * (top.height + height + legend.height + footer.height + 2.5 * rem));
  context.fillStyle = token("surface");
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(scale, scale);
  context.translate(rem, rem);
  top.draw();
  // On whole pixels, the copy stays sharp.
  const { e, f } = context.getTransform();
  context.setTransform(scale, 0, 0, scale, Math.round(e), Math.round(f));
  context.drawImage(source, 0, 0, width, height);
  await drawOverlay(context, source);
  context.translate(0, height + rem / 2);
  legend.draw();
  footer.draw();
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The browser could not encode the picture.")),
    ),
  );
}

function shortened(text: string): string {
  return text.length > 300 ? `${text.slice(0, 300)}…` : text;
}
