import type { Slots } from "../../workbench/slots.ts";
import { OperatorsPanel } from "./OperatorsPanel.tsx";

export const slots: Slots = {
  order: 20,
  panels: [{ id: "operators", label: "Operators", component: OperatorsPanel }],
};
