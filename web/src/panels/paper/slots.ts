import type { Slots } from "../../workbench/slots.ts";
import { PaperPanel } from "./PaperPanel.tsx";
import "./paper.css";

export const slots: Slots = {
  order: 9,
  panels: [{ id: "paper", label: "Reproduce the paper", component: PaperPanel }],
};
