import { useEffect, useRef, useState } from "preact/hooks";
import { lessonLink } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { change } from "../../platform/state/link.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { go, placeOf, type Stop, sceneOf, stop, stopAt } from "../../teaching/lessons/progress.ts";
import { hasLeft } from "../../teaching/lessons/scene.ts";

/** The pause in typing after which the lab follows, in milliseconds. */
const PAUSE = 200;

/** The stop that a line belongs to: below a question's options, its answer. */
function stopOn(entry: Entry, line: number): Stop | undefined {
  const index = Math.max(
    0,
    entry.lesson.steps.findLastIndex((step) => step.line <= line),
  );
  const question = entry.lesson.steps[index]?.question;
  const asked = question?.options.at(-1)?.[0]?.line ?? question?.line ?? line;
  return stopAt(entry, index + 1, line > asked);
}

function show(to: Stop, isFirst: boolean): void {
  const here = stop.peek();
  const isRelinked =
    here?.number === to.number && here.revealed === to.revealed && sceneOf(here) !== sceneOf(to);
  // An experiment of the lecturer's own may be on its way into the lesson.
  const isOwn = !here || hasLeft(sceneOf(here));
  const stays = here?.number === to.number && here.revealed === to.revealed;
  if (isFirst || isRelinked || !(isOwn || stays)) go(to, { replace: !isFirst });
  else change(placeOf(to), { replace: true });
}

/** Has the lab show the step with the caret. Gives the reason, if the lesson does not fit in a link. */
export function usePreview(entry: Entry, line: number, draft: string): string | undefined {
  const [fault, setFault] = useState<string>();
  const shown = useRef<string>(undefined);
  useEffect(() => {
    const update = () => {
      try {
        lessonLink(entry.text);
        const to = stopOn(entry, line);
        if (to) show(to, shown.current !== draft);
        if (to) shown.current = draft;
        setFault(undefined);
      } catch (thrown) {
        setFault(toFailure(thrown).message);
      }
    };
    const timer = setTimeout(update, shown.current === draft ? PAUSE : 0);
    return () => clearTimeout(timer);
  }, [entry, line, draft]);
  return fault;
}
