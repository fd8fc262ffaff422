import { useState } from "preact/hooks";
import { setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { type Figure, figures } from "../../ui/figures.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import type { Watch } from "../../ui/tableData.ts";
import { toGif } from "./animation.ts";
import { toCsv } from "./csv.ts";
import { FileRow } from "./FileRow.tsx";
import { toLatex } from "./latex.ts";
import { figurePng, figureSvg, headingOf, linkOf } from "./picture.ts";
import type { Format } from "./sheet.ts";
import { useSaving } from "./useSaving.tsx";

/** A longer table, such as a field's values, is of no use in print. */
const MAX_LATEX_ROWS = 300;

const FORMATS = [
  { id: "slide", label: "For a slide", help: "Pictures of 1920 × 1080, with a heading and the link" },
  { id: "paper", label: "For a paper", help: "Plain pictures on white, 85 mm wide, with type of 8 points" },
] as const;

type Maker = (figure: Figure, how: Watch) => Promise<BlobPart>;

/** Every plot, field and table that is on the page. */
export function FigureFiles() {
  const { save, status } = useSaving();
  const [format, setFormat] = useState<Format>("slide");
  const row = (listed: Figure, index: number) => {
    const button = (label: string, ending: string, make: Maker) => {
      const onClick = () => {
        // The run may have moved on since this dialog was drawn.
        const figure = figures.value[index] ?? listed;
        void save(figure.title + ending, (how) => make(figure, how));
      };
      return <Button onClick={onClick}>{label}</Button>;
    };
    return (
      <FileRow name={listed.title}>
        {listed.canvas && button("PNG", ".png", (figure) => figurePng(figure, format))}
        {listed.canvas && button("SVG", ".svg", (figure) => figureSvg(figure, format))}
        {button("CSV", ".csv", csv)}
        {!listed.drawing && button("LaTeX", ".tex", latex)}
      </FileRow>
    );
  };
  return (
    <section>
      <div class="file-head">
        <h3>On the page now</h3>
        <Tabs<Format> label="Pictures" items={FORMATS} value={format} onChange={setFormat} />
      </div>
      {figures.value.map(row)}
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

const numbersOf = (figure: Figure, how: Watch) => figure.exactTable?.(how) ?? figure.table();

const csv: Maker = async (figure, how) => {
  const link = linkOf(figure);
  return toCsv(await numbersOf(figure, how), link, how);
};

const latex: Maker = async (figure, how) => {
  const [link, caption] = [linkOf(figure), [headingOf(figure), figure.note].filter(Boolean).join(". ")];
  const table = figure.printed?.() ?? (await numbersOf(figure, how));
  if (table.rows.length <= MAX_LATEX_ROWS) return toLatex(table, caption, link);
  throw new Error(
    `This has ${table.rows.length} rows, past the limit of ${MAX_LATEX_ROWS} for LaTeX. Use CSV.`,
  );
};
