import type { FrequencySlice } from "#bindings";
import { Range } from "../../ui/Range.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { formatAngle, THETAS } from "./names.ts";

const NORMALS = THETAS.map((label, axis) => ({ id: String(axis), label }));

interface Props {
  title: string;
  slice: FrequencySlice;
  /** The frequencies sampled along each axis. */
  counts: readonly number[];
  /** Without a θ, the slice goes through the worst mode. */
  onChange(normal: number, theta?: number): void;
}

/** Chooses a slice of the cube of frequencies. */
export function SlicePicker({ title, slice: { normal, theta }, counts, onChange }: Props) {
  const half = (counts[normal] ?? 2) / 2;
  return (
    <div class="row slice-picker">
      <Tabs
        label={`${title}: the frequency that the slice fixes`}
        items={NORMALS}
        value={String(normal)}
        onChange={(id) => onChange(Number(id))}
      />
      <label class="ray">
        <span>= {formatAngle(theta)}</span>
        <Range
          aria-label={`${title}: ${THETAS[normal]} of the slice`}
          aria-valuetext={formatAngle(theta)}
          min={-half}
          max={half}
          value={Math.round((theta / Math.PI) * half)}
          onMove={(sample) => onChange(normal, (Math.PI * sample) / half)}
        />
      </label>
    </div>
  );
}
