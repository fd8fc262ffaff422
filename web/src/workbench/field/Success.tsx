// The end of a run that has converged. Its error, magnified to fill the colour scale, would look unsolved.
import "./success.css";
import { computed, effect, signal } from "@preact/signals";
import type { Key } from "#bindings";
import { onAddressChange, readAddress } from "../../platform/state/address.ts";
import { dragging, optionOf, setting } from "../../platform/state/link.ts";
import { POINT_KEYS } from "../../platform/state/pointer.ts";
import { shot } from "../../platform/state/run.ts";
import { Button } from "../../ui/Button.tsx";
import { formatNumber } from "../../ui/format.ts";
import { Icon } from "../../ui/Icon.tsx";
import { hasConverged, reduction } from "./Magnification.tsx";
import { quantityName } from "./naming.ts";
import { brush } from "./painting.tsx";

/** The page's own links leave defaults out, so an address that spells one out asks for just that picture. */
const namesPicture = () => /(^|[#?&;])(view=error|scale=follow)\b/i.test(readAddress());

/** Whether the reader has asked to see what is left. That holds for later runs too. */
const wantsRemainder = signal(namesPicture());
onAddressChange(() => {
  wantsRemainder.value ||= namesPicture();
});

/** A field that has fallen by less than this factor is still worth a look. */
const LEAST_REDUCTION = 100;

/** The keys that are set only by someone who looks at the field's shape, or by a text that discusses it. */
const STUDYING: Key[] = [
  "lesson",
  "example",
  "at",
  "section",
  "surface",
  "slice",
  "turn",
  "tilt",
  ...POINT_KEYS,
];

const isStudied = computed(
  () => Boolean(brush.value) || STUDYING.some((key) => setting(key) !== optionOf(key).default),
);

/** Under a dragged slider many runs end each second. The news waits this many milliseconds, so as not to flicker. */
const REST = 700;

const hasRested = signal(false);
effect(() => {
  hasRested.value = false;
  if (!hasConverged.value) return;
  const timer = setTimeout(() => {
    hasRested.value = true;
  }, REST);
  return () => clearTimeout(timer);
});

/** Whether the news of success covers the magnified field. */
export const showsSuccess = computed(
  () =>
    hasConverged.value &&
    (hasRested.value || !dragging.value) &&
    (reduction.value ?? 0) >= LEAST_REDUCTION &&
    shot.value?.wish.camera.view !== "spectrum" &&
    !wantsRemainder.value &&
    !isStudied.value,
);

export function Success() {
  const picture = shot.value?.frame.picture;
  if (!showsSuccess.value || !picture) return null;
  return (
    <div class="success">
      <Icon name="check" />
      <b>Solved</b>
      {reduction.value === Number.POSITIVE_INFINITY ? (
        <p>The {quantityName(picture)} is exactly zero.</p>
      ) : (
        <>
          <p>
            The largest {quantityName(picture)} is {formatNumber(reduction.value ?? 1, 2)} times smaller than
            at the start.
          </p>
          <Button
            onClick={() => {
              wantsRemainder.value = true;
            }}
          >
            Magnify what is left
          </Button>
        </>
      )}
    </div>
  );
}
