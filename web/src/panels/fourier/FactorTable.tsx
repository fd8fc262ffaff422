import { useEffect, useState } from "preact/hooks";
import type { Peak, Prediction } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, experimentLink, setting } from "../../platform/state/link.ts";
import { screenLink } from "../../platform/state/screen.ts";
import { Button } from "../../ui/Button.tsx";
import { formatFactor } from "../../ui/format.ts";
import { Progress } from "../../ui/Progress.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { dimensionOf, ESTIMATES, formatMode, formatPlace } from "./names.ts";
import { qualified } from "./state.ts";

/** Every factor with its slowest mode, and four grids on demand. */
export function FactorTable({ prediction }: { prediction: Prediction }) {
  const { link, worst, frozen, allows_four_grids } = prediction;
  const [askedFor, setAskedFor] = useState<string>();
  // A link asks only for its own experiment, since four grids take long to analyse.
  useEffect(() => {
    if (setting("four-grids") !== "1") return;
    setAskedFor(experimentLink.peek());
    change({ "four-grids": null }, { replace: true });
  }, [setting("four-grids")]);
  const asked = askedFor === link && allows_four_grids;
  const four = useJob("estimate", asked ? { link, estimate: "four_grid" } : null);
  const peaks = [
    ...worst.filter((peak) => peak.estimate !== "norm"),
    ...(four.result && !four.stale ? [four.result] : []),
    ...worst.filter((peak) => peak.estimate === "norm"),
  ];

  const row = ({ estimate, value, wave, place }: Peak): Cell[] => [
    {
      text: ESTIMATES[estimate].label,
      content: <span title={ESTIMATES[estimate].help}>{ESTIMATES[estimate].label}</span>,
    },
    { text: value, content: <b data-estimate={estimate}>{formatFactor(value)}</b> },
    formatMode(wave, dimensionOf(prediction)),
    ...(frozen.length > 0 ? [formatPlace(place)] : []),
  ];
  return (
    <div class="stack">
      <Table
        title={qualified("Predicted factors")}
        columns={["factor", "value", "worst mode θ", ...(frozen.length > 0 ? ["worst place"] : [])]}
        rows={peaks.map(row)}
        exported={{ link: () => screenLink({ "four-grids": four.result && !four.stale ? 1 : null }) }}
      />
      {four.running && (
        <Progress label="Four grids" progress={four.progress} onCancel={() => setAskedFor(undefined)} />
      )}
      {four.error && <p class="muted">{four.error.message}</p>}
      {!asked && allows_four_grids && (
        <div class="row">
          <Button onClick={() => setAskedFor(link)}>Analyse four grids</Button>
        </div>
      )}
    </div>
  );
}
