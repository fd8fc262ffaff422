import "./presenter.css";
import { useLayoutEffect } from "preact/hooks";
import { Button } from "../../ui/Button.tsx";
import { Challenge } from "../lessons/Challenge.tsx";
import { numberOf } from "../lessons/course.ts";
import { Phrase } from "../lessons/Prose.tsx";
import { leave, type Stop } from "../lessons/progress.ts";
import { Question } from "../lessons/Question.tsx";
import { guesses, reveal } from "./guesses.ts";
import { OwnChanges } from "./OwnChanges.tsx";
import { Pager } from "./Pager.tsx";

/** The presenter view: a step's headline and its question, above the controls that it leaves in. */
export function Presenter({ here }: { here: Stop }) {
  const { entry, step, revealed } = here;
  const number = numberOf(entry);
  // The reading view has left the page scrolled to the step's text.
  useLayoutEffect(() => scrollTo({ top: 0 }), []);
  return (
    <section class="lesson presenter card" aria-label="Lesson">
      <header>
        <p>
          {number && `Lesson ${number} · `}
          {entry.title}
        </p>
        <Button kind="quiet" icon="close" label="Leave the lesson" onClick={leave} />
      </header>
      <Pager here={here} />
      <div class="headline" aria-live="polite">
        <h2>
          <Phrase pieces={step.heading} />
        </h2>
        {step.question && (
          <Question
            question={step.question}
            isRevealed={revealed}
            picked={guesses.value.get(step)}
            onPick={(option) => reveal(here, option)}
          />
        )}
        {step.goals.length > 0 && <Challenge key={step} step={step} />}
      </div>
      <footer>
        <OwnChanges here={here} />
      </footer>
    </section>
  );
}
