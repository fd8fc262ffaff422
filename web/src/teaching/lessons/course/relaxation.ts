import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL, SWEEPS } from "./methods.ts";

const RELAX = `${MODEL}&${SWEEPS}&scale=locked`;

export const relaxation: Lesson = {
  id: "relaxation",
  title: "Why relaxation stalls",
  summary: "A few sweeps smooth the error, and then little happens",
  steps: [
    {
      title: "The model problem",
      link: "dim=1&n=8&smoother=jacobi&omega=2/3&figure=operators&level=0",
      controls: "n",
      text: text`Take $-u'' = f$ with $u = 0$ at both ends. Differences on $n$ cells of width $h = 1/n$ give
        the system $Au = f$ shown here. A guess $v$ has the error $e = u - v$, which we cannot see, and the
        residual $r = f - Av$, which we can. They are tied by $Ae = r$.`,
    },
    {
      title: "Relax a random error",
      link: `${RELAX}&cycles=10&at=0`,
      controls: "smoother,omega,cycles",
      text: text`With $f = 0$ the solution is zero, so the whole guess is error. A Jacobi sweep moves each
        value towards the mean of its two neighbours.`,
      question: {
        ask: "What is left after ten sweeps?",
        options: ["Almost nothing", "A smooth curve", "The same shape, but smaller"],
        right: 1,
        reveal: "at=",
        answer: text`The spikes go within a few sweeps, and the long waves stay. The residual has fallen to
          [2%](reduction) of its start, yet the largest error is still [0.4](max_error&solution=0). Relaxation
          is a smoother, and a poor solver.`,
      },
    },
    {
      title: "One wave at a time",
      link: `${RELAX}&cycles=10&guess=sin(16*pi*x)`,
      controls: "guess,cycles",
      text: text`Any error is a sum of the modes $\sin k\pi x$, for $k = 1, \dots, n - 1$, and a sweep only
        scales each of them. Ten sweeps leave [11%](reduction) of the mode $k = 16$.`,
      question: {
        ask: text`How much do they leave of $k = 2$?`,
        options: ["Nearly all", "About half", "About as little"],
        right: 0,
        reveal: "guess=sin(2*pi*x)",
        answer: text`They leave [97%](reduction). On a long wave each value is already close to the mean of
          its neighbours, so the residual is small and a sweep finds little to mend.`,
      },
    },
    {
      title: "A finer grid",
      link: `${RELAX}&n=32&cycles=1000&guess=sin(pi*x)&speed=max&scale=follow`,
      controls: "n,cycles",
      text: text`Patience works on a small grid. With $n = 32$, a thousand sweeps leave [4%](reduction) of the
        longest wave.`,
      question: {
        ask: text`How many sweeps do the same with $n = 64$?`,
        options: ["A thousand", "Two thousand", "Four thousand"],
        right: 2,
        reveal: "n=64&cycles=4000",
        answer: text`[4000](cycles) sweeps leave [4%](reduction). A sweep passes news on by one cell, and it
          spreads as heat does, so the count grows like $n^2$. Each sweep costs more as well.`,
      },
    },
    {
      title: "Two dimensions",
      link: `n=64&smoother=gauss-seidel&${SWEEPS}&cycles=10&at=0`,
      controls: "smoother,cycles",
      text: text`Here is a random error on the square, and Gauss-Seidel in place of Jacobi: each point uses
        its neighbours' newest values.`,
      question: {
        ask: "Does the better method escape the stall?",
        options: ["Yes", "No"],
        right: 1,
        reveal: "at=",
        answer: text`Ten sweeps leave soft hills, and the error curve flattens. Open Spectrum to see that only
          low frequencies remain. But such hills need far fewer points to describe them.`,
      },
    },
    {
      title: "The way out",
      link: "n=64&smoother=gauss-seidel&cycle=none",
      controls: "n,cycle",
      text: text`At two sweeps to a cycle, relaxation alone [runs out](outcome) of cycles. Now hand the smooth
        error to a grid with half as many cells a side, and do the same there, and so on down.`,
      question: {
        ask: "How many such cycles gain ten digits?",
        options: ["About a dozen", "About a hundred", "About a thousand"],
        right: 0,
        reveal: "cycle=V",
        answer: text`[13](cycles) cycles, for the work of [35](work_units) sweeps. That is multigrid. The next
          lessons take it apart.`,
      },
    },
  ],
};
