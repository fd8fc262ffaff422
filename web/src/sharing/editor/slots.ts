import type { Slots } from "../../workbench/slots.ts";
import { Editor } from "./Editor.tsx";

export const slots: Slots = { always: Editor };
