// The solver's worker: it works towards the latest wish, and sends frames as fast as the page draws them.
import { LiveRun, watchSetup } from "#bindings";
import { type SolverReply, type SolverRequest, sameRun, type Wish } from "./protocol.ts";
import { breathe, explain, memoryBytes } from "./scope.ts";

/** Milliseconds of cycles between looks at the message queue. */
const SLICE = 8;
/** At full speed, the solver runs this many times as long as the last frame took before it makes another. */
const WORK_PER_FRAME = 12;

let wish: Wish | undefined;
let session: Session | undefined;
let working = false;
/** Whether the page has drawn the last frame. A slow or hidden page gets no more until the run settles. */
let drawn = true;
let wake = () => {};

interface Session {
  run: LiveRun;
  wish: Wish;
  announced: boolean;
  /** When the next cycle, and at full speed the next frame, is due. */
  cycleDue: number;
  frameDue: number;
}

export function serveSolver(request: SolverRequest): void {
  if (request === "drawn") {
    drawn = true;
  } else if ("read" in request) {
    if (session) reply({ reading: session.run.read(session.wish.camera, request.read.x, request.read.y) });
  } else {
    wish = request.wish;
    reply("heard");
    wake();
    if (!working) void work();
  }
}

async function work(): Promise<void> {
  working = true;
  await breathe();
  for (let met: Wish | undefined; wish && wish !== met; await breathe()) {
    const current = wish;
    try {
      if (await pursue(current)) met = current;
    } catch (thrown) {
      const failure = explain(thrown);
      reply({ failure, wish: current });
      // After a trap the memory is in no state to be used: the page replaces this worker.
      if (failure.crashed) return;
      met = current;
    }
  }
  working = false;
}

/** Does a slice of work, and says whether the wish is met. */
async function pursue(wish: Wish): Promise<boolean> {
  const changed = session?.wish !== wish;
  const current = sessionFor(wish);
  const { run } = current;
  // The first picture of a new wish is what a hand on a slider waits for.
  const deadline = performance.now() + (changed ? SLICE / 4 : SLICE);

  if (wish.at) {
    let further = true;
    while (further && performance.now() < deadline) further = run.approach(wish.at, wish.camera);
    if (!further) send(current, true);
    return !further;
  }
  if (wish.speed === "max") {
    do run.advance();
    while (!run.isOver() && performance.now() < deadline);
    if (run.isOver() || changed || (drawn && performance.now() >= current.frameDue))
      send(current, run.isOver());
    return run.isOver();
  }
  if (!changed) {
    await sleep(current.cycleDue - performance.now());
    if (performance.now() < current.cycleDue) return false;
    // Late cycles of `auto` come faster than a timer can tick.
    do {
      run.advance();
      current.cycleDue =
        Math.max(current.cycleDue, performance.now() - SLICE) + interval(wish.speed, run.cycles());
    } while (!run.isOver() && current.cycleDue < performance.now() && performance.now() < deadline);
  }
  const waiting = current.cycleDue > performance.now();
  if (run.isOver() || changed || (drawn && (waiting || performance.now() >= current.frameDue)))
    send(current, run.isOver());
  return run.isOver();
}

function sessionFor(wish: Wish): Session {
  if (!session || !sameRun(session.wish, wish) || (wish.at && !session.run.canReach(wish.at, wish.camera))) {
    const announced = session?.announced === true && sameRun(session.wish, wish);
    // The old run goes first, so that the two never need memory together.
    session?.run.free();
    session = undefined;
    watchSetup((setup) => reply({ setup }));
    const run = new LiveRun(wish.link);
    watchSetup(() => {});
    session = { run, wish, announced, cycleDue: performance.now() + interval(wish.speed, 0), frameDue: 0 };
  }
  if (session.wish.speed !== wish.speed) session.cycleDue = 0;
  session.wish = wish;
  if (wish.cut) session.run.cut(wish.cut);
  return session;
}

/** Milliseconds until the next cycle. `auto` starts slowly and gathers pace, so any run is seen in three seconds. */
function interval(speed: string, cycle: number): number {
  return speed === "auto" ? 220 * 0.92 ** cycle : 1000 / Number(speed) || 0;
}

function send(current: Session, settled: boolean): void {
  const start = performance.now();
  const { run, wish } = current;
  const frame = run.frame(wish.camera);
  const info = current.announced && !frame.history.outcome ? undefined : run.info();
  const pictures = [frame.picture, frame.before ?? [], frame.ladder].flat();
  const buffers = pictures
    .flatMap(({ raster, slices }) => [raster, ...(slices?.rasters ?? [])])
    .map(({ bytes }) => bytes.buffer);
  reply({ shot: { wish, frame, info, settled, memory: memoryBytes() } }, buffers);
  drawn = false;
  current.announced = !info?.has_changing_levels;
  current.frameDue = performance.now() + WORK_PER_FRAME * (performance.now() - start);
}

/** Waits, unless a new wish comes first. */
function sleep(milliseconds: number): Promise<void> | undefined {
  if (milliseconds <= 0) return undefined;
  return new Promise((resume) => {
    const timer = setTimeout(resume, Math.ceil(milliseconds));
    wake = () => {
      clearTimeout(timer);
      resume();
    };
  });
}

function reply(message: SolverReply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}
