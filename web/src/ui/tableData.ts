/** The numbers behind a figure. */
export interface TableData {
  columns: string[];
  rows: (string | number)[][];
}
