import "./lessons.css";
import { useState } from "preact/hooks";
import { change, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { useClicker } from "./clicker.ts";
import { COURSE } from "./course/index.ts";
import type { Step } from "./lesson.ts";
import { Pager } from "./Pager.tsx";
import { Prose } from "./Prose.tsx";
import { go, leave, linkOf, neighbour, stop } from "./progress.ts";
import { Answer, Ask } from "./Question.tsx";
import { hasLeft } from "./scene.ts";

/** The open lesson's step, above the controls that it leaves in. */
export function LessonCard() {
  useClicker();
  const [guess, setGuess] = useState<{ step: Step; option: number }>();
  const here = stop.value;
  if (!here) return null;
  const { lesson, step, revealed } = here;
  const allControls = setting("controls") === "all";
  const pick = (option: number) => {
    setGuess({ step, option });
    go(neighbour(here, 1));
  };
  return (
    <section class="lesson card" data-changed={hasLeft(linkOf(here))} aria-label="Lesson">
      <header>
        <p>
          Lesson {COURSE.indexOf(lesson) + 1} · {lesson.title}
        </p>
        <Button kind="quiet" icon="close" label="Leave the lesson" onClick={leave} />
      </header>
      <Pager here={here} />
      <div class="lesson-text" aria-live="polite">
        <h2>{step.title}</h2>
        {!revealed && (
          <p>
            <Prose>{step.text}</Prose>
          </p>
        )}
        {step.question && !revealed && <Ask question={step.question} onPick={pick} />}
        {step.question && revealed && (
          <Answer question={step.question} picked={guess?.step === step ? guess.option : undefined} />
        )}
      </div>
      <footer>
        {hasLeft(linkOf(here)) && (
          <Button
            kind="quiet"
            icon="undo"
            title="The text is about the step's own settings"
            onClick={() => go(here)}
          >
            Undo my changes
          </Button>
        )}
        <Button kind="quiet" onClick={() => change({ controls: allControls ? step.controls : null })}>
          {allControls ? "Fewer controls" : "All controls"}
        </Button>
      </footer>
    </section>
  );
}
