import { change, choice, setting } from "../../platform/state/link.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { Combinations } from "./Combinations.tsx";
import { Continuation } from "./Continuation.tsx";
import { Refinement } from "./Refinement.tsx";
import "./studies.css";

const STUDIES = [
  { id: "refinement", label: "Refinement", help: "The same experiment on finer and finer grids" },
  { id: "combinations", label: "Combinations", help: "A table over all combinations of chosen options" },
  { id: "continuation", label: "Continuation", help: "A nonlinear problem's solutions as λ grows" },
];

export function StudiesPanel() {
  const study = choice("study");
  const continues = study === "continuation" || setting("problem") === "nonlinear";
  return (
    <div class="stack studies">
      <Tabs
        label="Study"
        name="study"
        items={STUDIES.filter(({ id }) => continues || id !== "continuation")}
        value={study}
        onChange={(id) => change({ study: id })}
      />
      {study === "refinement" ? <Refinement /> : study === "continuation" ? <Continuation /> : <Combinations />}
    </div>
  );
}
