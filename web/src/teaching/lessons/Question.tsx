import { Icon } from "../../ui/Icon.tsx";
import type { Question } from "./lesson.ts";
import { Prose } from "./Prose.tsx";

/** Options have letters, for a show of hands. */
const letter = (option: number) => "ABCD"[option];

export function Ask({ question, onPick }: { question: Question; onPick(option: number): void }) {
  const pick = (event: MouseEvent, option: number) => {
    // The option is about to go, and the keyboard's place with it.
    const card = (event.currentTarget as Element).closest(".lesson");
    card?.querySelector<HTMLElement>("[name=onward]")?.focus({ preventScroll: true });
    onPick(option);
  };
  return (
    <fieldset class="question">
      <legend>
        <Prose>{question.ask}</Prose>
      </legend>
      {question.options.map((option, index) => (
        <button key={option} type="button" class="option" onClick={(event) => pick(event, index)}>
          <i>{letter(index)}</i>
          <span>
            <Prose>{option}</Prose>
          </span>
        </button>
      ))}
    </fieldset>
  );
}

/** The right option, the reader's own if it was another, and the explanation. */
export function Answer({ question, picked }: { question: Question; picked: number | undefined }) {
  const { ask, options, right, answer } = question;
  return (
    <>
      <div class="question">
        <p class="muted">
          <Prose>{ask}</Prose>
        </p>
        {options.map(
          (option, index) =>
            (index === right || index === picked) && (
              <p key={option} class={`option ${index === right ? "right" : "wrong"}`}>
                <i>{letter(index)}</i>
                <span>
                  <Prose>{option}</Prose>
                </span>
                <span class="visually-hidden">
                  {index === right ? "Right." : "Your guess, which is wrong."}
                </span>
                <Icon name={index === right ? "check" : "close"} />
              </p>
            ),
        )}
      </div>
      <p>
        <Prose>{answer}</Prose>
      </p>
    </>
  );
}
