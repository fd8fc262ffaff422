// Every export of this module is a job that `runJob` can start by name.

export * from "../compare/jobs.ts";
export * from "../export/jobs.ts";
export * from "../figures/jobs.ts";
export * from "../fourier/jobs.ts";
export * from "../operators/jobs.ts";
export * from "../paper/jobs.ts";
export * from "../solver/jobs.ts";
export * from "../studies/jobs.ts";
