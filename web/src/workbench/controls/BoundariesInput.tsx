import { pick } from "../../platform/state/choices.ts";
import { setting } from "../../platform/state/link.ts";
import { Select } from "./Select.tsx";
import type { InputProps } from "./TextInput.tsx";

const SIDES = ["West", "East", "South", "North", "Bottom", "Top"];

/** One condition for all sides, or one for each. */
export function BoundariesInput({ option, value, attributes }: InputProps) {
  const mixed = !option.choices.some((choice) => choice.value === value);
  const sides = SIDES.slice(0, 2 * Number(setting("dim")) || 4);
  const letters = sides.map((_, side) => value[side] ?? "D");
  const setSide = (side: number, letter: string) => {
    const opposite = side ^ 1;
    // Opposite sides are periodic together or not at all.
    if (letter === "P" || letters[opposite] === "P") letters[opposite] = letter;
    letters[side] = letter;
    pick(option.key, letters.join(""));
  };
  return (
    <>
      <Select option={option} value={value} attributes={attributes}>
        <option value={mixed ? value : sides.length === 2 ? "DN" : "DDNNDD".slice(0, sides.length)}>
          Side by side
        </option>
      </Select>
      {mixed && (
        <div class="sides">
          {sides.map((name, side) => (
            <label key={name} class="field">
              {name}
              <select value={letters[side]} onChange={(event) => setSide(side, event.currentTarget.value)}>
                {option.choices.map(({ label }) => (
                  <option key={label} value={label[0]}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
      )}
    </>
  );
}
