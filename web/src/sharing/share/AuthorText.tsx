import { useRef, useState } from "preact/hooks";
import { change, setting, settings } from "../../platform/state/link.ts";

/** The title or the note. The link follows each key press, so that it is never copied half-typed. */
export function AuthorText({ name }: { name: "title" | "note" }) {
  const option = settings.find(({ key }) => key === name);
  const [draft, setDraft] = useState<string>();
  const inHistory = useRef(false);

  const attributes = {
    name,
    value: draft ?? setting(name),
    placeholder: option?.help,
    maxLength: option?.kind.type === "text" ? option.kind.max : undefined,
    onInput({ currentTarget: { value } }: { currentTarget: { value: string } }) {
      setDraft(value);
      change({ [name]: value }, { replace: inHistory.current });
      inHistory.current = true;
    },
    onBlur() {
      setDraft(undefined);
      inHistory.current = false;
    },
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch below is the control
    <label class="field">
      {option?.label}
      {name === "title" ? (
        <input type="text" autocomplete="off" {...attributes} />
      ) : (
        <textarea rows={3} {...attributes} />
      )}
    </label>
  );
}
