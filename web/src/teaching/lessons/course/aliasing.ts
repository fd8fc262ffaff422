import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL, SWEEPS } from "./methods.ts";

export const aliasing: Lesson = {
  id: "aliasing",
  title: "Aliasing",
  summary: "What a grid can see, and how smooth modes turn oscillatory",
  steps: [
    {
      title: "The shortest wave",
      link: `${MODEL}&${SWEEPS}&n=8&figure=aliasing&mode=3`,
      controls: "n",
      text: text`The wavenumber $k$ counts half waves on the interval, so a wavelength is $2/k$. For $k = 3$ on
        eight cells that is [5.33](fact:wavelength) cells. The dots are all that the grid knows.`,
      question: {
        ask: text`What does the grid see of $\sin 8\pi x$?`,
        options: ["A zigzag", "Nothing at all", "A longer wave"],
        right: 1,
        reveal: "mode=8",
        answer: text`Every sample is [0](fact:amplitude). The cosine zigzags with a wavelength of
          [2](fact:wavelength) cells, so $k = n$ is the most that a grid can hold. With zero at both ends the
          limit is $k = n - 1$.`,
      },
    },
    {
      title: "Beyond the limit",
      link: `${MODEL}&${SWEEPS}&n=6&figure=aliasing&mode=5`,
      controls: "n",
      text: text`On six cells the last mode is $k = 5$, and the grid still sees it as [5](fact:alias). Go on to
        $k = 3n/2 = 9$.`,
      question: {
        ask: "Which wave do its samples lie on?",
        options: [text`$\sin 3\pi x$`, text`$-\sin 3\pi x$`, text`$\sin 6\pi x$`],
        right: 1,
        reveal: "mode=9",
        answer: text`They lie on mode [3](fact:alias), upside down. For $n < k < 2n$ the grid cannot tell
          $\sin k\pi x$ from $-\sin (2n - k)\pi x$. A fast wave poses as a slow one: this is aliasing.`,
      },
    },
    {
      title: "Smooth here, oscillatory there",
      link: `${MODEL}&n=32&figure=coarsening&mode=2`,
      controls: "n",
      text: text`Keep every second point and a mode keeps its $k$, while $n$ halves. Mode $k = 2$ spans
        [32](fact:h) cells, then [16](fact:2h), then [8](fact:4h). It is smooth on all three grids.`,
      question: {
        ask: text`Where does $k = 6$ first count as oscillatory?`,
        options: [text`On $h$`, text`On $2h$`, text`On $4h$`],
        right: 2,
        reveal: "mode=6",
        answer: text`On $4h$, where a wave spans [2.67](fact:4h) cells. Each halving turns the upper half of
          the smooth modes oscillatory. So every mode has a grid on which a few sweeps remove it.`,
      },
    },
    {
      title: "Relaxing on the right grid",
      link: `${MODEL}&${SWEEPS}&guess=sin(6*pi*x)&cycles=3&scale=locked`,
      controls: "n,cycles",
      text: text`With $n = 64$, three sweeps leave [92%](reduction) of the mode $k = 6$. Give the same wave to
        a grid of eight cells.`,
      question: {
        ask: "What do three sweeps leave there?",
        options: ["About as much", "About a tenth", "Less than a hundredth"],
        right: 2,
        reveal: "n=8",
        answer: text`They leave [0.3%](reduction), and each costs an eighth as much. The wave is the same, but
          this grid finds it rough.`,
      },
    },
    {
      title: "Why smoothing comes first",
      link: `${MODEL}&n=32&figure=coarsening&mode=12`,
      controls: "n",
      text: text`Mode $k = 12$ is smooth on the finest grid, and arrives on $2h$ intact, at [2.67](fact:2h)
        cells to a wave. Now send down one that is oscillatory from the start.`,
      question: {
        ask: text`What does $2h$ make of $k = 30$?`,
        options: ["A long wave", "A zigzag", "Nothing at all"],
        right: 0,
        reveal: "mode=30",
        answer: text`It sees $k = 2$, and would correct a smooth error that is not there. A coarse grid can
          be trusted only once the oscillatory modes are gone.`,
      },
    },
  ],
};
