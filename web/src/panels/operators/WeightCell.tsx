import type { Weight } from "#bindings";
import { formatNumber } from "../../ui/format.ts";

/** A weight in type: exact where it can be, and otherwise rounded. */
export function weightText({ exact, value }: Weight): string {
  return exact?.replace("-", "−") ?? formatNumber(value, 4);
}

export function largestWeight(weights: Weight[]): number {
  return weights.reduce((largest, { value }) => Math.max(largest, Math.abs(value)), 0);
}

interface Props {
  weight: Weight | undefined;
  /** The size of weight that gets the deepest tint. */
  largest: number;
  centre?: boolean;
}

/** A table cell that is tinted by the sign and size of its weight. */
export function WeightCell({ weight, largest, centre }: Props) {
  const place = centre ? "centre" : "";
  if (!weight?.value) return <td class={`zero ${place}`}>0</td>;
  const tint = `${Math.round(6 + 22 * Math.sqrt(Math.abs(weight.value) / largest))}%`;
  const sign = weight.value > 0 ? "positive" : "negative";
  return (
    <td class={`${sign} ${place}`} style={{ "--tint": tint }} title={String(weight.value)}>
      {weightText(weight)}
    </td>
  );
}
