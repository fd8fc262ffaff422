import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { DIAGONAL_FLOW } from "./methods.ts";

export const prediction: Lesson = {
  id: "prediction",
  title: "Predicting with one, two and three grids",
  summary: "Fourier analysis beside the measurement",
  steps: [
    {
      title: "One grid",
      link: "smoother=gauss-seidel&cycle=none&pre=1&post=0&n=64&figure=maps",
      controls: "smoother,omega",
      text: text`Ignore the boundary, and a sweep just scales each wave $e^{i\theta \cdot x/h}$. The map shows
        by how much. Outside the dashed box, where the coarse grid is blind, Gauss-Seidel leaves at most
        [0.5](smoothing). Suppose that the coarse grid removes all the rest.`,
      question: {
        ask: "What factor does that predict for a cycle with two sweeps?",
        options: ["A half", "A quarter", "An eighth"],
        right: 1,
        reveal: "cycle=V&post=1&figure=none",
        answer: text`The one-grid estimate is $\mu^2$, or [0.25](one_grid), and the run measures
          [0.18](asymptotic). That is close for so little work, but it knows nothing of the transfers.`,
      },
    },
    {
      title: "Two grids",
      link: "grids=2&figure=maps",
      controls: "smoother,restrict,prolong",
      text: text`Four waves look alike on $2h$, so the two-grid cycle acts on them as a $4 \times 4$ matrix.
        Point at the map to see the four. For red-black the largest spectral radius is [0.074](two_grid), beside
        a one-grid estimate of [0.063](one_grid).`,
      question: {
        ask: "Which estimate notices a switch to injection?",
        options: ["One-grid", "Two-grid", "Both"],
        right: 1,
        reveal: "restrict=injection",
        answer: text`The one-grid estimate stays at [0.063](one_grid), while the two-grid factor jumps to
          [0.998](two_grid). The trouble lies at the smoothest waves, in the middle of the map, where only the
          correction acts.`,
      },
    },
    {
      title: "Three grids",
      link: "grids=2",
      controls: "cycle,grids",
      text: text`On two grids the prediction of [0.074](two_grid) meets a measured [0.074](asymptotic). But a
        V-cycle does not solve the coarse equation exactly.`,
      question: {
        ask: "What does the V-cycle on all seven grids measure?",
        options: ["The same", "Clearly more", "Clearly less"],
        right: 1,
        reveal: "grids=all",
        answer: text`[0.119](asymptotic). Three-grid analysis couples sixteen waves and sees most of the loss: it
          gives [0.106](three_grid). For a W-cycle it gives [0.074](three_grid&cycle=W), and that measures
          [0.074](asymptotic&cycle=W).`,
      },
    },
    {
      title: "Where to put the sweeps",
      link: "pre=1&post=1",
      pins: [""],
      controls: "pre,post,cycle",
      text: text`Two-grid analysis gives [0.074](two_grid) for one sweep on each side of the correction, and
        [0.074](two_grid&pre=0&post=2) for both after it.`,
      question: {
        ask: "Are the two V-cycles equally good?",
        options: ["Yes", "Both after is better", "One on each side is better"],
        right: 2,
        reveal: "pre=0&post=2",
        answer: text`Both after measures [0.18](asymptotic), against [0.12](asymptotic&pre=1&post=1). It takes
          three grids to tell them apart: [0.14](three_grid) against [0.11](three_grid&pre=1&post=1).`,
      },
    },
    {
      title: "When the boundary decides",
      link: `${DIAGONAL_FLOW}&grids=2&bc=dirichlet`,
      controls: "bc,angle",
      text: text`Here a flow crosses the square. Two-grid analysis predicts [0.47](two_grid), yet the run
        measures [0.002](asymptotic). The analysis knows no boundary, and this flow carries the error out through
        one.`,
      question: {
        ask: "What will it measure with periodic sides?",
        options: ["The predicted factor", "Something in between", "As little as now"],
        right: 0,
        reveal: "bc=periodic",
        answer: text`[0.466](asymptotic) measured, and [0.466](two_grid) predicted. On a periodic grid the waves
          are exact, and so is the analysis. Distrust it where a boundary or a varying coefficient decides: the
          lab then says so beside the prediction.`,
      },
    },
  ],
};
