import type { Slots } from "../../workbench/slots.ts";
import { Caption } from "./Caption.tsx";
import { ExamplesMenu } from "./ExamplesMenu.tsx";

export const slots: Slots = { order: 2, menu: ExamplesMenu, banner: Caption };
