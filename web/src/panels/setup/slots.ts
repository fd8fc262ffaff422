import { isAlgebraic } from "../../platform/state/link.ts";
import type { Slots } from "../../workbench/slots.ts";
import { SetupPanel } from "./SetupPanel.tsx";

export const slots: Slots = {
  order: 5,
  panels: [
    { id: "setup", label: "Algebraic set-up", component: SetupPanel, applies: () => isAlgebraic.value },
  ],
};
