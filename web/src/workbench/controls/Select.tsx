import type { ComponentChildren } from "preact";
import { change, labelOf, resolved } from "../../platform/state/link.ts";
import { chosen } from "./difficulty.ts";
import type { InputProps } from "./TextInput.tsx";

interface Props extends Omit<InputProps, "attributes">, Partial<Pick<InputProps, "attributes">> {
  /** Further options. They take the place of the one that shows an unknown value. */
  children?: ComponentChildren;
}

export function Select({ option, value, attributes, children }: Props) {
  const isKnown = option.choices.some((choice) => choice.value === value);
  const { idle } = resolved.value;
  const offered = option.choices.filter(
    (choice) => choice.value === value || !idle.includes(`${option.key}=${choice.value}`),
  );
  return (
    <select
      name={option.key}
      aria-label={attributes ? undefined : option.label}
      title={option.help}
      {...attributes}
      value={value}
      onChange={(event) => change(chosen(option.key, event.currentTarget.value))}
    >
      {offered.map((choice) => (
        <option key={choice.value} value={choice.value}>
          {labelOf(option, choice)}
        </option>
      ))}
      {children ?? (!isKnown && <option value={value}>{value}</option>)}
    </select>
  );
}
