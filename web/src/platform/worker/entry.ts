// The script of every worker. There is one, so that the file holds the bindings' glue only twice.
import { initSync, OwnFile } from "#bindings";
import type { Files, Setup } from "./protocol.ts";
import { watchMemory } from "./scope.ts";
import { serveJobs } from "./serveJobs.ts";
import { serveSolver } from "./serveSolver.ts";

self.onmessage = ({ data: { module, role } }: MessageEvent<Setup>) => {
  watchMemory(initSync({ module }).memory);
  const serve = role === "solver" ? serveSolver : serveJobs;
  self.onmessage = ({ data }) => (data.files ? hold(data) : serve(data));
};

let held: OwnFile[] = [];

function hold({ files }: Files): void {
  for (const file of held) file.free();
  held = files.map(({ name, packed }) => OwnFile.offer(name, packed, true));
}
