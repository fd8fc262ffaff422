import "./algorithm.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { shot } from "../../platform/state/run.ts";
import { Tex } from "../../ui/Tex.tsx";
import { theme } from "../../ui/theme.ts";

/** Inside a cycle: the method's pseudocode, with the line of the latest step lit. */
export function Algorithm() {
  const root = useRef<HTMLDivElement>(null);
  const pseudocode = shot.value?.frame.pseudocode;
  // A new size of the window or of the type needs a new fit.
  theme.value;
  useLayoutEffect(() => {
    const [list, lit] = [root.current, root.current?.querySelector<HTMLElement>("[aria-current=step]")];
    if (list) shrinkToFit(list);
    if (list && lit) list.scrollTop = lit.offsetTop + lit.offsetHeight / 2 - list.clientHeight / 2;
  });
  if (!pseudocode) return null;
  return (
    <section class="algorithm card" aria-label="Algorithm">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll */}
      <div ref={root} tabIndex={0}>
        {pseudocode.routines.map(({ name, lines }) => (
          <div>
            <h2>{name}</h2>
            <ol>
              {lines.map(({ words, formula, is_current: isCurrent }) => (
                <li aria-current={isCurrent && "step"}>
                  {words} {formula && <Formulas>{formula}</Formulas>}
                </li>
              ))}
            </ol>
          </div>
        ))}
        <p class="symbols">
          {pseudocode.symbols.map(([symbol, meaning]) => (
            <span>
              <Tex>{symbol}</Tex> {meaning}.{" "}
            </span>
          ))}
          A subscript names the grid.
        </p>
      </div>
    </section>
  );
}

/** The least sizes of type, in percent, to which the list shrinks to fit its card's width and its height. */
const SMALLEST = { across: 55, down: 80 };

/** A formula cannot wrap, and its width depends on the reader's fonts. A list that is still too long scrolls. */
function shrinkToFit(list: HTMLElement): void {
  const lines = [...list.querySelectorAll("li")];
  for (let size = 100; size >= SMALLEST.across; size -= 5) {
    list.style.fontSize = `${size}%`;
    const isTooWide = lines.some((line) => line.scrollWidth > line.clientWidth);
    const isTooLong = size > SMALLEST.down && list.scrollHeight > list.clientHeight;
    if (!isTooWide && !isTooLong) return;
  }
}

/** MathML does not wrap, so each formula of a line is set on its own. */
function Formulas({ children }: { children: string }) {
  return (
    <>
      {children.split("\\quad").map((formula) => (
        <span class="formula">
          <Tex>{formula}</Tex>{" "}
        </span>
      ))}
    </>
  );
}
