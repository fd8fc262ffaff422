// Keeps the lab and the article at the same stop. Scrolling moves the lab, and a link or a key scrolls the article.
import type { RefObject } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { go, isChanged, isTouring, type Stop, stop, stopAt } from "../lessons/progress.ts";
import { markHidden, markRevealed } from "./guesses.ts";

/** How far down the visible text the eye is taken to be. */
const READING_LINE = 0.35;
/** The lab follows once the scrolling has paused for this many milliseconds, so that it skips the steps that fly by. */
const PAUSE = 80;

/** The place of a stop in its lesson. The element at which the stop starts has it as `data-stop`. */
export const rankOf = ({ number, revealed }: Pick<Stop, "number" | "revealed">) =>
  2 * number + Number(revealed);

/** Whether the article itself is changing the stop, and so must not scroll. */
let isOwnMove = false;

/** Makes a change of stop that leaves the article where it is. */
export function inPlace(move: () => void): void {
  const before = stop.peek();
  move();
  isOwnMove ||= stop.peek() !== before;
}

/** The height of what covers the top of the article, such as the lab on a phone. */
const covered = (marker: Element) => Number.parseFloat(getComputedStyle(marker).scrollMarginTop) || 0;

function rankAtReadingLine(article: HTMLElement): number {
  const markers = [...article.querySelectorAll<HTMLElement>("[data-stop]")];
  const top = markers[0] ? covered(markers[0]) : 0;
  const line = top + READING_LINE * (innerHeight - top);
  const marker = markers.findLast((marker) => marker.getBoundingClientRect().top <= line) ?? markers[0];
  return Number(marker?.dataset.stop);
}

/** Where the page was scrolled to, and the stop that was at the reading line then. */
let seen = { y: 0, rank: 0 };

export function scrollToStop(article: HTMLElement | null, to: Stop): void {
  const marker = article?.querySelector(`[data-stop="${rankOf(to)}"]`);
  if (!article || !marker) return;
  // The first step starts with the title and the introduction. `scrollIntoView` would also move a page around a frame.
  const isStart = to.number === 1 && !to.revealed;
  scrollTo({ top: isStart ? 0 : scrollY + marker.getBoundingClientRect().top - covered(marker) });
  seen = { y: scrollY, rank: rankAtReadingLine(article) };
}

function follow(article: HTMLElement): void {
  const [here, before] = [stop.peek(), seen];
  seen = { y: scrollY, rank: rankAtReadingLine(article) };
  // A click may have moved the lab ahead of the reading line. Scrolling on towards that stop must not take it back.
  const isOnward = here && Math.sign(seen.rank - rankOf(here)) === Math.sign(seen.y - before.y);
  if (!here || seen.rank === before.rank || seen.rank === rankOf(here) || !isOnward || isTouring.peek())
    return;
  // If the reader has changed the experiment, the browser's Back button returns to it.
  inPlace(() => go(stopAt(here.entry, seen.rank >> 1, seen.rank % 2 === 1), { replace: !isChanged.peek() }));
}

export function useFollowing(article: RefObject<HTMLElement | null>, here: Stop): void {
  const last = useRef<Stop>(undefined);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = here;
    if (here.revealed) markRevealed(here.step);
    // Going back from an answer asks its question again.
    else if (!isOwnMove && before?.step === here.step) markHidden(here.step);
    // An edit of the lesson makes new steps, but leaves the reader where they are.
    const stays = before?.entry.title === here.entry.title && rankOf(before) === rankOf(here);
    if (!isOwnMove && !stays) scrollToStop(article.current, here);
    isOwnMove = false;
  }, [here]);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const onScroll = () => {
      clearTimeout(timer);
      timer = setTimeout(() => article.current && follow(article.current), PAUSE);
    };
    // When a phone is turned, the text is set anew.
    let width = innerWidth;
    const onResize = () => {
      if (innerWidth !== width && last.current) scrollToStop(article.current, last.current);
      width = innerWidth;
    };
    addEventListener("resize", onResize);
    // The stop in the address says where to be after Back or a reload.
    history.scrollRestoration = "manual";
    addEventListener("scroll", onScroll, { passive: true });
    return () => {
      clearTimeout(timer);
      history.scrollRestoration = "auto";
      removeEventListener("scroll", onScroll);
      removeEventListener("resize", onResize);
    };
  }, []);
}
