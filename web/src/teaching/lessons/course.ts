// The lessons that the page can open: those in `lessons/`, and the one in the link.
import { computed } from "@preact/signals";
import { type Lesson, readLesson, unpackLesson } from "#bindings";
import { toFailure } from "../../platform/failure.ts";
import { setting } from "../../platform/state/link.ts";

const FILES = import.meta.glob<string>("../../../../lessons/*.md", {
  eager: true,
  query: "?raw",
  import: "default",
});

/** The text of a file in `lessons/`. */
export const file = (name: string) => FILES[`../../../../lessons/${name}.md`] ?? "";

/** A lesson's text, which is read when it is first needed. */
export class Entry {
  private read: Lesson | undefined;

  constructor(
    /** The value of the link key `lesson`. */
    readonly id: string,
    readonly text: string,
    /** The title in the course's list. With it, a menu need not read the lesson. */
    private readonly listedAs?: string,
  ) {}

  get lesson(): Lesson {
    this.read ??= readLesson(this.text);
    return this.read;
  }

  get title(): string {
    return this.listedAs ?? this.lesson.title;
  }
}

export const PARTS = file("README")
  .split(/^## /m)
  .slice(1)
  .map((part) => ({
    title: part.split("\n", 1)[0] ?? "",
    entries: Array.from(
      part.matchAll(/^- \[(.*)\]\((.+)\.md\)/gm),
      ([, title, id = ""]) => new Entry(id, file(id), title),
    ),
  }))
  .filter(({ entries }) => entries.length > 0);

export const COURSE = PARTS.flatMap(({ entries }) => entries);

/** The pages that serve the whole course, by their value of the link key `lesson`. */
export const PAGES = [
  { id: "contents", label: "Contents" },
  { id: "glossary", label: "Glossary" },
  { id: "notation", label: "Notation" },
];

const NUMBERED = COURSE.filter(({ id }) => !/^(recap|homework)/.test(id));

/** A lesson's number, from 1. A recap, a homework sheet and a lecturer's own lesson have none. */
export function numberOf(entry: Entry): number | undefined {
  return NUMBERED.indexOf(entry) + 1 || undefined;
}

/** The id of the lesson in the link. */
export const OWN = "own";

/** The lesson in the link, or why it cannot be unpacked. */
export const own = computed<{ entry?: Entry; damage?: string }>(() => {
  const packed = setting("lesson-text");
  try {
    return packed ? { entry: new Entry(OWN, unpackLesson(packed)) } : {};
  } catch (thrown) {
    return { damage: toFailure(thrown).message };
  }
});

/** The lesson that the link names. */
export const opened = computed(() =>
  setting("lesson") === OWN ? own.value.entry : COURSE.find(({ id }) => id === setting("lesson")),
);
