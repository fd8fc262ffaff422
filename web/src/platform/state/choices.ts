// A choice in a menu never ends in a refusal: the rules either adjust other settings, or make it unavailable.
import { computed, effect, signal } from "@preact/signals";
import { choose, type Key, offers, type Refusal } from "#bindings";
import { experimentLink, link, navigate } from "./link.ts";

/** Trying every word of every menu takes some milliseconds, so it waits until the experiment has rested this long. */
const REST_MS = 200;

const latest = signal<{ key: Key; link: string; message: string } | undefined>(undefined);

/** What the latest choice has changed besides its own key, or why it was not taken. It lasts until the next change. */
export const choiceNote = computed(() =>
  latest.value?.link === experimentLink.value ? latest.value : undefined,
);

/** Makes a choice in a link, and opens the result. It returns false, and changes nothing, if the choice is unavailable. */
export function pick(key: Key, value: string, from = link.peek()): boolean {
  const tell = (message: string | null | undefined) => {
    latest.value = message ? { key, link: experimentLink.peek(), message } : undefined;
  };
  try {
    const chosen = choose(from, key, value);
    navigate(chosen.link);
    tell(chosen.note);
    return true;
  } catch (refusal) {
    tell((refusal as Refusal).message);
    return false;
  }
}

/** The link as it was when the experiment last came to rest. */
export const restedLink = signal<string | undefined>(undefined);

effect(() => {
  if (!experimentLink.value) return undefined;
  const timer = setTimeout(() => {
    restedLink.value = link.peek();
  }, REST_MS);
  return () => clearTimeout(timer);
});

/** The reason for each word of a key's menu that cannot be chosen in a link. */
export function unavailableWords(text: string, key: Key): Map<string, string> {
  return new Map(
    offers(text, key).flatMap(({ value, unavailable }) => (unavailable ? [[value, unavailable]] : [])),
  );
}
