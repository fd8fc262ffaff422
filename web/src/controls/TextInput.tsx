import type { Setting } from "#bindings";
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

/** 2/3 for the link's 0.6666666666666666. It reads back as the same number. */
function asFraction(text: string): string {
  const value = Number(text);
  for (let denominator = 3; denominator <= 100 && text.length > 15; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator / denominator === value) return `${numerator}/${denominator}`;
  }
  return text;
}
