// A link gives the same numbers, to the last bit, natively and in each browser.
import { binary, expect, open, test } from "./fixtures.ts";

const LINKS = [
  "n=64&solution=exp(y+sin(x))&guess=zero&fmg=1",
  "n=48&smoother=jacobi&omega=0.8&cycle=W&coarse=galerkin&prolong=cubic",
  "dim=1&n=256&problem=helmholtz&shift=-20&smoother=symmetric&rhs=tanh(5x)*sqrt(1+x)&cycle=F&grids=4",
  "n=32&problem=poisson4&bc=periodic&smoother=four-color&coarse=fca&pattern=long",
  "n=32&problem=anisotropic&eps=0.01&angle=30&smoother=zebra-alternating&krylov=gmres",
  "n=32&problem=convection&eps=0.001&flow=rotating&smoother=line-x&coarse=fca&pattern=upwind",
  "n=32&problem=jumps&bc=DDNN&coarse=galerkin&restrict=dendy&prolong=dendy",
  "n=32&problem=diffusion&coefficient=exp(2*x*y)+ln(2+x)&smoother=symmetric&krylov=cg",
];

for (const command of ["solve", "measure", "predict"] as const) {
  test(`${command} gives the binary's report`, { tag: "@firefox" }, async ({ page }) => {
    await open(page, "v=1&n=16");
    for (const link of LINKS) {
      const report = await page.evaluate(([name, text]): Promise<object> => window.lab[name](text), [
        command,
        link,
      ] as const);
      expect({ ...report, seconds: 0 }, link).toEqual({ ...binary<object>(command, link), seconds: 0 });
    }
  });
}
