import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL } from "./methods.ts";

const TWO_GRID = `${MODEL}&grids=2`;
/** With three sweeps first, step 5 of the cycle restricts, step 8 corrects and step 9 smooths again. */
const WALK = `${TWO_GRID}&n=32&pre=3&guess=sin(pi*x)+0.8*sin(9*pi*x)+0.4*sin(27*pi*x)`;

export const twoGrid: Lesson = {
  id: "two-grid",
  title: "The two-grid cycle",
  summary: "Four damping coefficients, and two subspaces",
  steps: [
    {
      title: "Smooth, restrict, solve",
      link: `${WALK}&at=0:1`,
      controls: "pre,post",
      text: text`A cycle starts with $\nu_1$ sweeps, and this is the first. It then restricts the residual and
        solves on $2h$. Shift with an arrow key steps through it.`,
      question: {
        ask: "What does the coarse grid solve for?",
        options: ["The solution", "The error", "The residual"],
        right: 1,
        reveal: "at=0:6",
        answer: text`For the error, from $A^{2h} e^{2h} = Rr$. The solution may be as rough as it likes, but
          after the sweeps the error is smooth, and half the points can describe it.`,
      },
    },
    {
      title: "Prolong, correct, smooth",
      link: `${WALK}&at=0:7`,
      controls: "pre,post",
      text: text`The coarse error has been interpolated, and is about to be added to the guess.`,
      question: {
        ask: "What will the error look like then?",
        options: ["Small and smooth", "Small and jagged", "Zero"],
        right: 1,
        reveal: "at=0:8",
        answer: text`Small and jagged, which suits the $\nu_2$ sweeps that end the cycle. With $S$ for a sweep,
          the whole cycle multiplies the error by $S^{\nu_2} (I - P (A^{2h})^{-1} RA) S^{\nu_1}$.`,
      },
    },
    {
      title: "Four damping coefficients",
      link: `${TWO_GRID}&pre=0&post=0&figure=damping`,
      controls: "n,omega,pre,post",
      text: text`A cycle mixes only complementary modes: $w_k$ becomes $c_1 w_k + c_2 w_{k'}$, and $w_{k'}$
        becomes $c_3 w_k + c_4 w_{k'}$. Without sweeps $c_1 = c_2 = s_k$ and $c_3 = c_4 = 1 - s_k$, and the
        spectral radius is [1](fact:radius).`,
      question: {
        ask: "Which need the smoother's help?",
        options: [text`$c_1$ and $c_2$`, text`$c_3$ and $c_4$`],
        right: 1,
        reveal: "pre=2",
        answer: text`Sweeps before multiply $c_3$ and $c_4$ by the small $\lambda_{k'}^{\nu_1}$, while $c_1$
          and $c_2$ hold the small $s_k$ already. With $\nu_1 = 2$ none exceeds [0.111](fact:largest). Each
          half of the method covers the other's blind spot.`,
      },
    },
    {
      title: "Before or after?",
      link: `${TWO_GRID}&pre=2&post=0&figure=damping`,
      controls: "n,omega,pre,post",
      text: text`Two sweeps before the correction give a spectral radius of [0.111](fact:radius). Move both to
        after it.`,
      question: {
        ask: "What changes?",
        options: ["The spectral radius", "The largest coefficient", "Neither"],
        right: 1,
        reveal: "pre=0&post=2",
        answer: text`The radius stays [0.111](fact:radius), as it depends only on $\nu_1 + \nu_2$. But $c_3$
          reaches [0.998](fact:largest): rough error aliases into smooth, where it lasts until the next cycle.
          Try other counts. Two and two give [0.06](two_grid&pre=2).`,
      },
    },
    {
      title: "What the correction can reach",
      link: `${TWO_GRID}&n=16&pre=0&post=0&figure=bases`,
      controls: "n,restrict,prolong",
      text: text`The correction leaves [0](fact:hat) of anything in the range of $P$, which hats like the first one span. The spike at an odd point has a residual that restricts to [0](fact:restricted), so it
        passes untouched. With dimensions [7](fact:range) and [8](fact:null), these two spaces make up every
        error.`,
    },
    {
      title: "Splitting the error",
      link: `${TWO_GRID}&pre=0&post=0&figure=split`,
      controls: "pre,omega,guess",
      text: text`So $e = s + t$, with $s$ in the range of $P$ and $t$ in the null space of $RA$. The parts are
        orthogonal in energy: $(As, t)$ is [0](fact:product). A random error has [75%](fact:kept) of its
        energy in $t$, out of the correction's reach.`,
      question: {
        ask: "What do three sweeps do to that share?",
        options: ["They raise it", "They leave it", "They lower it"],
        right: 2,
        reveal: "pre=3",
        answer: text`It falls to [14%](fact:kept). Sweeps drive the error towards the range of $P$, and the
          correction removes what lies there. This view needs no sines, so it carries over to any symmetric
          positive definite $A$.`,
      },
    },
  ],
};
