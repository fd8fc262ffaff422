// The scripts that the lab exports, run by SciPy and by PETSc.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { unzipSync } from "fflate";
import { binary, expect, open, program, test } from "./fixtures.ts";
import { openDialog, save } from "./sharing.ts";

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";

/** Without its development package, Debian's petsc4py must be told where PETSc is. */
function debianPetsc(root = "/usr/lib/petscdir"): string | undefined {
  const folders = existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [];
  const real = folders.find((folder) => folder.endsWith("-real"));
  return real && `${root}/${real}`;
}

/** Open MPI on shared memory alone, for any user and any number of cores. */
const env = {
  PETSC_DIR: process.env.PYTHON ? undefined : debianPetsc(),
  ...process.env,
  OMPI_ALLOW_RUN_AS_ROOT: "1",
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: "1",
  OMPI_MCA_rmaps_base_oversubscribe: "1",
  OMPI_MCA_plm: "isolated",
  OMPI_MCA_pml: "ob1",
  OMPI_MCA_btl: "self,vader",
  OMPI_MCA_btl_vader_single_copy_mechanism: "none",
  OMPI_MCA_mpi_yield_when_idle: "1",
};
const run = (file: string, ...args: string[]) => execFileSync(file, args, { encoding: "utf8", env });

function expectReplayed(script: string, link: string): void {
  const [steps = "", cycles = ""] = run(PYTHON, script).split(/^cycle .*$/m);
  const differences = Array.from(steps.matchAll(/^ *\d+ +\S+ +\d+ +(\S+) +(\S+)$/gm), (row) =>
    row.slice(1).map(Number),
  );
  const largest = Math.max(...differences.map(([size = 0]) => size));
  expect(Math.max(...differences.map(([, difference = 0]) => difference)), link).toBeLessThan(
    1e-11 * largest,
  );
  const own = cycles
    .trim()
    .split("\n")
    .map((line) => Number(line.trim().split(/ +/)[1]));
  const { residuals } = binary<{ residuals: number[] }>("solve", link);
  expect(own.length, link).toBeGreaterThan(3);
  for (const [cycle, norm] of own.entries())
    expect(Math.abs(norm - (residuals[cycle] ?? 0)), link).toBeLessThan(1e-9 * norm + 1e-12 * (own[0] ?? 0));
}

test("the page's archive replays its cycle", async ({ page }, info) => {
  const link = "v=1&n=8&cycle=W&solution=exp(x*y)&guess=zero";
  await open(page, link);
  const { bytes } = await save(await openDialog(page, "Export"), "Check your own code", "ZIP");
  const files = Object.entries(unzipSync(bytes)).map(
    ([name, content]) => [info.outputPath(name), content] as const,
  );
  for (const [path, content] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
  expectReplayed(files.find(([path]) => path.endsWith("replay.py"))?.[0] ?? "", link);
});

test("SciPy gets the lab's residuals for every kind of method", () => {
  for (const [index, link] of [
    "n=8&smoother=jacobi&omega=0.8&bc=neumann&cycle=F",
    "n=8&smoother=zebra-alternating&problem=convection&eps=0.05&coarse=galerkin&restrict=dendy&prolong=dendy",
    "n=9&centring=cell&bc=DRNN&rhs=1&smoother=ilu&overweight=1.1",
    "n=8&smoother=chebyshev&coarsen=red-black",
    "n=8&mesh=triangles&domain=l-shape&smoother=gauss-seidel&post-order=reversed&boundary=x",
    "dim=3&n=4&smoother=zebra-xy&coarsen=xy&omega=0.9",
  ].entries()) {
    const folder = test.info().outputPath(String(index));
    run(program, "replay", link, "--out", folder);
    expectReplayed(`${folder}/replay.py`, link);
  }
});

test("PETSc on two processes finds the lab's solution", async ({ page }, info) => {
  const links = [
    "n=32&problem=diffusion&coefficient=1+x*y&solution=exp(x)*sin(2*y)&bc=DDNR&guess=zero&krylov=cg&smoother=symmetric",
    "dim=3&n=8&centring=cell&rhs=1&guess=zero&coarse=galerkin&smoother=jacobi&omega=0.8",
    "n=32&problem=jumps&rhs=1&guess=zero&coarsen=aggregation&krylov=gmres",
  ];
  await open(page, links[0]);
  const { text } = await save(await openDialog(page, "Export"), "Beyond one machine", "petsc4py");
  for (const [index, link] of links.entries()) {
    const script = info.outputPath("lab.py");
    writeFileSync(script, index === 0 ? text : run(program, "petsc", link));
    const said = run("mpiexec", "-n", "2", PYTHON, script);
    expect(said, link).toMatch(/^converged after \d\d? /m);
    const lab = binary<Record<string, number | undefined>>("solve", link);
    // The lab's largest value counts those on the sides too.
    const name = lab.max_error ? "max_error" : "max_value";
    expect(Number(said.match(`${name} (.*)`)?.[1]) / (lab[name] ?? 0), link).toBeCloseTo(1, 3);
  }
});
