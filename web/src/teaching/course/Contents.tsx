import { count } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { isAnswered, tasksOf } from "../lessons/answers.ts";
import { COURSE, type Entry, numberOf, PARTS } from "../lessons/course.ts";
import { StopLink } from "./links.tsx";
import { lastRead, stepsRead } from "./read.ts";

/** The steps of a lesson that have been read, or the tasks of a sheet that have an answer. */
function progressOf(entry: Entry): { done: number; total: number; unit: string } {
  const tasks = tasksOf(entry.lesson);
  if (tasks.length > 0) {
    return {
      done: tasks.filter(({ step }) => isAnswered(entry.lesson, step)).length,
      total: tasks.length,
      unit: "task",
    };
  }
  const total = entry.lesson.steps.length;
  return { done: Math.min(stepsRead(entry).length, total), total, unit: "step" };
}

export function Contents() {
  const [last, first] = [lastRead(), COURSE[0]];
  const finished = COURSE.map(progressOf).filter(({ done, total }) => done === total).length;
  return (
    <>
      <h2>A course on multigrid</h2>
      <p>
        The course assumes linear algebra and calculus. Each lesson derives its results beside a live
        experiment, and each part ends with a recap and a homework sheet. Your progress is kept in this
        browser only.
      </p>
      <div class="row resume">
        {last ? (
          <StopLink class="button primary" entry={last.entry} step={last.number}>
            Continue: {last.entry.title}, step {last.number}
          </StopLink>
        ) : (
          first && (
            <StopLink class="button primary" entry={first}>
              Start lesson 1
            </StopLink>
          )
        )}
        <span class="muted">
          {finished} of {COURSE.length} finished
        </span>
      </div>
      {PARTS.map(({ title, entries }, index) => (
        <section key={title}>
          <h3>
            Part {index + 1}: {title}
          </h3>
          <ul class="contents">
            {entries.map((entry) => (
              <Row key={entry.id} entry={entry} />
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}

function Row({ entry }: { entry: Entry }) {
  const { done, total, unit } = progressOf(entry);
  return (
    <li data-finished={done === total}>
      <span class="muted">{numberOf(entry)}</span>
      <div>
        <StopLink entry={entry}>{entry.title}</StopLink>
        <small class="muted">{entry.lesson.summary}</small>
      </div>
      <small>
        {done === total && <Icon name="check" />}
        {done > 0 && `${done} of `}
        {count(total, unit)}
        {done > 0 && done < total && <meter value={done} max={total} aria-label={entry.title} />}
      </small>
    </li>
  );
}
