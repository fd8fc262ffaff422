import { choice } from "../../platform/state/link.ts";
import type { Slots } from "../../workbench/slots.ts";
import { FigureView } from "./FigureView.tsx";

export const slots: Slots = {
  instead: () => (choice("figure") === "none" ? undefined : FigureView),
};
