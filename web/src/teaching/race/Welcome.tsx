import "./race.css";
import { effect, signal } from "@preact/signals";
import { onAddressChange, pushAddress, readAddress } from "../../platform/state/address.ts";
import { link } from "../../platform/state/link.ts";
import { restart } from "../../platform/state/transport.ts";
import { Button } from "../../ui/Button.tsx";
import { showRun } from "../../workbench/showRun.ts";
import { COURSE } from "../lessons/course.ts";
import { go, stopAt } from "../lessons/progress.ts";
import { Race } from "./Race.tsx";

const isFirstVisit = signal(readAddress() === "");
const START = link.peek();

onAddressChange(() => {
  isFirstVisit.value = readAddress() === "";
});

effect(() => {
  if (link.value !== START) isFirstVisit.value = false;
});

function explore(): void {
  pushAddress(link.peek());
  isFirstVisit.value = false;
  restart();
  showRun();
}

/** What an empty address opens with, above the lab. */
export function Welcome() {
  if (!isFirstVisit.value) return null;
  return (
    <section class="welcome" aria-label="Welcome">
      <h2>For the same work, smoothing only irons an error out, and multigrid removes it.</h2>
      <Race />
      <div class="row">
        <Button kind="primary" onClick={() => go(stopAt(COURSE[0]))}>
          Start lesson 1
        </Button>
        <Button onClick={explore}>Explore</Button>
      </div>
    </section>
  );
}
