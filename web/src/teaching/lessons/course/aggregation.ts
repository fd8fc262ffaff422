import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MG2, RESCALED_MG2 } from "./methods.ts";

const BLOCKS = `${MG2}&n=64`;
const RESCALED = `${RESCALED_MG2}&n=64`;

export const aggregation: Lesson = {
  id: "aggregation",
  title: "Aggregation, rescaling and GMRES",
  summary: "The simplest transfers, and two ways to rescue them",
  steps: [
    {
      title: "The simplest transfers",
      link: `${BLOCKS}&n=16&guess=sin(pi*x)*sin(pi*y)&grids=2&at=0:5`,
      controls: "restrict,prolong",
      text: text`Aggregation joins the points in blocks of four. Restriction averages a block, and prolongation
        gives all four the same value, as in this correction. It needs no geometry, which makes it popular on
        unstructured grids.`,
      question: {
        ask: "Is its V-cycle independent of h?",
        options: ["Yes, though slower", "No"],
        right: 1,
        reveal: "guess=random&grids=all&at=&figure=sizes",
        answer: text`The factor climbs from [0.58](cell:Factor:n = 16) to [0.97](cell:Factor:n = 256). Analysis
          shows the trend: [0.50](two_grid&n=128) on two grids and [0.74](three_grid&n=128) on three. Each grid passes on
          only half of the correction.`,
      },
    },
    {
      title: "Twice too stiff",
      link: `${BLOCKS}&cycle=W&figure=operators`,
      controls: "alpha,cycle",
      text: text`Compare the stencils: with these transfers $RAP$ is twice the coarse Laplacian, because a
        staircase has more energy than the slope that it stands for. The W-cycle measures [0.69](asymptotic).`,
      question: {
        ask: text`By what $\alpha$ should $RAP$ be divided?`,
        options: ["A half", "Two", "Four"],
        right: 1,
        reveal: "alpha=2&figure=none",
        answer: text`With $\alpha = 2$ smooth error gets its full correction, and the W-cycle measures
          [0.21](asymptotic). The V-cycle still has [0.65](asymptotic&cycle=V). Analysis predicts better, but it overlooks
          a row of points beside the boundary that lies in no block.`,
      },
    },
    {
      title: "Let GMRES choose",
      link: `${RESCALED}&figure=eigenvalues`,
      controls: "alpha,cycle,krylov",
      text: text`With the averages shifted by one point, the rescaled V-cycle $M$ measures
        [0.76](asymptotic). GMRES combines the last few cycles so as to minimize the residual. It does well if an
        ellipse holds these eigenvalues of $I - M$ away from zero.`,
      question: {
        ask: "What does GMRES make of the slow V-cycle?",
        options: ["Little difference", "Less than half the cycles"],
        right: 1,
        reveal: "krylov=gmres&figure=none",
        answer: text`It needs [24](cycles) cycles in place of [54](cycles&krylov=none), at a factor of
          [0.46](measured). It finds the scaling that each part of the error needs, for the price of storing
          a few more vectors.`,
      },
    },
    {
      title: "Is it a cure?",
      link: `${RESCALED}&krylov=gmres&n=256`,
      pins: [""],
      controls: "alpha,cycle,krylov,restart",
      text: text`With GMRES the V-cycle still slows as the grid is refined, from [21](cycles&n=32)
        cycles at $n = 32$ to [27](cycles) at $n = 256$. Acceleration hides a weak correction, and does not mend it.`,
      question: {
        ask: "Does the W-cycle slow as much?",
        options: ["Yes", "No"],
        right: 1,
        reveal: "cycle=W",
        answer: text`It takes [17](cycles&n=32) cycles on the small grid and [19](cycles) on the large one.
          Rescaling, the W-cycle and GMRES together make even these transfers nearly independent of $h$.`,
      },
    },
  ],
};
