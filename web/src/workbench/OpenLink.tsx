import type { ComponentChildren } from "preact";
import { edit, resolve } from "#bindings";
import { navigate, setting, settings } from "../platform/state/link.ts";
import { showRun } from "./showRun.ts";

/** The page's present link, with another experiment in it. */
export function withExperiment(experiment: string): string {
  const kept = settings.filter(({ group }) => group === "page");
  return resolve(kept.reduce((text, { key }) => edit(text, key, setting(key)), experiment)).link;
}

/** Follows a link without the browser, which would add to the history even in a frame. A new tab is left to it. */
export const onPlainClick = (follow: () => void) => (event: MouseEvent) => {
  if (event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  follow();
};

interface Props {
  experiment: string;
  /** The link's name for a screen reader, if its text says too little. It must contain that text. */
  label?: string;
  /** The tooltip, where it is not the label. */
  hint?: string;
  children: ComponentChildren;
}

/** Opens an experiment in the lab, and leaves the panel as it is. */
export function OpenLink({ experiment, label, hint = label, children }: Props) {
  const open = onPlainClick(() => {
    navigate(withExperiment(experiment));
    showRun();
  });
  return (
    <a href={`#${experiment}`} aria-label={label} title={hint} onClick={open}>
      {children}
    </a>
  );
}
