const text = String.raw;

export const GENERAL = [
  {
    id: "algebraic",
    title: "Algebraic multigrid finds a slanted direction",
    link: "n=32&problem=anisotropic&eps=0.001&angle=45&coarsen=classical&smoother=symmetric&panel=setup",
    pins: ["coarsen=full"],
    caption: text`From the matrix alone, the coarse points below follow the strong direction. The factor is
      [0.36](asymptotic), against [0.75](asymptotic&coarsen=full) for full coarsening.`,
  },
  {
    id: "triangles",
    title: "Aggregation on triangles",
    link: "n=48&mesh=triangles&domain=ring&rhs=1&guess=zero&coarsen=aggregation&smoother=symmetric&krylov=cg&view=solution",
    caption: text`Finite elements on a ring have no coarser grid, so patches of points stand in for one. Inside CG
      this takes [9](cycles) cycles. Drop a Matrix Market file on the page to try your own.`,
  },
  {
    id: "box",
    title: "A quarter of a million unknowns in a box",
    link: "dim=3&n=64&rhs=1&guess=zero&tol=1e-8&fmg=1&omega=1.15&view=solution",
    caption: text`Full multigrid and over-relaxed red-black gain eight digits in [8](cycles) iterations. Drag the box to
      turn it, and its knobs to move the slices.`,
  },
];
