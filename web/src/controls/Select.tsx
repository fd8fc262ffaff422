import { change } from "../state/link.ts";
import type { InputProps } from "./TextInput.tsx";

export function Select({ option, value, attributes }: Omit<InputProps, "attributes"> & Partial<InputProps>) {
  return (
    <select
      name={option.key}
      aria-label={attributes ? undefined : option.label}
      title={option.help}
      {...attributes}
      value={value}
      onChange={(event) => change({ [option.key]: event.currentTarget.value })}
    >
      {option.choices.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
      {!option.choices.some((choice) => choice.value === value) && <option value={value}>{value}</option>}
    </select>
  );
}
