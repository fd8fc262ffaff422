import { useEffect, useState } from "preact/hooks";
import { toFailure } from "../../platform/failure.ts";
import type { Entry } from "../../teaching/lessons/course.ts";
import { closeDialog, stills } from "../../teaching/lessons/dialogs.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Progress } from "../../ui/Progress.tsx";
import { plotsOf } from "./tour.ts";

/** Draws the pictures of every step and answer, and then prints the lesson with them. */
export function Printing({ entry }: { entry: Entry }) {
  const [state, setState] = useState<{ progress?: { done: number; total: number }; fault?: string }>({});
  useEffect(() => {
    const drawing = new AbortController();
    const scenes = entry.lesson.steps.flatMap(({ link, question, task }) =>
      question && !task ? [link, question.link] : [link],
    );
    const missing = [...new Set(scenes)].filter((link) => !stills.peek().has(link));
    plotsOf(missing, { signal: drawing.signal, onProgress: (progress) => setState({ progress }) }).then(
      async (plots) => {
        stills.value = new Map([
          ...stills.peek(),
          ...missing.map((link, index) => [link, plots[index] ?? []] as const),
        ]);
        closeDialog();
        // The pictures must be in the page, and decoded, before it is laid out on paper.
        await new Promise(requestAnimationFrame);
        await Promise.allSettled([...document.images].map((image) => image.decode()));
        print();
      },
      (thrown) => drawing.signal.aborted || setState({ fault: toFailure(thrown).message }),
    );
    return () => drawing.abort();
  }, []);
  if (state.fault) return <Notice tone="danger">{state.fault}</Notice>;
  return <Progress label="Drawing each step's pictures" progress={state.progress} onCancel={closeDialog} />;
}
