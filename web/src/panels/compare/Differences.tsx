import type { Key, RunHistory } from "#bindings";
import { Button } from "../../ui/Button.tsx";
import { type Cell, Table } from "../../ui/Table.tsx";
import { OpenLink } from "../../workbench/OpenLink.tsx";
import { NOTHING, outcomeCell, rateCell, refusalCell, timeCell, workCell } from "../studies/cells.tsx";
import { keyLabel, valueLabel } from "../studies/names.ts";
import { differingKeys, type Pin, pins, unpin } from "./pins.ts";
import { traceOf } from "./traces.ts";

const RESULTS: [string, (history: RunHistory) => Cell][] = [
  ["Cycles", ({ residuals }) => residuals.length - 1],
  [
    "Last rate",
    ({ residuals: all }) => rateCell(all.length > 1 ? (all.at(-1) ?? 0) / (all.at(-2) ?? 1) : undefined),
  ],
  ["Work units", ({ work }) => workCell(work.at(-1))],
  ["Time", ({ seconds }) => timeCell(seconds.at(-1))],
];

/** The settings that differ among the pins, and how each run went. */
export function Differences() {
  const all = pins.value;
  const row = (name: string, cell: (pin: Pin) => Cell) => [name, ...all.map(cell)];
  const rows = [
    ...differingKeys(all.map(({ values }) => values)).map((key) =>
      row(keyLabel(key), (pin) => settingCell(pin, key)),
    ),
    row("Outcome", outcomeOf),
    ...RESULTS.map(([name, cell]) =>
      row(name, (pin) => {
        const history = traceOf(pin)?.history;
        return history ? cell(history) : NOTHING;
      }),
    ),
  ];
  return (
    <div class="card differences">
      <Table title="Settings that differ, and results" columns={["", ...all.map(heading)]} rows={rows} />
    </div>
  );
}

function heading(pin: Pin): Cell {
  const content = (
    <span class="pin">
      <i style={{ background: `var(--${pin.color})` }} />
      <OpenLink experiment={pin.link} label={`Open ${pin.letter} in the lab`}>
        {pin.letter}
      </OpenLink>
      <Button kind="quiet" icon="close" label={`Remove ${pin.letter}`} onClick={() => unpin(pin)} />
    </span>
  );
  return { text: pin.letter, content };
}

function settingCell(pin: Pin, key: Key): Cell {
  const value = pin.values.get(key);
  if (value === undefined) return NOTHING;
  const text =
    key === "paint" && value ? `${value.split(";").length} painted` : valueLabel(key, value) || "none";
  return { text, content: <b>{text}</b> };
}

function outcomeOf(pin: Pin): Cell {
  const { history, refusal } = traceOf(pin) ?? {};
  return history?.outcome ? outcomeCell(history.outcome) : refusal ? refusalCell(refusal) : NOTHING;
}
