import { type Failure, toFailure } from "../failure.ts";
import LabWorker from "../worker/entry.ts?worker&inline";
import type { Files, Setup } from "../worker/protocol.ts";
import { filesIn, type OpenFile } from "./shelf.ts";

let module: WebAssembly.Module;

export function shareWithWorkers(compiled: WebAssembly.Module): void {
  module = compiled;
}

/** The page's end of a worker. Once it is stopped, nothing more is heard from it. */
export class Host<Request, Reply> {
  private readonly worker: Worker;
  private held: OpenFile[] = [];

  constructor(role: Setup["role"], onReply: (reply: Reply) => void, onCrash: (failure: Failure) => void) {
    this.worker = new LabWorker({ name: role });
    this.worker.onmessage = (event: MessageEvent<Reply>) => onReply(event.data);
    this.worker.onerror = (event) => {
      event.preventDefault();
      onCrash(toFailure(new Error(event.message || "The worker could not start.")));
    };
    this.worker.postMessage({ module, role } satisfies Setup);
  }

  send(request: Request): void {
    const needed = filesIn(request);
    if (needed.some((file) => !this.held.includes(file))) {
      this.held = needed;
      this.worker.postMessage({
        files: needed.map(({ name, packed }) => ({ name, packed })),
      } satisfies Files);
    }
    this.worker.postMessage(request);
  }

  stop(): void {
    this.worker.onmessage = this.worker.onerror = null;
    this.worker.terminate();
  }
}
