import type { Lesson } from "../lesson.ts";
import { text } from "../markup.ts";
import { DENDY, SWEEPS } from "./methods.ts";

const SQUARE = "problem=jumps&n=64";

export const jumps: Lesson = {
  id: "jumps",
  title: "Jumping coefficients",
  summary: "Interpolation that follows the operator",
  steps: [
    {
      title: "Smooth is not what it was",
      link: `problem=jumps&dim=1&n=32&smoother=gauss-seidel&${SWEEPS}&guess=-sin(pi*x)-sin(3*pi*x)/2&cycles=200&at=0`,
      controls: "jump,cycles",
      text: text`In $-(k u')' = 0$, let $k$ be a thousand times larger in the middle half: copper between two
        layers of cork. Relax this error.`,
      question: {
        ask: "What shape does it settle into?",
        options: ["A sine arch", "A plateau with corners", "Zero in the middle"],
        right: 1,
        reveal: "at=",
        answer: text`Relaxation smooths the flux $k e'$, so the slope jumps where $k$ does. The plateau hardly
          sinks, since only the cork can drain it. A coarse grid has to reproduce this shape, corners and all.`,
      },
    },
    {
      title: "An island",
      link: `${SQUARE}&layout=halves`,
      controls: "layout,jump,grids",
      text: text`If the jump runs down the middle of the square, it lies on a line of every grid, and the usual
        cycle measures [0.12](asymptotic). Make the conductor an island.`,
      question: {
        ask: "Does the cycle still work?",
        options: ["Yes", "No"],
        right: 1,
        reveal: "layout=square",
        answer: text`It measures [0.99](asymptotic). The coarsest grid has no points on the island's shore, so it
          cannot lift the plateau as a whole. Stop one grid earlier and the factor is
          [0.24](asymptotic&grids=5), but real shores follow no grid.`,
      },
    },
    {
      title: "Which part to replace",
      link: SQUARE,
      controls: "coarse,restrict,prolong",
      text: text`The Galerkin operator $RAP$ knows the fine coefficients exactly, and gives the best correction
        that $P$ can express.`,
      question: {
        ask: "Is it enough?",
        options: ["Yes", "No"],
        right: 1,
        reveal: "coarse=galerkin",
        answer: text`Still [0.99](asymptotic). Linear interpolation draws slopes through the conductor, which
          cost so much energy that the best correction is almost none. The fault is in $P$.`,
      },
    },
    {
      title: "Ask the matrix",
      link: `${SQUARE}&${DENDY}&figure=operators&level=5`,
      controls: "jump,restrict,prolong",
      text: text`Dendy's interpolation weighs each coarse neighbour by how strongly the matrix ties the point to
        it, which keeps the flux continuous. See how the prolongation from the coarsest grid now carries the
        centre's value across the whole island.`,
      question: {
        ask: "What if the jump grows to ten million?",
        options: ["The cycle slows a lot", "It makes no difference"],
        right: 1,
        reveal: "jump=1e7&figure=none",
        answer: text`The factor is [0.11](asymptotic), and it was [0.11](asymptotic&jump=1000). That is as good as
          for Poisson's equation. Taking the transfers from the matrix is the idea behind algebraic multigrid.`,
      },
    },
    {
      title: "Where corners meet",
      link: `${SQUARE}&${DENDY}&layout=checkerboard`,
      pins: [""],
      controls: "layout,jump,krylov",
      text: text`On a chessboard the conductors touch only at corners, and even this method slows to
        [0.58](asymptotic). Only a few shapes of error are to blame.`,
      question: {
        ask: "What removes a few slow shapes cheaply?",
        options: ["More sweeps", "GMRES"],
        right: 1,
        reveal: "krylov=gmres",
        answer: text`GMRES takes [12](cycles) cycles in place of [28](cycles&krylov=none), while twice the
          sweeps still take [20](cycles&krylov=none&pre=2&post=2). So look at the error that remains: it tells
          you which part of the method to change.`,
      },
    },
  ],
};
