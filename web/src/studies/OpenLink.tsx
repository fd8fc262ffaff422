import type { ComponentChildren } from "preact";
import { edit, resolve } from "#bindings";
import { navigate, setting, settings } from "../state/link.ts";

/** The page's present link, with another experiment in it. */
export function withExperiment(experiment: string): string {
  const kept = settings.filter(({ group }) => group === "page");
  return resolve(kept.reduce((text, { key }) => edit(text, key, setting(key)), experiment)).link;
}

interface Props {
  experiment: string;
  /** The link's name for a screen reader. */
  label: string;
  children: ComponentChildren;
}

/** Opens an experiment in the lab, and leaves the panel as it is. */
export function OpenLink({ experiment, label, children }: Props) {
  const open = (event: MouseEvent) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    navigate(withExperiment(experiment));
    scrollTo({ top: 0 });
  };
  return (
    <a href={`#${experiment}`} aria-label={label} title={label} onClick={open}>
      {children}
    </a>
  );
}
