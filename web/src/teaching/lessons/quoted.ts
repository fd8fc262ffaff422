// A lesson shows a number of the lab only once its text has come to it.
import { computed, effect } from "@preact/signals";
import type { ProsePiece } from "#bindings";
import { withheld } from "../../platform/state/layout.ts";
import { setting } from "../../platform/state/link.ts";
import { sceneOf, stop } from "./progress.ts";
import { hasLeft } from "./scene.ts";

const FACTORS = ["measured", "one_grid", "two_grid", "three_grid", "accelerated"];

const names = (sources: string[]) =>
  sources.map((source) => source.split("&", 1).join().replace("asymptotic", "measured"));
const claims = (pieces: ProsePiece[]) =>
  pieces.filter(({ kind }) => kind === "claim").map(({ target }) => target);

/** The factors that the text has not quoted so far, and the facts of figures that it quotes only later. */
const unquoted = computed(() => {
  const here = stop.value;
  if (!here || setting("controls") === "all" || hasLeft(sceneOf(here))) return "";
  const stops = here.entry.lesson.steps.flatMap(({ text, goals, question }) => [
    [...claims(text.flatMap(({ pieces }) => pieces)), ...goals.map(({ source }) => source)],
    claims(question?.answer.flatMap(({ pieces }) => pieces) ?? []),
  ]);
  const quoted = names(stops.slice(0, 2 * here.number - Number(!here.revealed)).flat());
  const facts = names(stops.flat()).filter((name) => name.startsWith("fact:"));
  const isAsking = !here.revealed && here.entry.lesson.steps[here.number - 1]?.question;
  return [...FACTORS, ...facts, ...(isAsking ? ["answer"] : [])]
    .filter((name) => !quoted.includes(name))
    .join();
});

effect(() => {
  withheld.value = unquoted.value.split(",");
});
