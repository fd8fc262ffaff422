import { type ComponentChildren, createContext } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "./Button.tsx";
import { Icon, type IconName } from "./Icon.tsx";
import { rove } from "./roving.ts";

const Close = createContext(() => {});
const ITEMS = "[role=menuitem]:enabled";

export function Menu({
  label,
  icon,
  children,
}: {
  label: string;
  icon?: IconName;
  children: ComponentChildren;
}) {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const close = () => {
    setOpen(false);
    root.current?.querySelector("button")?.focus();
  };

  useLayoutEffect(() => {
    if (!list.current) return;
    const overhang = list.current.getBoundingClientRect().right + 8 - document.documentElement.clientWidth;
    list.current.style.left = `${Math.min(0, -overhang)}px`;
    list.current.querySelector<HTMLElement>(ITEMS)?.focus();
    const dismiss = (event: Event) => root.current?.contains(event.target as Node) || setOpen(false);
    const listening = new AbortController();
    for (const type of ["pointerdown", "focusin"]) document.addEventListener(type, dismiss, listening);
    return () => listening.abort();
  }, [open]);

  const onKeyDown = (event: KeyboardEvent) => {
    event.stopPropagation();
    if (event.key === "Escape") close();
    else rove(event, ITEMS, ["ArrowUp", "ArrowDown"]);
  };

  return (
    <div class="menu" ref={root}>
      <Button
        kind="quiet"
        icon={icon}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
        <Icon name="down" />
      </Button>
      {open && (
        <div class="menu-list" role="menu" aria-label={label} ref={list} tabIndex={0} onKeyDown={onKeyDown}>
          <Close.Provider value={close}>{children}</Close.Provider>
        </div>
      )}
    </div>
  );
}

interface ItemProps {
  onSelect(): void;
  /** A second, quieter line. */
  detail?: ComponentChildren;
  disabled?: boolean;
  children: ComponentChildren;
}

export function MenuItem({ onSelect, detail, disabled, children }: ItemProps) {
  const close = useContext(Close);
  const select = () => {
    close();
    onSelect();
  };
  return (
    <button type="button" role="menuitem" tabIndex={-1} disabled={disabled} onClick={select}>
      <span>{children}</span>
      {detail && <small>{detail}</small>}
    </button>
  );
}

export function MenuHeading({ children }: { children: ComponentChildren }) {
  return (
    <div class="menu-heading" role="presentation">
      {children}
    </div>
  );
}
