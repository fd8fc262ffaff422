import { GENERAL } from "./general.ts";
import { CONVECTION, DENDY, DIAGONAL_FLOW, MG2, MG3, RESCALED_MG2 } from "./methods.ts";
import { NONLINEAR } from "./nonlinear.ts";

/** Marks a template as a lesson's Markdown, in which a backslash is TeX's. */
const text = String.raw;

export interface Example {
  /** The value of the link key `example`. It is public. */
  id: string;
  title: string;
  /** A later key overrides an earlier. */
  link: string;
  /** Experiments to pin, each as its changes to `link`. */
  pins?: string[];
  /** One paragraph, written as in a lesson. */
  caption: string;
  /** The example that mends this one. */
  cure?: string;
}

type Telling = Omit<Example, "link">;

/** A failure and its cure. Each has the other pinned, so that both curves are on the plot. */
function pair(link: string, [broken, mended]: [string, string], failure: Telling, cure: Telling): Example[] {
  return [
    { ...failure, link: `${link}&${broken}`, pins: [mended], cure: cure.id },
    { ...cure, link: `${link}&${mended}`, pins: [broken] },
  ];
}

const STANDARD = "restrict=full&prolong=linear&coarse=rediscretize";

const PAPER: Example[] = [
  {
    id: "mg1",
    title: "MG1: red-black for Poisson",
    link: "",
    caption: text`Full weighting, bilinear interpolation and rediscretized operators. Two-grid analysis gives
      [0.074](two_grid), three-grid analysis [0.106](three_grid), and the V-cycle measures [0.119](asymptotic).`,
  },
  {
    id: "mg2",
    title: "MG2: aggregation",
    link: MG2,
    caption: text`Piecewise-constant transfers, Galerkin operators and symmetric Gauss-Seidel. Every added grid
      costs more: [0.50](two_grid) on two, [0.74](three_grid) on three, and a measured [0.94](asymptotic) on all.`,
  },
  {
    id: "mg2-gmres",
    title: "MG2, rescaled and with GMRES",
    link: `${RESCALED_MG2}&cycle=W&krylov=gmres`,
    caption: text`With the coarse operators halved, the W-cycle measures [0.47](asymptotic&krylov=none), and GMRES
      takes that to [0.32](measured). The restriction is the shifted average, which reproduces the paper's table.`,
  },
  {
    id: "mg3",
    title: "MG3: de Zeeuw for rotated anisotropy",
    link: `problem=anisotropic&eps=1e-5&angle=-45&${MG3}`,
    caption: text`Four colours, matrix-dependent transfers and Galerkin operators. Two grids promise
      [0.36](two_grid), but three warn of [0.63](three_grid), and the V-cycle measures [0.87](asymptotic).`,
  },
  {
    id: "mg4",
    title: "MG4: Dendy for a rotating flow",
    link: `${CONVECTION}&flow=rotating&${DENDY}`,
    caption: text`Damped alternating zebra, upstream-weighted transfers and Galerkin operators. The W-cycle
      measures [0.18](asymptotic), where rediscretization [diverges](outcome&${STANDARD}).`,
  },
];

const FAILURES: Example[] = [
  ...pair(
    "problem=anisotropic&eps=0.001",
    ["smoother=red-black", "smoother=zebra-x"],
    {
      id: "anisotropy",
      title: "Anisotropy defeats a point smoother",
      caption: text`The error stays rough in the weak direction: the smoothing factor is [0.998](smoothing), and
        the cycle measures [0.99](asymptotic).`,
    },
    {
      id: "anisotropy-cured",
      title: "Anisotropy, cured by line relaxation",
      caption: text`Zebra solves whole lines in the strong direction, and the run [converges](outcome) in
        [5](cycles) cycles.`,
    },
  ),
  ...pair(
    `${DIAGONAL_FLOW}&grids=4`,
    ["coarse=rediscretize&pattern=cross", "coarse=fca&pattern=upwind"],
    {
      id: "convection",
      title: "Convection defeats rediscretization",
      caption: text`The smoother would allow [0.027](one_grid). But each coarser grid doubles the artificial
        viscosity, and stripes along the flow decay by only [0.54](asymptotic) a cycle.`,
    },
    {
      id: "convection-cured",
      title: "Convection, cured by FCA",
      caption: text`Coarse stencils that point upstream and are fitted to the fine symbol keep its viscosity.
        These four grids measure [0.08](asymptotic).`,
    },
  ),
  ...pair(
    "problem=jumps",
    [STANDARD, DENDY],
    {
      id: "jumps",
      title: "A jump defeats linear interpolation",
      caption: text`The error forms a plateau on the island, which the coarsest grid cannot lift. The cycle
        measures [0.99](asymptotic).`,
    },
    {
      id: "jumps-cured",
      title: "A jump, cured by Dendy's transfers",
      caption: text`Interpolation that keeps the flux continuous, with Galerkin operators, measures
        [0.12](asymptotic), and [0.12](asymptotic&jump=1e7) with a jump of ten million.`,
    },
  ),
  ...pair(
    "problem=helmholtz&shift=-200&n=64",
    ["grids=all&krylov=none", "grids=3&krylov=gmres"],
    {
      id: "helmholtz",
      title: "Waves defeat the coarsest grids",
      caption: text`$-\Delta u - 200u$ is indefinite. Grids too coarse for its waves get the sign of the
        correction wrong, and the run [diverges](outcome).`,
    },
    {
      id: "helmholtz-cured",
      title: "Waves, cured by fewer grids and GMRES",
      caption: text`The coarsest of three grids still resolves the waves, and GMRES removes the few modes that
        it gets wrong. The run [converges](outcome) in [11](cycles) cycles.`,
    },
  ),
];

const MORE: Example[] = [
  {
    id: "full-multigrid",
    title: "A million unknowns in one pass",
    link: "n=1024&solution=exp(y+sin(x))&guess=zero&pre=2&fmg=1&cycles=1&view=solution",
    caption: text`Full multigrid comes within [1.3×10⁻⁷](max_error) of $u = e^{y + \sin x}$, for the work of
      [5.3](work_units) sweeps.`,
  },
  {
    id: "exact",
    title: "Exact in one cycle",
    link: "dim=1&n=64&at=0:1",
    caption: text`On a line, red-black leaves an error that linear interpolation matches exactly. Step on and
      watch: the run [converges](outcome) in [1](cycles) cycle.`,
  },
  {
    id: "briggs",
    title: "The model problem of Briggs, Henson and McCormick",
    link: "n=64&solution=(x^2-x^4)*(y^4-y^2)&pre=2",
    caption: text`Red-black $V(2,1)$ cycles solve Poisson's equation for $u = (x^2 - x^4)(y^4 - y^2)$. The algebraic error
      keeps falling, but the error against $u$ levels off at the discretization error, which is [6.44×10⁻⁶](l2_error) in
      the discrete $L^2$ norm. With $n = 128$ it is a quarter of that, [1.61×10⁻⁶](l2_error&n=128).`,
  },
  {
    id: "over-relaxation",
    title: "A little over-relaxation is free",
    link: "omega=1.15",
    pins: ["omega=1"],
    caption: text`Red-black with $\omega = 1.15$ measures [0.05](asymptotic), against [0.12](asymptotic&omega=1)
      without a weight. Drag $\omega$ to find the best.`,
  },
  {
    id: "round-off",
    title: "The round-off floor",
    link: "n=256&rhs=1&guess=zero&tol=1e-16",
    caption: text`The residual falls by a digit a cycle, and then [stagnates](outcome) near [10⁻¹²](reduction).
      Double precision can hold $u$ no better.`,
  },
];

export const GALLERY = [
  { heading: "Wienands and Oosterlee's methods", examples: PAPER },
  { heading: "Failures and their cures", examples: FAILURES },
  { heading: "Matrices, triangles and boxes", examples: GENERAL },
  { heading: "Nonlinear problems", examples: NONLINEAR },
  { heading: "More", examples: MORE },
];

export const EXAMPLES: Example[] = GALLERY.flatMap(({ examples }) => examples);
