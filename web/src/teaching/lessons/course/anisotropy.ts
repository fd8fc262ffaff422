import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MG3, SWEEPS } from "./methods.ts";

const ALONG_X = "problem=anisotropic&eps=0.001&n=64";
const DIAGONAL = "problem=anisotropic&eps=1e-5&angle=-45&n=64";

export const anisotropy: Lesson = {
  id: "anisotropy",
  title: "Anisotropy",
  summary: "When a point smoother smooths in one direction only",
  steps: [
    {
      title: "A weak direction",
      link: `${ALONG_X}&${SWEEPS}&cycles=20&at=0`,
      controls: "eps,angle,smoother",
      text: text`In $-u_{xx} - \varepsilon u_{yy}$ with $\varepsilon = 10^{-3}$, a point is tied strongly to its
        left and right neighbours, and hardly at all to those above and below.`,
      question: {
        ask: "What do twenty sweeps make of a random error?",
        options: ["Round hills", "Horizontal streaks", "Vertical streaks"],
        right: 1,
        reveal: "at=",
        answer: text`Each row is smoothed on its own, and stays unrelated to the next. The error is as rough in
          $y$ as it began, and no coarse grid can hold that.`,
      },
    },
    {
      title: "The cycle stalls",
      link: `${ALONG_X}&eps=1`,
      controls: "eps,angle,smoother",
      text: text`With $\varepsilon = 1$ this is Poisson's equation, and the factor is [0.12](asymptotic). Go back
        to $\varepsilon = 10^{-3}$.`,
      question: {
        ask: "Which part of the cycle fails?",
        options: ["The smoother", "The transfers", "The coarse operator"],
        right: 0,
        reveal: "eps=0.001&figure=maps",
        answer: text`The smoothing factor is [0.998](smoothing), and the cycle measures [0.99](asymptotic). The
          bright band on the first map leaves the box along $\theta_x = 0$: those waves belong to neither the
          smoother nor the coarse grid.`,
      },
    },
    {
      title: "Relax whole lines",
      link: ALONG_X,
      pins: [""],
      controls: "eps,angle,smoother",
      text: text`A line smoother solves for a whole line of points at once, at the cost of a tridiagonal
        system. Zebra does the even lines and then the odd ones.`,
      question: {
        ask: "Which lines should it take?",
        options: [text`Along $x$, the strong direction`, text`Along $y$, where the error is rough`],
        right: 0,
        reveal: "smoother=zebra-x",
        answer: text`Lines along $x$ give [0.03](asymptotic), and lines along $y$ only
          [0.99](asymptotic&smoother=zebra-y). Once the strong ties are solved exactly, the weak ones are all
          that is left, and they smooth in $y$.`,
      },
    },
    {
      title: "Turn it",
      link: `${ALONG_X}&smoother=zebra-alternating&angle=90`,
      controls: "eps,angle,smoother",
      text: text`Alternating between both kinds of line copes with either axis. With the strong direction along
        $y$ it measures [0.03](asymptotic).`,
      question: {
        ask: "And along the diagonal?",
        options: ["As good", "Much slower"],
        right: 1,
        reveal: "angle=45",
        answer: text`[0.85](asymptotic). No grid line follows the strong direction. Now the coarse grid is at
          fault too: for waves that are constant along the diagonal, its differences are four times too
          stiff, so it corrects a quarter of them.`,
      },
    },
    {
      title: "A better coarse operator",
      link: `${DIAGONAL}&cycle=W`,
      pins: [""],
      controls: "cycle,grids,coarse,krylov",
      text: text`With red-black and $\varepsilon = 10^{-5}$, two grids give [0.76](two_grid). Galerkin
        operators with de Zeeuw's transfers, which follow the matrix, and four colours bring that to
        [0.36](two_grid&${MG3}).`,
      question: {
        ask: "Will the W-cycle on all grids do as well?",
        options: ["Yes", "No"],
        right: 1,
        reveal: MG3,
        answer: text`It measures [0.50](asymptotic), down from [0.84](asymptotic&smoother=red-black&restrict=full&prolong=linear&coarse=rediscretize).
          Each further grid loses a little, as the three-grid factor of [0.47](three_grid) warns. GMRES wins
          it back, with [0.20](measured&krylov=gmres).`,
      },
    },
  ],
};
