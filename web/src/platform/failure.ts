import type { Refusal } from "#bindings";

/** Why work ended without a result: the lab refused it, or the worker that did it broke down. */
export interface Failure extends Partial<Refusal> {
  message: string;
  crashed: boolean;
}

/** Rust refuses by throwing plain data. A thrown `Error` is a fault: a panic, or no memory left. */
export function toFailure(thrown: unknown): Failure {
  if (thrown instanceof Error) return { message: thrown.message, crashed: true };
  if (typeof thrown === "object" && thrown && "message" in thrown) {
    return { crashed: false, ...thrown, message: String(thrown.message) };
  }
  return { message: String(thrown), crashed: false };
}
