import { Control } from "../controls/Control.tsx";
import { settings } from "../state/link.ts";

/** The control of one link key, in a row of a panel. */
export function KeyControl({ name, label }: { name: string; label?: string }) {
  const option = settings.find(({ key }) => key === name);
  return option ? <Control option={{ ...option, label: label ?? option.label }} /> : null;
}
