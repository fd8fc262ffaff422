import type { Slots } from "../shell/slots.ts";
import { OperatorsPanel } from "./OperatorsPanel.tsx";

export const slots: Slots = {
  order: 20,
  panels: [{ id: "operators", label: "Operators", component: OperatorsPanel }],
};
