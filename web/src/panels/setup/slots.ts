import { experimentSetting } from "../../platform/state/link.ts";
import type { Slots } from "../../workbench/slots.ts";
import { SetupPanel } from "./SetupPanel.tsx";

const isAlgebraic = () =>
  ["classical", "aggregation"].includes(experimentSetting("coarsen")) ||
  experimentSetting("mesh") === "triangles" ||
  experimentSetting("matrix") !== "";

export const slots: Slots = {
  order: 5,
  panels: [{ id: "setup", label: "Algebraic set-up", component: SetupPanel, applies: isAlgebraic }],
};
