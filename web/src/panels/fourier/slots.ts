import type { Slots } from "../../workbench/slots.ts";
import { Diagnosis } from "./Diagnosis.tsx";
import { FourierPanel } from "./FourierPanel.tsx";
import { PredictedFactors } from "./PredictedFactors.tsx";
import { slopes } from "./slopes.ts";
import "./fourier.css";

export const slots: Slots = {
  order: 1,
  factors: PredictedFactors,
  diagnosis: Diagnosis,
  curves: slopes,
  panels: [{ id: "fourier", label: "Fourier analysis", component: FourierPanel }],
};
