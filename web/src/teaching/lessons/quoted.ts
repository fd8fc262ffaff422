// A lesson shows a number of the lab only once its text has come to it.
import { computed, effect } from "@preact/signals";
import type { ProseBlock, ProsePiece } from "#bindings";
import { withheld } from "../../platform/state/layout.ts";
import { setting } from "../../platform/state/link.ts";
import { isChanged, stop } from "./progress.ts";

const FACTORS = ["measured", "one_grid", "two_grid", "three_grid", "accelerated"];

const names = (sources: string[]) =>
  sources.map((source) => source.split("&", 1).join().replace("asymptotic", "measured"));
const sources = (pieces: ProsePiece[]): string[] =>
  pieces.flatMap(({ kind, target, pieces }) => (kind === "claim" ? [target] : sources(pieces)));
const claims = (blocks: ProseBlock[]): string[] =>
  blocks.flatMap((block) => [...sources(block.pieces), ...claims(block.blocks)]);

/** The factors that the text has not quoted so far, and the facts of figures that it quotes only later. */
const unquoted = computed(() => {
  const here = stop.value;
  // A task may need any number.
  if (!here || here.step.task || setting("controls") === "all" || isChanged.value) return "";
  const { introduction, steps } = here.entry.lesson;
  const stops = steps.flatMap(({ text, goals, question }) => [
    [...claims(text), ...goals.map(({ source }) => source)],
    claims(question?.answer ?? []),
  ]);
  const quoted = names([
    ...claims(introduction),
    ...stops.slice(0, 2 * here.number - Number(!here.revealed)).flat(),
  ]);
  const facts = names(stops.flat()).filter((name) => name.startsWith("fact:"));
  const isAsking = !here.revealed && here.step.question;
  return [...FACTORS, ...facts, ...(isAsking ? ["answer"] : [])]
    .filter((name) => !quoted.includes(name))
    .join();
});

effect(() => {
  withheld.value = unquoted.value.split(",");
});
