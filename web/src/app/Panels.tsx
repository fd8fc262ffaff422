import { useEffect, useRef } from "preact/hooks";
import { change, setting } from "../platform/state/link.ts";
import { Icon } from "../ui/Icon.tsx";
import { RunPreview } from "../workbench/RunPreview.tsx";
import { features } from "./features.tsx";
import { Guard } from "./Guard.tsx";

const panels = features.flatMap((feature) => feature.panels ?? []);

/** The panels under the picture. At most one is open. */
export function Panels() {
  const open = panels.find(({ id }) => id === setting("panel"));
  const root = useRef<HTMLDivElement>(null);
  const clicked = useRef(false);

  useEffect(() => {
    const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    // A lesson's text stays in view. And `scrollIntoView` would also move the course page around a frame.
    if (open && root.current && (clicked.current || !setting("lesson"))) {
      const top = scrollY + root.current.getBoundingClientRect().top;
      scrollTo({ top, behavior: calm || !clicked.current ? "auto" : "smooth" });
    }
    clicked.current = false;
  }, [open]);

  const toggle = (id: string) => {
    clicked.current = true;
    change({ panel: id === open?.id ? null : id });
  };

  return (
    <div class="panels" ref={root}>
      <nav aria-label="Panels">
        {panels
          .filter((panel) => panel === open || panel.applies?.() !== false)
          .map(({ id, label }) => (
            <button
              key={id}
              type="button"
              name="panel"
              value={id}
              aria-expanded={id === open?.id}
              onClick={() => toggle(id)}
            >
              {label}
              <Icon name="down" />
            </button>
          ))}
      </nav>
      {open && (
        <section class="panel" aria-label={open.label} key={open.id}>
          <Guard>
            <open.component />
          </Guard>
        </section>
      )}
      {open && <RunPreview />}
    </div>
  );
}
