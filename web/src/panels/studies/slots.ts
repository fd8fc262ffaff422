import type { Slots } from "../../workbench/slots.ts";
import { StudiesPanel } from "./StudiesPanel.tsx";

export const slots: Slots = {
  order: 30,
  panels: [{ id: "studies", label: "Studies", component: StudiesPanel }],
};
