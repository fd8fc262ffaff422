// What the link says about the page around the experiment.
import { computed, signal } from "@preact/signals";
import { choice, setting } from "./link.ts";

export const embed = computed(() => choice("embed"));
export const presenting = computed(() => setting("present") === "1");

/** The keys whose controls the link's author chose to show, if they chose. */
export const chosenControls = computed<string[] | undefined>(() => {
  const keys = setting("controls");
  if (keys === "all") return embed.value === "minimal" ? [] : undefined;
  return keys === "none" ? [] : keys.split(",");
});

/** The factors and facts, named as in claims, that a lesson has not come to yet. */
export const withheld = signal<string[]>([]);
