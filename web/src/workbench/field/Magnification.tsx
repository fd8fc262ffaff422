import { computed } from "@preact/signals";
import { change } from "../../platform/state/link.ts";
import { shot } from "../../platform/state/run.ts";
import { formatNumber } from "../../ui/format.ts";
import { GHOST_REACH } from "./ghost.ts";

/** How much finer the picture's scale is than at the start, in words, if that is worth saying. */
export const magnification = computed(() => {
  const { picture, before, scale, first_scale: first } = shot.value?.frame ?? {};
  const view = shot.value?.wish.camera.view;
  const own = view === "residual" ? "residual" : "error";
  if (!picture || !first || scale !== undefined || picture.level > 0 || picture.quantity !== own)
    return undefined;
  if (before && before.quantity !== own) return undefined;
  const ratio = first / Math.max(picture.largest, before?.largest ?? 0);
  if (ratio === 0 || !Number.isFinite(ratio)) return undefined;
  const times = (factor: number) => `${formatNumber(factor, 2)} times`;
  if (ratio < 1 / GHOST_REACH) return `Shrunk ${times(1 / ratio)}`;
  return ratio > GHOST_REACH ? `Magnified ${times(ratio)}` : undefined;
});

/** Without it a scale that follows the field makes a converged error look unsolved. */
export function Magnification() {
  if (!magnification.value) return null;
  return (
    <button
      type="button"
      class="magnification"
      title="Against the scale of the initial guess. Click to lock the scale there"
      onClick={() => change({ scale: "locked" })}
    >
      {magnification.value}
    </button>
  );
}
