import type { Couplings, Weight } from "#bindings";
import { useFigure } from "../../ui/figures.ts";
import { largestWeight, WeightCell } from "./WeightCell.tsx";

/** One unknown's entries in A, R and P, on a level that has no stencils. */
export function CouplingCards({ couplings, level }: { couplings: Couplings; level: number }) {
  const { unknown, operator, restriction, prolongation } = couplings;
  return (
    <div class="stencil-cards">
      <Entries
        title="Operator"
        entries={operator}
        own={unknown}
        caption={`Row ${unknown + 1} of ${level > 0 ? "the product RAP" : "the matrix A"}.`}
      />
      {level > 0 && (
        <>
          <Entries
            title="Restriction"
            entries={restriction}
            caption="The unknown gathers the residuals of the finer level with these weights."
          />
          <Entries
            title="Prolongation"
            entries={prolongation}
            caption="The unknown spreads its correction over the finer level with these weights."
          />
        </>
      )}
    </div>
  );
}

interface Props {
  title: string;
  entries: [number, Weight][];
  /** The number of the diagonal entry, if there is one. */
  own?: number;
  caption: string;
}

function Entries({ title, entries, own, caption }: Props) {
  const largest = largestWeight(entries.map(([, weight]) => weight));
  useFigure({
    title: `${title} entries`,
    note: caption,
    table: () => ({
      columns: ["unknown", "weight"],
      rows: entries.map(([number, { value }]) => [number + 1, value]),
    }),
  });
  return (
    <section class="card stencil-card" aria-label={title}>
      <h3>{title}</h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a long row */}
      <div class="bracketed" tabIndex={0}>
        <table class="weights" aria-label={`${title}: weights, under the numbers of their unknowns`}>
          <thead>
            <tr>
              {entries.map(([number]) => (
                <th scope="col" class="muted">
                  {number + 1}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            <tr>
              {entries.map(([number, weight]) => (
                <WeightCell weight={weight} largest={largest} centre={number === own} />
              ))}
            </tr>
          </tbody>
        </table>
      </div>
      <p class="muted">{caption} Above each weight is the number of the unknown that it belongs to.</p>
    </section>
  );
}
