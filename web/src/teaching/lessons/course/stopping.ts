import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL, SWEEPS } from "./methods.ts";

const HIDDEN = `${MODEL}&${SWEEPS}&solution=sin(pi*x)+sin(40*pi*x)&guess=zero&cycles=30`;

export const stopping: Lesson = {
  id: "stopping",
  title: "When to stop",
  summary: "Residual, error, the energy norm and round-off",
  steps: [
    {
      title: "A small residual",
      link: `${HIDDEN}&view=residual&at=0`,
      controls: "cycles,solution",
      text: text`A solver stops on the residual, since it cannot know the error. This solution is a long wave
        plus a short one. Thirty sweeps will bring the residual down to [0.06%](reduction) of $f$.`,
      question: {
        ask: "How large is the relative error by then?",
        options: ["About as small", "A few per cent", "More than half"],
        right: 2,
        reveal: "at=&figure=condition",
        answer: text`It is [57%](fact:error). The long wave is mostly still missing, but $A$ makes so
          little of it that the residual hardly shows it. The two can differ by the factor
          $\mathrm{cond}(A)$, which here is [1659](fact:condition).`,
      },
    },
    {
      title: "The condition number",
      link: `${MODEL}&n=8&rhs=1&guess=zero&tol=1e-6&figure=condition`,
      controls: "n,tol",
      text: text`$\mathrm{cond}(A) = \|A\| \|A^{-1}\|$ is here the largest eigenvalue over the smallest,
        $\cot^2(\pi/2n)$. With $n = 8$ it is [25.27](fact:condition), and the residual pins the error between
        the dashed lines.`,
      question: {
        ask: text`What is it with $n = 1024$?`,
        options: ["About three thousand", "About four hundred thousand", "About fifty million"],
        right: 1,
        reveal: "n=1024",
        answer: text`[424971](fact:condition): it grows like $n^2$. On a fine grid a tolerance guarantees
          little. Multigrid is kinder than the bound, because it reduces all modes at much the same rate.`,
      },
    },
    {
      title: "The energy norm",
      link: `${MODEL}&grids=2&pre=0&post=2&guess=sin(60*pi*x)&at=0`,
      controls: "pre,post,guess",
      text: text`Between the error and the residual lies the energy norm, $\|e\|_A = \sqrt{(Ae, e)}$. Follow
        all three through a few cycles, from this rough error, with the sweeps after the correction.`,
      question: {
        ask: "Can a step of a good cycle raise one of them?",
        options: ["No", "Yes, but never the energy", "Yes, any of them"],
        right: 1,
        reveal: "at=&figure=energy",
        answer: text`The correction multiplies the error by [1.4](fact:error), as it adds the smooth alias. The energy
          norm always falls, at worst to [0.995](fact:energy) of what it was: the correction is the best that the coarse grid offers in this norm.`,
      },
    },
    {
      title: "Enough is enough",
      link: "n=64&solution=exp(y+sin(x))&guess=zero&tol=1e-8",
      controls: "n,tol",
      text: text`With a tolerance of $10^{-8}$ this run takes [8](cycles) cycles, and ends
        [8.8×10⁻⁶](max_error) from the true solution. Tighten it to $10^{-13}$.`,
      question: {
        ask: "How much closer does it get?",
        options: ["A hundred thousand times", "A hundred times", "Hardly closer"],
        right: 2,
        reveal: "tol=1e-13",
        answer: text`After [13](cycles) cycles the distance is [8.6×10⁻⁶](max_error). The extra cycles polish the
          solution of the discrete equations, which is itself that far off. Only a finer grid helps.`,
      },
    },
    {
      title: "The round-off floor",
      link: "rhs=1&guess=zero&tol=1e-8",
      controls: "n,tol",
      text: text`This run [converges](outcome) to $10^{-8}$. Numbers carry about sixteen digits, so ask for
        $2.2 \times 10^{-16}$.`,
      question: {
        ask: "Where does the residual end?",
        options: ["At the tolerance", "A digit above it", "Several digits above it"],
        right: 2,
        reveal: "tol=2.2e-16",
        answer: text`It [stagnates](outcome) near [10⁻¹³](reduction). The terms of $Au$ are of size $u/h^2$
          and cancel to leave $f$. Rounding $u$ in its last digit already changes them by that much.`,
      },
    },
    {
      title: "The floor moves",
      link: "rhs=1&guess=zero&tol=2.2e-16&n=32",
      controls: "rhs,solution,guess",
      text: text`With $n = 32$ the floor lies near [10⁻¹⁴](reduction).`,
      question: {
        ask: text`What does doubling $n$ do to it?`,
        options: ["It halves", "It stays", "It rises fourfold"],
        right: 2,
        reveal: "figure=round-off",
        answer: text`It rises as $\mathrm{cond}(A)$ does, to about [10⁻¹²](cell:Floor:n = 256) for $n = 256$.
          A smaller tolerance is met only by luck. Nonzero boundary values lower the relative floor, but only by
          making the first residual larger.`,
      },
    },
  ],
};
