import type { ComponentType } from "preact";
import { change, choice, optionOf, setting } from "../../platform/state/link.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { Combinations } from "./Combinations.tsx";
import { Continuation } from "./Continuation.tsx";
import { OwnCode } from "./OwnCode.tsx";
import { Refinement } from "./Refinement.tsx";
import { Search } from "./Search.tsx";
import "./studies.css";

const STUDIES: Record<string, [ComponentType, string]> = {
  refinement: [Refinement, "The same experiment on finer and finer grids"],
  combinations: [Combinations, "A table over all combinations of chosen options"],
  search: [Search, "The methods that solve this problem with the least work"],
  code: [OwnCode, "Whether your own program's residuals are right, and which mistake explains them"],
  continuation: [Continuation, "A nonlinear problem's solutions as λ grows"],
};

export function StudiesPanel() {
  const study = choice("study");
  const continues = study === "continuation" || setting("problem") === "nonlinear";
  const offered = optionOf("study").choices.filter(({ value }) => continues || value !== "continuation");
  const Study = STUDIES[study]?.[0] ?? Refinement;
  return (
    <div class="stack studies">
      <Tabs
        label="Study"
        name="study"
        items={offered.map(({ value, label }) => ({ id: value, label, help: STUDIES[value]?.[1] }))}
        value={study}
        onChange={(id) => change({ study: id })}
      />
      <Study />
    </div>
  );
}
