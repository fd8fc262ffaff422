import type { Slots } from "../../workbench/slots.ts";
import { COURSE } from "./course/index.ts";
import { LessonCard } from "./LessonCard.tsx";
import { LessonsMenu } from "./LessonsMenu.tsx";
import { Unknown } from "./Unknown.tsx";

export const slots: Slots = {
  order: 1,
  menu: LessonsMenu,
  guide: LessonCard,
  banner: () => <Unknown name="lesson" known={COURSE} />,
};
