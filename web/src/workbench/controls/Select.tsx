import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Choice } from "#bindings";
import { pick, restedLink, unavailableWords } from "../../platform/state/choices.ts";
import { labelOf, resolved } from "../../platform/state/link.ts";
import type { InputProps } from "./TextInput.tsx";

interface Props extends Omit<InputProps, "attributes">, Partial<Pick<InputProps, "attributes">> {
  /** Further options. They take the place of the one that shows an unknown value. */
  children?: ComponentChildren;
}

/** A menu of a setting's words. Those that cannot be chosen come last, under their reason. */
export function Select({ option, value, attributes, children }: Props) {
  const isKnown = option.choices.some((choice) => choice.value === value);
  const { idle } = resolved.value;
  const offered = option.choices.filter(
    (choice) => choice.value === value || !idle.includes(`${option.key}=${choice.value}`),
  );
  const rested = option.group === "page" ? undefined : restedLink.value;
  const unavailable = useMemo(
    () => (rested ? unavailableWords(rested, option.key) : undefined),
    [rested, option.key],
  );
  const reasonOf = (choice: Choice) => (choice.value === value ? undefined : unavailable?.get(choice.value));
  const words = (reason?: string) =>
    offered
      .filter((choice) => reasonOf(choice) === reason)
      .map((choice) => (
        <option key={choice.value} value={choice.value}>
          {labelOf(option, choice)}
        </option>
      ));
  return (
    <select
      name={option.key}
      aria-label={attributes ? undefined : option.label}
      title={option.help}
      {...attributes}
      value={value}
      onChange={({ currentTarget }) => {
        if (!pick(option.key, currentTarget.value)) currentTarget.value = value;
      }}
    >
      {words()}
      {children ?? (!isKnown && <option value={value}>{value}</option>)}
      {[...new Set(offered.flatMap((choice) => reasonOf(choice) ?? []))].map((reason) => (
        <optgroup key={reason} label={reason} disabled>
          {words(reason)}
        </optgroup>
      ))}
    </select>
  );
}
