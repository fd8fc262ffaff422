import type { ComponentChildren } from "preact";
import type { StencilTable } from "#bindings";
import { useFigure } from "../../ui/figures.ts";
import { Tex } from "../../ui/Tex.tsx";
import { largestWeight, WeightCell, weightText } from "./WeightCell.tsx";

interface Props {
  title: string;
  /** What stands before the weights, in TeX. */
  lead: string;
  stencil: StencilTable;
  /** A few words on where the weights come from. */
  caption: string;
  /** A badge or a button beside the title. */
  children?: ComponentChildren;
}

/** A stencil in brackets, north at the top. */
export function StencilCard({ title, lead, stencil: { rows, sum }, caption, children }: Props) {
  const largest = largestWeight(rows.flat());
  const offset = (index: number, list: unknown[]) => index - (list.length - 1) / 2;
  useFigure({
    title: `${title} stencil`,
    table: () => ({
      columns: ["dy \\ dx", ...(rows[0] ?? []).map((_, index, row) => String(offset(index, row)))],
      rows: rows.map((row, index) => [0 - offset(index, rows), ...row.map(({ value }) => value)]),
    }),
  });
  return (
    <section class="card stencil-card" aria-label={title}>
      <div class="stencil-head">
        <h3>{title}</h3>
        {children}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide stencil */}
      <div class="bracketed" tabIndex={0}>
        <Tex>{lead}</Tex>
        <table class="weights" aria-label={`${title}: weights, north at the top`}>
          <tbody>
            {rows.map((row, j) => (
              <tr>
                {row.map((weight, i) => (
                  <WeightCell
                    weight={weight}
                    largest={largest}
                    centre={!offset(i, row) && !offset(j, rows)}
                  />
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p class="muted">
        {caption} Sum: {weightText(sum)}.
      </p>
    </section>
  );
}
