/** Outlines on a 16×16 grid. */
const PATHS = {
  play: "M5 3l8 5-8 5z",
  pause: "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z",
  restart: "M3 8a5 5 0 1 0 1.6-3.7L2.8 6M2.8 2.8V6H6",
  cycle: "M3.5 3.5l6 4.5-6 4.5zM12.5 3.5v9",
  back: "M10 3.5L5.5 8l4.5 4.5",
  forward: "M6 3.5L10.5 8 6 12.5",
  down: "M4 6l4 4 4-4",
  close: "M4 4l8 8M12 4l-8 8",
  check: "M3 8.5l3.2 3.2L13 4.5",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  undo: "M5.5 3.5l-3 3 3 3M2.5 6.5h7.5a3.25 3.25 0 0 1 0 6.5H7",
  brush: "M13.5 2.5L7 8l1.5 1.5zM6 9.5c-3 0-1.5 3-3.7 3.8 3 .9 5.3-.5 4.9-2.6z",
  edit: "M2.5 13.5l.7-3 8-8 2.3 2.3-8 8zM9.5 4.2l2.3 2.3",
  erase: "M6 13h7.5M6 13L2.5 9.5 9 3l4.5 4.5L8 13M5.5 6.5L10 11",
  section: "M2.5 2.5h11v11h-11zM2.5 9.5c3-7 5 3.5 11-3",
  surface: "M1.5 11c2.5 0 3-7 5.5-7s2.5 5 7.5 4M1.5 11l7 3 6-6M5 12.5c2-1 2.5-6 4.5-6",
  lock: "M4 7.5h8v6H4zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  layers: "M8 2.5l6 3.3-6 3.3-6-3.3zM2 9.7l6 3.3 6-3.3",
  present: "M2 3h12v8H2zM8 11v2.5M5.5 13.5h5",
  table: "M2.5 3h11v10h-11zM2.5 6.5h11M2.5 9.7h11M6.5 3v10",
  link: "M7 4.5l1-1a3 3 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3 3 0 0 1 3.5 8l1-1M6 10l4-4",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  share: "M8 10V2.5M5.3 5L8 2.3 10.7 5M3 8.5v5h10v-5",
  download: "M8 2.5V10M5 7.3l3 3 3-3M3 13.5h10",
  print: "M4.5 6V2.5h7V6M4.5 11.5h-2V6h11v5.5h-2M4.5 9.5h7v4h-7z",
  pin: "M8 10v4M4 10h8l-1.8-3V2.5H5.8V7z",
  open: "M9.5 2.5h4v4M13.5 2.5L8 8M11.5 9.5v4h-9v-9h4",
  help: "M8 1.8a6.2 6.2 0 1 0 .01 0M6.2 6.4a1.8 1.8 0 1 1 2.7 1.5c-.6.4-.9.7-.9 1.3M8 11.3v.1",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
