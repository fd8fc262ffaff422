import type { Operators } from "#bindings";
import { useJob } from "../../platform/client/watch.ts";
import { change, experimentLink, experimentSetting, setting } from "../../platform/state/link.ts";
import { pickedPlace } from "../../platform/state/pointer.ts";
import { runInfo } from "../../platform/state/run.ts";
import { Button } from "../../ui/Button.tsx";
import { count, formatNumber } from "../../ui/format.ts";
import { Notice } from "../../ui/Notice.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { gridSize, meshName } from "../../workbench/field/naming.ts";
import { CouplingCards } from "./CouplingCards.tsx";
import { MatrixCard } from "./MatrixCard.tsx";
import { PointPicker } from "./PointPicker.tsx";
import { operatorLead, transferLead } from "./prefactor.ts";
import { StencilCard } from "./StencilCard.tsx";
import { Strategies } from "./Strategies.tsx";
import "./operators.css";

/** Each level's stencils, transfers and matrices, at a point picked on the field. */
export function OperatorsPanel() {
  const { result, error, stale } = useJob(
    "operators",
    { link: experimentLink.value, place: pickedPlace.value },
    { follow: true },
  );
  if (error) return <Notice tone="danger">{error.message}</Notice>;
  if (!result) return <p class="muted">Building the operators…</p>;
  const level = Math.min(Math.max(0, Math.trunc(Number(setting("level")))) || 0, result.levels.length - 1);
  const items = result.levels.map(({ n }, index) => ({
    id: `${index}`,
    label: meshName(index),
    help: sizeOf(index, n),
  }));
  return (
    <div class="stack operators" aria-busy={stale}>
      <div class="row operators-bar">
        <Tabs
          label="Grid"
          name="level"
          items={items}
          value={`${level}`}
          onChange={(id) => change({ level: id })}
        />
        <PointPicker />
      </div>
      <LevelView operators={result} level={level} />
    </div>
  );
}

function sizeOf(level: number, n: number): string {
  const grid = runInfo.value?.grids[level];
  return grid ? gridSize(grid) : `n = ${n}`;
}

function LevelView({ operators, level }: { operators: Operators; level: number }) {
  const { levels } = operators;
  const shown = levels[level];
  if (!shown) return null;
  const { n, unknowns, position, z, couplings, matrices } = shown;
  const place = [...position, z ?? 0]
    .slice(0, Number(experimentSetting("dim")))
    .map((coordinate) => formatNumber(coordinate, 4));
  const size = couplings
    ? `Level ${level} has ${count(unknowns, "unknown")}. The nearest to the chosen point is number ${couplings.unknown + 1}, and`
    : `Grid ${meshName(level)} has ${sizeOf(level, n)} and ${count(unknowns, "unknown")}. The nearest`;
  const firstSmall = levels.findIndex(({ matrices }) => matrices.restriction);
  const noun = couplings ? "level" : "grid";
  return (
    <>
      <p class="muted">
        {size} lies at ({place.join(", ")}).
        {levels.length === 1 && ` This method has no coarser ${noun}.`}
        {operators.linearized_at &&
          ` The problem is nonlinear, so these operators are its Jacobians at ${operators.linearized_at}.`}
      </p>
      {couplings ? (
        <CouplingCards couplings={couplings} level={level} />
      ) : (
        <Stencils operators={operators} level={level} />
      )}
      <MatrixCard matrices={matrices} lead={operatorLead(operators, level)} />
      {level < firstSmall && (
        <p class="row muted">
          {matrices.operator ? "R and P" : "The matrices A, R and P"} can be read on a coarser {noun}.
          <Button onClick={() => change({ level: firstSmall })}>
            Show those of {noun} {meshName(firstSmall)}
          </Button>
        </p>
      )}
    </>
  );
}

function Stencils({ operators, level }: { operators: Operators; level: number }) {
  const { levels, strategies } = operators;
  const fine = strategies.find(({ refusal }) => !refusal)?.stencils[0];
  if (!fine) return null;
  const { restriction, prolongation } = levels[level] ?? {};
  const [mesh, finer] = [meshName(level), meshName(level - 1)];
  return (
    <>
      <div class="stencil-cards">
        <StencilCard
          title="Fine grid"
          lead={operatorLead(operators, 0)}
          stencil={fine}
          caption="The discretization."
        />
        {restriction && prolongation && (
          <>
            <StencilCard
              title="Restriction"
              lead={transferLead(`R_{${finer}}^{${mesh}} =`)}
              stencil={restriction}
              caption={`The point gathers the residuals of grid ${finer} with these weights.`}
            />
            <StencilCard
              title="Prolongation"
              lead={transferLead(`P_{${mesh}}^{${finer}} =`)}
              stencil={prolongation}
              caption={`The point spreads its correction over grid ${finer} with these weights.`}
            />
          </>
        )}
      </div>
      {level > 0 && (
        <div class="stencil-cards">
          <Strategies operators={operators} level={level} />
        </div>
      )}
    </>
  );
}
