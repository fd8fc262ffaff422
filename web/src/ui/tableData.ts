export type Row = (string | number)[];

/** The numbers behind a figure. A column's heading includes its unit. */
export interface TableData {
  columns: string[];
  /** An array, or for a large field an object that makes its rows on demand. */
  rows: { length: number; slice(from?: number, to?: number): Row[] };
}

/** A stencil or a matrix as it is printed: its weights in brackets, after a formula such as `A^h = \frac{1}{h^2}`. */
export interface Bracketed {
  lead: string;
  rows: Row[];
}

/** How the making of a table or a file is cancelled, and how it reports its progress. */
export interface Watch {
  signal: AbortSignal;
  onProgress(progress: { done: number; total: number }): void;
}

/** A table without the columns that have these headings. */
export function without({ columns, rows }: TableData, headings: readonly string[]): TableData {
  const isKept = (_: unknown, at: number) => !headings.includes(columns[at] ?? "");
  return { columns: columns.filter(isKept), rows: rows.slice().map((row) => row.filter(isKept)) };
}
