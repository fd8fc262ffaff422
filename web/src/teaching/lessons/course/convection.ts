import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { CONVECTION, DENDY, DIAGONAL_FLOW } from "./methods.ts";

const TWO_GRIDS = `${DIAGONAL_FLOW}&grids=2`;

export const convection: Lesson = {
  id: "convection",
  title: "Convection",
  summary: "Rediscretized, Galerkin and FCA coarse operators",
  steps: [
    {
      title: "A good smoother is not enough",
      link: `${TWO_GRIDS}&at=0`,
      controls: "eps,angle,coarse",
      text: text`A flow along the diagonal, with almost no diffusion, upwind differences and periodic sides.
        Four line sweeps smooth very well: the one-grid estimate is [0.027](one_grid).`,
      question: {
        ask: "Which error will outlast the others?",
        options: ["A chessboard", "Stripes along the flow", "Stripes across the flow"],
        right: 1,
        reveal: "at=",
        answer: text`Stripes along the flow, at [0.47](asymptotic) a cycle. Convection does nothing to them, so
          all that acts is the artificial diffusion of upwinding, which is proportional to $h$.`,
      },
    },
    {
      title: "Twice too viscous",
      link: `${TWO_GRIDS}&figure=symbols`,
      controls: "angle,pattern",
      text: text`The symbol is what an operator multiplies a wave by. For those stripes the rediscretized
        operator has twice the fine one's, so it corrects half of the error. Galerkin's $RAP$ follows the fine
        curve. So does FCA, a small stencil whose weights are fitted to it.`,
      question: {
        ask: "What does Galerkin give on two grids?",
        options: ["About a half again", "About the one-grid estimate"],
        right: 1,
        reveal: "coarse=galerkin&figure=none",
        answer: text`[0.028](asymptotic), all that the smoother allows. FCA with five points gives
          [0.046](asymptotic&coarse=fca). Both keep the fine grid's viscosity on the coarse one.`,
      },
    },
    {
      title: "Accurate, but unstable",
      link: `${DIAGONAL_FLOW}&grids=4&coarse=fca&figure=operators&level=2`,
      controls: "coarse,pattern,grids",
      text: text`These are the stencils on $4h$. Keeping the fine viscosity on ever wider cells takes Galerkin
        and FCA towards central differences: the centre shrinks, and downstream weights turn positive.`,
      question: {
        ask: "How does FCA do on four grids?",
        options: ["As on two", "Like rediscretization", "It diverges"],
        right: 2,
        reveal: "figure=none",
        answer: text`It [diverges](outcome), and Galerkin [diverges](outcome&coarse=galerkin) too. The smoother
          amplifies error on such stencils. Two-grid analysis never smooths there, so it gave no warning.`,
      },
    },
    {
      title: "Lean upstream",
      link: `${DIAGONAL_FLOW}&grids=4`,
      pins: [""],
      controls: "coarse,pattern,grids",
      text: text`Rediscretization is stable but slow: [0.54](asymptotic) on four grids. FCA lets us choose the
        stencil's points, so take them from upstream.`,
      question: {
        ask: "Can it be both accurate and stable there?",
        options: ["Yes", "No"],
        right: 0,
        reveal: "coarse=fca&pattern=upwind",
        answer: text`It measures [0.08](asymptotic). On two grids it has [0.076](two_grid), a little behind the
          centred pattern, but it holds up on four. Galerkin leans upstream too if its transfers do: with
          Dendy's it measures [0.07](asymptotic&${DENDY}).`,
      },
    },
    {
      title: "A vortex",
      link: `${CONVECTION}&flow=rotating&n=64`,
      controls: "coarse,restrict,prolong",
      text: text`In a rotating flow the error never leaves, and every direction occurs. Rediscretization
        [diverges](outcome): each coarse grid has a point at the centre, where the flow stands still and only
        $\varepsilon$ is left of the operator.`,
      question: {
        ask: "Does Galerkin with Dendy's transfers survive all grids?",
        options: ["Yes", "No"],
        right: 0,
        reveal: DENDY,
        answer: text`It measures [0.18](asymptotic). The transfers are read from the matrix at each point, so
          they turn with the flow, and every coarse operator stays one that the smoother can handle.`,
      },
    },
  ],
};
