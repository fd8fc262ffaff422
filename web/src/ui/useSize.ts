import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";

/** The size of an element in CSS pixels, kept up to date. */
export function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isShown = false;
    const observer = new ResizeObserver(([entry]) => {
      const { width = 0, height = 0 } = entry?.contentRect ?? {};
      const update = () => setSize({ width: Math.floor(width), height: Math.floor(height) });
      clearTimeout(timer);
      // Every plot is resized in the same frame. One that has a picture to stretch is redrawn in a task of its own.
      if (isShown) timer = setTimeout(update);
      else update();
      isShown = width > 0 && height > 0;
    });
    if (element.current) observer.observe(element.current);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
    };
  }, []);
  return size;
}
