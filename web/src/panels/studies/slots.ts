import type { Slots } from "../../workbench/slots.ts";
import { ownCurve } from "./ownHistory.ts";
import { StudiesPanel } from "./StudiesPanel.tsx";

export const slots: Slots = {
  order: 30,
  curves: ownCurve,
  panels: [{ id: "studies", label: "Studies", component: StudiesPanel }],
};
