import "./read.ts";
import { setting } from "../../platform/state/link.ts";
import type { Slots } from "../../workbench/slots.ts";
import { PAGES } from "../lessons/course.ts";
import { CoursePage } from "./CoursePage.tsx";

export const slots: Slots = {
  page: () => (PAGES.some(({ id }) => id === setting("lesson")) ? CoursePage : undefined),
};
