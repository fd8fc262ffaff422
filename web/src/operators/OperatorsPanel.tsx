import type { Operators } from "#bindings";
import { useJob } from "../jobs/watch.ts";
import { change, experimentLink, setting } from "../state/link.ts";
import { Button } from "../ui/Button.tsx";
import { count, formatNumber } from "../ui/format.ts";
import { Notice } from "../ui/Notice.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { MatrixCard } from "./MatrixCard.tsx";
import { meshName } from "../field/naming.ts";
import { prefactor } from "./prefactor.ts";
import { PointPicker } from "./PointPicker.tsx";
import { StencilCard } from "./StencilCard.tsx";
import { Strategies } from "./Strategies.tsx";
import "./operators.css";

/** Each level's stencils, transfers and matrices, at a point picked on the field. */
export function OperatorsPanel() {
  const [x, y] = [Number(setting("point-x")), Number(setting("point-y"))];
  const { result, error, stale } = useJob("operators", { link: experimentLink.value, x, y }, { follow: true });
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!result) return <p class="muted">Building the operators…</p>;
  const level = Math.min(Number(setting("level")), result.levels.length - 1);
  const items = result.levels.map(({ n }, index) => ({ id: `${index}`, label: meshName(index), help: `n = ${n}` }));
  return (
    <div class="stack operators" aria-busy={stale}>
      <div class="row operators-bar">
        <Tabs label="Grid" name="level" items={items} value={`${level}`} onChange={(id) => change({ level: id })} />
        <PointPicker />
      </div>
      <LevelView operators={result} level={level} />
    </div>
  );
}

function LevelView({ operators, level }: { operators: Operators; level: number }) {
  const { levels, power, strategies } = operators;
  const fine = strategies.find(({ refusal }) => !refusal)?.stencils[0];
  const shown = levels[level];
  if (!shown || !fine) return null;
  const { n, unknowns, position, restriction, prolongation, matrices } = shown;
  const place = position.slice(0, Number(setting("dim"))).map((coordinate) => formatNumber(coordinate, 4));
  const [mesh, finer] = [meshName(level), meshName(level - 1)];
  const firstSmall = levels.findIndex(({ matrices }) => matrices.restriction ?? matrices.operator);
  return (
    <>
      <p class="muted">
        Grid {mesh} has n = {n} and {count(unknowns, "unknown")}. The nearest lies at ({place.join(", ")}).
        {levels.length === 1 && " Smoothing alone has no coarser grid."}
      </p>
      <div class="stencil-cards">
        <StencilCard title="Fine grid" lead={`A^h = ${prefactor(0, power)}`} stencil={fine} caption="The discretization." />
        {level > 0 && <Strategies operators={operators} level={level} />}
      </div>
      {restriction && prolongation && (
        <div class="stencil-cards">
          <StencilCard
            title="Restriction"
            lead={`R_{${finer}}^{${mesh}} =`}
            stencil={restriction}
            caption={`The point gathers the residuals of grid ${finer} with these weights.`}
          />
          <StencilCard
            title="Prolongation"
            lead={`P_{${mesh}}^{${finer}} =`}
            stencil={prolongation}
            caption={`The point spreads its correction over grid ${finer} with these weights.`}
          />
        </div>
      )}
      <MatrixCard matrices={matrices} level={level} power={power} />
      {!matrices.operator && firstSmall >= 0 && (
        <p class="row muted">
          The matrices of this grid are too large to read.
          <Button onClick={() => change({ level: `${Math.min(firstSmall + 1, levels.length - 1)}` })}>
            Show those of a coarser grid
          </Button>
        </p>
      )}
    </>
  );
}
