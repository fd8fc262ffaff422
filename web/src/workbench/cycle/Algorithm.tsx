import "./algorithm.css";
import { useLayoutEffect, useRef } from "preact/hooks";
import { experimentValues } from "../../platform/state/link.ts";
import { runInfo, shot } from "../../platform/state/run.ts";
import { Tex } from "../../ui/Tex.tsx";
import { explain, SYMBOLS } from "./explanation.ts";
import { routines } from "./pseudocode.ts";

/** Inside a cycle: the method's pseudocode, with the line of the latest step lit. */
export function Algorithm() {
  const root = useRef<HTMLDivElement>(null);
  const [frame, info, values] = [shot.value?.frame, runInfo.value, experimentValues.value];
  useLayoutEffect(() => {
    const [list, lit] = [root.current, root.current?.querySelector<HTMLElement>("[aria-current=step]")];
    if (list && lit) list.scrollTop = lit.offsetTop + lit.offsetHeight / 2 - list.clientHeight / 2;
  });
  if (!frame?.before || !info) return null;
  const { cycle, step: done } = frame.position;
  const plan = info.plans[Math.min(cycle, 1)] ?? [];
  const written = routines(plan, done, values).map(({ name, lines }) => ({
    name,
    lines: lines.map(({ words, step }) => ({
      words,
      formula: step && explain(step[1], step[0], frame.picture, values).formula,
      isLit: step !== undefined && String(step) === String(plan[done - 1]),
    })),
  }));
  const formulas = written.flatMap(({ lines }) => lines.map(({ formula }) => formula)).join(" ");
  const bare = formulas.replace(/\\text\{[^}]*\}|\\quad|_\{[^}]*\}/g, " ");
  return (
    <section class="algorithm card" aria-label="Algorithm">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll */}
      <div ref={root} tabIndex={0}>
        {written.map(({ name, lines }) => (
          <div>
            <h2>{name}</h2>
            <ol>
              {lines.map(({ words, formula, isLit }) => (
                <li aria-current={isLit && "step"}>
                  {words} {formula && <Formulas>{formula}</Formulas>}
                </li>
              ))}
            </ol>
          </div>
        ))}
        <p class="symbols">
          {SYMBOLS.filter(([symbol]) => bare.includes(symbol)).map(([symbol, meaning]) => (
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
