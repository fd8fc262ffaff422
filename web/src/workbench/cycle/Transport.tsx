import "./cycle.css";
import { iteration, optionOf, setting } from "../../platform/state/link.ts";
import { pausedAt } from "../../platform/state/run.ts";
import { nextGrid, oneCycle, playing, restart, stepBy, togglePlay } from "../../platform/state/transport.ts";
import { Button } from "../../ui/Button.tsx";
import { Select } from "../controls/Select.tsx";

export function Transport() {
  return (
    <div class="transport">
      <div class="transport-buttons">
        <Button kind="quiet" icon="restart" label="Restart" onClick={restart} />
        <Button kind="quiet" icon="back" label="Step back" onClick={() => stepBy(-1)} />
        <Button
          kind="primary"
          icon={playing.value ? "pause" : "play"}
          label={playing.value ? "Pause" : "Play"}
          onClick={togglePlay}
        />
        <Button kind="quiet" icon="forward" label="Step forward" onClick={() => stepBy(1)} />
        <Button kind="quiet" icon="cycle" label={`One ${iteration.value}`} onClick={oneCycle} />
      </div>
      {/* Inside a cycle nothing plays, so the speed gives up its place. */}
      {pausedAt.value?.step && setting("cycle") !== "none" ? (
        <Button onClick={nextGrid}>Next grid</Button>
      ) : (
        <Select option={optionOf("speed")} value={setting("speed")} />
      )}
    </div>
  );
}
