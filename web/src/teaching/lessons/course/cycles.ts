import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";

const KNOWN = "solution=exp(y+sin(x))&guess=zero";

export const cycles: Lesson = {
  id: "cycles",
  title: "V, W, F and full multigrid",
  summary: "Work, storage, and a rate that does not depend on h",
  steps: [
    {
      title: "The V-cycle",
      link: "n=64&at=0:9",
      controls: "cycle,grids,pre,post",
      text: text`The coarse equation is of the same kind as the fine one, so treat it the same way: smooth,
        and pass the rest down. Only the last grid is solved exactly. The diagram traces a V, and this run is
        paused on its way down. Click the diagram, or use Shift with an arrow key.`,
    },
    {
      title: "W and F",
      link: "n=64&axis=work",
      pins: [""],
      controls: "cycle,pre,post",
      text: text`The V-cycle has a factor of [0.12](asymptotic), and ten digits cost it [24](work_units) work
        units, or sweeps on the finest grid. A W-cycle visits each coarser grid twice.`,
      question: {
        ask: "Does W reach ten digits with less work?",
        options: ["Yes", "No"],
        right: 1,
        reveal: "cycle=W",
        answer: text`Its factor is better, [0.074](asymptotic), but it spends [31](work_units) units. An F-cycle
          lies between: [0.074](asymptotic&cycle=F) for [28](work_units&cycle=F) units. The dearer cycles pay
          on harder problems.`,
      },
    },
    {
      title: "What all those grids cost",
      link: "n=256&at=0",
      controls: "dim,n,pre,post",
      text: text`In $D$ dimensions each grid has $2^{-D}$ times the points of the last. A V-cycle sweeps twice on
        each, so it costs $2(1 + 2^{-D} + 4^{-D} + \dots)$ units. Storing $u$ and $f$ on every grid gives the
        same sum.`,
      question: {
        ask: "What do the coarse grids add on the square?",
        options: ["A third", "As much again", "More with every grid"],
        right: 0,
        reveal: "figure=work",
        answer: text`The sum stays under $2/(1 - 2^{-D})$, or [2.67](cell:V:2D bound). An F-cycle, or
          full multigrid, runs a V from every grid, so its bound is $2/(1 - 2^{-D})^2$: [8](cell:FMG:1D bound), [3.56](cell:FMG:2D bound)
          and [2.61](cell:FMG:3D bound) in one, two and three dimensions. On a line, W has none.`,
      },
    },
    {
      title: "Independence of h",
      link: "cycle=none&n=64&figure=sizes",
      controls: "smoother,cycle,pre,post",
      text: text`Relaxation alone gets slower as the grid gets finer. Within a hundred cycles it reaches the
        tolerance on none of these five grids.`,
      question: {
        ask: text`How many more V-cycles does $n = 256$ need than $n = 32$?`,
        options: ["None", "Eight times as many", "Three more, one for each added grid"],
        right: 0,
        reveal: "cycle=V",
        answer: text`They need [9](cell:Cycles:n = 32) and [9](cell:Cycles:n = 256), and the factor levels off
          at [0.12](cell:Factor:n = 256). A fixed number of cycles, each worth a few sweeps: the work is
          proportional to the number of unknowns.`,
      },
    },
    {
      title: "Full multigrid",
      link: `n=64&${KNOWN}&fmg=1&view=solution&at=0:28`,
      controls: "n,cycle,fmg",
      text: text`A good guess is cheap on a coarse grid. Full multigrid (FMG) solves the problem on the coarsest
        one, interpolates that solution to the next, improves it by one cycle, and so climbs to the top. Step
        on with Shift and an arrow key to watch $u = e^{y + \sin x}$ sharpen.`,
    },
    {
      title: "One pass is enough",
      link: `n=256&${KNOWN}&pre=2&tol=1e-12`,
      controls: "pre,post,prolong",
      text: text`Even fully solved, the discrete equations miss $u$ by [5×10⁻⁷](max_error). That is the
        discretization error, of order $h^2$. An algebraic error far below it buys nothing.`,
      question: {
        ask: "How close does a single FMG pass come?",
        options: ["Within a small factor", "Within a factor of a thousand", "It depends on the grid"],
        right: 0,
        reveal: "fmg=1&figure=accuracy",
        answer: text`Its algebraic error is [3.8](fact:ratio) times the discretization's, for [5.3](fact:work)
          work units. Plain cycles need [6](fact:cycles) rounds to match it. Each grid inherits an error only
          four times too large, and one cycle removes more than that.`,
      },
    },
  ],
};
