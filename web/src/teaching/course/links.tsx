import type { ComponentChildren } from "preact";
import { addressOf } from "../../platform/state/address.ts";
import { setting } from "../../platform/state/link.ts";
import { onPlainClick } from "../../workbench/OpenLink.tsx";
import { type Entry, PAGES } from "../lessons/course.ts";
import { go, openPage, stopAt } from "../lessons/progress.ts";

interface Props {
  entry: Entry;
  step?: number;
  class?: string;
  children: ComponentChildren;
}

/** A link to a step of a built-in lesson. */
export function StopLink({ entry, step = 1, class: name, children }: Props) {
  const href = addressOf(`lesson=${entry.id}${step > 1 ? `&step=${step}` : ""}`);
  return (
    <a class={name} href={href} onClick={onPlainClick(() => go(stopAt(entry, step)))}>
      {children}
    </a>
  );
}

/** Links to the contents, the glossary and the notation. */
export function PageLinks() {
  return (
    <div class="page-links">
      {PAGES.map(({ id, label }) => (
        <a
          key={id}
          href={addressOf(`lesson=${id}`)}
          aria-current={setting("lesson") === id && "page"}
          onClick={onPlainClick(() => openPage(id))}
        >
          {label}
        </a>
      ))}
    </div>
  );
}
