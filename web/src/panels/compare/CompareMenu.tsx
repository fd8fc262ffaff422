import { change } from "../../platform/state/link.ts";
import { Menu, MenuItem } from "../../ui/Menu.tsx";
import { obstacle, pinPresent, pins, unpin } from "./pins.ts";

export function CompareMenu() {
  const count = pins.value.length;
  const show = () => {
    change({ panel: "compare" });
    requestAnimationFrame(() => document.querySelector(".panels")?.scrollIntoView());
  };
  return (
    <Menu label={count > 0 ? `Compare (${count})` : "Compare"} icon="pin">
      <MenuItem
        onSelect={pinPresent}
        disabled={Boolean(obstacle.value)}
        detail={obstacle.value ?? "Its curve stays on the plot while you change the settings."}
      >
        Pin this experiment
      </MenuItem>
      <MenuItem onSelect={show} detail="Curves, fields and the settings that differ.">
        Show side by side
      </MenuItem>
      <MenuItem onSelect={() => unpin(...pins.value)} disabled={count === 0}>
        Remove all pins
      </MenuItem>
    </Menu>
  );
}
