import "./figures.css";
import type { FunctionComponent } from "preact";
import type { LinkValues } from "#bindings";
import { OperatorsPanel } from "../../panels/operators/OperatorsPanel.tsx";
import { SetupPanel } from "../../panels/setup/SetupPanel.tsx";
import { change, choice, optionOf } from "../../platform/state/link.ts";
import { Button } from "../../ui/Button.tsx";
import { Control } from "../../workbench/controls/Control.tsx";
import { Select } from "../../workbench/controls/Select.tsx";
import { ComputedFigure } from "./ComputedFigure.tsx";
import { FOURIER_FIGURES, FourierFigure } from "./FourierFigure.tsx";

type Figure = LinkValues["figure"];

const PANELS: Partial<Record<Figure, FunctionComponent>> = { operators: OperatorsPanel, setup: SetupPanel };
const OF_ONE_MODE: Figure[] = ["aliasing", "coarsening", "restriction", "prolongation"];

/** The figure that the link names, in place of the field and the plot. It follows the controls. */
export function FigureView() {
  const name = choice("figure");
  const Body = PANELS[name] ?? (FOURIER_FIGURES.includes(name) ? FourierFigure : ComputedFigure);
  return (
    <section class="figure-view card" aria-label="Figure">
      <div class="row">
        <Select option={optionOf("figure")} value={name} />
        {OF_ONE_MODE.includes(name) && <Control option={optionOf("mode")} />}
        <Button kind="quiet" icon="play" onClick={() => change({ figure: null })}>
          Live run
        </Button>
      </div>
      <Body key={name} name={name} />
    </section>
  );
}
