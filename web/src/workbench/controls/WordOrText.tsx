import { useState } from "preact/hooks";
import { Select } from "./Select.tsx";
import { type InputProps, TextInput } from "./TextInput.tsx";

/** The last entry of such a menu, which opens a text field. */
export interface OwnText {
  /** In the menu. */
  label: string;
  /** The text to start from. */
  example: string;
  /** Of the text field. */
  name: string;
  description: string;
}

/** One of a setting's words, or text of the user's own if that is `offered`. */
export function WordOrText({
  own,
  offered = true,
  ...props
}: InputProps & { own: OwnText; offered?: boolean }) {
  const { option, value, attributes } = props;
  // Text that is being typed may pass through a word, and must not vanish then.
  const [typing, setTyping] = useState(false);
  const typed = typing || !option.choices.some((choice) => choice.value === value);
  const field = { ...attributes, id: `control-${own.name}`, name: own.name, "aria-label": own.description };
  return (
    <>
      <Select {...props} value={typed ? own.example : value}>
        {(typed || offered) && <option value={own.example}>{own.label}</option>}
      </Select>
      {typed && (
        <div class="wide" onFocusIn={() => setTyping(true)} onFocusOut={() => setTyping(false)}>
          <TextInput option={option} value={value} attributes={field} />
        </div>
      )}
    </>
  );
}
