// The types of each job, by its name in the registry.
type Registry = typeof import("./registry.ts");

export type JobName = keyof Registry;
export type InputOf<Name extends JobName> = Parameters<Registry[Name]>[0];
export type ResultOf<Name extends JobName> =
  ReturnType<Registry[Name]> extends Generator<unknown, infer Result> ? Result : never;
export type ProgressOf<Name extends JobName> =
  ReturnType<Registry[Name]> extends Generator<infer Yielded> ? Yielded : never;
