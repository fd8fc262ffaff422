import { startDiagnosis, startMeasurement } from "#bindings";
import { inSlices } from "./slices.ts";

export function measurement(link: string) {
  return inSlices(startMeasurement(link));
}

export function diagnosis({ link, withCures }: { link: string; withCures: boolean }) {
  return inSlices(startDiagnosis(link, withCures));
}
