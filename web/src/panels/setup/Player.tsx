import { useEffect, useState } from "preact/hooks";
import type { SetupView } from "#bindings";
import { Button } from "../../ui/Button.tsx";
import { Range } from "../../ui/Range.tsx";
import { goTo, moveLens, stage, stepBy, turnsSeen } from "./position.ts";

/** The milliseconds for which a turn is shown while playing. The first are slow, and a level takes a few seconds. */
const pause = (seen: number) => Math.max(16, 700 * 0.88 ** seen);

/** Steps through the set-up, plays the choice of coarse points, and zooms. */
export function Player({ view }: { view: SetupView }) {
  const [playing, setPlaying] = useState(false);
  const { level, turns, lens } = view.scene;
  const [seen, isChoosing] = [turnsSeen(view), stage.value === "points"];
  const show = (count: number) =>
    goTo(level, "points", count >= turns.length ? "all" : (turns[count - 1]?.number ?? 0));
  const moves = playing && isChoosing && seen < turns.length;
  useEffect(() => {
    if (!moves) return setPlaying(false);
    const timer = setTimeout(() => show(seen + Math.ceil(seen / 100 + 0.01)), pause(seen));
    return () => clearTimeout(timer);
  }, [moves, seen]);

  const play = () => {
    if (!moves && (!isChoosing || seen === turns.length)) show(0);
    setPlaying(!moves);
  };
  const step = (direction: 1 | -1) => {
    setPlaying(false);
    stepBy(view, direction);
  };
  return (
    <div class="row setup-player">
      <Button
        kind="primary"
        icon={moves ? "pause" : "play"}
        label={moves ? "Pause the choice of coarse points" : "Play the choice of coarse points"}
        disabled={turns.length === 0}
        onClick={play}
      />
      <Button icon="back" label="Back in the set-up" onClick={() => step(-1)} />
      <Button icon="forward" label="On in the set-up" onClick={() => step(1)} />
      <Range
        aria-label="Turns taken"
        max={turns.length}
        value={seen}
        disabled={turns.length === 0}
        onMove={show}
      />
      <Button
        kind="quiet"
        icon="minus"
        label="Zoom out"
        disabled={!lens.can_zoom[0]}
        onClick={() => moveLens(lens.zoom / 1.6, lens.centre)}
      />
      <Button
        kind="quiet"
        icon="plus"
        label="Zoom in"
        disabled={!lens.can_zoom[1]}
        onClick={() => moveLens(lens.zoom * 1.6, lens.centre)}
      />
    </div>
  );
}
