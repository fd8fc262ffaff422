import "./quoted.ts";
import type { Slots } from "../../workbench/slots.ts";
import { Faults } from "./Faults.tsx";
import { LessonsMenu } from "./LessonsMenu.tsx";

export const slots: Slots = { order: 1, menu: LessonsMenu, banner: Faults };
