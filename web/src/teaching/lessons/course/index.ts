import type { Lesson } from "../lesson.ts";
import { aggregation } from "./aggregation.ts";
import { aliasing } from "./aliasing.ts";
import { anisotropy } from "./anisotropy.ts";
import { convection } from "./convection.ts";
import { cycles } from "./cycles.ts";
import { jumps } from "./jumps.ts";
import { omega } from "./omega.ts";
import { prediction } from "./prediction.ts";
import { relaxation } from "./relaxation.ts";
import { stopping } from "./stopping.ts";
import { transfers } from "./transfers.ts";
import { twoGrid } from "./twoGrid.ts";

export const COURSE: Lesson[] = [
  relaxation,
  omega,
  aliasing,
  transfers,
  twoGrid,
  cycles,
  stopping,
  prediction,
  anisotropy,
  convection,
  aggregation,
  jumps,
];
