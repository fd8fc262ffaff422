import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The program named by an environment variable, or else the first of `names` on PATH. */
export function findProgram(variable: string, names: string[]): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error(`None of ${names.join(", ")} is on PATH. Install one, or set ${variable}.`);
  return path;
}

/** Playwright's options for starting the installed Chromium with no traffic of its own. */
export function chromiumLaunch() {
  return {
    // The headless shell opens a page in half the time, since it builds no window around it.
    executablePath: findProgram("CHROMIUM", [
      "chromium-headless-shell",
      "chromium",
      "chromium-browser",
      "google-chrome",
    ]),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  };
}
