import type { Matrices, Matrix, Weight } from "#bindings";
import { change, choice } from "../../platform/state/link.ts";
import { useFigure } from "../../ui/figures.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { Tex } from "../../ui/Tex.tsx";
import { type Lead, transferLead } from "./prefactor.ts";
import { largestWeight, WeightCell, weightText } from "./WeightCell.tsx";

const KINDS = [
  { id: "operator", label: "A", help: "The operator on this grid" },
  { id: "restriction", label: "R", help: "Restriction from the next finer grid" },
  { id: "prolongation", label: "P", help: "Prolongation to the next finer grid" },
] as const;

/** A, R and P of one level, one at a time. */
export function MatrixCard({ matrices, lead }: { matrices: Matrices; lead: Lead }) {
  const kinds = KINDS.filter(({ id }) => matrices[id]);
  const kind = kinds.find(({ id }) => id === choice("shown-matrix")) ?? KINDS[0];
  const matrix = matrices[kind.id];
  if (!matrix) return null;
  return (
    <section class="card stencil-card" aria-label="Matrices">
      <div class="stencil-head">
        <h3>As matrices</h3>
        {kinds.length > 1 && (
          <Tabs
            label="Matrix"
            items={kinds}
            value={kind.id}
            onChange={(id) => change({ "shown-matrix": id }, { replace: true })}
          />
        )}
      </div>
      <MatrixTable
        title={`Matrix ${kind.label}`}
        lead={kind.id === "operator" ? lead : transferLead(`${kind.label} =`)}
        matrix={matrix}
      />
      <p class="muted">
        {kind.help}: {matrix.rows} × {matrix.columns}.
        {lead.note && " The unknowns are numbered with x running fastest."}
      </p>
    </section>
  );
}

function MatrixTable({ title, lead, matrix }: { title: string; lead: Lead; matrix: Matrix }) {
  const rows = Array.from({ length: matrix.rows }, () =>
    Array.from<Weight | undefined>({ length: matrix.columns }),
  );
  for (const [row, column, weight] of matrix.entries) rows[row]?.splice(column, 1, weight);
  const largest = largestWeight(matrix.entries.map(([, , weight]) => weight));
  useFigure({
    title,
    table: () => ({
      columns: Array.from({ length: matrix.columns }, (_, column) => String(column + 1)),
      rows: rows.map((row) => row.map((weight) => (weight?.value ?? 0) / lead.scale)),
    }),
    printed: () => ({
      lead: lead.tex,
      rows: rows.map((row) => row.map((weight) => (weight ? weightText(weight) : "0"))),
    }),
    note: lead.note,
  });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide matrix
    <div class="bracketed" tabIndex={0}>
      <Tex>{lead.tex}</Tex>
      <table class={matrix.columns > 16 ? "weights dense" : "weights"} aria-label={title}>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((weight) => (
                <WeightCell weight={weight} largest={largest} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
