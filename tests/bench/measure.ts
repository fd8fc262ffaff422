// A measurement beside its target, and how it is printed.

export interface Measure {
  work: string;
  value: number;
  unit: string;
  /** The most that `value` may be. */
  target: number;
  /** The times behind a ratio. */
  detail?: string;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

type Timed = () => number | Promise<number>;

/** Times the work and its baseline in turn, in seconds, after one turn to warm up. */
export async function ratio(work: Timed, baseline: Timed, turns: number) {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let turn = 0; turn <= turns; turn++) {
    ours.push(await work());
    theirs.push(await baseline());
  }
  const [a, b] = [median(ours.slice(1)), median(theirs.slice(1))];
  return { value: a / b, detail: `${(1000 * a).toFixed(1)} ms against ${(1000 * b).toFixed(1)} ms` };
}

export function print(...measures: Measure[]): void {
  for (const { work, value, unit, target, detail = "" } of measures) {
    const verdict = Number.isNaN(value) ? "" : value <= target ? "met" : "MISSED";
    const figure = `${Number(value.toPrecision(3))} ${unit}`;
    console.log(
      `${work.padEnd(66)}${figure.padEnd(22)}≤ ${String(target).padEnd(6)}${verdict.padEnd(8)}${detail}`,
    );
  }
}
