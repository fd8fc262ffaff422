import type { Slots } from "../../workbench/slots.ts";
import { LessonDialogs } from "./LessonDialogs.tsx";

export const slots: Slots = { always: LessonDialogs };
