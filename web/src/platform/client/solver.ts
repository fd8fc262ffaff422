import type { Reading } from "#bindings";
import type { Failure } from "../failure.ts";
import { type Shot, type SolverReply, type SolverRequest, sameRun, type Wish } from "../worker/protocol.ts";
import { Host } from "./host.ts";

/** A worker that is deaf to a new experiment for this many milliseconds is deep in the old one, and is replaced. */
const PATIENCE = 400;

interface Listener {
  onShot(shot: Shot): void;
  onReading(reading: Reading): void;
  onSetup(done: number): void;
  onFailure(failure: Failure, wish: Wish): void;
}

/** The page's end of the solver's worker. At most one wish and one question are ever on their way. */
export class SolverClient {
  private host: Host<SolverRequest, SolverReply> | undefined;
  private latest: Wish | undefined;
  private sent: Wish | undefined;
  private unheard = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the worker has answered yet. Until then its silence only means that it is starting. */
  private started = false;
  private question: { place: { x: number; y: number } | undefined; asked: boolean } = {
    place: undefined,
    asked: false,
  };

  constructor(private readonly listener: Listener) {}

  wish(wish: Wish): void {
    const another = this.latest && !sameRun(this.latest, wish);
    this.latest = wish;
    if (another && this.started) this.timer ??= setTimeout(() => this.replace(), PATIENCE);
    this.flush();
  }

  /** Ends the worker, which hears nothing while it sets up. */
  cancel(): void {
    this.fail({ message: "You cancelled its set-up.", crashed: true }, this.latest);
  }

  read(place: { x: number; y: number }): void {
    if (this.question.asked) this.question.place = place;
    else this.host?.send({ read: place });
    this.question.asked = this.host !== undefined;
  }

  private flush(): void {
    if (!this.latest || this.unheard || this.sent === this.latest) return;
    this.host ??= new Host(
      "solver",
      (reply) => this.receive(reply),
      (failure) => this.fail(failure, this.sent),
    );
    [this.sent, this.unheard] = [this.latest, true];
    this.host.send({ wish: this.latest });
  }

  private receive(reply: SolverReply): void {
    if (reply === "heard") {
      clearTimeout(this.timer);
      const behind = this.latest && this.sent && !sameRun(this.latest, this.sent);
      this.timer = behind ? setTimeout(() => this.replace(), PATIENCE) : undefined;
      [this.started, this.unheard] = [true, false];
      this.flush();
    } else if ("shot" in reply) {
      this.listener.onShot(reply.shot);
      const { host } = this;
      requestAnimationFrame(() => host?.send("drawn"));
    } else if ("setup" in reply) {
      this.listener.onSetup(reply.setup);
    } else if ("reading" in reply) {
      const { place } = this.question;
      this.question = { place: undefined, asked: false };
      if (place) this.read(place);
      this.listener.onReading(reply.reading);
    } else {
      this.fail(reply.failure, reply.wish);
    }
  }

  private fail(failure: Failure, wish: Wish | undefined): void {
    this.question = { place: undefined, asked: false };
    if (wish) this.listener.onFailure(failure, wish);
    if (!failure.crashed) return;
    // Running the same wish again would only crash again.
    if (wish && this.latest && sameRun(wish, this.latest)) this.latest = undefined;
    this.replace();
  }

  private replace(): void {
    clearTimeout(this.timer);
    this.host?.stop();
    this.host = this.sent = this.timer = undefined;
    this.started = this.unheard = this.question.asked = false;
    this.flush();
  }
}
