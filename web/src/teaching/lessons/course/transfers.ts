import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { MODEL } from "./methods.ts";

const PAIRS = `${MODEL}&n=32&grids=2`;

export const transfers: Lesson = {
  id: "transfers",
  title: "Transfers and complementary modes",
  summary: "Restriction merges two modes, and prolongation splits one",
  steps: [
    {
      title: "Down and up",
      link: `${PAIRS}&n=8&figure=operators`,
      controls: "n,restrict,prolong",
      text: text`Full weighting $R$ gives a coarse point the weighted mean of three fine ones. Linear
        interpolation $P$ copies the coarse values and averages between them. Compare their weights:
        $P = 2R^\top$. Also $RAP$, the Galerkin operator, equals the differences on the coarse grid.`,
    },
    {
      title: "Two modes become one",
      link: `${PAIRS}&restrict=injection&figure=restriction&mode=3`,
      controls: "n,restrict",
      text: text`The modes $k$ and $k' = n - k$ are complementary: they agree at odd points and differ in sign
        at even ones. Injection just copies the even points, so both arrive as mode $k$, with amplitudes
        [1](fact:smooth) and [−1](fact:complement).`,
      question: {
        ask: "What does full weighting change?",
        options: ["It weakens both alike", "It weakens mainly the oscillatory one", "It keeps the two apart"],
        right: 1,
        reveal: "restrict=full",
        answer: text`They still merge, but with amplitudes $c_k = \cos^2(k\pi/2n)$ and
          $-s_k = -\sin^2(k\pi/2n)$: here [0.978](fact:smooth) and [−0.022](fact:complement). The mean filters
          out most of the impostor.`,
      },
    },
    {
      title: "One mode becomes two",
      link: `${PAIRS}&figure=prolongation&mode=2`,
      controls: "n,prolong",
      text: text`Straight lines between coarse points have corners, and the corners are the complementary mode:
        $Pw_k = c_k w_k - s_k w_{k'}$. For $k = 2$ its amplitude is only [−0.0096](fact:complement).`,
      question: {
        ask: text`And for $k = 12$, which is rough on $2h$?`,
        options: ["Smaller still", "About the same", "Far larger"],
        right: 2,
        reveal: "mode=12",
        answer: text`It is [−0.309](fact:complement), beside [0.691](fact:smooth) for the mode itself. A
          correction brings oscillatory error with it, which is why a cycle smooths again afterwards.`,
      },
    },
    {
      title: "Better interpolation",
      link: `${PAIRS}&figure=prolongation&mode=4`,
      controls: "n,prolong",
      text: text`With linear interpolation, mode $k = 4$ picks up [−0.038](fact:complement) of its complement.`,
      question: {
        ask: "How much does cubic interpolation pick up?",
        options: ["None", "About a tenth as much", "About half as much"],
        right: 1,
        reveal: "prolong=cubic",
        answer: text`[−0.0042](fact:complement). The stray part falls like $(kh)^m$, where $m$ is the
          transfer's order. For a second-order equation, the orders of $R$ and $P$ should add up to more than
          two. Try the constant one.`,
      },
    },
    {
      title: "When injection fails",
      link: "n=64",
      controls: "smoother,restrict",
      text: text`On the square, red-black Gauss-Seidel with full weighting has a factor of [0.12](asymptotic).
        Its last half sweep leaves no residual at the black points. Coarse points are red.`,
      question: {
        ask: "What does injection do here?",
        options: ["It saves work, at the same factor", "It converges more slowly", "It diverges"],
        right: 2,
        reveal: "restrict=injection",
        answer: text`It [diverges](outcome). The red residuals are twice the local mean, so every grid
          corrects twice too much. Half-injection allows for that, and measures
          [0.16](asymptotic&restrict=half-injection).`,
      },
    },
  ],
};
