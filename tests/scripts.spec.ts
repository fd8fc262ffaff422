// The scripts that the lab exports, run by SciPy and by PETSc.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync } from "fflate";
import { binary, expect, open, program, test } from "./fixtures.ts";
import { randomLinks } from "./scripts/links.ts";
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
  OPENBLAS_NUM_THREADS: "1",
};
const run = (file: string, ...args: string[]) =>
  execFileSync(file, args, { encoding: "utf8", env, stdio: "pipe", maxBuffer: 2 ** 28 });

interface Solved {
  outcome: string;
  residuals: number[];
  max_value: number;
}

/** The lab's report, unless it refuses the link. */
function solved(link: string): Solved | undefined {
  const { status, stdout } = spawnSync(program, ["solve", link], { encoding: "utf8" });
  expect([0, 2], link).toContain(status);
  return status === 0 ? JSON.parse(stdout) : undefined;
}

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

test("SciPy replays random links, and its script says where it departs from the lab's run", () => {
  const cases = randomLinks(60, "all").flatMap((link, index) => {
    const [lab, folder] = [solved(link), test.info().outputPath(String(index))];
    if (lab) run(program, "replay", link, "--out", folder);
    return lab ? [{ link, lab, script: join(folder, "replay.py") }] : [];
  });
  const driver = "import runpy, sys\nfor path in sys.argv[1:]: runpy.run_path(path, run_name='__main__')";
  const outputs = run(PYTHON, "-c", driver, ...cases.map(({ script }) => script)).split(/^v=1.*\n/m);
  expect(cases.length).toBeGreaterThan(30);
  for (const [index, { link, lab }] of cases.entries()) {
    const [head = "", cycles = ""] = outputs[index + 1]?.split(/^cycle .*\n/m) ?? [];
    const departs = /^(This is|It starts)/m.test(head);
    expect(departs, link).toBe(/krylov|precision/.test(link) || /^(?!.*cycle=none).*fmg/.test(link));
    const rows = Array.from(cycles.matchAll(/^ *\d+ +(\S+) +(\S+)$/gm), (row) => row.slice(1).map(Number));
    expect(rows.length, link).toBeGreaterThan(0);
    for (const [cycle, [own = 0, listed = 0]] of rows.slice(0, 3).entries()) {
      const expected = departs ? listed : (lab.residuals[cycle] ?? listed);
      expect(Math.abs(own - expected), link).toBeLessThanOrEqual(
        1e-6 * expected + 1e-9 * (rows[0]?.[0] ?? 0),
      );
    }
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
    const name = lab.max_error ? "max_error" : "max_value";
    expect(Number(said.match(`${name} (.*)`)?.[1]) / (lab[name] ?? 0), link).toBeCloseTo(1, 3);
  }
});

/** What `scripts/run_petsc.py` prints for a script. */
interface Ran {
  said: string;
  residuals: (number | null)[];
  round_off: number;
  levels: number;
  error: number | null;
}

/** Runs the PETSc scripts of the links that the lab solves, all in one process. */
function inPetsc(links: string[]) {
  const cases = links.flatMap((link, index) => {
    const [lab, folder] = [solved(link), test.info().outputPath(String(index))];
    if (!lab) return [];
    // The lab's own matrix and right-hand side.
    run(program, "replay", `${link}&cycle=none&krylov=none&smoother=jacobi&cycles=1`, "--out", folder);
    const script = run(program, "petsc", link);
    writeFileSync(join(folder, "lab.py"), script);
    return [{ link, lab, folder, script }];
  });
  const driver = join(import.meta.dirname, "scripts/run_petsc.py");
  const lines = run(PYTHON, driver, ...cases.map(({ folder }) => folder)).split("\n");
  return cases.map((own, index) => ({ ...own, ...(JSON.parse(lines[index] ?? "") as Ran) }));
}

const printed = (said: string, name: string) => Number(said.match(`${name} (.*)`)?.[1]);

/** Holds a script to the claims that it makes, and returns those claims. */
function expectHonest({
  link,
  lab,
  script,
  said,
  residuals,
  round_off,
  levels,
  error,
}: ReturnType<typeof inPetsc>[0]) {
  const about = `${link}\n${said}`;
  const hasConverged = /^converged/m.test(said);
  // With several floating parts, the lab takes off only one constant, and its problem then has no solution.
  const isSameProblem = !said.includes("each of them");
  const isSameMethod = isSameProblem && script.includes("it gives the lab's residuals");
  // Rounding errors grow in a Krylov method, so only the first iterations can agree closely.
  const compared = Math.min(isSameMethod ? 5 : Number(isSameProblem), residuals.length, lab.residuals.length);
  const noise = 1e-10 * Math.max(...lab.residuals.slice(0, compared)) + (hasConverged ? round_off : 0);
  for (const [index, norm] of lab.residuals.slice(0, compared).entries())
    expect
      .soft(Math.abs((residuals[index] ?? 0) - norm), `${index}: ${about}`)
      .toBeLessThanOrEqual(1e-5 * norm + noise);
  if (hasConverged && !link.includes("tol=")) expect.soft(error ?? 0, about).toBeLessThan(1e-4);
  if ((error ?? 0) > 1e-4) expect.soft(said, about).toMatch(/accurate to four digits|grows without bound/);
  if (error !== null && error < 1e-6) expect.soft(said, about).not.toContain("is not accurate");
  if (isSameMethod && hasConverged && residuals.length === lab.residuals.length && error !== null)
    if (!said.includes("singular"))
      expect.soft(printed(said, "max_value") / lab.max_value, about).toBeCloseTo(1, 3);
  expect.soft(levels, about).toBeLessThanOrEqual(Number(link.match(/grids=(\d+)/)?.[1] ?? 99));
  return { hasConverged, isSameMethod };
}

test("PETSc solves the lab's problem by the method that its script names", () => {
  const cases = inPetsc(randomLinks(160, "diffusion"));
  const claims = cases.map(expectHonest);
  expect(claims.filter((claim) => claim.isSameMethod).length).toBeGreaterThan(cases.length / 5);
  expect(claims.filter((claim) => claim.hasConverged).length).toBeGreaterThan(cases.length / 2);
});

test("PETSc converges on singular, indefinite and badly scaled problems", () => {
  const start = "guess=zero&smoother=symmetric";
  const cases = inPetsc([
    `${start}&n=32&rhs=sin(2*pi*x)&bc=periodic&coarsen=classical`,
    `${start}&n=32&rhs=x&bc=neumann&problem=diffusion&coefficient=1e6`,
    `${start}&n=16&rhs=x&bc=neumann&problem=jumps&jump=1e6&coarsen=classical`,
    `${start}&n=16&rhs=x&bc=neumann&problem=jumps&jump=1e6&coarsen=aggregation&krylov=cg`,
    `${start}&n=16&rhs=x&bc=neumann&problem=jumps&jump=1e6&coarse=galerkin&grids=3&cycle=W`,
    // Two connected parts, and one for each grid line.
    `${start}&n=16&rhs=cos(pi*y)&bc=neumann&problem=diffusion&coefficient=abs(x-0.53)>0.02&coarsen=classical`,
    `${start}&n=16&rhs=cos(pi*x)&bc=NNDD&problem=anisotropic&eps=0&coarsen=classical`,
    `${start}&n=16&rhs=1&problem=helmholtz&shift=-100&krylov=cg-standard&grids=2`,
    "n=16&rhs=1&cycle=none&smoother=chebyshev&krylov=cg",
    "n=16&problem=diffusion&coefficient=2e11&rhs=1",
    "n=16&lx=1e-4&ly=1e-4&rhs=1",
    "n=16&bc=robin&robin=1e12&solution=1+x*y",
  ]);
  expect(cases).toHaveLength(12);
  for (const own of cases) {
    expect(expectHonest(own).hasConverged, own.link).toBe(true);
    expect(own.error, own.link).toBeLessThan(1e-4);
  }
});

test("PETSc's script says when its answer is not accurate, and starts from the lab's guess", () => {
  const [stalled, loose, constant] = inPetsc([
    "n=16&problem=jumps&jump=1e6&rhs=1",
    "n=16&problem=diffusion&coefficient=2e11&rhs=1&tol=1e-8",
    "n=16&rhs=1&guess=zero&bc=neumann",
  ]);
  expect(stalled?.said).toMatch(/^not converged.*not accurate to four digits/s);
  expect(printed(stalled?.said ?? "", "estimated_error") / (stalled?.error ?? 0)).toBeCloseTo(1, 2);
  expect(loose?.said).toMatch(/^converged.*not accurate to four digits/s);
  expect(constant?.said).toMatch(/converged after 0 iterations\nmax_value 0.0$/);
});

test("the scripts follow a direct solve, sweeps on the coarsest grid, and the test on the error", () => {
  const links = [
    "grids=1",
    "grids=2&coarsest-sweeps=3",
    "grids=3&coarsest-sweeps=2&cycle=W&coarse=galerkin",
    "stop-on=error&tol=1e-6",
    "stop-on=error&tol=0.01*h^4&relative-to=none",
    "stop-on=error&tol=1e-7&relative-to=rhs&bc=DDNN",
  ].map((link) => `n=16&rhs=1&smoother=gauss-seidel&tol=1e-8&cycles=300&${link}`);
  const cases = inPetsc(links);
  expect(cases).toHaveLength(links.length);
  for (const own of cases) {
    expect(expectHonest(own), own.link).toEqual({ hasConverged: true, isSameMethod: true });
    expect(own.residuals, own.link).toHaveLength(own.lab.residuals.length);

    const folder = join(own.folder, "replay");
    run(program, "replay", own.link, "--out", folder);
    const rows = Array.from(run(PYTHON, join(folder, "replay.py")).matchAll(/^ *\d+ +(\S+) +\S+$/gm));
    expect(rows, own.link).toHaveLength(Math.min(31, own.lab.residuals.length));
    const [first = 0, second = 0] = own.lab.residuals;
    expect(Math.abs(Number(rows[1]?.[1]) - second), own.link).toBeLessThan(1e-9 * first);
  }
});
