import { change, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { isChanged, type Stop, undoChanges } from "../lessons/progress.ts";

/** The way from a step's controls to all of them, and back to the step's own experiment. */
export function OwnChanges({ here }: { here: Stop }) {
  const { controls } = here.step;
  const hasAll = setting("controls") === "all";
  return (
    <>
      {isChanged.value && (
        <Button
          kind="quiet"
          icon="undo"
          name="undo"
          title="The text is about the step's own settings"
          onClick={() => undoChanges(here)}
        >
          Undo my changes
        </Button>
      )}
      {controls !== "all" && (
        <Button
          kind="quiet"
          name="all-controls"
          onClick={() => change({ controls: hasAll ? controls : null })}
        >
          {hasAll ? "Fewer controls" : "All controls"}
        </Button>
      )}
    </>
  );
}
