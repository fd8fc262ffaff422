import { facts, showList } from "../../platform/state/files.ts";
import { Button } from "../../ui/Button.tsx";
import { Tex } from "../../ui/Tex.tsx";

/** In place of the equation: what the user's matrix is like. Each property opens to what it means. */
export function MatrixNotes() {
  const known = facts.value;
  return (
    <>
      <div class="equation">
        <Tex>A u = f</Tex>
        {known && (
          <small>
            {known.rows.toLocaleString("en")} rows, {known.nonzeros.toLocaleString("en")} nonzeros
          </small>
        )}
      </div>
      {known?.notes.map(({ title, meaning }) => (
        <details key={title} class="matrix-note">
          <summary>{title}</summary>
          {meaning}
        </details>
      ))}
      <Button onClick={showList}>Show the files and their roles</Button>
    </>
  );
}
