// Which part of the set-up is shown, and how far it has come. All of it is in the link.
import { computed } from "@preact/signals";
import type { Key, Lens, SetupView, Sight } from "#bindings";
import { type Changes, change, choice, setting } from "../../platform/state/link.ts";
import { pickedPlace } from "../../platform/state/pointer.ts";

const STAGES = ["matrix", "error", "strength", "points", "interpolation"] as const;
export type Stage = (typeof STAGES)[number];

export const stage = computed(() => choice("setup-stage") as Stage);

const whole = (key: Key) => (/^\d{1,9}$/.test(setting(key)) ? Number(setting(key)) : undefined);

/** The turns that the choice of coarse points has taken. */
export const turn = computed(() => {
  if (stage.value !== "points") return stage.value === "interpolation" ? Number.POSITIVE_INFINITY : 0;
  return whole("setup-turn") ?? Number.POSITIVE_INFINITY;
});

export const sight = computed((): Sight => {
  const [zoom = 0, ...middle] = setting("setup-lens").split(",").map(Number);
  const share = (axis: number) => {
    const value = middle[axis] ?? 0.5;
    return value >= 0 && value <= 1 ? value : 0.5;
  };
  return {
    level: whole("setup-level") ?? 0,
    centre: [share(0), share(1), share(2)],
    zoom: zoom > 0 && Number.isFinite(zoom) ? zoom : undefined,
    point: pickedPlace.value,
    with_error: stage.value === "error",
  };
});

export function moveLens(zoom: number, centre: readonly number[]): void {
  const numbers = [zoom, ...centre.map((share) => Math.max(0, Math.min(1, share)))];
  change({ "setup-lens": numbers.map((number) => Number(number.toPrecision(5))).join() }, { replace: true });
}

/** From shares of the lens to shares of the whole. */
export function inWhole({ centre, shares }: Lens, place: readonly number[]): number[] {
  return centre.map((middle, axis) =>
    Math.max(0, Math.min(1, middle + ((place[axis] ?? 0.5) - 0.5) * (shares[axis] ?? 1))),
  );
}

export function goTo(level: number, stage: Stage, turn: number | "all" = "all"): void {
  const lens: Changes = level === sight.peek().level ? {} : { "setup-lens": null };
  change({ "setup-level": level, "setup-stage": stage, "setup-turn": turn, ...lens }, { replace: true });
}

/** How many of the turns that change the picture have been taken. */
export function turnsSeen({ scene }: SetupView): number {
  return scene.turns.filter(({ number }) => number <= turn.value).length;
}

/** One step through stages, turns and levels. Says whether there was one to take. */
export function stepBy(view: SetupView, direction: 1 | -1): boolean {
  const { level, turns } = view.scene;
  const seen = turnsSeen(view) + direction;
  const next = turns.length > 0 ? STAGES[STAGES.indexOf(stage.value) + direction] : undefined;
  if (stage.value === "points" && turns.length > 0 && seen >= 0 && seen <= turns.length)
    goTo(level, "points", turns[seen - 1]?.number ?? 0);
  else if (next) goTo(level, next, direction > 0 && next === "points" ? 0 : "all");
  else if (view.levels[level + direction])
    goTo(level + direction, direction > 0 ? "matrix" : "interpolation");
  else return false;
  return true;
}
