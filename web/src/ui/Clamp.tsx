import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import "./clamp.css";

/**
 * Text that changes by itself, in a box of `--lines` lines, so that nothing around it moves. If the text is
 * longer, a button opens the box. An open box grows with its text, but does not shrink until it is closed.
 */
export function Clamp({ children }: { children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  const text = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);
  const [overflows, setOverflows] = useState(false);

  useLayoutEffect(() => {
    const [outer, inner] = [box.current, text.current];
    if (!outer || !inner) return;
    let frame = 0;
    const measure = () => {
      setOverflows(inner.offsetHeight > outer.offsetHeight + 2);
      if (isOpen) outer.style.minHeight = `${outer.offsetHeight}px`;
    };
    const observer = new ResizeObserver(() => {
      frame = requestAnimationFrame(measure);
    });
    observer.observe(inner);
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
      outer.style.minHeight = "";
    };
  }, [isOpen]);

  return (
    <div class="clamp" data-open={isOpen}>
      {/* The browser scrolls the box when Tab or a search reaches its hidden part. */}
      <div ref={box} onScroll={({ currentTarget }) => currentTarget.scrollTop > 0 && setOpen(true)}>
        <div ref={text}>{children}</div>
      </div>
      {(overflows || isOpen) && (
        <Button kind="quiet" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Show less" : "Read on"}
        </Button>
      )}
    </div>
  );
}
