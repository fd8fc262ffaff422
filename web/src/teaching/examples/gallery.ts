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
    caption: text`This is the standard method: red-black Gauss-Seidel, full weighting, bilinear interpolation
      and rediscretized coarse operators. Fourier analysis predicts a convergence factor of [0.074](two_grid) on
      two grids, and [0.106](three_grid) on three. The V-cycle on all grids has the factor [0.119](asymptotic).`,
  },
  {
    id: "mg2",
    title: "MG2: aggregation",
    link: MG2,
    caption: text`This method uses piecewise-constant transfers, Galerkin coarse operators and symmetric
      Gauss-Seidel. Each added grid slows it down. Fourier analysis predicts a convergence factor of
      [0.50](two_grid) on two grids and [0.74](three_grid) on three, and the V-cycle on all grids has the factor
      [0.94](asymptotic).`,
  },
  {
    id: "mg2-gmres",
    title: "MG2, rescaled and with GMRES",
    link: `${RESCALED_MG2}&cycle=W&krylov=gmres`,
    caption: text`Here the coarse operators of MG2 are divided by two, so that smooth error gets its full
      correction. The W-cycle alone then has the convergence factor [0.47](asymptotic&krylov=none), and GMRES
      improves that to [0.32](measured). The restriction is the shifted average, which reproduces the table of
      Wienands and Oosterlee.`,
  },
  {
    id: "mg3",
    title: "MG3: de Zeeuw for rotated anisotropy",
    link: `problem=anisotropic&eps=1e-5&angle=-45&${MG3}`,
    caption: text`This method uses four-colour Gauss-Seidel, matrix-dependent transfers and Galerkin coarse
      operators. Fourier analysis predicts a convergence factor of [0.36](two_grid) on two grids, but only
      [0.63](three_grid) on three. Further grids slow it more, and the V-cycle on all grids has the factor
      [0.87](asymptotic).`,
  },
  {
    id: "mg4",
    title: "MG4: Dendy for a rotating flow",
    link: `${CONVECTION}&flow=rotating&${DENDY}`,
    caption: text`This method uses damped alternating zebra relaxation, transfers that give more weight to
      upstream points, and Galerkin coarse operators. Its W-cycle has the convergence factor [0.18](asymptotic).
      With the standard transfers and rediscretized operators, the run [diverges](outcome&${STANDARD}).`,
  },
];

const FAILURES: Example[] = [
  ...pair(
    "problem=anisotropic&eps=0.001",
    ["smoother=red-black", "smoother=zebra-x"],
    {
      id: "anisotropy",
      title: "Anisotropy defeats a point smoother",
      caption: text`The unknowns are coupled strongly along $x$ and weakly along $y$. A point smoother leaves
        the error oscillatory along $y$, so the coarse grid cannot represent it. The smoothing factor is
        [0.998](smoothing), and the cycle's convergence factor is [0.99](asymptotic).`,
    },
    {
      id: "anisotropy-cured",
      title: "Anisotropy, cured by line relaxation",
      caption: text`Zebra relaxation solves for whole grid lines along $x$, the direction of strong coupling.
        This smooths the error in both directions, and the run [converges](outcome) in [5](cycles) cycles.`,
    },
  ),
  ...pair(
    `${DIAGONAL_FLOW}&grids=4`,
    ["coarse=rediscretize&pattern=cross", "coarse=fca&pattern=upwind"],
    {
      id: "convection",
      title: "Convection defeats rediscretization",
      caption: text`The smoother is good enough for a convergence factor of [0.027](one_grid). But upwind
        differences add an artificial viscosity, which doubles on each coarser grid. Errors that form stripes
        along the flow are therefore corrected too little, and the factor is [0.54](asymptotic).`,
    },
    {
      id: "convection-cured",
      title: "Convection, cured by FCA",
      caption: text`FCA fits each coarse stencil to the Fourier symbol of the fine one, here with points that
        lie upstream. The coarse grids then keep the artificial viscosity of the fine grid. On these four grids
        the convergence factor is [0.08](asymptotic).`,
    },
  ),
  ...pair(
    "problem=jumps",
    [STANDARD, DENDY],
    {
      id: "jumps",
      title: "A jump defeats linear interpolation",
      caption: text`The coefficient is much larger in an inner square than around it, so the smoother leaves an
        error that is flat on that square. Linear interpolation from the coarsest grid cannot reproduce this
        shape. The cycle's convergence factor is [0.99](asymptotic).`,
    },
    {
      id: "jumps-cured",
      title: "A jump, cured by Dendy's transfers",
      caption: text`Dendy's interpolation takes its weights from the matrix, and keeps the flux continuous
        across the jump. With Galerkin coarse operators, the convergence factor is [0.12](asymptotic). It is
        still [0.12](asymptotic&jump=1e7) when the coefficient jumps by a factor of ten million.`,
    },
  ),
  ...pair(
    "problem=helmholtz&shift=-200&n=64",
    ["grids=all&krylov=none", "grids=3&krylov=gmres"],
    {
      id: "helmholtz",
      title: "Waves defeat the coarsest grids",
      caption: text`The operator $-\Delta u - 200u$ is indefinite: it has both positive and negative
        eigenvalues. On grids that are too coarse for its waves, some eigenvalues have the wrong sign. The
        correction then increases the error, and the run [diverges](outcome).`,
    },
    {
      id: "helmholtz-cured",
      title: "Waves, cured by fewer grids and GMRES",
      caption: text`With only three grids, the coarsest one still resolves the waves. GMRES removes the few
        modes that this grid corrects badly. The run [converges](outcome) in [11](cycles) cycles.`,
    },
  ),
];

const MORE: Example[] = [
  {
    id: "full-multigrid",
    title: "A million unknowns in one pass",
    link: "n=1024&solution=exp(y+sin(x))&guess=zero&pre=2&fmg=1&cycles=1&view=solution",
    caption: text`Full multigrid starts on the coarsest grid, and uses each solution as the guess on the next
      finer grid. After one pass, the result differs from $u = e^{y + \sin x}$ by at most [1.3×10⁻⁷](max_error).
      The pass costs as much as [5.3](work_units) sweeps on the finest grid.`,
  },
  {
    id: "exact",
    title: "Exact in one cycle",
    link: "dim=1&n=64&at=0:1",
    caption: text`In one dimension, a red-black sweep leaves an error that is linear between the coarse points.
      Linear interpolation reproduces such an error exactly, so the run [converges](outcome) in [1](cycles)
      cycle. Step through the cycle to watch the error vanish.`,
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
    caption: text`With the weight $\omega = 1.15$, each red-black update goes a little further, at almost no
      extra cost. The convergence factor is then [0.05](asymptotic), against [0.12](asymptotic&omega=1) with
      $\omega = 1$. Drag $\omega$ to find the best weight.`,
  },
  {
    id: "round-off",
    title: "The round-off floor",
    link: "n=256&rhs=1&guess=zero&tol=1e-16",
    caption: text`The residual falls by about one digit in each cycle, and then [stagnates](outcome) near
      [10⁻¹²](reduction) of its first value. The cause is the rounding of $u$ to double precision, which the
      matrix magnifies by about $1/h^2$.`,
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
