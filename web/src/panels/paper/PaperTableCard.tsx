import type { PaperCell, PaperTable } from "#bindings";
import { useFigure } from "../../ui/figures.ts";
import { formatFactor } from "../../ui/format.ts";
import { type Cell, PlainTable } from "../../ui/Table.tsx";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { results } from "./recompute.ts";

const MARKS = "*†‡§";

/** One of the paper's tables, with the lab's figures beside the published ones. */
export function PaperTableCard({ table }: { table: PaperTable }) {
  const { name, subject, note, columns, lines } = table;
  const cells = lines.flatMap((line) => line.cells.map((cell) => ({ ...cell, cycle: line.label })));
  const resultOf = (cell: PaperCell) => results.value.get(cell.index);
  const explanations = [...new Set(cells.flatMap((cell) => resultOf(cell)?.explanation ?? []))];
  const title = `${name}. ${subject}`;
  const printed = (cell: PaperCell | undefined) => {
    const result = cell && resultOf(cell);
    return cell ? `${result ? formatFactor(result.value) : "…"} (${cell.published})` : "";
  };
  useFigure({
    title,
    table: () => ({
      columns: ["cycle", "figure", "computed", "published", "link"],
      rows: cells.map((cell) => [
        cell.cycle,
        cell.column,
        resultOf(cell)?.value ?? "",
        cell.published,
        cell.link,
      ]),
    }),
    printed: () => ({
      columns: ["Cycle", ...columns],
      rows: lines.map((line) => [
        line.label,
        ...columns.map((column) => printed(line.cells.find((cell) => cell.column === column))),
      ]),
    }),
    note: "The published figures are in brackets.",
  });

  const shown = (cell: PaperCell | undefined): Cell => {
    if (!cell) return "";
    const mark = MARKS[explanations.indexOf(resultOf(cell)?.explanation ?? "")];
    return { text: cell.published, content: <Figures cell={cell} mark={mark} /> };
  };
  const references = (explanation: string) =>
    cells
      .filter((cell) => resultOf(cell)?.explanation === explanation)
      .map((cell) => formatFactor(cell.reference))
      .join(" and ");
  const rows = lines.map((line) => [
    line.label,
    ...columns.map((column) => shown(line.cells.find((cell) => cell.column === column))),
  ]);
  return (
    <section class={`card stack ${columns.length > 5 ? "wide" : ""}`}>
      <PlainTable title={title} columns={["Cycle", ...columns.map(heading)]} rows={rows} />
      {note && <p class="paper-note">{note}</p>}
      {explanations.map((explanation, index) => (
        <p key={explanation} class="paper-note">
          <b>{MARKS[index]}</b> {explanation} An independent implementation gives {references(explanation)}.
        </p>
      ))}
    </section>
  );
}

/** A heading that breaks only at its comma. */
function heading(column: string): string {
  return column.replace(/([^,]) /g, "$1\u00a0");
}

function Figures({ cell, mark }: { cell: PaperCell; mark: string | undefined }) {
  const { link, published, reference, angle, index } = cell;
  const result = results.value.get(index);
  const difference = result ? result.value - Number(published) : Number.NaN;
  const signed = Number.isNaN(difference)
    ? ""
    : `${difference < 0 ? "−" : "+"}${Math.abs(difference).toFixed(3)}`;
  const computed = result ? formatFactor(result.value) : "…";
  const label = `Computed ${computed}, published ${published}${signed && ` (${signed})`}, independent implementation ${reference}`;
  const remarks = [angle !== undefined && `at ${angle}°`, mark && `${signed} ${mark}`].filter(Boolean);
  return (
    <div class="paper-cell" data-agreement={result?.agreement}>
      <OpenLink experiment={link} hint={label}>
        <b>{computed}</b> <span>{published}</span>
        {remarks.length > 0 && <small>{remarks.join(", ")}</small>}
      </OpenLink>
    </div>
  );
}
