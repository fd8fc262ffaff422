// What code inside a worker needs from its surroundings.
import { lastPanic } from "#bindings";
import { type Failure, toFailure } from "../failure.ts";

let memory: WebAssembly.Memory | undefined;

export function watchMemory(watched: WebAssembly.Memory): void {
  memory = watched;
}

/** The size of this worker's WebAssembly memory, which never shrinks. */
export function memoryBytes(): number {
  return memory?.buffer.byteLength ?? 0;
}

/** Lets waiting messages in. A timer would do, but timers are slowed, above all in a hidden tab. */
export function breathe(): Promise<void> {
  return new Promise((resume) => {
    waiting.push(resume);
    channel.port2.postMessage(null);
  });
}

const waiting: (() => void)[] = [];
const channel = new MessageChannel();
channel.port1.onmessage = () => waiting.shift()?.();

/** Names the cause of a trap: a panic leaves its message behind, and a failed allocation leaves none. */
export function explain(thrown: unknown): Failure {
  if (!(thrown instanceof WebAssembly.RuntimeError)) return toFailure(thrown);
  const cause = lastPanic() ?? (/unreachable/i.test(thrown.message) ? undefined : thrown.message);
  const message = cause
    ? `Internal error: ${cause}.`
    : "The browser ran out of memory. A smaller n needs less.";
  return { crashed: true, message };
}
