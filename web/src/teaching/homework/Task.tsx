import "./homework.css";
import type { ComponentChildren } from "preact";
import { useId, useState } from "preact/hooks";
import { answerNumber, type LessonQuestion } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { toFailure } from "../../platform/failure.ts";
import { Button } from "../../ui/Button.tsx";
import { count, formatNumber } from "../../ui/format.ts";
import { answerTo, handedAnswer, keepAnswer, tasksOf, viewedFor } from "../lessons/answers.ts";
import { Challenge } from "../lessons/Challenge.tsx";
import { Phrase } from "../lessons/Prose.tsx";
import { hasAnswer, type Stop } from "../lessons/progress.ts";
import { letter } from "../lessons/Question.tsx";
import { Plots } from "./Plots.tsx";

export function TaskLabel({ at: { entry, step } }: { at: Stop }) {
  const index = tasksOf(entry.lesson).findIndex((task) => task.step === step);
  return (
    <p class="kicker">
      Task {index + 1} · {count(step.task?.points ?? 0, "point")}
    </p>
  );
}

interface Field {
  /** The id of the question, which is the field's label. */
  label: string;
  answer: string;
  /** Left out while a hand-in is on view. */
  onChange?(answer: string): void;
}

/** A task's question with the place for its answer. `children` is the button that shows its solution. */
export function Task({ at, children }: { at: Stop; children: ComponentChildren }) {
  const { entry, step } = at;
  const label = useId();
  const [checked, setChecked] = useState<string>();
  if (!step.task || !step.question) return null;
  const { kind, within } = step.task;
  const { answer } = answerTo(entry.lesson, step);
  const isViewing = Boolean(viewedFor(entry.lesson));
  const onChange = isViewing ? undefined : (answer: string) => keepAnswer(entry.lesson, step, { answer });
  const field = { label, answer, onChange };
  const plots = isViewing && handedAnswer(entry.lesson, step)?.plots;
  return (
    <>
      <fieldset class="question task">
        <legend id={label}>
          <Phrase pieces={step.question.ask} />
        </legend>
        {kind === "number" && <NumberField {...field} within={within} />}
        {kind === "choice" && <Options {...field} options={step.question.options} />}
        {kind === "written" && <Written {...field} />}
        {kind === "experiment" && (
          <>
            <Challenge step={step} />
            <small>The answer is the experiment as it was left at this task.</small>
          </>
        )}
      </fieldset>
      {plots && <Plots plots={plots} />}
      <div class="row">
        {children}
        {hasAnswer(at) && (kind === "number" || kind === "choice") && (
          <Button kind="quiet" name="check" disabled={!answer.trim()} onClick={() => setChecked(answer)}>
            Check the answer
          </Button>
        )}
        {checked === answer && <Verdict at={at} answer={answer} />}
      </div>
    </>
  );
}

function NumberField({ label, answer, onChange, within }: Field & { within: string }) {
  const [isTyping, setTyping] = useState(false);
  const hint = useId();
  let [reading, fault] = ["", ""];
  try {
    const value = answer.trim() ? answerNumber(answer) : undefined;
    if (value !== undefined && value !== Number(answer))
      reading = `This is read as ${formatNumber(value, 6)}. `;
  } catch (thrown) {
    // Half a number is no fault yet.
    if (!isTyping) fault = toFailure(thrown).message;
  }
  return (
    <>
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        aria-labelledby={label}
        aria-describedby={hint}
        aria-invalid={Boolean(fault)}
        readOnly={!onChange}
        value={answer}
        onInput={(event) => {
          setTyping(true);
          onChange?.(event.currentTarget.value);
        }}
        onBlur={() => setTyping(false)}
      />
      <small id={hint} class={fault && "faulty"}>
        {fault ||
          `${reading}Give a number or a formula, ${Number.parseFloat(within) === 0 ? "exactly" : `to within ${within}`}.`}
      </small>
    </>
  );
}

function Options({ label, answer, onChange, options }: Field & Pick<LessonQuestion, "options">) {
  return (
    <>
      {options.map((option, index) => (
        <label class="option">
          <input
            type="radio"
            name={label}
            disabled={!onChange}
            checked={answer === letter(index)}
            onChange={() => onChange?.(letter(index))}
          />
          <i>{letter(index)}</i>
          <span>
            <Phrase pieces={option} />
          </span>
        </label>
      ))}
    </>
  );
}

function Written({ label, answer, onChange }: Field) {
  return (
    <>
      <textarea
        class="on-screen"
        aria-labelledby={label}
        rows={Math.min(20, 4 + Math.floor(answer.length / 60) + answer.split("\n").length)}
        readOnly={!onChange}
        value={answer}
        onInput={(event) => onChange?.(event.currentTarget.value)}
      />
      <p class="on-paper written">{answer}</p>
    </>
  );
}

/** Whether an answer is right. It does not give the right one away. */
function Verdict({ at: { entry, number }, answer }: { at: Stop; answer: string }) {
  const { result, running, error } = useJob("mark", { text: entry.text, number, answer, link: "" });
  const points = running ? undefined : result?.points;
  let words = running ? "Checking…" : (error?.message ?? result?.remark);
  if (points !== undefined) words = points > 0 ? "That is right." : "That is not right.";
  return (
    <b class="task-verdict" role="status" data-right={points === undefined ? undefined : points > 0}>
      {words}
    </b>
  );
}
