// Experiments on every kind of level, whose numbers must be the same everywhere.
export const LINKS = [
  "n=64&solution=exp(y+sin(x))&guess=zero&fmg=1",
  "n=48&smoother=jacobi&omega=0.8&cycle=W&coarse=galerkin&prolong=cubic",
  "dim=1&n=256&problem=helmholtz&shift=-20&smoother=symmetric&rhs=tanh(5x)*sqrt(1+x)&cycle=F&grids=4",
  "n=32&problem=poisson4&bc=periodic&smoother=four-color&coarse=fca&pattern=long",
  "n=32&problem=anisotropic&eps=0.01&angle=30&smoother=zebra-alternating&krylov=gmres",
  "n=32&problem=convection&eps=0.001&flow=rotating&smoother=line-x&coarse=fca&pattern=upwind",
  "n=32&problem=jumps&bc=DDNN&coarse=galerkin&restrict=dendy&prolong=dendy",
  "n=32&problem=diffusion&coefficient=exp(2*x*y)+ln(2+x)&smoother=symmetric&krylov=cg",
  "n=17&ny=12&lx=2&centring=cell&bc=DRNN&smoother=ilu&rhs=delta(x-0.5,y-0.5)",
  "n=16&coarsen=red-black&smoother=chebyshev&coarse=galerkin",
  "n=24&mesh=triangles&domain=ring&coarsen=aggregation&solution=sin(x*y)",
  "n=24&domain=l-shape&coarsen=classical&problem=anisotropic&eps=0.1&angle=20",
  "dim=3&n=8&problem=diffusion&coefficient=1+x*z&rhs=1&precision=mixed&grids=2",
  "n=16&problem=nonlinear&reaction=-3*exp(u)&guess=zero",
  "n=72&rhs=1&guess=zero&fmg=1&precision=mixed",
  "n=40&rhs=1&smoother=zebra-y&precision=single",
];
