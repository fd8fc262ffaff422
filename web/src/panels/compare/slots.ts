import type { Slots } from "../../workbench/slots.ts";
import { CompareMenu } from "./CompareMenu.tsx";
import { ComparePanel } from "./ComparePanel.tsx";
import { curves } from "./traces.ts";

export const slots: Slots = {
  order: 35,
  action: CompareMenu,
  curves: () => curves("residuals"),
  panels: [{ id: "compare", label: "Comparison", component: ComparePanel }],
};
