import type { Slots } from "../../workbench/slots.ts";
import { FourierPanel } from "./FourierPanel.tsx";
import { PredictedFactors } from "./PredictedFactors.tsx";
import { slopes } from "./slopes.ts";
import { Objection } from "./Verdict.tsx";
import "./fourier.css";

export const slots: Slots = {
  order: 1,
  factors: PredictedFactors,
  diagnosis: Objection,
  curves: slopes,
  panels: [{ id: "fourier", label: "Fourier analysis", component: FourierPanel }],
};
