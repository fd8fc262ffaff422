import type { Key, Variation } from "#bindings";
import { change, resolved, setting, settings } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { choicesOf, keyLabel } from "./names.ts";

/** Kinds whose values hold commas, which a list of values cannot. */
const UNLISTED = ["stencil", "strokes"];

/** Chooses the options that the table varies, and the values of each. */
export function Variations({ list }: { list: Variation[] }) {
  const store = (next: Variation[]) =>
    change({ vary: next.map(({ key, values }) => `${key}:${values}`).join(";") });
  const replace = (key: Key, values: string[]) =>
    store(list.map((old) => (old.key === key ? { key, values } : old)));
  const add = (key: Key) => store([...list, { key, values: firstValues(key) }]);
  const others = settings.filter(
    ({ key, group, kind }) =>
      group !== "page" &&
      !UNLISTED.includes(kind.type) &&
      resolved.value.applies.includes(key) &&
      !list.some((variation) => variation.key === key),
  );
  return (
    <div class="card variations">
      {list.map(({ key, values }) => (
        <fieldset key={key}>
          <legend>{keyLabel(key)}</legend>
          <Values name={key} values={values} onChange={(next) => replace(key, next)} />
          <Button
            kind="quiet"
            icon="close"
            label={`Stop varying ${keyLabel(key)}`}
            disabled={list.length === 1}
            onClick={() => store(list.filter((other) => other.key !== key))}
          />
        </fieldset>
      ))}
      <select
        name="vary"
        aria-label="Vary another option"
        value=""
        onChange={({ currentTarget }) => add(currentTarget.value as Key)}
      >
        <option value="">Vary another option…</option>
        {others.map(({ key, label }) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
    </div>
  );
}

/** The present value, and another beside it where there is a list to take one from. */
function firstValues(key: Key): string[] {
  const other = choicesOf(key).find(({ value }) => value !== setting(key));
  return other ? [setting(key), other.value] : [setting(key) || "0"];
}

function Values({
  name,
  values,
  onChange,
}: {
  name: Key;
  values: string[];
  onChange(values: string[]): void;
}) {
  const choices = choicesOf(name);
  if (choices.length === 0) {
    return (
      <div class="row">
        <input
          type="text"
          name={`vary-${name}`}
          aria-label={`Values of ${keyLabel(name)}`}
          key={values.join()}
          defaultValue={values.join(", ")}
          onChange={({ currentTarget: { value } }) => /[^\s,;]/.test(value) && onChange(value.split(/[,;]/))}
        />
        <span class="muted">Values with commas between them, then Enter.</span>
      </div>
    );
  }
  const toggle = (toggled: string) => {
    const next = choices
      .map(({ value }) => value)
      .filter((value) => values.includes(value) !== (value === toggled));
    if (next.length > 0) onChange(next);
  };
  return (
    <div class="row chips">
      {choices.map(({ value, label }) => (
        <Button key={value} pressed={values.includes(value)} onClick={() => toggle(value)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
