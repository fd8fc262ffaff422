import type { Estimate, FrequencySlice, Place, SymbolCurves } from "#bindings";
import * as wasm from "#bindings";
import type { Job } from "./job.ts";
import { inSlices } from "./slices.ts";

/** An experiment with its coefficients frozen at one place. */
export interface Frozen {
  link: string;
  place: Place;
}

export function prediction({ link, rough }: { link: string; rough: boolean }) {
  return inSlices(wasm.startPrediction(link, rough));
}

export function estimate({ link, estimate }: { link: string; estimate: Estimate }) {
  return inSlices(wasm.startEstimate(link, estimate));
}

export function factorMap({
  link,
  place,
  estimate,
  slice,
}: Frozen & { estimate: Estimate; slice: FrequencySlice }) {
  return inSlices(wasm.startFactorMap(link, estimate, place, slice));
}

export function cycleSpectrum({ link, place }: Frozen) {
  return inSlices(wasm.startSpectrum(link, place));
}

export function omegaCurves(link: string) {
  return inSlices(wasm.startOmegaCurves(link));
}

export function bestOmega({ link, estimate }: { link: string; estimate: Estimate }) {
  return inSlices(wasm.startBestOmega(link, estimate));
}

export function* symbolCurves({
  link,
  place,
  direction,
  elevation,
}: Frozen & { direction: number; elevation: number }): Job<SymbolCurves> {
  yield { done: 0, total: 1 };
  return wasm.symbolCurves(link, place, direction, elevation);
}
