const text = String.raw;

const BRATU = "n=64&problem=nonlinear&reaction=-lambda*exp(u)&guess=zero";

export const NONLINEAR = [
  {
    id: "fas",
    title: "FAS for −Δu + γueᵘ = f",
    link: "problem=nonlinear&reaction=lambda*u*exp(u)&lambda=10&solution=(x-x^2)*(y-y^2)&guess=zero&smoother=gauss-seidel&pre=2&relative-to=none",
    pins: ["nonlinear=newton"],
    caption: text`The full approximation scheme (FAS) solves this problem in [11](cycles) cycles and
      [44](work_units) work units. Newton's method, whose curve is pinned for comparison, takes
      [48](work_units&nonlinear=newton) work units. The control $\lambda$ sets $\gamma$, and a stronger reaction
      makes the problem easier: $\gamma = 10^4$ needs [8](cycles&lambda=10000) cycles.`,
  },
  {
    id: "bratu",
    title: "Bratu's problem and its fold",
    link: `${BRATU}&lambda=6&grids=4&panel=studies&study=continuation`,
    caption: text`For this $\lambda$, the equation $-\Delta u = \lambda e^u$ has a solution whose maximum is
      [0.797](max_value). The continuation study follows that solution as $\lambda$ grows, up to the fold where
      it meets a second solution. Drag $\lambda$ beyond the fold, and the equation has no solution.`,
  },
  {
    id: "nonlinear-diffusion",
    title: "Nonlinear diffusion",
    link: "n=64&problem=nonlinear&coefficient=1+u^2&rhs=100&guess=zero&fmg=1&view=solution",
    caption: text`The diffusion coefficient $k = 1 + u^2$ is largest in the middle, which flattens the solution
      there. Its maximum is [2.5](max_value), against [7.4](max_value&coefficient=1) for $k = 1$. The full
      approximation scheme (FAS) has the convergence factor [0.12](asymptotic).`,
  },
];
