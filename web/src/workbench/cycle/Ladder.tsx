import { formatNumber } from "../../ui/format.ts";
import { gridSize, pictureName, quantityName } from "../field/naming.ts";
import type { Scene } from "../field/scene.ts";
import { Thumbnail } from "../field/Thumbnail.tsx";
import { BoxThumbnail } from "../field/volume/BoxThumbnail.tsx";

/** Every level's latest field, each on a scale of its own. Inside a cycle the active level is marked. */
export function Ladder({ frame, info, spectral }: Scene) {
  if (info.cells.length === 1) return null;
  const inside = frame.position.step > 0;
  const levels = [...info.grids.entries()].slice(inside ? 0 : 1);
  const letters = Math.max(...levels.slice(0, 2).map(([, { name }]) => name.length));
  return (
    <ol class="ladder" aria-label="The grids" style={{ "--letters": letters }}>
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
            <span>
              {grid.name}
              {isNamed && <small>{quantityName(picture)}</small>}
            </span>
          </li>
        );
      })}
    </ol>
  );
}
