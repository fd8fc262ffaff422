import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

/** A third party's package that is compiled or bundled into the page. */
export interface Package {
  name: string;
  version: string;
  /** An SPDX expression. */
  license: string;
  authors: string[];
  folder: string;
}

interface Crate extends Omit<Package, "folder"> {
  manifest_path: string;
  /** Null for the workspace's own crates. */
  source: string | null;
}

const target = "wasm32-unknown-unknown";

function cargo(...options: string[]): string {
  return execFileSync("cargo", [...options, "--quiet"], { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** The crates that the bindings link. Macros and build scripts leave none of their code behind. */
export function linkedCrates(): Package[] {
  const tree = cargo("tree", "-pbindings", "-enormal,no-proc-macro", "--prefix=none", `--target=${target}`);
  const linked = new Set(tree.split("\n").map((line) => line.trim().split(" ", 2).join(" ")));
  const metadata = cargo("metadata", "--format-version=1", `--filter-platform=${target}`);
  return (JSON.parse(metadata) as { packages: Crate[] }).packages
    .filter((crate) => crate.source && linked.has(`${crate.name} v${crate.version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** Holders that a package names only in a comment of its code. */
const UNLISTED_AUTHORS: Record<string, string[]> = {
  "node_modules/xz-decompress": ["Tim Perry", "Steve Sanderson", "2020 Igalia, S.L."],
};

interface LockEntry {
  version: string;
  license: string;
  dev?: boolean;
}

/** The npm packages that are not only for development. */
export function bundledPackages(): Package[] {
  const lock = JSON.parse(readFileSync("package-lock.json", "utf8")) as {
    packages: Record<string, LockEntry>;
  };
  return Object.entries(lock.packages)
    .filter(([folder, entry]) => folder && !entry.dev)
    .map(([folder, entry]) => ({
      ...entry,
      name: folder.replace(/.*node_modules\//, ""),
      authors: UNLISTED_AUTHORS[folder] ?? [],
      folder,
    }));
}
