import { useState } from "preact/hooks";
import { change, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";
import { useDraft } from "./useDraft.ts";

const LAPLACIAN: Record<string, string> = { 1: "-1,2,-1", 2: "0,-1,0;-1,4,-1;0,-1,0" };

/** The user's stencil as a grid of cells, and as text. Pasting a whole matrix into any cell fills the grid. */
export function StencilInput(props: InputProps) {
  const { key } = props.option;
  const [grown, setGrown] = useState(false);
  // The link's text cannot hold a cell that is still being typed, such as "0," or "".
  const [typed, setTyped] = useState<string[][]>();
  const { type, finish } = useDraft(key);
  const text = props.value || LAPLACIAN[setting("dim")] || "";
  const stored = text.split(";").map((row) => row.split(","));
  const width = grown || stored.length > 3 || (stored[0]?.length ?? 0) > 3 ? 5 : 3;
  const fitted = (size: number) => centred(stored, setting("dim") === "1" ? 1 : size, size);
  const cells = typed ?? fitted(width);

  const setCell = (row: number, column: number, text: string) => {
    const next = cells.map((line, at) =>
      at === row ? line.map((cell, at) => (at === column ? text : cell)) : line,
    );
    setTyped(next);
    type(written(next));
  };
  const leave = () => {
    finish();
    setTyped(undefined);
  };
  const paste = (event: ClipboardEvent) => {
    const text = event.clipboardData?.getData("text") ?? "";
    if (!/[;[\s]|,.*,/.test(text.trim())) return;
    event.preventDefault();
    leave();
    change({ [key]: text });
  };
  const resize = () => {
    setGrown(width === 3);
    if (width === 5) change({ [key]: written(fitted(3)) });
  };

  return (
    <div class="stencil-input" onPaste={paste}>
      <TextInput {...props} value={text} />
      <div class="stencil-cells" style={{ gridTemplateColumns: `repeat(${width}, 1fr)` }}>
        {cells.map((line, row) =>
          line.map((cell, column) => (
            <input
              type="text"
              aria-label={`Stencil row ${row + 1}, column ${column + 1}`}
              class={2 * row + 1 === cells.length && 2 * column + 1 === width ? "centre" : undefined}
              value={cell}
              placeholder="0"
              autocomplete="off"
              onInput={(event) => setCell(row, column, event.currentTarget.value)}
              onChange={leave}
              onBlur={leave}
            />
          )),
        )}
      </div>
      <div class="row muted">
        <small>Type, or paste a matrix.</small>
        <Button kind="quiet" onClick={resize}>
          {width === 3 ? "Wider" : "Narrower"}
        </Button>
      </div>
    </div>
  );
}

/** The middle of `rows`, cut or padded to a size. */
function centred(rows: string[][], height: number, width: number): string[][] {
  const middle = <Item,>(items: Item[], size: number) =>
    Array.from({ length: size }, (_, index) => items[index + ((items.length - size) >> 1)]);
  return middle(rows, height).map((row = []) =>
    middle(row, width).map((cell) => (cell === "0" ? "" : (cell ?? ""))),
  );
}

function written(cells: string[][]): string {
  return cells
    .map((row) => row.map((cell) => cell.replace(",", ".").replaceAll(" ", "") || "0").join(","))
    .join(";");
}
