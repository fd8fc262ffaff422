import { useMemo } from "preact/hooks";
import type { ProseBlock } from "#bindings";
import { Button } from "../../ui/Button.tsx";
import { Plots } from "../homework/Plots.tsx";
import { Task, TaskLabel } from "../homework/Task.tsx";
import { Challenge } from "../lessons/Challenge.tsx";
import { stills } from "../lessons/dialogs.ts";
import { Phrase, Prose, TextStop } from "../lessons/Prose.tsx";
import { go, hasAnswer, type Stop, sceneOf } from "../lessons/progress.ts";
import { letter, Question } from "../lessons/Question.tsx";
import { inPlace, rankOf } from "./following.ts";
import { guesses, markHidden, reveal } from "./guesses.ts";

interface Props {
  /** The step, before its answer. */
  at: Stop;
  /** Its text and its answer, with their terms linked. */
  text: ProseBlock[];
  answer: ProseBlock[];
  /** Whether the lab shows this step. */
  isCurrent: boolean;
  isRevealed: boolean;
}

/** One step of the article. */
export function StepText({ at, text, answer, isCurrent, isRevealed }: Props) {
  const { step } = at;
  const answered = useMemo(() => ({ ...at, revealed: true }), [at]);
  // The text is drawn once, since drawing it again for each change of step would be slow.
  const prose = useMemo(() => <Text at={at} blocks={text} />, [text]);
  const explanation = useMemo(() => <Text at={answered} blocks={answer} />, [answer]);
  const show = (option?: number) => inPlace(() => reveal(at, option));
  const hide = () => {
    markHidden(step);
    inPlace(() => go(at));
  };
  // A reader who turns to a step wants its experiment, wherever the step is on the screen.
  const takeLab = ({ target, type }: Event) => {
    const element = target as Element;
    // The page itself moves the focus to a step when something in it disappears.
    if (type === "focusin" && !element.matches("input, textarea")) return;
    if (isCurrent || element.closest("a, button")) return;
    inPlace(() => go(isRevealed && element.closest(".answer") ? answered : at));
  };
  const word = step.task || step.goals.length > 0 ? "solution" : "answer";
  const toggle = hasAnswer(at) && (
    <Button kind="quiet" name="reveal" aria-expanded={isRevealed} onClick={isRevealed ? hide : () => show()}>
      {isRevealed ? `Hide the ${word}` : `Show the ${word}`}
    </Button>
  );
  return (
    // biome-ignore lint/a11y: the handlers only note where the reader is, and the keyboard does that by focus
    <section
      class="step-text"
      data-stop={rankOf(at)}
      aria-current={isCurrent && "step"}
      onClick={takeLab}
      onFocusIn={takeLab}
    >
      {step.task && <TaskLabel at={at} />}
      <h3>
        <Phrase pieces={step.heading} />
      </h3>
      {prose}
      <Stills at={at} />
      {step.question ? (
        <div class="asking" data-stop={isRevealed && !step.task ? rankOf(answered) : undefined}>
          {step.task ? (
            <Task at={at}>{toggle}</Task>
          ) : (
            <>
              <Question
                question={step.question}
                isRevealed={isRevealed}
                picked={guesses.value.get(step)}
                onPick={show}
              />
              {step.goals.length > 0 && <Challenge step={step} />}
              {toggle}
            </>
          )}
        </div>
      ) : (
        step.goals.length > 0 && <Challenge step={step} />
      )}
      {hasAnswer(at) && (isRevealed || !step.task) && (
        // On paper nobody can open an answer, so there it is shown.
        <div class={isRevealed ? "answer" : "answer on-paper"} data-stop={step.task && rankOf(answered)}>
          {step.question?.right !== undefined && (
            <p class={step.task ? undefined : "on-paper"}>
              The right option is {letter(step.question.right)}.
            </p>
          )}
          {explanation}
          {sceneOf(answered) !== sceneOf(at) && <Stills at={answered} />}
        </div>
      )}
    </section>
  );
}

function Text({ at, blocks }: { at: Stop; blocks: ProseBlock[] }) {
  return (
    <TextStop.Provider value={at}>
      <Prose blocks={blocks} />
    </TextStop.Provider>
  );
}

function Stills({ at }: { at: Stop }) {
  const plots = stills.value.get(sceneOf(at));
  const place = `Step ${at.number}${at.revealed ? ", answer" : ""}`;
  return plots ? (
    <Plots plots={plots.map((plot) => ({ ...plot, title: `${place}: ${plot.title}` }))} class="on-paper" />
  ) : null;
}
