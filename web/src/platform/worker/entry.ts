// The script of every worker. There is one, so that the file holds the bindings' glue only twice.
import { initSync } from "#bindings";
import type { Setup } from "./protocol.ts";
import { watchMemory } from "./scope.ts";
import { serveJobs } from "./serveJobs.ts";
import { serveSolver } from "./serveSolver.ts";

self.onmessage = ({ data: { module, role } }: MessageEvent<Setup>) => {
  watchMemory(initSync({ module }).memory);
  const serve = role === "solver" ? serveSolver : serveJobs;
  self.onmessage = (event) => serve(event.data);
};
