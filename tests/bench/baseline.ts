// hypre's PFMG, which `cargo xtask bench` compiles from pfmg.c where hypre is installed.
import { execFileSync } from "node:child_process";

/** Open MPI as one process, with no daemon and no network. */
const ALONE = {
  OMPI_MCA_ess_singleton_isolated: "1",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self",
  OMPI_MCA_osc: "sm",
};

/** The seconds that it takes for set-up and solve, or NaN without hypre. */
export function pfmg(n: number, storage: "constant" | "general", { dimension = 2, eps = 1 } = {}): number {
  const program = process.env.PFMG;
  if (!program) return Number.NaN;
  const env = { ...process.env, ...ALONE };
  return Number(execFileSync(program, [dimension, n, storage, eps].map(String), { encoding: "utf8", env }));
}
