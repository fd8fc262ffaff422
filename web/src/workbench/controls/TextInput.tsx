import type { Setting } from "#bindings";
import { asFraction } from "../../ui/format.ts";
import { useDraft } from "./useDraft.ts";

export interface InputProps {
  option: Setting;
  value: string;
  attributes: { id: string; name: string; "aria-invalid": boolean; "aria-describedby"?: string };
}

export function TextInput({ option, value, attributes }: InputProps) {
  const { draft, type, finish } = useDraft(option.key);
  const words =
    option.kind.type === "formula" && option.choices.length > 0 ? `${attributes.id}-words` : undefined;
  return (
    <>
      <input
        type="text"
        {...attributes}
        title={option.help}
        value={draft ?? (option.kind.type === "number" ? asFraction(value) : value)}
        placeholder={option.default || "none"}
        list={words}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => type(event.currentTarget.value)}
        onChange={finish}
        onBlur={finish}
      />
      {words && (
        <datalist id={words}>
          {option.choices.map((choice) => (
            <option key={choice.value} value={choice.value} />
          ))}
        </datalist>
      )}
    </>
  );
}
