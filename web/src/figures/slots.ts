import type { Slots } from "../shell/slots.ts";
import { choice } from "../state/link.ts";
import { FigureView } from "./FigureView.tsx";

export const slots: Slots = {
  instead: () => (choice("figure") === "none" ? undefined : FigureView),
};
