import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL, SWEEPS } from "./methods.ts";

const JACOBI = `${MODEL}&${SWEEPS}`;

export const omega: Lesson = {
  id: "omega",
  title: "Choosing ω",
  summary: "Jacobi's eigenvalues, and the sweeps that each mode needs",
  steps: [
    {
      title: "Jacobi's eigenvalues",
      link: `${JACOBI}&omega=1&figure=jacobi`,
      controls: "n,omega",
      text: text`Weighted Jacobi takes the share $\omega$ of each update. It multiplies the error by
        $I - \omega h^2 A/2$, and so mode $k$ by $\lambda_k = 1 - 2\omega \sin^2(k\pi/2n)$. The slowest mode
        sets the rate: with $\omega = 1$ it is [0.9988](fact:radius).`,
      question: {
        ask: text`Can a smaller $\omega$ make Jacobi fast?`,
        options: ["Yes, near one half", "No weight can"],
        right: 1,
        reveal: "omega=0.5",
        answer: text`The rate is now [0.9994](fact:radius), which is worse. Drag $\omega$: every curve starts
          at one, so the longest wave always survives. No weight up to one beats
          [0.9988](fact:least), and larger ones soon diverge.`,
      },
    },
    {
      title: "Ask for less",
      link: `${JACOBI}&omega=1&figure=jacobi`,
      controls: "n,omega",
      text: text`A coarser grid will take the smooth modes, $k < n/2$. So judge a sweep only by the worst
        $|\lambda_k|$ of the oscillatory ones: the smoothing factor $\mu$. Plain Jacobi has
        [0.9988](fact:smoothing), since it merely flips the sign of the last mode.`,
      question: {
        ask: text`Which weight gives the least $\mu$?`,
        options: [text`$\omega = 1/3$`, text`$\omega = 1/2$`, text`$\omega = 2/3$`],
        right: 2,
        reveal: "omega=2/3",
        answer: text`The two ends of the oscillatory range balance when $1 - \omega = 2\omega - 1$. Then $\mu$
          is [0.3333](fact:smoothing). Change $n$: it stays the same on every grid, which is the smoothing
          property.`,
      },
    },
    {
      title: "Sweeps needed per mode",
      link: `${JACOBI}&omega=1&figure=sweeps`,
      controls: "n,smoother,omega",
      text: text`Count the sweeps that cut each mode to a hundredth. Plain Jacobi is quick only in the middle:
        [14](cell:ω = 1:k = 16) sweeps for $k = 16$ and [14](cell:ω = 1:k = 48) for $k = 48$, but
        [3821](cell:ω = 1:k = 63) for $k = 63$.`,
      question: {
        ask: text`How many does $k = 63$ need with $\omega = 2/3$?`,
        options: ["A handful", "A few hundred", "Still thousands"],
        right: 0,
        reveal: "omega=2/3",
        answer: text`[5](cell:ω = 0.667:k = 63) sweeps, and from $k = 16$ up no mode needs more than
          [22](cell:ω = 0.667:k = 16). The price is paid by $k = 1$, which now takes
          [5733](cell:ω = 0.667:k = 1). The coarse grids will see to that one.`,
      },
    },
    {
      title: "The weight inside a cycle",
      link: "n=64&smoother=jacobi",
      controls: "omega",
      text: text`This is multigrid on the square with plain Jacobi, and it [runs out](outcome) of cycles. What
        is left is a chessboard, which the sweeps only flip and the coarse grids cannot see.`,
      question: {
        ask: "Where is the best weight in two dimensions?",
        options: [text`Below $2/3$`, text`At $2/3$ again`, text`Above $2/3$`],
        right: 2,
        reveal: "omega=0.8&figure=omega",
        answer: text`At $\omega = 4/5$, where $\mu$ is [0.6](smoothing). A mode can now be rough in one
          direction only, and needs a stronger push. With two sweeps a cycle the factor is
          [0.37](asymptotic), about $\mu^2$: the smoother sets the pace.`,
      },
    },
  ],
};
