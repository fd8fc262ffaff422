import { isSheetWithAnswers } from "../../teaching/lessons/answers.ts";
import { OWN, opened } from "../../teaching/lessons/course.ts";
import { Notice } from "../../ui/Notice.tsx";

/** Warns a lecturer that the page's link holds their own sheet with its answers. */
export function AnswersWarning({ holder }: { holder: string }) {
  const sheet = opened.value?.id === OWN ? opened.value.lesson : undefined;
  if (!sheet || !isSheetWithAnswers(sheet)) return null;
  return (
    <Notice tone="warning">
      {holder} the open sheet with its answers. For students, edit the sheet and use “Hand out”.
    </Notice>
  );
}
