import { useEffect } from "preact/hooks";
import { presenting } from "../../platform/state/layout.ts";
import { opened } from "../../teaching/lessons/course.ts";
import { closeDialog, lessonDialog, openDialog } from "../../teaching/lessons/dialogs.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Grading } from "./Grading.tsx";
import { HandIn } from "./HandIn.tsx";
import { Printing } from "./Printing.tsx";

const TITLES = { "hand-in": "Hand in your answers", grade: "Grade hand-ins", print: "Print the lesson" };

/** The browser's own printing cannot wait for pictures, so its key prints a lesson through the lab. */
function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "p" || !opened.peek() || presenting.peek()) return;
  event.preventDefault();
  openDialog("print");
}

/** Hands in, grades or prints the open lesson, when it asks for that. */
export function LessonDialogs() {
  useEffect(() => {
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  const [request, entry] = [lessonDialog.value, opened.value];
  if (!request || !entry) return null;
  const { name, files } = request;
  return (
    <Dialog key={name} title={TITLES[name]} open wide={name === "grade"} onClose={closeDialog}>
      {name === "hand-in" && <HandIn entry={entry} />}
      {name === "grade" && <Grading entry={entry} dropped={files} />}
      {name === "print" && <Printing entry={entry} />}
    </Dialog>
  );
}
