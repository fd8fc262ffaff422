import "./article.css";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Lesson } from "#bindings";
import { embed } from "../../platform/state/layout.ts";
import { Button } from "../../ui/Button.tsx";
import { PageLinks, StopLink } from "../course/links.tsx";
import { SheetEnd, SheetStart } from "../homework/Sheet.tsx";
import { tasksOf } from "../lessons/answers.ts";
import { COURSE, type Entry, numberOf, OWN, PARTS } from "../lessons/course.ts";
import { openDialog } from "../lessons/dialogs.ts";
import { editing, startEditing } from "../lessons/drafts.ts";
import { type Term, withTerms } from "../lessons/glossary.ts";
import { Prose, TextStop } from "../lessons/Prose.tsx";
import { go, leave, type Stop, stopAt } from "../lessons/progress.ts";
import { scrollToStop, useFollowing } from "./following.ts";
import { guesses } from "./guesses.ts";
import { Steps } from "./Pager.tsx";
import { StepText } from "./StepText.tsx";

/** The texts of a lesson, with the first use of each term linked. A reader may skip the answers. */
function linkedTexts({ introduction, steps }: Lesson) {
  const linked = new Set<Term>();
  return {
    introduction: withTerms(introduction, linked),
    steps: steps.map(({ text, question }) => ({
      text: withTerms(text, linked),
      answer: withTerms(question?.answer ?? [], new Set(linked)),
    })),
  };
}

/** The reading view: the whole lesson as one article, which the lab follows. */
export function Article({ here }: { here: Stop }) {
  const { entry } = here;
  const root = useRef<HTMLElement>(null);
  const texts = useMemo(() => linkedTexts(entry.lesson), [entry]);
  const stops = useMemo(() => entry.lesson.steps.map((_, index) => stopAt(entry, index + 1)), [entry]);
  const isSheet = tasksOf(entry.lesson).length > 0;
  useFollowing(root, here);
  useScrollableFormulas();
  const jump = (to: Stop | undefined) => {
    go(to);
    if (to) scrollToStop(root.current, to);
  };
  return (
    <section class="lesson reading" aria-label="Lesson" ref={root}>
      <nav aria-label="Steps">
        <Steps here={here} onPick={jump} />
        <Button kind="quiet" icon="print" label="Print with pictures" onClick={() => openDialog("print")} />
        {!editing.value && embed.value === "off" && (
          <Button
            kind="quiet"
            icon="edit"
            label="Edit a copy of this lesson"
            onClick={() => startEditing(entry.text)}
          />
        )}
        <Button kind="quiet" icon="close" label="Leave the lesson" onClick={leave} />
      </nav>
      <article class="prose">
        <header>
          <p class="kicker">{placeInCourse(entry)}</p>
          <h2>{entry.title}</h2>
          <TextStop.Provider value={stops[0]}>
            <Prose blocks={texts.introduction} />
          </TextStop.Provider>
          {isSheet && <SheetStart entry={entry} />}
        </header>
        {stops.map((at, index) => {
          const isCurrent = index + 1 === here.number;
          const isRevealed = at && (guesses.value.has(at.step) || (isCurrent && here.revealed));
          const text = texts.steps[index];
          return (
            at &&
            text && <StepText key={index} {...{ at, isCurrent, ...text }} isRevealed={Boolean(isRevealed)} />
          );
        })}
        <footer>
          {isSheet && <SheetEnd entry={entry} />}
          <Onward entry={entry} />
        </footer>
      </article>
    </section>
  );
}

/** A keyboard can scroll a formula only if it can reach it. */
function useScrollableFormulas(): void {
  useEffect(() => {
    void document.fonts.ready.then(() => {
      const formulas = [...document.querySelectorAll<HTMLElement>(".reading .displayed")];
      for (const formula of formulas.filter((formula) => formula.scrollWidth > formula.clientWidth))
        formula.tabIndex = 0;
    });
  });
}

function placeInCourse(entry: Entry): string {
  const [part, number] = [PARTS.findIndex(({ entries }) => entries.includes(entry)), numberOf(entry)];
  return [part >= 0 && `Part ${part + 1}: ${PARTS[part]?.title}`, number && `Lesson ${number}`]
    .filter(Boolean)
    .join(" · ");
}

function Onward({ entry }: { entry: Entry }) {
  const next = entry.id === OWN ? undefined : COURSE[COURSE.indexOf(entry) + 1];
  return (
    <nav class="onward" aria-label="Course">
      {next && (
        <StopLink class="button primary" entry={next}>
          Next: {next.title}
        </StopLink>
      )}
      <PageLinks />
    </nav>
  );
}
