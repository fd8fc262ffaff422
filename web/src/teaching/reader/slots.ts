import type { Slots } from "../../workbench/slots.ts";
import { Guide } from "./Guide.tsx";
import { LabBar } from "./LabBar.tsx";

export const slots: Slots = { order: -1, guide: Guide, banner: LabBar };
