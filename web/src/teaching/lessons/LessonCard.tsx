import "./lessons.css";
import { useState } from "preact/hooks";
import type { LessonStep } from "#bindings";
import { embed, presenting } from "../../platform/state/layout.ts";
import { change, setting } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Challenge } from "./Challenge.tsx";
import { useClicker } from "./clicker.ts";
import { numberOf } from "./course.ts";
import { editing, startEditing } from "./drafts.ts";
import { Pager } from "./Pager.tsx";
import { Prose } from "./Prose.tsx";
import { go, leave, neighbour, sceneOf, stop } from "./progress.ts";
import { Answer, Ask } from "./Question.tsx";
import { hasLeft } from "./scene.ts";

/** The open lesson's step, above the controls that it leaves in. */
export function LessonCard() {
  useClicker();
  const [guess, setGuess] = useState<{ step: LessonStep; option: number }>();
  const here = stop.value;
  if (!here) return null;
  const { entry, step, revealed } = here;
  const [number, changed] = [numberOf(entry), hasLeft(sceneOf(here))];
  const allControls = setting("controls") === "all";
  const pick = (option: number) => {
    setGuess({ step, option });
    go(neighbour(here, 1));
  };
  return (
    <section class="lesson card" data-changed={changed} aria-label="Lesson">
      <header>
        <p>
          {number && `Lesson ${number} · `}
          {entry.lesson.title}
        </p>
        {!editing.value && !presenting.value && embed.value === "off" && (
          <Button
            kind="quiet"
            icon="edit"
            label="Edit a copy of this lesson"
            onClick={() => startEditing(entry.text)}
          />
        )}
        <Button kind="quiet" icon="close" label="Leave the lesson" onClick={leave} />
      </header>
      <Pager here={here} />
      <div class="lesson-text" aria-live="polite">
        <h2>{step.title}</h2>
        <div class="step-text" data-past={revealed}>
          <Prose blocks={step.text} />
        </div>
        {step.question && !revealed && <Ask question={step.question} onPick={pick} />}
        {step.question && revealed && (
          <Answer question={step.question} picked={guess?.step === step ? guess.option : undefined} />
        )}
        {step.goals.length > 0 && <Challenge key={step} here={here} />}
      </div>
      <footer>
        {changed && (
          <Button
            kind="quiet"
            icon="undo"
            title="The text is about the step's own settings"
            onClick={() => go(here)}
          >
            Undo my changes
          </Button>
        )}
        {step.controls !== "all" && (
          <Button kind="quiet" onClick={() => change({ controls: allControls ? step.controls : null })}>
            {allControls ? "Fewer controls" : "All controls"}
          </Button>
        )}
      </footer>
    </section>
  );
}
