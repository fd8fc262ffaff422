// Seeded random links for the exported scripts. Each entry lists the choices for one part of a link.
import { createHash } from "node:crypto";

/** What the PETSc script can pose. */
const DIFFUSION = [
  "",
  "problem=diffusion&coefficient=1+x*x",
  "problem=diffusion&coefficient=2e11",
  "problem=diffusion&coefficient=1e-12*exp(3*x)",
  "problem=jumps&jump=1e6",
  "problem=jumps&layout=checkerboard&jump=1e-3",
  "problem=jumps&layout=halves",
  "problem=helmholtz&shift=40",
  "problem=helmholtz&shift=-30",
  "problem=anisotropic&eps=0.05&angle=90",
  "problem=anisotropic&eps=0",
];

const OTHER_PROBLEMS = [
  "problem=convection&eps=0.05&angle=30",
  "problem=poisson4",
  "domain=ring&bc=neumann",
  "domain=abs(x-0.5)-0.15&mesh=triangles&bc=neumann",
  "domain=l-shape&bc=dirichlet",
];

const DATA = [
  [
    "",
    "rhs=1",
    "rhs=cos(2*pi*x)",
    "rhs=x&boundary=1+x",
    "rhs=1e-9*delta(x-0.3)",
    "solution=exp(x)",
    "boundary=3",
  ],
  ["", "seed=7", "guess=zero", "guess=zero", "guess=sin(9*x)", "guess=zero&paint=2,0.3,0.2,0.4,0.7,0.6"],
  ["", "", "", "lx=1e-4&ly=2e-4&lz=1e-4", "lx=2"],
  ["", "", "robin=1e12", "robin=0.1"],
  ["", "", "centring=cell"],
];

const METHOD = [
  [
    "jacobi&omega=0.7",
    "gauss-seidel",
    "gauss-seidel&omega=1.2",
    "symmetric",
    "chebyshev",
    "chebyshev&degree=3",
  ]
    .concat("ilu", "ilu&omega=0.8", "red-black", "zebra-x")
    .map((smoother) => `smoother=${smoother}`),
  ["", "", "", "pre=2&post=2", "pre=0&post=2", "pre=2,1&post=0,3"],
  ["", "post-order=reversed"],
  ["", "", "", "coarsen=auto", "coarsen=x", "coarsen=classical", "coarsen=aggregation", "coarsen=red-black"],
  ["", "", "", "", "coarse=galerkin", "coarse=galerkin", "coarse=galerkin", "coarse=harmonic"],
  ["", "", "", "", "cycle=W", "cycle=W", "cycle=F", "cycle=none"],
  ["", "", "", "grids=2", "grids=3"],
  ["", "", "", "", "krylov=cg", "krylov=cg-standard", "krylov=gmres&restart=3"],
  ["", "", "", "", "", "", "", "", "", "overweight=1.1", "fmg=1", "precision=single", "prolong=cubic"],
  ["", "", "", "", "tol=1e-5", "relative-to=rhs", "tol=1e-3&relative-to=none"],
];

const SIZES = [
  ["8", "12", "33", "64"],
  ["7", "8", "8", "12", "16"],
  ["8&ny=4&nz=4", "8&ny=6&nz=4"],
];

/** `LINKS=0..2000` chooses other seeds than the first `count`. */
export function randomLinks(count: number, problems: "diffusion" | "all"): string[] {
  const [first = 0, end = count] = process.env.LINKS?.split("..").map(Number) ?? [];
  return Array.from({ length: end - first }, (_, index) => {
    let counter = 1000 * (first + index);
    const pick = <Choice>(choices: Choice[]) => {
      const bits = createHash("sha256").update(String(counter++)).digest().readUInt32BE();
      return choices[bits % choices.length] as Choice;
    };
    const dim = pick([1, 2, 2, 2, 3]);
    const mixed = Array.from({ length: dim }, () => pick(["DD", "DN", "NN", "PP", "RR", "NR"])).join("");
    const parts = [
      [`dim=${dim}&n=${pick(SIZES[dim - 1] ?? [])}&cycles=60`],
      ["", "bc=neumann", `bc=${mixed}`, `bc=${mixed}`],
      problems === "all" ? DIFFUSION.concat(OTHER_PROBLEMS) : DIFFUSION,
      ...DATA,
      ...METHOD,
    ];
    return parts.map(pick).filter(Boolean).join("&");
  });
}
