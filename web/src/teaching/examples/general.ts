const text = String.raw;

export const GENERAL = [
  {
    id: "algebraic",
    title: "Algebraic multigrid finds a slanted direction",
    link: "n=32&problem=anisotropic&eps=0.001&angle=45&coarsen=classical&smoother=symmetric&panel=setup",
    pins: ["coarsen=full"],
    caption: text`The strong direction of this problem runs along the diagonal. Algebraic multigrid finds that
      direction in the matrix and coarsens along it, as the set-up panel shows. Its convergence factor is
      [0.36](asymptotic), against [0.75](asymptotic&coarsen=full) for full coarsening.`,
  },
  {
    id: "triangles",
    title: "Aggregation on triangles",
    link: "n=48&mesh=triangles&domain=ring&rhs=1&guess=zero&coarsen=aggregation&smoother=symmetric&krylov=cg&view=solution",
    caption: text`This mesh of triangles has no coarser grid, so small groups of points serve as the coarse
      unknowns. With one cycle as its preconditioner, the conjugate gradient method takes [9](cycles) steps.
      Drop a Matrix Market file on the page to try a matrix of your own.`,
  },
  {
    id: "box",
    title: "A quarter of a million unknowns in a box",
    link: "dim=3&n=64&rhs=1&guess=zero&tol=1e-8&fmg=1&omega=1.15&view=solution",
    caption: text`Full multigrid, followed by cycles with over-relaxed red-black sweeps, reduces the residual by
      eight digits in [8](cycles) iterations. Drag the box to turn it, and drag its knobs to move the slices.`,
  },
];
