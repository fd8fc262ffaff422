// Between them, these links show every part of the page.
import type { Page } from "@playwright/test";
import { address, expect } from "./fixtures.ts";

export interface Scene {
  name: string;
  link: string;
  /** Something that is there once the scene is complete. */
  shows: string;
}

export const SCENES: Scene[] = [
  { name: "the first view", link: "title=Week 9&note=Try Jacobi", shows: "[data-factor=asymptotic]" },
  { name: "a step inside a cycle", link: "at=0:3&section=1&problem=convection&eps=0.1", shows: ".pictures" },
  {
    name: "a refusal in 1D",
    link: "dim=1&problem=stencil&stencil=-1,2,-1&rhs=sin(&colour=red",
    shows: ".fault",
  },
  {
    name: "the Fourier panel",
    link: "panel=fourier&krylov=gmres&smoother=jacobi",
    shows: ".panel .map-square",
  },
  { name: "the Operators panel", link: "panel=operators&level=3", shows: "[aria-label='Matrix A']" },
  { name: "a refinement study", link: "panel=studies&finest=64", shows: ".study-plots" },
  { name: "a table of combinations", link: "panel=studies&study=combinations", shows: ".work.least" },
  { name: "a comparison", link: "panel=compare&pin1=n:16&pin2=dim:1", shows: ".pinned-field .map-square" },
  { name: "a box", link: "dim=3&n=16&problem=jumps&at=1&panel=operators", shows: ".weights caption" },
  { name: "a step on a box's spectrum", link: "dim=3&n=8&view=spectrum&at=0:3", shows: ".step .box-handle" },
  { name: "a lesson's question", link: "lesson=omega", shows: "button.option" },
  { name: "a lesson's answer", link: "lesson=two-grid&step=4&answer=1", shows: ".option.right" },
  {
    name: "a rectangle of cells",
    link: "n=16&ny=8&lx=2&centring=cell&bc=DRNN&coarsen=x,full&section=1",
    shows: ".points-key",
  },
  { name: "a step on a rotated grid", link: "n=16&coarsen=red-black&at=0:4", shows: ".points-key" },
  { name: "FAS's τ correction", link: "problem=nonlinear&reaction=u^3&rhs=50&at=1:5", shows: ".step-words" },
  {
    name: "Bratu's branch",
    link: "n=16&problem=nonlinear&reaction=-lambda*exp(u)&panel=studies&study=continuation",
    shows: ".study-plots",
  },
  {
    name: "the algebraic set-up",
    link: "n=12&coarsen=aggregation&problem=nonlinear&reaction=u^3&rhs=9&panel=setup",
    shows: ".setup-levels",
  },
  {
    name: "the operators of triangles",
    link: "n=12&mesh=triangles&panel=operators&level=1",
    shows: "[aria-label=Restriction] th",
  },
  {
    name: "triangles",
    link: "n=16&mesh=triangles&domain=ring&rhs=1&view=solution",
    shows: "[data-factor=asymptotic]",
  },
  { name: "a minimal embed", link: "embed=minimal", shows: ".pictures" },
];

/** More views of the course, which have no figure that the others lack. */
export const COURSE_SCENES: Scene[] = [
  { name: "a presenter's step", link: "lesson=two-grid&step=4&answer=1&present=1", shows: ".option.right" },
  { name: "a homework sheet", link: "lesson=homework-smoothing", shows: ".task input" },
  { name: "the contents", link: "lesson=contents", shows: ".contents" },
  { name: "the glossary", link: "lesson=glossary", shows: ".glossary" },
];

/** A scene's address. Its grid is small, unless it names one. */
export function addressOf({ link }: Scene): string {
  return address(
    link.startsWith("lesson") ? link : `v=1${/\bn=/.test(link) ? "" : "&n=32"}&speed=max&${link}`,
  );
}

/** Opens a scene with everything unfolded, and waits until nothing is being computed. */
export async function show(page: Page, scene: Scene): Promise<void> {
  await page.goto(addressOf(scene));
  await expect(page.locator(scene.shows).first()).toBeVisible();
  await expect(page.locator("body[data-state=running], [aria-busy=true], progress")).toHaveCount(0);
  await page.locator("details").evaluateAll((all) => {
    for (const details of all) details.setAttribute("open", "");
  });
}
