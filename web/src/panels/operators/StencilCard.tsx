import type { ComponentChildren } from "preact";
import type { StencilTable } from "#bindings";
import { useFigure } from "../../ui/figures.ts";
import { Tex } from "../../ui/Tex.tsx";
import type { Lead } from "./prefactor.ts";
import { largestWeight, WeightCell, weightText } from "./WeightCell.tsx";

interface Props {
  title: string;
  lead: Lead;
  stencil: StencilTable;
  /** A few words on where the weights come from. */
  caption: string;
  /** A badge or a button beside the title. */
  children?: ComponentChildren;
}

/** A stencil in brackets, north at the top. In 3D its layers stand side by side, from below. */
export function StencilCard({ title, lead, stencil, caption, children }: Props) {
  const isBox = stencil.layers.length > 0;
  const layers = isBox ? stencil.layers : [stencil.rows];
  const largest = largestWeight(layers.flat(2));
  const offset = (index: number, list: unknown[]) => index - (list.length - 1) / 2;
  const layerName = (dz: number) =>
    dz ? `${Math.abs(dz) > 1 ? `${Math.abs(dz)} ` : ""}${dz < 0 ? "below" : "above"}` : "own layer";
  useFigure({
    title: `${title} stencil`,
    table: () => ({
      columns: [
        ...(isBox ? ["dz"] : []),
        "dy \\ dx",
        ...(stencil.rows[0] ?? []).map((_, index, row) => String(offset(index, row))),
      ],
      rows: layers.flatMap((rows, k) =>
        rows.map((row, j) => [
          ...(isBox ? [offset(k, layers)] : []),
          0 - offset(j, rows),
          ...row.map(({ value }) => value / lead.scale),
        ]),
      ),
    }),
    printed: () => ({
      lead: lead.tex,
      rows: stencil.rows.map((_, j) =>
        layers.flatMap((rows, k) => [...(k ? ["|"] : []), ...(rows[j] ?? []).map(weightText)]),
      ),
    }),
    note: [lead.note, isBox && "The layers stand side by side, from below."].filter(Boolean).join(" "),
  });
  return (
    <section class="card stencil-card" aria-label={title}>
      <div class="stencil-head">
        <h3>{title}</h3>
        {children}
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll a wide stencil */}
      <div class="bracketed" tabIndex={0}>
        <Tex>{lead.tex}</Tex>
        {layers.map((rows, k) => (
          <table
            class="weights"
            aria-label={`${title}: weights${isBox ? `, ${layerName(offset(k, layers))}` : ""}, north at the top`}
          >
            {isBox && <caption>{layerName(offset(k, layers))}</caption>}
            <tbody>
              {rows.map((row, j) => (
                <tr>
                  {row.map((weight, i) => (
                    <WeightCell
                      weight={weight}
                      largest={largest}
                      centre={!offset(i, row) && !offset(j, rows) && !offset(k, layers)}
                    />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
      <p class="muted">
        {caption} Sum: {weightText(stencil.sum)}.
      </p>
    </section>
  );
}
