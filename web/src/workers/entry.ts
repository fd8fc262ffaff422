// The script of every worker. There is one, so that the file holds the bindings' glue only twice.
import { initSync } from "#bindings";
import { serveJobs } from "../jobs/serve.ts";
import { serveSolver } from "../solver/serve.ts";
import type { Setup } from "./host.ts";
import { watchMemory } from "./scope.ts";

self.onmessage = ({ data: { module, role } }: MessageEvent<Setup>) => {
  watchMemory(initSync({ module }).memory);
  const serve = role === "solver" ? serveSolver : serveJobs;
  self.onmessage = (event) => serve(event.data);
};
