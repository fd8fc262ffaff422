// Parts of links that several examples share.

/** Wienands and Oosterlee's methods. MG1 is the lab's default. */
export const MG2 = "smoother=symmetric&restrict=average&prolong=constant&coarse=galerkin";
/** MG2 with its coarse operators halved, and the shifted average that reproduces their table. */
export const RESCALED_MG2 = `${MG2}&alpha=2&restrict=average-shifted&galerkin-restrict=average`;
export const MG3 = "smoother=four-color&restrict=zeeuw&prolong=zeeuw&coarse=galerkin";
export const DENDY = "restrict=dendy&prolong=dendy&coarse=galerkin";

/** Convection that dominates diffusion, with the smoother and cycle of MG4. */
export const CONVECTION = "problem=convection&eps=1e-5&smoother=zebra-alternating&omega=0.7&cycle=W";
/** A flow along the diagonal that never leaves the square, so that Fourier analysis is exact. */
export const DIAGONAL_FLOW = `${CONVECTION}&angle=45&bc=periodic&n=64&pre=2&post=2`;
