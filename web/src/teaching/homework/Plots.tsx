import type { HandedPlot } from "#bindings";

/** Pictures of an experiment, side by side. */
export function Plots({ plots, class: extra = "" }: { plots: HandedPlot[]; class?: string }) {
  return (
    <div class={`plots ${extra}`}>
      {plots.map(({ title, image }) => (
        <figure>
          <img src={image} alt={`Plot: ${title}`} />
          <figcaption>{title}</figcaption>
        </figure>
      ))}
    </div>
  );
}
