import { change, choice } from "../../platform/state/link.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { Combinations } from "./Combinations.tsx";
import { Refinement } from "./Refinement.tsx";
import "./studies.css";

const STUDIES = [
  { id: "refinement", label: "Refinement", help: "The same experiment on finer and finer grids" },
  { id: "combinations", label: "Combinations", help: "A table over all combinations of chosen options" },
];

export function StudiesPanel() {
  const study = choice("study");
  return (
    <div class="stack studies">
      <Tabs
        label="Study"
        name="study"
        items={STUDIES}
        value={study}
        onChange={(id) => change({ study: id })}
      />
      {study === "refinement" ? <Refinement /> : <Combinations />}
    </div>
  );
}
