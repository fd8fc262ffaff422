import { useLayoutEffect, useRef } from "preact/hooks";
import { formatNumber } from "../../ui/format.ts";
import { theme } from "../../ui/theme.ts";
import { useSize } from "../../ui/useSize.ts";
import { gridSize, pictureName, quantityName } from "../field/naming.ts";
import type { Scene } from "../field/scene.ts";
import { Thumbnail } from "../field/Thumbnail.tsx";
import { BoxThumbnail } from "../field/volume/BoxThumbnail.tsx";

/** Every level's latest field, each on a scale of its own. Inside a cycle the active level is marked. */
export function Ladder(scene: Scene) {
  return scene.info.cells.length === 1 ? null : <Rungs {...scene} />;
}

function Rungs({ frame, info, spectral }: Scene) {
  const root = useRef<HTMLOListElement>(null);
  const size = useSize(root);
  const shown = frame.ladder.map(({ level, quantity }) => `${info.grids[level]?.name} ${quantity}`).join();
  useLayoutEffect(() => {
    if (root.current) thinLabels(root.current);
  }, [size, theme.value, shown, info.grids.length, frame.position.step]);
  const inside = frame.position.step > 0;
  const levels = [...info.grids.entries()].slice(inside ? 0 : 1);
  const letters = Math.max(...levels.slice(0, 2).map(([, { name }]) => name.length));
  return (
    <ol class="ladder" ref={root} aria-label="The grids" style={{ "--letters": letters }}>
      {levels.map(([level, grid], rung) => {
        const picture = frame.ladder.find((picture) => picture.level === level);
        const content = picture
          ? `${pictureName(picture, spectral)}, up to ${formatNumber(picture.largest, 2)}`
          : "not reached yet";
        const label = `Grid ${grid.name}, ${gridSize(grid)}: ${content}`;
        const isCurrent = inside && level === frame.picture.level;
        // A name holds for the rungs below it, up to the next.
        const above = frame.ladder.find((picture) => picture.level === level - 1);
        const isNamed = picture && (isCurrent || above?.quantity !== picture.quantity);
        return (
          <li
            key={level}
            title={label}
            aria-current={isCurrent}
            style={{ "--size": Math.max(0.8 ** rung, 0.28) }}
          >
            {frame.picture.slices ? (
              <BoxThumbnail picture={picture} spectral={spectral} label={label} lengths={info.lengths} />
            ) : (
              <Thumbnail picture={picture} spectral={spectral} label={label} points={grid.points} />
            )}
            <div>
              <span>{grid.name}</span>
              {isNamed && <small>{quantityName(picture)}</small>}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

/** Hides each label that would overprint a more important one. The active grid's labels come first. */
function thinLabels(ladder: HTMLElement): void {
  const order = [
    "[aria-current=true] :is(span, small)",
    "li:is(:first-child, :last-child) span",
    "span",
    "small",
  ];
  const labels = new Set(order.flatMap((selector) => [...ladder.querySelectorAll<HTMLElement>(selector)]));
  const boxes = [...labels].map((label) => ({ label, box: label.getBoundingClientRect() }));
  const kept: DOMRect[] = [];
  for (const { label, box } of boxes) {
    const collides = kept.some(
      (other) =>
        Math.min(box.right, other.right) - Math.max(box.left, other.left) > -3 &&
        Math.min(box.bottom, other.bottom) - Math.max(box.top, other.top) > 0.5,
    );
    label.style.visibility = collides ? "hidden" : "";
    if (!collides) kept.push(box);
  }
}
