import "./math.css";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { mathml } from "#bindings";
import { typeset } from "./mathml.ts";

/** A formula of the page's own, written in TeX. */
export function Tex({ children }: { children: string }) {
  // The pseudocode is drawn again for each step of a run, mostly with the same formulas.
  const mathml = useMemo(() => converted(children), [children]);
  return <Formula tex={children} mathml={mathml} />;
}

interface Props {
  tex: string;
  /** The formula as MathML. Without it, the TeX is shown as a fault. */
  mathml: string | undefined;
  isDisplayed?: boolean;
  /** Whether a line may break inside the formula. */
  mayBreak?: boolean;
}

export function Formula({ tex, mathml, isDisplayed = false, mayBreak = isDisplayed }: Props) {
  const root = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (mathml) root.current?.replaceChildren(...typeset(mathml, mayBreak));
  }, [mathml, mayBreak]);
  if (!mathml) return <code class="broken-formula">{tex}</code>;
  return <span ref={root} class={isDisplayed ? "math displayed" : mayBreak ? "math breakable" : "math"} />;
}

function converted(tex: string): string | undefined {
  try {
    return mathml(tex, false);
  } catch (fault) {
    // This fails any browser test that draws the formula.
    console.error(tex, fault);
    return undefined;
  }
}
