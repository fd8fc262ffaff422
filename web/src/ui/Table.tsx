import type { ComponentChildren } from "preact";
import { useFigure } from "./figures.ts";
import { formatNumber } from "./format.ts";

/** A value, or markup together with the plain value that Export writes for it. */
export type Cell = string | number | { text: string | number; content: ComponentChildren };

interface Props {
  title: string;
  columns: readonly Cell[];
  /** The first cell of a row is its heading. */
  rows: readonly (readonly Cell[])[];
  /** Leaves the title to screen readers, where a heading already gives it. */
  hideTitle?: boolean;
}

const plain = (cell: Cell) => (typeof cell === "object" ? cell.text : cell);

function shown(cell: Cell): ComponentChildren {
  if (typeof cell === "object") return cell.content;
  return typeof cell === "number" ? (Number.isNaN(cell) ? "–" : formatNumber(cell)) : cell;
}

/** A table that Export offers as CSV and LaTeX. */
export function Table(props: Props) {
  const { title, columns, rows } = props;
  useFigure({
    title,
    table: () => ({ columns: columns.map(plain).map(String), rows: rows.map((row) => row.map(plain)) }),
  });
  return <PlainTable {...props} />;
}

export function PlainTable({ title, columns, rows, hideTitle }: Props) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll the table
    <div class="table" tabIndex={0}>
      <table>
        <caption class={hideTitle ? "visually-hidden" : undefined}>{title}</caption>
        <thead>
          <tr>{columns.map((cell) => (plain(cell) === "" ? <td /> : <th scope="col">{shown(cell)}</th>))}</tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell, index) =>
                index ? <td>{shown(cell)}</td> : <th scope="row">{shown(cell)}</th>,
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
