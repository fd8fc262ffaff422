import { computed } from "@preact/signals";
import type { ComponentProps } from "preact";
import { useMemo } from "preact/hooks";
import type { Picture, RunInfo } from "#bindings";
import { choice, experimentSetting, setting } from "../../platform/state/link.ts";
import { SurfacePlot } from "../../ui/surface/SurfacePlot.tsx";
import { boxOf } from "./box.ts";
import { coloured } from "./colouring.ts";
import { fieldExport } from "./exported.ts";
import { quantityName } from "./naming.ts";
import { angles, turnBox } from "./volume/view.ts";

export const canBeSurface = computed(() => experimentSetting("dim") === "2" && choice("view") !== "spectrum");
export const seesSurface = computed(() => canBeSurface.value && setting("surface") === "1");

type Shown = "title" | "hideTitle" | "description" | "compact";

interface Props extends Pick<ComponentProps<typeof SurfacePlot>, Shown> {
  picture: Picture;
  info: RunInfo;
  scale?: number;
}

/** A field in 2D as a surface. All surfaces on the page turn together. */
export function FieldSurface({ picture, info, scale, ...plot }: Props) {
  const colours = useMemo(() => coloured(picture, false, scale), [picture, scale]);
  const shared = { exported: fieldExport(picture), ...plot, ...colours, ...boxOf(info) };
  return <SurfacePlot {...shared} barLabel={quantityName(picture)} angles={angles.value} onTurn={turnBox} />;
}
