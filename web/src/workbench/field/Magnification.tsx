import { computed } from "@preact/signals";
import { change } from "../../platform/state/link.ts";
import { over, shot } from "../../platform/state/run.ts";
import { formatNumber } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { GHOST_REACH } from "./ghost.ts";

/** Whether the screen shows the end of a run that has solved its problem. */
export const hasConverged = computed(() => over.value && shot.value?.frame.verdict.tone === "good");

/** The scale of the initial guess divided by that of the picture, if the picture's scale follows the field. It is infinite for a field of zeros. */
export const reduction = computed(() => {
  const { picture, before, scale, first_scale: first } = shot.value?.frame ?? {};
  const view = shot.value?.wish.camera.view;
  const own = view === "residual" ? "residual" : "error";
  if (!picture || !first || scale !== undefined || picture.level > 0 || picture.quantity !== own)
    return undefined;
  if (before && before.quantity !== own) return undefined;
  const ratio = first / Math.max(picture.largest, before?.largest ?? 0);
  return ratio > 0 ? ratio : undefined;
});

/** How much finer the picture's scale is than at the start, in words, if that is worth saying. */
export const magnification = computed(() => {
  const ratio = reduction.value;
  if (!ratio || !Number.isFinite(ratio)) return undefined;
  const times = (factor: number) => `${formatNumber(factor, 2)} times`;
  if (ratio < 1 / GHOST_REACH) return `Shrunk ${times(1 / ratio)}`;
  return ratio > GHOST_REACH ? `Magnified ${times(ratio)}` : undefined;
});

/** A badge that says how much the picture is magnified. Without it, a tiny error would look as large as the first. */
export function Magnification() {
  if (!magnification.value) return null;
  return (
    <button
      type="button"
      class={hasConverged.value ? "magnification converged" : "magnification"}
      title="Against the scale of the initial guess. Click to lock the scale there"
      onClick={() => change({ scale: "locked" })}
    >
      {hasConverged.value && <Icon name="check" />}
      {magnification.value}
    </button>
  );
}
