import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type Exported, useFigure } from "./figures.ts";
import { formatNumber } from "./format.ts";
import { type TableData, without } from "./tableData.ts";
import { useSize } from "./useSize.ts";

/** A value, or markup together with the plain value that Export writes for it and the unit of that value. */
export type Cell = string | number | { text: string | number; content: ComponentChildren; unit?: string };

interface Props {
  title: string;
  columns: readonly Cell[];
  /** The first cell of a row is its heading. */
  rows: readonly (readonly Cell[])[];
  /** Leaves the title to screen readers, where a heading already gives it. */
  hideTitle?: boolean;
  /** The headings of columns that are of no use in print, such as one of links. */
  unprinted?: readonly string[];
  exported?: Exported;
}

const plain = (cell: Cell) => (typeof cell === "object" ? cell.text : cell);

function shown(cell: Cell): ComponentChildren {
  if (typeof cell === "object") return cell.content;
  return typeof cell === "number" ? (Number.isNaN(cell) ? "–" : formatNumber(cell)) : cell;
}

/** The plain values. A unit goes into the heading of its column, or of its row if the column holds other numbers too. */
function plainTable({ columns, rows }: Props): TableData {
  const unitOf = (cell?: Cell) => (typeof cell === "object" ? cell.unit : undefined);
  const withUnit = (heading: string | number, unit?: string) => (unit ? `${heading} (${unit})` : heading);
  const units = columns.map((_, at) => {
    const numbers = rows.map((row) => row[at] ?? "").filter((cell) => typeof plain(cell) === "number");
    return new Set(numbers.map(unitOf)).size === 1 ? unitOf(numbers[0]) : undefined;
  });
  return {
    columns: columns.map((cell, at) => String(withUnit(plain(cell), units[at]))),
    rows: rows.map((row) => {
      const unit = row.map((cell, at) => (units[at] ? undefined : unitOf(cell))).find(Boolean);
      return row.map((cell, at) => (at ? plain(cell) : withUnit(plain(cell), unit)));
    }),
  };
}

/** A table that Export offers as CSV and LaTeX. */
export function Table(props: Props) {
  const { title, unprinted = [], exported } = props;
  const table = () => plainTable(props);
  useFigure({ title, table, printed: () => without(table(), unprinted), ...exported });
  return <PlainTable {...props} />;
}

export function PlainTable({ title, columns, rows, hideTitle }: Props) {
  const root = useRef<HTMLDivElement>(null);
  const { width } = useSize(root);
  // The width that the table was found not to fit. On a phone it then lists the cells of each row under one another.
  const [tooNarrow, setTooNarrow] = useState<number>();
  useLayoutEffect(() => {
    if (root.current && root.current.scrollWidth > root.current.clientWidth + 1) setTooNarrow(width);
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll the table
    <div class="table" tabIndex={0} ref={root} data-overflows={tooNarrow === width}>
      <table>
        <caption class={hideTitle ? "visually-hidden" : undefined}>{title}</caption>
        <thead>
          <tr>{columns.map((cell) => (plain(cell) === "" ? <td /> : <th scope="col">{shown(cell)}</th>))}</tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((cell, index) =>
                index ? (
                  <td data-column={plain(columns[index] ?? "")}>{shown(cell)}</td>
                ) : (
                  <th scope="row" data-column={plain(columns[0] ?? "")}>
                    {shown(cell)}
                  </th>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
