import type { LessonQuestion } from "#bindings";
import { Icon } from "../../ui/Icon.tsx";
import { Phrase, Prose } from "./Prose.tsx";

/** Options have letters, for a show of hands. */
const letter = (option: number) => String.fromCharCode(65 + option);

export function Ask({ question, onPick }: { question: LessonQuestion; onPick(option: number): void }) {
  const pick = (event: MouseEvent, option: number) => {
    // The option is about to go, and the keyboard's place with it.
    const card = (event.currentTarget as Element).closest(".lesson");
    card?.querySelector<HTMLElement>("[name=onward]")?.focus({ preventScroll: true });
    onPick(option);
  };
  return (
    <fieldset class="question">
      <legend>
        <Phrase pieces={question.ask} />
      </legend>
      {question.options.map((option, index) => (
        <button type="button" class="option" onClick={(event) => pick(event, index)}>
          <i>{letter(index)}</i>
          <span>
            <Phrase pieces={option} />
          </span>
        </button>
      ))}
    </fieldset>
  );
}

/** The right option, the reader's own if it was another, and the explanation. */
export function Answer({ question, picked }: { question: LessonQuestion; picked: number | undefined }) {
  const { ask, options, right, answer } = question;
  return (
    <>
      <div class="question">
        <p class="asked">
          <Phrase pieces={ask} />
        </p>
        {options.map(
          (option, index) =>
            (index === right || index === picked) && (
              <p class={`option ${index === right ? "right" : "wrong"}`}>
                <i>{letter(index)}</i>
                <span>
                  <Phrase pieces={option} />
                </span>
                <span class="visually-hidden">
                  {index === right ? "Right." : "Your guess, which is wrong."}
                </span>
                <Icon name={index === right ? "check" : "close"} />
              </p>
            ),
        )}
      </div>
      <Prose blocks={answer} />
    </>
  );
}
