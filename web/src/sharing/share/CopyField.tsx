import { useId, useRef, useState } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";

interface Props {
  label: string;
  /** The words on the button. */
  action: string;
  text: string;
  primary?: boolean;
}

/** Text to take away, with a button that copies it. */
export function CopyField({ label, action, text, primary }: Props) {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();
  const copied = attempt?.text === text ? attempt.copied : undefined;

  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setAttempt({ text, copied: true });
    } catch {
      // A page served over plain HTTP, or in a frame, may not use the clipboard.
      input.current?.select();
      setAttempt({ text, copied: document.execCommand("copy") });
    }
  };

  return (
    <div class="field">
      <div class="copy-label">
        <label for={id}>{label}</label>
        <span class="muted" role="status">
          {copied !== undefined && (copied ? "Copied." : "Selected: copy it with the keyboard.")}
        </span>
      </div>
      <div class="copy-row">
        <input
          id={id}
          ref={input}
          type="text"
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
        <Button kind={primary ? "primary" : "plain"} icon={copied ? "check" : "copy"} onClick={copy}>
          {action}
        </Button>
      </div>
    </div>
  );
}
