// One level of the set-up, at each of its stages.
import type { Dot, SetupScene, SetupView } from "#bindings";
import { SHADES, shades } from "../../ui/palettes.ts";
import { seriesColor } from "../../ui/theme.ts";
import type { Disc, Pencil } from "./pencil.ts";
import type { Stage } from "./position.ts";

export const STRONG = "series-3";
export const COARSE = "series-4";
export const WEIGHT = "series-5";

const byTurn = (own: number | undefined, turn: number) => own !== undefined && own <= turn;

export function drawStage(pencil: Pencil, view: SetupView, stage: Stage, turn: number): void {
  const { scene } = view;
  const { edges, dots, picked } = scene;
  const discs = (share: number, test: (dot: Dot) => boolean) =>
    dots.flatMap((dot, index) => (test(dot) ? [pencil.disc(index, share)] : []));
  const width = Math.max(0.75, Math.min(3, pencil.gap(picked?.dot ?? 0) / 7));
  const strong = (alpha: number) => {
    pencil.lines(edges?.mutual ?? [], STRONG, width, { alpha });
    pencil.lines(edges?.one_way ?? [], STRONG, 0.7 * width, { alpha, arrows: true });
  };

  for (const step of [1, 2, 3, 4])
    pencil.fill(
      discs(0.72, ({ shade }) => 5 * shade > step),
      "muted",
      0.06,
    );
  if (stage === "matrix" || scene.turns.length === 0) {
    pencil.lines(
      [edges?.weak, edges?.mutual, edges?.one_way].flatMap((list) => list ?? []),
      "line-strong",
      1,
    );
    pencil.fill(
      discs(0.16, () => true),
      "ink",
    );
    return;
  }
  if (stage === "error") {
    drawError(pencil, scene);
    strong(0.3);
    return;
  }
  if (stage === "strength") {
    pencil.lines(edges?.weak ?? [], "line", 1);
    strong(1);
    pencil.fill(
      discs(0.16, () => true),
      "ink",
    );
  } else {
    if (!view.is_classical) drawAggregates(pencil, scene, turn, stage === "points" ? 0.4 : 0.15);
    if (stage === "points") strong(0.3);
    else if (view.is_classical) pencil.lines(edges?.sources ?? [], COARSE, 1, { alpha: 0.3 });
    pencil.fill(
      discs(0.14, ({ decided }) => byTurn(decided, turn)),
      "muted",
    );
    const isOpen = ({ decided }: Dot) => !byTurn(decided, turn);
    pencil.fill(discs(view.is_classical ? 0.38 : 0.16, isOpen), "surface", 1, "line-strong");
    pencil.fill(
      discs(view.is_classical ? 0.32 : 0.22, ({ seeded }) => byTurn(seeded, turn)),
      view.is_classical ? COARSE : "ink",
    );
    dots.forEach((dot, index) => {
      const measure = isOpen(dot) ? dot.measures.findLast(([at]) => at <= turn) : undefined;
      if (measure) pencil.label(index, String(measure[1]));
    });
  }
  if (stage === "interpolation") drawWeights(pencil, scene);
  const marked = stage === "points" ? scene.turns.find(({ number }) => number === turn)?.dot : picked?.dot;
  if (marked !== undefined) pencil.fill([pencil.disc(marked, 0.56)], "accent", 0, "ink");
}

function drawError(pencil: Pencil, { dots }: SetupScene): void {
  const palette = new Uint8Array(shades("diverging", pencil.theme.dark).buffer);
  const byShade = new Map<number, Disc[]>();
  const largest = dots.reduce((most, { error = 0 }) => Math.max(most, Math.abs(error)), Number.MIN_VALUE);
  dots.forEach(({ error = 0 }, index) => {
    const shade = Math.round(((error / largest + 1) / 2) * (SHADES - 1));
    const discs = byShade.get(shade) ?? [];
    byShade.set(shade, discs);
    discs.push(pencil.disc(index, 0.5));
  });
  for (const [shade, discs] of byShade)
    pencil.fill(discs, `rgb(${palette.subarray(4 * shade, 4 * shade + 3).join()})`);
}

/** A patch is the discs of its points, and of the middles of the strong connections between them. */
function drawAggregates(pencil: Pencil, { dots, edges }: SetupScene, turn: number, alpha: number): void {
  const patches: Disc[][] = [[], [], [], [], [], []];
  const aggregate = (index: number) =>
    byTurn(dots[index]?.decided, turn) ? dots[index]?.aggregate : undefined;
  dots.forEach((_, index) => {
    patches[aggregate(index)?.[1] ?? -1]?.push(pencil.disc(index, 0.46));
  });
  const pairs = [...(edges?.mutual ?? []), ...(edges?.one_way ?? [])];
  for (let index = 0; index < pairs.length; index += 2) {
    const [from = 0, to = 0] = [pairs[index], pairs[index + 1]];
    const own = aggregate(from);
    if (!own || own[0] !== aggregate(to)?.[0]) continue;
    const [[[x0, y0], radius], [x1, y1]] = [pencil.disc(from, 0.46), pencil.at(to)];
    for (const share of [0.25, 0.5, 0.75])
      patches[own[1]]?.push([[x0 + share * (x1 - x0), y0 + share * (y1 - y0)], radius]);
  }
  patches.forEach((discs, colour) => {
    pencil.fill(discs, seriesColor(colour), alpha);
  });
}

/** A coarse point's column of P, or another point's row. */
function drawWeights(pencil: Pencil, { picked }: SetupScene): void {
  if (!picked) return;
  const isBasis = picked.basis.length > 0;
  const weights = (isBasis ? picked.basis : picked.sources).flatMap(([dot, weight]) =>
    dot === undefined || dot === null ? [] : [{ dot, weight }],
  );
  const pairs = weights.flatMap(({ dot }) =>
    dot === picked.dot ? [] : isBasis ? [picked.dot, dot] : [dot, picked.dot],
  );
  pencil.lines(pairs, WEIGHT, 2, { arrows: !isBasis });
  for (const { dot, weight } of weights) {
    const disc = [pencil.disc(dot, 0.48)];
    pencil.fill(disc, "surface");
    pencil.fill(disc, weight < 0 ? "series-6" : WEIGHT, 0.1 + 0.7 * Math.min(1, Math.abs(weight)), WEIGHT);
    pencil.label(
      dot,
      String(Number(weight.toFixed(2)))
        .replace("0.", ".")
        .replace("-", "−"),
    );
  }
}
