import "./cycle.css";
import { optionOf, setting } from "../../platform/state/link.ts";
import { oneCycle, playing, restart, stepBy, togglePlay } from "../../platform/state/transport.ts";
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
        <Button kind="quiet" icon="cycle" label="One cycle" onClick={oneCycle} />
      </div>
      <Select option={optionOf("speed")} value={setting("speed")} />
    </div>
  );
}
