import type { Operators } from "#bindings";
import { change, choice } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { galerkinProduct, galerkinSetting } from "./galerkin.ts";
import { operatorLead } from "./prefactor.ts";
import { StencilCard } from "./StencilCard.tsx";

const DESCRIPTIONS: Record<string, [title: string, caption: string]> = {
  rediscretize: ["Rediscretized", "The same differences on the coarser grid."],
  arithmetic: ["Arithmetic mean", "The same differences, with k averaged over the fine cells."],
  harmonic: ["Harmonic mean", "The same differences, with 1/k averaged over the fine cells."],
  fca: ["FCA", "Fitted to the fine symbol at low frequencies."],
};

function galerkinCaption(): string {
  const hasOwnTransfers =
    galerkinSetting("galerkin-restrict") !== "same" || galerkinSetting("galerkin-prolong") !== "same";
  return `The product ${galerkinProduct()}${hasOwnTransfers ? ", with other transfers than the cycle's" : ""}.`;
}

/** The coarse operators that the strategies give on one level. */
export function Strategies({ operators, level }: { operators: Operators; level: number }) {
  const lead = operatorLead(operators, level);
  return operators.strategies.map(({ coarse, stencils, refusal }) => {
    const [title, caption] =
      coarse === "galerkin" ? ["Galerkin", galerkinCaption()] : (DESCRIPTIONS[coarse] ?? [coarse, ""]);
    const stencil = stencils[level];
    if (!stencil) {
      return (
        <section key={coarse} class="card stencil-card" aria-label={title}>
          <h3>{title}</h3>
          <p class="muted">{refusal?.message}</p>
        </section>
      );
    }
    const inUse = choice("coarse") === coarse;
    return (
      <StencilCard key={coarse} title={title} lead={lead} stencil={stencil} caption={caption}>
        <Button
          aria-label={`${inUse ? "In use" : "Use"}: ${title}`}
          pressed={inUse}
          onClick={() => change({ coarse })}
        >
          {inUse ? "In use" : "Use"}
        </Button>
      </StencilCard>
    );
  });
}
