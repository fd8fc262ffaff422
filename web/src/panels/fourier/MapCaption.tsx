import type { FactorMap, Peak } from "#bindings";
import type { Exported } from "../../ui/figures.ts";
import { formatFactor } from "../../ui/format.ts";
import type { Mode } from "./harmonics.ts";
import { formatMode } from "./names.ts";

/** What the map is drawn from, in any dimension. */
export interface MapView {
  title: string;
  map: FactorMap;
  peak: Peak | undefined;
  hovered: Mode | undefined;
  exported?: Exported;
  onHover(mode: Mode | undefined): void;
  onPick(mode: Mode): void;
}

/** The line under a map: its worst mode, or the harmonics of the mode under the pointer. */
export function MapCaption({ map, peak, hovered }: MapView) {
  if (hovered) {
    const others = map.aliases.length - 1;
    return (
      <p class="map-caption">
        θ = {formatMode(hovered, map.counts.length)} and its{" "}
        {others === 1 ? "harmonic" : `${others} harmonics`} look alike on the {map.bands.at(-1)?.grid} grid.
      </p>
    );
  }
  return (
    <p class="map-caption">
      {peak && (
        <>
          <i class="worst-key" /> Worst {map.estimate === "smoothing" && "high "}mode θ ={" "}
          {formatMode(peak.wave, map.counts.length)}: <b>{formatFactor(peak.value)}</b>
        </>
      )}
    </p>
  );
}
