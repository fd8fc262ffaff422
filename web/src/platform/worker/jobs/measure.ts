import { FactorMeasurement } from "#bindings";
import type { Job } from "./job.ts";

export function* measuredFactor(link: string): Job<number> {
  const measurement = new FactorMeasurement(link);
  try {
    for (;;) {
      const factor = measurement.advance();
      if (factor !== undefined) return factor;
      yield { done: measurement.progress(), total: 1 };
    }
  } finally {
    measurement.free();
  }
}
