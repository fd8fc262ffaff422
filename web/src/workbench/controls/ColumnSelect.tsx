import { rhsChoices } from "../../platform/state/files.ts";
import { Select } from "./Select.tsx";
import type { InputProps } from "./TextInput.tsx";

/** Picks one of the right-hand sides in the user's file. */
export function ColumnSelect(props: InputProps) {
  const choices = rhsChoices.value.map((name, index) => (
    <option key={index} value={String(index + 1)}>
      {name}
    </option>
  ));
  return <Select {...props}>{choices.length > 0 ? choices : undefined}</Select>;
}
