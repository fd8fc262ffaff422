// The run on the screen: what the link asks of the solver, and what the solver has sent back.
import { batch, computed, effect, signal } from "@preact/signals";
import type { Position, Reading, RunHistory, RunInfo } from "#bindings";
import { preview } from "../client/preview.ts";
import { edition } from "../client/shelf.ts";
import { SolverClient } from "../client/solver.ts";
import { watchJob } from "../client/watch.ts";
import type { Failure } from "../failure.ts";
import { type Shot, sameRun, type Wish } from "../worker/protocol.ts";
import { choice, dragging, experimentLink, experimentSetting, resolved, setting } from "./link.ts";
import { flatNormal, pickedPlace, pickedPoint } from "./pointer.ts";

/** In milliseconds. */
const NOTICEABLE = 300;

/** Counts restarts. */
export const take = signal(0);
const failed = signal<{ failure: Failure; wish: Wish }>();
const calm = matchMedia("(prefers-reduced-motion: reduce)");

/** The room for the large picture and for a rung of the ladder, in pixels. */
export const room = signal({ resolution: 400, thumbnail: 72 });
export const shot = signal<Shot>();
export const runInfo = signal<RunInfo>();
/** The part of an algebraic set-up that is done, while one is under way. */
export const setupDone = signal<number>();
export const reading = signal<Reading>();
/** The last run that was seen to its end, or for some cycles, before the experiment changed. */
export const previous = signal<RunHistory>();

/** Where the link pauses the run. */
export const pausedAt = computed<Position | undefined>(() => {
  const [cycle = "", step = "0"] = setting("at").split(":");
  return /^\d{1,6}$/.test(cycle)
    ? { cycle: Number(cycle), step: /^\d{1,7}$/.test(step) ? Number(step) : 0 }
    : undefined;
});

const wishText = computed(() => {
  const speed = choice("speed");
  const { x, y } = pickedPoint.value;
  return JSON.stringify({
    link: experimentLink.value,
    take: take.value + edition.value,
    at: pausedAt.value,
    // A dragged slider shows where each run ends: there is no time to watch it get there.
    speed: dragging.value || (speed === "auto" && calm.matches) ? "max" : speed,
    camera: {
      view: choice("view"),
      ...room.value,
      locked: choice("scale") === "locked",
      section: setting("section") === "1" ? [x, y] : undefined,
    },
    cut:
      experimentSetting("dim") === "3" ? { point: pickedPlace.value, normal: flatNormal.value } : undefined,
  } satisfies Wish);
});
const wish = computed<Wish>(() => JSON.parse(wishText.value));

/** The norms of the run on the screen. Its `link` lags behind `experimentLink` until the new run's first frame. */
export const history = computed<RunHistory>(
  () =>
    shot.value?.frame.history ?? {
      link: "",
      residuals: [],
      errors: [],
      l2_errors: [],
      energy_errors: [],
      work: [],
      seconds: [],
      outcome: undefined,
    },
);
/** Whether the screen still shows an earlier run than the link asks for. */
export const stale = computed(() => !shot.value || !sameRun(shot.value.wish, wish.value));
/** Whether it has done so for long enough to be noticed. A dragged slider is always a little ahead. */
export const lagging = signal(false);
export const failure = computed(() =>
  failed.value && sameRun(failed.value.wish, wish.value) ? failed.value.failure : undefined,
);
/** Why the link does not run: found by reading it, or by setting it up. */
export const refusal = computed(
  () => resolved.value.refusal ?? (failure.value?.crashed ? undefined : failure.value),
);
export const runWarnings = computed(() => (stale.value ? [] : (runInfo.value?.warnings ?? [])));

/** Whether the screen shows the position that the link asks for, or the end of the run. */
export const arrived = computed(() => {
  const seen = shot.value;
  return (
    Boolean(seen?.settled) && !stale.value && JSON.stringify(seen?.wish.at) === JSON.stringify(wish.value.at)
  );
});

/** Whether the screen shows the end of the run. */
export const over = computed(() => {
  const frame = shot.value?.frame;
  return arrived.value && frame?.position.step === 0 && Boolean(frame.history.outcome);
});

/** The value of `<body data-state>`. */
export const state = computed(() => {
  if (refusal.value || failure.value) return "error";
  if (!arrived.value) return "running";
  return (over.value && history.value.outcome) || "paused";
});

/** The experiment on the screen. */
export const shownLink = computed(() => history.value.link || null);

/** The measured factors. Their job starts after the run's first picture, so as not to hold that up. */
export const measured = watchJob("measurement", () => shownLink.value, { defer: dragging });

function show(next: Shot): void {
  const last = history.peek();
  batch(() => {
    // Throughout a drag the trace stays that of the run before it.
    const midDrag = dragging.peek() && draggedFrom !== last.link;
    if (next.frame.history.link !== last.link && last.residuals.length > 1 && !midDrag && !forgetting)
      previous.value = last;
    if (next.frame.history.link === experimentLink.peek()) forgetting = false;
    if (next.info) runInfo.value = next.info;
    if (failed.peek() && sameRun(next.wish, wish.peek())) failed.value = undefined;
    shot.value = next;
    setupDone.value = undefined;
  });
}

export const solver = new SolverClient({
  onShot(next) {
    // After a preview, the pictures of earlier positions are out of date.
    if (stale.peek() || sameRun(next.wish, wish.peek())) show(next);
  },
  onReading(value) {
    reading.value = value;
  },
  onSetup(done) {
    setupDone.value = done;
  },
  onFailure(failure, wish) {
    setupDone.value = undefined;
    failed.value = { failure, wish };
  },
});

effect(() => {
  lagging.value = false;
  if (!stale.value || !shot.value) return;
  const timer = setTimeout(() => {
    lagging.value = true;
  }, NOTICEABLE);
  return () => clearTimeout(timer);
});

let forgetting = false;

/** After a change to an unrelated experiment: leaves no trace of the runs before it. */
export function forgetRun(): void {
  forgetting = history.peek().link !== experimentLink.peek();
  previous.value = undefined;
}

let draggedFrom = "";
effect(() => {
  if (dragging.value) draggedFrom = history.peek().link;
});
effect(() => {
  // A run that has failed would only fail again, until it is changed or restarted.
  if (!failure.value) solver.wish(wish.value);
});
effect(() => {
  const [wanted, seen] = [wish.value, shot.peek()];
  const first = dragging.peek() && seen && !sameRun(seen.wish, wanted) && preview(wanted, seen.memory);
  if (first) show(first);
});
effect(() => {
  document.body.dataset.state = state.value;
});
