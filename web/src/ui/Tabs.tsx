import type { ComponentChildren } from "preact";
import { rove } from "./roving.ts";

interface Props<Id extends string> {
  label: string;
  items: readonly { id: Id; label: ComponentChildren; help?: string }[];
  value: string;
  onChange(id: Id): void;
  /** The link key that the tabs set. */
  name?: string;
}

/** A row of choices, one of which is shown. */
export function Tabs<Id extends string>({ label, items, value, onChange, name }: Props<Id>) {
  const focusable = items.find((item) => item.id === value) ?? items[0];
  return (
    <div
      class="tabs"
      role="tablist"
      aria-label={label}
      onKeyDown={(event) => rove(event, "[role=tab]", ["ArrowLeft", "ArrowRight"])?.click()}
    >
      {items.map((item) => (
        <button
          key={item.id}
          type="button"
          role="tab"
          name={name}
          value={item.id}
          title={item.help}
          aria-selected={item.id === value}
          tabIndex={item === focusable ? 0 : -1}
          onClick={() => onChange(item.id)}
        >
          {item.label}
        </button>
      ))}
    </div>
  );
}
