// What a lesson asks of the parts of the page that make files and pictures.
import { signal } from "@preact/signals";

export type LessonDialog = "hand-in" | "grade" | "print";

/** The dialog that is open, with the files that it starts from. */
export const lessonDialog = signal<{ name: LessonDialog; files: File[] }>();

export function openDialog(name: LessonDialog, files: File[] = []): void {
  lessonDialog.value = { name, files };
}

export function closeDialog(): void {
  lessonDialog.value = undefined;
}

/** Pictures of experiments, by their links. A printed lesson shows them in place of the lab. */
export const stills = signal(new Map<string, { title: string; image: string }[]>());
