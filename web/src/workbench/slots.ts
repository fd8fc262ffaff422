import type { ComponentType } from "preact";
import type { Series } from "../ui/series.ts";

/** What a feature adds to the page. Its folder exports one as `slots` from a file `slots.ts` or `slots.tsx`. */
export interface Slots {
  /** Features with a lower number come first in each place. */
  order?: number;
  /** In the header, after the name. */
  menu?: ComponentType;
  /** In the header, on the right. */
  action?: ComponentType;
  /** Between the header and the lab. */
  welcome?: ComponentType;
  /** Above the field and the plot. */
  banner?: ComponentType;
  /** Beside the lab. */
  guide?: ComponentType;
  /** What takes the place of the field, the plot and the status line, if anything does. */
  instead?: () => ComponentType | undefined;
  /** What takes the place of the whole lab, if anything does. */
  page?: () => ComponentType | undefined;
  /** Rows under the measured factor. */
  factors?: ComponentType;
  /** Under the status line. */
  diagnosis?: ComponentType;
  /** More curves for the convergence plot: relative residuals, against what the link's `axis` names. */
  curves?: () => Series[];
  /** Under the field and the plot. */
  stage?: ComponentType;
  /** Opened below on demand, by the link's `panel`. One that does not apply has no button until then. */
  panels?: { id: string; label: string; component: ComponentType; applies?(): boolean }[];
  /** Mounted once, even in a minimal embed. */
  always?: ComponentType;
}
