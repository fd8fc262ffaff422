// Every export of this module is a job that `runJob` can start by name.

export * from "./compare.ts";
export * from "./export.ts";
export * from "./field.ts";
export * from "./figures.ts";
export * from "./files.ts";
export * from "./fourier.ts";
export * from "./lessons.ts";
export * from "./measure.ts";
export * from "./operators.ts";
export * from "./ownCode.ts";
export * from "./paper.ts";
export * from "./race.ts";
export * from "./search.ts";
export * from "./setup.ts";
export * from "./studies.ts";
