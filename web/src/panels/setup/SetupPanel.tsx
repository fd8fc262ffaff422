import "./setup.css";
import { useState } from "preact/hooks";
import type { SetupView } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { withheld } from "../../platform/state/layout.ts";
import { choice, experimentLink, optionOf, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { formatNumber } from "../../ui/format.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { FixButton } from "../../workbench/controls/Fault.tsx";
import { SliderInput } from "../../workbench/controls/SliderInput.tsx";
import { Levels, Pattern } from "./Levels.tsx";
import { Player } from "./Player.tsx";
import { goTo, type Stage, sight, stage, turn } from "./position.ts";
import { SetupPicture } from "./SetupPicture.tsx";
import { story } from "./story.ts";

/** How algebraic multigrid makes its levels, stage by stage. */
export function SetupPanel() {
  const [attempt, setAttempt] = useState(0);
  const input = { link: experimentLink.value, sight: sight.value, attempt };
  const { result, error, running, stale, progress, cancel } = useJob("setupView", input, { follow: true });
  if (error) {
    return (
      <Notice>
        {error.message}
        <FixButton fix={error.fix} />
      </Notice>
    );
  }
  return (
    <div class="stack setup" aria-busy={running}>
      {running && (progress || !result) && (
        <Progress label="Setting up" progress={progress} onCancel={cancel} />
      )}
      {stale && !running && (
        <Notice>
          Cancelled.<Button onClick={() => setAttempt(attempt + 1)}>Set up again</Button>
        </Notice>
      )}
      {result && <Viewer view={result} />}
    </div>
  );
}

function Viewer({ view }: { view: SetupView }) {
  const { level, sparsity, lens } = view.scene;
  const stages = optionOf("setup-stage").choices.map(({ value, label }) => ({
    id: value as Stage,
    label: value === "points" && !view.is_classical ? "Aggregates" : label,
  }));
  // The coarser levels would give away the answer to a lesson's question.
  const isAsking = withheld.value.includes("answer");
  const text = story(view, stage.value, turn.value);
  return (
    <div class={`setup-viewer ${choice("figure") === "setup" ? "" : "card"}`}>
      <div class="stack">
        <Tabs
          label="Stage"
          name="setup-stage"
          items={stages}
          value={stage.value}
          onChange={(to) => goTo(level, to)}
        />
        <SetupPicture view={view} description={text} />
        <Player view={view} />
      </div>
      <div class="stack">
        {/* The slider comes before the story, whose length changes as the slider moves. */}
        {stage.value !== "matrix" && <Strength value={view.strength} />}
        <p class="setup-story" role="status">
          {text}
          {lens.zoom > 1.001 && <small class="muted"> The picture shows a part of the level.</small>}
        </p>
        {stage.value === "matrix" && <Pattern sparsity={sparsity} />}
        {!isAsking && (
          <>
            <Levels view={view} />
            <p class="muted">
              Operator complexity {formatNumber(view.operator_complexity)}, grid complexity{" "}
              {formatNumber(view.grid_complexity)}: all levels' nonzeros, and unknowns, over those of the
              finest.
            </p>
          </>
        )}
      </div>
    </div>
  );
}

function Strength({ value }: { value: number }) {
  const option = optionOf("strength");
  if (option.kind.type !== "number" || !option.kind.slider) return null;
  const shown = setting("strength") === "auto" ? String(value) : setting("strength");
  const attributes = {
    id: "setup-strength",
    name: "setup-strength",
    "aria-invalid": false,
    "aria-describedby": undefined,
  };
  return (
    <div class="control number">
      <label for={attributes.id}>{option.label}</label>
      <SliderInput option={option} value={shown} attributes={attributes} slider={option.kind.slider} />
    </div>
  );
}
