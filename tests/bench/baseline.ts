// hypre's PFMG and BoomerAMG, and PyAMG, which `cargo xtask bench` prepares where it can.
import { execFileSync } from "node:child_process";

/** Open MPI as one process, with no daemon and no network. */
const ALONE = {
  OMPI_MCA_ess_singleton_isolated: "1",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self",
  OMPI_MCA_osc: "sm",
};

/** The seconds for set-up and solve that the program in an environment variable prints, or NaN without it. */
function timed(variable: string, ...args: (string | number)[]): number {
  const program = process.env[variable];
  if (!program) return Number.NaN;
  const env = { ...process.env, ...ALONE };
  return Number(execFileSync(program, args.map(String), { encoding: "utf8", env }));
}

export const pfmg = (n: number, storage: "constant" | "general", { dimension = 2, eps = 1 } = {}) =>
  timed("PFMG", dimension, n, storage, eps);
export const boomer = (n: number) => timed("BOOMER", n);
export const pyamg = (n: number) => timed("PYAMG", "tests/bench/peer.py", "time", n);
