import { experimentLink, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { type Figure, figures } from "../../ui/figures.ts";
import { magnification } from "../../workbench/field/Magnification.tsx";
import { toGif } from "./animation.ts";
import { toCsv } from "./csv.ts";
import { FileRow } from "./FileRow.tsx";
import { toLatex } from "./latex.ts";
import { type Slide, toPng, toSvg } from "./slide.ts";
import { useSaving } from "./useSaving.tsx";

/** A longer table, such as a field's values, is of no use in print. */
const MAX_LATEX_ROWS = 300;

/** Every plot, field and table that is on the page. */
export function FigureFiles() {
  const { save, status } = useSaving();
  const caption = ({ title }: Figure) => [setting("title"), title].filter(Boolean).join(": ");
  const slide = (figure: Figure): Slide => ({
    heading: caption(figure),
    note: (figure.canvas?.()?.closest(".main-picture") && magnification.value) || "",
    figures: [figure],
    link: experimentLink.value,
  });
  const latex = (figure: Figure) => {
    const table = figure.table();
    if (table.rows.length <= MAX_LATEX_ROWS) return toLatex(table, caption(figure), experimentLink.value);
    throw new Error(
      `This has ${table.rows.length} rows, past the limit of ${MAX_LATEX_ROWS} for LaTeX. Use CSV.`,
    );
  };
  return (
    <section>
      <h3>On the page now</h3>
      {figures.value.map((figure) => (
        <FileRow name={figure.title}>
          {figure.canvas && (
            <>
              <Button onClick={() => save(`${figure.title}.png`, () => toPng(slide(figure)))}>PNG</Button>
              <Button onClick={() => save(`${figure.title}.svg`, () => toSvg(slide(figure)))}>SVG</Button>
            </>
          )}
          <Button onClick={() => save(`${figure.title}.csv`, () => toCsv(figure.table()))}>CSV</Button>
          {(!figure.canvas || figure.legend) && (
            <Button onClick={() => save(`${figure.title}.tex`, () => latex(figure))}>LaTeX</Button>
          )}
        </FileRow>
      ))}
      {setting("figure") === "none" && (
        <FileRow name="Animation" detail="A GIF of the pictures as they change.">
          <Button onClick={() => save("run.gif", (how) => toGif("run", how))}>The run</Button>
          <Button onClick={() => save("cycle.gif", (how) => toGif("cycle", how))}>One cycle in steps</Button>
        </FileRow>
      )}
      {status}
    </section>
  );
}
