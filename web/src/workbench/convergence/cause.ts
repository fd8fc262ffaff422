/** The likeliest cause of divergence among the settings. */
export function cause(values: Record<string, string>): string {
  const { omega, smoother, problem, scheme, coarse, restrict, prolong, krylov, pre, post } = values;
  const causes: [boolean, string][] = [
    [
      Number(omega) >= 2 || (smoother === "jacobi" && Number(omega) > 1),
      "ω is too large, so the smoother amplifies oscillatory error",
    ],
    [pre === "0" && post === "0", "nothing smooths the error"],
    [
      problem === "helmholtz" && Number(values.shift) < 0,
      "the operator is indefinite, and the coarse grids correct some modes with the wrong sign",
    ],
    [
      problem === "convection" && scheme === "central",
      "central differences are not diagonally dominant, so relaxation is unstable",
    ],
    [
      restrict === "injection" && smoother === "red-black",
      "after a red-black sweep, injection doubles the residual",
    ],
    [
      problem === "convection" && coarse !== "rediscretize",
      "the coarse operators lose the upwinding that keeps relaxation stable",
    ],
    [
      (problem === "jumps" || problem === "diffusion") && !["dendy", "zeeuw"].includes(prolong ?? ""),
      "the transfers and coarse grids ignore the varying coefficient",
    ],
    [
      problem === "stencil" && coarse === "rediscretize",
      "each grid divides your stencil by its own h², which suits second derivatives only",
    ],
    [krylov === "cg", "conjugate gradients needs a symmetric positive definite operator and cycle"],
    [Number(omega) > 1.3, "ω is too large for this smoother"],
  ];
  return (
    causes.find(([holds]) => holds)?.[1] ??
    "the smoother or the coarse-grid correction amplifies some part of the error"
  );
}
