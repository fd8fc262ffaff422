import { change, choice } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { LinePlot } from "../../ui/LinePlot.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { AXES } from "../../workbench/convergence/curve.ts";
import { choicesOf } from "../studies/names.ts";
import { StudyStatus } from "../studies/StudyStatus.tsx";
import { Differences } from "./Differences.tsx";
import { Fields } from "./Fields.tsx";
import { obstacle, pinPresent, pins } from "./pins.ts";
import { attempt, curves, job } from "./traces.ts";
import "./compare.css";

/** Up to four pinned experiments, side by side. */
export function ComparePanel() {
  const { progress, running } = job.value;
  return (
    <div class="stack compare" aria-busy={running}>
      <div class="row">
        <Button kind="primary" icon="pin" disabled={Boolean(obstacle.value)} onClick={pinPresent}>
          Pin this experiment
        </Button>
        <span class="muted">{obstacle.value ?? "Pin up to four, changing the settings in between."}</span>
      </div>
      {pins.value.length > 0 && (
        <>
          <StudyStatus
            job={job.value}
            activity={`Running ${pins.value[progress?.done ?? 0]?.letter ?? ""}`}
            onRepeat={() => attempt.value++}
          />
          <Differences />
          <Curves />
          <Fields />
        </>
      )}
    </div>
  );
}

function Curves() {
  const axis = choice("axis");
  const x = { label: AXES[axis]?.label ?? axis, integer: axis === "cycles", range: [0, null] as const };
  const items = choicesOf("axis").map(({ value, label }) => ({ id: value, label }));
  return (
    <div class="card stack">
      <Tabs label="Compare against" items={items} value={axis} onChange={(id) => change({ axis: id })} />
      <div class="cards">
        <LinePlot
          title="Pinned residuals"
          x={x}
          y={{ label: "relative residual", log: true }}
          series={curves("residuals")}
        />
        <LinePlot
          title="Pinned errors"
          x={x}
          y={{ label: "relative error", log: true }}
          series={curves("errors")}
        />
      </div>
    </div>
  );
}
