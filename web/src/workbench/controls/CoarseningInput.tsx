import { useState } from "preact/hooks";
import { setting } from "../../platform/state/link.ts";
import { Select } from "./Select.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";

const LIST = "x,x,full";

/** One rule for all grids, or a list of the axes to halve on each. */
export function CoarseningInput(props: InputProps) {
  const { option, value, attributes } = props;
  // A list that is being typed may pass through a single word, and must not vanish then.
  const [typing, setTyping] = useState(false);
  const listed = typing || !option.choices.some((choice) => choice.value === value);
  const own = {
    ...attributes,
    id: `${attributes.id}-list`,
    name: "coarsen-list",
    "aria-label": "Axes to halve on each grid",
  };
  return (
    <>
      <Select {...props} value={listed ? LIST : value}>
        {(listed || setting("dim") !== "1") && <option value={LIST}>Grid by grid</option>}
      </Select>
      {listed && (
        <div class="wide" onFocusIn={() => setTyping(true)} onFocusOut={() => setTyping(false)}>
          <TextInput option={option} value={value} attributes={own} />
        </div>
      )}
    </>
  );
}
