import "./question.css";
import type { LessonQuestion } from "#bindings";
import { Icon } from "../../ui/Icon.tsx";
import { Phrase } from "./Prose.tsx";

/** Options have letters, for a show of hands. */
export const letter = (option: number) => String.fromCharCode(65 + option);

interface Props {
  question: LessonQuestion;
  isRevealed: boolean;
  /** The reader's guess. */
  picked: number | undefined;
  onPick(option: number): void;
}

/** A question with its options. They stay in place once it is answered, and the right one is marked. */
export function Question({ question: { ask, options, right }, isRevealed, picked, onPick }: Props) {
  return (
    <fieldset class="question">
      <legend>
        <Phrase pieces={ask} />
      </legend>
      {options.map((option, index) => {
        const verdict = isRevealed && (index === right ? "right" : index === picked ? "wrong" : "other");
        return (
          <button
            type="button"
            class={`option ${verdict || ""}`}
            aria-disabled={isRevealed}
            onClick={() => isRevealed || onPick(index)}
          >
            <i>{letter(index)}</i>
            <span>
              <Phrase pieces={option} />
            </span>
            {verdict === "right" && <span class="visually-hidden">This is right.</span>}
            {verdict === "wrong" && <span class="visually-hidden">Your guess, which is wrong.</span>}
            <Icon name={verdict === "wrong" ? "close" : "check"} />
          </button>
        );
      })}
    </fieldset>
  );
}
