import { edit, type Key, resolve } from "#bindings";
import { pick } from "../../platform/state/choices.ts";
import { link, setting } from "../../platform/state/link.ts";
import { runInfo } from "../../platform/state/run.ts";
import { Button } from "../../ui/Button.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";

/** A whole number, typed or stepped. */
export function Stepper(props: InputProps) {
  const { option, value } = props;
  const step = (direction: number) => {
    const next = neighbour(option.key, value, direction);
    // The buttons stop at the end of the range; only typing can leave it.
    if (resolve(edit(link.peek(), option.key, next)).refusal?.key !== option.key) pick(option.key, next);
  };
  return (
    <div class="stepper">
      <TextInput {...props} />
      <Button kind="quiet" icon="minus" label={`Decrease ${option.label}`} onClick={() => step(-1)} />
      <Button kind="quiet" icon="plus" label={`Increase ${option.label}`} onClick={() => step(1)} />
    </div>
  );
}

function neighbour(key: Key, value: string, direction: number): string {
  if (key === "n" || key === "ny" || key === "nz") {
    const cells = Number(value) || Number(setting("n"));
    const next = String(2 ** (Math[direction > 0 ? "floor" : "ceil"](Math.log2(cells)) + direction));
    return key !== "n" && next === setting("n") ? "n" : next;
  }
  if (key === "cycles") return String(Math.round(Number(value) * 2 ** direction));
  if (key === "grids") {
    const depth = runInfo.peek()?.depth ?? 2;
    const grids = Math.min(Number(value) || depth, depth) + direction;
    return grids >= depth ? "all" : String(grids);
  }
  return value
    .split(",")
    .map((count) => Number(count) + direction)
    .join();
}
