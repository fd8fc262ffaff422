const text = String.raw;

const BRATU = "n=64&problem=nonlinear&reaction=-lambda*exp(u)&guess=zero";

export const NONLINEAR = [
  {
    id: "fas",
    title: "FAS for −Δu + γueᵘ = f",
    link: "problem=nonlinear&reaction=lambda*u*exp(u)&lambda=10&solution=(x-x^2)*(y-y^2)&guess=zero&smoother=gauss-seidel&pre=2&relative-to=none",
    pins: ["nonlinear=newton"],
    caption: text`With $\lambda$ for $\gamma$, FAS takes [11](cycles) cycles and [44](work_units) work units. Newton's
      method, which is pinned, takes [48](work_units&nonlinear=newton). A stronger reaction only helps:
      $\gamma = 10^4$ needs [8](cycles&lambda=10000) cycles.`,
  },
  {
    id: "bratu",
    title: "Bratu's problem and its fold",
    link: `${BRATU}&lambda=6&grids=4&panel=studies&study=continuation`,
    caption: text`$-\Delta u = \lambda e^u$ has a solution of height [0.797](max_value) here. The study below follows it
      to the fold, where it meets a second one. Drag $\lambda$ past that, and none is left.`,
  },
  {
    id: "nonlinear-diffusion",
    title: "Nonlinear diffusion",
    link: "n=64&problem=nonlinear&coefficient=1+u^2&rhs=100&guess=zero&fmg=1&view=solution",
    caption: text`With $k = 1 + u^2$ the middle conducts best, so the hump is flat: [2.5](max_value) high, against
      [7.4](max_value&coefficient=1) for $k = 1$. FAS has a factor of [0.12](asymptotic).`,
  },
];
