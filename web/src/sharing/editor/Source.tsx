import type { RefObject } from "preact";
import { lineAt } from "./caret.ts";

interface Props {
  area: RefObject<HTMLTextAreaElement | null>;
  text: string;
  /** By line. */
  marks: Map<number, "good" | "bad">;
  onInput(text: string): void;
  onCaret(line: number): void;
}

/** The text, over an unseen copy of its lines that gives it their numbers, their marks and its height. */
export function Source({ area, text, marks, onInput, onCaret }: Props) {
  const track = ({ currentTarget }: { currentTarget: HTMLTextAreaElement }) =>
    onCaret(lineAt(currentTarget.value, currentTarget.selectionStart));
  return (
    <div class="source">
      <div>
        <div class="source-lines" aria-hidden="true">
          {text.split("\n").map((line, index) => (
            <div data-line={index + 1} data-mark={marks.get(index + 1)}>
              <span>{line || " "}</span>
            </div>
          ))}
        </div>
        <textarea
          ref={area}
          aria-label="The lesson's text"
          spellcheck={false}
          autocapitalize="off"
          value={text}
          onInput={(event) => {
            onInput(event.currentTarget.value);
            track(event);
          }}
          onSelect={track}
          onKeyUp={track}
          onClick={track}
        />
      </div>
    </div>
  );
}
