import "./pane.css";
import "./smallLab.css";
import { useEffect, useState } from "preact/hooks";
import { presenting } from "../../platform/state/layout.ts";
import { Button } from "../../ui/Button.tsx";
import { Phrase } from "../lessons/Prose.tsx";
import { stop } from "../lessons/progress.ts";
import { OwnChanges } from "./OwnChanges.tsx";

/** Above the lab in the reading view: which step it shows. On a phone it also opens the lab over the whole screen. */
export function LabBar() {
  const here = stop.value;
  const [size, setSize] = useState<"small" | "whole">("small");
  useEffect(() => setSize("small"), [here?.entry.id, here?.number]);
  if (!here || presenting.value) return null;
  const isWhole = size === "whole";
  return (
    <div class="lab-bar" data-size={size}>
      <p>
        <span>
          Step {here.number}
          {here.revealed && (here.step.task ? ", solution" : ", answer")}
        </span>{" "}
        <Phrase pieces={here.step.heading} />
      </p>
      <OwnChanges here={here} />
      <Button
        kind={isWhole ? "primary" : "plain"}
        name="enlarge"
        aria-expanded={isWhole}
        onClick={() => setSize(isWhole ? "small" : "whole")}
      >
        {isWhole ? "Back to the text" : "Open the lab"}
      </Button>
    </div>
  );
}
