// Marks over a map lie in a box from 0 to 1 that is stretched with the map. Text and round shapes undo the stretch.
import { type ComponentChildren, createContext } from "preact";
import { useContext } from "preact/hooks";

/** The width of the surrounding map over its height. */
export const MapAspect = createContext(1);

/** The map's width and height, as shares of the longer of the two. */
export function useMapSides(): [number, number] {
  const aspect = useContext(MapAspect);
  return [Math.min(1, aspect), Math.min(1, 1 / aspect)];
}

/** Words at a place, with y down. */
export function MapLabel({ x, y, children }: { x: number; y: number; children: ComponentChildren }) {
  const [width, height] = useMapSides();
  return (
    <text class="mark-label" transform={`translate(${x} ${y}) scale(${0.001 / width} ${0.001 / height})`}>
      {children}
    </text>
  );
}
